# A steel portal frame, fixed at one foot and pinned at the other.
version: 1
title: Portal frame
parameters: { span: 6 m, height: 4 m }
materials:
  steel: { E: 210 GPa, nu: 0.3, density: 7850 }
sections:
  post: { shape: rectangle, width: 100 mm, height: 150 mm }
  girder: { shape: rectangle, width: 100 mm, height: 250 mm }
nodes: { A: [0, 0], B: [0, height], C: [span, height], D: [span, 0] }
members:
  - { from: A, to: B, material: steel, section: post }
  - { from: B, to: C, material: steel, section: girder, name: girder }
  - { from: D, to: C, material: steel, section: post }
supports: { A: fixed, D: pinned }
loads:
  roof:
    - { member: girder, qy: -20 kN/m }
    - { gravity: [0, -9.81] }
