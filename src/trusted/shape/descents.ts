// proofs/descents.md: a component is compact exactly if ρ does not fall below all its minima.
import type { Link, Low } from '../certificate/types.js';
import { Chart, type Context, checkChart } from '../check/chart.js';
import { levelOn } from '../check/level.js';
import { checkLink, checkPath } from '../check/link.js';
import { type RoutingPoint, checkPoint } from '../check/point.js';
import { type Checked, type Share, dealt } from '../check/proof.js';
import { demand, entry } from '../rejection.js';
import { componentAt } from './whereabouts.js';

const RULE = 'descents';

/** The same charts for 1/ρ, whose links descend. */
export function upsideDown({ context, points }: Checked): { context: Context; points: RoutingPoint[] } {
  const factors = context.setting.factors.map((factor) => ({ ...factor, weight: -factor.weight }));
  const setting = { ...context.setting, factors };
  return {
    context: { ...context, setting },
    points: points.map(({ chart }) => checkPoint(new Chart(setting, chart.frame, chart.patch, chart.order))),
  };
}

/** The components that have a minimum, and in which each point of index d − 1 descends to minima on both sides. */
export function compactByDescents(leaf: Checked, descents: readonly Link[], share: Share): Set<number> {
  const { points, classes } = leaf;
  const { dimension } = leaf.context.setting;
  const senses = points.map(() => new Set<number>());
  for (const { from, sense, to } of descents) {
    demand(entry(points, to, RULE, 'point').unstable.length === dimension, RULE, 'expected a minimum');
    entry(senses, from, RULE, 'point').add(sense);
  }
  if (descents.length > 0) {
    const inverse = upsideDown(leaf);
    for (const descent of dealt(descents, share)) checkLink(inverse.context, inverse.points, descent);
  }
  const compact = new Set(classes.filter((_, i) => points[i].unstable.length === dimension));
  points.forEach(({ unstable }, i) => {
    if (unstable.length === dimension - 1 && senses[i].size < 2) compact.delete(classes[i]);
  });
  return compact;
}

/** The components that have a point below all their minima. */
export function sunkenComponents(leaf: Checked, lows: readonly Low[], share: Share): Set<number> {
  const { context, points, classes } = leaf;
  for (const low of dealt(lows, share)) {
    const chart = checkChart(context, low.chart);
    checkPath(context, points, low, chart.center());
    const { hi } = levelOn(chart, chart.center().box);
    const minima = points.filter(
      ({ unstable }, i) => classes[i] === classes[low.to] && unstable.length === context.setting.dimension,
    );
    const isBelow = minima.every(({ level }) => hi.compare(level.lo) < 0);
    demand(isBelow, RULE, 'a point may not be below the minima of its component');
  }
  return new Set(lows.map((low) => componentAt(leaf, low)));
}
