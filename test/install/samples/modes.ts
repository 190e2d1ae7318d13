import { modes } from "@eigenframe/dsm";
import { parseModel } from "@eigenframe/model";

const model = parseModel(`
version: 1
materials: { steel: { E: 200 GPa, density: 7800 } }
sections: { rod: { shape: circle, diameter: 20 mm } }
nodes: { A: [0, 0], B: [2, 0] }
members: [{ from: A, to: B, material: steel, section: rod }]
supports: { A: pinned, B: pinned }
`);
console.log(JSON.stringify(modes(model, { count: 3 })));
