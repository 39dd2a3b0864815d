import type { Monomials } from '../../trusted/arithmetic/monomials.js';
import type { CoverNode } from '../../trusted/certificate/types.js';
import { roundTo } from '../approx/digits.js';
import type { CellStack, Model } from './cell-stack.js';
import { type Columns, combinationOf } from './columns.js';
import { Fit } from './fit.js';

/** Each inequality holds with this much to spare, so that it also holds in the other arithmetics. */
const SLACK = 0.97;
/** A fit whose residual is below these is improved once, and once more. */
const REFIT_BELOW = [1.5, 1.2];
/** The weight of linear terms when a narrowing is fitted: they cost no volume, but make the cell reach outside. */
const TILT_WEIGHT = 0.015;
const MAX_TILT = 2;
/**
 * A tilt that makes a short axis so many times longer leaves two axes almost parallel, and all later cells are slivers.
 * It is left out, and the cell must still shrink to this part.
 */
const [MAX_SKEW, UPRIGHT_BELOW] = [64, 0.5];
const THINNEST = 2 ** -10;
/** An axis that is thinner than this is determined, though narrowing it may gain nothing. */
const THICKEST = 3;

export interface Narrowing {
  readonly axis: number;
  /** The factor by which the cell shrinks. */
  readonly thickness: number;
}

/** What one set of columns can prove about a cell. Only the newest BestCombination may be used. */
export class BestCombination {
  private readonly fit: Fit;
  private readonly monomials: Monomials;
  /** How far the best combination varies about its constant term 1; below 1 it proves that there is no zero. */
  readonly residual: number;
  /** That combination. */
  readonly flattest: Model;
  /** The leaf that says so. */
  readonly exclusion: CoverNode | undefined;

  constructor(
    stack: CellStack,
    private readonly columns: Columns,
  ) {
    this.monomials = stack.monomials;
    const fit = (this.fit = new Fit(stack, columns.list));
    let residual = this.residualWith(fit.solve(0, 1));
    for (let k = 0; k < REFIT_BELOW.length && fit.count > 1; k++)
      if (residual >= SLACK && residual < REFIT_BELOW[k]) residual = this.residualWith(fit.refit());
    this.residual = residual;
    this.flattest = stack.kernel.routines.scaled(fit.combination, 1);
    this.exclusion =
      residual < SLACK ? ['nonzero', combinationOf(columns, this.shortened(SLACK - residual))] : undefined;
  }

  private residualWith(higherTerms: number): number {
    return higherTerms + this.fit.slope() + Math.abs(this.fit.coefficient(0)) - 1;
  }

  /** The weights of the fit as short decimals, which change the combination by at most `allowance`. */
  private shortened(allowance: number): number[] {
    const { fit } = this;
    const weights: number[] = [];
    for (let j = 0; j < fit.count; j++)
      weights.push(roundTo(fit.weight(j), allowance / (fit.count * fit.norm(j))));
    return weights;
  }

  /** For each axis that some combination determines, how well. The best comes first. */
  narrowings(): Narrowing[] {
    const found: Narrowing[] = [];
    for (let axis = 0; axis < this.monomials.n; axis++) {
      const thickness = this.fit.solve(1 + axis, TILT_WEIGHT);
      if (!(thickness < THICKEST && this.fit.slope() - 1 <= MAX_TILT)) continue;
      // By insertion, which is much faster than `sort` on so few.
      let at = found.length;
      for (; at > 0 && found[at - 1].thickness > thickness; at--) found[at] = found[at - 1];
      found[at] = { axis, thickness };
    }
    return found;
  }

  independence(): number {
    return this.fit.independence();
  }

  /** `radii` are those of the cell's axes in space. */
  narrow({ axis, thickness }: Narrowing, radii: readonly number[]): CoverNode | undefined {
    const { fit, monomials } = this;
    const target = Math.max(thickness, THINNEST);
    fit.solve(1 + axis, TILT_WEIGHT);
    const weights = this.shortened(0.1 * target);
    let misfit = fit.take(weights);
    const bits = Math.ceil(Math.log2((4 * (monomials.n + 1)) / target));
    const scale = 2 ** bits;
    const numerators: number[] = [];
    for (let i = 0; i <= monomials.n; i++) {
      const x = fit.coefficient(i);
      numerators.push(i === 1 + axis ? 0 : Math.round(-x * scale) + 0);
      misfit += Math.abs(i === 1 + axis ? x - 1 : x + numerators[i] / scale);
    }
    for (let other = 0; other < radii.length; other++) {
      const tilt = Math.abs(numerators[1 + other]) / scale;
      if (tilt * radii[axis] <= MAX_SKEW * radii[other]) continue;
      numerators[1 + other] = 0;
      if ((misfit += tilt) > UPRIGHT_BELOW) return undefined;
    }
    numerators[1 + axis] = Math.ceil((misfit / SLACK) * scale);
    return ['narrow', axis, bits, numerators, combinationOf(this.columns, weights)];
  }
}
