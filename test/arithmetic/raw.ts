// Native vectors and models with exactly the given numbers, which no constructor has rounded.
import { approxMiddle, type Real } from '../../src/trusted/arithmetic/arithmetic.js';
import type { Monomials } from '../../src/trusted/arithmetic/monomials.js';
import { NativeModel, radiusAbout } from '../../src/trusted/arithmetic/native-model.js';
import { NativeVector } from '../../src/trusted/arithmetic/native-vector.js';

export const toBall = (x: Real) => [approxMiddle(x), radiusAbout(approxMiddle(x), x)];

/** Middle, radius, middle, radius, …. */
export const ballsOf = (vector: NativeVector) => [...vector.view()];

export function rawVector(balls: readonly number[]) {
  const vector = new NativeVector(balls.length / 2);
  vector.view().set(balls);
  return vector;
}

export function rawModel(monomials: Monomials, order: number, values: readonly number[], error = 0) {
  const model = NativeModel.from(monomials, order, values);
  model.view()[model.length] = error;
  return model;
}

/** The error, and then the coefficients. */
export const numbersOf = (model: NativeModel) => [model.read(model.length), ...model.view().slice(0, -1)];
