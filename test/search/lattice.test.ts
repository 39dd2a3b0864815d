import fc from 'fast-check';
import { expect, it } from 'vitest';
import { abs, bitLength } from '../../src/trusted/arithmetic/rational.js';
import { Polynomial } from '../../src/trusted/polynomial/polynomial.js';
import { indices } from '../../src/trusted/arithmetic/ring.js';
import { Dependencies } from '../../src/search/algebra/dependencies.js';
import { matrixProduct } from '../../src/search/algebra/integer-matrix.js';
import { primeBelow, scrambler } from '../../src/search/algebra/modular.js';
import { plain } from '../../src/search/algebra/monomials.js';
import { NEVER } from '../../src/search/watch.js';

const RANK = 40;

/** Vectors with entries of 20 bits, as polynomials in one variable. */
function vectors(count: number, seed: number): Polynomial[] {
  const next = scrambler(seed);
  return indices(count).map(() =>
    Polynomial.fromTerms(
      1,
      indices(RANK).map((e) => ({ coefficient: BigInt((next() >> 10) - 2 ** 20), exponents: [e] })),
    ),
  );
}

/** The bits of each dependency of a lifted basis, after a test that they are true and independent. */
function liftedBits(columns: readonly Polynomial[]): number[] {
  const system = new Dependencies([], columns.map(plain), primeBelow(), NEVER);
  const basis = system.lift(system.dependent, false)!.map(({ own }) => own);
  for (const own of basis) {
    const parts = own.map(({ generator, coefficient }) =>
      generator.mul(Polynomial.fromTerms(1, [{ coefficient, exponents: [0] }])),
    );
    expect(Polynomial.sum(1, parts).isZero()).toBe(true);
  }
  const rows = basis.map((own) =>
    Polynomial.fromTerms(
      1,
      own.map(({ generator, coefficient }) => ({ coefficient, exponents: [columns.indexOf(generator)] })),
    ),
  );
  expect(new Dependencies([], rows.map(plain), primeBelow(), NEVER).dependent).toEqual([]);
  return basis.map((own) => Math.max(...own.map(({ coefficient }) => bitLength(abs(coefficient)))));
}

it('lifts m dependencies with about an m-th of the bits of one', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 24 }), fc.nat(), (count, seed) => {
      const bits = liftedBits(vectors(RANK + count, seed));
      expect(bits).toHaveLength(count);
      expect(Math.max(...bits)).toBeLessThan((23 * RANK) / count + 10);
    }),
    { seed: 5, numRuns: 12 },
  );
});

it('shortens dependencies in which some columns need far longer coefficients', () => {
  const large = Polynomial.fromTerms(1, [{ coefficient: 3n ** 150n, exponents: [0] }]);
  const bits = liftedBits(vectors(RANK + 12, 2).map((column, j) => (j < 4 ? column : column.mul(large))));
  expect(Math.max(...bits)).toBeLessThan(238 + (23 * RANK) / 12 + 10);
});

it('lifts dependencies of very different sizes together', () => {
  const columns = vectors(RANK + 3, 1);
  const bits = liftedBits([...columns, columns[0].add(columns[1])]).sort((a, b) => a - b);
  expect(bits[0]).toBe(1);
  expect(bits[3]).toBeLessThan((23 * RANK) / 3 + 10);
});

it('a product of integer matrices has the sums of products as its entries, also at the ends of their range', () => {
  const entry = fc.oneof(fc.constantFrom(0n, -255n, 255n), fc.bigInt(-255n, 255n));
  const matrix = (rows, columns) =>
    fc.array(fc.array(entry, { minLength: columns, maxLength: columns }), {
      minLength: rows,
      maxLength: rows,
    });
  const factors = fc
    .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 40 }))
    .chain(([inner, columns]) => fc.tuple(matrix(2, inner), matrix(inner, columns)));
  fc.assert(
    fc.property(factors, ([a, b]) => {
      const expected = a.map((row) => b[0].map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0n)));
      expect(matrixProduct(a, b)).toEqual(expected);
    }),
    { seed: 1 },
  );
});
