import { describe, expect, test } from 'vitest';
import { checkContact } from '../../src/trusted/regions/contact.js';
import { facesOf, spanOf } from '../../src/trusted/regions/fan.js';
import { patternOf } from '../../src/trusted/regions/stratify.js';
import { EMPTY, lacking } from '../../src/trusted/steps/answer.js';
import { polynomialOf } from '../search/conditions-helpers.js';
import { assembled, boxOf, cells, factorization, inXY, oneCell, strata, wholeOf } from './helpers.js';

const inPlane = (text: string) => wholeOf(`variables: x, y; ${text}`);

describe('a fan', () => {
  const span = (...texts: string[]) => spanOf(texts.map((text) => polynomialOf(text, 'x, y, z')));

  test('has each wall as a combination of the first independent ones', () => {
    const { basis, forms } = span('x + y', 'x - y', 'y', '3*x + y', 'z');
    expect([basis, forms.map(String)]).toEqual([
      [0, 1, 4],
      ['1,0,0', '0,1,0', '1/2,-1/2,0', '2,1,0', '0,0,1'],
    ]);
  });

  test.each([
    [['x', 'y', 'x + y'], 12],
    [['x', 'y', 'z', '2*x'], 26],
    [['x', 'y', 'z', 'x + y + z'], 50],
  ])('of %j has %i faces', (texts, count) => {
    const { basis, forms } = span(...texts);
    expect(facesOf(forms, basis.length)).toHaveLength(count);
  });

  test('has a pattern with a dot for each unknown sign', () => {
    expect(patternOf([-1, undefined, 0, 1])).toBe('-.0+');
  });
});

test.each([
  [{ scales: [1] }, 'expected 2 axes'],
  [{ origin: ['0'] }, 'one coordinate for each variable'],
  [{ end: [0, 2] }, 'an end in the cube'],
  [{ scales: [1, 0] }, 'no scale 0'],
  [{ target: ['0', '1'] }, 'may leave its box'],
])('a contact with %j is rejected', (change, reason) => {
  const axes = [
    [1, 0],
    [0, 1],
  ];
  const contact = { origin: ['0', '0'], axes, scales: [1, 1], target: ['1/2', '0'], end: [1 / 2, 0] };
  expect(() => checkContact([inXY('x'), inXY('y')], contact)).not.toThrow();
  expect(() => checkContact([inXY('x'), inXY('y')], { ...contact, ...change })).toThrow(reason);
});

test('a contact leaves some wall', () => {
  expect(() => checkContact([], { origin: [], axes: [], scales: [], target: [], end: [] })).toThrow('0 axes');
});

describe('gluing', () => {
  /** The line x = 0, and then the side x > 0. */
  const halfPlane = (edge: object, side = cells(1, 2), changes = {}) =>
    assembled(inPlane('x >= 0'), strata(2, changes), (_, i) => [edge, side][i]).answer;

  test('takes the highest dimension, and passes over an empty stratum', () => {
    expect([halfPlane(cells(1, 1)), halfPlane(EMPTY)]).toEqual([cells(1, 2), cells(1, 2)]);
  });

  test.each([
    [{ ...cells(1, 1), rankDrops: true }, 'that the strata are smooth'],
    [{ ...cells(1, 1), rankRises: true }, 'that the strata are smooth'],
    [cells(1, 0), 'that the strata are smooth'],
    [lacking(cells(1, 1), 'a link'), 'the count of each stratum'],
  ])('along an edge with the answer %j lacks %s', (edge, part) => {
    expect(halfPlane(edge).missing).toEqual([part]);
  });

  test('needs a contact with a neighbour that has several components', () => {
    expect(halfPlane(cells(1, 1), cells(2, 2)).missing).toEqual(['which strata touch']);
  });

  test('refuses a pruned neighbour, and counts that doubles cannot hold', () => {
    expect(() => halfPlane(cells(1, 1), EMPTY, { pruned: ['+'] })).toThrow(
      'a neighbour of a stratum is missing',
    );
    expect(() => halfPlane(cells(1, 1), { ...cells(1, 2), counts: [2 ** 52, 0, 0] })).toThrow('2^53');
  });

  test.each([
    [['x'], oneCell, false],
    [['x'], () => cells(1, 0), true],
    [['x', '2*x'], oneCell, true],
    [['x*y', 'x'], oneCell, true],
  ])('finds whether the rank of %j may drop (%#)', (texts, answerOf, rankDrops) => {
    const factorizations = texts.includes('x*y') ? [factorization('x', 'y')] : [];
    const problem = { ...inPlane('x = 0'), equations: texts.map(inXY) };
    const { answer } = assembled(problem, strata(2, { factorizations }), answerOf);
    expect(answer).toMatchObject({ upper: 1, rankDrops });
  });
});

test.each([
  // The set, the box, the only stratum that it meets, and the stratum to which it is led.
  ['x >= 0', ['1..2', '0'], 1, 1],
  ['x >= 0', ['-1..0', '0'], 0, 0],
  ['x >= 0', ['-1..1', '0'], -1, 0],
  ['x >= 0', ['-2..-1', '0'], -1, -1],
  ['x <= 0', ['0..1', '0'], 1, 1],
  ['x <= 0 or y >= 0', ['-2..-1', '1'], 0, 0],
])('in %s, the box %j has its stratum', (text, sides, met, reached) => {
  const { pieces, pieceAround, retract } = assembled(inPlane(text), strata(2));
  const box = boxOf(...sides);
  expect([pieceAround(box), retract(box)?.piece].map((piece) => pieces.indexOf(piece))).toEqual([
    met,
    reached,
  ]);
});
