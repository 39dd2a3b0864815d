// Certificates in which a matrix hides one of the two components of x != 0.
import { afterEach, expect, test, vi } from 'vitest';
import { count, verify } from '../../src/index.js';
import { waiver } from './waiver.js';

vi.mock('../../src/trusted/rejection.js', async (load) => (await import('./waiver.js')).waivable(load));
afterEach(() => void (waiver.reason = ''));

const constant = (value: number) => ({ terms: [[`${value}`, 0, 0]] });

async function hiddenBy(divisors: number[], rows: (number | object)[][], cofactors: number[]) {
  const certificate = JSON.parse(
    (await count('x != 0; center: 1/4', { threads: 1, proof: 'cover' })).certificate,
  );
  const { cover, points } = certificate.proof;
  const length = cover.lemmas.push({
    kind: 'matrix',
    divisors: divisors.map(constant),
    rows: rows.map((row) => row.map((x) => (typeof x === 'number' ? constant(x) : x))),
    sum: [],
    unit: { powers: [], cofactors: cofactors.map(constant), sum: [] },
  });
  const leaf = ['nonzero', [2, [[length - 1, 1]]]];
  cover.trees = cover.trees.map((tree) => tree.map((node) => (`${node}` === 'point,1' ? leaf : node)));
  points.pop();
  Object.assign(certificate.claims, { components: 1, euler: 1, indices: [1, 0] });
  return verify(JSON.stringify(certificate));
}

const MIXED = {
  terms: [
    ['1', 0, 0],
    ['1', 2, 0],
  ],
};

test.each([
  ['a false identity', [1], [[1]], [1], 'matrices', 'the identity is false'],
  ['a divisor that is 0', [0], [[1]], [1], 'lemmas', 'common zero'],
  ['a divisor without a row', [0, 1], [[1]], [0, 1], 'matrices', 'one row for each divisor'],
  ['an entry that is no form', [1], [[MIXED]], [1], 'matrices', 'homogeneous'],
  ['a positive diagonal that does not dominate', [1, 1], [[1], [-1, 1]], [1], 'cover', 'is not proved'],
  ['a diagonal of both signs', [1, 1], [[1], [0, -1]], [1], 'cover', 'is not proved'],
])('a matrix with %s is rejected', async (_, divisors, rows, cofactors, rule, reason) => {
  expect((await hiddenBy(divisors, rows, cofactors)).rejection).toEqual({
    rule,
    reason: expect.stringContaining(reason),
  });
});

test.each([
  ['the identity is false', 1],
  ['the divisors may have a common zero', 0],
])('the false count is accepted once "%s" is waived', async (reason, divisor) => {
  waiver.reason = reason;
  expect(await hiddenBy([divisor], [[1]], [1])).toMatchObject({ status: 'certified', components: 1 });
});
