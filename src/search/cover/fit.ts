// Least squares for multipliers. ml-matrix would allocate more than it computes at this size and rate.
import type { Monomials } from '../../trusted/arithmetic/monomials.js';
import type { NativeModel } from '../../trusted/arithmetic/native-model.js';
import { lazyKernel } from '../../trusted/kernel/load.js';
import { BINARY } from './fit-binary.js';
import * as routines from './fit-kernel.js';

const fitKernel = lazyKernel(routines, BINARY);

/** Fits combinations of some Taylor models, and holds one at a time. Only the newest Fit may be used. */
export class Fit {
  readonly count: number;
  private readonly kernel = fitKernel();
  private readonly memory: Float64Array;

  constructor(
    columns: readonly { readonly model: NativeModel }[],
    private readonly monomials: Monomials,
  ) {
    const { kernel } = this;
    const count = (this.count = columns.length);
    const { length, size } = columns[0].model;
    this.memory = kernel.reserve(kernel.routines.layOut(count, length, monomials.n + 1));
    for (let j = 0; j < count; j++) this.memory.set(columns[j].model.view(), 2 * count + (j + 1) * size);
    kernel.routines.prepare();
  }

  /**
   * Takes the weights that make coefficient `target` 1 and all else small; constant and linear ones count `lowWeight`
   * times. Returns a bound on the higher terms.
   */
  solve(target: number, lowWeight: number): number {
    this.kernel.routines.solve(target, lowWeight);
    return this.kernel.routines.combine();
  }

  /** Takes these weights instead, and returns that bound. */
  take(weights: readonly number[]): number {
    for (let j = 0; j < this.count; j++) this.memory[j] = weights[j];
    return this.kernel.routines.combine();
  }

  weight(column: number): number {
    return this.memory[column];
  }

  /** The sum of |coefficients| and the error of a column. */
  norm(column: number): number {
    return this.memory[this.count + column];
  }

  /** Of the combination. */
  coefficient(index: number): number {
    return this.memory[2 * this.count + index];
  }

  /** Σ |linear coefficient| of the combination. */
  slope(): number {
    return this.kernel.routines.sumOfSizes(1, this.monomials.n + 1);
  }

  /** The smallest part of a column that the earlier ones do not explain. Noise above it spoils the fit. */
  independence(): number {
    return this.kernel.routines.independence();
  }
}
