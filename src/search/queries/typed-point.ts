// What can be decided exactly about a point as it was typed.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { LIMITS } from '../../trusted/certificate/limits.js';
import type { Setting } from '../../trusted/check/setting.js';
import { horner } from '../../trusted/polynomial/horner.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { InputError } from '../../input/input-error.js';
import { type Problem, coordinateNames } from '../../trusted/problem/problem.js';
import { toDouble } from '../approx/jet.js';

export type TypedPoint = readonly Rational[];

/** A point as it was typed, and in the variables of the problem, where each helper is within `error` of its true value. */
export interface Query {
  readonly typed: TypedPoint;
  readonly point: TypedPoint;
  readonly error: number;
}

const LONGEST_NAME = 60;

export function exactValue(p: Polynomial, point: TypedPoint): Rational {
  // One common denominator keeps the numbers as short as the degree allows.
  const common = point.reduce((product, x) => (product % x.den === 0n ? product : product * x.den), 1n);
  const integers = [common, ...point.map((x) => x.num * (common / x.den))];
  const numerator = horner<bigint>(p.homogenized(), {
    constant: (c) => c,
    timesVariable: (value, i) => value * integers[i],
    add: (a, b) => a + b,
  });
  return new Rational(numerator, p.denominator * common ** BigInt(p.degree));
}

export const liesOn = (equations: readonly Polynomial[], point: TypedPoint): boolean =>
  equations.every((g) => exactValue(g, point).sign() === 0);

export const homogeneousPoint = (setting: Setting, point: TypedPoint): TypedPoint =>
  setting.affine ? [new Rational(1n), ...point] : point;

/** Beyond the range of doubles, a coordinate is shown by its first digits. */
function printCoordinate(x: Rational): string {
  const rounded = Number(toDouble(x).toPrecision(14));
  return Number.isFinite(rounded) ? `${rounded}` : `${`${x}`.slice(0, 12)}...`;
}

export const pointName = (point: TypedPoint): string =>
  `the point (${point.map(printCoordinate).join(', ')})`;

export const refusal = (point: TypedPoint, reason: string): InputError =>
  new InputError(`${pointName(point)} ${reason}`);

/** A hundredth of the largest coordinate, and in affine space at least 0.01. */
export const defaultTolerance = ({ space }: Problem, point: TypedPoint): number =>
  0.01 * Math.max(space === 'affine' ? 1 : 0, ...point.map((x) => Math.abs(toDouble(x))));

/** @throws InputError unless the coordinates name a point of the problem's space. */
export function checkCoordinates(problem: Problem, point: TypedPoint): void {
  const [variables, { space }] = [coordinateNames(problem), problem];
  if (point.length !== variables.length) {
    const expected = `${variables.length} (${variables.join(', ')})`;
    throw refusal(point, `has the wrong number of coordinates: expected ${expected}, got ${point.length}`);
  }
  if (space === 'projective' && point.every((x) => x.sign() === 0))
    throw refusal(point, 'is not a point of projective space');
  if (point.some((x) => !(Math.abs(toDouble(x)) < 1e150)))
    throw refusal(point, 'is too far out: expected coordinates below 1e150');
  if (point.some((x) => `${x}`.length > LIMITS.fractionLength))
    throw refusal(
      point,
      `has too many digits: expected fractions of at most ${LIMITS.fractionLength} characters`,
    );
}

export const lineName = (text: string, position: number): string =>
  text.length <= LONGEST_NAME ? text : `condition ${position + 1}`;

/**
 * Without the factor S, a line of the problem removes each singular point. `typed` is what the user knows the point as.
 * @throws InputError at a singular point of X, or on a piece of a lower dimension.
 */
export function checkSmooth(setting: Setting, point: TypedPoint, typed = point): void {
  const singular = setting.factors.find((factor) => factor.role === 'singular');
  const y = homogeneousPoint(setting, point);
  if (!singular || !liesOn(setting.equations.slice(0, setting.ownEquations), y)) return;
  if (liesOn([singular.polynomial], y))
    throw refusal(typed, 'lies on the removed set: it is a singular point of X');
  if (!liesOn(setting.equations, y))
    throw refusal(typed, 'lies on the removed set: X has a lower dimension there');
}
