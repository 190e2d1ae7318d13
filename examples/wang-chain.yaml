# Wang et al. (2024), Mathematics 12, 1413:
# four cubes in a chain, joined by springs in all six freedoms.
version: 1
title: Chain of four rigid bodies
parameters: { k: 100 kN/m, kr: 1000 N*m/rad }
nodes:
  G: [0, 0, 0]
  I1: [0, 0, 0]
  O1: [0.1, 0, 0]
  I2: [0.1, 0, 0]
  O2: [0.2, 0, 0]
  I3: [0.2, 0, 0]
  O3: [0.3, 0, 0]
  I4: [0.3, 0, 0]
  O4: [0.4, 0, 0]
bodies:
  - { nodes: [I1, O1], mass: 1, centre: [0.05, 0, 0], inertia: [1/600, 1/600, 1/600] }
  - { nodes: [I2, O2], mass: 1, centre: [0.15, 0, 0], inertia: [1/600, 1/600, 1/600] }
  - { nodes: [I3, O3], mass: 1, centre: [0.25, 0, 0], inertia: [1/600, 1/600, 1/600] }
  - { nodes: [I4, O4], mass: 1, centre: [0.35, 0, 0], inertia: [1/600, 1/600, 1/600] }
springs:
  - { from: G, to: I1, stiffness: { ux: k, uy: k, uz: k, rx: kr, ry: kr, rz: kr } }
  - { from: O1, to: I2, stiffness: { ux: k, uy: k, uz: k, rx: kr, ry: kr, rz: kr } }
  - { from: O2, to: I3, stiffness: { ux: k, uy: k, uz: k, rx: kr, ry: kr, rz: kr } }
  - { from: O3, to: I4, stiffness: { ux: k, uy: k, uz: k, rx: kr, ry: kr, rz: kr } }
supports: { G: fixed }
