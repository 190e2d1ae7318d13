# A steel moment frame of two bays and three storeys.
# The beams carry the floors' mass. Plant on one corner
# of the roof couples sway with twist.
version: 1
title: Three-storey building
up: z
parameters:
  bay: 5 m
  depth: 6 m
  storey: 3.6 m
  column: 260 mm
  floor: 700 kg/m
  plant: 6 t
materials:
  steel: { E: 210 GPa, nu: 0.3, density: 7850 }
sections:
  post:
    shape: box
    width: column
    height: column
    thickness: 12 mm
  beam:
    shape: i-beam
    width: 180 mm
    height: 400 mm
    flange: 13.5 mm
    web: 8.6 mm
masses:
  - { node: F3, mass: plant }
loads:
  weight:
    - { gravity: [0, 0, -9.81] }
supports: { A0: fixed, B0: fixed, C0: fixed, D0: fixed, E0: fixed, F0: fixed }
nodes:
  A0: [0, 0, 0]
  B0: [bay, 0, 0]
  C0: [2 * bay, 0, 0]
  D0: [0, depth, 0]
  E0: [bay, depth, 0]
  F0: [2 * bay, depth, 0]
  A1: [0, 0, storey]
  B1: [bay, 0, storey]
  C1: [2 * bay, 0, storey]
  D1: [0, depth, storey]
  E1: [bay, depth, storey]
  F1: [2 * bay, depth, storey]
  A2: [0, 0, 2 * storey]
  B2: [bay, 0, 2 * storey]
  C2: [2 * bay, 0, 2 * storey]
  D2: [0, depth, 2 * storey]
  E2: [bay, depth, 2 * storey]
  F2: [2 * bay, depth, 2 * storey]
  A3: [0, 0, 3 * storey]
  B3: [bay, 0, 3 * storey]
  C3: [2 * bay, 0, 3 * storey]
  D3: [0, depth, 3 * storey]
  E3: [bay, depth, 3 * storey]
  F3: [2 * bay, depth, 3 * storey]
members:
  # Storey 1
  - { from: A0, to: A1, material: steel, section: post }
  - { from: B0, to: B1, material: steel, section: post }
  - { from: C0, to: C1, material: steel, section: post }
  - { from: D0, to: D1, material: steel, section: post }
  - { from: E0, to: E1, material: steel, section: post }
  - { from: F0, to: F1, material: steel, section: post }
  - { from: A1, to: B1, material: steel, section: beam, addedMass: floor }
  - { from: B1, to: C1, material: steel, section: beam, addedMass: floor }
  - { from: D1, to: E1, material: steel, section: beam, addedMass: floor }
  - { from: E1, to: F1, material: steel, section: beam, addedMass: floor }
  - { from: A1, to: D1, material: steel, section: beam, addedMass: floor }
  - { from: B1, to: E1, material: steel, section: beam, addedMass: floor }
  - { from: C1, to: F1, material: steel, section: beam, addedMass: floor }
  # Storey 2
  - { from: A1, to: A2, material: steel, section: post }
  - { from: B1, to: B2, material: steel, section: post }
  - { from: C1, to: C2, material: steel, section: post }
  - { from: D1, to: D2, material: steel, section: post }
  - { from: E1, to: E2, material: steel, section: post }
  - { from: F1, to: F2, material: steel, section: post }
  - { from: A2, to: B2, material: steel, section: beam, addedMass: floor }
  - { from: B2, to: C2, material: steel, section: beam, addedMass: floor }
  - { from: D2, to: E2, material: steel, section: beam, addedMass: floor }
  - { from: E2, to: F2, material: steel, section: beam, addedMass: floor }
  - { from: A2, to: D2, material: steel, section: beam, addedMass: floor }
  - { from: B2, to: E2, material: steel, section: beam, addedMass: floor }
  - { from: C2, to: F2, material: steel, section: beam, addedMass: floor }
  # Storey 3
  - { from: A2, to: A3, material: steel, section: post }
  - { from: B2, to: B3, material: steel, section: post }
  - { from: C2, to: C3, material: steel, section: post }
  - { from: D2, to: D3, material: steel, section: post }
  - { from: E2, to: E3, material: steel, section: post }
  - { from: F2, to: F3, material: steel, section: post }
  - { from: A3, to: B3, material: steel, section: beam, addedMass: floor }
  - { from: B3, to: C3, material: steel, section: beam, addedMass: floor }
  - { from: D3, to: E3, material: steel, section: beam, addedMass: floor }
  - { from: E3, to: F3, material: steel, section: beam, addedMass: floor }
  - { from: A3, to: D3, material: steel, section: beam, addedMass: floor }
  - { from: B3, to: E3, material: steel, section: beam, addedMass: floor }
  - { from: C3, to: F3, material: steel, section: beam, addedMass: floor }
