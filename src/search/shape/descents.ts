// proofs/descents.md: the descending flow ends at minima, or else falls below them all.
import type { Link, Low, ShapeProof } from '../../trusted/certificate/types.js';
import { remembered } from '../../trusted/check/frame.js';
import { departure } from '../../trusted/check/link.js';
import { upsideDown } from '../../trusted/shape/descents.js';
import type { CheckedLeaf } from '../../trusted/steps/tree.js';
import { scaled } from '../approx/vectors.js';
import { tryBridge } from '../links/bridge.js';
import { departuresOf } from '../links/departures.js';
import { landingsIn } from '../links/landing.js';
import { type Position, positionOf } from '../links/position.js';
import { tracePath } from '../links/trace.js';
import type { Run } from '../run.js';
import type { Watch } from '../watch.js';

/** A low point lies so far below the minima, in log ρ. */
const DEPTH = 0.1;

const inverseOf = remembered(upsideDown);

function lowAt(leaf: CheckedLeaf, { enclosure }: Position, watch: Watch): Low | undefined {
  const here = positionOf(leaf.context, enclosure);
  const bridge = here && tryBridge(leaf.context, here, undefined, scaled(here.surface.y, 0));
  const path = bridge && tracePath(leaf.context, landingsIn(leaf), { start: bridge.enclosure }, watch);
  return path && { chart: bridge.move.chart, ...path };
}

/** All descents of a component, or a low point in it, or nothing. */
export function findDescents(leaf: CheckedLeaf, component: number, run: Run): ShapeProof {
  const { context, points } = inverseOf(leaf);
  const landings = { ...landingsIn(leaf), point: (index: number) => points[index] };
  const heights = points.map(({ enclosure }, i) =>
    leaf.classes[i] === component ? (positionOf(context, enclosure)?.slope.logLevel ?? -Infinity) : -Infinity,
  );
  const bottom = Math.max(...heights) + DEPTH;
  const leavings = departuresOf(points, false)
    .filter(({ from }) => leaf.classes[from] === component && points[from].unstable.length === 1)
    .sort((a, b) => heights[b.from] - heights[a.from]);

  const descents: Link[] = [];
  for (const [i, leaving] of leavings.entries()) {
    run.report('links', leavings.length - i);
    const from = points[leaving.from];
    let sunken: Position | undefined;
    const givesUp = (here: Position): boolean =>
      !!(sunken ??= here.slope.logLevel > bottom ? here : undefined);
    const ascent = { start: departure(from, leaving.axis, leaving.sense), floor: from.level, givesUp };
    const path = tracePath(context, landings, ascent, run.watch);
    const low = sunken && lowAt(leaf, sunken, run.watch);
    if (low) return { lows: [low] };
    if (path && points[path.to].unstable.length === 0) descents.push({ ...leaving, ...path });
  }
  return descents.length === leavings.length ? { descents } : {};
}
