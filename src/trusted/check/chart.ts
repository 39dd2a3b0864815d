// proofs/charts.md: a box in which X is the graph of a function v(t) over the whole cube of t, and lies in the set.
import {
  type Arithmetic,
  type Model,
  type Real,
  approxMiddle,
  excludesZero,
  magnitude,
} from '../arithmetic/arithmetic.js';
import { Expansion } from '../arithmetic/expansion.js';
import { solve } from '../arithmetic/linear.js';
import type { ChartJson } from '../certificate/types.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import { type Ring, indices } from '../arithmetic/ring.js';
import { type Calculus, eliminate, gradientOf, logGradient, logTerm, onFrame } from './calculus.js';
import { ExactFrame } from './exact-frame.js';
import { type Enclosure, type Frame, PreciseFrame, RoundedFrame, normalized } from './frame.js';
import { demand, entry } from '../rejection.js';
import type { Setting } from './setting.js';
import { productSignOn, signOn } from './signs.js';

const RULE = 'charts';
const NEWTON_STEPS = 3;

/** Exactly `codimension` equations, which generate those of X wherever the divisor is not zero. */
export interface LocalEquations {
  readonly equations: readonly Polynomial[];
  readonly divisor: Polynomial;
}

export interface Context {
  readonly setting: Setting;
  readonly arithmetic: Arithmetic;
  readonly patches: readonly LocalEquations[];
}

/** G = Y·g, where Y is any matrix of doubles; this one makes ∂G/∂v nearly the identity. */
function preconditioned(frame: Frame, equations: readonly Polynomial[]): Expansion[] {
  const g = equations.map((equation) => frame.expand(normalized(equation)));
  const d = frame.monomials.n - g.length;
  const { real } = frame.arithmetic;
  const slopes = g.map((row) => g.map((_, j) => real(approxMiddle(row.coefficient(1 + d + j)))));
  const inverse = solve(
    slopes,
    g.map((_, i) => g.map((_, j) => real(i === j ? 1 : 0))),
  );
  demand(inverse !== undefined, RULE, 'the equations do not determine the last axes');
  return inverse.map((row) => Expansion.combination(g, row.map(approxMiddle)));
}

/** The coordinates are u = (t, v), with dim X entries in t. Constructing a chart proves it. */
export class Chart {
  readonly normals: readonly Expansion[];
  /** A Lipschitz constant of v ↦ v − G(t, v) in the maximum norm. */
  private readonly contraction: number;

  constructor(
    readonly setting: Setting,
    readonly frame: Frame,
    readonly patch: LocalEquations,
    readonly order: number,
  ) {
    const { arithmetic, monomials } = frame;
    for (const p of [patch.divisor, ...setting.factors.map((factor) => factor.polynomial)])
      demand(signOn(frame, p) !== 0, RULE, 'a factor may vanish on the box');
    for (const line of setting.positives)
      demand(productSignOn(frame, setting, line) > 0, RULE, 'a > or < line fails');
    const noColumns = frame.matrix().map(() => []);
    demand(solve(frame.matrix(), noColumns) !== undefined, RULE, 'the axes may be dependent');

    this.normals = preconditioned(frame, patch.equations);
    const dependent = indices(setting.n).slice(setting.dimension);
    const lipschitz = this.normals.map((normal, j) => {
      const v = arithmetic.model(monomials, 1, [
        0,
        ...indices(setting.n).map((i) => (i === dependent[j] ? 1 : 0)),
      ]);
      demand(magnitude(v.sub(normal.model(1)).range()) < 1, RULE, 'X may leave the box sideways');
      const slopes = dependent.map((i) =>
        normal
          .slope(i, 0)
          .range()
          .sub(v.coefficient(1 + i)),
      );
      return slopes.reduce((sum, slope) => sum.add(arithmetic.real(magnitude(slope))), arithmetic.real(0)).hi;
    });
    this.contraction = Math.max(0, ...lipschitz);
    demand(this.contraction < 1, RULE, 'X may have several sheets in the box');
  }

  /** Encloses the points of X over a part of the cube of t, by |v − w| ≤ |G(t, w)| / (1 − contraction). */
  over(t: readonly Real[]): Enclosure {
    const { real } = this.frame.arithmetic;
    const residual = (w: readonly number[]): Real[] =>
      this.normals.map((G) => G.evaluate([...t, ...w.map((x) => real(x))]));
    let w = this.normals.map(() => 0);
    let errors = residual(w);
    for (let step = 0; step < NEWTON_STEPS && errors.some(excludesZero); step++) {
      w = w.map((x, j) => Math.min(Math.max(x - approxMiddle(errors[j]), -1), 1));
      errors = residual(w);
    }
    const worst = Math.max(0, ...errors.map(magnitude));
    const spread = real(-worst, worst).mul(real(1).sub(real(this.contraction)).reciprocal());
    return { matrix: this.frame.matrix(), box: [...t, ...w.map((x) => real(x).add(spread))] };
  }

  center(): Enclosure {
    return this.over(indices(this.setting.dimension).map(() => this.frame.arithmetic.real(0)));
  }

  /** Restricts rows (∂/∂t, ∂/∂v, further entries) to X, by eliminating ∂/∂v with the rows of the normals. */
  restrict<T extends Ring<T>>(
    calculus: Calculus<T>,
    normalRows: readonly T[][],
    rows: readonly (readonly T[])[],
  ): T[][] {
    const pivots = indices(this.setting.n).slice(this.setting.dimension);
    const reduced = eliminate(calculus, [...normalRows, ...rows], pivots);
    return reduced.map((row) => row.filter((x) => x !== undefined));
  }

  /** ∇ψ at the points of X, where ψ(t) = log ρ(t, v(t)). */
  gradient<T extends Ring<T>>(calculus: Calculus<T>): T[] {
    const terms = this.setting.factors.map((factor) => logTerm(calculus, factor));
    const normalRows = this.normals.map((normal) => gradientOf(calculus, normal));
    return this.restrict(calculus, normalRows, [logGradient(calculus, this.setting.n, terms).numerators])[0];
  }

  models(rule: string): Calculus<Model> {
    return onFrame(this.frame, this.order, rule);
  }
}

export function frameOf({ setting, arithmetic }: Context, { origin, axes, exact }: ChartJson): Frame {
  const columns = [origin, ...axes];
  const square =
    columns.length === setting.n + 1 && columns.every((column) => column.length === setting.n + 1);
  demand(square, RULE, `expected an origin and ${setting.n} axes with ${setting.n + 1} coordinates each`);
  const rows = origin.map((_, i) => columns.map((column) => column[i]));
  return exact
    ? new PreciseFrame(arithmetic, ExactFrame.fromDoubles(rows))
    : new RoundedFrame(arithmetic, rows);
}

export function checkChart(context: Context, json: ChartJson, frame = frameOf(context, json)): Chart {
  context.arithmetic.freeModels?.();
  return new Chart(
    context.setting,
    frame,
    entry(context.patches, json.patch ?? 0, RULE, 'patch'),
    json.order,
  );
}
