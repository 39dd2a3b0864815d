// A mesh of the square that is fine wherever a wall is not nearly straight.
import type { Vec } from '../../../search/approx/vectors.js';
import type { Mesh, Triangle } from '../scene.js';
import type { Field } from '../view.js';

export interface PlaneMesh extends Mesh {
  /** Of each field, at each vertex. */
  readonly values: readonly Vec[];
  /** For each field, the triangles in which it may still do more than its corners show. */
  readonly doubtful: readonly (readonly Triangle[])[];
}

const ROUNDS = 6;
/** For each cell of the first grid. */
const MOST_TRIANGLES = 16;
/** A field is straight on a triangle if it is this near to linear, relative to its spread. */
const STRAIGHT = 0.03;
/** The grid is wider than the window, and no line of it has a round place, where a wall may lie. */
const [FIRST, LAST] = [-1.01317, 1.01771];

export const edgeKey = (a: number, b: number): number => Math.min(a, b) * 2 ** 26 + Math.max(a, b);
export const edgesOf = ([a, b, c]: Triangle): [number, number][] => [
  [a, b],
  [b, c],
  [c, a],
];

function grid(cells: number): { vertices: Vec[]; triangles: Triangle[] } {
  const xs = Array.from({ length: cells + 1 }, (_, i) => FIRST + ((LAST - FIRST) * i) / cells);
  const triangles: Triangle[] = [];
  for (let row = 1; row <= cells; row++) {
    for (let column = 1; column <= cells; column++) {
      const [above, below] = [row, row - 1].map((r) => r * xs.length + column);
      triangles.push([below - 1, below, above], [below - 1, above, above - 1]);
    }
  }
  return { vertices: xs.flatMap((y) => xs.map((x) => [x, y - 0.0011 * Math.SQRT2])), triangles };
}

/** `middles` has a vertex on each edge that is halved. Neighbours halve the same edges, so no crack opens. */
function split(triangle: Triangle, middles: readonly (number | undefined)[]): Triangle[] {
  const count = middles.filter((m) => m !== undefined).length;
  if (count === 0) return [triangle];
  const first =
    count === 2 ? (middles.indexOf(undefined) + 1) % 3 : middles.findIndex((m) => m !== undefined);
  const [a, b, c] = [0, 1, 2].map((i) => triangle[(first + i) % 3]);
  const [ab, bc, ca] = [0, 1, 2].map((i) => middles[(first + i) % 3]!);
  // prettier-ignore
  return count === 1 ? [[a, ab, c], [ab, b, c]]
    : count === 2 ? [[a, ab, c], [ab, b, bc], [ab, bc, c]]
    : [[a, ab, ca], [ab, b, bc], [ca, bc, c], [ab, bc, ca]];
}

export function planeMesh(fields: readonly Field[], cells: number): PlaneMesh {
  const { vertices, triangles: first } = grid(cells);
  const valuesAt = (at: Vec): Vec => fields.map((field) => field(at));
  const values = vertices.map(valuesAt);
  const middles = new Map<number, { at: Vec; values: Vec }>();
  const middleOf = ([a, b]: readonly number[]): { at: Vec; values: Vec } => {
    if (!middles.has(edgeKey(a, b))) {
      const at = vertices[a].map((x, i) => (x + vertices[b][i]) / 2);
      middles.set(edgeKey(a, b), { at, values: valuesAt(at) });
    }
    return middles.get(edgeKey(a, b))!;
  };
  const doubtsOn = (triangle: Triangle): boolean[] => {
    const [a, b, c] = triangle.map((vertex) => values[vertex]);
    const [ab, bc, ca] = edgesOf(triangle).map((edge) => middleOf(edge).values);
    return fields.map((_, f) => {
      const off = (m: Vec, p: Vec, q: Vec): number => Math.abs(m[f] - (p[f] + q[f]) / 2);
      const bend = Math.max(off(ab, a, b), off(bc, b, c), off(ca, c, a));
      const [low, high] = [Math.min(a[f], b[f], c[f]), Math.max(a[f], b[f], c[f])];
      return low < 3 * bend && high > -3 * bend && bend > STRAIGHT * (high - low);
    });
  };

  for (let round = 0, triangles = first, fresh = first; ; round++) {
    const doubts = fresh.map(doubtsOn);
    const chosen = fresh.filter((_, t) => doubts[t].includes(true));
    if (round === ROUNDS || triangles.length + 5 * chosen.length > MOST_TRIANGLES * cells ** 2) {
      const doubtful = fields.map((_, f) => fresh.filter((_, t) => doubts[t][f]));
      return { vertices, triangles, values, doubtful };
    }
    const halved = new Map<number, number>();
    for (const edge of chosen.flatMap(edgesOf)) {
      if (halved.has(edgeKey(...edge))) continue;
      halved.set(edgeKey(...edge), vertices.push(middleOf(edge).at) - 1);
      values.push(middleOf(edge).values);
    }
    const touched = new Set(chosen.flat());
    const parts = triangles.map((triangle) =>
      triangle.some((vertex) => touched.has(vertex))
        ? split(
            triangle,
            edgesOf(triangle).map((edge) => halved.get(edgeKey(...edge))),
          )
        : [triangle],
    );
    [triangles, fresh] = [parts.flat(), parts.filter((part) => part.length > 1).flat()];
  }
}
