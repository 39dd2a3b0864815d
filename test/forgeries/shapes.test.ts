// False proofs of shapes. Where a reason is waived, the false shape is accepted, so that hypothesis alone rejects it.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { certify } from '../../src/api/certify.js';
import { connect } from '../../src/api/connect.js';
import { count } from '../../src/api/count.js';
import { verify } from '../../src/api/verify.js';
import { blankLeaf } from '../../src/search/dimensions.js';
import { searchFor } from '../../src/search/prove.js';
import { byMending } from '../../src/search/regions/whole.js';
import { Run } from '../../src/search/run.js';
import { findAllPoints, findNoPoints } from '../../src/search/shape/parts.js';
import { localRunner } from '../../src/search/work/runner.js';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { checkProof } from '../../src/trusted/check/proof.js';
import { outsideProblem, sliceProblem } from '../../src/trusted/shape/spheres.js';
import { problemOf } from '../search/conditions-helpers.js';
import { waiver } from './waiver.js';

vi.mock('../../src/trusted/rejection.js', async (load) => (await import('./waiver.js')).waivable(load));
afterEach(() => void (waiver.reason = ''));

const newRun = () => new Run(localRunner(), {});
const known = new Map();

/** A true certificate of one leaf, and the verdict on it with another `shape`. */
async function proved(text: string) {
  if (!known.has(text)) known.set(text, await count(text, { shape: true, threads: 1 }));
  const result = known.get(text);
  const certificate = JSON.parse(result.certificate);
  const { proof } = certificate;
  const judge = (shape) =>
    verify(JSON.stringify({ ...certificate, proof: { ...proof, shape } }), { threads: 1 });
  const leaf = checkProof(problemOf(text), proof, nativeArithmetic);
  return { result, proof, shape: proof.shape, leaf, judge };
}

const column = ({ componentList }, key: string) => componentList.map((component) => component[key]);

/** The forgery is rejected for this reason; without that, it gives some component the opposite of its true `key`. */
async function expectForgery(text: string, shape, reason: string, key: 'bounded' | 'compact') {
  const { result, judge } = await proved(text);
  expect((await judge(shape)).rejection?.reason).toBe(reason);
  waiver.reason = reason;
  const truth = column(result, key);
  expect(truth).not.toContain(null);
  expect(column(await judge(shape), key).some((value, i) => value === !truth[i])).toBe(true);
}

const DISC = 'x^2 + y^2 < 1';
/** The whole projective plane, which only descents show to be compact. */
const PLANE = 'space: projective; x^2 + y^2 + 2*z^2 != 0';
/** (0, 1) and (2, ∞), which have the same signs. */
const INTERVALS = 'x^3 - 3*x^2 + 2*x + 1/100 > 0';
const HALF_LINE = 'x > 1';
const NOT_ENTERED = 'a chart does not hold the point that the path has reached';

describe('rays', () => {
  test.each<[string, number[], number[], string, 'bounded' | 'compact']>([
    [DISC, [0, 0], [0, 0], 'expected a point and a nonzero direction', 'bounded'],
    ['x^2 + y^2 = 1; x > 0', [1, 0], [1, 0], 'expected a ray only in a set without equations', 'bounded'],
    [INTERVALS, [3], [1], "expected a path, or a ray with one component's signs", 'bounded'],
  ])('%s from %j along %j', (text, point, direction, reason, key) =>
    expectForgery(text, { rays: [{ point, direction }] }, reason, key),
  );

  test('a ray that leaves its component, and comes back to the set', async () => {
    const { proof } = await proved(INTERVALS);
    const to = proof.points.findIndex(({ origin }) => origin[1] < 1);
    const chart = proof.points[to];
    const rays = [
      { point: [chart.origin[1]], direction: [1], path: { moves: [{ kind: 'bridge', chart }], to } },
    ];
    await expectForgery(INTERVALS, { rays }, 'a factor may vanish on the ray', 'bounded');
  });

  test('projective space has no rays', async () => {
    const { rejection } = await (await proved(PLANE)).judge({ rays: [{ point: [0, 0], direction: [1, 0] }] });
    expect(rejection?.reason).toBe('expected affine space');
  });

  test('a ray that starts on a wall', async () => {
    const { judge } = await proved(HALF_LINE);
    expect((await judge({ rays: [{ point: [2], direction: [1] }] })).status).toBe('certified');
    expect((await judge({ rays: [{ point: [1], direction: [1] }] })).rejection?.rule).toBe('infinity');
  });

  test('a path to another component', async () => {
    const [ray] = (await proved(INTERVALS)).shape.rays;
    const rays = [{ ...ray, path: { ...ray.path, to: 1 - ray.path.to } }];
    await expectForgery(INTERVALS, { rays }, NOT_ENTERED, 'bounded');
  });
});

test('a sum that is not definite', () =>
  expectForgery(
    HALF_LINE,
    { infinity: { lemmas: [], sum: [] } },
    'expected a positive definite sum',
    'bounded',
  ));

describe('descents', () => {
  test('a low point that is not below the minima', async () => {
    const { proof } = await proved(PLANE);
    const [chart] = proof.points;
    const lows = [{ chart, moves: [{ kind: 'bridge', chart }], to: 0 }];
    await expectForgery(PLANE, { lows }, 'a point may not be below the minima of its component', 'compact');
  });

  test('a low point of another component', async () => {
    const text = 'y^2 = x^3 - x';
    const { proof, leaf } = await proved(text);
    const onArc = proof.points.findIndex(({ origin }) => origin[1] > 1 / 2);
    const far = await connect(text, [8, Math.sqrt(504)], [8, Math.sqrt(504)], { threads: 1 });
    const { chart, moves } = JSON.parse(far.certificate!).proof.placements[0];
    const to = leaf.classes.findIndex((component) => component !== leaf.classes[onArc]);
    expect((await (await proved(text)).judge({ lows: [{ chart, moves, to }] })).rejection?.reason).toBe(
      NOT_ENTERED,
    );
  });

  test('each saddle needs both senses', async () => {
    const { shape, judge } = await proved(PLANE);
    const [first, second, ...rest] = shape.descents;
    expect(column(await judge({ descents: [first, second, ...rest] }), 'compact')).toEqual([true]);
    expect(column(await judge({ descents: [first, first, ...rest] }), 'compact')).toEqual([null]);
  });

  test('a descent must fall, and end at a minimum', async () => {
    const { shape, proof, judge } = await proved(PLANE);
    const [descent] = shape.descents;
    const [link] = proof.links;
    expect((await judge({ descents: [link] })).rejection?.reason).toBe('expected a minimum');
    expect((await judge({ descents: [{ ...link, to: descent.to }] })).rejection?.rule).toBe('links');
    expect((await judge({ descents: [{ ...descent, sense: -descent.sense }] })).rejection?.rule).toBe(
      'links',
    );
  });
});

describe('spheres', () => {
  async function sliceOf(text: string, radius: number) {
    const { leaf } = await proved(text);
    const found = await findAllPoints(sliceProblem(leaf, radius), 0, newRun());
    return { radius, proof: found!.proof, paths: [] };
  }
  const INCOMPLETE = 'it does not prove that no routing point is missing';

  test('a slice that leaves out its points', async () => {
    const slice = { radius: 100, proof: blankLeaf(problemOf(HALF_LINE)), paths: [] };
    await expectForgery(HALF_LINE, { slice }, INCOMPLETE, 'bounded');
  });

  test('a slice that takes a point to another component', async () => {
    const { slice } = (await proved(INTERVALS)).shape;
    const paths = slice.paths.map((path) => ({ ...path, to: 1 - path.to }));
    await expectForgery(INTERVALS, { slice: { ...slice, paths } }, NOT_ENTERED, 'bounded');
  });

  test('a point without a path may lie in each component with its signs', async () => {
    const { shape, judge } = await proved(INTERVALS);
    expect(column(await judge({ slice: { ...shape.slice, paths: [] } }), 'bounded')).toEqual([null, null]);
  });

  test('only a point whose component is known shows that it escapes', async () => {
    const { leaf, shape, judge } = await proved(INTERVALS);
    const bounded = async (proof) =>
      column(await judge(proof), 'bounded')
        .map(String)
        .sort();
    const radius = shape.slice.radius * 0.99;
    const proof = await findNoPoints(outsideProblem(leaf, { radius, power: 1 }), [], newRun());
    const outside = { radius, power: 1, proof };
    expect(await bounded({ slice: shape.slice })).toEqual(['null', 'true']);
    expect(await bounded({ slice: shape.slice, outside })).toEqual(['false', 'true']);
    expect(await bounded({ slice: { ...shape.slice, paths: [] }, outside })).toEqual(['null', 'null']);
  });

  test('a component that misses the sphere may lie outside it', async () => {
    const slice = await sliceOf(HALF_LINE, 0.7);
    expect(slice.proof.points).toEqual([]);
    expect(column(await (await proved(HALF_LINE)).judge({ slice }), 'bounded')).toEqual([null]);
  });

  test('a slice may not remove its singular points', async () => {
    const { shape, judge } = await proved(DISC);
    const slice = { ...shape.slice, proof: { ...shape.slice.proof, removeSingular: true } };
    expect((await judge({ slice })).rejection?.reason).toBe('expected a proof that removes no further point');
  });

  const LONG = 'x > 1; x < 3';

  test('an outside without a cover', async () => {
    const outside = { radius: 0.7, power: 1, proof: blankLeaf(problemOf(LONG)) };
    await expectForgery(LONG, { outside }, INCOMPLETE, 'bounded');
  });

  test('an outside that has a routing point', async () => {
    const part = outsideProblem((await proved(LONG)).leaf, { radius: 0.7, power: 1 });
    const found = await findAllPoints(part, 0, newRun());
    const outside = { radius: 0.7, power: 1, proof: found!.proof };
    await expectForgery(LONG, { outside }, 'expected no routing point outside the sphere', 'bounded');
  });

  test('an outside says nothing of a component inside its sphere', async () => {
    const { leaf, judge } = await proved(LONG);
    const proof = await findNoPoints(outsideProblem(leaf, { radius: 5, power: 1 }), [], newRun());
    expect(column(await judge({ outside: { radius: 5, power: 1, proof } }), 'bounded')).toEqual([null]);
  });
});

// It runs in `npm run test:slow`.
test.runIf(process.env.REALCONN_SHAPES)(
  'a thin end that is cut off inside the ball is not taken for bounded',
  async () => {
    const problem = { ...problemOf('x > 1; y > 0; x^4*y < 1'), singular: 'keep' as const };
    const run = newRun();
    const found = await byMending(problem, searchFor({ seed: 0, allLinks: false }, run));
    expect(found!.proof).toMatchObject({ rule: 'exhaust' });
    const result = await certify(problem, found!, run, { expectations: {}, matrices: false });
    expect(result).toMatchObject({ status: 'certified', componentList: [{ bounded: null, compact: null }] });
  },
);
