import { cross, scaled, ZERO } from "@eigenframe/model/internal";
import { addTo, type Loading } from "../statics/loads.js";

export type NodeLoads = readonly [re: Loading["nodes"], im: Loading["nodes"]];

/** A force that turns from d about the axis a is d·cos ωt + (a × d)·sin ωt, the real part of (d − i·a × d)·e^(iωt). */
export function nodeLoadsAt({ nodes, unbalances }: Loading, omega: number): NodeLoads {
  const [re, im] = [new Map(nodes), new Map<number, Float64Array>()];
  for (const { node, unbalance, axis, direction } of unbalances) {
    const force = scaled(direction, unbalance * omega ** 2);
    addTo(re, node, [...force, ...ZERO]);
    addTo(im, node, [...cross(force, axis), ...ZERO]);
  }
  return [re, im];
}
