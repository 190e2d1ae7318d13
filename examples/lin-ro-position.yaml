# Lin and Ro (2003), J. Sound Vib. 262, Fig. 7: a right-angled beam, fixed at both ends, as its corner moves.
# The curves are symmetric about 0.5, and tend to those of a straight beam at 0 and 1.
#   eigenframe sweep modes examples/lin-ro-position.yaml --over position=0.02:0.98:49 --count 4 --lambda
version: 1
title: Angled beam, by the position of its corner
parameters: { position: 0.5, length: 1 m }
materials:
  steel: { E: 206 GPa, nu: 0.3, density: 7800 }
sections:
  square: { shape: rectangle, width: 0.024 * length, height: 0.024 * length }
nodes:
  A: [0, 0]
  B: [0, position * length]
  C: [(1 - position) * length, position * length]
members:
  - { from: A, to: B, material: steel, section: square }
  - { from: B, to: C, material: steel, section: square }
supports: { A: fixed, C: fixed }
