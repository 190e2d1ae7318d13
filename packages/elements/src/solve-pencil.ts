import { builtChannel } from "./builder/built-channel.js";
import { channelMatrices, type Channel } from "./channel.js";
import { EulerBeam } from "./closed/euler-beam.js";
import { Rod } from "./closed/rod.js";
import { UniformBeam } from "./closed/uniform-beam.js";
import { isUniform, type Pencil, type Square } from "./pencil.js";

/** The coefficients of the squares of some entries of the forms, unless a term mixes entries or has another. */
function coefficients(squares: readonly Square[], entries: readonly number[]): number[] | undefined {
  const sums = entries.map(() => 0);
  for (const { coefficient, form } of squares) {
    const entry = form.findIndex((weight) => weight !== 0);
    if (!entries.includes(entry) || form.findLastIndex((weight) => weight !== 0) !== entry) return undefined;
    sums[entries.indexOf(entry)] += (coefficient as number) * form[entry] ** 2;
  }
  return sums;
}

function rod(pencil: Pencil): Channel | undefined {
  const [strain, rest, inertia] = [
    coefficients(pencil.strain, [1]),
    coefficients(pencil.rest, [0, 1]),
    coefficients(pencil.inertia, [0, 1]),
  ];
  return strain && rest && inertia && new Rod(pencil, strain[0], rest, inertia);
}

function slenderBeam(pencil: Pencil): Channel | undefined {
  const [strain, rest, inertia] = [
    coefficients(pencil.strain, [2]),
    coefficients(pencil.rest, [0, 1]),
    coefficients(pencil.inertia, [0, 1]),
  ];
  if (!strain || !rest || !inertia) return undefined;
  if (pencil.rest.length === 0 && inertia[1] === 0 && inertia[0] >= 0)
    return new EulerBeam(pencil, strain[0], inertia[0]);
  const { sign } = pencil.fields[0];
  return new UniformBeam(pencil, {
    rigidity: strain[0],
    shearFlexibility: 0,
    sign,
    rest: [...rest, 0],
    inertia: [...inertia, 0],
  });
}

function shearBeam(pencil: Pencil, sign: number): Channel | undefined {
  const isShear = ({ form }: Square) => form.every((weight, k) => weight === [0, 1, 0, -sign, 0, 0][k]);
  const shear = pencil.strain
    .filter(isShear)
    .reduce((sum, { coefficient }) => sum + (coefficient as number), 0);
  const bending = coefficients(
    pencil.strain.filter((square) => !isShear(square)),
    [4],
  );
  const [rest, inertia] = [pencil.rest, pencil.inertia].map((squares) => coefficients(squares, [0, 1, 3]));
  return (
    bending &&
    rest &&
    inertia &&
    new UniformBeam(pencil, { rigidity: bending[0], shearFlexibility: 1 / shear, sign, rest, inertia })
  );
}

function closedForm(pencil: Pencil): Channel | undefined {
  if (pencil.straight || !isUniform(pencil)) return undefined;
  if (pencil.freedoms.length === 1) return rod(pencil);
  const freedoms = pencil.freedoms.join();
  if (freedoms !== "uy,rz" && freedoms !== "uz,ry") return undefined;
  return pencil.fields.length === 1 ? slenderBeam(pencil) : shearBeam(pencil, freedoms === "uy,rz" ? 1 : -1);
}

/** The exact channel of a pencil: a closed form where one fits, and otherwise the builder's. */
export function solvePencil(pencil: Pencil): Channel {
  const channel = closedForm(pencil) ?? builtChannel(pencil);
  const { clampedCount, length } = pencil;
  if (!clampedCount) return channel;
  return {
    pencil,
    strains: channel.strains,
    evaluate: channel.evaluate.bind(channel),
    sample: channel.sample.bind(channel),
    clampedCount: (lambda) =>
      clampedCount(Math.sqrt(lambda), length, () => channelMatrices(channel, lambda).stiffness),
  };
}

/** ∫u dx of a channel's static shapes, laid out as its momenta: the end forces that a unit line load is worth. */
export function channelAreas({ pencil }: Channel): Float64Array {
  const translations = pencil.fields.flatMap(({ value }, f) =>
    pencil.freedoms[value].startsWith("u") ? [3 * f] : [],
  );
  const inertia = translations.map((entry) => ({
    coefficient: 1,
    form: Array.from({ length: 3 * pencil.fields.length }, (_, k) => +(k === entry)),
  }));
  return channelMatrices(solvePencil({ ...pencil, inertia }), 0).momenta;
}
