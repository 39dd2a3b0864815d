// proofs/cover.md: Taylor models of functions that vanish at every target point of a cell.
import { type Model, approxMiddle } from '../arithmetic/arithmetic.js';
import { indices, minor } from '../arithmetic/ring.js';
import type { Combination, Multiple } from '../certificate/types.js';
import { Polynomial, type Term } from '../polynomial/polynomial.js';
import { type Calculus, eliminate, gradientOf, logGradient, logTerm, onFrame } from './calculus.js';
import { type Frame, normalized, remembered } from './frame.js';
import { type Target, type Witness, checkRows } from './lemmas.js';
import type { LogTerm, Quotients } from './log-gradient.js';
import { eigenvalueRange } from './matrix.js';
import { demand, entry } from '../rejection.js';
import type { Factor, Setting } from './setting.js';

const RULE = 'cover';

/** P(y; s, W) as Σ coefficient(y) · (s, W)^exponents. */
const byCovector = remembered((relation: Polynomial) => {
  const { arity, terms, denominator } = relation.normalized();
  const size = (arity - 1) / 2;
  const groups = new Map<string, Term[]>();
  for (const { coefficient, exponents } of terms) {
    const key = exponents.slice(size).join();
    groups.set(key, [...(groups.get(key) ?? []), { coefficient, exponents: exponents.slice(0, size) }]);
  }
  return [...groups].map(([key, group]) => ({
    exponents: key.split(',').map(Number),
    coefficient: Polynomial.fromTerms(size, group, denominator),
  }));
});

const homogeneousGradient = remembered((p: Polynomial) => normalized(p).gradient());

/** Subtracts constant multiples of a row from the others, so that they about vanish in its pivot column at the centre. */
export function reduceBy(
  row: readonly Model[],
  pivot: number,
  others: readonly (readonly Model[])[],
): Model[][] {
  const middle = (models: readonly Model[]): number =>
    approxMiddle(entry(models, pivot, RULE, 'pivot').coefficient(0));
  return others.map((other) => other.map((x, j) => x.addScaled(-middle(other) / middle(row), row[j])));
}

/** The witnesses on one cell, at one order, with the same factors cleared from all denominators. */
export class LocalWitnesses {
  private readonly calculus: Calculus<Model>;

  constructor(
    private readonly setting: Setting,
    private readonly cell: Frame,
    private readonly order: number,
    private readonly cleared: readonly number[],
  ) {
    this.calculus = onFrame(cell, order, RULE);
  }

  private model(p: Polynomial): Model {
    return this.cell.expand(p).model(this.order);
  }

  private logSum(
    factors: readonly number[],
    length: number,
    term: (f: Factor) => LogTerm<Model>,
  ): Quotients<Model> {
    const [divided, cleared] = [false, true].map((isCleared) =>
      factors.filter((i) => this.cleared.includes(i) === isCleared).map((i) => term(this.setting.factors[i])),
    );
    return logGradient(this.calculus, length, divided, cleared);
  }

  witness(witness: Witness): Model {
    if (witness instanceof Polynomial) return this.model(normalized(witness));
    if ('entries' in witness) {
      const ranges = witness.entries.map((row) => row.map((p) => this.model(p).range()));
      return this.calculus.constant(0).plus(eigenvalueRange(this.cell.arithmetic, ranges));
    }
    if ('rows' in witness) {
      const rows = witness.rows.map((row) => row.map((p) => this.model(p)));
      return minor(rows, indices(rows.length), this.calculus.constant(1));
    }
    const { denominator, numerators } = this.logSum(
      witness.others,
      this.setting.n + 1,
      ({ polynomial, weight }) => ({
        weight,
        value: this.model(normalized(polynomial)),
        gradient: homogeneousGradient(polynomial).map((p) => this.model(p)),
      }),
    );
    const covector = [denominator, ...numerators.map((x) => x.scale(-1))];
    const terms = byCovector(witness.polynomial).map(({ coefficient, exponents }) =>
      exponents
        .flatMap((e, j) => Array<Model>(e).fill(covector[j]))
        .reduce((a, b) => a.mul(b), this.model(coefficient)),
    );
    return terms.reduce((a, b) => a.add(b));
  }

  /** The gradient of an equation or, counting on, of a factor. */
  gradient(row: number): Model[] {
    const { equations, factors } = this.setting;
    const p = equations[row] ?? entry(factors, row - equations.length, RULE, 'factor').polynomial;
    return gradientOf(this.calculus, this.cell.expand(normalized(p)));
  }

  /**
   * The gradients of `rows` and ∇log ρ are dependent at a critical point. Eliminating all pivots but the last leaves
   * two rows of rank at most 1. The result has, for each other column, their minor with the last pivot column.
   */
  minors(rows: readonly number[], pivots: readonly number[]): readonly (Model | undefined)[] {
    const { setting, calculus } = this;
    demand(pivots.length === rows.length, RULE, 'expected one pivot for each row');
    demand(rows.length <= setting.n, RULE, `expected at most ${setting.n} rows`);
    const last = this.logSum(checkRows(setting, rows), setting.n, (factor) =>
      logTerm(calculus, factor),
    ).numerators;
    if (rows.length === 0) return last;
    // Constant row operations change no minor. Done first, they keep cancellation out of the truncated products.
    let matrix = rows.map((row) => this.gradient(row));
    pivots.slice(0, -1).forEach((pivot, i) => {
      matrix = [...matrix.slice(0, i + 1), ...reduceBy(matrix[i], pivot, matrix.slice(i + 1))];
    });
    const [upper, lower] = eliminate(calculus, [...matrix, last], pivots.slice(0, -1));
    const pivot = pivots[pivots.length - 1];
    const corner = entry(upper, pivot, RULE, 'pivot')!;
    return upper.map((x, j) =>
      j === pivot ? undefined : x && corner.mul(lower[j]!).sub(x.mul(lower[pivot]!)),
    );
  }

  /** Σ multiplier · model. */
  sum(multiples: readonly Multiple[], model: (index: number) => Model): Model {
    const { arithmetic, monomials } = this.cell;
    return multiples.reduce((sum, [index, ...coefficients]) => {
      demand(
        coefficients.length <= monomials.size(this.order),
        RULE,
        'expected no multiplier above the order',
      );
      if (coefficients.length === 1) return sum.addScaled(coefficients[0], model(index));
      return sum.add(arithmetic.model(monomials, this.order, coefficients).mul(model(index)));
    }, this.calculus.constant(0));
  }
}

export interface Ideal {
  readonly setting: Setting;
  readonly target: Target;
  readonly witnesses: readonly Witness[];
}

export function combinationModel(
  { setting, target, witnesses }: Ideal,
  cell: Frame,
  combination: Combination,
): Model {
  const [order, multiples, cleared = [], minors] = combination;
  const local = new LocalWitnesses(setting, cell, order, cleared);
  const sum = local.sum(multiples, (index) => local.witness(entry(witnesses, index, RULE, 'witness')));
  if (!minors) return sum;
  demand(target === 'critical', RULE, 'the minors vanish only at critical points');
  const models = local.minors(minors[0], minors[1]);
  return sum.add(local.sum(minors[2], (column) => entry(models, column, RULE, 'minor')!));
}
