// Closed intervals with exact ends, and roots of fractions.
import { Rational, abs, bitLength } from '../../trusted/arithmetic/rational.js';
import type { Term } from '../../trusted/polynomial/polynomial.js';

export interface Range {
  readonly from: Rational;
  readonly to: Rational;
}

export const pointRange = (value: Rational): Range => ({ from: value, to: value });

function hull(values: Rational[]): Range {
  values.sort((a, b) => a.compare(b));
  return { from: values[0], to: values.at(-1)! };
}

/** Ends are rounded outward to this many binary places where they would grow longer. */
const PLACES = 400n;

function floored(value: Rational): Rational {
  if (value.den >> PLACES === 0n) return value;
  return new Rational((value.num << PLACES) / value.den - (value.num < 0n ? 1n : 0n), 1n << PLACES);
}

const outward = ({ from, to }: Range): Range => ({ from: floored(from), to: floored(to.neg()).neg() });

export const addRanges = (a: Range, b: Range): Range =>
  outward({ from: a.from.add(b.from), to: a.to.add(b.to) });

const multiply = (a: Range, b: Range): Range =>
  outward(hull([a.from.mul(b.from), a.from.mul(b.to), a.to.mul(b.from), a.to.mul(b.to)]));

function raise({ from, to }: Range, power: number): Range {
  const ends = [from.pow(power), to.pow(power)];
  return hull(from.sign() < 0 && to.sign() > 0 ? [...ends, new Rational(0n)] : ends);
}

/** Of the coefficient times the powers of those variables that have a range. */
export const rangeOfTerm = (
  { coefficient, exponents }: Term,
  ranges: readonly (Range | undefined)[],
): Range =>
  exponents.reduce(
    (product, e, i) => (e > 0 && ranges[i] ? multiply(product, raise(ranges[i], e)) : product),
    pointRange(new Rational(coefficient)),
  );

/** 1 or −1 if all of the range has that sign, else 0. */
export const signOfRange = ({ from, to }: Range): number => (from.sign() === to.sign() ? from.sign() : 0);

/** ⌊value^(1/degree)⌋ for value ≥ 0, by Newton's method from above. */
function wholeRoot(value: bigint, degree: number): bigint {
  if (value < 2n) return value;
  const k = BigInt(degree);
  for (let root = 1n << BigInt(Math.ceil(bitLength(value) / degree)); ;) {
    const next = ((k - 1n) * root + value / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

/** The real root, if it is a fraction. */
export function rationalRoot(value: Rational, degree: number): Rational | undefined {
  if (value.sign() < 0 && degree % 2 === 0) return undefined;
  const { num, den } = value.reduced();
  const [top, bottom] = [wholeRoot(abs(num), degree), wholeRoot(den, degree)];
  const isExact = top ** BigInt(degree) === abs(num) && bottom ** BigInt(degree) === den;
  return isExact ? new Rational(num < 0n ? -top : top, bottom) : undefined;
}

const ROOT_PLACES = 100n;

/** Holds the real roots of all numbers of the range that have one. */
export function rangeOfRoot({ from, to }: Range, degree: number): Range {
  const bound = ({ num, den }: Rational, side: bigint): Rational => {
    if (num <= 0n && degree % 2 === 0) return new Rational(0n);
    const size = wholeRoot((abs(num) << (ROOT_PLACES * BigInt(degree))) / den, degree);
    return new Rational((num < 0n ? -size : size) + (num * side > 0n ? side : 0n), 1n << ROOT_PLACES);
  };
  return { from: bound(from, -1n), to: bound(to, 1n) };
}
