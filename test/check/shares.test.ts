import { expect, test } from 'vitest';
import { indices } from '../../src/trusted/arithmetic/ring.js';
import { dealt, shareOf } from '../../src/trusted/check/proof.js';

test.each([1, 2, 3])('each node and each path goes to exactly one of %i shares', (count) => {
  const shares = indices(count).map((index) => ({ index, count }));
  const positions = indices(600);
  const sorted = (list: number[]) => list.sort((a, b) => a - b);
  expect(sorted(shares.flatMap((share) => dealt(positions, share)))).toEqual(positions);
  for (const tree of [0, 1])
    expect(sorted(shares.flatMap((share) => positions.filter(shareOf(share, tree))))).toEqual(positions);
});
