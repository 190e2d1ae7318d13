/** Gauss–Legendre points and weights on [0, 1], with the barycentric weights that interpolate through them. */
export interface GaussRule {
  readonly points: Float64Array;
  readonly weights: Float64Array;
  readonly barycentric: Float64Array;
}

/** P₀(x) to P_degree(x). */
export function legendre(x: number, degree: number): Float64Array {
  const p = new Float64Array(degree + 1);
  p[0] = 1;
  for (let n = 0; n < degree; n++) p[n + 1] = ((2 * n + 1) * x * p[n] - (n ? n * p[n - 1] : 0)) / (n + 1);
  return p;
}

function computeRule(count: number): GaussRule {
  const [points, weights, barycentric] = [0, 1, 2].map(() => new Float64Array(count));
  for (let i = 0; i < count; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let step = 0; step < 5; step++) {
      const p = legendre(x, count);
      slope = (count * (p[count - 1] - x * p[count])) / ((1 - x) * (1 + x));
      x -= p[count] / slope;
    }
    points[i] = (x + 1) / 2;
    // Christoffel's sum has only positive terms, and so rounds less than 1/((1 − x²)·P′²).
    weights[i] = 1 / legendre(x, count - 1).reduce((sum, p, n) => sum + (2 * n + 1) * p * p, 0);
    barycentric[i] = 1 / slope;
  }
  return { points, weights, barycentric };
}

const rules: GaussRule[] = [];

/** The Gauss–Legendre rule of so many points on [0, 1]. */
export const gaussRule = (count: number): GaussRule => (rules[count] ??= computeRule(count));

type LobattoRule = Omit<GaussRule, "barycentric">;

/** The points are the zeros of x·Pₙ − Pₙ₋₁. */
function computeLobatto(count: number): LobattoRule {
  const [n, points, weights] = [count - 1, new Float64Array(count), new Float64Array(count)];
  for (let i = 0; i < count; i++) {
    let x = -Math.cos((Math.PI * i) / n);
    for (let step = 0; step < 8; step++) {
      const p = legendre(x, n);
      x -= (x * p[n] - p[n - 1]) / (count * p[n]);
    }
    points[i] = (x + 1) / 2;
    weights[i] = 1 / (n * count * legendre(x, n)[n] ** 2);
  }
  return { points, weights };
}

const lobattoRules: LobattoRule[] = [];

/** The Gauss–Lobatto rule of so many points on [0, 1], which include its ends. */
export const lobattoRule = (count: number): LobattoRule => (lobattoRules[count] ??= computeLobatto(count));

/** The value at a position of the polynomial through values at the rule's points. */
export function interpolate(
  { points, barycentric }: Omit<GaussRule, "weights">,
  values: Float64Array,
  at: number,
): number {
  let top = 0;
  let bottom = 0;
  for (let i = 0; i < points.length; i++) {
    if (at === points[i]) return values[i];
    const weight = barycentric[i] / (at - points[i]);
    top += weight * values[i];
    bottom += weight;
  }
  return top / bottom;
}

/** That polynomial's derivative, at the same points. */
export function differentiate({ points, barycentric }: GaussRule, values: Float64Array): Float64Array {
  return values.map((value, i) => {
    let sum = 0;
    for (let j = 0; j < points.length; j++) {
      if (j !== i) sum += (barycentric[j] * (values[j] - value)) / (points[i] - points[j]);
    }
    return sum / barycentric[i];
  });
}
