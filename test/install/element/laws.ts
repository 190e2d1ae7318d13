import { brokenLaws } from "@eigenframe/elements";
import pile from "./pile.js";

const broken = brokenLaws(pile, {
  dimensions: 2,
  length: 2,
  material: { E: 200e9, G: 0, density: 7800, lossFactor: 0 },
  section: { A: 3e-4, Iy: 0, Iz: 0, J: 0, Ip: 0, Asy: 0, Asz: 0 },
  addedMass: 0,
  foundation: { uy: 0, uz: 0 },
  massOffset: [0, 0],
  options: { soil: 50e6 },
});
console.log(JSON.stringify(broken));
