import { approxMiddle } from '../../trusted/arithmetic/arithmetic.js';
import { nativeArithmetic } from '../../trusted/arithmetic/native.js';
import { Rational } from '../../trusted/arithmetic/rational.js';
import { ExactFrame } from '../../trusted/check/exact-frame.js';
import { normalized, remembered } from '../../trusted/check/frame.js';
import { horner } from '../../trusted/polynomial/horner.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { type Vec, length } from './vectors.js';

/** A normalized polynomial at a point, in floating point. */
export interface Jet {
  readonly value: number;
  readonly gradient: Vec;
  readonly hessian: readonly Vec[];
  /** About the error with which doubles evaluate the polynomial here. */
  readonly noise: number;
  /** The error of this value: the noise, or 0 if it was computed exactly. */
  readonly error: number;
}

/** Doubles are trusted while their noise moves the zero set by less than this, relative to |y|. */
const RELATIVE_NOISE = 1e-12;
/** The same, relative to the distance over which the gradient changes. */
const FEATURE_NOISE = 1e-8;

export const toDouble = (x: Rational): number => approxMiddle(nativeArithmetic.rational(x));

const compiled = remembered((p: Polynomial) => ({
  coefficients: Float64Array.from(p.terms, (term) => toDouble(new Rational(term.coefficient, p.denominator))),
  // Each term as positions in a table of powers, ended by −1.
  positions: Int32Array.from(
    p.terms.flatMap(({ exponents }) => [
      ...exponents.flatMap((e, i) => (e > 0 ? [e * p.arity + i] : [])),
      -1,
    ]),
  ),
}));

const derivatives = remembered((p: Polynomial) => {
  const gradient = normalized(p).gradient();
  return { gradient, hessian: gradient.map((slope, i) => slope.gradient().slice(0, i + 1)) };
});

function powerTable(y: Vec, degree: number): number[] {
  const powers = y.map(() => 1);
  for (let i = 0; i < y.length * degree; i++) powers.push(powers[i] * y[i % y.length]);
  return powers;
}

function sumOfTerms(p: Polynomial, powers: Vec, absolute = false): number {
  const { coefficients, positions } = compiled(p);
  let sum = 0;
  for (let t = 0, k = 0; t < coefficients.length; t++, k++) {
    let term = coefficients[t];
    for (; positions[k] >= 0; k++) term *= powers[positions[k]];
    sum += absolute ? Math.abs(term) : term;
  }
  return sum;
}

/** The numerator of p at an integer point. */
export const numeratorAt = (p: Polynomial, point: readonly bigint[]): bigint =>
  horner<bigint>(p, { constant: (c) => c, timesVariable: (x, i) => x * point[i], add: (a, b) => a + b });

function exactEvaluator(y: Vec): (p: Polynomial) => number {
  const [[scale, ...integers]] = ExactFrame.fromDoubles([[1, ...y]]).rows;
  return (p) => toDouble(new Rational(numeratorAt(p, integers), p.denominator * scale ** BigInt(p.degree)));
}

export const approxValue = (p: Polynomial, y: Vec): number =>
  sumOfTerms(normalized(p), powerTable(y, p.degree));

/** Evaluates a homogeneous p in doubles, or exactly where they would cancel too much. */
export function approxJet(p: Polynomial, y: Vec): Jet {
  const powers = powerTable(y, p.degree);
  const polynomials = derivatives(p);
  const noise = Number.EPSILON * sumOfTerms(normalized(p), powers, true);
  const jetBy = (evaluate: (q: Polynomial) => number, error: number): Jet => {
    const lower = polynomials.hessian.map((row) => row.map(evaluate));
    const hessian = lower.map((row, i) => y.map((_, j) => (j <= i ? row[j] : lower[j][i])));
    return {
      value: evaluate(normalized(p)),
      gradient: polynomials.gradient.map(evaluate),
      hessian,
      noise,
      error,
    };
  };
  const rough = jetBy((q) => sumOfTerms(q, powers), noise);
  const slope = length(rough.gradient);
  const allowed = Math.min(
    RELATIVE_NOISE * length(y),
    (FEATURE_NOISE * slope) / length(rough.hessian.map(length)),
  );
  return noise > allowed * slope ? jetBy(exactEvaluator(y), 0) : rough;
}
