import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type {
  DeterminantLemma,
  Lemma,
  QuotientLemma,
  RelationLemma,
} from '../../src/trusted/certificate/types.js';
import { magnitude } from '../../src/trusted/arithmetic/arithmetic.js';
import { rootCells } from '../../src/trusted/check/cell.js';
import { LocalWitnesses } from '../../src/trusted/check/combination.js';
import { type Target, checkLemmas } from '../../src/trusted/check/lemmas.js';
import { Rejection } from '../../src/trusted/rejection.js';
import type { Setting } from '../../src/trusted/check/setting.js';
import { Polynomial } from '../../src/trusted/polynomial/polynomial.js';
import { jsonOf, polynomialOf, settingOf, withS } from '../search/conditions-helpers.js';
import { ARITHMETICS } from './path-helpers.js';

const Y = 'h, x, y';
const form = (text: string) => jsonOf(text, Y);
const ONE = { terms: [['1', 0, 0, 0]] } as QuotientLemma['polynomial'];
const last = (setting: Setting, target: Target, ...lemmas: Lemma[]) =>
  checkLemmas(setting, target, lemmas).at(-1)!;

describe('a quotient', () => {
  // The factors are x, y₀ and D.
  const axes = settingOf('x*y = 0; x != 0');
  const lemma: QuotientLemma = {
    kind: 'quotient',
    polynomial: form('y'),
    identities: [{ divisor: form('x'), sum: [[0, ONE]] }],
    unit: { powers: [1], cofactors: [ONE], sum: [] },
  };

  it.each<Target>(['critical', 'singular', 'closure'])('divides by a factor for the target %s', (target) => {
    expect(last(axes, target, lemma)).toEqual(polynomialOf('y', Y));
  });

  it('is rejected if any coefficient is changed', () => {
    const change = fc.tuple(fc.constantFrom('h', 'x', 'y'), fc.bigInt(1n, 10n ** 30n));
    fc.assert(
      fc.property(change, ([variable, size]) => {
        const polynomial = form(`y + ${variable}/${size}`);
        expect(() => last(axes, 'critical', { ...lemma, polynomial })).toThrow('the identity is false');
      }),
      { seed: 3, numRuns: 30 },
    );
  });

  it('may not divide by something that can vanish', () => {
    const identities: QuotientLemma['identities'] = [{ divisor: form('y'), sum: [[0, ONE]] }];
    expect(() => last(axes, 'critical', { ...lemma, polynomial: form('x'), identities })).toThrow(
      'common zero',
    );
  });

  it('needs a divisor, unless the target is empty', () => {
    const unit = { powers: [], cofactors: [], sum: [] };
    expect(() => last(axes, 'critical', { ...lemma, identities: [], unit })).toThrow('common zero');
  });

  it('may not rest on itself', () => {
    const identities: QuotientLemma['identities'] = [{ divisor: form('x'), sum: [[1, form('x')]] }];
    expect(() => last(axes, 'critical', { ...lemma, identities })).toThrow(Rejection);
  });

  it('must be homogeneous', () => {
    const identities: QuotientLemma['identities'] = [{ divisor: form('x'), sum: [[0, form('1 + h')]] }];
    expect(() => last(axes, 'critical', { ...lemma, polynomial: form('y + h*y'), identities })).toThrow(
      'homogeneous',
    );
  });

  describe('with the divisors x and y, whose squares make up S', () => {
    const cone = withS('x^2 + y^2 = 0');
    const minors: Lemma[] = [1, 2].map((column) => ({ kind: 'minor', rows: [0], columns: [column] }));
    const half = { ...ONE, denominator: '2' };
    const family: QuotientLemma = {
      kind: 'quotient',
      polynomial: ONE,
      identities: [
        { divisor: form('x'), sum: [[1, half]] },
        { divisor: form('y'), sum: [[2, half]] },
      ],
      unit: { powers: [1], cofactors: [form('x'), form('y')], sum: [] },
    };

    it('may not divide by S at singular points', () => {
      expect(() => last(cone, 'singular', ...minors, family)).toThrow('nonzero factor');
    });

    it('is accepted if a line keeps their common zero out, and not otherwise', () => {
      const punctured = settingOf('x^2 + y^2 = 0; x^2 + y^2 != 0');
      expect(last(punctured, 'singular', ...minors, family)).toEqual(Polynomial.constant(3, 1));
      const elsewhere = settingOf('x^2 + y^2 = 0; x^2 + y^2 != 1');
      expect(() => last(elsewhere, 'singular', ...minors, family)).toThrow('common zero');
    });
  });
});

describe('a determinant', () => {
  const text = 'x + y^2 = 0; y + x^2 = 0';
  const lemma: DeterminantLemma = {
    kind: 'determinant',
    divisors: [form('x'), form('y')],
    rows: [
      { entries: [form('h'), form('y')], sum: [[0, ONE]] },
      { entries: [form('x'), form('h')], sum: [[1, ONE]] },
    ],
    unit: { powers: [1], cofactors: [ONE, ONE], sum: [] },
  };
  const setting = settingOf(`${text}; x + y != 0`);

  it('removes the common zero of its divisors', () => {
    expect(last(setting, 'closure', lemma)).toEqual(polynomialOf('h^2 - x*y', Y));
  });

  describe('that is not multiplied out', () => {
    const unexpanded = { ...lemma, expand: false };

    it('is its matrix, for routing points only', () => {
      const rows = [
        ['h', 'y'],
        ['x', 'h'],
      ].map((row) => row.map((entry) => polynomialOf(entry, Y)));
      expect(last(setting, 'critical', unexpanded)).toEqual({ rows });
      expect(() => last(setting, 'closure', unexpanded)).toThrow('multiplied out');
    });

    it('has forms as its entries', () => {
      const row = { ...lemma.rows[0], entries: [form('h + y^2'), form('y - x*y')] };
      const rows = lemma.rows.with(0, row);
      expect(() => last(setting, 'critical', { ...unexpanded, rows })).toThrow('homogeneous');
    });

    it('has at most 8 rows', () => {
      const zeros = (size: number) => {
        const one = { terms: [['1', ...Array(10).fill(0)]] } as typeof ONE;
        const list = <T>(x: T): T[] => Array(size).fill(x);
        const rows = list({ entries: list({ terms: [] }), sum: [] });
        const unit = { powers: [], cofactors: [one], sum: [] };
        const nine = settingOf('a + b + c + d + f + g + k + l + m = 0');
        return () => last(nine, 'critical', { ...unexpanded, divisors: list(one), rows, unit });
      };
      expect(zeros(8)).not.toThrow();
      expect(zeros(9)).toThrow('at most 8 rows');
    });

    it('is no part of a sum', () => {
      const quotient: QuotientLemma = {
        kind: 'quotient',
        polynomial: form('h^2 - x*y'),
        identities: [{ divisor: ONE, sum: [[2, ONE]] }],
        unit: { powers: [], cofactors: [ONE], sum: [] },
      };
      expect(last(setting, 'critical', lemma, quotient)).toEqual(polynomialOf('h^2 - x*y', Y));
      expect(() => last(setting, 'critical', unexpanded, quotient)).toThrow(Rejection);
    });

    it.each(ARITHMETICS)('has the model of the product on a cell, with %s arithmetic', (_, arithmetic) => {
      const cell = rootCells(setting, arithmetic)[0].between(0, 0, 1).between(1, -1, 0.5);
      const model = new LocalWitnesses(setting, cell, 2, []).witness(last(setting, 'critical', unexpanded));
      const product = cell.expand(polynomialOf('h^2 - x*y', Y)).model(2);
      expect(magnitude(model.sub(product).range())).toBeLessThan(1e-12);
    });
  });

  it('is rejected if that zero is in the set', () => {
    expect(() => last(settingOf(`${text}; x + y != 1`), 'closure', lemma)).toThrow('common zero');
  });

  it('is rejected with a false row, a missing row or a short one', () => {
    const withRows = (rows: DeterminantLemma['rows']) => () => last(setting, 'closure', { ...lemma, rows });
    expect(withRows(lemma.rows.with(1, { entries: [form('x'), form('2*h')], sum: [[1, ONE]] }))).toThrow(
      'is false',
    );
    expect(withRows(lemma.rows.slice(1))).toThrow('square');
    expect(withRows(lemma.rows.with(1, { entries: [form('x')], sum: [] }))).toThrow('square');
  });
});

describe('a relation', () => {
  const relation = (text: string, factors: number[], expand = true): RelationLemma => ({
    kind: 'relation',
    factors,
    polynomial: jsonOf(text, `${Y}, s, H, U, V`),
    sum: [],
    expand,
  });
  const lines = settingOf('x*y*(x + y) != 0');
  const cusp = settingOf('y^2 = x^3; x != 0');

  it('holds for the Euler field of three lines, and is nonzero where they meet', () => {
    const witness = last(lines, 'critical', relation('x*U + y*V - 3*s', [0, 1, 2])) as Polynomial;
    expect(witness.terms[0].exponents).toEqual([3, 0, 0]);
  });

  it('names the factors that it leaves out', () => {
    expect(last(lines, 'critical', relation('x*U + y*V - 2*s', [2, 0, 0], false))).toMatchObject({
      others: [1, 3, 4],
    });
  });

  it('holds modulo the equation only for a field that is tangent to X', () => {
    expect(last(cusp, 'critical', relation('2*x*U + 3*y*V - 2*s', [0]))).toBeInstanceOf(Polynomial);
    expect(() => last(cusp, 'critical', relation('2*x*U + 2*y*V - 2*s', [0]))).toThrow(
      'the identity is false',
    );
  });

  it('is rejected with the wrong weight or the wrong factors', () => {
    expect(() => last(lines, 'critical', relation('x*U + y*V - 2*s', [0, 1, 2]))).toThrow(
      'the identity is false',
    );
    expect(() => last(lines, 'critical', relation('x*U + y*V - 3*s', [0, 1]))).toThrow(
      'the identity is false',
    );
  });

  it('is rejected if it is true but not homogeneous', () => {
    expect(() => last(lines, 'critical', relation('s - x', [0]))).toThrow('homogeneous');
    expect(() => last(lines, 'critical', relation('(1 + x)*(x*U - s)', [0]))).toThrow('homogeneous');
  });

  it.each<Target>(['singular', 'closure'])('is rejected for the target %s', (target) => {
    expect(() => last(cusp, target, relation('2*x*U + 3*y*V - 2*s', [0]))).toThrow('only at routing points');
  });

  it('cannot enter a sum unless it is expanded', () => {
    const euler = relation('x*U - s', [0], false);
    expect(() => last(lines, 'critical', euler, { ...euler, sum: [[0, ONE]] })).toThrow('polynomial witness');
  });
});

describe('a minor', () => {
  const circle = settingOf('x^2 + y^2 = 1; x != 0');

  it('needs enough equations, the right columns and a target on which it vanishes', () => {
    const minor = (target: Target, rows: number[], columns: number[]) => () =>
      last(circle, target, { kind: 'minor', rows, columns });
    expect(minor('singular', [0], [1])()).toEqual(polynomialOf('2*x', Y));
    expect(minor('critical', [1], [1, 2])).toThrow('codimension');
    expect(minor('critical', [0], [1])).toThrow('2 columns');
    expect(minor('critical', [0], [1, 3])).toThrow('each column');
    expect(minor('closure', [0], [1])).toThrow('need not vanish');
  });
});
