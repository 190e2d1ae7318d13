/** The Fourier series of period 2T (odd multiples of θ/2) and of period T (even ones). */
export const FAMILIES = ["2T-sin", "2T-cos", "T-sin", "T-cos"] as const;
export type Family = (typeof FAMILIES)[number];

/** The system Σⱼ [δᵢⱼ·(K − (orderᵢ·θ/2)²·M) + linkᵢⱼ·(amplitude/2)·G]·xⱼ = 0 of one family. */
export interface Harmonics {
  readonly orders: readonly number[];
  readonly link: (i: number, j: number) => number;
}

/** Leung (1989), Eqs. 3 to 6. The constant term's row is scaled by √2 to keep the system symmetric. */
export function harmonicsOf(family: Family, count: number): Harmonics {
  const first = { "2T-sin": 1, "2T-cos": 1, "T-sin": 2, "T-cos": 0 }[family];
  const corner = { "2T-sin": -1, "2T-cos": 1, "T-sin": 0, "T-cos": 0 }[family];
  return {
    orders: Array.from({ length: first === 0 ? count + 1 : count }, (_, i) => first + 2 * i),
    link: (i, j) =>
      i + j === 0 ? corner : Math.abs(i - j) !== 1 ? 0 : first === 0 && i + j === 1 ? Math.SQRT2 : 1,
  };
}

/** The load is steady·(the steady case) + amplitude·cos θt·(the pulsating case). */
export interface Load {
  readonly steady: number;
  readonly amplitude: number;
}
