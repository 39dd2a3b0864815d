// The parts of a census, each on data that only it has to judge.
import { describe, expect, test } from 'vitest';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { Rational } from '../../src/trusted/arithmetic/rational.js';
import { Span } from '../../src/trusted/arithmetic/span.js';
import { boundZeros } from '../../src/trusted/census/bound.js';
import { checkCensus } from '../../src/trusted/census/census.js';
import { Lagrange } from '../../src/trusted/census/lagrange.js';
import { checkSurplus } from '../../src/trusted/census/surplus.js';
import { censusWitnesses } from '../../src/trusted/census/witnesses.js';
import { checkZero, countZeros } from '../../src/trusted/census/zeros.js';
import { enclose } from '../../src/trusted/polynomial/enclose.js';
import { contextOf } from '../check/boxes.js';
import { polynomialOf, settingOf } from '../search/conditions-helpers.js';

const PRIME = 65_521;
const form = (text: string) => polynomialOf(text, 'w, x');
const poll = () => undefined;
/** Rows are separated by semicolons. */
const sparse = (text: string) =>
  text.split('; ').flatMap((row, i) => row.split(' ').map((value, j) => [i, j, value]));

describe('a surplus at x = 0', () => {
  const IDENTITY = sparse('1 0 0; 0 1 0; 0 0 1');
  const SHIFT = sparse('0 0 0; 1 0 0; 0 1 0');
  /** It is similar to SHIFT, and takes (1, 0, 0) to (2, 5, 1). */
  const DENSE = sparse('2 2 -2; 5 1 -3; 1 5 -3');
  const size = (vector: string, matrices: unknown[], witnesses = ['x^3']) =>
    checkSurplus(
      settingOf('x != 0'),
      witnesses.map(form),
      { vector: vector.split(' '), matrices },
      PRIME,
      poll,
    );

  test.each(['1 0 0', '3 1 4'])('counts a triple point from the vector %s', (vector) => {
    expect([size(vector, [IDENTITY, SHIFT]), size(vector, [IDENTITY, DENSE])]).toEqual([3, 3]);
  });

  test.each([
    ['2 5 1', [IDENTITY, DENSE], ['x^3'], 'may not be cyclic'],
    ['1 0 0', [IDENTITY, SHIFT], ['x^3', 'x^2'], 'a witness is not 0'],
    ['1 1', [sparse('1 0; 1 0'), sparse('0 1; 0 1')], [], 'do not commute'],
    ['1 0 0', [IDENTITY], [], 'for each variable'],
    ['1 0 0', [IDENTITY, [...SHIFT, [3, 0, '1']]], [], 'a matrix of size 3'],
    ['1 0 0', [IDENTITY, [...SHIFT, [0, 3, '1']]], [], 'a matrix of size 3'],
  ])('from %s is rejected (%#)', (vector, matrices, witnesses, reason) => {
    expect(() => size(vector, matrices, witnesses)).toThrow(reason);
  });

  test('adds to the points that are accounted for', () => {
    const census = {
      ...{ saturation: [], minors: [], fields: [], prime: PRIME, separator: [], zeros: [] },
      rounds: [{ witnesses: [0], multiples: [], mixtures: 1 }],
      surplus: { vector: ['1'], matrices: [sparse('1'), []] },
    };
    const listing = (points: number) => () =>
      checkCensus(contextOf('x^2 = x; x != 0'), census, points, () => true);
    expect(listing(1)).not.toThrow();
    expect(listing(0)).toThrow('there may be 2 critical points, and 1');
  });
});

describe('the bound', () => {
  const round = (witnesses: number[], multiples: number[][]) => ({ witnesses, multiples, mixtures: 2 });

  test('reduces witnesses and multiples in one round', () => {
    const rounds = [round([0], []), round([1], [[0, 0, 1]])];
    const witnesses = ['x^2 - w^2', 'x^3 - w^2*x'].map(form);
    expect(boundZeros(witnesses, 2, { prime: PRIME, rounds }, poll)).toBe(2);
  });

  test('refuses a witness that the prime divides', () => {
    const census = { prime: 7, rounds: [round([0], [])] };
    expect(() => boundZeros([form('7*x')], 2, census, poll)).toThrow('0 modulo the prime');
  });
});

test('a field has an entry for each coordinate', () => {
  const census = {
    saturation: [],
    minors: [],
    fields: [{ vector: [{ terms: [] }], equations: [], factors: [] }],
  };
  expect(() => censusWitnesses(settingOf('x != 0'), census, poll)).toThrow('a field with 2 entries');
});

test('the Jacobian of the Lagrange system is the derivative of its values', () => {
  const { equations, factors } = settingOf('x^2 + y*z = 1; x*y = z; x + 2*y != 0');
  const systemAt = (unknowns: Rational[]) => {
    const y = unknowns.slice(0, 4).map((x) => new Span(x));
    return new Lagrange((p) => enclose(p, y).lo, 4, unknowns.slice(4), equations, factors);
  };
  const [point, step] = [['1', '2', '3', '5', '7', '11'].map(Rational.parse), new Rational(1n, 10n ** 12n)];
  const values = systemAt(point).values();
  systemAt(point)
    .jacobian()
    .forEach((row, i) => {
      const moved = systemAt(point.with(i, point[i].add(step))).values();
      const errors = moved.map((value, j) => value.sub(values[j]).div(step).sub(row[j]));
      for (const error of errors) expect(nativeArithmetic.rational(error).hi).toBeCloseTo(0, 9);
    });
});

describe('boxes of zeros', () => {
  const boxAt = (re: number, im: number, radius = 0.1) => ({
    ...{ re: [re, 0], im: [im, 0], radii: [radius, radius], fixed: 0 },
  });
  const BY_X = [
    [0, 1],
    [1, 0],
  ];
  const count = (zeros: object[], text = 'x^2 = -1', separator = BY_X) =>
    countZeros(contextOf(text), { separator, zeros });

  test.each([
    [boxAt(0, 1), boxAt(0, 2)],
    [boxAt(0, -2), boxAt(0, 1)],
  ])('are told apart by the size of their imaginary parts (%#)', (a, b) => {
    expect(count([a, b])).toBe(4);
  });

  test.each([boxAt(0.15, 1), boxAt(0, 1.15), boxAt(0, -1)])('may not overlap, as %j does', (other) => {
    expect(() => count([boxAt(0, 1), boxAt(0, 5), other])).toThrow('equal or conjugate');
  });

  test.each(['x^2 = 1; x > 0', 'x^2 = 1; x < 0'])('on the wall of %s do not break it', (text) => {
    expect(() => count([boxAt(0, 0)], text)).toThrow('may hold a point of the set');
  });

  test('need an entry for each unknown, and a separator for each coordinate', () => {
    expect(() => count([{ ...boxAt(0, 1), im: [1] }])).toThrow('expected 2 unknowns');
    expect(() => count([{ ...boxAt(0, 1), fixed: 1 }])).toThrow('expected y₀ = 1');
    expect(() => count([boxAt(0, 1)], 'x^2 = -1', [[0, 1], [1]])).toThrow('with 2 coefficients');
  });

  test('miss each factor, and contract in each unknown', () => {
    // ρ = |x|/(1 + x²) is critical at x = 1, so the multiplier is 0.
    const check = (zero: object) => () => checkZero(contextOf('x = 1; x != 0'), zero);
    expect(check({ ...boxAt(1, 0), radii: [1e-6, 1e-3] })).not.toThrow();
    expect(check({ ...boxAt(1, 0), radii: [1e-6, 1e-20] })).toThrow("Krawczyk's test fails");
    expect(check(boxAt(0, 0))).toThrow('a factor may vanish');
  });
});
