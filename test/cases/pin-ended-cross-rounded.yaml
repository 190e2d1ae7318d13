version: 1
title: Pin-ended cross, with its second moment rounded to six digits
materials:
  steel: {E: 200000000000.0, density: 8000}
sections:
  bar: {A: 0.015625, Iz: 2.03451e-05}
nodes:
  O: [0, 0]
  P0: [5.0, 0.0]
  P1: [0.0, 5.0]
  P2: [-5.0, 0.0]
  P3: [0.0, -5.0]
members:
- {from: O, to: P0, material: steel, section: bar}
- {from: O, to: P1, material: steel, section: bar}
- {from: O, to: P2, material: steel, section: bar}
- {from: O, to: P3, material: steel, section: bar}
supports: {P0: pinned, P1: pinned, P2: pinned, P3: pinned}
