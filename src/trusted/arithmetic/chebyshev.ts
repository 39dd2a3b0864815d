// proofs/arithmetic.md: the range of a model from its coefficients in products of Chebyshev polynomials.
import type { Arithmetic, Model, Real } from './arithmetic.js';
import type { Monomials, Pairs } from './monomials.js';
import { indices } from './ring.js';

/** The steps target += source / 4, and then the entries that are halved, each as often as it is listed. */
export interface Conversion extends Pairs {
  readonly halved: Int32Array;
}

const conversions: Conversion[][] = [];

function makeConversion(monomials: Monomials, order: number): Conversion {
  const [targets, sources, halved]: number[][] = [[], [], []];
  for (let axis = 0; axis < monomials.n; axis++) {
    const square = monomials.times(monomials.square(axis), monomials.size(order - 2));
    const exponentOf = (i: number): number => monomials.exponents[i][axis];
    for (let pass = order - 2; pass >= 0; pass--)
      for (const i of indices(monomials.size(order - 2)).filter((i) => exponentOf(i) >= pass)) {
        targets.push(...(exponentOf(i) === pass ? [i, i] : [i]));
        sources.push(...(exponentOf(i) === pass ? [square[i], square[i]] : [square[i]]));
        halved.push(square[i]);
      }
  }
  return {
    targets: Int32Array.from(targets),
    sources: Int32Array.from(sources),
    halved: Int32Array.from(halved),
  };
}

export const conversionOf = (monomials: Monomials, order: number): Conversion =>
  ((conversions[monomials.n] ??= [])[order] ??= makeConversion(monomials, order));

/** Encloses the values. Up to rounding it lies in `model.range()`, and above order 2 it is often much narrower. */
export function chebyshevRange(arithmetic: Arithmetic, monomials: Monomials, model: Model): Real {
  const { targets, sources, halved } = conversionOf(monomials, model.order);
  const coefficients = indices(monomials.size(model.order)).map((i) => model.coefficient(i));
  const vector = arithmetic.vector(coefficients.length, coefficients);
  vector.accumulate(targets, 1 / 4, vector, sources, sources.length);
  vector.rescale(halved, 1 / 2);
  const range = vector.model(monomials, 0).range();
  vector.free?.();
  return range.add(model.tail(model.order));
}
