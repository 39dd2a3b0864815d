// One point of each component, in the user's variables.
import { Rational } from '../trusted/arithmetic/rational.js';
import type { Problem } from '../trusted/problem/problem.js';
import type { Tree } from '../trusted/steps/tree.js';
import { toDouble } from '../search/approx/jet.js';
import { type Vec, length, plus } from '../search/approx/vectors.js';
import { projectionOnto } from '../search/queries/projection.js';
import { memberIn, trunkStep } from '../search/queries/trunk.js';
import { userPoint } from '../search/queries/user-variables.js';
import { approxPoint } from '../search/reduce/points.js';
import { spotsOf } from './atlas.js';
import type { RoutingPoint } from './result.js';

/** So many routing points of a thickened component are tried. */
const MOST_STARTS = 6;
/** A point that moves by less than this part of its size was in the set. */
const UNMOVED = 1e-12;

/** A start that is in the set already, and so most likely inside it; or else the first that can be moved there. */
function descended(problem: Problem, starts: readonly Vec[]): Vec | undefined {
  const projection = projectionOnto(problem);
  const hasEquation = projection.arrangement.base.length > 0;
  let first: Vec | undefined;
  for (const start of starts) {
    const end = projection.from(start.map(Rational.fromDouble))?.map(toDouble);
    if (end && (hasEquation || length(plus(end, start, -1)) <= UNMOVED * length(start))) return end;
    first ??= end;
  }
  return first;
}

/** `own` are the positions of a component's routing points, the best first. Empty if no point was found. */
export function sampleOf(tree: Tree, points: readonly RoutingPoint[], own: readonly number[]): number[] {
  const thickening = trunkStep(tree, 'thicken');
  if (!thickening) return points[own[0]].coordinates.map(({ lo, hi }) => lo / 2 + hi / 2);
  const starts = own.slice(0, MOST_STARTS).map((point) => approxPoint(spotsOf(thickening)[point].box()));
  try {
    const found = descended(thickening.problem, starts);
    if (!found) return [];
    const unit =
      tree.problem.space === 'affine' ? 1 : found.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
    return userPoint(memberIn(tree).problem, found).map((x) => x / unit);
  } catch (error) {
    // A cap on exact arithmetic costs the sample, and not the count.
    if (error instanceof RangeError) return [];
    throw error;
  }
}
