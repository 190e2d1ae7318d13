// The work of a load on a mode of unit mass, which is its modal force.
import { Arcs, Profiles } from "@eigenframe/elements/internal";
import { Vectors } from "@eigenframe/linalg/internal";
import { RequestError } from "@eigenframe/modal";
import { ChannelComponent, Recovery, toHertz, type ModeMotion } from "@eigenframe/modal/internal";
import { quote } from "@eigenframe/model/internal";
import { NoAnswerError } from "@eigenframe/roots";
import { misfitSpread, spreadOf, type Spread } from "../loads/arc-loads.js";
import type { Range } from "../loads/inner-loads.js";
import type { Loading } from "../loads/loading.js";
import { misfitWork } from "../loads/misfits.js";
import { workPerVolt } from "../loads/voltage.js";
import { largestOf } from "../solution/strains.js";
import type { DampedMode } from "./growing-basis.js";

/** The rule has points at a panel's ends, so that a layer there cannot pass unseen, however thin it is. */
const POINTS = 13;
/** A panel of a member that is not plain is halved until the work changes by less than this share, into at most so many. */
const [TOLERANCE, MOST_PANELS] = [1e-10, 4096];
/** A member that moves by less than this share of the mode's largest motion counts as moving so much. */
const STILL = 1e-3;

/** Refuses the loads that are not one pattern of forces times a factor. `subject` is what the message calls them. */
export function checkSuperposable({ unbalances, settlements }: Loading, subject: string): void {
  if (unbalances.length > 0)
    throw new RequestError(
      `${subject} has an unbalance, whose force depends on a speed of rotation. Give forces on the node in its place.`,
    );
  if (settlements.size > 0)
    throw new RequestError(
      `${subject} has a settlement, which modes with fixed supports cannot follow. Move all the supports with "base", or put a force on a stiff spring.`,
    );
}

function channelsOf({ subdivision }: ModeMotion, member: number) {
  return subdivision
    .chainsOf(subdivision.assembly.numberOf("member", member))
    .flatMap(({ subElements, first }) =>
      subElements.flatMap((channel, i) =>
        channel instanceof ChannelComponent ? { channel, subElement: first + i } : [],
      ),
    );
}

/** A bound on the number of half waves that a mode has along a member. */
export function halfWavesOf({ subdivision: { assembly }, lambda }: ModeMotion, member: number): number {
  const { components } = assembly.parts[assembly.numberOf("member", member)];
  const { curvature, length } = assembly.structure.model.members[member].properties;
  return (
    2 +
    Math.ceil(Arcs.angleOf(curvature, length)) +
    Math.max(...components.map((component) => component.clampedCount?.(lambda) ?? 0))
  );
}

/** Whether a member's static shapes are polynomials: it is straight and uniform, and has no axial force, foundation or warping. */
export function isPlain({ parts }: ModeMotion["subdivision"]["assembly"], part: number): boolean {
  return (
    !parts[part].ends[0].curvature &&
    parts[part].components.every(
      (component) =>
        !(component instanceof ChannelComponent) ||
        (!component.loaded && component.channel.pencil.isUniform && !component.channel.pencil.hasExtra),
    )
  );
}

/** The displacement along a vector in a member's axes, and about a second one if that follows it, at ascending positions. */
export function displacementsAlong(
  recovery: Recovery,
  member: number,
  positions: readonly number[],
  vectorAt: (k: number) => ArrayLike<number>,
): number[] {
  const { ux, uy, uz, rx, ry, rz } = recovery.member(member, positions).displacements;
  return positions.map((_, k) => {
    const vector = vectorAt(k);
    const turn =
      vector.length > 3
        ? vector[3] * (rx?.[k] ?? 0) + vector[4] * (ry?.[k] ?? 0) + vector[5] * (rz?.[k] ?? 0)
        : 0;
    return turn + vector[0] * (ux?.[k] ?? 0) + vector[1] * (uy?.[k] ?? 0) + vector[2] * (uz?.[k] ?? 0);
  });
}

/** The work of a spread load in each of some ascending panels, and the integrals of that work's size and of the force's. */
function workIn(recovery: Recovery, member: number, { at }: Spread, panels: readonly Range[]) {
  const { points, weights } = Profiles.lobattoRule(POINTS);
  const { length } = recovery.motion.subdivision.assembly.structure.model.members[member].properties;
  const positions = panels.flatMap(([from, to]) =>
    Array.from(points, (point) => (1 - point) * from + point * to),
  );
  const loads = positions.map(at);
  const works = new Float64Array(panels.length);
  let [size, load] = [0, 0];
  displacementsAlong(recovery, member, positions, (k) => loads[k]).forEach((value, k) => {
    const panel = Math.floor(k / POINTS);
    const weight = weights[k % POINTS] * (panels[panel][1] - panels[panel][0]) * length;
    works[panel] += weight * value;
    size += weight * Math.abs(value);
    load += weight * Math.hypot(...loads[k].slice(0, 3));
  });
  return { works, size, load };
}

const cut = ([from, to]: Range, count: number) =>
  Array.from({ length: count }, (_, i): Range => [
    from + ((to - from) * i) / count,
    from + ((to - from) * (i + 1)) / count,
  ]);

/** Only the panels that have not settled are halved, so a kink or a thin layer at an end costs a few for each digit. */
function spreadWork(motion: ModeMotion, member: number, spread: Spread): number {
  const { assembly } = motion.subdivision;
  const recovery = new Recovery(motion);
  let panels = cut(spread.between, Math.ceil(halfWavesOf(motion, member) / 2));
  const first = workIn(recovery, member, spread, panels);
  let { works } = first;
  if (isPlain(assembly, assembly.numberOf("member", member))) return works.reduce((sum, own) => sum + own);
  const allowed = TOLERANCE * Math.max(first.size, STILL * first.load * largestOf(motion.x));
  let work = 0;
  for (let spare = MOST_PANELS * panels.length; panels.length > 0; spare -= panels.length) {
    if (spare < 0)
      throw new NoAnswerError(
        `The work of a load along member ${quote(assembly.structure.model.members[member].name)} does not converge in the mode at ${toHertz(Math.sqrt(motion.lambda)).toPrecision(6)} Hz. Divide that member into shorter ones, or put the load on nodes.`,
      );
    const halves = panels.flatMap((panel) => cut(panel, 2));
    const finer = workIn(recovery, member, spread, halves).works;
    const hasSettled = (half: number) =>
      Math.abs(finer[half] + finer[half ^ 1] - works[half >> 1]) <= allowed;
    work = finer.reduce((sum, own, half) => (hasSettled(half) ? sum + own : sum), work);
    [panels, works] = [
      halves.filter((_, half) => !hasSettled(half)),
      finer.filter((_, half) => !hasSettled(half)),
    ];
  }
  return work;
}

/** Heat, a lack of fit and a voltage are each worth forces on the ends of every sub-element. */
function strainWork(motion: ModeMotion, { misfits, voltages }: Loading): number {
  if (misfits.size + voltages.size === 0) return 0;
  const { subdivision } = motion;
  const { structure } = subdivision.assembly;
  const ends = subdivision.gather(motion.x);
  let work = 0;
  for (const [member, loads] of misfits) {
    for (const { channel, subElement } of channelsOf(motion, member))
      work += Vectors.dot(
        misfitWork(structure, member, loads, channel.channel.pencil),
        subdivision.valuesOf(subElement, ends),
      );
    for (const whole of subdivision.assembly.parts[subdivision.assembly.numberOf("member", member)]
      .components) {
      const pencil = whole instanceof ChannelComponent ? whole.channel.pencil : undefined;
      if (pencil?.curvature)
        work += spreadWork(
          motion,
          member,
          misfitSpread(pencil, misfitWork(structure, member, loads, pencil)),
        );
    }
  }
  for (const [member, volts] of voltages) {
    for (const { channel, subElement } of channelsOf(motion, member))
      work +=
        volts *
        Vectors.dot(
          workPerVolt(structure.model.members[member], channel.channel.pencil),
          subdivision.valuesOf(subElement, ends),
        );
  }
  return work;
}

/** A base acceleration a is the gravity −a. The loads must have passed `checkSuperposable`. */
export function modalForce({ motion, participation }: DampedMode, loading: Loading): number {
  const recovery = new Recovery(motion);
  let work = loading.gravity.reduce((sum, g, k) => sum + g * participation[k], strainWork(motion, loading));
  for (const [node, forces] of loading.nodes)
    work += recovery.node(node).reduce((sum, u, k) => sum + u * forces[k], 0);
  for (const [member, [x, y, z]] of loading.lines)
    work += spreadWork(motion, member, { between: [0, 1], at: () => [x, y, z] });
  for (const [member, loads] of loading.inner) {
    for (const load of loads)
      work +=
        load.kind === "point"
          ? displacementsAlong(recovery, member, [load.at], () => load.force)[0]
          : spreadWork(
              motion,
              member,
              spreadOf(motion.subdivision.assembly.structure.model.members[member], load),
            );
  }
  return work;
}
