import { expect, test } from 'vitest';
import { LIMITS } from '../../src/trusted/certificate/limits.js';
import { checkTree } from '../../src/trusted/check/cover.js';
import { levelOn } from '../../src/trusted/check/level.js';
import { footOf } from '../../src/trusted/check/placement.js';
import { polesOf } from '../../src/trusted/check/proof.js';
import { jsonOf, problemOf, settingOf } from '../search/conditions-helpers.js';
import { box, cellOf, chartOf, expectAllAround } from './boxes.js';

test.each([[[[0, 0.1, 0]]], [[[0, 0.1, 0], [0.1]]]])(
  'a chart of the plane with the axes %j is refused',
  (axes) => {
    expect(() => chartOf('x + y > 0', { origin: [1, 1, 1], axes, order: 2 })).toThrow(
      '2 axes with 3 coordinates',
    );
  },
);

test('a tree may be as deep as the limit and no deeper', () => {
  const chain = (depth: number) => () =>
    checkTree({}, cellOf(box([0], [1])), [...Array(depth).fill(['refresh']), ['open']], () => true);
  expect(chain(LIMITS.treeDepth)).not.toThrow();
  expect(chain(LIMITS.treeDepth + 1)).toThrow('depth at most');
});

test.each([
  ['x != 0', -1],
  ['x^2 != 0', 1],
  ['x^3 != 0', -1],
])('at x = −1, the r of %s has the sign %i', (text, sign) => {
  const chart = chartOf(text, box([-1], [0.1]));
  expect(levelOn(chart, chart.center().box).sign).toBe(sign);
});

test('a foot has the coordinates of the problem', () => {
  expectAllAround(footOf(chartOf('x = 2', box([2], [0.1])), ['201/100']).coordinates, [2]);
});

test('infinity is a pole where ρ only tends to a constant', () => {
  const setting = settingOf({ ...problemOf('x^2 + 2 != 0'), exponent: 1 });
  expect(polesOf(setting)).toMatchObject([{ role: 'infinity', weight: 0 }]);
});

test('a constant denominator is no factor, and no denominator gives way to a quadric', () => {
  expect(settingOf('x = 1; denominator: 3').factors).toMatchObject([{ role: 'infinity' }]);
  const quadric = jsonOf('w^2 + x^2', 'w, x');
  expect(() => settingOf('x = 1; denominator: x^2 + 2', { quadric })).toThrow(
    'routing function of the problem',
  );
});

test('the equation 0 = 0 does not empty a set', () => {
  const problem = problemOf('x = y');
  const equations = [problem.equations[0].scale(0)];
  expect(settingOf({ ...problem, equations })).toMatchObject({ equations: [], dimension: 2 });
});

test('a chart that X cannot leave may still have several sheets', () => {
  expect(() => chartOf('x = 40*x^3', box([0], [0.1]))).toThrow('several sheets');
});
