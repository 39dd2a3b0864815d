// False certificates with steps. Each is accepted once one hypothesis is waived, so that hypothesis alone rejects it.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { connect, count, verify } from '../../src/index.js';
import { proveInSomeDimension } from '../../src/search/dimensions.js';
import { proveLeaf } from '../../src/search/leaf.js';
import { approxRoutingPoint, certifyPoint } from '../../src/search/points/certify.js';
import { sketchOf } from '../../src/search/reduce/sketch.js';
import { Run } from '../../src/search/run.js';
import { contextOf } from '../../src/search/work/jobs.js';
import { localRunner } from '../../src/search/work/runner.js';
import { type Claims, FORMAT, type Rule, type Step } from '../../src/trusted/certificate/certificate.js';
import { encodeProblem } from '../../src/trusted/certificate/codec.js';
import { NO_CLAIMS } from '../../src/trusted/check/components.js';
import type { Problem } from '../../src/trusted/problem/problem.js';
import { claimsOf } from '../../src/trusted/steps/claims.js';
import { applyRule } from '../../src/trusted/steps/tree.js';
import { jsonOf, problemOf } from '../search/conditions-helpers.js';
import { waiver } from './waiver.js';

vi.mock('../../src/trusted/rejection.js', async (load) => (await import('./waiver.js')).waivable(load));
afterEach(() => void (waiver.reason = ''));

const WISHES = { seed: 0, allLinks: false };
const newRun = () => new Run(localRunner(), {});
const write = (problem: Problem, claims: Claims, proof: Step, version = 2) =>
  JSON.stringify({ format: { ...FORMAT, version }, problem: encodeProblem(problem), claims, proof });
const certified = (components: number, euler: number, indices: number[] | null): Claims => ({
  status: 'certified',
  ...{ components, euler, indices },
});

/** The step, with a true proof of each child that it derives. */
async function withChildren(problem: Problem, step: Rule): Promise<Step> {
  const children: Step[] = [];
  for (const child of applyRule(problem, step).children)
    children.push((await proveInSomeDimension(child, WISHES, newRun())).proof);
  return { ...step, children };
}

/** Lines on which small squarefree polynomials have no repeated root. */
const lines = (arity: number, count = 4): [number[], number[]][] =>
  Array(count).fill([[3, -5, 7].slice(0, arity), [2, 11, -1].slice(0, arity)]);
const maps = (up: string[], us: string, down: string[], xs: string) => ({
  rule: 'substitution' as const,
  up: up.map((p) => jsonOf(p, us)),
  down: down.map((p) => jsonOf(p, xs)),
  lines: lines(down.length),
});
const PROJECTIVE = 'space: projective; variables:';
const REPEATED = 'an equation may have a repeated factor';
const AFFINE = 'expected affine space';

describe('a step that lacks a hypothesis', () => {
  // The problem, the step, the waived reason, the true count and Euler characteristic, and the forged ones.
  test.each<[string, Rule, string, number[], number[]]>([
    ['x = 0', maps(['u^2 - 1'], 'u', ['1'], 'x'), 'the maps are not inverse', [1, 1], [2, 2]],
    [
      'x^2 + y^2 = 1',
      maps(['u', '0'], 'u', ['x'], 'x, y'),
      'the equations do not confine X to the image',
      [1, 0],
      [2, 2],
    ],
    ['y = x^2; y = 0', maps(['u', '0'], 'u', ['x'], 'x, y'), REPEATED, [0, 0], [1, 1]],
    [
      'x^2 = 1',
      { ...maps(['u'], 'u', ['x'], 'x'), problem: encodeProblem(problemOf('u^3 = u')) },
      'the stated problem does not give back its parent',
      [2, 2],
      [3, 3],
    ],
    [
      'x^2 = 1; 2*x^2 = 2',
      { rule: 'remainder', sums: [[[1, jsonOf('1/2', 'x')]], [[0, jsonOf('2', 'x')]]], lines: lines(1) },
      'expected multiples of equations that stay as they are',
      [2, 2],
      [1, 1],
    ],
    [
      'y = x^2; y = 0',
      { rule: 'remainder', sums: [[[1, jsonOf('1', 'x, y')]]], lines: lines(2) },
      REPEATED,
      [0, 0],
      [1, 1],
    ],
    ['y^2 = x^3', { rule: 'power', powers: [[0, 3, 1]] }, 'expected powers of at least 2', [2, 2], [1, 1]],
    [
      'x^3 = 1',
      { rule: 'power', powers: [[0, 3, 2]] },
      'expected two even or two odd powers',
      [1, 1],
      [2, 2],
    ],
    [
      'x^2 = 1',
      { rule: 'power', powers: [[0, 4, 2]] },
      'expected only multiples of the power 4',
      [2, 2],
      [1, 1],
    ],
    ['x*y > 0', { rule: 'blocks', blocks: [[0], [1]] }, 'a line joins two blocks', [2, 2], [1, 1]],
    ['x*y = 1', { rule: 'blocks', blocks: [[0], [1]] }, 'a line joins two blocks', [2, 2], [1, 1]],
    [
      `${PROJECTIVE} a, b, c, d; a != 0`,
      {
        rule: 'blocks',
        blocks: [
          [0, 1],
          [2, 3],
        ],
      },
      AFFINE,
      [1, 1],
      [1, 0],
    ],
    ['x^2 + y^2 != 0', { rule: 'cone', factor: 0 }, 'expected a factor of odd degree', [1, 0], [2, 0]],
    [`${PROJECTIVE} x, y; x != 0`, { rule: 'cone', factor: 0 }, AFFINE, [1, 1], [2, 2]],
  ])('%s by %j needs: %s', async (text, step, reason, truth, forged) => {
    const problem = problemOf(text);
    const honest = await count(text);
    expect([honest.components ?? 0, honest.euler ?? 0]).toEqual(truth);

    waiver.reason = reason;
    const proof = await withChildren(problem, step);
    const certificate = write(problem, claimsOf(sketchOf(problem, proof)), proof);
    expect(await verify(certificate)).toMatchObject({
      status: 'certified',
      components: forged[0],
      euler: forged[1],
    });
    waiver.reason = '';
    expect((await verify(certificate)).rejection).toEqual({ rule: step.rule, reason });
  });

  test.each<[string, Rule, string, string]>([
    [
      'x^2 = 1',
      { rule: 'blocks', blocks: [[0], [0]] },
      'blocks',
      'expected each variable in exactly one block',
    ],
    [
      'x^2 + 4*y^2 = 1; center: 1/10, 1/100',
      maps(['u', 'v/2'], 'u, v', ['x', '2*y'], 'x, y'),
      'steps',
      'expected the routing function of the problem',
    ],
  ])('%s by %j gives false indices', async (text, step, rule, reason) => {
    const problem = problemOf(text);
    waiver.reason = reason;
    const proof = await withChildren(problem, step);
    const certificate = write(problem, claimsOf(sketchOf(problem, proof)), proof);
    const forged = await verify(certificate);
    waiver.reason = '';
    expect(forged.status).toBe('certified');
    expect(forged.indices).not.toEqual((await count(text)).indices);
    expect((await verify(certificate)).rejection).toEqual({ rule, reason });
  });

  test.each<[string, Rule, RegExp]>([
    [`${PROJECTIVE} x, y; x != 0`, maps(['u', 'v + 1'], 'u, v', ['x', 'y - 1'], 'x, y'), /linear forms/],
    ['x*y = 1', maps(['u'], 'u', ['x'], 'x, y'), /one polynomial for each variable/],
    [
      'x = 1',
      { ...maps(['u'], 'u', ['x'], 'x'), problem: encodeProblem(problemOf('u = v')) },
      /one polynomial for each/,
    ],
    [
      'x^2 = 0; y = 0',
      { rule: 'remainder', sums: [[[1, jsonOf('1', 'x, y')]]], lines: lines(2) },
      /repeated factor/,
    ],
    [`${PROJECTIVE} x, y; x = 0`, { rule: 'remainder', sums: [], lines: lines(2) }, /affine/],
    [`${PROJECTIVE} x, y; x^4 = y^4`, { rule: 'power', powers: [[0, 4, 2]] }, /affine/],
    [`${PROJECTIVE} x, y; x != 0`, { rule: 'cut', polynomial: jsonOf('x', 'x, y') }, /affine/],
    ['x^3 = -1', { rule: 'power', powers: [[0, 3, 9]] }, /lowered/],
    ['x^2 + y^2 = 1; x != 0', { rule: 'cone', factor: 0 }, /homogeneous/],
    ['x*y != 0; exponent: 2', { rule: 'blocks', blocks: [[0], [1]] }, /routing function/],
    ['x != 0; denominator: x^2 + 2', { rule: 'cone', factor: 0 }, /routing function/],
  ])('%s by %j is refused', (text, step, reason) => {
    expect(() => applyRule(problemOf(text), step)).toThrow(reason);
  });

  test('a problem without variables has no steps', () => {
    const problem = { variables: [], space: 'affine', equations: [], conditions: [] };
    expect(() => applyRule(problem, { rule: 'remainder', sums: [], lines: [] })).toThrow(
      'expected a variable',
    );
  });

  test('a problem that is not homogeneous has no steps in projective space', () => {
    const problem = { ...problemOf('z = 0; x^2 + z = y^2'), space: 'projective' as const };
    expect(() => applyRule(problem, maps(['u', 'v', '0'], 'u, v', ['x', 'y'], 'x, y, z'))).toThrow(
      'homogeneous',
    );
  });
});

describe('complete children that do not fit together', () => {
  test.each<[string, Rule, Claims, RegExp]>([
    [
      'x^2 + y^2 = 1',
      { rule: 'cut', polynomial: jsonOf('x', 'x, y') },
      certified(2, 2, null),
      /a cut misses the set/,
    ],
    // A circle and a point.
    [
      '(x^2 + y^2 - 1)*(x - 3) = 0; (x^2 + y^2 - 1)*y = 0; x != 2',
      { rule: 'cut', polynomial: jsonOf('x - 2', 'x, y') },
      certified(2, 1, null),
      /one dimension/,
    ],
    [
      'variables: x, y, z, u, v; x*z = 0; y*z = 0; u*v = 0',
      {
        rule: 'blocks',
        blocks: [
          [0, 1, 2],
          [3, 4],
        ],
      },
      certified(4, 0, [4, 4, 0, 0]),
      /low rank in one block/,
    ],
    [
      'x = 0; y = 0; dimension: 1',
      { rule: 'blocks', blocks: [[0], [1]] },
      certified(1, 1, [1]),
      /the dimension 1/,
    ],
  ])('%s by %j', async (text, step, claims, reason) => {
    const problem = problemOf(text);
    const proof = await withChildren(problem, step);
    const tree = sketchOf(problem, proof);
    expect('children' in tree && tree.children.every((child) => child.answer.counts)).toBe(true);
    expect((await verify(write(problem, claims, proof))).rejection?.reason).toMatch(reason);
    const bounds = { lower: null, upper: claims.components };
    expect((await verify(write(problem, { ...NO_CLAIMS, bounds }, proof))).rejection?.rule).toBe('partial');
    if (step.rule !== 'cut') return;
    const above = { ...NO_CLAIMS, bounds: { lower: 2, upper: null } };
    expect((await verify(write(problem, above, proof))).rejection?.rule).toBe('partial');
  });
});

describe('the shape of a tree', () => {
  const text = 'x^2 + y^2 = 10^12';
  const changed = async (change: (certificate: ReturnType<typeof JSON.parse>) => unknown) => {
    const certificate = JSON.parse((await count(text)).certificate);
    change(certificate);
    return (await verify(JSON.stringify(certificate))).rejection;
  };

  test('version 1 has no steps, bounds or found dimension', async () => {
    const reason = expect.stringMatching(/keys of version 1/);
    expect(await changed((c) => (c.format.version = 1))).toEqual({ rule: 'format', reason });
    const problem = problemOf('x^2 = 1');
    const { proof } = await proveLeaf(problem, WISHES, newRun());
    const version1 = async (claims: Claims, leaf: Step) =>
      (await verify(write(problem, claims, leaf, 1))).rejection;
    expect(await version1(NO_CLAIMS, proof)).toBeNull();
    expect(await version1({ ...NO_CLAIMS, bounds: { lower: 1, upper: 2 } }, proof)).toEqual({
      rule: 'format',
      reason,
    });
    expect(await version1(NO_CLAIMS, { ...proof, dimension: 0 })).toEqual({ rule: 'format', reason });
  });

  test('each derived problem has one child, which must be complete', async () => {
    expect(await changed((c) => c.proof.children.pop())).toEqual({
      rule: 'steps',
      reason: 'expected 1 children',
    });
    expect((await changed((c) => (c.proof.children[0].links = [])))?.reason).toMatch(
      /a link from each saddle/,
    );
    expect((await changed((c) => c.claims.components++))?.reason).toMatch(/gives components = 1/);
    expect((await changed((c) => (c.proof.rule = 'trust')))?.rule).toBe('format');
  });
});

describe('lower pieces', () => {
  test('are not removed without S, which would let a point pass for an empty curve', async () => {
    const problem = problemOf('x = 0; y = 0');
    const reason = (waiver.reason = 'expected S, if lower pieces are removed');
    const { proof } = await proveLeaf(
      problem,
      { ...WISHES, choices: { dimension: 1, removeLower: true } },
      newRun(),
    );
    const certificate = write(problem, certified(0, 0, [0, 0]), proof);
    expect((await verify(certificate)).components).toBe(0);
    waiver.reason = '';
    expect((await verify(certificate)).rejection).toEqual({ rule: 'setting', reason });
  });

  test('give no equation of a patch', async () => {
    const certificate = JSON.parse((await count('x*z = 0; y*z = 0')).certificate);
    certificate.proof.patches.patches[0].equations = [2];
    expect((await verify(JSON.stringify(certificate))).rejection?.reason).toBe(
      'expected a equation below 2, got 2',
    );
  });
});

describe('bounds', () => {
  const claiming = async (problem: Problem, proof: Step, lower: number | null, upper: number | null) =>
    (await verify(write(problem, { ...NO_CLAIMS, bounds: { lower, upper } }, proof))).rejection?.rule;

  test('signs count for nothing on a piece whose dimension may not be the highest', async () => {
    const problem = problemOf('x*z = 0; y*z = 0; z != 1');
    const choices = { center: ['1/3', '1/7', '1/5'], factorizations: [], removeSingular: false };
    const context = contextOf({ ...choices, problem: encodeProblem(problem) });
    const points = [-0.5, 2.3].map((z) => {
      const { surface, slope } = approxRoutingPoint(context, [1, 0, 0, z])!;
      return certifyPoint(context, surface, slope)!.json;
    });
    const proof = { ...choices, points, poles: [], links: [], placements: [] };
    expect(await claiming(problem, proof, null, null)).toBeUndefined();
    expect(await claiming(problem, proof, 2, null)).toBe('partial');

    const line: [number[], number[]] = [
      [1, 3, -5, 7],
      [0, 2, 11, -1],
    ];
    const withLocus = { ...proof, singularLocus: { lines: [line, line], lemmas: [] } };
    expect(await claiming(problem, withLocus, 2, null)).toBe('singular-locus');
    waiver.reason = 'the Jacobian may have low rank on a whole component';
    expect(await claiming(problem, withLocus, 2, null)).toBeUndefined();
  });

  test('a projective point and its opposite have one sign vector', async () => {
    const problem = problemOf(`${PROJECTIVE} x, y; x != 0`);
    const { proof } = await proveLeaf(problem, WISHES, newRun());
    const [chart] = proof.points;
    const twice = {
      ...proof,
      cover: undefined,
      points: [chart, { ...chart, origin: chart.origin.map((x) => -x) }],
    };
    expect([await claiming(problem, twice, 1, null), await claiming(problem, twice, 2, null)]).toEqual([
      undefined,
      'partial',
    ]);
  });

  test('an upper bound needs all points, and counts the classes of maxima', async () => {
    const problem = problemOf('x^2 + 4*y^2 = 1; center: 1/10, 1/100');
    const { proof } = await proveLeaf(problem, WISHES, newRun());
    const unlinked = { ...proof, links: [] };
    expect([await claiming(problem, unlinked, 1, 2), await claiming(problem, unlinked, 1, 1)]).toEqual([
      undefined,
      'partial',
    ]);
    expect(await claiming(problem, unlinked, 2, 2)).toBe('partial');
    expect(await claiming(problem, { ...proof, cover: undefined }, 1, 9)).toBe('partial');
  });
});

describe('a placement through steps', () => {
  const RINGS = '(x^2 + y^2 - 1)*(x^2 + y^2 - 1.000001) = 0';
  const REGIONS = '(x^2 + y^2 - 1)*(x^2 + y^2 - 1.000001) != 0';

  test.each([
    [RINGS, '0.6, 0.80000001', { distance: 1e-9 }, 'X may be farther from the point than stated'],
    [RINGS, '0.6, 0.80000001', { distance: 1e-3 }, 'another sheet of X may be as near'],
    [
      RINGS,
      '0.6, 0.8',
      { point: ['3/5', '8000006/10000000'], distance: 1e-7 },
      'another sheet of X may be as near',
    ],
    [RINGS, '0.6, 0.8', { distance: -1 }, 'expected a distance'],
    [RINGS, '0.6, 0.8', { point: ['1'] }, 'expected one coordinate for each variable'],
    // Only one of the two equations changes its sign so near.
    [
      'x^2 + y^2 = 1e6; z = 1',
      '600, 800.00000001, 1.001',
      { distance: 1e-5 },
      'X may be farther from the point than stated',
    ],
    [REGIONS, '0, 0', { point: ['1', '0'] }, 'the removed set may be as near'],
  ])('in %s at (%s), changed by %j', async (problem, point, change, reason) => {
    const certificate = JSON.parse((await connect(problem, point, point)).certificate!);
    expect(certificate.claims.connected).toBe(true);
    Object.assign(certificate.proof.placements[0], change);
    expect((await verify(JSON.stringify(certificate))).rejection).toEqual({ rule: 'placements', reason });
  });
});
