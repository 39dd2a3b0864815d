// proofs/theorem.md: the classes of the routing points, and their Euler characteristic.
import type { Claims } from '../certificate/certificate.js';
import type { Link } from '../certificate/types.js';
import { indices } from '../arithmetic/ring.js';

export const NO_CLAIMS: Claims = { status: 'partial', components: null, euler: null, indices: null };

/** The class of each point in the graph of links. Classes are numbered in the order of their first points. */
export function linkClasses(count: number, links: readonly Pick<Link, 'from' | 'to'>[]): number[] {
  const neighbours = indices(count).map((): number[] => []);
  for (const { from, to } of links) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  const classes = Array<number>(count).fill(-1);
  let next = 0;
  for (const first of indices(count)) {
    if (classes[first] >= 0) continue;
    // A set visits the members that are added while it is iterated.
    const reached = new Set([first]);
    for (const point of reached) neighbours[point].forEach((other) => reached.add(other));
    for (const point of reached) classes[point] = next;
    next++;
  }
  return classes;
}

export const countByIndex = (pointIndices: readonly number[], dimension: number): number[] =>
  indices(dimension + 1).map((index) => pointIndices.filter((i) => i === index).length);

export const eulerCharacteristic = (counts: readonly number[]): number =>
  counts.reduce((sum, count, index) => (index % 2 === 0 ? sum + count : sum - count), 0);
