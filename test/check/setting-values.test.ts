// The exact signs, weights and factors that a setting derives.
import { expect, it } from 'vitest';
import { Polynomial } from '../../src/trusted/polynomial/polynomial.js';
import type { Problem } from '../../src/trusted/problem/problem.js';
import { jsonOf, polynomialOf, problemOf, settingOf, withS } from '../search/conditions-helpers.js';

const polynomial = (text: string): Polynomial => polynomialOf(text, 'x, y');
function oneLine(relation: '!=' | '>' | '<', parts: Record<string, number>, space = 'affine'): Problem {
  const factors = Object.entries(parts).map(([text, power]) => ({ polynomial: polynomial(text), power }));
  return { variables: ['x', 'y'], space, equations: [], conditions: [{ relation, factors }] } as Problem;
}

it.each<['>' | '<', Record<string, number>, number, number[]]>([
  ['>', { x: 1 }, 1, [0]],
  ['<', { x: 1 }, -1, [0]],
  ['<', { '-x': 1 }, 1, [0]],
  ['>', { '-x': 2, y: 3 }, 1, [1]],
])('a line %s 0 with the factors %j is %i times the factors %j', (relation, parts, sign, factors) => {
  expect(settingOf(oneLine(relation, parts)).positives[0]).toEqual({ sign, factors });
});

it('asks for no sign of a != line, nor of a coordinate in projective space', () => {
  expect(settingOf('x != 0').positives).toEqual([{ sign: 1, factors: [1] }]);
  expect(settingOf('x*y != 0; space: projective').positives).toEqual([]);
});

it('multiplies powers and degrees into the weights', () => {
  const factorizations = [[{ polynomial: jsonOf('x^2 + y', 'x, y'), power: 2 }]];
  const { factors } = settingOf(oneLine('!=', { '(x^2 + y)^2': 3 }), { factorizations });
  expect(factors.map((f) => f.weight)).toEqual([6, 2, -7]);
});

it('accepts a sign of even degree in projective space', () => {
  const { factors } = settingOf(oneLine('>', { 'x^2 - 2*y^2': 3 }, 'projective'));
  expect(factors.map((f) => f.weight)).toEqual([3, -3]);
});

it("accepts the problem's own centre, in any spelling", () => {
  const own = settingOf('x != 0; center: 1/2', { center: ['2/4'] });
  expect(own).toEqual(settingOf('x != 0', { center: ['1/2'] }));
});

it('does not pad the squares in S in an affine problem', () => {
  const [{ polynomial: S }] = withS('x = 0; x*y = 0; dimension: 1').factors;
  expect(S).toEqual(polynomialOf('h^2 + x^2 + y^2', 'h, x, y'));
});

it('drops the other equations beside a nonzero constant', () => {
  const problem = problemOf('x = y');
  const setting = settingOf({ ...problem, equations: [...problem.equations, Polynomial.constant(2, 3)] });
  expect(setting).toMatchObject({ dimension: 1, equations: [Polynomial.constant(3, 1)] });
});
