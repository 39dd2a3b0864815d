// proofs/flow.md: one validated step of the ascent flow t′ = W·∇ψ, with the first coordinate s as time.
import { type Arithmetic, type Model, type Real, approxMiddle, magnitude } from '../arithmetic/arithmetic.js';
import { Expansion } from '../arithmetic/expansion.js';
import { expAbove } from '../arithmetic/exponential.js';
import type { Monomials } from '../arithmetic/monomials.js';
import type { FlowMove } from '../certificate/types.js';
import { indices } from '../arithmetic/ring.js';
import type { Chart } from './chart.js';
import { demand } from '../rejection.js';

const RULE = 'flow';

type Curve = FlowMove['curve'];

interface Space {
  readonly arithmetic: Arithmetic;
  readonly monomials: Monomials;
}

/** The right side of x′ = F(s, x) on X, for the other coordinates x of t. It proves that ρ rises along solutions. */
export function flowField(chart: Chart, metric: readonly number[]): Model[] {
  const { dimension } = chart.setting;
  const positive = metric.length === dimension - 1 && metric.every((weight) => weight > 0);
  demand(positive, RULE, 'expected a positive weight for each further axis along X');
  const calculus = chart.models(RULE);
  // Multiples of G change nothing on X; these remove the terms that are linear in v.
  const flatten = (f: Model): Model =>
    chart.normals.reduce(
      (rest, G, j) => rest.sub(calculus.value(G).scale(approxMiddle(f.coefficient(1 + dimension + j)))),
      f,
    );
  const [along, ...across] = chart.gradient(calculus).map(flatten);
  demand(along.range().lo > 0, RULE, 'ρ may fall along the first axis');
  const inverse = calculus.invert(along);
  return across.map((slope, j) => slope.mul(inverse).scale(metric[j]));
}

/** Encloses p(s, q(s), v) − q′(s) in row j, for the polynomial p with these coefficients. */
function defectOf(space: Space, order: number, p: readonly number[], curve: Curve, j: number): Real {
  const { arithmetic, monomials } = space;
  const { real } = arithmetic;
  const u = indices(monomials.n).map((axis) =>
    arithmetic.model(monomials, order, [...Array(1 + axis).fill(0), 1]),
  );
  const q = curve.map(([a, b, c]) => u[0].scale(c).plus(real(b)).mul(u[0]).plus(real(a)));
  const onCurve = u.toSpliced(1, q.length, ...q);
  const [, b, c] = curve[j];
  let defect = u[0].scale(-2).scale(c).plus(real(-b)).plus(real(p[0]));
  const powers: Model[] = [];
  for (let i = 1; i < p.length; i++) {
    const { parent, axis } = monomials.lineage[i];
    powers[i] = parent === 0 ? onCurve[axis] : powers[parent].mul(onCurve[axis]);
    defect = defect.addScaled(p[i], powers[i]);
  }
  return defect.range();
}

/** Row j of F is a polynomial p plus a rest. Bounds |F(s, q(s), v) − q′(s)|, and the row's logarithmic norm of ∂p/∂x. */
function boundRow(space: Space, F: Model, curve: Curve, j: number): { defect: number; mu: number } {
  const { arithmetic, monomials } = space;
  const { real } = arithmetic;
  const p = indices(monomials.size(F.order)).map((i) => approxMiddle(F.coefficient(i)));
  const rest = F.sub(arithmetic.model(monomials, F.order, p)).range();
  const coefficients = p.map((c) => real(c));
  const expansion = Expansion.from(arithmetic, monomials, F.order, coefficients);
  const slopes = curve.map((_, l) => expansion.slope(1 + l, 0));
  const terms = slopes.map((slope, l) => (l === j ? slope.range() : real(magnitude(slope.range()))));
  return {
    defect: magnitude(defectOf(space, F.order, p, curve, j).add(rest)),
    mu: terms.reduce((sum, term) => sum.add(term), real(0)).hi,
  };
}

/**
 * Encloses, at s = 1, each solution of x′ = field(s, x) that starts in the box `start` of (s, x), and proves that it
 * stays in the cube until then. It differs from the quadratic q(s) = `curve` by a remainder z with
 * |z| ≤ |z₀|·e^(μτ) + |defect|·(e^(μτ) − 1)/μ after a time τ, where μ bounds the logarithmic norm.
 */
export function encloseFlow(
  space: Space,
  field: readonly Model[],
  curve: Curve,
  start: readonly Real[],
): Real[] {
  demand(curve.length === field.length, RULE, 'expected a quadratic for each further axis along X');
  const { real } = space.arithmetic;
  if (field.length === 0) return [real(1)];
  const qAt = (s: Real): Real[] => curve.map(([a, b, c]) => s.scale(c).add(real(b)).mul(s).add(real(a)));
  const rows = field.map((F, j) => boundRow(space, F, curve, j));
  const defect = real(Math.max(...rows.map((row) => row.defect)));
  const mu = Math.max(...rows.map((row) => row.mu));
  const initial = real(Math.max(...qAt(start[0]).map((x, j) => magnitude(start[1 + j].sub(x)))));

  const duration = real(1).sub(start[0]);
  const growth = expAbove(space.arithmetic, duration.scale(mu));
  const peak = real(Math.max(1, growth.hi));
  const memory = Math.min(duration.mul(peak).hi, mu < 0 ? real(-mu).reciprocal().hi : Infinity);
  const remainder = (factor: Real): Real => initial.mul(factor).add(defect.scale(memory)).mul(real(-1, 1));
  const tube = qAt(real(-1, 1)).map((x) => x.add(remainder(peak)));
  demand(
    tube.every((x) => magnitude(x) < 1),
    RULE,
    'the trajectory may leave the box',
  );
  return [real(1), ...qAt(real(1)).map((x) => x.add(remainder(growth)))];
}
