# Lin and Ro (2003), J. Sound Vib. 262, Fig. 8: a beam with a corner at its middle, fixed at both ends.
# 180 deg is straight. Modes 3 and 4 cross between 135 and 140 deg. Modes 1 and 2, one antisymmetric
# and one symmetric, cross between 160 and 165 deg.
#   eigenframe sweep modes examples/lin-ro-angle.yaml --over angle=5deg:180deg:71 --count 4 --lambda
version: 1
title: Angled beam, by its angle
parameters: { angle: 90 deg, length: 1 m }
materials:
  steel: { E: 206 GPa, nu: 0.3, density: 7800 }
sections:
  square: { shape: rectangle, width: 0.024 * length, height: 0.024 * length }
nodes:
  A: [-length / 2 * sin(angle / 2), 0]
  B: [0, length / 2 * cos(angle / 2)]
  C: [length / 2 * sin(angle / 2), 0]
members:
  - { from: A, to: B, material: steel, section: square }
  - { from: B, to: C, material: steel, section: square }
supports: { A: fixed, C: fixed }
