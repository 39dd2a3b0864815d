// proofs/placements.md: the points of X nearest to a typed point lie in the component of a routing point.
import { type Real, approxMiddle, magnitude } from '../arithmetic/arithmetic.js';
import { inUnitCube } from '../arithmetic/linear.js';
import { Rational } from '../arithmetic/rational.js';
import type { Placement } from '../certificate/types.js';
import { type Chart, type Context, checkChart } from './chart.js';
import { type Enclosure, asEnclosure, coordinatesIn, homogeneous } from './frame.js';
import { checkPath, enter } from './link.js';
import type { RoutingPoint } from './point.js';
import { demand } from '../rejection.js';

const RULE = 'placements';

function typedPoint({ setting, frame }: Chart, point: readonly string[]): Real[] {
  const y = [...(setting.affine ? ['1'] : []), ...point].map((x) =>
    frame.arithmetic.rational(Rational.parse(x)),
  );
  demand(y.length === setting.n + 1, RULE, 'expected one coordinate for each variable');
  return y;
}

/** The point of X that has the typed point's coordinates t, also in the problem's variables, and a bound on the distance. */
export function footOf(
  chart: Chart,
  point: readonly string[],
): { foot: Enclosure; coordinates: Real[]; distance: number } {
  const { arithmetic } = chart.frame;
  const typed = typedPoint(chart, point);
  const foot = chart.over(enter(chart, asEnclosure(typed)));
  const y = homogeneous(arithmetic, foot);
  // Any multiple of y stands for the foot; an affine setting must take the one with y₀ = 1.
  const sizes = typed.map((x) => Math.abs(approxMiddle(x)));
  const common = chart.setting.affine ? 0 : Math.max(sizes.indexOf(Math.max(...sizes)), 0);
  const scale = typed[common].mul(y[common].reciprocal());
  const scaled = y.map((x) => x.mul(scale));
  const offsets = scaled.map((x, i) => arithmetic.real(magnitude(x.sub(typed[i]))));
  const coordinates = scaled.slice(chart.setting.affine ? 1 : 0);
  return { foot, coordinates, distance: offsets.reduce((sum, offset) => sum.add(offset)).hi };
}

/** Whether the chart holds everything within `distance` of the typed point. */
export function holdsBall(chart: Chart, point: readonly string[], distance: number): boolean {
  const { real } = chart.frame.arithmetic;
  const y = typedPoint(chart, point);
  const moved = y.map((_, i) => i).slice(chart.setting.affine ? 1 : 0);
  const matrix = y.map((x, i) => [x, ...moved.map((j) => real(i === j ? distance : 0))]);
  return inUnitCube(coordinatesIn(chart.frame, { matrix, box: moved.map(() => real(-1, 1)) }));
}

/** Proves that X comes within the distance of the point, and that all of X that does is joined to the routing point. */
export function checkPlacement(
  context: Context,
  points: readonly RoutingPoint[],
  placement: Placement,
): void {
  const chart = checkChart(context, placement.chart);
  const { foot, distance } = footOf(chart, placement.point);
  demand(distance <= placement.distance, RULE, 'X may be farther from the point than stated');
  demand(holdsBall(chart, placement.point, placement.distance), RULE, 'another sheet of X may be as near');
  checkPath(context, points, placement, foot);
}
