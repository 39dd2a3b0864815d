// Least squares for multipliers. ml-matrix would allocate more than it computes at this size and rate.
import type { CellStack, Model } from './cell-stack.js';
import type { Column } from './columns.js';

/** Fits combinations of some Taylor models, and holds one at a time. Only the newest Fit may be used. */
export class Fit {
  readonly count: number;
  private readonly kernel: CellStack['kernel'];
  private readonly n: number;
  /** The address of the weights. */
  private readonly at: number;

  constructor({ kernel, monomials }: CellStack, columns: readonly Pick<Column, 'model' | 'monomial'>[]) {
    this.kernel = kernel;
    this.n = monomials.n;
    this.count = columns.length;
    this.at = kernel.routines.layOut(this.count);
    for (let j = 0; j < this.count; j++) kernel.routines.setColumn(j, columns[j].model, columns[j].monomial);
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

  /** After `solve(0, 1)`, moves towards the least sum of sizes. Returns the same bound. */
  refit(): number {
    this.kernel.routines.refit();
    return this.kernel.routines.combine();
  }

  /** Takes these weights instead, and returns that bound. */
  take(weights: readonly number[]): number {
    for (let j = 0; j < this.count; j++) this.kernel.doubles[this.at + j] = weights[j];
    return this.kernel.routines.combine();
  }

  weight(column: number): number {
    return this.kernel.doubles[this.at + column];
  }

  /** The sum of |coefficients| and the error of a column. */
  norm(column: number): number {
    return this.kernel.doubles[this.at + this.count + column];
  }

  get combination(): Model {
    return this.at + 2 * this.count;
  }

  /** Of the combination. */
  coefficient(index: number): number {
    return this.kernel.doubles[this.combination + index];
  }

  /** Σ |linear coefficient| of the combination. */
  slope(): number {
    return this.kernel.routines.sumOfSizes(1, this.n + 1);
  }

  /** The smallest part of a column that the earlier ones do not explain. Noise above it spoils the fit. */
  independence(): number {
    return this.kernel.routines.independence();
  }
}
