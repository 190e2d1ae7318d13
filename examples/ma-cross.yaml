# Ma (2010), Int. J. Numer. Meth. Biomed. Engng. 26, 587:
# a cross with pinned ends, and one exact element for each arm.
version: 1
title: Pin-ended cross
parameters: { arm: 5 m, side: 125 mm }
materials:
  steel: { E: 200 GPa, density: 8000 }
sections:
  square: { shape: rectangle, width: side, height: side }
nodes: { O: [0, 0], E: [arm, 0], N: [0, arm], W: [-arm, 0], S: [0, -arm] }
members:
  - { from: O, to: E, material: steel, section: square }
  - { from: O, to: N, material: steel, section: square }
  - { from: O, to: W, material: steel, section: square }
  - { from: O, to: S, material: steel, section: square }
supports: { E: pinned, N: pinned, W: pinned, S: pinned }
