# A 40 m tube with two levels of guys. Their pretension compresses it, as its weight does. How much ice buckles it?
#   eigenframe buckle examples/guyed-mast.yaml --load ice
version: 1
title: Guyed mast
up: z
parameters:
  tension: 12 kN # in each guy, before the mast shortens under them
  radius: 24 m # of the anchors
materials:
  steel: { E: 210 GPa, nu: 0.3, density: 7850 }
  strand: { E: 160 GPa, density: 8300 }
sections:
  shaft: { shape: tube, diameter: 273 mm, thickness: 6.3 mm }
  guy: { shape: circle, diameter: 12 mm }
nodes:
  foot: [0, 0, 0]
  low: [0, 0, 18]
  high: [0, 0, 36]
  top: [0, 0, 40]
  A: [radius, 0, 0]
  B: [radius * cos(120 deg), radius * sin(120 deg), 0]
  C: [radius * cos(240 deg), radius * sin(240 deg), 0]
members:
  - { from: foot, to: low, material: steel, section: shaft }
  - { from: low, to: high, material: steel, section: shaft }
  - { from: high, to: top, material: steel, section: shaft }
  - { from: A, to: low, material: strand, section: guy, type: bar }
  - { from: B, to: low, material: strand, section: guy, type: bar }
  - { from: C, to: low, material: strand, section: guy, type: bar }
  - { from: A, to: high, material: strand, section: guy, type: bar }
  - { from: B, to: high, material: strand, section: guy, type: bar }
  - { from: C, to: high, material: strand, section: guy, type: bar }
supports: { foot: [ux, uy, uz, rz], A: pinned, B: pinned, C: pinned }
masses:
  - { node: top, mass: 150 kg }
loads:
  # A buckling factor scales a whole case, so the pretension stays out of the cases to be factored.
  standing:
    - { gravity: [0, 0, -9.81] }
    - { member: A-low, pretension: tension }
    - { member: B-low, pretension: tension }
    - { member: C-low, pretension: tension }
    - { member: A-high, pretension: tension }
    - { member: B-high, pretension: tension }
    - { member: C-high, pretension: tension }
  ice:
    - { member: foot-low, qx: -250 N/m }
    - { member: low-high, qx: -250 N/m }
    - { member: high-top, qx: -250 N/m }
    - { node: top, fz: -2 kN }
  wind:
    - { node: top, fx: 2 kN }
preload: standing
