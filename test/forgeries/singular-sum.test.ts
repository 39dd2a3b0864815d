// Certificates whose `singularSum` changes S on X, or leaves it without a degree.
import { afterEach, expect, test, vi } from 'vitest';
import { verify } from '../../src/api/verify.js';
import { proveLeaf } from '../../src/search/leaf.js';
import { Run } from '../../src/search/run.js';
import { localRunner } from '../../src/search/work/runner.js';
import { FORMAT } from '../../src/trusted/certificate/certificate.js';
import { encodeProblem } from '../../src/trusted/certificate/codec.js';
import type { Proof } from '../../src/trusted/certificate/types.js';
import { jsonOf, problemOf } from '../search/conditions-helpers.js';
import { waiver } from './waiver.js';

vi.mock('../../src/trusted/rejection.js', async (load) => (await import('./waiver.js')).waivable(load));
afterEach(() => void (waiver.reason = ''));

const LINE = [
  [3, -5],
  [2, 11],
];

/** A proof that the two points of the problem are `count` points, with S as a factor. */
async function forged(text: string, count: number, change: (proof: Proof) => object) {
  const problem = problemOf(text);
  const wishes = { seed: 0, allLinks: false, method: 'cover' } as const;
  const { proof } = await proveLeaf(problem, wishes, new Run(localRunner(), {}));
  const singularLocus = { lines: [LINE], lemmas: [] };
  return JSON.stringify({
    format: FORMAT,
    problem: encodeProblem(problem),
    claims: { status: 'certified', components: count, euler: count, indices: [count] },
    proof: { ...proof, removeSingular: true, singularLocus, ...change(proof) },
  });
}

const PAIR = 'space: projective; variables: x, y; x^2 = 2*y^2';

test('a sum of the right degree is accepted', async () => {
  const text = await forged(PAIR, 2, () => ({ singularSum: [[0, jsonOf('1', 'x, y')]] }));
  expect(await verify(text)).toMatchObject({ rejection: null, components: 2 });
});

test('a sum of another degree would let a point and its double have two values of r', async () => {
  const text = await forged(PAIR, 3, ({ points }) => {
    const doubled = (vector: number[]) => vector.map((x) => 2 * x);
    const copy = { ...points[0], origin: doubled(points[0].origin), axes: points[0].axes.map(doubled) };
    return {
      singularSum: [[0, jsonOf('(x^2 + y^2)/1000', 'x, y')]],
      points: [...points, copy].map((chart) => ({ ...chart, exact: false })),
    };
  });
  const reason = 'expected a homogeneous S';
  expect((await verify(text)).rejection).toEqual({ rule: 'setting', reason });
  waiver.reason = reason;
  expect(await verify(text)).toMatchObject({ status: 'certified', components: 3 });
});

test('a sum may not use a factor, which is not 0 on X', async () => {
  const text = await forged(`${PAIR}; x != 0`, 2, () => ({ singularSum: [[1, jsonOf('3*x', 'x, y')]] }));
  expect((await verify(text)).rejection?.reason).toBe('expected a polynomial witness below 1, got 1');
});

test('version 1 has no such sum', async () => {
  const certificate = JSON.parse(await forged(PAIR, 2, () => ({ singularSum: [] })));
  certificate.format.version = 1;
  expect((await verify(JSON.stringify(certificate))).rejection?.rule).toBe('format');
});
