# The patched cantilever of Lee et al. (2002), Table 4: 32.944, 165.319, 482.434, 938.389 and 1604.396 Hz.
version: 1
title: Cantilever with a piezoelectric patch
materials:
  aluminium: { E: 71 GPa, density: 2700 }
sections:
  strip: { shape: rectangle, width: 12.7 mm, height: 2.286 mm }
nodes: { root: [0, 0], P: [27 mm, 0], Q: [128.6 mm, 0], tip: [261.6 mm, 0] }
members:
  - { from: root, to: P, material: aluminium, section: strip }
  - from: P
    to: Q
    material: aluminium
    section: strip
    name: patch
    type: piezo
    layer: { thickness: 0.762 mm, density: 7600, E: 64.9 GPa, openCircuitE: 74 GPa, d31: -175e-12 }
    electrodes: shorted
  - { from: Q, to: tip, material: aluminium, section: strip }
supports: { root: fixed }
loads:
  drive:
    - { member: patch, voltage: 100 }
