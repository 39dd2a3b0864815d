// The rules that derive shapes, on leaves and children whose counts are given.
import { describe, expect, test } from 'vitest';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { Rational } from '../../src/trusted/arithmetic/rational.js';
import { checkChart } from '../../src/trusted/check/chart.js';
import { levelOn } from '../../src/trusted/check/level.js';
import { checkPoint } from '../../src/trusted/check/point.js';
import { WHOLE } from '../../src/trusted/check/proof.js';
import { sunkenComponents } from '../../src/trusted/shape/descents.js';
import { leafShapes } from '../../src/trusted/shape/leaf.js';
import { signsAlong } from '../../src/trusted/shape/rays.js';
import { exhausted, glued, projected, thickened } from '../../src/trusted/shape/regions.js';
import { bettiOf, genusOf } from '../../src/trusted/shape/shape.js';
import { sliceProblem } from '../../src/trusted/shape/spheres.js';
import { shapesOf } from '../../src/trusted/shape/tree.js';
import { componentsWith } from '../../src/trusted/shape/whereabouts.js';
import { inPlace } from '../../src/trusted/steps/reduction.js';
import { box, bridge, contextAt } from '../check/path-helpers.js';
import { jsonOf, problemOf, settingOf } from '../search/conditions-helpers.js';
import { ZERO, assembled, atomOf, cells, strata, textOf, wholeOf } from './helpers.js';

const pointAt = (index: number, lo: Rational) => ({ unstable: Array(index).fill(0), level: { lo, hi: lo } });

/** One component, with points of these indices from the highest down. Those in one word are level. */
function leafOf(text: string, indices = '0', choices = {}) {
  const points = indices
    .split(' ')
    .flatMap((word, i) => [...word].map((index) => pointAt(Number(index), new Rational(BigInt(99 - i)))));
  const context = { setting: settingOf(text, choices), arithmetic: nativeArithmetic };
  return { problem: problemOf(text), context, points, classes: points.map(() => 0) };
}

const shapeOf = (changes: object = {}) => ({
  ...{ bounded: null, compact: null, dimension: 2, euler: 1 },
  ...{ isManifold: true, isOrientable: false, isPlanar: false, ...changes },
});

describe('a leaf', () => {
  const CURVE = 'x^2 + y^2 = 1; x != 2';
  const SURFACE = 'x^2 + y^2 + z^2 = 1; x != 2';
  const SOLID = 'x^2 + y^2 + z^2 + u^2 = 1; x != 2';

  test.each([
    ['x = 0', '0', true, true],
    ['x*y = 1', '0', false, false],
    [CURVE, '0 1', true, true],
    [CURVE, '0', null, false],
    [SURFACE, '0 0 1 2', true, true],
    [SURFACE, '0 1 1 2', null, null],
    [SURFACE, '0 1 2 1', null, false],
    [SURFACE, '0 1 12', null, null],
    [SURFACE, '0 1 1 2 1 2', null, null],
    [SOLID, '0 3', true, true],
    [SOLID, '0 1 2 3', null, null],
    [SOLID, '0 2 3', null, false],
    [SOLID, '0 0 2 2 2 3', null, false],
    ['x^2 + y^2 != 1', '0 1 1 2', null, false],
    ['x^2 + y^2 = z^2; z != 0', '0 1 1 2', false, false],
    [`${CURVE}; exponent: 0`, '0', true, false],
    [`${CURVE}; denominator: x^2 + 1`, '0', null, false],
  ])('%s with the indices %s is bounded: %s, compact: %s', (text, indices, bounded, compact) => {
    expect(leafShapes(leafOf(text, indices), {})).toMatchObject([{ bounded, compact }]);
  });

  test.each([
    ['space: projective; x*y = z*w', true],
    ['space: projective; x + y = z + w', false],
    ['x*y*z = 1', true],
    ['variables: x, y, z; x = 0; x*y = 0; dimension: 2', false],
    ['x = 0; x*y = 0; dimension: 1', true],
  ])('%s is known to be orientable: %s', (text, isOrientable) => {
    expect(leafShapes(leafOf(text), {})).toMatchObject([{ isOrientable }]);
  });

  test('is bounded by a definite sum, which only affine space has', () => {
    const sum = ['1', '2*w'].map((text, i) => [i, jsonOf(text, 'w, x, y')]);
    const proof = { infinity: { lemmas: [], sum } };
    expect(leafShapes(leafOf(CURVE), proof)).toMatchObject([{ bounded: true }]);
    expect(() => leafShapes(leafOf('space: projective; x = y + z'), proof)).toThrow('expected affine space');
  });

  test('on a line is not bounded by a multiple of y₀', () => {
    const infinity = { lemmas: [], sum: [[0, jsonOf('w^2 + x^2', 'w, x')]] };
    expect(() => leafShapes(leafOf('x > 1'), { infinity })).toThrow('a positive definite sum');
  });

  test('is not closed if it has singular points', () => {
    expect(leafShapes(leafOf('x*y = 1', '0', { removeSingular: true }), {})).toMatchObject([
      { bounded: null },
    ]);
  });

  test('may hold a point whose sign is not known in each component', () => {
    const context = contextAt('x != 0', ['0']);
    const points = [1, -1].map((x) => checkPoint(checkChart(context, box([x], [0.05]))));
    const leaf = { context, points, classes: [0, 1] };
    expect([1, 0, -1].map((sign) => componentsWith(leaf, [sign]))).toEqual([[0], [0, 1], [1]]);
  });

  test('of points has no spheres', () => {
    for (const key of ['slice', 'outside'])
      expect(() => leafShapes(leafOf('x = 1'), { [key]: {} })).toThrow('expected a positive dimension');
  });

  test('leaves its singular points out of a slice', () => {
    const slice = sliceProblem(leafOf('x*y = 0', '0', { removeSingular: true }), 2);
    expect(textOf(slice)).toBe('x*y = 0; x^2 + y^2 - 4 = 0; x^2 + y^2 != 0');
  });

  test.each([
    [[1], [1, 1]],
    [[1, 1], [1]],
    [
      [1, 1],
      [0, 0],
    ],
  ])('in the plane has no ray from %j along %j', (point, direction) => {
    expect(() => signsAlong(leafOf('x*y > 0'), { point, direction })).toThrow('a nonzero direction');
  });

  test('is sunken at a point strictly below each minimum of its own component', () => {
    const [context, chart] = [contextAt('x != 0', ['0']), box([1], [0.05])];
    const top = checkChart(context, chart);
    const { hi } = levelOn(top, top.center().box);
    const sunken = (...minima: [factor: number, component: number][]) => {
      const points = [checkPoint(top), ...minima.map(([factor]) => pointAt(1, hi.scale(factor)))];
      const leaf = { context, points, classes: [0, ...minima.map(([, component]) => component)] };
      return sunkenComponents(leaf, [{ chart, moves: [bridge(chart)], to: 0 }], WHOLE);
    };
    expect(sunken([2, 0], [0.5, 1])).toEqual(new Set([0]));
    expect(() => sunken([2, 0], [1, 0])).toThrow('may not be below the minima');
  });
});

test.each([
  [{ dimension: 1, euler: -1, compact: true, isOrientable: true }, [1, 2], null],
  [{ euler: 2, compact: true }, [1, 0, 1], 0],
  [{ euler: -2, compact: true, isOrientable: true }, [1, 4, 1], 2],
  [{ euler: 0, compact: true }, [1, 2, 1], null],
  [{ euler: 0, compact: true, isManifold: false }, null, null],
  [{}, null, null],
])('a shape with %j has the Betti numbers %j and the genus %s', (changes, betti, genus) => {
  expect([bettiOf(shapeOf(changes)), genusOf(shapeOf(changes))]).toEqual([betti, genus]);
});

test.each([
  // The set, whether its graph is bounded, and whether it is then bounded and compact.
  ['sqrt(x) <= 1', true, true, true],
  ['sqrt(x) <= 1; x > 0', true, true, null],
  ['sqrt(x) = y', true, true, null],
  ['singular: keep; sqrt(x) = y', true, true, true],
  ['sqrt(x) >= cos(a)', false, false, false],
  ['sqrt(1/x) >= cos(a)', false, null, null],
])('%s from a graph that is bounded: %s', (text, isBounded, bounded, compact) => {
  const problem = { ...problemOf(text), singular: text.includes('keep') ? 'keep' : undefined };
  expect(projected({ problem }, [shapeOf({ bounded: isBounded })])).toMatchObject([{ bounded, compact }]);
});

test.each([
  ['x >= 0; x <= 1; x != 2', 1, { compact: true, dimension: 1, euler: 1, isPlanar: false }],
  ['x >= 0; x < 1', 1, { compact: false, dimension: 1, euler: 1 }],
  ['x >= 0; y >= 0; x + y <= 1; x != 2', 1, { compact: null, dimension: 2, euler: 1, isPlanar: true }],
  ['x^2 + y^2 >= 1; x^2 + y^2 < 4', 0, { compact: null, euler: 0, isManifold: false, isOrientable: false }],
  ['x > 0; y > 0', 1, { isManifold: true }],
])('%s is glued from bounded cells with χ = %i', (text, euler, expected) => {
  const problem = wholeOf(text);
  const isEmpty = (child) => /^x - 1 = 0; x < 0|^x = 0; y = 0; x \+ y - 1 = 0/.test(textOf(child));
  const tree = assembled(problem, strata(problem.variables.length), (child) =>
    isEmpty(child) || (child.equations.length === 2 && child.variables.length === 1)
      ? cells(0, 0)
      : cells(1, child.variables.length - child.equations.length),
  );
  const parts = tree.children
    .filter(({ answer }) => answer.upper)
    .map(() => shapeOf({ bounded: true, euler }));
  expect(glued(tree, parts)).toMatchObject([{ bounded: true, ...expected }]);
});

test.each([
  ['x*y = 1', 0, 1, true],
  ['x*y = 1', 1, null, true],
  ['x*y >= 0', 0, null, true],
  ['x*y*z = 1', 0, null, false],
  ['space: projective; x = y', 0, null, false],
])('%s, whose thickening has χ = %i, has the dimension %s', (text, euler, dimension, isPlanar) => {
  const problem = wholeOf(text);
  const equations = [...problem.equations, ZERO];
  expect(thickened({ problem: { ...problem, equations } }, [shapeOf({ euler })])).toEqual([
    shapeOf({ bounded: true, compact: true, dimension, euler, isManifold: false, isPlanar }),
  ]);
});

test('a glued set is unbounded if one part is', () => {
  const parts = [true, false].map((bounded) => shapeOf({ bounded }));
  expect(glued(assembled(wholeOf('x >= 0'), strata(1)), parts)).toMatchObject([{ bounded: false }]);
});

describe('a step', () => {
  const leaf = (text: string, indices: string) => ({
    ...leafOf(text, indices),
    proof: {},
    answer: cells(1, 1),
  });
  const step = (rule: string, children: object[], ray = false) => ({
    ...{
      proof: { rule, speeds: [], level: '1' },
      problem: wholeOf('x*y*z >= 0'),
      answer: cells(1, 1),
      children,
    },
    pieces: [{ children: [...children.keys()], ray }],
  });
  const [circle, plane] = [leaf('x^2 + y^2 = 1', '0 1'), leaf('space: projective; x + y = z + w', '0 1 2')];

  test('multiplies a circle by a ray to a cylinder, and keeps it under a restatement', () => {
    const cylinder = shapeOf({ bounded: false, compact: false, euler: 0, isOrientable: true });
    expect(shapesOf(step('cone', [circle], true))).toEqual([cylinder]);
    expect(shapesOf(step('restate', [leaf('x*y = 1; x != 2', '0')]))).toMatchObject([{ bounded: null }]);
  });

  test.each([
    [plane, { dimension: 3, isManifold: true, isOrientable: false }],
    [step('thicken', [circle]), { dimension: null, isManifold: false, compact: true }],
    [step('exhaust', [circle]), { dimension: 2, isManifold: false, compact: null }],
  ])('knows of a product only what it knows of both factors (%#)', (other, expected) => {
    expect(shapesOf(step('blocks', [circle, other]))).toMatchObject([expected]);
    expect(shapesOf(step('blocks', [other, circle]))).toMatchObject([expected]);
  });

  test('lists no shape if a piece has none', () => {
    const many = { ...step('cut', [circle]), answer: cells(1e6, 1) };
    for (const child of [many, step('sweep', [circle])])
      expect(shapesOf({ ...step('cut', [circle, child]), pieces: [inPlace(0), inPlace(1)] })).toEqual([]);
  });
});

describe('an exhaustion to the sphere of radius 2', () => {
  const SPHERE = 'x^2 + y^2 - 4';
  const stratum = (text: string) => ({
    ...{ proof: { rule: 'strata' }, pieces: [inPlace(0)], classes: [0], weights: [1] },
    children: [{ problem: problemOf(text), answer: cells(1, 1) }],
  });
  const [ON, OFF] = [stratum(`${SPHERE} = 0; x = y`), stratum(`${SPHERE} < 0; x > 0`)];
  const above = (rule: string, speeds: string[], ...factors: string[]) => ({
    proof: { rule, speeds },
    problem: { ...wholeOf('x = y'), formulas: [atomOf('<=', ...factors)] },
    children: [ON],
  });
  const shape = (child: object, speeds: string[], dimension: number | null = null) =>
    exhausted({ problem: wholeOf('x*y = 1'), children: [child] }, { speeds, level: '1/4' }, [
      shapeOf({ dimension }),
    ])[0];

  test.each([
    ['meets it', ON, [], false],
    ['misses it', OFF, ['0'], true],
    ['misses it while a line moves', OFF, ['0', '1'], null],
    ['has no wall there', stratum('x = y; x > 0'), [], null],
    ['is a leaf', { context: {} }, [], null],
    ['is thickened within it', above('thicken', ['1'], SPHERE), [], false],
    ['is thickened across it', above('thicken', ['1', '1'], SPHERE), [], null],
    ['is thickened within another', above('thicken', ['1'], `${SPHERE} - 1`), [], null],
    ['is thickened within a product', above('thicken', ['1'], SPHERE, 'x'), [], null],
    ['comes by another rule', above('restate', ['1'], SPHERE), [], null],
  ])('whose child %s', (_, child, speeds, bounded) => {
    expect(shape(child, speeds)).toMatchObject({ bounded, compact: bounded, euler: 1 });
  });

  test('has the dimension of its child, or 1 on an unbounded plane curve', () => {
    const dimensions = [shape(ON, []), shape(OFF, ['1']), shape(OFF, ['1'], 0)].map((own) => own.dimension);
    expect(dimensions).toEqual([1, null, 0]);
  });
});
