import { InitialForces } from "@eigenframe/modal/internal";
import { realParts } from "../complex/numbers.js";
import { loadCase } from "../loads/loading.js";
import type { Solution } from "../solution/solution.js";
import { arcForceOf } from "./arc-force.js";
import { armsOf } from "./arms.js";
import { axialForceAtStart, axialForcesOf } from "./axial-forces.js";
import { productsOf } from "./load-stiffness.js";
import { membersWithMoments } from "./moments.js";
import { largestInParts, noiseOfParts } from "./noise.js";
import { roundingSamples } from "./rounding.js";
import { momentSize } from "./section-forces.js";

/** What gives load stiffness in a static solution. A force that is only rounding is left out, and counts as an error. */
export function initialForcesOf(solution: Solution, name: string): InitialForces {
  const { loading, system } = solution;
  const { subdivision } = system;
  const { assembly } = subdivision;
  const [forces, fixedEnd] = [solution.endForces, solution.fixedEndForces].map(realParts);
  const samples = roundingSamples(solution);
  const noise = noiseOfParts(subdivision, forces, fixedEnd, samples);
  const axialNoise = noiseOfParts(subdivision, forces, fixedEnd, samples, (part) =>
    Math.max(...samples.map((sample) => Math.abs(axialForceAtStart(subdivision, sample, part)))),
  );
  const recovery = solution.recovery();
  const { joints } = recovery;
  const arms = armsOf(solution, [joints, ...samples.map((sample) => joints.with(sample))], noise);
  const parts = assembly.structure.model.members.map((_, member) => assembly.numberOf("member", member));
  const axial = (all: Float64Array) =>
    Float64Array.from(parts, (part) => axialForceAtStart(subdivision, all, part));
  const atStart = axial(forces);
  // The error in a member's direction turns some of its shear into axial force.
  const largest = largestInParts(subdivision, forces);
  const unsampled = atStart.map((force, member) => {
    const part = parts[member];
    return Math.abs(force) > axialNoise[part] ? assembly.parts[part].lengthError * largest[part] : force;
  });
  const products = productsOf(
    { subdivision, loading, recovery, forces, noise },
    loadCase(assembly.structure.model, name),
  );
  const moments = samples.map(
    (sample) =>
      new Map(Array.from(products.keys(), (member) => [member, momentSize(subdivision, sample, member)])),
  );
  return new InitialForces(
    axialForcesOf(
      assembly.structure,
      loading,
      atStart,
      parts.map((part) => axialNoise[part]),
    ).map((force, member) =>
      assembly.parts[parts[member]].ends[0].curvature
        ? arcForceOf(solution, member, noise[parts[member]])
        : force,
    ),
    new Map(arms.flatMap(({ joint, kept }) => (kept.some(Boolean) ? [[joint, kept] as const] : []))),
    [...samples.map(axial), unsampled].map((errors, i) => ({
      axial: errors,
      moments: moments.at(i),
      arms: new Map(arms.map(({ joint, errors: own }) => [joint, own[i]])),
    })),
    name,
    membersWithMoments(subdivision, loading, forces, fixedEnd),
    products,
  );
}
