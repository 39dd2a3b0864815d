// Cutting meshes along the zeros of functions.
import type { Vec } from '../../search/approx/vectors.js';
import type { Mesh, Triangle } from './scene.js';
import { type Field, crossing } from './view.js';

export interface CutMesh extends Mesh {
  /** For each triangle, the signs of the fields along which the mesh was cut. */
  readonly signs: readonly (readonly number[])[];
}

export const uncut = (mesh: Mesh): CutMesh => ({ ...mesh, signs: Array(mesh.triangles.length).fill([]) });

/** Triangles keep their orientation. The two sides share no vertex; `keep` may drop the negative one, and add no sign. */
export function cutAlong(mesh: CutMesh, value: Field, keep: 'both' | 'positive'): CutMesh {
  const isPositive = mesh.vertices.map((at) => value(at) > 0);
  const vertices: Vec[] = [...mesh.vertices];
  const known = new Map<number, number>();
  /** The vertex on the side of `from`, on its way to `to`. */
  const between = (from: number, to: number): number => {
    const [inside, outside] = isPositive[from] ? [from, to] : [to, from];
    const key = inside * isPositive.length + outside;
    if (!known.has(key)) {
      const at = crossing(value, vertices[inside], vertices[outside]);
      known.set(key, vertices.push(at, at) - 2);
    }
    return known.get(key)! + (isPositive[from] ? 0 : 1);
  };
  const triangles: Triangle[] = [];
  const signs: (readonly number[])[] = [];
  // Triangles with the same signs share one list.
  const longer = new Map([...new Set(mesh.signs)].map((old) => [old, [-1, 1].map((sign) => [...old, sign])]));
  const add = (triangle: Triangle, old: readonly number[]): void => {
    if (keep === 'positive' && !isPositive[triangle[0]]) return;
    triangles.push(triangle);
    signs.push(keep === 'both' ? longer.get(old)![Number(isPositive[triangle[0]])] : old);
  };
  mesh.triangles.forEach((triangle, t) => {
    const [p, q, r] = triangle.map((vertex) => isPositive[vertex]);
    if (p === q && q === r) return add(triangle, mesh.signs[t]);
    const alone = q === r ? 0 : p === r ? 1 : 2;
    const [a, b, c] = [0, 1, 2].map((i) => triangle[(alone + i) % 3]);
    add([a, between(a, b), between(a, c)], mesh.signs[t]);
    add([b, c, between(c, a)], mesh.signs[t]);
    add([b, between(c, a), between(b, a)], mesh.signs[t]);
  });
  return { vertices, triangles, signs };
}
