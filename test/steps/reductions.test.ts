import { describe, expect, test } from 'vitest';
import { Rational } from '../../src/trusted/arithmetic/rational.js';
import { Arrangement } from '../../src/trusted/regions/arrangement.js';
import { retraction } from '../../src/trusted/regions/retraction.js';
import {
  checkPlaced,
  componentIn,
  footBox,
  holdsBox,
  pieceAround,
  plainlyMeets,
} from '../../src/trusted/steps/placements.js';
import { applyRule } from '../../src/trusted/steps/tree.js';
import { jsonOf, problemOf } from '../search/conditions-helpers.js';
import { ZERO, assembled, atomOf, boxOf, cells, inXY, lines, sidesOf, textOf } from './helpers.js';

const xy = (text: string) => jsonOf(text, 'x, y');

test('a power is lowered in each equation and in each factor with several terms', () => {
  const powers = [
    [0, 4, 2],
    [1, 2, 2],
  ];
  const { children, pieces } = applyRule(problemOf('x^4*y^2 = 0; x^4 > 1; x != 0'), {
    rule: 'power',
    powers,
  });
  expect(textOf(children[0])).toBe('u0^2*u1^2 = 0; u0^2 - 1 > 0; u0 != 0');
  expect(pieces[0].down(boxOf('-3', '5')).map(sidesOf)).toEqual([['-9', '5']]);
  expect(sidesOf(pieces[0].up([boxOf('-9', '5')]))).toEqual(['-3', '5']);
});

describe('a remainder', () => {
  const remainder = (sums: unknown[]) => ({ rule: 'remainder', sums, lines: lines(2).slice(0, 2) });

  test('takes each sum from the polynomial in its position, and needs no line for 0 = 0', () => {
    const problem = problemOf('x = y; x > 1; x < 2');
    const step = remainder([[], [], [], [[0, xy('1')]]]);
    const [child] = applyRule({ ...problem, equations: [...problem.equations, ZERO] }, step).children;
    expect(textOf(child)).toBe('u0 - u1 = 0; u0 - 1 > 0; u1 - 2 < 0');
  });

  test('may not use even one equation that it changes', () => {
    const sums = [[[1, xy('1')]], [[0, xy('1')]], [], [[2, xy('1')]]];
    expect(() => applyRule(problemOf('x = 1; x = 1; y = 0; y < 1'), remainder(sums))).toThrow('stay as they');
  });
});

test('a substitution keeps a variable, and is linear in projective space', () => {
  const maps = (up: object[], down: object[]) => ({ rule: 'substitution', up, down, lines: [] });
  expect(() => applyRule(problemOf('x = 0'), maps([{ terms: [] }], []))).toThrow('for each variable');
  const squares = [xy('x^2'), xy('y^2')];
  const projective = problemOf('space: projective; x*y != 0');
  expect(() => applyRule(projective, maps(squares, squares))).toThrow('linear forms');
});

test.each([
  [{ rule: 'cut', polynomial: xy('x') }, undefined],
  [{ rule: 'cone', factor: 0 }, true],
])('the pieces of %j lie on either side of a polynomial', (step, ray) => {
  const tree = assembled(problemOf('variables: x, y; x != 0'), step);
  const around = (x: string) => tree.pieces.indexOf(pieceAround(tree, boxOf(x, '0'))!);
  expect(['1..2', '-2..-1', '-1..1'].map(around)).toEqual([0, 1, -1]);
  expect(tree.pieces.map((piece) => piece.ray)).toEqual([ray, ray]);
});

describe('a placement', () => {
  test.each([
    [['-1..1', '2'], true],
    [['0', '1..4'], false],
    [['0'], false],
  ])('of the point (0, 2) within 1 holds the box %j: %s', (sides, expected) => {
    expect(holdsBox({ point: ['0', '2'], distance: 1 }, boxOf(...sides))).toBe(expected);
  });

  test('numbers the components of a product lexicographically', () => {
    const tree = assembled(problemOf('x != 0; y != 0'), { rule: 'blocks', blocks: [[0], [1]] }, (_, i) =>
      cells(2 + i, 1),
    );
    expect(componentIn(tree, tree.pieces[0], [1, 2])).toBe(5);
  });

  test.each([
    ['x = 0; y = 0', true],
    ['x = 0; y = 5', false],
    ['x + 0*y = 1/2', true],
    ['x + 0*y = 2', false],
  ])('at the origin plainly comes within 1 of %s: %s', (text, expected) => {
    const problem = problemOf(`variables: x, y; ${text}`);
    expect(plainlyMeets(problem, ['0', '0'].map(Rational.parse), new Rational(1n))).toBe(expected);
  });

  test('has a foot only where each wall has a known sign', () => {
    const footOn = (...atoms: ReturnType<typeof atomOf>[]) =>
      footBox(new Arrangement(atoms, []), ['1/10', '0'].map(Rational.parse), [0]);
    expect(footOn(atomOf('=', 'x'), atomOf('<', 'x - 1'))).toBeDefined();
    expect(footOn(atomOf('=', 'x'), atomOf('<', '20*x + 1'))).toBeUndefined();
    expect(footOn(atomOf('=', 'x^2 + 1'))).toBeUndefined();
  });

  test('needs a coordinate for each variable, a distance, and a piece', () => {
    const tree = assembled(problemOf('variables: x, y; x != 0'), { rule: 'cut', polynomial: xy('x') });
    const place = (point: string[], distance: number) => () => checkPlaced(tree, [{ point, distance }]);
    expect(place(['1'], 0)).toThrow('one coordinate for each variable');
    expect(place(['1', '0'], -1)).toThrow('expected a distance');
    expect(place(['1', '0'], 2)).toThrow('the removed set may be as near');
  });

  test('is not retracted onto parallel walls', () => {
    expect(retraction([inXY('x'), inXY('x - 1')], boxOf('0', '0'))).toBeUndefined();
  });
});
