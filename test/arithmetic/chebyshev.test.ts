import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chebyshevRange } from '../../src/trusted/arithmetic/chebyshev.js';
import { Monomials } from '../../src/trusted/arithmetic/monomials.js';
import { denseAt } from './dense.js';
import { ARITHMETICS, coefficients, cubePoint, exact, expectContains, holds, isWhole } from './helpers.js';

/** The coefficients of T₀, T₁, …, from the constant one up. */
const CHEBYSHEV = [
  [1],
  [0, 1],
  [-1, 0, 2],
  [0, -3, 0, 4],
  [1, 0, -8, 0, 8],
  [0, 5, 0, -20, 0, 16],
  [-1, 0, 18, 0, -48, 0, 32],
];

describe.each(ARITHMETICS)('%s', (_, arithmetic) => {
  const rangeOf = (monomials, order, values) => {
    const vector = arithmetic.vector(
      values.length,
      values.map((x) => arithmetic.real(x)),
    );
    return chebyshevRange(arithmetic, monomials, vector.model(monomials, order));
  };

  test('the range holds the exact value, also of terms above the order', () => {
    const scenario = fc
      .tuple(fc.integer({ min: 1, max: 3 }), fc.nat(5), fc.nat(5))
      .chain(([n, order, degree]) =>
        fc.tuple(fc.constant(order), coefficients(Monomials.of(n).size(degree)), cubePoint(n)),
      );
    holds(scenario, ([order, values, u]) => {
      const monomials = Monomials.of(u.length);
      expectContains(rangeOf(monomials, order, values), denseAt(monomials, values, u.map(exact)));
    });
  });

  test('each product of Chebyshev polynomials has the range [−1, 1], at its own order and above', () => {
    const monomials = Monomials.of(3);
    const size = monomials.size(6);
    for (const degrees of monomials.exponents.slice(1, size)) {
      const values = monomials.exponents
        .slice(0, size)
        .map((exponents) => exponents.reduce((c, e, axis) => c * (CHEBYSHEV[degrees[axis]][e] ?? 0), 1));
      for (const order of [degrees.reduce((a, b) => a + b), 6]) {
        const { lo, hi } = rangeOf(monomials, order, values);
        expect([lo <= -1, hi >= 1, hi - lo < 2.0001]).toEqual([true, true, true]);
      }
    }
  });

  test('a model that states nothing has the whole line', () => {
    for (const at of [0, 1, 3, 4])
      for (const bad of [NaN, Infinity])
        expect(isWhole(rangeOf(Monomials.of(1), 3, [1, 0, 0, 0, 0].with(at, bad)))).toBe(true);
  });
});
