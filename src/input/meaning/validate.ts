// What the checker would reject in a problem, reported at the line that causes it.
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { type Draft, warn } from '../syntax/draft.js';
import { InputError, type Place } from '../input-error.js';
import { checkLimit } from '../limits.js';
import { type Atom, type Problem, atomsOf, isBasic } from '../../trusted/problem/problem.js';
import { isAboutSign } from './formulas.js';
import type { Line } from './lines.js';
import { type Slots, slotsIn } from './slots.js';

export const degreeOfProduct = ({ factors }: Atom): number =>
  factors.reduce((sum, factor) => sum + factor.power * factor.polynomial.degree, 0);

/** The degree in the coordinates. @throws InputError unless all terms have it. */
function homogeneousDegree(p: Polynomial, { all }: Slots, at: Place): number {
  if (slotsIn(p).some((i) => all[i].kind === 'root' && !all[i].isConstant))
    throw new InputError('projective space takes roots of constants only: square this line', at);
  const degrees = new Set(
    p.terms.map(({ exponents }) => exponents.reduce((sum, e, i) => sum + (all[i]?.isConstant ? 0 : e), 0)),
  );
  if (degrees.size <= 1) return [...degrees][0] ?? 0;
  const advice = 'give all terms of each polynomial the same degree';
  throw new InputError(`this line is not homogeneous, as projective space requires: ${advice}`, at);
}

export function checkProjective(lines: readonly Line[], slots: Slots): void {
  const angle = slots.all.find((slot) => slot.kind === 'cos');
  if (angle) throw new InputError("projective space has no angles: remove 'space: projective'", angle.at);
  for (const { value, at } of lines) {
    for (const { relation, factors } of atomsOf(value)) {
      const degree = factors.reduce(
        (sum, f) => sum + f.power * homogeneousDegree(f.polynomial, slots, at),
        0,
      );
      if (!isAboutSign(relation) || degree % 2 === 0) continue;
      const advice = 'write != 0, or compare a product of even degree';
      throw new InputError(`a polynomial of odd degree has no sign in projective space: ${advice}`, at);
    }
  }
}

function checkRoutingFunction(problem: Problem, draft: Draft): void {
  const { center, exponent, denominator, variables } = problem;
  if (center && center.length !== variables.length) {
    const expected = `one centre coordinate for each variable (${variables.join(', ')})`;
    const hint = center.length > variables.length ? '; write a decimal point, not a decimal comma' : '';
    throw new InputError(`expected ${expected}, got ${center.length}${hint}`, draft.center?.at);
  }
  const given = draft.denominator ?? draft.exponent;
  if (given && problem.space === 'projective') {
    throw new InputError('projective space takes no exponent or denominator: remove this line', given.at);
  }
  if (denominator && exponent !== undefined) {
    throw new InputError('expected an exponent or a denominator, got both: remove one', given?.at);
  }
  if (denominator?.isZero()) throw new InputError('expected a nonzero denominator, got 0', given?.at);
  if (!exponent) return;
  checkLimit('productDegree', exponent, given?.at);
  const degree = problem.conditions.reduce((sum, condition) => sum + degreeOfProduct(condition), 0);
  if (2 * exponent > degree) return;
  const advice = `write at least ${Math.floor(degree / 2) + 1}, or 0 on a bounded set`;
  throw new InputError(
    `the exponent ${exponent} is too small for f of degree ${degree}: ${advice}`,
    given?.at,
  );
}

/** The nonzero equations, counting multiples of one another once. */
function countDistinct(equations: readonly Polynomial[], enough: number): number {
  const distinct: Polynomial[] = [];
  for (const equation of equations) {
    if (distinct.length === enough) break;
    const primitive = equation.primitive();
    if (!primitive.isZero() && !distinct.some((other) => other.equals(primitive))) distinct.push(primitive);
  }
  return distinct.length;
}

function checkDimension(problem: Problem, dimension: number, at: Place): void {
  const n = problem.variables.length - (problem.space === 'projective' ? 1 : 0);
  const empty =
    problem.equations.some((g) => g.degree === 0 && !g.isZero()) ||
    problem.conditions.some((line) => line.factors.some((factor) => factor.polynomial.isZero()));
  const count = countDistinct(problem.equations, n);
  const [least, most] = empty ? [0, n] : [n - count, n - Math.min(count, 1)];
  if (least <= dimension && dimension <= most) return;
  const range = least === most ? `${most}` : `${least} to ${most}`;
  const cause = `these equations cannot cut out a smooth set of dimension ${dimension}`;
  throw new InputError(`${cause}: expected ${range}`, at);
}

/** Checks the settings against the lines, and drops those that mean nothing for a whole set. The draft supplies the places. */
export function withSettings(problem: Problem, draft: Draft): Problem {
  const coordinates = draft.variables!.length;
  if (problem.space === 'projective' && coordinates < 2) {
    throw new InputError('projective space needs at least 2 variables', draft.space?.at);
  }
  const { dimension } = draft;
  if (isBasic(problem)) {
    checkRoutingFunction(problem, draft);
    if (dimension) checkDimension(problem, dimension.value, dimension.at);
    return problem;
  }
  if (problem.singular) {
    const idle = ['center', 'exponent', 'denominator', 'dimension'] as const;
    for (const key of idle)
      if (draft[key]) warn(draft, `'${key}:' is ignored, since the singular points are kept`, draft[key].at);
    return Object.fromEntries(
      Object.entries(problem).filter(([key]) => !idle.some((other) => other === key)),
    ) as unknown as Problem;
  }
  for (const key of ['center', 'exponent', 'denominator'] as const) {
    if (!draft[key]) continue;
    const cause = `'${key}:' fixes the routing function of one smooth open set`;
    const kinds = "<=, >=, 'or', angles, roots or parameters";
    throw new InputError(`${cause}, and does not go with ${kinds}: remove it`, draft[key].at);
  }
  if (dimension && dimension.value > coordinates)
    throw new InputError(`expected a dimension of at most ${coordinates}`, dimension.at);
  return problem;
}
