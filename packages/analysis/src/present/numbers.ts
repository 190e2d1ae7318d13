/** So many significant digits, trailing zeros kept. */
export const digits = (value: number, count = 10): string => (value === 0 ? "0" : value.toPrecision(count));

/** At most so many significant digits. */
export const brief = (value: number, count = 6): string => String(Number(value.toPrecision(count)));

export const axesOf = (dimensions: number) => (["x", "y", "z"] as const).slice(0, dimensions);
