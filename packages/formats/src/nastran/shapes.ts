// The library of PBARL and PBEAML. Height lies along element y, and plane 1 is the x–y plane.

export interface Properties {
  readonly A: number;
  readonly I1: number;
  readonly I2: number;
  readonly J: number;
  /** Shear factors, with 0 for no shear deformation. */
  readonly K1: number;
  readonly K2: number;
}

interface Shape {
  readonly dimensions: number;
  /** Nothing if the walls do not fit. `offCentre` says that the shear centre is not the centroid. */
  readonly properties: (dims: readonly number[]) => (Properties & { offCentre?: boolean }) | undefined;
}

type Plate = readonly [width: number, height: number, y: number, z: number];

/** Area and second moments, about the centroid, of rectangles with given centres. */
function plates(...parts: Plate[]) {
  const sum = (term: (part: Plate) => number) =>
    parts.reduce((total, part) => total + part[0] * part[1] * term(part), 0);
  const A = sum(() => 1);
  const [yc, zc] = [sum(([, , y]) => y) / A, sum(([, , , z]) => z) / A];
  return {
    A,
    I1: sum(([, h, y]) => h ** 2 / 12 + (y - yc) ** 2),
    I2: sum(([w, , , z]) => w ** 2 / 12 + (z - zc) ** 2),
  };
}

function round(outer: number, inner: number, K: number) {
  if (inner < 0 || inner >= outer) return undefined;
  const I = (Math.PI * (outer ** 4 - inner ** 4)) / 4;
  return { A: Math.PI * (outer ** 2 - inner ** 2), I1: I, I2: I, J: 2 * I, K1: K, K2: K };
}

function bar([w, h]: readonly number[]) {
  const [a, b] = [Math.max(w, h), Math.min(w, h)];
  const J = a * b ** 3 * (1 / 3 - 0.21 * (b / a) * (1 - (b / a) ** 4 / 12));
  return { ...plates([w, h, 0, 0]), J, K1: 5 / 6, K2: 5 / 6 };
}

function box([w, h, top, side]: readonly number[]) {
  const [clear, y, z] = [h - 2 * top, (h - top) / 2, (w - side) / 2];
  if (clear <= 0 || w <= 2 * side) return undefined;
  const area = plates([w, top, y, 0], [w, top, -y, 0], [side, clear, 0, z], [side, clear, 0, -z]);
  const J = (2 * (2 * y * 2 * z) ** 2) / ((2 * z) / top + (2 * y) / side);
  return { ...area, J, K1: (2 * clear * side) / area.A, K2: (2 * (w - 2 * side) * top) / area.A };
}

/** A web between two flanges. With `flush` their edges are in line, as in a channel. */
function flanged([h, lower, upper, web, lowerT, upperT]: readonly number[], flush = false) {
  const clear = h - lowerT - upperT;
  if (clear <= 0 || web >= Math.max(lower, upper)) return undefined;
  const z = flush ? (upper - web) / 2 : 0;
  const area = plates(
    [lower, lowerT, lowerT / 2, z],
    [web, clear, lowerT + clear / 2, 0],
    [upper, upperT, h - upperT / 2, z],
  );
  const trim = flush ? web / 2 : 0;
  const J =
    ((lower - trim) * lowerT ** 3 + (upper - trim) * upperT ** 3 + (h - (lowerT + upperT) / 2) * web ** 3) /
    3;
  const K2 = (5 * (lower * lowerT + upper * upperT)) / (6 * area.A);
  return {
    ...area,
    J,
    K1: (clear * web) / area.A,
    K2,
    offCentre: flush || lower !== upper || lowerT !== upperT,
  };
}

const even = (h: number, w: number, web: number, flange: number, flush = false) =>
  flange > 0 ? flanged([h, w, w, web, flange, flange], flush) : undefined;

function lying([clear, flanges, h, web]: readonly number[]) {
  const upright = even(clear + flanges, h, web, flanges / 2);
  return upright && { ...upright, I1: upright.I2, I2: upright.I1, K1: upright.K2, K2: upright.K1 };
}

export const SHAPES = new Map<string, Shape>([
  ["ROD", { dimensions: 1, properties: ([r]) => round(r, 0, 0.9) }],
  ["TUBE", { dimensions: 2, properties: ([outer, inner]) => round(outer, inner, 0.5) }],
  ["TUBE2", { dimensions: 2, properties: ([outer, wall]) => round(outer, outer - wall, 0.5) }],
  ["BAR", { dimensions: 2, properties: bar }],
  ["BOX", { dimensions: 4, properties: box }],
  ["I", { dimensions: 6, properties: (dims) => flanged(dims) }],
  ["I1", { dimensions: 4, properties: ([w, web, clear, h]) => even(h, w + web, web, (h - clear) / 2) }],
  ["H", { dimensions: 4, properties: lying }],
  ["CHAN", { dimensions: 4, properties: ([w, h, web, flange]) => even(h, w, web, flange, true) }],
  ["T", { dimensions: 4, properties: ([w, h, flange, web]) => flanged([h, 0, w, web, 0, flange]) }],
]);
