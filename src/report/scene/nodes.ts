// The isolated singular points of the walls under a mesh in 3-space.
import { type Vec, length, plus, standardBasis } from '../../search/approx/vectors.js';
import type { Sheet } from './scene.js';
import { gradientAt, singularNear } from './settle.js';
import type { Subject } from './subject.js';
import { type Field, depthIn, distance } from './view.js';
import { signNear } from './walls.js';

/** One search starts in each cube of this side, at its flattest vertex. */
const CELL = 0.1;
const MOST_STARTS = 150;
const SAME = 0.004;
/** A node has no other within about this distance. */
const APART = 0.03;

function nodesOn(field: Field, vertices: readonly Vec[]): Vec[] {
  const flattest = new Map<string, { at: Vec; slope: number }>();
  for (const at of vertices) {
    const [key, slope] = [`${at.map((x) => Math.floor(x / CELL))}`, length(gradientAt(field, at))];
    if (slope < (flattest.get(key)?.slope ?? Infinity)) flattest.set(key, { at, slope });
  }
  const found: Vec[] = [];
  for (const { at } of [...flattest.values()].sort((a, b) => a.slope - b.slope).slice(0, MOST_STARTS)) {
    const node = singularNear(field, at);
    if (node && found.every((other) => distance(node, other) > SAME)) found.push(node);
  }
  return found.filter((node) =>
    standardBasis(3).every(
      (axis) => distance(node, singularNear(field, plus(node, axis, APART)) ?? node) < APART / 3,
    ),
  );
}

/** Only those at which the lines hold. */
export function nodesOf({ view, walls, fields }: Subject, sheets: readonly Sheet[]): Vec[] {
  const vertices = sheets.flatMap((sheet) => (sheet.isWall ? [] : sheet.vertices));
  return (vertices.length > 0 ? (walls.equations[0] ?? []) : [])
    .flatMap((wall) => nodesOn(fields[wall], vertices).map((at) => ({ at, wall })))
    .filter(({ at, wall }) =>
      walls.holds(fields.map((field, i) => (i === wall ? 0 : signNear(field, at, 1e-3)))),
    )
    .map(({ at }) => at)
    .filter((at) => depthIn(view, at) > 0);
}
