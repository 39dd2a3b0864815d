// Derivatives of log ρ and elimination, over Taylor models on a whole frame or over intervals on part of it.
import { type Model, type Real, excludesZero } from '../arithmetic/arithmetic.js';
import type { Expansion } from '../arithmetic/expansion.js';
import { reciprocal } from '../arithmetic/reciprocal.js';
import { type Ring, indices } from '../arithmetic/ring.js';
import { type Frame, normalized } from './frame.js';
import { type LogTerm, type Quotients, addLogTerms } from './log-gradient.js';
import { demand } from '../rejection.js';
import type { Factor } from './setting.js';

export interface Calculus<T> {
  readonly frame: Frame;
  constant(x: number): T;
  value(expansion: Expansion): T;
  slope(expansion: Expansion, axis: number): T;
  /** @throws Rejection if x may vanish. */
  invert(x: T): T;
}

const DIVISION = 'a divisor may vanish on the box';

export function onFrame(frame: Frame, order: number, rule: string): Calculus<Model> {
  return {
    frame,
    constant: (x) => frame.arithmetic.model(frame.monomials, order, [x]),
    value: (expansion) => expansion.model(order),
    slope: (expansion, axis) => expansion.slope(axis, order),
    invert(x) {
      demand(excludesZero(x.range()), rule, DIVISION);
      return reciprocal(frame.arithmetic, x);
    },
  };
}

export function onBox(frame: Frame, box: readonly Real[], rule: string): Calculus<Real> {
  return {
    frame,
    constant: (x) => frame.arithmetic.real(x),
    value: (expansion) => expansion.evaluate(box),
    slope: (expansion, axis) => expansion.derivative(axis).evaluate(box),
    invert(x) {
      demand(excludesZero(x), rule, DIVISION);
      return x.reciprocal();
    },
  };
}

/** The derivatives by the frame's coordinates. */
export const gradientOf = <T>(calculus: Calculus<T>, f: Expansion): T[] =>
  indices(f.monomials.n).map((axis) => calculus.slope(f, axis));

export function logTerm<T>(calculus: Calculus<T>, { polynomial, weight }: Factor): LogTerm<T> {
  const f = calculus.frame.expand(normalized(polynomial));
  return { weight, value: calculus.value(f), gradient: gradientOf(calculus, f) };
}

/** Σ weight · gradient / value with `length` entries, over the denominator Π of the `cleared` values. */
export function logGradient<T extends Ring<T>>(
  calculus: Calculus<T>,
  length: number,
  divided: readonly LogTerm<T>[],
  cleared: readonly LogTerm<T>[] = [],
): Quotients<T> {
  let numerators = Array<T>(length).fill(calculus.constant(0));
  for (const { weight, value, gradient } of divided) {
    const factor = calculus.invert(value).scale(weight);
    numerators = numerators.map((sum, j) => sum.add(factor.mul(gradient[j])));
  }
  return addLogTerms({ denominator: calculus.constant(1), numerators }, cleared);
}

/**
 * Gaussian elimination, in which row i has its pivot in column pivots[i]. Returns the rows after the pivot rows,
 * with `undefined` in the pivot columns. The rank drops by exactly the number of pivots.
 */
export function eliminate<T extends Ring<T>>(
  calculus: Calculus<T>,
  matrix: readonly (readonly T[])[],
  pivots: readonly number[],
): (readonly (T | undefined)[])[] {
  let rows: (readonly (T | undefined)[])[] = [...matrix];
  for (const pivot of pivots) {
    const [first, ...rest] = rows;
    demand(first[pivot] !== undefined, 'cover', `expected an unused pivot column, got ${pivot}`);
    const inverse = calculus.invert(first[pivot]);
    const unit = first.map((x, j) => (j === pivot ? undefined : x?.mul(inverse)));
    rows = rest.map((row) => unit.map((x, j) => x && row[j]!.sub(x.mul(row[pivot]!))));
  }
  return rows;
}
