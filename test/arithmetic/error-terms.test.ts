// Each input makes one error term of the native kernels matter, with all its roundings in one direction.
// scripts/error-terms.ts weakens the terms in turn, and shows that these tests notice.
import { describe, expect, test } from 'vitest';
import { Interval, ball, scaledBounds } from '../../src/trusted/arithmetic/interval.js';
import { Monomials } from '../../src/trusted/arithmetic/monomials.js';
import { NativeModel } from '../../src/trusted/arithmetic/native-model.js';
import { Rational } from '../../src/trusted/arithmetic/rational.js';
import { exact, expectContains, sumOf } from './helpers.js';
import { ballsOf, numbersOf, rawModel, rawVector, toBall } from './raw.js';

/** The most that is lost when added to 1. */
const LOST = 2 ** -53;
/** Its square rounds down by almost half a unit. */
const ROOT = 1 + 2 ** -27 + 2 ** -29 + 2 ** -30;
const TINY = Number.MIN_VALUE;
const times = (count: number, x: number): number[] => Array(count).fill(x);
const point = (x: number) => new Interval(x, x);

const extremes = (middle: Rational, radius: number) => [middle.sub(exact(radius)), middle.add(exact(radius))];

function expectWithin([lo, hi]: Rational[], value: Rational) {
  expect([lo.compare(value) <= 0, value.compare(hi) <= 0]).toEqual([true, true]);
}

describe.each([1, -1])('intervals, with the sign %d', (sign) => {
  test.each([
    ['add', 1, LOST],
    ['sub', 1, -LOST],
    ['mul', ROOT, ROOT],
    ['mul', TINY, 0.5],
  ] as const)('%s of %d and %d', (name, x, y) => {
    const [a, b] = [sign * x, name === 'mul' ? y : sign * y];
    expectContains(point(a)[name](point(b)), exact(a)[name](exact(b)));
  });

  test('a reciprocal', () => expectContains(point(3 * sign).reciprocal(), exact(3 * sign).pow(-1)));

  test('the ends of a ball', () => {
    for (const x of extremes(exact(sign), LOST)) expectContains(ball(sign, LOST), x);
  });

  test.each([
    [-1, 1 + 2 * LOST],
    [1, 1 + 2 * LOST],
  ])('the ball around %d and %d', (...ends) => {
    const [lo, hi] = ends.map((x) => sign * x).sort((x, y) => x - y);
    const [middle, radius] = toBall(new Interval(lo, hi));
    for (const x of [lo, hi]) expectWithin(extremes(exact(middle), radius), exact(x));
  });

  test('an integer that is no double, and one that is shifted away', () => {
    const odd = BigInt(sign) * (2n ** 53n + 1n);
    expectWithin(scaledBounds(odd, 1n)[0].bounds(), new Rational(odd, 1n));
    const [num, den] = scaledBounds(odd, 2n ** 1100n);
    expectContains(num.mul(den.reciprocal()), new Rational(odd, 2n ** 1100n));
  });
});

describe('vectors', () => {
  const [first, second] = [Int32Array.of(0), Int32Array.of(1)];

  test.each([
    ['the old radius', [0, 1], 1, [0, 0]],
    ['the radius of the source', [0, 0], -3, [0, 1]],
    ['the rounding of the sum', [1, 0], 1, [LOST, 0]],
    ['the rounding of a product that cancels', [-ROOT * ROOT, 0], ROOT, [ROOT, 0]],
    ['the rounding of the radius', [0, 1], 1, [0, LOST]],
    ['underflow', [0, 0], 0.5, [TINY, TINY]],
  ])('accumulate covers %s, in one step and in many', (_, [m, r], t, source) => {
    for (const steps of [1, 100]) {
      const vector = rawVector([m, r, ...source]);
      for (let k = 0; k < steps; k++) vector.accumulate(first, t, vector, second, 1);
      const [middle, radius] = ballsOf(vector);
      for (const x of extremes(exact(m), r))
        for (const y of extremes(exact(source[0]), source[1]))
          expectWithin(extremes(exact(middle), radius), x.add(y.mul(exact(t)).mul(exact(steps))));
    }
  });

  test.each([
    ['the old radius', [0, 1], -3],
    ['the rounding of the product', [ROOT, 0], ROOT],
    ['the rounding of the radius', [0, ROOT], ROOT],
    ['underflow', [TINY, TINY], 0.5],
  ])('rescale covers %s', (_, [m, r], t) => {
    const vector = rawVector([m, r]);
    vector.rescale(first, t);
    const [middle, radius] = ballsOf(vector);
    for (const x of extremes(exact(m), r)) expectWithin(extremes(exact(middle), radius), x.mul(exact(t)));
  });
});

describe('models in one variable, at 1 and −1', () => {
  const line = Monomials.of(1);
  const model = (values: number[], error = 0, order = values.length - 1) =>
    rawModel(line, order, values, error);
  const at = (values: number[], u: number) => sumOf(values.map((c, i) => exact(c * u ** i)));

  /** The least and the greatest value that the model allows. */
  function valuesOf(f: NativeModel, u: number) {
    const [error, ...values] = numbersOf(f);
    return extremes(at(values, u), error);
  }

  function expectEncloses(result: NativeModel, values: (u: number) => Rational[]) {
    for (const u of [1, -1]) for (const x of values(u)) expectWithin(valuesOf(result, u), x);
  }

  const pairs =
    (f: NativeModel, g: NativeModel, operation: (x: Rational, y: Rational) => Rational) => (u: number) =>
      valuesOf(f, u).flatMap((x) => valuesOf(g, u).map((y) => operation(x, y)));

  test('truncation covers the terms left out, and the rounding of their sum', () => {
    const values = [0, 1, ...times(100, LOST)];
    const vector = rawVector(values.flatMap((x) => [x, 0]));
    for (const result of [NativeModel.from(line, 0, values), vector.model(line, 0)])
      expectEncloses(result, (u) => [at(values, u)]);
  });

  test('the model of a vector covers the radii, and the rounding of their sum', () => {
    const radii = [1, ...times(100, LOST)];
    expectEncloses(rawVector(radii.flatMap((r) => [0, r])).model(line, 1), () => [at(radii, 1)]);
  });

  test.each([
    ['the first error', model([0], 1), 1, model([0])],
    ['the second error', model([0]), -3, model([0], 1)],
    ['the rounding of large left terms', model(times(50, 1)), 1, model(times(50, LOST))],
    ['the rounding of large right terms', model(times(50, LOST)), ROOT, model(times(50, ROOT))],
    ['the rounding of the first of a pair of terms', model([1, 0]), 1, model([LOST, 0])],
    ['the rounding of the second', model([0, 1]), 1, model([0, LOST])],
    ['the rounding of the error', model([0], 1), 1, model([0], LOST)],
    ['underflow', model(times(50, 0)), 0.5, model(times(50, TINY))],
  ])('a sum covers %s', (_, f, t, g) => {
    expectEncloses(
      f.addScaled(t, g),
      pairs(f, g, (x, y) => x.add(y.mul(exact(t)))),
    );
  });

  test.each([
    ['the old error', model([0], 1), 0, 0],
    ['the radius', model([0]), -1, 1],
    ['the rounding of the constant term', model([LOST]), 1, 1],
    // The radius, the old error and the constant term are each rounded down.
    ['the rounding of the error', model([LOST / 16], 0.999 * LOST), -15 / 16, 17 / 16 + 2 * LOST],
  ])('adding an interval covers %s', (_, f, lo, hi) => {
    expectEncloses(f.plus(new Interval(lo, hi)), (u) =>
      valuesOf(f, u).flatMap((x) => [x.add(exact(lo)), x.add(exact(hi))]),
    );
  });

  test.each([
    ['the terms left out', model([0, 1, 1]), model([0, 1, 1])],
    ['the first error', model([0, 0], 1), model([1, 1])],
    ['the second error', model([1, 1]), model([0, 0], 1)],
    ['the product of the errors', model([0], 1), model([0], 1)],
    ['the rounding of one product', model([ROOT]), model([ROOT])],
    // The coefficient of degree 60 starts at 1, and then loses 60 products.
    [
      'a long dot product',
      model([1, ...times(60, 2 ** -26)], 0, 120),
      model([...times(60, 2 ** -27), 1], 0, 120),
    ],
    ['the rounding of the error', model([0], ROOT), model([0], ROOT)],
    ['underflow', model(times(20, 2 ** -538), 0, 38), model(times(20, 2 ** -537), 0, 38)],
  ])('a product covers %s', (_, f, g) => {
    expectEncloses(
      f.mul(g),
      pairs(f, g, (x, y) => x.mul(y)),
    );
  });

  test.each([
    ['the error', model([0], 1)],
    ['the terms', model([0, 1, 0, 1])],
    ['a square', model([0, 0, 1])],
    ['a negative square', model([0, 0, -1])],
    ['the rounding of their sum', model([0, 1, ...times(100, 0).map((_, i) => (i % 2) * LOST)])],
    ['the rounding of the ends', model([1], LOST / 4)],
  ])('the range and the tail cover %s', (_, f) => {
    for (const x of [1, -1].flatMap((u) => valuesOf(f, u))) {
      expectContains(f.range(), x);
      expectContains(f.tail(0), x.sub(exact(f.coefficient(0).lo)));
    }
  });
});
