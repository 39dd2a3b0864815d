// A reader of a verdict sees only the printed problem, and `verify` compares problems by their texts.
import { expect, test } from 'vitest';
import { Rational } from '../../src/trusted/arithmetic/rational.js';
import { decodeFormula, encodeFormula } from '../../src/trusted/certificate/codec.js';
import { differenceOf } from '../../src/trusted/problem/compare.js';
import { printCondition, printName, printNumber, printProblem } from '../../src/trusted/problem/print.js';
import { coordinateNames } from '../../src/trusted/problem/problem.js';
import { problemOf } from '../search/conditions-helpers.js';
import { atomOf, inXY, textOf, wholeOf } from '../steps/helpers.js';

test.each([
  ['123/100', '1.23'],
  ['-10203/10000', '-1.0203'],
  ['11/1000', '0.011'],
  ['11/10', '1.1'],
  ['11/16', '11/16'],
  ['11/20', '0.55'],
  ['17/16', '17/16'],
  ['161/16', '161/16'],
  ['11/40', '0.275'],
  ['1/10', '1/10'],
  ['11/2', '11/2'],
  ['100/33', '100/33'],
  [`${2n ** 130n}/${3n ** 80n}`, `${2n ** 130n}/${3n ** 80n}`],
])('%s is printed as %s', (fraction, text) => expect(printNumber(Rational.parse(fraction))).toBe(text));

test('only a name that could mislead is in quotes', () => {
  const names = ['x_1', 'x_a', 'x1_2', 'or', 'floor', 'order'];
  expect(names.map(printName)).toEqual(['"x_1"', 'x_a', 'x1_2', '"or"', 'floor', 'order']);
});

test.each([
  'variables: x, y\nspace: projective\nsingular: keep\nx - y = 0\nx*y = 0 or (x^2 > 0 and y != 0)\n',
  'variables: x\n-2*x^3 + 1 = 0\n2*(x - 1)^2*(x + 1) > 0\n(x - 2)^3 != 0\ncenter: 1/2\nexponent: 9\ndimension: 0\n',
  'variables: x\nx != 0\ndenominator: x^2 + 1\n',
  'variables: x, a\nx*sin(a) - 1 = 0\n',
  'variables: xy\n(xy^(1/12))^2 - 2 > 0\n',
  'variables: x\nsqrt(sqrt(x) + 1) - 2 >= 0\n',
  'variables: x\nlet v = root(v^2 - 2, 1, 2)\nx - v > 0\n',
  'variables: sqrt\nsqrt^(1/2) - 1 > 0\n',
])('%j is printed as it is read', (text) => expect(printProblem(problemOf(text))).toBe(text));

test('a root that no line has is printed for its domain', () => {
  const problem = { ...problemOf('sqrt((x + 1)/(2*y + 1)) > 1'), conditions: [] };
  expect(textOf(problem)).toBe('0*sqrt((x + 1)/(2*y + 1)) = 0');
});

test('a leading number stands alone unless it is 1, and an empty formula has a text', () => {
  expect(printCondition(atomOf('>', '1', 'x'), ['x', 'y'])).toBe('(1 + 0)*x > 0');
  expect(printCondition(atomOf('>', '1'), ['x', 'y'])).toBe('1 > 0');
  expect(textOf({ ...problemOf('x = y'), equations: [], formulas: [{ all: [] }, { any: [] }] })).toBe(
    '1 > 0; 1 < 0',
  );
});

const withFormula = (formula: object) => ({ ...wholeOf('x = y'), formulas: [formula] });
const squared = (relation: string, text: string) => ({
  relation,
  factors: [{ polynomial: inXY(text), power: 2 }],
});

test.each([
  [problemOf('x != 0'), problemOf('x != 1')],
  [wholeOf('x = y'), problemOf('x = y')],
  [problemOf('x != 0; denominator: x^2 + 1'), problemOf('x != 0; denominator: x^2 + 2')],
  [withFormula(atomOf('=', 'x')), withFormula(atomOf('<', 'x'))],
  [withFormula(squared('>', '1 - x')), withFormula(squared('<', 'x - 1'))],
])('problems that differ in one place are told apart (%#)', (certified, given) => {
  expect(differenceOf(certified, given)).toMatch(/^it has/);
  expect(differenceOf(given, given)).toBeUndefined();
});

test('the factors of a != may come in any order within a formula', () => {
  expect(
    differenceOf(withFormula(atomOf('!=', 'x', 'y')), withFormula(atomOf('!=', 'y', 'x'))),
  ).toBeUndefined();
});

test('a nested formula is decoded as it was encoded', () => {
  const formula = { any: [{ all: [atomOf('>', 'x')] }, atomOf('=', 'y')] };
  expect(decodeFormula(encodeFormula(formula), 2)).toEqual(formula);
});

test('a number that no line has is still printed', () => {
  const problem = { ...problemOf('let v = root(v^2 - 2, 1, 2); x > v'), conditions: [] };
  expect(textOf(problem)).toBe('let v = root(v^2 - 2, 1, 2); 0*v = 0');
});

test('an angle stands at the place of its cosine', () => {
  const helpers = [{ kind: 'angle', name: 'a', cos: 0, sin: 2 }];
  expect(coordinateNames({ variables: ['c', 'x', 's'], helpers })).toEqual(['a', 'x']);
});

test('it matters which variable is an angle, even behind a factor 0', () => {
  const [first, second] = ['a', 'b'].map((angle) => {
    const problem = problemOf(`variables: a, b; cos(${angle}) != 0`);
    const [factor] = problem.conditions[0].factors;
    const factors = [factor, { ...factor, polynomial: factor.polynomial.scale(0) }];
    return { ...problem, conditions: [], formulas: [{ relation: '>=', factors }] };
  });
  expect(differenceOf(first, second)).toBe("it has 'cos(a)' in place of 'cos(b)'");
});
