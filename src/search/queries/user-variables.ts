// From the variables of a problem to the user's: an angle in place of its cosine and sine, and no root or parameter.
import { Decimal } from 'decimal.js';
import { Rational } from '../../trusted/arithmetic/rational.js';
import { type Box, Span } from '../../trusted/arithmetic/span.js';
import type { Problem } from '../../trusted/problem/problem.js';
import { variablesOf } from '../../trusted/problem/roles.js';
import type { Vec } from '../approx/vectors.js';

/** A plain variable, or the cosine and the sine of an angle. */
export type Coordinate = number | { readonly cos: number; readonly sin: number };

/** decimal.js errs by about a unit in the last digit of each operation. So many more digits leave ample room for that. */
const GUARD_DIGITS = 8;
export const TURN = 2 * Math.PI;

/** In the order of `coordinateNames`. */
export function userCoordinates({ variables, helpers = [], parameters = [] }: Problem): Coordinate[] {
  return variables.flatMap((_, i): Coordinate[] => {
    const helper = helpers.find((other) => variablesOf(other).includes(i));
    if (helper) return helper.kind === 'angle' && helper.cos === i ? [helper] : [];
    return parameters.some(({ variable }) => variable === i) ? [] : [i];
  });
}

const decimals = new Map<number, Decimal.Constructor>();

/** Decimals for results that are right to so many places. */
export const decimalsFor = (places: number): Decimal.Constructor =>
  decimals.get(places) ??
  decimals.set(places, Decimal.clone({ defaults: true, precision: places + GUARD_DIGITS })).get(places)!;

export const toDecimal = (x: Rational, Precise: Decimal.Constructor): Decimal =>
  new Precise(`${x.num}`).div(`${x.den}`);

export function fromDecimal(x: Decimal): Rational {
  const [whole, places = ''] = x.toFixed().split('.');
  return new Rational(BigInt(whole + places), 10n ** BigInt(places.length));
}

/** Encloses an angle of each point of the rectangle: one in about (−π, π], and near π if the rectangle meets that ray. */
export function angleOf(cos: Span, sin: Span, places: number): Span {
  const zero = new Rational(0n);
  const [x, y] = [cos.lo, sin.sign() === 0 ? zero : sin.lo];
  const radius = cos.reachFrom(x).add(sin.reachFrom(y));
  const [a, b] = [x, y].map((value) => new Span(value).reachFrom(zero));
  const size = a.compare(b) > 0 ? a : b;
  if (radius.compare(size) >= 0) return new Span(new Rational(-4n), new Rational(4n));
  const Precise = decimalsFor(places);
  const angle = Precise.atan2(toDecimal(y, Precise), toDecimal(x, Precise));
  // From the origin, a disc of radius r at a distance d > r is seen within asin(r/d) ≤ 2r/d of its centre.
  const error = radius.div(size).scale(2).add(new Rational(10n).pow(-places));
  return new Span(fromDecimal(angle)).add(new Span(error.neg(), error));
}

/** An enclosure, to which each angle adds at most 10^−places. */
export const userBox = (problem: Problem, box: Box, places: number): Box =>
  userCoordinates(problem).map((at) =>
    typeof at === 'number' ? box[at] : angleOf(box[at.cos], box[at.sin], places),
  );

export const userPoint = (problem: Problem, x: Vec): number[] =>
  userCoordinates(problem).map((at) => (typeof at === 'number' ? x[at] : Math.atan2(x[at.sin], x[at.cos])));

/** Each angle starts at its value in `start`, up to less than half a turn, and never jumps by a turn. */
export function userPath(problem: Problem, vertices: readonly Vec[], start: Vec): number[][] {
  const isAngle = userCoordinates(problem).map((at) => typeof at !== 'number');
  let previous = start;
  return vertices.map(
    (vertex) =>
      (previous = userPoint(problem, vertex).map((x, i) =>
        isAngle[i] ? x + TURN * Math.round((previous[i] - x) / TURN) : x,
      )),
  );
}
