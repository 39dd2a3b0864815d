// Closed sets, formulas, quotients, roots, angles and parameters.
import { describe, expect, it } from 'vitest';
import { parseProblem } from '../../src/input/parse.js';
import { buildProblem } from '../../src/input/values/build.js';
import { parsePoint } from '../../src/input/values/number.js';
import { isBasic } from '../../src/trusted/problem/problem.js';
import { lines, refusal } from './helpers.js';

const problemOf = (text: string) => parseProblem(text).problem;

describe('reads', () => {
  it.each([
    ['1 ≤ x < 2', 'x - 2 < 0; -x + 1 <= 0'],
    ['x > 0 or y > 0 and z > 0, z < 1', 'z - 1 < 0; x > 0 or (y > 0 and z > 0)'],
    ['(x > 0) | (y > 0) & ~(z > 0)', 'x > 0 or (y > 0 and z <= 0)'],
    ['Not(Or(x > 0, Ge(y, 0)))', 'y < 0; x <= 0'],
    ['x > 0\nOr(y > 0, z > 0)', 'x > 0; y > 0 or z > 0'],
    ['x > 0\nor y > 0\nnot z > 0', 'x > 0 or y > 0; z <= 0'],
    ['x > 0\n|y| < 1', 'x > 0; y - 1 < 0; -y - 1 < 0'],
    ['x > 0 | 2|y| > 1', 'x > 0 or 2*y - 1 > 0 or -2*y - 1 > 0'],
    ['|x|*y > 0', 'x^2*y > 0'],
    ['y = |x|', 'singular: keep; (x >= 0 and -x + y = 0) or (x <= 0 and x + y = 0)'],
    ['y = 1/x', 'x*y - 1 = 0; x != 0'],
    ['y > 0 or 1/x > 0', 'x != 0; y > 0 or x > 0'],
    ['x/(1 + y^2) >= 0', 'x >= 0'],
    ['1/sqrt(x) > y', '-y*sqrt(x) + 1 > 0; sqrt(x) > 0'],
    ['sqrt(x)^2 < 1', 'x - 1 < 0; x >= 0'],
    ['let u = 1/x + sqrt(x); x < 1', 'x - 1 < 0'],
    ['y = sqrt(8) x + √2 + \\sqrt[3]{-8}', '-2*x*sqrt(2) + y - sqrt(2) + 2 = 0'],
    ['let p = (1 + Sqrt[5])/2; y = (p - 1/p) x + p^2 - p', '-x + y - 1 = 0'],
    ['x^(2/3) = y', '-y + (x^(1/3))^2 = 0'],
    ['let w = root(w^3 - w - 1, 1, 2); x = w^3', 'let w = root(w^3 - w - 1, 1, 2); x - w - 1 = 0'],
    ['\\sin^2 a + cos(a)^2 = x', '-x + 1 = 0; 0*cos(a) = 0'],
    ['cos(a + pi/2) > 0', '-1*sin(a) > 0'],
    ['sin(2a) != 0', '2*cos(a)*sin(a) != 0'],
    ['tan(a) = x', '-cos(a)*x + sin(a) = 0; cos(a) != 0'],
    ['let t = 4 +- 0.01; x = t', 'let t in [3.99, 4.01]; x - t = 0'],
    ['0 < (2 ± 1)*x < 3', 'let t1 in [1, 3]; x > 0; x*t1 - 3 < 0'],
    ['let t in [-1, 1]; x/t >= 0', 'let t in [-1, 1]; t != 0; x*t >= 0'],
    ['x = pi', 'let pi in [3.141592653589, 3.14159265359]; x - pi = 0'],
    [
      'space: projective; let t in [1, 2]; x^2 >= t*y^2',
      'space: projective; let t in [1, 2]; x^2 - y^2*t >= 0',
    ],
    ['x = 0.39225*y + 1/2', 'x - 0.39225*y - 1/2 = 0'],
  ])('%j', (text, printed) => expect(lines(text)).toBe(printed));
});

it.each([
  ['|x| + |y| < 1', 'x + y < 1; -x + y < 1; x - y < 1; -x - y < 1'],
  ['x > sqrt(4) + cos(pi/3)', 'x > 5/2'],
  ['singular: keep; not x <= 0', 'x > 0'],
  ['x^2+-3*y = 1', 'x^2 - 3*y = 1'],
  ['variables: e, pi, sin; e*pi = sin(e + 1)', 'variables: e, pi, sin; e*pi = sin*e + sin'],
  ['let pi = 3; let e = 2; x = pi*e', 'x = 6'],
])('%j needs nothing new', (text, plain) => {
  expect(problemOf(text)).toStrictEqual(problemOf(plain));
  expect(isBasic(problemOf(text))).toBe(true);
});

it('puts angles in their places, then roots, then parameters, under names that are free', () => {
  const problem = problemOf('variables: w1, a, cos_a; let t in [0, 1]; t*sqrt(w1) + sin(a) > cos_a');
  expect(problem.variables).toEqual(['w1', 'cos_a1', 'sin_a', 'cos_a', 'w2', 't']);
  expect(problem.helpers).toMatchObject([{ name: 'a', cos: 1, sin: 2 }, { variable: 4 }]);
});

it.each([
  ['x = e', /'e' is read as the parameter e in \[2.718281828459, 2.71828182846\]/],
  ['x = 4 ± 1', /parameter t1 in \[3, 5\]/],
  ['x +- 2*y = 0', /read as a minus sign/],
  ['variables: n, o, t; not n > 0', /read as a product/],
])('warns of %j', (text, warning) =>
  expect(parseProblem(text).warnings).toEqual([expect.stringMatching(warning)]),
);

it.each([
  ['x = 0 or y = 0', /^1:1 an equation under 'or' or 'not'.*singular: keep/],
  ['y > 0\nnot x = 0', /^2:1 .*singular: keep/],
  ['|x*y| = 0', /absolute value.*singular: keep/],
  ['z = |x|; y = z', /absolute value.*singular: keep/],
  ['cos(a) > 0\na > 0', /^2:1 'a' occurs both inside and outside/],
  ['cos(a/2) > 0', /1\/2 times 'a'/],
  ['cos(a + 1) > 0', /not algebraic/],
  ['cos(a*b) > 0', /not linear/],
  ['cos(sqrt(a)^2) > 0', /even if that cancels/],
  ['let t in [0, 1]; cos(a + t) > 0', /parameter cannot be part of an angle/],
  ['cos(a + pi/1000) > 0', /too fine/],
  ['sin 2x > 0', /in brackets/],
  ['y = sqrt x*y', /in brackets/],
  ['y = 1.5 e-3', /'1.5 e-3' is ambiguous/],
  ['y = sin^-1(x)', /ambiguous/],
  ['y = sqrt(1 - sqrt(2))', /not real/],
  ['y = 1/(sqrt(2)*sqrt(3) - sqrt(6))', /division by zero/],
  ['y = tan(pi/2)', /division by zero/],
  ['y = x ± 1', /f\^2 = g\^2/],
  ['y = e + 2e-3', /'2e-3' is ambiguous/],
  ['|x < 1', /never closed/],
  ['let t in [2, 1]; x = t', /empty/],
  ['let t in (1, 2); x = t', /both its ends/],
  ['let w = root(w^3 - w, -2, 2); x = w', /monotone/],
  ['let w = root(w - x, 0, 1); x = w', /in 'w' alone/],
  ['-1 <= x, y <= 1', /may mean/],
  ['x >= 0\ncenter: 1', /^2:1 'center:' fixes the routing function/],
  ['space: projective; x >= y', /odd degree/],
  ['space: projective; let t in [1, 2]; x*y > t^2', /not homogeneous/],
  ['space: projective; sqrt(x*y) = x', /roots of constants only/],
  ['space: projective; sin(a) = x', /no angles/],
  [`${Array.from({ length: 17 }, (_, i) => `sin(a${i})`).join(' + ')} > 0`, /too many variables/],
  [`${Array.from({ length: 20 }, (_, i) => `|x - ${i}|`).join(' + ')} < 1`, /too many cases/],
  [`${'x > 0 or (x > 1 and ('.repeat(30)}x > 2${'))'.repeat(30)}`, /nested too deeply/],
])('refuses %j', (text, cause) => expect(refusal(text)).toMatch(cause));

it('takes kept singular points and parameters from options and fields', () => {
  const kept = problemOf('singular: keep; let t in [1/2, 2]; x = 0 or y = t');
  expect(parseProblem('let t in [1/2, 2]; x = 0 or y = t', { keepSingular: true }).problem).toEqual(kept);
  expect(
    buildProblem({ singular: 'keep', parameters: { t: ['1/2', 2] }, conditions: ['x = 0 or y = t'] }),
  ).toEqual(kept);
});

it('approximates irrational coordinates on request, and keeps the others exact', () => {
  expect(parsePoint('pi/2, 1/3, -sqrt(2)', 'approximate').map(String)).toEqual(
    parsePoint('1.57079632679489661923, 1/3, -1.41421356237309504880').map(String),
  );
});

describe('other formats', () => {
  const smt = (formula: string) =>
    lines(`(declare-const x Real) (declare-const y Real) (assert ${formula})`, {
      format: 'smtlib',
      keepSingular: true,
    });

  it.each([
    ['(=> (> x 0) (> y 0) (< y x))', 'x <= 0 or y <= 0 or -x + y < 0'],
    ['(xor (> x 0) (> y 0))', '(x > 0 and y <= 0) or (x <= 0 and y > 0)'],
    ['(= (> x 0) (> y 0))', '(x > 0 and y > 0) or (x <= 0 and y <= 0)'],
    ['(not (ite (> x 0) (> y 0) false))', '(x > 0 and y <= 0) or x <= 0'],
    ['(<= (abs x) (/ 1 y))', 'y != 0; (x >= 0 and (x*y - 1)*y <= 0) or (x <= 0 and (-x*y - 1)*y <= 0)'],
    ['(> (+ 1 (ite (> x 0) (/ 1 y) y)) 0)', '(x > 0 and (y + 1)*y > 0 and y != 0) or (x <= 0 and y + 1 > 0)'],
    ['(or (= x 0) (distinct y 0))', 'singular: keep; x = 0 or y != 0'],
  ])('SMT-LIB %s', (formula, printed) => expect(smt(formula)).toBe(printed));

  it('warns where another program means something else', () => {
    const warnings = (text: string, format: 'smtlib' | 'bertini') => parseProblem(text, { format }).warnings;
    expect(warnings('(declare-const x Real) (assert (> (/ 1 x) 0))', 'smtlib')![0]).toMatch(/divisor is 0/);
    expect(warnings('variable_group x; function f; f = sin(x);', 'bertini')![0]).toMatch(/modulo 2 pi/);
  });

  it('reads roots in Bertini and PHCpack files', () => {
    const bertini = 'variable_group x; function f; f = x - sqrt(3) + cos(Pi/6);';
    expect(lines(bertini, { format: 'bertini' })).toBe('x - 1/2*sqrt(3) = 0');
    expect(lines('1\nx - sqrt(2);', { format: 'phcpack' })).toBe('x - sqrt(2) = 0');
  });
});
