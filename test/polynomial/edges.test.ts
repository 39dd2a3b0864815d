import { expect, test } from 'vitest';
import { encodePolynomial } from '../../src/trusted/certificate/codec.js';
import { isPositiveDefinite } from '../../src/trusted/polynomial/definite.js';
import { exactQuotient } from '../../src/trusted/polynomial/divide.js';
import { Polynomial } from '../../src/trusted/polynomial/polynomial.js';
import { polynomialOf } from '../search/conditions-helpers.js';

const inXY = (text: string) => polynomialOf(text, 'x, y');

test.each(['1', 'x^2 + y^2 + x', 'x^4 + y^4 + x^3*y', 'x^4 + y^4 - 3*x^2*y^2', 'x^4 + y^4 + z^4 + x^2*y*z'])(
  '%s is not taken for positive definite',
  (text) =>
    expect(isPositiveDefinite(polynomialOf(text, text.includes('z') ? 'x, y, z' : 'x, y'))).toBe(false),
);

test('x is no multiple of x·y', () => {
  expect(exactQuotient(inXY('x'), inXY('x*y'))).toBeUndefined();
});

test('equal polynomials have one denominator and the same variables', () => {
  expect(inXY('x').equals(inXY('x').scale(1 / 2))).toBe(false);
  expect(Polynomial.constant(1, 0).equals(Polynomial.constant(2, 0))).toBe(false);
});

test('a denominator is positive, and is written unless it is 1', () => {
  for (const denominator of [0n, -1n])
    expect(() => Polynomial.fromTerms(1, [], denominator)).toThrow('a positive denominator');
  const terms = [['1', 1, 0]];
  expect([1, 1 / 2].map((factor) => encodePolynomial(inXY('x').scale(factor)))).toStrictEqual([
    { terms },
    { terms, denominator: '2' },
  ]);
});

test.each([3, 32])('a product in %i variables keeps its terms apart', (arity) => {
  const [x, y, z] = [0, 1, 2].map((i) => Polynomial.variable(arity, i));
  const cube = Polynomial.sum(arity, [x, y, z, Polynomial.constant(arity, 1)]).pow(3);
  expect(cube.mul(cube).terms).toHaveLength(84);
});

test('a product whose keys just fit in a double keeps its terms apart', () => {
  const [x, z] = [0, 6].map((i) => Polynomial.variable(7, i));
  const powers = Polynomial.sum(
    7,
    Array.from({ length: 40 }, (_, k) => x.pow(k)),
  );
  expect(z.pow(150).mul(powers).terms).toHaveLength(40);
});
