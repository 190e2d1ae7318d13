# Wang et al. (2024), Mathematics 12, 1413:
# a square on four springs. With ky = 100 a root is double,
# and with kr = -25/3 as well it is triple.
version: 1
title: Square body on four springs
parameters: { kx: 100 N/m, ky: 200 N/m, kr: 10 N*m/rad }
nodes: { E: [0.5, 0], N: [0, 0.5], W: [-0.5, 0], S: [0, -0.5] }
bodies:
  - { nodes: [E, N, W, S], mass: 1, centre: [0, 0], inertia: 1/6 }
springs:
  - { node: E, stiffness: { ux: kx, uy: ky, rz: kr } }
  - { node: N, stiffness: { ux: kx, uy: ky, rz: kr } }
  - { node: W, stiffness: { ux: kx, uy: ky, rz: kr } }
  - { node: S, stiffness: { ux: kx, uy: ky, rz: kr } }
