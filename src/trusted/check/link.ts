// proofs/links.md: paths in the set that end at a routing point.
import type { Real } from '../arithmetic/arithmetic.js';
import { inUnitCube } from '../arithmetic/linear.js';
import type { Link, Path } from '../certificate/types.js';
import { exitOf, isAbove } from './bridge.js';
import { type Chart, type Context, checkChart } from './chart.js';
import { encloseFlow, flowField } from './flow.js';
import { type Enclosure, coordinatesIn } from './frame.js';
import type { Level } from './level.js';
import type { RoutingPoint } from './point.js';
import { demand, entry } from '../rejection.js';

const RULE = 'links';

/** The coordinates t of a point of X, which must lie in the chart. */
export function enter(chart: Chart, position: Enclosure): Real[] {
  const coordinates = coordinatesIn(chart.frame, position);
  demand(inUnitCube(coordinates), RULE, 'a chart does not hold the point that the path has reached');
  return coordinates.slice(0, chart.setting.dimension);
}

/** The point of X on a face of the chart, straight along an axis from the routing point. */
export function departure({ chart, enclosure }: RoutingPoint, axis: number, sense: number): Enclosure {
  return chart.over(
    enclosure.box.slice(0, chart.setting.dimension).with(axis, chart.frame.arithmetic.real(sense)),
  );
}

/** Proves a path from a point of X in `start` to the routing point. It stays above `floor` if it starts above it. */
export function checkPath(
  context: Context,
  points: readonly RoutingPoint[],
  path: Path,
  start: Enclosure,
  floor?: Level,
): void {
  let position = start;
  let bridge: Chart | undefined;
  for (const move of path.moves) {
    const chart = checkChart(context, move.chart);
    const t = enter(chart, position);
    bridge = move.kind === 'bridge' ? chart : undefined;
    if (move.kind === 'flow') {
      position = chart.over(encloseFlow(chart.frame, flowField(chart, move.metric), move.curve, t));
    } else {
      demand(!floor || isAbove(chart, floor), RULE, 'a bridge may dip below the point that the link left');
      position = exitOf(chart, move.exit);
    }
  }
  demand(bridge !== undefined, RULE, 'expected a bridge as the last move');
  enter(bridge, entry(points, path.to, RULE, 'point').enclosure);
}

/** Proves a path that leaves a routing point along an unstable axis, and stays above it from then on. */
export function checkLink(context: Context, points: readonly RoutingPoint[], link: Link): void {
  const from = entry(points, link.from, RULE, 'point');
  demand(from.unstable.includes(link.axis), RULE, 'expected a departure along an unstable axis');
  checkPath(context, points, link, departure(from, link.axis, link.sense), from.level);
}

/** The points that lack a link: index 1 needs one in each sense, and a higher index needs any one. */
export function unlinkedPoints(points: readonly RoutingPoint[], links: readonly Link[]): number[] {
  const senses = points.map(() => new Set<number>());
  for (const link of links) entry(senses, link.from, RULE, 'point').add(link.sense);
  const needed = (index: number): number => (index === 1 ? 2 : Math.min(index, 1));
  return points.flatMap((point, i) => (senses[i].size < needed(point.unstable.length) ? [i] : []));
}
