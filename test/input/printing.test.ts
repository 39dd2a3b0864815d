// What `verify` shows and compares of formulas, helpers and parameters, also in problems that no file gives.
import { expect, it } from 'vitest';
import { parseProblem } from '../../src/input/parse.js';
import { differenceOf } from '../../src/trusted/problem/compare.js';
import { displayNames, printProblem } from '../../src/trusted/problem/print.js';
import type { Helper, Problem } from '../../src/trusted/problem/problem.js';
import { Rejection } from '../../src/trusted/rejection.js';

const read = (text: string) => parseProblem(text).problem;
const BASE = read('let t in [0, 1]; sqrt(x + t) > sin(a)');
const [angle, root] = BASE.helpers! as [Helper & { kind: 'angle' }, Helper & { kind: 'root' }];

it('shows a helper by what it stands for, whatever its name', () => {
  const renamed = { ...BASE, variables: ['sin_a', 'cos_a', 'x', 'y', 't'] };
  expect(displayNames(renamed)).toEqual(['cos(a)', 'sin(a)', 'x', 'sqrt(x + t)', 't']);
  expect(differenceOf(renamed, BASE)).toBeUndefined();
});

it('shows helpers that no line uses', () => {
  expect(printProblem({ ...BASE, conditions: [] })).toContain('0*cos(a) = 0\n0*sqrt(x + t) = 0');
});

it("tells a formula's = from an equation, whose singular points are removed", () => {
  const equation = read('x*y = 0');
  const atom = { relation: '=', factors: [{ polynomial: equation.equations[0], power: 1 }] } as const;
  const whole: Problem = { ...equation, equations: [], formulas: [atom] };
  expect(printProblem(whole)).toContain('0 <= (x*y + 0) <= 0');
  expect(differenceOf(whole, equation)).toBeDefined();
});

it('keeps the text of roots of roots short', () => {
  const steps = Array.from({ length: 25 }, (_, i) => `let r${i + 1} = sqrt(r${i}*x + r${i} + y)`);
  const problem = read(['let r0 = x', ...steps, 'r25 > 1'].join('\n'));
  expect(printProblem(problem).length).toBeLessThan(5000);
  expect(read(printProblem(problem)).helpers).toHaveLength(25);
});

it.each<[string, Partial<Problem>]>([
  ['an index out of range', { helpers: [angle, { ...root, variable: 5 }] }],
  ['one variable in two roles', { helpers: [{ ...angle, sin: 4 }, root] }],
  ['an angle named as a variable', { helpers: [{ ...angle, name: 'x' }, root] }],
  ['a root of itself', { helpers: [angle, { ...root, variable: 2 }] }],
  [
    'a number that depends on a variable',
    { helpers: [{ ...BASE.parameters![0], kind: 'number', variable: 2, polynomial: root.numerator }] },
  ],
])('does not print %s', (_, change) => expect(() => printProblem({ ...BASE, ...change })).toThrow(Rejection));

it.each([
  ['x >= 0', 'x > 0'],
  ['x >= 0', 'x <= 0'],
  ['x^2*y >= 0', 'y >= 0'],
  ['0*x >= 0 or y > 0', '0*x > 0 or y > 0'],
  ['x > 0 or y > 0', 'x > 0 and y > 0'],
  ['x > 0 or (y > 0 and z > 0)', '(x > 0 or y > 0) and z > 0'],
  ['singular: keep; x = 0 or y > 0', 'singular: keep; x != 0 or y > 0'],
  ['singular: keep; x*y = 0', 'x*y = 0'],
  ['let t in [0, 1]; x = t', 'let t in [0, 2]; x = t'],
  ['let t in [0, 1]; x = t', 'x = t'],
  ['x = sqrt(2)', 'x = sqrt(3)'],
  ['x = sqrt(2)', 'x = 2^(1/3)'],
  ['sin(a) > 0', 'cos(a) > 0'],
  ['0*sin(a) = 0', '0*a = 0'],
  ['0*sqrt(x)*y >= 0', '0*x*y >= 0'],
  ['let w = root(w^2 - 2, 1, 2); x = w', 'let w = root(w^2 - 2, -2, -1); x = w'],
])('%j is not %j', (a, b) => {
  expect(differenceOf(read(a), read(b))).toBeDefined();
  expect(differenceOf(read(b), read(a))).toBeDefined();
});

it.each([
  ['x >= 0 or y < 1', '2 > 2*y or -x <= 0'],
  ['sqrt(x) + sqrt(y) < 2; x > sqrt(3)', 'x > sqrt(3); sqrt(y) + sqrt(x) < 2'],
  ['let s in [0, 1]; let t = 4 ± 1; x = s*t', 'let t in [3, 5]; let s in [0, 1]; x = s*t'],
])('%j is %j', (a, b) => expect(differenceOf(read(a), read(b))).toBeUndefined());
