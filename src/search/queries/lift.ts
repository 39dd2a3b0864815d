// From a point in the user's variables to one in those of the problem, and what can be said of it without a count.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { Span } from '../../trusted/arithmetic/span.js';
import { enclose } from '../../trusted/polynomial/enclose.js';
import { displayNames, printFormula } from '../../trusted/problem/print.js';
import type { Atom, Formula, Helper, Problem } from '../../trusted/problem/problem.js';
import { SIGNS, isWeak, linesOf } from '../../trusted/regions/formula.js';
import { toDouble } from '../approx/jet.js';
import { simplestIn } from '../regions/family.js';
import { rowOf } from './descent.js';
import { type Query, type TypedPoint, exactValue, lineName, refusal } from './typed-point.js';
import { decimalsFor, fromDecimal, toDecimal, userCoordinates } from './user-variables.js';

const [ZERO, ONE] = [new Rational(0n), new Rational(1n)];
/** A typed `pi` has 20 places. Within this, an angle is moved to a simple point of the circle, such as (−1, 0). */
const ANGLE_SLACK = 1e-19;
const [ANGLE_PLACES, BISECTIONS] = [24, 100];
/** A point that is outside a kept boundary by this part of its size was only rounded. */
const ROUNDING = 1e-12;

const around = (x: Rational, radius: number): Span =>
  new Span(x.sub(Rational.fromDouble(radius)), x.add(Rational.fromDouble(radius)));

/** A rational point of the circle by the half-angle tangent, and how far the cosine and the sine may be from it. */
function onCircle(angle: Rational): { cos: Rational; sin: Rational; error: number } {
  const size = Math.abs(toDouble(angle));
  const Precise = decimalsFor(ANGLE_PLACES + Math.ceil(Math.log10(1 + size)));
  const [value, quarter] = [toDecimal(angle, Precise), Precise.acos(0)];
  const quarters = value.div(quarter).round();
  const slack = ANGLE_SLACK * Math.min(1, size);
  const half = value.sub(quarter.mul(quarters)).div(2);
  const { lo, hi } = around(fromDecimal(half.sin().div(half.cos())), slack);
  const t = simplestIn(lo, hi);
  const below = ONE.add(t.mul(t));
  let [cos, sin] = [ONE.sub(t.mul(t)), t.scale(2)].map((x) => x.div(below).reduced());
  for (let turn = (quarters.mod(4).toNumber() + 4) % 4; turn > 0; turn--) [cos, sin] = [sin.neg(), cos];
  return { cos, sin, error: 4 * slack };
}

function numberIn({ polynomial, from, to }: Extract<Helper, { kind: 'number' }>): Span {
  const signAt = (x: Rational): number => exactValue(polynomial, Array(polynomial.arity).fill(x)).sign();
  let [lo, hi] = [from, to];
  for (let count = 0; count < BISECTIONS; count++) {
    const middle = lo.add(hi).scale(0.5).reduced();
    if (signAt(middle) === signAt(lo)) lo = middle;
    else hi = middle;
  }
  return new Span(lo, hi);
}

/** Undefined where the root is not. `isAtEdge` excuses a negative radicand. */
function rootOn(
  root: Extract<Helper, { kind: 'root' }>,
  box: readonly Span[],
  isAtEdge: boolean,
): Span | undefined {
  const below = enclose(root.denominator, box);
  if (below.sign() === 0) return undefined;
  const radicand = enclose(root.numerator, box).mul(new Span(below.hi.reciprocal(), below.lo.reciprocal()));
  if (root.degree % 2 === 1) return radicand.signedPower(1, root.degree);
  if (radicand.sign() < 0 && !isAtEdge) return undefined;
  const [lo, hi] = [radicand.lo, radicand.hi].map((x) => (x.sign() < 0 ? ZERO : x));
  return new Span(lo, hi).signedPower(1, root.degree);
}

const slackAt = (typed: TypedPoint, tolerance?: number): number =>
  Math.max(tolerance ?? 0, ROUNDING * Math.max(1, ...typed.map((x) => Math.abs(toDouble(x)))));

/** The problem has no parameter. @throws InputError where a root is not defined. */
export function lifted(problem: Problem, typed: TypedPoint, tolerance?: number): Query {
  const point = problem.variables.map(() => ZERO);
  const box = point.map((x) => new Span(x));
  const set = (i: number, value: Rational, span: Span): void => void ([point[i], box[i]] = [value, span]);
  userCoordinates(problem).forEach((at, i) => {
    if (typeof at === 'number') return set(at, typed[i], new Span(typed[i]));
    const { cos, sin, error } = onCircle(typed[i]);
    set(at.cos, cos, around(cos, error));
    set(at.sin, sin, around(sin, error));
  });
  for (const helper of problem.helpers ?? []) {
    if (helper.kind === 'angle') continue;
    const span =
      helper.kind === 'number'
        ? numberIn(helper)
        : rootOn(helper, box, Math.abs(rowOf(helper.numerator, point).value) <= slackAt(typed, tolerance));
    if (!span)
      throw refusal(
        typed,
        `lies outside the set: ${displayNames(problem)[helper.variable]} is not defined there`,
      );
    set(helper.variable, simplestIn(span.lo, span.hi), span);
  }
  return { typed, point, error: Math.max(0, ...box.map((x, i) => toDouble(x.reachFrom(point[i])))) };
}

/**
 * A strict atom is decided exactly. A weak inequality may fail by a rounding error, or by a tolerance that was asked for.
 * Equations are left to the search for the nearest point. @throws InputError if a line fails.
 */
export function checkLines(problem: Problem, { typed, point }: Query, tolerance?: number): void {
  const signOf = (line: Atom): number =>
    line.factors.reduce(
      (sign, { polynomial, power }) => sign * exactValue(polynomial, point).sign() ** power,
      1,
    );
  const holds = (line: Formula): boolean => {
    if (!('relation' in line)) return 'all' in line ? line.all.every(holds) : line.any.some(holds);
    if (line.relation === '=' || SIGNS[line.relation].includes(signOf(line))) return true;
    return (
      isWeak(line) &&
      line.factors.some(
        ({ polynomial }) => Math.abs(rowOf(polynomial, point).value) <= slackAt(typed, tolerance),
      )
    );
  };
  const lines = linesOf(problem).slice(problem.equations.length);
  const position = lines.findIndex((line) => !holds(line));
  if (position < 0) return;
  const line = lines[position];
  const where = 'relation' in line && signOf(line) === 0 ? 'lies on the removed set' : 'lies outside the set';
  const text = printFormula(line, displayNames(problem), problem.singular);
  throw refusal(typed, `${where}: ${lineName(text, position)} fails there`);
}
