// The placed points of a certificate and the path between them, in the user's variables.
import { Rational } from '../trusted/arithmetic/rational.js';
import { Span } from '../trusted/arithmetic/span.js';
import type { Problem } from '../trusted/problem/problem.js';
import type { Verdict } from '../trusted/steps/claims.js';
import { toDouble } from '../search/approx/jet.js';
import { journeyOf } from '../search/queries/journey.js';
import type { Query } from '../search/queries/typed-point.js';
import { angleOf, userCoordinates, userPath } from '../search/queries/user-variables.js';
import { Stopped, type Watch } from '../search/watch.js';
import { rounded } from './coordinates.js';
import type { PlacedPoint } from './result.js';

/** A certificate keeps so many places of a typed angle. */
const ANGLE_PLACES = 18;

function asTyped(problem: Problem, point: readonly string[]): string[] {
  return userCoordinates(problem).map((at) => {
    if (typeof at === 'number') return point[at];
    const [cos, sin] = [at.cos, at.sin].map((i) => new Span(Rational.parse(point[i])));
    const { lo } = angleOf(cos, sin, ANGLE_PLACES + 4);
    return `${new Rational(rounded(lo, ANGLE_PLACES), 10n ** BigInt(ANGLE_PLACES))}`;
  });
}

/** Without the queries, an angle is known only up to whole turns. */
export const placedPoints = ({ tree, claims }: Verdict, queries?: readonly Query[]): PlacedPoint[] =>
  (claims.placed ?? []).map((component, i) => {
    const { point, distance } = tree.proof.placements![i];
    return { point: queries?.[i].typed.map(String) ?? asTyped(tree.problem, point), distance, component };
  });

/** Null unless the points are connected, and a polyline is found before the watch stops or a cap is met. */
export function pathBetween(
  { tree, claims }: Verdict,
  [from]: readonly Query[],
  watch?: Watch,
): number[][] | null {
  if (!claims.connected) return null;
  try {
    const vertices = journeyOf(tree, watch);
    return vertices.length > 0 ? userPath(tree.problem, vertices, from.typed.map(toDouble)) : null;
  } catch (error) {
    if (error instanceof Stopped || error instanceof RangeError) return null;
    throw error;
  }
}
