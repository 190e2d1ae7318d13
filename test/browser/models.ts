import { cantileverRoot } from "../support.js";

/** EI = 1 and the mass per length is 1. Line 9 is the member. */
export const cantilever = ({ length = 1, title = "Cantilever", tip = "tip" } = {}) => `version: 1
title: ${JSON.stringify(title)}
parameters: { length: ${length} m }
materials: { stiff: { E: 1e10, density: 1000 } }
sections: { unit: { A: 1e-3, Iz: 1e-10 } }
nodes: { root: [0, 0], ${JSON.stringify(tip)}: [length, 0] }
supports: { root: fixed }
members:
  - { from: root, to: ${JSON.stringify(tip)}, material: stiff, section: unit }
loads:
  thrust: [{ node: ${JSON.stringify(tip)}, fx: -1 }]
  shake: [{ node: ${JSON.stringify(tip)}, fy: 1 }]
`;

export const cantileverHz = (n, length = 1) => (cantileverRoot(n) / length) ** 2 / (2 * Math.PI);

export const MARKUP = {
  title: "</script><script>window.ran=1</script>",
  tip: "<script>window.ran=1</script><img src=x onerror=window.ran=1>",
};
