// Least squares for multipliers. ml-matrix would allocate more than it computes at this size and rate.
import type { NativeModel } from '../../trusted/arithmetic/native-model.js';
import type { Monomials } from '../../trusted/arithmetic/monomials.js';
import type { Model } from '../../trusted/arithmetic/arithmetic.js';
import { triangleKernel } from './triangle.js';

class Buffer {
  private data = new Float64Array(0);

  /** At least `length` numbers, of which the first `length` are 0. */
  cleared(length: number): Float64Array {
    if (this.data.length < length) this.data = new Float64Array(2 * length);
    return this.data.fill(0, 0, length);
  }
}

const [COLUMNS, SUMS, HIGH, FULL] = [new Buffer(), new Buffer(), new Buffer(), new Buffer()];
/** Relative rounding error of forming a combination, with room to spare. */
const COMBINING_ERROR = 1e-13;

/** The rows of `count` columns with so many dense rows and a triangle below. The kernel takes them in pairs. */
const heightOf = (dense: number, count: number): number => dense + count + ((dense + count) % 2);

/** Zeros for the columns, and room for R after them. */
const newColumns = (rows: number, count: number): Float64Array =>
  triangleKernel()
    .reserve((rows + count) * count)
    .fill(0, 0, rows * count);

/** R of those columns, row by row. */
function triangleOf(work: Float64Array, dense: number, count: number, into: Buffer): Float64Array {
  const rows = heightOf(dense, count);
  triangleKernel().triangularize(rows, count, dense + 1);
  const r = into.cleared(count * count);
  for (let i = 0; i < count; i++)
    for (let at = i * count + i; at < (i + 1) * count; at++) r[at] = work[rows * count + at];
  return r;
}

/** Σ weightsⱼ · columnⱼ: its constant and linear coefficients, and a bound on all the rest. */
export interface Outcome {
  readonly low: number[];
  readonly rest: number;
}

/** Fits combinations of some Taylor models. Only the newest Fit may be used, since they share their buffers. */
export class Fit {
  readonly count: number;
  /** The sum of |coefficients| and the error of each column. */
  readonly norms: number[] = [];
  private readonly errors: number[] = [];
  private readonly columns: Float64Array;
  private readonly high: Float64Array;
  private full = FULL.cleared(0);
  private lowWeight = NaN;
  private readonly size: number;
  /** The number of constant and linear coefficients. */
  private readonly low: number;

  constructor(models: readonly Model[], monomials: Monomials) {
    const { order } = models[0];
    const size = (this.size = monomials.size(order));
    const low = (this.low = monomials.n + 1);
    const count = (this.count = models.length);
    const columns = (this.columns = COLUMNS.cleared(size * count));
    const rows = heightOf(size - low, count);
    const work = newColumns(rows, count);
    for (let j = 0; j < count; j++) {
      const error = (models[j] as NativeModel).approxCoefficients(columns, j * size);
      // u² is ½ + ½·(2u² − 1), and the second part lies in [−1, 1] like any other monomial.
      for (let axis = 0; axis < monomials.n && order > 1; axis++) {
        columns[j * size] += columns[j * size + monomials.square(axis)] /= 2;
      }
      let norm = error;
      for (let i = 0; i < size; i++) norm += Math.abs(columns[j * size + i]);
      this.norms.push(norm);
      this.errors.push(error + COMBINING_ERROR * norm);
      for (let i = low; i < size; i++) work[j * rows + i - low] = columns[j * size + i] / norm;
      // Errors are independent: without this row the fit would cancel noise against noise.
      work[j * rows + size - low + j] = this.errors[j] / norm;
    }
    this.high = triangleOf(work, size - low, count, HIGH);
  }

  coefficient(column: number, index: number): number {
    return this.columns[column * this.size + index];
  }

  private factor(lowWeight: number): void {
    const { count, low, high } = this;
    const rows = heightOf(low, count);
    const work = newColumns(rows, count);
    for (let j = 0; j < count; j++) {
      for (let i = 0; i <= j; i++) work[j * rows + low + i] = high[i * count + j];
      for (let i = 0; i < low; i++) work[j * rows + i] = (lowWeight * this.coefficient(j, i)) / this.norms[j];
    }
    this.full = triangleOf(work, low, count, FULL);
    this.lowWeight = lowWeight;
  }

  /** Weights that make coefficient `target` 1 and all else small; constant and linear ones count `lowWeight` times. */
  solve(target: number, lowWeight: number): number[] {
    if (lowWeight !== this.lowWeight) this.factor(lowWeight);
    const { count, full: r, norms } = this;
    const x: number[] = [];
    let reached = 0;
    for (let j = 0; j < count; j++) {
      let value = this.coefficient(j, target) / norms[j];
      for (let i = 0; i < j; i++) value -= r[i * count + j] * x[i];
      x.push(value / r[j * count + j]);
    }
    for (let j = count - 1; j >= 0; j--) {
      for (let k = j + 1; k < count; k++) x[j] -= r[j * count + k] * x[k];
      x[j] /= r[j * count + j];
      reached += (x[j] * this.coefficient(j, target)) / norms[j];
    }
    for (let j = 0; j < count; j++) x[j] /= reached * norms[j];
    return x;
  }

  /** The least diagonal entry of R in the last solve. */
  independence(): number {
    let least = 1;
    for (let j = 0; j < this.count; j++) least = Math.min(least, this.full[j * this.count + j]);
    return least;
  }

  outcome(weights: readonly number[]): Outcome {
    const { count, size, columns } = this;
    const low: number[] = [];
    let rest = 0;
    for (let j = 0; j < count; j++) rest += Math.abs(weights[j]) * this.errors[j];
    const sums = SUMS.cleared(size);
    for (let j = 0; j < count; j++) {
      const weight = weights[j];
      for (let i = 0, at = j * size; i < size; i++) sums[i] += weight * columns[at + i];
    }
    for (let i = 0; i < this.low; i++) low.push(sums[i]);
    for (let i = this.low; i < size; i++) rest += Math.abs(sums[i]);
    return { low, rest };
  }
}
