// The critical points on X of Σ wᵢ·log fᵢ + w·log Q, as the weights and the quadric Q move along an arc.
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { Jets } from './jets.js';
import { addProduct, dividedBy, largestEntry } from './linear.js';
import { type Homotopy, Tracker } from './track.js';

/** The weight of each factor, that of Q, the symmetric matrix of Q row by row, and τ. Real and imaginary parts alternate. */
export type Parameters = Float64Array;

/** (1 − t)·from + t·to + t·(1 − t)·((1 − t)·leave + t·arrive). */
export interface Arc {
  readonly from: Parameters;
  readonly to: Parameters;
  readonly leave: Parameters;
  readonly arrive: Parameters;
}

function standingAt(at: Parameters): Arc {
  const zero = at.map(() => 0);
  return { from: at, to: at, leave: zero, arrive: zero };
}

/** Another coordinate is fixed once it is so large. */
const CHART_RADIUS = 4;

/**
 * The unknowns are y, the multipliers λ and, if the polynomials have it as a last variable, τ between them. The row of
 * one coordinate of y fixes it at 1, and the row of τ makes it follow its parameter.
 */
export class CriticalPoints implements Homotopy {
  readonly size: number;
  readonly measured: number;
  readonly jets: Jets;
  private readonly tracker: Tracker;
  private readonly parameters: Parameters;
  private readonly rates: Parameters;
  /** Q·y and Q′·y, then room for one gradient. */
  private readonly images: Float64Array;
  private arc!: Arc;
  private fixed = 0;

  /** There are as many equations as the codimension. */
  constructor(
    arity: number,
    private readonly equations: readonly Polynomial[],
    private readonly factors: readonly Polynomial[],
  ) {
    [this.size, this.measured] = [
      (factors[0]?.arity ?? equations[0]?.arity ?? arity) + equations.length,
      arity,
    ];
    this.jets = new Jets([...equations, ...factors]);
    this.tracker = new Tracker(this);
    [this.parameters, this.rates] = [0, 1].map(
      () => new Float64Array(2 * (factors.length + 2 + arity * arity)),
    );
    this.images = new Float64Array(4 * arity + 4);
  }

  private get isPerturbed(): boolean {
    return this.size > this.measured + this.equations.length;
  }

  private setTime(t: number): void {
    const { parameters, rates } = this;
    const { from, to, leave, arrive } = this.arc;
    for (let i = 0; i < parameters.length; i++) {
      const twist = arrive[i] - leave[i];
      const bend = leave[i] + t * twist;
      parameters[i] = (1 - t) * from[i] + t * (to[i] + (1 - t) * bend);
      rates[i] = to[i] - from[i] + (1 - 2 * t) * bend + t * (1 - t) * twist;
    }
  }

  /** Adds the equations, the factors and their lower triangle of the Jacobian. */
  private addPolynomials(
    z: Float64Array,
    jacobian: Float64Array,
    value: Float64Array,
    rate: Float64Array,
  ): void {
    const { size, parameters, rates, equations } = this;
    const { layouts, values } = this.jets;
    for (let k = 0; k < layouts.length; k++) {
      const { value: at, slopes, seconds } = layouts[k];
      const row = 2 * (size - equations.length + k);
      let re = 0;
      let im = 0;
      if (k < equations.length) {
        re = z[row];
        im = z[row + 1];
        addProduct(value, row, 1, 0, values[at], values[at + 1]);
        for (let s = 0; s < slopes.length; s += 2)
          addProduct(
            jacobian,
            row * size + 2 * slopes[s],
            1,
            0,
            values[slopes[s + 1]],
            values[slopes[s + 1] + 1],
          );
      } else {
        const weight = 2 * (k - equations.length);
        const norm = values[at] ** 2 + values[at + 1] ** 2;
        const a = values[at] / norm;
        const b = -values[at + 1] / norm;
        re = parameters[weight] * a - parameters[weight + 1] * b;
        im = parameters[weight] * b + parameters[weight + 1] * a;
        for (let s = 0; s < slopes.length; s += 2) {
          const x = a * values[slopes[s + 1]] - b * values[slopes[s + 1] + 1];
          const y = a * values[slopes[s + 1] + 1] + b * values[slopes[s + 1]];
          addProduct(rate, 2 * slopes[s], rates[weight], rates[weight + 1], x, y);
          const u = im * y - re * x;
          const v = -re * y - im * x;
          for (let r = 0; r <= s; r += 2)
            addProduct(
              jacobian,
              2 * (slopes[s] * size + slopes[r]),
              u,
              v,
              values[slopes[r + 1]],
              values[slopes[r + 1] + 1],
            );
        }
      }
      for (let s = 0; s < slopes.length; s += 2)
        addProduct(value, 2 * slopes[s], re, im, values[slopes[s + 1]], values[slopes[s + 1] + 1]);
      for (let s = 0; s < seconds.length; s += 3)
        addProduct(
          jacobian,
          2 * (seconds[s] * size + seconds[s + 1]),
          re,
          im,
          values[seconds[s + 2]],
          values[seconds[s + 2] + 1],
        );
    }
  }

  /** Writes Q·y, Q′·y, yᵀQy and yᵀQ′y to `images`. */
  private applyQuadric(z: Float64Array): void {
    const { measured, parameters, rates, images } = this;
    const width = 2 * measured;
    images.fill(0);
    for (let i = 0, at = 2 * this.factors.length + 2; i < width; i += 2) {
      for (let j = 0; j < width; j += 2, at += 2) {
        addProduct(images, i, parameters[at], parameters[at + 1], z[j], z[j + 1]);
        addProduct(images, width + i, rates[at], rates[at + 1], z[j], z[j + 1]);
      }
      addProduct(images, 2 * width, images[i], images[i + 1], z[i], z[i + 1]);
      addProduct(images, 2 * width + 2, images[width + i], images[width + i + 1], z[i], z[i + 1]);
    }
  }

  /** The same as `addPolynomials` for Q. With u = Q·y/q and m = 2w/q, its gradient is 2w·u and its Hessian m·Q − 4w·u·uᵀ. */
  private addQuadric(z: Float64Array, jacobian: Float64Array, value: Float64Array, rate: Float64Array): void {
    const { size, measured, parameters, rates, images } = this;
    const width = 2 * measured;
    const weight = 2 * this.factors.length;
    this.applyQuadric(z);
    const norm = images[2 * width] ** 2 + images[2 * width + 1] ** 2;
    const a = images[2 * width] / norm;
    const b = -images[2 * width + 1] / norm;
    const re = 2 * (parameters[weight] * a - parameters[weight + 1] * b);
    const im = 2 * (parameters[weight] * b + parameters[weight + 1] * a);
    const rateRe = 2 * rates[weight] - re * images[2 * width + 2] + im * images[2 * width + 3];
    const rateIm = 2 * rates[weight + 1] - re * images[2 * width + 3] - im * images[2 * width + 2];
    for (let i = 0; i < width; i += 2) {
      const x = a * images[i] - b * images[i + 1];
      const y = a * images[i + 1] + b * images[i];
      addProduct(value, i, re, im, images[i], images[i + 1]);
      addProduct(rate, i, re, im, images[width + i], images[width + i + 1]);
      addProduct(rate, i, rateRe, rateIm, x, y);
      const u = 2 * (im * y - re * x);
      const v = -2 * (re * y + im * x);
      for (let j = 0, at = weight + 2 + i * measured; j <= i; j += 2, at += 2) {
        addProduct(jacobian, i * size + j, re, im, parameters[at], parameters[at + 1]);
        addProduct(jacobian, i * size + j, u, v, images[j], images[j + 1]);
      }
    }
  }

  evaluate(
    z: Float64Array,
    t: number,
    jacobian: Float64Array,
    value: Float64Array,
    rate: Float64Array,
  ): void {
    const { size, fixed } = this;
    this.setTime(t);
    this.jets.evaluate(z);
    jacobian.fill(0);
    value.fill(0);
    rate.fill(0);
    this.addPolynomials(z, jacobian, value, rate);
    this.addQuadric(z, jacobian, value, rate);
    for (let i = 0; i < size; i++)
      for (let j = 0; j <= i; j++) {
        const below = 2 * (i * size + j);
        const above = 2 * (j * size + i);
        const isFixed = i === fixed || j === fixed;
        jacobian[above] = jacobian[below] = isFixed ? +(i === j) : jacobian[below];
        jacobian[above + 1] = jacobian[below + 1] = isFixed ? 0 : jacobian[below + 1];
      }
    value[2 * fixed] = value[2 * fixed + 1] = rate[2 * fixed] = rate[2 * fixed + 1] = 0;
    if (!this.isPerturbed) return;
    const [row, tau] = [2 * this.measured, this.parameters.length - 2];
    jacobian.fill(0, row * size, (row + 2) * size)[row * size + row] = 1;
    for (let part = 0; part < 2; part++) {
      value[row + part] = z[row + part] - this.parameters[tau + part];
      rate[row + part] = -this.rates[tau + part];
    }
  }

  /** (y, τ, λ), scaled so that one coordinate is 1. The first Newton step finds λ from any generic start. */
  private inChart(y: ArrayLike<number>, fixed: number, parameters = this.arc.from): Float64Array {
    const z = new Float64Array(2 * this.size).map((_, i) => 1 / (1 + (i % 7)));
    z.set(dividedBy(y, (this.fixed = fixed)).subarray(0, 2 * this.measured));
    if (this.isPerturbed) z.set(parameters.subarray(-2), 2 * this.measured);
    return z;
  }

  rechart(z: Float64Array): boolean {
    const largest = largestEntry(z, this.measured);
    if (z[2 * largest] ** 2 + z[2 * largest + 1] ** 2 < CHART_RADIUS ** 2) return false;
    z.set(this.inChart(z, largest, this.parameters));
    return true;
  }

  /** Where the critical point y gets to, unless its path fails. */
  follow(y: ArrayLike<number>, arc: Arc): number[] | undefined {
    this.arc = arc;
    const z = this.inChart(y, largestEntry(y));
    return this.tracker.follow(z)
      ? [...dividedBy(z, largestEntry(z, this.measured)).subarray(0, y.length)]
      : undefined;
  }

  /** (y, λ) with the given coordinate at 1, as precisely as doubles allow. */
  refine(y: ArrayLike<number>, at: Parameters, fixed: number): Float64Array {
    this.arc = standingAt(at);
    const z = this.inChart(y, fixed);
    this.tracker.polish(z, 0);
    return z;
  }

  /** Changes Q so that a point of X is critical with the given λ, by a term that vanishes at the point. */
  makingCritical(y: ArrayLike<number>, lambda: readonly number[], near: Parameters): Parameters {
    const { size, measured, images } = this;
    this.arc = standingAt(near);
    const z = this.inChart(y, largestEntry(y));
    z.set(lambda, z.length - lambda.length);
    const value = new Float64Array(2 * size);
    this.evaluate(z, 0, new Float64Array(2 * size * size), value, new Float64Array(2 * size));
    // Q + y_fixed·(δ·y) has the gradient ∇Q + δ if δ·y = 0, so δ = −value·q/w.
    const weight = 2 * this.factors.length;
    const ratio = dividedBy(
      [...images.subarray(4 * measured, 4 * measured + 2), near[weight], near[weight + 1]],
      1,
    );
    const result = near.slice();
    const add = (i: number, j: number, re: number, im: number): void => {
      for (const at of [i * measured + j, j * measured + i])
        addProduct(result, weight + 2 + 2 * at, -ratio[0] / 2, -ratio[1] / 2, re, im);
    };
    for (let i = 0; i < measured; i++) {
      const [re, im] = [value[2 * i], value[2 * i + 1]];
      add(i, this.fixed, re, im);
      add(this.fixed, this.fixed, im * z[2 * i + 1] - re * z[2 * i], -re * z[2 * i + 1] - im * z[2 * i]);
    }
    return result;
  }
}
