// A polyline in a thickening, moved onto the set. None of this is proved.
import { Rational } from '../../trusted/arithmetic/rational.js';
import type { Problem } from '../../trusted/problem/problem.js';
import { demand } from '../../trusted/rejection.js';
import { toDouble } from '../approx/jet.js';
import { type Vec, length, plus, scaled } from '../approx/vectors.js';
import type { Watch } from '../watch.js';
import { NEAR, singularZeroNear, zeroNear } from './descent.js';
import { projectionOnto, snapped } from './projection.js';

/** A segment follows the set if its inner points are within this part of its length from it. */
const CLOSE = 0.02;
/** A new vertex halves a segment if it is within this part of its length from both ends. */
const BALANCED = 0.7;
const MOST_HALVINGS = 8;

const apart = (a: Vec, b: Vec): number => length(plus(a, b, -1));
const exactly = (x: Vec): Rational[] => x.map(Rational.fromDouble);

/** @throws Rejection if a vertex cannot be moved there. */
export function ontoSet(problem: Problem, vertices: readonly Vec[], watch: Watch): Vec[] {
  const projection = projectionOnto(problem);
  const scale = vertices.reduce((most, x) => Math.max(most, length(x)), 0);
  const project = (x: Vec): Vec | undefined => {
    watch.poll();
    return projection.from(exactly(x))?.map(toDouble);
  };

  /** Where the branches or boundaries through two points meet. */
  function cornerOf(a: Vec, b: Vec): Vec | undefined {
    const numbers = new Set([a, b].flatMap((x) => projection.wallsAt(exactly(x), scale)));
    const walls = [...numbers].map((wall) => projection.arrangement.walls[wall]);
    const middle = exactly(scaled(plus(a, b), 0.5));
    const isShared = [a, b].some((x) => projection.wallsAt(exactly(x), scale).length === walls.length);
    const found =
      singularZeroNear(walls, middle, scale) ?? (isShared ? undefined : zeroNear(walls, middle, scale));
    if (!found) return undefined;
    const simple = snapped(found, NEAR * scale);
    const corner = (projection.holds(simple) ? simple : found).map(toDouble);
    const isNew = Math.min(apart(corner, a), apart(corner, b)) > NEAR * scale;
    return isNew && (projection.holds(simple) || apart(project(corner) ?? corner, corner) <= NEAR * scale)
      ? corner
      : undefined;
  }

  /** The vertices after a, up to b. The projection jumps where it passes a singular point, which is then put in. */
  function joined(a: Vec, b: Vec, depth: number, mayTurn: boolean): Vec[] {
    const size = apart(a, b);
    if (size <= NEAR * scale) return [];
    const middle = scaled(plus(a, b), 0.5);
    const image = project(middle);
    if (image && apart(image, middle) <= CLOSE * size) return [b];
    const halves = image && Math.max(apart(image, a), apart(image, b)) <= BALANCED * size;
    const isLast = depth >= MOST_HALVINGS;
    const corner = mayTurn && (isLast || !halves) ? cornerOf(a, b) : undefined;
    if (isLast) return corner ? [corner, b] : [b];
    const next = corner ?? image;
    if (!next) return [b];
    return [
      ...joined(a, next, depth + 1, mayTurn && !corner),
      ...joined(next, b, depth + 1, mayTurn && !corner),
    ];
  }

  const images = vertices.map(project).filter((x) => x !== undefined);
  demand(2 * images.length > vertices.length, 'placements', 'the path could not be moved to the set');
  return [images[0], ...images.slice(1).flatMap((x, i) => joined(images[i], x, 0, true))];
}
