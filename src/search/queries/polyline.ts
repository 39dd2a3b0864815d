// Proved paths as lists of points of X. Consecutive points lie in one chart, and so does the segment between them.
import { type Real, approxMiddle } from '../../trusted/arithmetic/arithmetic.js';
import { Rational } from '../../trusted/arithmetic/rational.js';
import type { Link, Move, Path, Placement } from '../../trusted/certificate/types.js';
import { type Chart, type Context, checkChart } from '../../trusted/check/chart.js';
import { type Enclosure, coordinatesIn } from '../../trusted/check/frame.js';
import { departure } from '../../trusted/check/link.js';
import { footOf } from '../../trusted/check/placement.js';
import type { CheckedLeaf } from '../../trusted/steps/tree.js';
import { toDouble } from '../approx/jet.js';
import { project, representative } from '../approx/surface.js';
import { type Vec, inner, length, plus, scaled } from '../approx/vectors.js';
import { routeBetween } from './route.js';

const PIECES_PER_CHART = 3;
const CONTRACTIONS = 200;

/** The point of X with the coordinates t in a chart. */
function pointOver(context: Context, chart: Chart, t: Vec): Vec {
  const { real } = context.arithmetic;
  let v: Vec = chart.normals.map(() => 0);
  for (let step = 0; step < CONTRACTIONS; step++) {
    const u = [...t, ...v].map((x) => real(x));
    const residuals = chart.normals.map((G) => G.evaluate(u));
    v = plus(v, residuals.map(approxMiddle), -1);
    if (residuals.every((residual) => residual.lo <= 0 && residual.hi >= 0)) break;
  }
  const y = chart.frame.matrix().map((row) => inner(row.map(approxMiddle), [1, ...t, ...v]));
  return project(context, y)?.y ?? representative(context.setting, y);
}

const middleOf = (chart: Chart, box: readonly Real[]): Vec =>
  box.slice(0, chart.setting.dimension).map(approxMiddle);

/** The points after `from` on the way to the coordinates `end`, straight in the chart's coordinates. */
function cross(context: Context, chart: Chart, from: Vec, end: Vec): Vec[] {
  const here: Enclosure = { matrix: from.map((x) => [context.arithmetic.real(x)]), box: [] };
  const way = plus(end, middleOf(chart, coordinatesIn(chart.frame, here)), -1);
  return Array.from({ length: PIECES_PER_CHART }, (_, i) =>
    pointOver(context, chart, plus(end, way, (i + 1) / PIECES_PER_CHART - 1)),
  );
}

const exitOf = (move: Move, dimension: number): Vec =>
  move.kind === 'flow'
    ? [1, ...move.curve.map(([a, b, c]) => a + b + c)]
    : (move.exit ?? Array(dimension).fill(0));

function alongPath(leaf: CheckedLeaf, start: Vec[], path: Path): Vec[] {
  const { context, points } = leaf;
  const vertices = [...start];
  path.moves.forEach((move, i) => {
    const chart = checkChart(context, move.chart);
    const end =
      i < path.moves.length - 1
        ? exitOf(move, context.setting.dimension)
        : middleOf(chart, coordinatesIn(chart.frame, points[path.to].enclosure));
    vertices.push(...cross(context, chart, vertices[vertices.length - 1], end));
  });
  return vertices;
}

function alongLink(leaf: CheckedLeaf, link: Link): Vec[] {
  const { context, points } = leaf;
  const point = points[link.from];
  const { chart, enclosure } = point;
  const first = pointOver(context, chart, middleOf(chart, enclosure.box));
  const face = middleOf(chart, departure(point, link.axis, link.sense).box);
  return alongPath(leaf, [first, ...cross(context, chart, first, face)], link);
}

function alongPlacement(leaf: CheckedLeaf, placement: Placement): Vec[] {
  const { context } = leaf;
  const chart = checkChart(context, placement.chart);
  const foot = pointOver(context, chart, middleOf(chart, footOf(chart, placement.point).foot.box));
  return alongPath(leaf, [foot], placement);
}

/**
 * From the foot of the first placement through the links to the foot of the second, if there is such a way.
 * In projective space the vertices are unit vectors, each with the sign that is nearer to the one before.
 */
export function polylineBetween(
  leaf: CheckedLeaf,
  [first, last]: readonly Placement[] = leaf.proof.placements,
): number[][] | undefined {
  const route = last && routeBetween(leaf.proof.links, first.to, last.to);
  if (!route) return undefined;
  const { affine } = leaf.context.setting;
  const vertices = [
    ...alongPlacement(leaf, first),
    ...route.flatMap(({ link, backwards }) => {
      const leg = alongLink(leaf, link);
      return backwards ? leg.reverse() : leg;
    }),
    ...alongPlacement(leaf, last).reverse(),
  ];
  const typed = first.point.map((x) => toDouble(Rational.parse(x)));
  const polyline = [affine || inner(vertices[0], typed) > 0 ? vertices[0] : scaled(vertices[0], -1)];
  for (const vertex of vertices) {
    const previous = polyline[polyline.length - 1];
    const flips = !affine && inner(vertex, previous) < 0;
    const next = flips ? scaled(vertex, -1) : vertex;
    if (length(plus(next, previous, -1)) > 4 * Number.EPSILON * length(next)) polyline.push(next);
  }
  return polyline.map((y) => y.slice(affine ? 1 : 0));
}
