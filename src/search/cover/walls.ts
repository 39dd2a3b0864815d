// A narrowed cell often lies mostly outside its walls, where it would repeat the work of its neighbours.
import { LIMITS } from '../../trusted/certificate/limits.js';
import type { CoverNode, Trim } from '../../trusted/certificate/types.js';
import { isOutsideWall } from '../../trusted/check/cover.js';
import type { Place, Wall } from './place.js';

/** A trim has to shrink the cell to this part. */
const TRIM_BELOW = 0.5;
/** In fewer variables a cell has too few walls for trims to pay. */
const TRIM_FROM = 3;
/** What is cut off lies so far outside, relatively, that the checker's rounding errors do not matter. */
const [SLACK, LEAST_SLACK] = [1e-6, 1e-9];

/** The trim that keeps the least, if that is little enough. */
function bestTrim({ cell, walls }: Place): Trim | undefined {
  const steps = LIMITS.trimSteps;
  if (cell.monomials.n < TRIM_FROM) return undefined;
  let best: Trim | undefined;
  let shortest = 2 * steps * TRIM_BELOW;
  for (const { index, affine, spread } of walls)
    for (let j = 1; j < affine.length; j++) {
      // The wall can be in [−1, 1] only where this axis is within middle ± radius.
      const middle = -affine[0] / affine[j];
      const radius = ((1 + spread) * (1 + SLACK)) / Math.abs(affine[j]) - 1;
      const from = Math.max(Math.floor(steps * (middle - radius)), -steps) + 0;
      const to = Math.min(Math.ceil(steps * (middle + radius)), steps) + 0;
      if (!(from < to && to - from < shortest)) continue;
      best = ['trim', j - 1, from, to, index];
      shortest = to - from;
    }
  return best;
}

/** A solution may lie just beyond a wall, as it does at the end of a sweep's piece. The checker's own test then decides. */
function isOutside({ cell }: Place, { index, affine, spread }: Wall): boolean {
  const margin = Math.abs(affine[0]) / (1 + spread) - 1;
  return margin > SLACK || (margin > LEAST_SLACK && isOutsideWall(cell, index));
}

/** A leaf if the cell lies outside a wall, or else a trim. */
export function byWalls(place: Place): CoverNode | undefined {
  for (const wall of place.walls) if (isOutside(place, wall)) return ['outside', wall.index];
  return bestTrim(place);
}
