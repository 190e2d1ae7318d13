# A fan on a steel skid, on four elastomer mounts. Its unbalance shakes the floor most on the way up to 1480 rpm:
#   eigenframe response examples/machine-on-mounts.yaml --load fan --at A0.fz --at rotor.uy:velocity --frequencies 60rpm:1800rpm
version: 1
title: Fan on elastomer mounts
up: z
parameters:
  vertical: 450 N/mm # the stiffness of one mount
  lateral: 300 N/mm
  loss: 0.1 # natural rubber
  residual: 0.01 kg*m # the rotor's mass times its eccentricity
materials:
  steel: { E: 210 GPa, nu: 0.3, density: 7850, lossFactor: 0.01 }
sections:
  rail: { shape: box, width: 80 mm, height: 120 mm, thickness: 5 mm }
nodes:
  A0: [0, 0, 0]
  A1: [0.5, 0, 0]
  A2: [1.3, 0, 0]
  A3: [1.8, 0, 0]
  B0: [0, 0.9, 0]
  B1: [0.5, 0.9, 0]
  B2: [1.3, 0.9, 0]
  B3: [1.8, 0.9, 0]
  rotor: [1.2, 0.45, 0.5]
members:
  - { from: A0, to: A1, material: steel, section: rail }
  - { from: A1, to: A2, material: steel, section: rail }
  - { from: A2, to: A3, material: steel, section: rail }
  - { from: B0, to: B1, material: steel, section: rail }
  - { from: B1, to: B2, material: steel, section: rail }
  - { from: B2, to: B3, material: steel, section: rail }
  - { from: A0, to: B0, material: steel, section: rail }
  - { from: A3, to: B3, material: steel, section: rail }
bodies:
  - { nodes: [A1, A2, B1, B2, rotor], mass: 650 kg, centre: [0.93, 0.45, 0.45], inertia: [45, 70, 62] }
springs:
  - { node: A0, stiffness: &mount { ux: lateral, uy: lateral, uz: vertical }, lossFactor: loss }
  - { node: A3, stiffness: *mount, lossFactor: loss }
  - { node: B0, stiffness: *mount, lossFactor: loss }
  - { node: B3, stiffness: *mount, lossFactor: loss }
loads:
  fan:
    - { node: rotor, unbalance: residual, axis: [1, 0, 0] }
