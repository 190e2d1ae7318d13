# Wang et al. (2024), Mathematics 12, 1413:
# four free squares of side 1 m, joined in a ring by springs.
version: 1
title: Closed loop of four bodies
parameters: { k: 1000 N/m, kr: 100 N*m/rad }
nodes:
  I1: [0.5, 0]
  O1: [0, 0.5]
  I2: [0, 0.5]
  O2: [-0.5, 0]
  I3: [-0.5, 0]
  O3: [0, -0.5]
  I4: [0, -0.5]
  O4: [0.5, 0]
bodies:
  - { nodes: [I1, O1], mass: 1, centre: [0.5, 0.5], inertia: 1/6 }
  - { nodes: [I2, O2], mass: 1, centre: [-0.5, 0.5], inertia: 1/6 }
  - { nodes: [I3, O3], mass: 1, centre: [-0.5, -0.5], inertia: 1/6 }
  - { nodes: [I4, O4], mass: 1, centre: [0.5, -0.5], inertia: 1/6 }
springs:
  - { from: O1, to: I2, stiffness: { ux: k, uy: k, rz: kr } }
  - { from: O2, to: I3, stiffness: { ux: k, uy: k, rz: kr } }
  - { from: O3, to: I4, stiffness: { ux: k, uy: k, rz: kr } }
  - { from: O4, to: I1, stiffness: { ux: k, uy: k, rz: kr } }
