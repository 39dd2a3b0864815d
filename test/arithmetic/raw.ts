// Native vectors and models with exactly the given numbers, which no constructor has rounded.
import type { Monomials } from '../../src/trusted/arithmetic/monomials.js';
import { NativeModel } from '../../src/trusted/arithmetic/native-model.js';
import { NativeVector } from '../../src/trusted/arithmetic/native-vector.js';

const block = (vector: NativeVector) =>
  vector['data'].subarray(vector['at'], vector['at'] + 2 * vector['length']);

/** Middle, radius, middle, radius, …. */
export const ballsOf = (vector: NativeVector) => [...block(vector)];

export function rawVector(balls: readonly number[]) {
  const vector = new NativeVector(balls.length / 2);
  block(vector).set(balls);
  return vector;
}

export function rawModel(monomials: Monomials, order: number, values: readonly number[], error = 0) {
  const model = NativeModel.from(monomials, order, { values, from: 0, stride: 1, count: values.length }, 0);
  model['error'] = error;
  return model;
}

/** The error, and then the coefficients. */
export function numbersOf(model: NativeModel) {
  const values = new Float64Array(model['length']);
  return [model.approxCoefficients(values, 0), ...values];
}
