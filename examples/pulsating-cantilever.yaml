# Leung's (1989) cantilever under the end thrust P(1 + 2 cos θt), with EI, its mass per length and its length all 1.
# It buckles at P = π²/4. With the amplitude 2P, his Figs. 1 to 3 are, for 1, 2 and 3 harmonics:
#
#   eigenframe stability examples/pulsating-cantilever.yaml --pulsating thrust --steady thrust --steady-ratio 0.5 \
#     --amplitude 0:4:21 --from 1rad/s --below 60rad/s --method galerkin --harmonics 3
version: 1
title: Cantilever under a pulsating thrust
materials:
  stiff: { E: 1e10, density: 1000 }
sections:
  unit: { A: 1e-3, Iz: 1e-10 }
nodes: { root: [0, 0], tip: [1, 0] }
members:
  - { from: root, to: tip, material: stiff, section: unit }
supports: { root: fixed }
loads:
  thrust:
    - { node: tip, fx: -1 }
