# A tapering mast with three continuous legs and pinned braces.
# Its symmetry makes every bending frequency double.
version: 1
title: Lattice mast
up: z
parameters:
  panel: 3 m
  foot: 2 m # the legs' distance from the axis, at the ground
  head: 0.6 m # and at the top
  antenna: 300 kg
  step: (foot - head) / 6
  r1: foot - 1 * step
  r2: foot - 2 * step
  r3: foot - 3 * step
  r4: foot - 4 * step
  r5: foot - 5 * step
  c: cos(30 deg)
materials:
  steel: { E: 210 GPa, nu: 0.3, density: 7850, lossFactor: 0.01 }
sections:
  leg: { shape: tube, diameter: 114 mm, thickness: 6 mm }
  brace: { shape: tube, diameter: 60 mm, thickness: 4 mm }
masses:
  - { node: top, mass: antenna }
loads:
  wind:
    - { node: top, fx: 2 kN }
supports: { A0: pinned, B0: pinned, C0: pinned }
nodes:
  A0: [foot, 0, 0]
  B0: [-foot / 2, c * foot, 0]
  C0: [-foot / 2, -c * foot, 0]
  A1: [r1, 0, panel]
  B1: [-r1 / 2, c * r1, panel]
  C1: [-r1 / 2, -c * r1, panel]
  A2: [r2, 0, 2 * panel]
  B2: [-r2 / 2, c * r2, 2 * panel]
  C2: [-r2 / 2, -c * r2, 2 * panel]
  A3: [r3, 0, 3 * panel]
  B3: [-r3 / 2, c * r3, 3 * panel]
  C3: [-r3 / 2, -c * r3, 3 * panel]
  A4: [r4, 0, 4 * panel]
  B4: [-r4 / 2, c * r4, 4 * panel]
  C4: [-r4 / 2, -c * r4, 4 * panel]
  A5: [r5, 0, 5 * panel]
  B5: [-r5 / 2, c * r5, 5 * panel]
  C5: [-r5 / 2, -c * r5, 5 * panel]
  A6: [head, 0, 6 * panel]
  B6: [-head / 2, c * head, 6 * panel]
  C6: [-head / 2, -c * head, 6 * panel]
  top: [0, 0, 6.5 * panel]
members:
  # Panel 1
  - { from: A0, to: A1, material: steel, section: leg }
  - { from: B0, to: B1, material: steel, section: leg }
  - { from: C0, to: C1, material: steel, section: leg }
  - { from: A1, to: B1, material: steel, section: brace, type: bar }
  - { from: A0, to: B1, material: steel, section: brace, type: bar }
  - { from: B1, to: C1, material: steel, section: brace, type: bar }
  - { from: B0, to: C1, material: steel, section: brace, type: bar }
  - { from: C1, to: A1, material: steel, section: brace, type: bar }
  - { from: C0, to: A1, material: steel, section: brace, type: bar }
  # Panel 2
  - { from: A1, to: A2, material: steel, section: leg }
  - { from: B1, to: B2, material: steel, section: leg }
  - { from: C1, to: C2, material: steel, section: leg }
  - { from: A2, to: B2, material: steel, section: brace, type: bar }
  - { from: B1, to: A2, material: steel, section: brace, type: bar }
  - { from: B2, to: C2, material: steel, section: brace, type: bar }
  - { from: C1, to: B2, material: steel, section: brace, type: bar }
  - { from: C2, to: A2, material: steel, section: brace, type: bar }
  - { from: A1, to: C2, material: steel, section: brace, type: bar }
  # Panel 3
  - { from: A2, to: A3, material: steel, section: leg }
  - { from: B2, to: B3, material: steel, section: leg }
  - { from: C2, to: C3, material: steel, section: leg }
  - { from: A3, to: B3, material: steel, section: brace, type: bar }
  - { from: A2, to: B3, material: steel, section: brace, type: bar }
  - { from: B3, to: C3, material: steel, section: brace, type: bar }
  - { from: B2, to: C3, material: steel, section: brace, type: bar }
  - { from: C3, to: A3, material: steel, section: brace, type: bar }
  - { from: C2, to: A3, material: steel, section: brace, type: bar }
  # Panel 4
  - { from: A3, to: A4, material: steel, section: leg }
  - { from: B3, to: B4, material: steel, section: leg }
  - { from: C3, to: C4, material: steel, section: leg }
  - { from: A4, to: B4, material: steel, section: brace, type: bar }
  - { from: B3, to: A4, material: steel, section: brace, type: bar }
  - { from: B4, to: C4, material: steel, section: brace, type: bar }
  - { from: C3, to: B4, material: steel, section: brace, type: bar }
  - { from: C4, to: A4, material: steel, section: brace, type: bar }
  - { from: A3, to: C4, material: steel, section: brace, type: bar }
  # Panel 5
  - { from: A4, to: A5, material: steel, section: leg }
  - { from: B4, to: B5, material: steel, section: leg }
  - { from: C4, to: C5, material: steel, section: leg }
  - { from: A5, to: B5, material: steel, section: brace, type: bar }
  - { from: A4, to: B5, material: steel, section: brace, type: bar }
  - { from: B5, to: C5, material: steel, section: brace, type: bar }
  - { from: B4, to: C5, material: steel, section: brace, type: bar }
  - { from: C5, to: A5, material: steel, section: brace, type: bar }
  - { from: C4, to: A5, material: steel, section: brace, type: bar }
  # Panel 6
  - { from: A5, to: A6, material: steel, section: leg }
  - { from: B5, to: B6, material: steel, section: leg }
  - { from: C5, to: C6, material: steel, section: leg }
  - { from: A6, to: B6, material: steel, section: brace, type: bar }
  - { from: B5, to: A6, material: steel, section: brace, type: bar }
  - { from: B6, to: C6, material: steel, section: brace, type: bar }
  - { from: C5, to: B6, material: steel, section: brace, type: bar }
  - { from: C6, to: A6, material: steel, section: brace, type: bar }
  - { from: A5, to: C6, material: steel, section: brace, type: bar }
  # Cap
  - { from: A6, to: top, material: steel, section: leg }
  - { from: B6, to: top, material: steel, section: leg }
  - { from: C6, to: top, material: steel, section: leg }
