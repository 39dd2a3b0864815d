import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hilbertNumerator, undivided } from '../../src/search/algebra/hilbert.js';
import { standardMonomials } from '../../src/search/algebra/ideal.js';
import { monomialCount, monomials } from '../../src/search/algebra/monomials.js';
import { boundZeros, leftOver } from '../../src/trusted/census/bound.js';
import { divides, inverseOf, isPrime, modulo } from '../../src/trusted/modular/form.js';
import { isPositiveDefinite } from '../../src/trusted/polynomial/definite.js';
import { Polynomial } from '../../src/trusted/polynomial/polynomial.js';
import { roundsFor } from './helpers.js';

const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

test('residues are exact up to 2^52, beside multiples of the prime too', () => {
  const property = fc.property(
    fc.constantFrom(2, 3, 251, 65_521),
    fc.bigInt(-(2n ** 52n) + 70_000n, 2n ** 52n - 70_000n),
    fc.bigInt(-1n, 1n),
    (p, near, offset) => {
      const [x, prime] = [near - (near % BigInt(p)) + offset, BigInt(p)];
      expect(BigInt(modulo(Number(x), p))).toBe(((x % prime) + prime) % prime);
      const unit = modulo(Number(near), p) || 1;
      expect((unit * inverseOf(unit, p)) % p).toBe(1);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 1000 });
  expect([1, 2, 3, 4, 9, 63_001, 65_521, 65_536].filter(isPrime)).toEqual([2, 3, 65_521]);
});

test('what is left over in a large degree is counted rightly', () => {
  const property = fc.property(fc.array(listOf(fc.nat(3), 3), { maxLength: 8 }), (leads) => {
    const left = (degree) => monomials(3, degree).filter((m) => !leads.some((lead) => divides(lead, m)));
    expect(leftOver(leads, 3)).toBe(left(12).length === left(13).length ? left(12).length : Infinity);
    expect(undivided(leads, 3, 5)).toEqual(left(5));
    expect(hilbertNumerator(leads).reduce((sum, c, k) => sum + c * monomialCount(3, 5 - k), 0)).toBe(
      left(5).length,
    );
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test('no prime and no choice of rounds gives a bound below the true one', () => {
  const form = fc.integer({ min: 1, max: 3 }).chain((degree) =>
    fc
      .array(
        fc.record({ coefficient: fc.bigInt(-6n, 6n), exponents: fc.constantFrom(...monomials(3, degree)) }),
        { minLength: 2, maxLength: 6 },
      )
      .map((terms) => Polynomial.fromTerms(3, terms).primitive())
      .filter((p) => !p.isZero()),
  );
  const property = fc.property(
    fc.array(form, { minLength: 2, maxLength: 4 }),
    fc.constantFrom(2, 3, 5),
    fc.nat(5),
    (forms, small, kept) => {
      const [count, next] = [12, 13].map((degree) => standardMonomials(3, forms, degree).length);
      const truth = count === next ? count : Infinity;
      const bound = (prime, rounds) => boundZeros(forms, 3, { prime, rounds }, () => undefined);
      expect(bound(65_521, roundsFor(forms, 65_521))).toBe(truth);
      expect(bound(small, roundsFor(forms, small))).toBeGreaterThanOrEqual(truth);
      expect(bound(65_521, roundsFor(forms, 65_521).slice(0, kept))).toBeGreaterThanOrEqual(truth);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test('a sum of squares of linear forms in powers is definite exactly if they are independent', () => {
  const property = fc.property(
    listOf(listOf(fc.integer({ min: -2, max: 2 }), 3), 3),
    fc.constantFrom(1, 2, 3),
    (rows, k) => {
      const [[a, b, c], [d, e, f], [g, h, i]] = rows;
      const isRegular = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g) !== 0;
      const squares = rows.map((row) =>
        Polynomial.sum(
          3,
          row.map((x, j) => Polynomial.variable(3, j).pow(k).scale(x)),
        ).pow(2),
      );
      expect(isPositiveDefinite(Polynomial.sum(3, squares))).toBe(isRegular);
      expect(isPositiveDefinite(Polynomial.sum(3, squares).sub(squares[0].scale(2)))).toBe(false);
      expect(isPositiveDefinite(Polynomial.sum(3, [...squares, Polynomial.constant(3, 1)]))).toBe(false);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 300 });
});
