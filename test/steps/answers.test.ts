import { describe, expect, test } from 'vitest';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { FORMAT } from '../../src/trusted/certificate/certificate.js';
import { encodeProblem } from '../../src/trusted/certificate/codec.js';
import { NO_CLAIMS, eulerCharacteristic } from '../../src/trusted/check/components.js';
import { checkProof } from '../../src/trusted/check/proof.js';
import { EMPTY, RAY, lacking, product, union, unknown } from '../../src/trusted/steps/answer.js';
import { checkCertificate, claimsOf, hasOneFunction } from '../../src/trusted/steps/claims.js';
import { boundsItsDimension, leafAnswer } from '../../src/trusted/steps/leaf-answer.js';
import { inPlace, pieceAnswer } from '../../src/trusted/steps/reduction.js';
import { checkSteps, walkSteps } from '../../src/trusted/steps/tree.js';
import { box } from '../check/path-helpers.js';
import { problemOf, settingOf } from '../search/conditions-helpers.js';
import { cells } from './helpers.js';

describe.each([
  ['a product', product, cells(6, 2)],
  ['a union', union, cells(5, 1)],
])('%s', (_, combine, whole) => {
  const [two, three] = [cells(2, 1), cells(3, 1)];

  test.each([
    {},
    { lower: null },
    { upper: null },
    { counts: null, missing: ['a link'] },
    { rankDrops: true },
    { rankRises: true },
  ])('inherits %j from either part', (change) => {
    expect(combine({ ...two, ...change }, three)).toEqual({ ...whole, ...change });
    expect(combine(two, { ...three, ...change })).toEqual({ ...whole, ...change });
  });

  test('has no count that doubles may have rounded', () => {
    const many = { ...two, counts: [2 ** 52, 2 ** 52 - 2] };
    expect(combine(many, many)).toMatchObject({ upper: null, counts: null });
  });
});

test('a product has no count if a low rank may make up for a high one', () => {
  const [low, high] = [{ rankDrops: true }, { rankRises: true }].map((flag) => ({ ...RAY, ...flag }));
  expect([product(low, high).upper, product(high, low).upper]).toEqual([null, null]);
});

test('an empty part empties a product, and leaves a union as it is', () => {
  expect(EMPTY).toEqual(cells(0, 0));
  expect(product(EMPTY, lacking(RAY, 'a link'))).toEqual(cells(0, 1));
  expect([union(EMPTY, RAY), union(RAY, EMPTY)]).toEqual([cells(1, 1), cells(1, 1)]);
});

test('a ray adds a dimension to its piece', () => {
  expect(pieceAnswer({ ...inPlace(0), ray: true }, [cells(2, 1)])).toEqual(cells(2, 2));
});

test('points of each even index count towards the Euler characteristic', () => {
  expect(eulerCharacteristic([1, 20, 300, 4000])).toBe(-3719);
});

describe('indices are those of one function', () => {
  const leaf = { context: {}, answer: RAY };
  const step = (rule: string, children: object[], pieces: number[][], weights?: number[]) => ({
    ...{ proof: { rule }, answer: RAY, children, weights, classes: weights && [0] },
    pieces: pieces.map((own) => ({ children: own })),
  });
  const empty = { ...leaf, answer: EMPTY };

  test.each([
    ['twin pieces', step('cone', [leaf], [[0], [0]]), true],
    ['two pieces', step('cut', [leaf, leaf], [[0], [1]]), false],
    ['one piece beside an empty one', step('cut', [leaf, empty], [[0], [1]]), true],
    ['one stratum', step('strata', [leaf], [[0]], [1]), true],
    ['strata with other weights', step('strata', [leaf, empty], [[0], [1]], [1, 0]), false],
    ['an exhaustion', step('exhaust', [leaf], [[0]]), false],
    ['a thickened block', step('blocks', [leaf, step('thicken', [leaf], [[0]])], [[0, 1]]), false],
  ])('for %s: %#', (_, tree, expected) => expect(hasOneFunction(tree)).toBe(expected));
});

describe('claims', () => {
  const NOWHERE = 'x > 0; x < 0';
  const CONTRADICTION = { rule: 'empty', weights: ['1', '1'], children: [] };
  const NOTHING = { rule: 'empty', children: [] };
  const judge = (text: string, claims: object, proof: object) =>
    checkCertificate(
      { format: FORMAT, problem: encodeProblem(problemOf(text)), claims: { ...NO_CLAIMS, ...claims }, proof },
      nativeArithmetic,
    ).claims;

  test('hold bounds only if they are partial', () => {
    const bounds = { lower: 0, upper: 0 };
    const certified = { status: 'certified', components: 0, euler: 0, indices: [0] };
    expect(judge(NOWHERE, { bounds }, CONTRADICTION)).toStrictEqual({ ...NO_CLAIMS, bounds });
    expect(judge(NOWHERE, {}, CONTRADICTION)).toStrictEqual(NO_CLAIMS);
    expect(judge(NOWHERE, certified, CONTRADICTION)).toEqual(certified);
    expect(() => judge(NOWHERE, { ...certified, bounds }, CONTRADICTION)).toThrow('only in a partial');
    expect(claimsOf(checkSteps(problemOf(NOWHERE), NOTHING, nativeArithmetic)).status).toBe('partial');
  });

  test('of an empty set fit any stated dimension', () => {
    const problem = { ...problemOf(NOWHERE), dimension: 1 };
    expect(checkSteps(problem, CONTRADICTION, nativeArithmetic).answer).toEqual(EMPTY);
  });

  test('fit a stated dimension that the children have', () => {
    const problem = { ...problemOf('x = 1'), dimension: 0 };
    const leaf = {
      context: { setting: { dimension: 0 } },
      points: [{ unstable: [] }],
      classes: [0],
      missing: [],
    };
    const step = { rule: 'power', powers: [], children: [{}] };
    expect(walkSteps(problem, step, () => leaf).answer.upper).toBe(1);
    expect(() => walkSteps(problem, { ...step, children: [{}, {}] }, () => leaf)).toThrow(
      'expected 1 children',
    );
  });

  test('rest on no cover that nobody has checked', () => {
    const proof = { ...NOTHING, cover: { lemmas: [], trees: [] } };
    expect(walkSteps(problemOf('x = 0'), proof, () => ({})).answer).toEqual(
      unknown('that a system has no solution'),
    );
  });

  const FAMILY = `let t in [0, 3]; variables: x; x > t; x < t`;
  const ranges = ['0,1', '1,1', '1,2'].map((ends) => ends.split(','));
  const pieces = ranges.map(([from, to]) => ({ from, to, components: 0, euler: 0 }));
  const sweep = { rule: 'sweep', ranges, resolution: '1', children: ranges.map(() => CONTRADICTION) };

  test.each([[[0]], [[2]], [[0, 2]]])('of a partial sweep may be only its pieces %j', (chosen) => {
    const stated = chosen.map((i) => pieces[i]);
    expect(judge(FAMILY, { pieces: stated }, sweep).pieces).toEqual(stated);
    const wrong = stated.with(0, { ...stated[0], components: 1 });
    expect(() => judge(FAMILY, { pieces: wrong }, sweep)).toThrow('the proof gives pieces');
  });

  test('of a whole sweep leave a gap of at most its resolution, and need each piece', () => {
    const claims = { status: 'certified', pieces };
    expect(judge(FAMILY, claims, sweep).status).toBe('certified');
    const children = sweep.children.with(0, NOTHING);
    expect(() => judge(FAMILY, claims, { ...sweep, children })).toThrow('it does not prove');
  });
});

describe('a leaf with nothing but points', () => {
  const BARE = { factorizations: [], removeSingular: false, poles: [], links: [], placements: [] };
  const lower = (text: string, center: string[], points: object[]) =>
    checkSteps(problemOf(text), { ...BARE, center, points }, nativeArithmetic).answer.lower;
  const around = (...places: number[]) => places.map((x) => box([x], [0.05]));

  test('counts those of a finite set if they are distinct', () => {
    expect([lower('x^2 = 1', ['1/2'], around(1, -1)), lower('x^2 = 1', ['1/2'], around(1, 1))]).toEqual([
      2, 1,
    ]);
  });

  test('does not part them by the sign of a denominator', () => {
    expect(lower('x^2 + 1 != 0; denominator: x', ['0'], around(1, -1))).toBe(1);
  });

  test('does not part a projective point from its opposite by a factor of even degree', () => {
    const text = 'space: projective; variables: x, y; y = 0; x^2 + 2*y^2 != 0; x + y != 0';
    const charts = [1, -1].map((x) => ({ origin: [x, 0], axes: [[0, 0.05]], order: 2 }));
    expect(lower(text, ['1/2', '1/3'], charts)).toBe(1);
  });

  test.each([
    ['variables: x, y, z; x = 0; y = 0', true],
    ['x*z = 0; y*z = 0', false],
    ['x*y = 0', true],
  ])('bounds the dimension of %s: %s', (text, expected) => {
    expect(boundsItsDimension({}, settingOf(text))).toBe(expected);
  });

  test.each([true, false, undefined])('has points of high rank if removeLower is %s', (removeLower) => {
    const proof = { ...BARE, center: ['0'], points: [] };
    const checked = checkProof(problemOf('x = 1'), proof, nativeArithmetic);
    expect(leafAnswer({ ...proof, removeLower }, checked).rankRises).toBe(removeLower === true);
  });
});
