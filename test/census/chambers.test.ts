import { expect, test } from 'vitest';
import { checkChambers, countCones, hyperplanesOf } from '../../src/trusted/census/chambers.js';
import { problemOf, settingOf } from '../search/conditions-helpers.js';

const normalsOf = (text: string) => text.split('; ').map((row) => row.split(' ').map(BigInt));

test.each([
  ['1 0 0; 0 1 0; 0 0 1', 8],
  ['1 0 0; 0 1 0; 0 0 1; 1 1 1', 14],
  ['0 1 0; 0 0 1; 0 2 -3; 1 0 0', 12],
  ['1 -1 0 0; 1 0 -1 0; 1 0 0 -1; 0 1 -1 0; 0 -1 0 1; 0 0 2 -2', 24],
])('the hyperplanes %s leave %i cones, which no lower cap hides', (text, cones) => {
  expect(countCones(normalsOf(text), cones)).toBe(cones);
  for (let most = 0; most < cones; most++) expect(countCones(normalsOf(text), most)).toBeGreaterThan(most);
});

test('three lines need seven points', () => {
  const setting = settingOf('x*y*(x + y - 1) != 0');
  expect(() => checkChambers(setting, 7)).not.toThrow();
  expect(() => checkChambers(setting, 6)).toThrow('more than 6 chambers');
});

test.each([
  ['an equation', problemOf('x = y; x != 0')],
  ['one curved factor', problemOf('x != 0; x^2 != 2')],
  ['the weight 0 at infinity', { ...problemOf('x*y != 0'), exponent: 1 }],
  ['a denominator of its own', problemOf('x != 0; denominator: x^2 + 2')],
])('a set with %s has no chambers', (_, problem) => {
  expect(hyperplanesOf(settingOf(problem))).toBeUndefined();
});
