// Cells that no subdivision closes.
import type { Context } from '../../trusted/check/chart.js';
import type { Ideal } from '../../trusted/check/combination.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { approxJet } from '../approx/jet.js';
import { surfaceAt } from '../approx/surface.js';
import { type Vec, length } from '../approx/vectors.js';
import { RationalPoint } from '../lemmas/rational-point.js';
import { approxRoutingPoint, certifyPoint } from '../points/certify.js';

/** A cell this much smaller than any feature of X and of the factors closes unless ρ is flat there. */
const FLAT = 1e-7;

/** A singular point is sought from a cell this small, among the points with such a denominator. */
const [PLAIN_RADIUS, PLAIN_DENOMINATOR] = [2 ** -4, 12];

/** Whether the set has a singular point with simple coordinates near a cell. That spares the way down to it. */
export function hasPlainSingularPoint({ setting, witnesses }: Ideal, center: Vec, radius: number): boolean {
  if (radius > PLAIN_RADIUS) return false;
  const forms = witnesses.filter((witness) => witness instanceof Polynomial);
  const point = RationalPoint.near(center, forms, PLAIN_DENOMINATOR);
  if (!point) return false;
  const signs = setting.factors.map(({ polynomial }) => point.signOf(polynomial));
  const turn = Math.sign(center[point.axis]);
  const signOf = (i: number): number => signs[i] * turn ** setting.factors[i].polynomial.degree;
  return (
    !signs.includes(0) &&
    setting.positives.every(({ sign, factors }) => factors.reduce((all, i) => all * signOf(i), sign) > 0)
  );
}

/** Whether a cell that is still open seems to hold a degenerate routing point, so that going deeper is in vain. */
export function seemsDegenerate(context: Context, center: Vec, radius: number): boolean {
  if (radius > FLAT || context.setting.dimension === 0) return false;
  const size = (hessian: readonly Vec[]): number => length(hessian.map(length));
  const { y, equations, volume } = surfaceAt(context, center);
  const bends = equations.map((g) => size(g.hessian) / length(g.gradient) / volume);
  const slopes = context.setting.factors.map(({ polynomial }) => {
    const f = approxJet(polynomial, y);
    return (length(f.gradient) + Math.sqrt(size(f.hessian) * Math.abs(f.value))) / Math.abs(f.value);
  });
  if (!((radius * length(y) * Math.max(...bends, ...slopes)) / length(center) < FLAT)) return false;
  const approx = approxRoutingPoint(context, center);
  return !approx || !certifyPoint(context, approx.surface, approx.slope);
}
