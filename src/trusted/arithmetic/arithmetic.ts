// The contract of every operation in this folder (proofs/arithmetic.md): if each operand encloses a number or a
// function, the result encloses the exact result. Overflow gives infinite bounds. NaN and division by a possible
// zero give the whole line, which every later operation keeps and on which every test fails.
import type { Ring } from './ring.js';
import type { Monomials } from './monomials.js';
import type { Rational } from './rational.js';

/** An interval. */
export interface Real extends Ring<Real> {
  /** Bounds as doubles: never NaN, and rounded outward if the arithmetic has more digits. */
  readonly lo: number;
  readonly hi: number;
  reciprocal(): Real;
  /** The exact bounds. @throws RangeError if they are infinite. */
  bounds(): [Rational, Rational];
}

/** A Taylor model: at each u in [−1, 1]ⁿ, the function lies in Σ coefficient(i) · monomialᵢ(u) + a remainder. */
export interface Model extends Ring<Model> {
  /** The operands of an operation have one order. Terms above it go into the remainder. */
  readonly order: number;
  /** After `freeModels`. Every use of it then throws. */
  readonly isFreed?: boolean;
  coefficient(index: number): Real;
  /** Encloses the terms above the given degree together with the remainder. */
  tail(degree: number): Real;
  /** Encloses the values. Each square uᵢ² counts as [0, 1], and each other monomial as [−1, 1]. */
  range(): Real;
  /** this + factor · other. */
  addScaled(factor: number, other: Model): Model;
  /** Adds a function with values in `value`. */
  plus(value: Real): Model;
}

/** A list of intervals, changed in place. */
export interface Vector {
  get(index: number): Real;
  copy(): Vector;
  /** Says that it is not needed any more. Every later use may throw. */
  free?(): void;
  /** For k = 0, 1, … count − 1 in turn: this[targets[k]] += factor · source[sources[k]]. */
  accumulate(targets: Int32Array, factor: number, source: Vector, sources: Int32Array, count: number): void;
  /** For each k in turn: this[targets[k]] *= factor. */
  rescale(targets: Int32Array, factor: number): void;
  /** The polynomial with these coefficients. */
  model(monomials: Monomials, order: number): Model;
  /** The model of the derivative of that polynomial, which has this degree, if there is a short way to it. */
  slope?(monomials: Monomials, order: number, axis: number, degree: number): Model;
  /** Its values on a box, if there is a short way to them. */
  evaluate?(monomials: Monomials, degree: number, box: readonly Real[]): Real;
}

export interface Arithmetic {
  /** [lo, hi], or the point lo. */
  real(lo: number, hi?: number): Real;
  rational(value: Rational): Real;
  /** The given entries, padded with zeros. */
  vector(length: number, entries?: readonly Real[]): Vector;
  /** The polynomial with these first coefficients, of which there are at most monomials.size(order). */
  model(monomials: Monomials, order: number, coefficients: readonly number[]): Model;
  /** Says that no model made so far is needed any more. */
  freeModels?(): void;
}

/** Models of different orders must never be combined: terms of the longer one would be lost. */
export function checkOrders(a: Model, b: Model): void {
  if (a.order !== b.order) throw new RangeError(`expected a model of order ${a.order}, got ${b.order}`);
}

export const magnitude = (x: Real): number => Math.max(-x.lo, x.hi);
export const excludesZero = (x: Real): boolean => x.lo > 0 || x.hi < 0;
/** No enclosure: some double near the middle. */
export const approxMiddle = (x: Real): number => x.lo / 2 + x.hi / 2;
