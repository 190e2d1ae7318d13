# eigenframe modes examples/love-rod/rod.yaml --plugin ./examples/love-rod
version: 1
title: A stubby rod
materials:
  steel: { E: 200 GPa, density: 7800 }
sections:
  round: { shape: circle, diameter: 0.2 m }
nodes: { A: [0, 0], B: [1, 0] }
members:
  - { from: A, to: B, material: steel, section: round, type: love-rod, poisson: 0.3 }
supports: { A: fixed, B: [uy] }
