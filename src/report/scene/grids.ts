// A first mesh of the zeros of a function in 3-space.
import type { Vec } from '../../search/approx/vectors.js';
import type { Mesh, Triangle } from './scene.js';
import { type Field, type View, crossing } from './view.js';

const SPACE_CELLS = 64;

/** Each goes from corner 0 of a cube to corner 7; bit i of a corner is its offset on axis i. */
const TETRAHEDRA = [
  [1, 3],
  [1, 5],
  [2, 3],
  [2, 6],
  [4, 5],
  [4, 6],
].map((middle) => [0, ...middle, 7]);

/**
 * Marching tetrahedra on the cube around the window. The coordinate planes are grid planes, because thin parts
 * of a symmetric surface lie along them. The triangles are not oriented.
 */
export function zeroMesh({ ranges }: View, value: Field): Mesh {
  const [cell, side] = [2 / SPACE_CELLS, SPACE_CELLS + 3];
  const strides = [1, side, side * side];
  const offCentre = ranges?.map(([low, high]) => (low + high) / (high - low)) ?? [0, 0, 0];
  const first = offCentre.map((c) => -1 - cell - (c % cell));
  const nodeAt = (node: number): Vec =>
    strides.map((s, i) => first[i] + cell * (Math.floor(node / s) % side));
  const isPositive = Uint8Array.from({ length: side ** 3 }, (_, node) => Number(value(nodeAt(node)) > 0));
  const offsets = Array.from({ length: 8 }, (_, corner) =>
    strides.reduce((sum, s, i) => sum + s * ((corner >> i) & 1), 0),
  );

  const vertices: Vec[] = [];
  const triangles: Triangle[] = [];
  const known = new Map<number, number>();
  const between = (inside: number, outside: number): number => {
    const key = inside * isPositive.length + outside;
    if (!known.has(key)) known.set(key, vertices.push(crossing(value, nodeAt(inside), nodeAt(outside))) - 1);
    return known.get(key)!;
  };
  for (let node = 0; node + offsets[7] < isPositive.length; node++) {
    if (offsets.every((offset) => isPositive[node + offset] === isPositive[node])) continue;
    if (strides.some((s) => Math.floor(node / s) % side === side - 1)) continue;
    for (const corners of TETRAHEDRA) {
      const nodes = corners.map((corner) => node + offsets[corner]);
      const outside = nodes.filter((other) => !isPositive[other]);
      const cuts = nodes
        .filter((other) => isPositive[other])
        .flatMap((a) => outside.map((b) => between(a, b)));
      for (let i = 2; i < cuts.length; i++) triangles.push([cuts[i - 2], cuts[i - 1], cuts[i]]);
    }
  }
  return { vertices, triangles };
}
