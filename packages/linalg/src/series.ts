import { Algebra } from "./algebra.js";

/**
 * A function's Taylor series about a point, as a number to calculate with: whatever is computed from
 * `Series.variable(x, order)` carries its own exact derivatives. Its coefficients are `values`·e^logScale.
 */
export class Series {
  constructor(
    readonly algebra: Algebra,
    readonly values: Float64Array,
    readonly logScale = 0,
  ) {}

  /** x + t; complex if an imaginary part is given. */
  static variable(x: number, order: number, imaginary?: number): Series {
    const algebra = new Algebra(order, imaginary !== undefined);
    const start = imaginary === undefined ? [x, 1] : [x, imaginary, 1];
    return new Series(
      algebra,
      Float64Array.from({ length: algebra.width }, (_, k) => start[k] ?? 0),
    );
  }

  /** A real constant that can be combined with this series. */
  constant(value: number): Series {
    return new Series(
      this.algebra,
      this.values.map((_, k) => (k === 0 ? value : 0)),
    );
  }

  /** The kth derivative of a real series. It may overflow where `signedLog` does not. */
  derivative(k: number): number {
    return this.values[k] * Math.exp(this.logScale) * factorial(k);
  }

  /** sgn f·log₁₀(1 + |f|) of the kth derivative f of a real series. */
  signedLog(k: number): number {
    return signedLog(
      Math.sign(this.values[k]),
      Math.log(Math.abs(this.values[k]) * factorial(k)) + this.logScale,
    );
  }

  plus(other: Series | number): Series {
    const that = this.lift(other);
    const logScale = Math.max(this.logScale, that.logScale);
    const [a, b] = [Math.exp(this.logScale - logScale), Math.exp(that.logScale - logScale)];
    return new Series(
      this.algebra,
      this.values.map((value, k) => a * value + b * that.values[k]),
      logScale,
    );
  }

  minus(other: Series | number): Series {
    return this.plus(this.lift(other).times(-1));
  }

  times(other: Series | number): Series {
    const that = this.lift(other);
    const product = new Float64Array(this.values.length);
    this.algebra.multiplyAdd(product, 0, 1, that.values, 0, this.values, 0);
    return new Series(this.algebra, product, this.logScale + that.logScale);
  }

  over(other: Series | number): Series {
    const that = this.lift(other);
    const inverse = new Float64Array(this.values.length);
    this.algebra.invert(inverse, 0, that.values, 0);
    return this.times(new Series(this.algebra, inverse, -that.logScale));
  }

  exp(): Series {
    return this.compose((re, im) => [Math.exp(re) * Math.cos(im), Math.exp(re) * Math.sin(im)]);
  }

  sin(): Series {
    return this.wave(0);
  }

  cos(): Series {
    return this.wave(1);
  }

  sinh(): Series {
    return this.hyperbola(0);
  }

  cosh(): Series {
    return this.hyperbola(1);
  }

  sqrt(): Series {
    return this.compose((re, im, k) => {
      let factor = Math.hypot(re, im) ** (0.5 - k);
      for (let j = 0; j < k; j++) factor *= 0.5 - j;
      const angle = (0.5 - k) * Math.atan2(im, re);
      return [factor * Math.cos(angle), factor * Math.sin(angle)];
    });
  }

  /** The `start`th derivative of sin. */
  private wave(start: number): Series {
    return this.compose((re, im, k) => {
      const cycle = [Math.sin(re), Math.cos(re), -Math.sin(re), -Math.cos(re)];
      return [cycle[(start + k) % 4] * Math.cosh(im), cycle[(start + k + 1) % 4] * Math.sinh(im)];
    });
  }

  /** The `start`th derivative of sinh. */
  private hyperbola(start: number): Series {
    return this.compose((re, im, k) => {
      const cycle = [Math.sinh(re), Math.cosh(re)];
      return [cycle[(start + k) % 2] * Math.cos(im), cycle[(start + k + 1) % 2] * Math.sin(im)];
    });
  }

  /** g of this series, given the kth derivative of g at a complex point. */
  private compose(derivative: (re: number, im: number, k: number) => [number, number]): Series {
    const { algebra } = this;
    const lead = algebra.complex ? 2 : 1;
    const values = this.values.map((value) => value * Math.exp(this.logScale));
    const [re, im] = [values[0], algebra.complex ? values[1] : 0];
    const change = new Series(algebra, values.fill(0, 0, lead));
    let sum = this.constant(0);
    for (let k = algebra.order; k >= 0; k--) {
      sum = sum.times(change).times(1 / (k + 1));
      sum.values.set(derivative(re, im, k).slice(0, lead));
    }
    return sum;
  }

  private lift(other: Series | number): Series {
    return typeof other === "number" ? this.constant(other) : other;
  }
}

const factorial = (k: number): number => (k < 2 ? 1 : k * factorial(k - 1));

/** sgn f·log₁₀(1 + |f|), from the sign of f and the natural logarithm of |f|. */
export const signedLog = (sign: number, log: number): number =>
  (sign * (log > 40 ? log : Math.log1p(Math.exp(log)))) / Math.LN10;
