import type { CheckedLeaf } from '../../trusted/steps/tree.js';
import type { Path } from '../../trusted/certificate/types.js';
import type { Context } from '../../trusted/check/chart.js';
import type { Level } from '../../trusted/check/level.js';
import type { RoutingPoint } from '../../trusted/check/point.js';
import { newtonStep } from '../approx/slope.js';
import { offsetTo, positionNoise } from '../approx/surface.js';
import { type Vec, inner, length, plus, scaled } from '../approx/vectors.js';
import { tryBridge } from './bridge.js';
import { type Position, widthOf } from './position.js';

/** The routing points as places to land. A point is proved only when a path comes near it. */
export interface Landings {
  readonly origins: readonly Vec[];
  point(index: number): RoutingPoint;
}

/** The routing point that Newton's method points at, if that is within `reach`. */
function nearPoint(here: Position, origins: readonly Vec[], reach: number): number | undefined {
  const { surface, slope } = here;
  const step = newtonStep(surface, slope);
  if (!(length(step) <= reach)) return undefined;
  const misses = origins.map((origin) => length(plus(offsetTo(surface, origin), step, -1)));
  const allowed = 0.6 * length(step) + widthOf(here) + 100 * positionNoise(surface);
  const near = origins.map((_, i) => i).filter((i) => misses[i] <= allowed);
  return near.sort((i, j) => misses[i] - misses[j])[0];
}

/** Whether the flow will reach the routing point at this offset: it is a maximum, or a saddle that is all but hit. */
function attracts(here: Position, offset: Vec): boolean {
  const { surface, slope } = here;
  const escape = slope.directions.filter((_, i) => slope.eigenvalues[i] > 0).map((d) => inner(d, offset));
  return length(escape) <= 2 * widthOf(here) + 1e-4 * length(offset) + 100 * positionNoise(surface);
}

/** A last bridge. A link must end where the flow does; a path without a floor may end at any routing point. */
export function tryLanding(
  context: Context,
  landings: Landings,
  here: Position,
  floor: Level | undefined,
  reach: number,
): Path | undefined {
  const to = nearPoint(here, landings.origins, reach + 2 * widthOf(here));
  if (to === undefined) return undefined;
  const offset = offsetTo(here.surface, landings.origins[to]);
  if (floor && !attracts(here, offset)) return undefined;
  const bridge = tryBridge(context, here, floor, scaled(offset, 0.5), {
    target: landings.point(to).enclosure,
  });
  return bridge && { moves: [bridge.move], to };
}

export const landingsIn = ({ proof, points }: CheckedLeaf): Landings => ({
  origins: proof.points.map((chart) => chart.origin),
  point: (index) => points[index],
});
