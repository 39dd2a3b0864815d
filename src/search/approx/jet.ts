import { approxMiddle } from '../../trusted/arithmetic/arithmetic.js';
import { nativeArithmetic } from '../../trusted/arithmetic/native.js';
import { Rational } from '../../trusted/arithmetic/rational.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import { ExactFrame } from '../../trusted/check/exact-frame.js';
import { normalized, remembered } from '../../trusted/check/frame.js';
import { horner } from '../../trusted/polynomial/horner.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { type Program, type Sum, programOf } from './program.js';
import { type Vec, inner, length, zeros } from './vectors.js';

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

export const inDoubles = (p: Polynomial): Sum =>
  p.terms.map(({ coefficient, exponents }) => ({
    coefficient: toDouble(new Rational(coefficient, p.denominator)),
    exponents,
  }));

const derivativeOf = (sum: Sum, i: number): Sum =>
  sum
    .filter(({ exponents }) => exponents[i] > 0)
    .map(({ coefficient, exponents }) => ({
      coefficient: coefficient * exponents[i],
      exponents: exponents.with(i, exponents[i] - 1),
    }));

/** A function, its gradient, and the lower triangle of its Hessian row by row. */
function withDerivatives<T>(f: T, arity: number, derivative: (g: T, i: number) => T): T[] {
  const gradient = indices(arity).map((i) => derivative(f, i));
  return [f, ...gradient, ...gradient.flatMap((g, i) => indices(i + 1).map((j) => derivative(g, j)))];
}

const valueProgram = remembered((p: Polynomial) => programOf([inDoubles(normalized(p))]));
const jetProgram = remembered((p: Polynomial) =>
  programOf(withDerivatives(inDoubles(normalized(p)), p.arity, derivativeOf)),
);
const exactJet = remembered((p: Polynomial) =>
  withDerivatives(normalized(p), p.arity, (q, i) => q.derivative(i)),
);

/** The sums, and then that of the sizes of the terms in the first. */
function evaluate({ parents, variables, ends, monomials, coefficients, values }: Program, y: Vec): number[] {
  for (let m = 0; m < parents.length; m++) values[m + 1] = values[parents[m]] * y[variables[m]];
  const sums = zeros(ends.length + 1);
  for (let s = 0, k = 0; s < ends.length; s++) {
    let sum = 0;
    for (; k < ends[s]; k++) sum += coefficients[k] * values[monomials[k]];
    sums[s] = sum;
  }
  for (let k = 0; k < ends[0]; k++) sums[ends.length] += Math.abs(coefficients[k] * values[monomials[k]]);
  return sums;
}

/** The numerator of p at an integer point. */
export const numeratorAt = (p: Polynomial, point: readonly bigint[]): bigint =>
  horner<bigint>(p, { constant: (c) => c, timesVariable: (x, i) => x * point[i], add: (a, b) => a + b });

function exactEvaluator(y: Vec): (p: Polynomial) => number {
  const [[scale, ...integers]] = ExactFrame.fromDoubles([[1, ...y]]).rows;
  return (p) => toDouble(new Rational(numeratorAt(p, integers), p.denominator * scale ** BigInt(p.degree)));
}

export const approxValue = (p: Polynomial, y: Vec): number => evaluate(valueProgram(p), y)[0];

function jetOf(sums: Vec, arity: number, noise: number, error: number): Jet {
  const hessian: number[][] = [];
  for (let i = 0, k = 1 + arity; i < arity; i++) {
    hessian.push(zeros(arity));
    for (let j = 0; j <= i; j++) hessian[i][j] = hessian[j][i] = sums[k++];
  }
  return { value: sums[0], gradient: sums.slice(1, 1 + arity), hessian, noise, error };
}

/** Evaluates a homogeneous p in doubles, or exactly where they would cancel too much. */
export function approxJet(p: Polynomial, y: Vec): Jet {
  const sums = evaluate(jetProgram(p), y);
  const noise = Number.EPSILON * sums[sums.length - 1];
  const rough = jetOf(sums, p.arity, noise, noise);
  const slope = length(rough.gradient);
  let squares = 0;
  for (let i = 0; i < p.arity; i++) squares += inner(rough.hessian[i], rough.hessian[i]);
  const allowed = Math.min(RELATIVE_NOISE * length(y), (FEATURE_NOISE * slope) / Math.sqrt(squares));
  return noise > allowed * slope ? jetOf(exactJet(p).map(exactEvaluator(y)), p.arity, noise, 0) : rough;
}
