import { expect, it } from 'vitest';
import { countByIndex, linkClasses } from '../../src/trusted/check/components.js';
import { Rejection, demand, entry } from '../../src/trusted/rejection.js';

it('numbers the classes by their first points, whichever way the links run', () => {
  const links = [
    { from: 4, to: 0 },
    { from: 1, to: 5 },
    { from: 4, to: 3 },
    { from: 4, to: 3 },
  ];
  expect(linkClasses(6, links)).toEqual([0, 1, 2, 0, 0, 1]);
  expect(linkClasses(0, [])).toEqual([]);
});

it('counts each index up to the dimension', () => {
  expect(countByIndex([0, 2, 0, 1, 0], 3)).toEqual([3, 1, 1, 0]);
});

it('a rejection names its rule and its reason', () => {
  expect(() => demand(false, 'flow', 'no')).toThrow(new Rejection('flow', 'no'));
  expect(entry([0], 0, 'links', 'point')).toBe(0);
  for (const index of [-1, 0.5, 1, NaN]) expect(() => entry([0], index, 'links', 'point')).toThrow(Rejection);
});
