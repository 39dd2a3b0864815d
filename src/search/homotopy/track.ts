// Path tracking in doubles: cubic extrapolation, and two Newton steps whose ratio sets the next length.
import { solveTwo } from './elimination.js';

/** H(z, t) = 0 for t from 0 to 1. Real and imaginary parts alternate. */
export interface Homotopy {
  /** The number of complex unknowns and of equations. */
  readonly size: number;
  /** So many of the first unknowns decide whether a step is short. The others occur linearly. */
  readonly measured: number;
  /** Writes ∂H/∂z, H and ∂H/∂t. */
  evaluate(z: Float64Array, t: number, jacobian: Float64Array, value: Float64Array, rate: Float64Array): void;
  /** Moves z to better coordinates if it needs them, and says whether it did. */
  rechart?(z: Float64Array): boolean;
}

/** The ratio of the second Newton step to the first that is aimed at, and the most that is accepted. */
const [AIMED_RATIO, WORST_RATIO] = [0.02, 0.15];
/** No first Newton step may be longer, relative to coordinates of size 1. */
const LONGEST_CORRECTION = 0.05;
const [FIRST_STEP, LEAST_STEP, MOST_STEPS] = [0.002, 1e-10, 1500];
/** Steps this short are rounding noise. */
const NOISE = 1e-10;
/** A point is a simple solution if Newton's steps fall below this, and quickly. */
const CONVERGED = 1e-8;

export class Tracker {
  private readonly jacobian: Float64Array;
  private readonly step: Float64Array;
  /** −dz/dt where the last Newton step began. */
  private readonly rate: Float64Array;

  constructor(private readonly homotopy: Homotopy) {
    const { size } = homotopy;
    this.jacobian = new Float64Array(2 * size * size);
    [this.step, this.rate] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  }

  /** One Newton step, and its length. */
  private correct(z: Float64Array, t: number): number {
    const { homotopy, jacobian, step, rate } = this;
    homotopy.evaluate(z, t, jacobian, step, rate);
    solveTwo(homotopy.size, jacobian, step, rate);
    let squares = 0;
    for (let i = 0; i < z.length; i++) z[i] -= step[i];
    for (let i = 0; i < 2 * homotopy.measured; i++) squares += step[i] * step[i];
    return Math.sqrt(squares);
  }

  /** Newton's method until its steps stop shrinking. Says whether it reached a simple solution. */
  polish(z: Float64Array, t: number, converged = CONVERGED): boolean {
    this.correct(z, t);
    let last = this.correct(z, t);
    for (let count = 0; count < 5 && last > NOISE / 1000; count++) {
      const length = this.correct(z, t);
      if (!(length < last / 8)) return length < converged;
      last = length;
    }
    return last < converged;
  }

  /** Moves z from a solution at t = 0 to one at t = 1, and says whether it arrived. */
  follow(z: Float64Array): boolean {
    const [earlier, earlierRate, rate, trial] = [0, 1, 2, 3].map(() => new Float64Array(z.length));
    if (!this.polish(z, 0, LONGEST_CORRECTION)) return false;
    rate.set(this.rate);
    for (let t = 0, h = FIRST_STEP, last = 0, steps = 0; t < 1; steps++) {
      if (steps > MOST_STEPS || h < LEAST_STEP) return false;
      h = Math.min(h, 1 - t);
      // Hermite's cubic through the last two points, or the tangent.
      const s = last > 0 ? h / last : 0;
      const [back, slope, earlierSlope] = [s * s * (3 + 2 * s), h * (1 + s) * (1 + s), h * s * (1 + s)];
      for (let i = 0; i < z.length; i++)
        trial[i] = z[i] + back * (earlier[i] - z[i]) - slope * rate[i] - earlierSlope * earlierRate[i];
      const next = h === 1 - t ? 1 : t + h;
      const first = this.correct(trial, next);
      const second = first < LONGEST_CORRECTION ? this.correct(trial, next) : Infinity;
      const ratio = Math.max(second < NOISE ? 0 : second / first, (first * WORST_RATIO) / LONGEST_CORRECTION);
      if (!(ratio <= WORST_RATIO)) {
        h /= 2;
        continue;
      }
      earlier.set(z);
      earlierRate.set(rate);
      z.set(trial);
      [t, last] = [next, h];
      h *= Math.min(2, (AIMED_RATIO / ratio) ** 0.25);
      if (this.homotopy.rechart?.(z)) {
        if (!this.polish(z, t, LONGEST_CORRECTION)) return false;
        [last, h] = [0, h / 8];
      }
      rate.set(this.rate);
    }
    return this.polish(z, 1);
  }
}
