import { Decimal } from 'decimal.js';
import { round } from 'interval-arithmetic';
import { describe, expect, test } from 'vitest';
import { approxMiddle } from '../../src/trusted/arithmetic/arithmetic.js';
import { decimalArithmetic } from '../../src/trusted/arithmetic/decimal.js';
import { Expansion } from '../../src/trusted/arithmetic/expansion.js';
import { Interval } from '../../src/trusted/arithmetic/interval.js';
import { libraryArithmetic } from '../../src/trusted/arithmetic/library.js';
import { Monomials } from '../../src/trusted/arithmetic/monomials.js';
import { Rational } from '../../src/trusted/arithmetic/rational.js';
import { minor } from '../../src/trusted/arithmetic/ring.js';
import { GROWTH, inflate } from '../../src/trusted/arithmetic/rounding.js';
import { Span } from '../../src/trusted/arithmetic/span.js';
import { ARITHMETICS, exact, expectContains, isWhole } from './helpers.js';

const [LINE, PLANE] = [Monomials.of(1), Monomials.of(2)];

describe.each(ARITHMETICS)('in %s arithmetic', (_, arithmetic) => {
  const { real, vector, model, rational } = arithmetic;

  test.each([
    [0, 1],
    [-1, 0],
    [-1, 3],
    [-3, 1],
  ])('a coefficient in [%i, %i] goes whole into the remainder, and has no reciprocal', (lo, hi) => {
    const range = vector(2, [real(0), real(lo, hi)])
      .model(LINE, 0)
      .range();
    for (const value of [lo, hi, -lo, -hi]) expectContains(range, exact(value));
    expect(isWhole(real(lo, hi).reciprocal())).toBe(true);
  });

  test.each([
    // The coefficients of 1, u, v, u², uv and v², the range, and the size of the terms above degree 1.
    [[1, 2, -4, 8, 16, -32], -53, 31, 56],
    [[1, -2, 4, -8, -16, 32], -29, 55, 56],
  ])('the model %j has its range and its tail', (coefficients, lo, hi, tail) => {
    const f = model(PLANE, 2, coefficients);
    expect([f.range().lo, f.range().hi, f.tail(1).hi]).toEqual([lo, hi, tail].map((x) => expect.closeTo(x)));
  });

  test('a cube has both signs, unlike a square', () => {
    expectContains(model(LINE, 3, [0, 0, 0, 1]).range(), exact(-1));
  });

  test('a vector without entries is 0', () => {
    expect(vector(1).get(0).hi).toBeCloseTo(0);
  });

  test('remainders and dropped terms add up', () => {
    const f = model(LINE, 1, [1, 2]).plus(real(-1, 1));
    const widths = [f.plus(real(-2, 2)).tail(1), f.tail(0), f.mul(f).tail(1)].map(({ hi }) => hi);
    expect(widths).toEqual([3, 3, 11].map((x) => expect.closeTo(x)));
  });

  test('a coefficient above the degree is 0, and a constant factor scales', () => {
    const f = Expansion.from(arithmetic, LINE, 1, [real(3), real(5)]);
    const beyond = [f.times([2, 0]).coefficient(1), f.coefficient(2), f.model(0).coefficient(1)];
    expect(beyond.map(approxMiddle)).toEqual([10, 0, 0].map((x) => expect.closeTo(x)));
  });

  test('a fraction whose numerator is past the doubles stays narrow', () => {
    expect(rational(new Rational(10n ** 310n, 10n ** 305n)).hi).toBeCloseTo(1e5);
  });
});

test('bounds that hold no number give the whole line', () => {
  const intervals = [
    new Interval(2, 1),
    new Interval(Infinity, Infinity),
    new Interval(-Infinity, -Infinity),
  ];
  expect([...intervals, libraryArithmetic.real(-Infinity, 1)].map(isWhole)).toEqual([true, true, true, true]);
});

test('a decimal interval is the whole line once one end is out of range', () => {
  let x = decimalArithmetic(20).real(1e-300, 1);
  for (let squarings = 0; squarings < 12; squarings++) x = x.mul(x);
  expect(isWhole(x)).toBe(true);
});

test('decimal intervals ignore the settings of other users of decimal.js', () => {
  Decimal.set({ minE: -3 });
  try {
    for (const x of [2 ** -20, -(2 ** -20)]) expectContains(decimalArithmetic(37).real(x), exact(x));
  } finally {
    Decimal.set({ defaults: true });
  }
});

test('no dense polynomial has more coefficients than the error bounds allow for', () => {
  expect(() => Monomials.of(9).size(12)).toThrow('coefficients');
});

test.each([false, true])('an operation leaves the rounding of interval-arithmetic on: %s', (isOn) => {
  round[isOn ? 'enable' : 'disable']();
  libraryArithmetic.real(1).sub(libraryArithmetic.real(2));
  const staysOn = round.next(0) > 0;
  round.enable();
  expect(staysOn).toBe(isOn);
});

test('a radius grows by the factors that the proofs assume', () => {
  expect([GROWTH, inflate(1)]).toEqual([1 + 2 ** -48, 1 + 2 ** -26]);
});

test('a subnormal double is a fraction, and infinity is none', () => {
  expect(exact(3 * Number.MIN_VALUE)).toEqual(new Rational(3n, 2n ** 1074n));
  expect(() => exact(Infinity)).toThrow('expected a finite number');
});

test('the terms of a determinant alternate in sign', () => {
  const rows = ['2 3 5', '7 11 13', '17 19 23'].map((row) => row.split(' ').map(Rational.parse));
  expect(`${minor(rows, [0, 1, 2], exact(1))}`).toBe('-78');
});

describe('a signed power', () => {
  test.each([
    ['-27/8', 1, 3, '-3/2'],
    ['9/4', 3, 2, '27/8'],
    ['-3', 2, 1, '-9'],
  ])('of %s to %i/%i is exactly %s', (x, above, below, expected) => {
    const { lo, hi } = new Span(Rational.parse(x)).signedPower(above, below);
    expect([`${lo}`, `${hi}`]).toEqual([expected, expected]);
  });

  test.each(['2', '-5/7', '3/1000'])('encloses the cube root of %s narrowly', (text) => {
    const x = Rational.parse(text);
    const { lo, hi } = new Span(x).signedPower(1, 3);
    expect([lo.pow(3).compare(x), hi.pow(3).compare(x), hi.sub(lo).compare(exact(2 ** -95))]).toEqual([
      -1, 1, -1,
    ]);
  });
});
