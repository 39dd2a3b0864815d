// Enclosures of routing points, and their decimals.
import { type Real, approxMiddle } from '../trusted/arithmetic/arithmetic.js';
import { nativeArithmetic } from '../trusted/arithmetic/native.js';
import { Rational, abs } from '../trusted/arithmetic/rational.js';
import { type Box, Span } from '../trusted/arithmetic/span.js';
import { homogeneous } from '../trusted/check/frame.js';
import type { RoutingPoint } from '../trusted/check/point.js';
import { refinePoint } from '../trusted/check/values.js';
import type { Problem } from '../trusted/problem/problem.js';
import { userBox } from '../search/queries/user-variables.js';
import { approxPoint } from '../search/reduce/points.js';
import type { Enclosure } from './result.js';

/** Points far from the origin need more digits in their chart than in their coordinates. */
const EXTRA_DIGITS = [0, 30, 150];
const DOUBLE_PLACES = 18;

const homogeneousOf = ({ chart, enclosure }: RoutingPoint): Real[] =>
  homogeneous(chart.frame.arithmetic, enclosure);

function largestOf(y: readonly number[]): number {
  const sizes = y.map(Math.abs);
  return sizes.indexOf(Math.max(...sizes));
}

/** The homogeneous coordinate that is scaled to 1. */
export const unitOf = (point: RoutingPoint): number =>
  point.chart.setting.affine ? 0 : largestOf(homogeneousOf(point).map(approxMiddle));

/** In the variables of the point's own leaf. */
export function boxOf(point: RoutingPoint, digits?: number): Box {
  const unit = unitOf(point);
  const y = homogeneousOf(digits === undefined ? point : refinePoint(point, digits));
  const scale = y[unit].reciprocal();
  const box = y.map((x, i) => (i === unit ? new Span(new Rational(1n)) : new Span(...x.mul(scale).bounds())));
  return point.chart.setting.affine ? box.slice(1) : box;
}

type Located = { box(digits?: number): Box };

/** In the user's variables. In projective space, the vector is scaled so that a largest coordinate is 1. */
function shownBox(problem: Problem, spot: Located, digits?: number): Box {
  const box = userBox(problem, spot.box(digits), digits === undefined ? DOUBLE_PLACES : digits + 2);
  if (problem.space === 'affine') return box;
  const unit = largestOf(approxPoint(userBox(problem, spot.box(), DOUBLE_PLACES)));
  const scale = new Span(box[unit].hi.pow(-1), box[unit].lo.pow(-1));
  return box.map((x, i) => (i === unit ? new Span(new Rational(1n)) : x.mul(scale)));
}

export const enclosuresOf = (problem: Problem, spot: Located): Enclosure[] =>
  shownBox(problem, spot).map(({ lo, hi }) => ({
    lo: nativeArithmetic.rational(lo).lo,
    hi: nativeArithmetic.rational(hi).hi,
  }));

/** x·10^places, rounded to the nearest integer. */
export function rounded({ num, den }: Rational, places: number): bigint {
  const size = (2n * abs(num) * 10n ** BigInt(places) + den) / (2n * den);
  return num < 0n ? -size : size;
}

/** A decimal that is less than 10^−places from each point of the interval, if that is narrow enough. */
function decimalIn({ lo, hi }: Span, places: number): string | undefined {
  const width = hi.sub(lo);
  if (2n * width.num * 10n ** BigInt(places) >= width.den) return undefined;
  const units = rounded(lo, places);
  const digits = `${abs(units)}`.padStart(places + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** @throws RangeError if the point cannot be enclosed so tightly. */
export function decimalsOf(problem: Problem, spot: Located, places: number): string[] {
  for (const extra of EXTRA_DIGITS) {
    const decimals = shownBox(problem, spot, places + extra).map((x) => decimalIn(x, places));
    if (decimals.every((decimal) => decimal !== undefined)) return decimals;
  }
  throw new RangeError(`a routing point could not be enclosed to ${places} decimal places`);
}
