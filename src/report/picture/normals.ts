// Normals for a sheet that has none, such as one of overlapping discs.
import { type Vec, inner, plus, unit } from '../../search/approx/vectors.js';
import type { Mesh } from '../scene/scene.js';

/** Of the grid over which normals are averaged. The window is 2 wide. */
const CELL = 0.06;
const ROW = 1024;
const ITERATIONS = 3;

const cross = (a: Vec, b: Vec): Vec =>
  [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);

/** The eight nodes of the grid around a place, with their trilinear weights. */
function nodesAround(at: Vec, visit: (node: number, weight: number) => void): void {
  for (let corner = 0; corner < 8; corner++) {
    let [node, weight] = [0, 1];
    for (let i = 0; i < 3; i++) {
      const line = Math.floor(at[i] / CELL) + ((corner >> i) & 1);
      node = node * ROW + line;
      weight *= 1 - Math.abs(at[i] / CELL - line);
    }
    visit(node, weight);
  }
}

/**
 * Each is the main direction of the normals nearby, so that discs which overlap are shaded alike. Triangles have no
 * orientation, so what is averaged is the matrix n·nᵀ.
 */
export function smoothNormals({ vertices, triangles }: Mesh): Vec[] {
  const own = vertices.map((): Vec => [0, 0, 0]);
  for (const triangle of triangles) {
    const [a, b, c] = triangle.map((vertex) => vertices[vertex]);
    const normal = cross(plus(b, a, -1), plus(c, a, -1));
    for (const vertex of triangle) own[vertex] = plus(own[vertex], normal);
  }
  const sums = new Map<number, Float64Array>();
  own.forEach((normal, vertex) => {
    const area = Math.hypot(...normal);
    if (!(area > 0)) return;
    nodesAround(vertices[vertex], (node, weight) => {
      const sum = sums.get(node) ?? sums.set(node, new Float64Array(9)).get(node)!;
      for (let k = 0; k < 9; k++) sum[k] += (weight * normal[k % 3] * normal[Math.floor(k / 3)]) / area;
    });
  });
  return own.map((normal, vertex) => {
    const rows = [0, 1, 2].map(() => [0, 0, 0]);
    nodesAround(vertices[vertex], (node, weight) =>
      sums.get(node)?.forEach((x, k) => (rows[Math.floor(k / 3)][k % 3] += weight * x)),
    );
    let main = normal;
    for (let i = 0; i < ITERATIONS; i++) main = unit(rows.map((row) => inner(row, main)));
    return main;
  });
}
