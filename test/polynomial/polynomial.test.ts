import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rational, abs, gcd } from '../../src/trusted/arithmetic/rational.js';
import { Polynomial } from '../../src/trusted/polynomial/polynomial.js';
import { holds, listOf } from '../arithmetic/helpers.js';
import { ARITY, fraction, point, polynomial, valueAt } from './helpers.js';

const [zero, one] = [0, 1].map((value) => Polynomial.constant(ARITY, value));

test('the ring laws hold, with equal polynomials stored alike', () => {
  holds(listOf(polynomial, 3), ([p, q, r]) => {
    expect(p.add(q)).toEqual(q.add(p));
    expect(p.add(q).add(r)).toEqual(p.add(q.add(r)));
    expect(p.mul(q)).toEqual(q.mul(p));
    expect(p.mul(q).mul(r)).toEqual(p.mul(q.mul(r)));
    expect(p.mul(q.add(r))).toEqual(p.mul(q).add(p.mul(r)));
    expect([p.add(zero), p.mul(one), p.sub(p), p.mul(zero)]).toEqual([p, p, zero, zero]);
  });
});

test('operations agree with those on values', () => {
  holds(fc.tuple(polynomial, polynomial, point, fraction, fc.nat(3)), ([p, q, at, factor, power]) => {
    const [a, b] = [valueAt(p, at), valueAt(q, at)];
    for (const operation of ['add', 'sub', 'mul'] as const)
      expect(`${valueAt(p[operation](q), at)}`).toBe(`${a[operation](b)}`);
    expect(`${valueAt(p.scale(factor), at)}`).toBe(`${a.mul(factor)}`);
    expect(`${valueAt(p.pow(power), at)}`).toBe(`${a.pow(power)}`);
  });
});

test('polynomials are equal exactly when their difference is zero', () => {
  holds(listOf(polynomial, 2), ([p, q]) => {
    const swapped = p.mapExponents(ARITY, (exponents) => exponents.toReversed());
    for (const other of [q, p.add(q), p.scale(0.5), p.scale(-1), swapped])
      expect(p.equals(other)).toBe(p.sub(other).isZero());
  });
  expect(zero.equals(Polynomial.constant(ARITY + 1, 0))).toBe(false);
});

test('derivatives are linear and obey the product rule', () => {
  holds(fc.tuple(polynomial, polynomial, fc.nat(ARITY - 1)), ([p, q, i]) => {
    expect(p.add(q).derivative(i)).toEqual(p.derivative(i).add(q.derivative(i)));
    expect(p.mul(q).derivative(i)).toEqual(
      p
        .derivative(i)
        .mul(q)
        .add(p.mul(q.derivative(i))),
    );
  });
  expect(Polynomial.variable(ARITY, 1).gradient()).toEqual([zero, one, zero]);
});

test('homogenizing keeps the degree, and the values at y₀ = 1', () => {
  holds(fc.tuple(polynomial, point), ([p, at]) => {
    const form = p.homogenized();
    expect([form.isHomogeneous(), form.degree]).toEqual([true, p.degree]);
    expect(`${valueAt(form, [new Rational(1n), ...at])}`).toBe(`${valueAt(p, at)}`);
  });
  expect(Polynomial.variable(ARITY, 0).add(one).isHomogeneous()).toBe(false);
});

test('all nonzero multiples have one primitive form, and normalizing keeps signs', () => {
  holds(fc.tuple(polynomial, fraction), ([p, factor]) => {
    fc.pre(!p.isZero() && factor.sign() !== 0);
    const [primitive, normalized] = [p.primitive(), p.normalized()];
    expect([p.scale(factor).primitive(), normalized.primitive()]).toEqual([primitive, primitive]);
    expect([primitive.denominator, primitive.terms.reduce((g, t) => gcd(g, t.coefficient), 0n)]).toEqual([
      1n,
      1n,
    ]);
    expect(primitive.terms[0].coefficient).toBeGreaterThan(0n);
    expect(normalized.terms[0].coefficient > 0n).toBe(p.terms[0].coefficient > 0n);
    expect(normalized.terms.every((t) => abs(t.coefficient) < normalized.denominator)).toBe(true);
  });
});

test('malformed operands are refused', () => {
  expect(() => Polynomial.fromTerms(2, [{ coefficient: 1n, exponents: [1] }])).toThrow(RangeError);
  expect(() => Polynomial.fromTerms(2, [], 0n)).toThrow(RangeError);
  expect(() => one.mul(Polynomial.constant(2, 1))).toThrow(RangeError);
});

test('a sum of products is the sum of the products, also over a very long common denominator', () => {
  holds(fc.tuple(listOf(polynomial, 4), fc.constantFrom(1n, 7n ** 500n)), ([[p, q, r, s], denominator]) => {
    const small = s.scale(new Rational(1n, denominator));
    expect(
      Polynomial.sumOfProducts(ARITY, [
        [p, q],
        [r, small],
      ]),
    ).toEqual(p.mul(q).add(r.mul(small)));
  });
  expect(Polynomial.sumOfProducts(ARITY, [])).toEqual(zero);
});

test('a product is right where its keys are too long for doubles', () => {
  const x = Array.from({ length: 20 }, (_, i) => Polynomial.variable(20, i));
  const all = x.reduce((product, variable) => product.mul(variable.pow(5)));
  const [p, q] = [all.add(x[18]).add(x[19]), all.add(x[0]).sub(x[19].pow(2))];
  const termByTerm = p.terms.flatMap((a) =>
    q.terms.map((b) => ({
      coefficient: a.coefficient * b.coefficient,
      exponents: a.exponents.map((e, i) => e + b.exponents[i]),
    })),
  );
  expect(p.mul(q)).toEqual(Polynomial.fromTerms(20, termByTerm));
});

test('both factors of a product must have its variables', () => {
  const [x, y] = [1, 2].map((arity) => Polynomial.variable(arity, 0));
  for (const pair of [
    [x, y],
    [y, x],
  ])
    expect(() => Polynomial.sumOfProducts(1, [pair])).toThrow('in the same variables');
});
