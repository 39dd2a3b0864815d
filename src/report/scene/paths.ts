// The paths of a proof as lines on X, through the middles of their charts.
import type { Link, Path, Proof } from '../../trusted/certificate/types.js';
import type { Context } from '../../trusted/check/chart.js';
import { project, representative } from '../../search/approx/surface.js';
import { type Vec, combined, inner, length, plus, scaled, unit } from '../../search/approx/vectors.js';
import { routeBetween } from '../../search/queries/route.js';

const PIECES = 4;
/** The cosine of the sharpest turn that is rounded off. */
const GENTLE = 0.8;

/** A smooth line through points. In projective space, each has the sign that is nearer to the one before. */
function through({ setting }: Context, points: readonly Vec[]): Vec[] {
  const knots: Vec[] = [];
  for (const y of points.map((point) => representative(setting, point)))
    knots.push(setting.affine || inner(knots.at(-1) ?? y, y) > 0 ? y : scaled(y, -1));
  const chords = knots.slice(1).map((to, i) => plus(to, knots[i], -1));
  /** How far the line leans from a chord towards a neighbouring one. At a sharp turn it does not. */
  const lean = (chord: Vec, other: Vec = chord): Vec =>
    inner(unit(chord), unit(other)) > GENTLE
      ? scaled(plus(unit(other), unit(chord), -1), length(chord) ** 2 / (length(chord) + length(other)))
      : scaled(chord, 0);
  const pieces = chords.flatMap((chord, i) =>
    Array.from({ length: PIECES }, (_, k) => {
      const t = (k + 1) / PIECES;
      const ways = [chord, lean(chord, chords[i - 1]), lean(chord, chords[i + 1])];
      return combined(knots[i], ways, [t, t * (1 - t) ** 2, -t * t * (1 - t)]);
    }),
  );
  return [knots[0], ...pieces];
}

function along(context: Context, start: Vec, { moves }: Path, end: Vec): Vec[] {
  // The last chart only holds the end, and its middle may lie off the way.
  const path = through(context, [start, ...moves.slice(0, -1).map((move) => move.chart.origin), end]);
  return path.map((y, i) => (i > 0 && project(context, y, length(plus(y, path[i - 1], -1)) / 100)?.y) || y);
}

/** `points` are the routing points. */
export const trajectoryOf = (context: Context, points: readonly Vec[], link: Link): Vec[] =>
  along(context, points[link.from], link, points[link.to]);

/** From each placed point to its routing point, and the links that join the first two. */
export function queryPaths(context: Context, points: readonly Vec[], { placements, links }: Proof): Vec[][] {
  const route = placements.length > 1 ? routeBetween(links, placements[0].to, placements[1].to) : undefined;
  return [
    ...placements.map((placement) => along(context, placement.chart.origin, placement, points[placement.to])),
    ...(route ?? []).map(({ link }) => trajectoryOf(context, points, link)),
  ];
}
