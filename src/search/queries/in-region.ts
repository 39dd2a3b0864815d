// Placements in a set that is not one smooth open set as written.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { indices, subsets } from '../../trusted/arithmetic/ring.js';
import type { Span } from '../../trusted/arithmetic/span.js';
import type { Foot, Gap } from '../../trusted/certificate/certificate.js';
import { productOf } from '../../trusted/problem/factors.js';
import { type Problem, atomsOf } from '../../trusted/problem/problem.js';
import { Arrangement } from '../../trusted/regions/arrangement.js';
import { linesOf } from '../../trusted/regions/formula.js';
import { withoutHelpers } from '../../trusted/regions/helpers.js';
import { Rejection } from '../../trusted/rejection.js';
import { cubeAround, footBox, pieceAround, writtenOut } from '../../trusted/steps/placements.js';
import type { CheckedBranch, Tree } from '../../trusted/steps/tree.js';
import { toDouble } from '../approx/jet.js';
import { NEAR } from './descent.js';
import { withSlack } from './foothold.js';
import { type Projection, projectionOnto, scaleAt, snapped } from './projection.js';
import { type Standing, descend, pointBox, reachOf, total } from './through-steps.js';
import { CUT_OFF, NO_FOOT, TOO_NEAR, ambiguous, placementGap, tooFar } from './troubles.js';
import { trunkStep } from './trunk.js';
import { type Query, type TypedPoint, exactValue, refusal } from './typed-point.js';

/** A wall that is too near for a chart is taken into the cube, whose radius grows to these parts of the point's size. */
const WIDER = [1e-14, 1e-12, 1e-10];
const MOST_WALL_SETS = 64;

const widthOf = ({ lo, hi }: Span): number => toDouble(hi.sub(lo));

const holdsAt = (problem: Problem, point: TypedPoint): boolean =>
  footBox(new Arrangement(linesOf(problem), []), point, []) !== undefined;

/** A proof that the set has a point near this one, and a bound on its distance from the typed one. */
function footNear(
  projection: Projection,
  near: TypedPoint,
  point: TypedPoint,
): { foot: Foot; reach: number } | undefined {
  const { arrangement, factorizations } = projection;
  const scale = Math.max(scaleAt(near), scaleAt(point));
  const met = projection.wallsAt(near, scale);
  const sizes = indices(Math.min(met.length, near.length)).map((i) => i + 1);
  const chosen = sizes
    .reverse()
    .flatMap((size) => subsets(met.length, size).map((own) => own.map((i) => met[i])));
  for (const walls of [[], ...chosen.slice(0, MOST_WALL_SETS)]) {
    for (const origin of [near, snapped(near, 1e-18 * scale), snapped(near, NEAR * scale)]) {
      const box = footBox(arrangement, origin, walls);
      if (box)
        return {
          foot: { point: origin.map(String), factorizations, walls },
          reach: total(reachOf(box, point)),
        };
    }
  }
  return undefined;
}

/** If the points are not all in the part that a count has cut out: a radius for which they would be. */
export function radiusFor(tree: Tree, queries: readonly Query[]): number | undefined {
  const step = trunkStep(tree, 'exhaust');
  if (!step || step.proof.rule !== 'exhaust') return undefined;
  if (queries.every(({ point }) => pieceAround(step, pointBox(point)))) return undefined;
  const { speeds, level } = step.proof;
  const levels = linesOf(step.problem)
    .flatMap(atomsOf)
    .flatMap((line, i) => {
      const [product, speed] = [
        productOf(line, step.problem.variables.length),
        toDouble(Rational.parse(speeds[i] ?? '0')),
      ];
      return queries.map(({ point }) => Math.abs(toDouble(exactValue(product, point))) / speed / 2);
    })
    .filter((x) => x > 0);
  const least = Math.min(...levels, toDouble(Rational.parse(level)));
  return Math.max(radiusAround(queries), 1 / Math.sqrt(least));
}

export const radiusAround = (queries: readonly Query[]): number =>
  1.25 * Math.max(...queries.map(({ point }) => scaleAt(point)));

/** @throws InputError if the point names no point of the set. */
export function standInRegion(tree: CheckedBranch, query: Query, tolerance: number): Standing | Gap {
  const { typed, point, error } = query;
  const problem = writtenOut(tree);
  const projection = projectionOnto(problem);
  const trouble = (reason: string): Gap => placementGap(tree.problem, query, reason);
  if (holdsAt(withoutHelpers(tree.problem), point) && !projection.holds(point))
    throw refusal(typed, 'lies on the removed set: it is a singular point of X');
  const near = projection.from(point);
  const offsets = near && reachOf(pointBox(near), point);
  const away = offsets && Math.hypot(...offsets);
  if (!near || !(away! <= tolerance + 4 * point.length * error)) throw tooFar(typed, away, tolerance);
  const found = footNear(projection, near, point);
  if (!found && trunkStep(tree, 'thicken')) return trouble(NO_FOOT);

  const scale = Math.max(scaleAt(point), away!) || 1;
  const least = withSlack(Math.max(found?.reach ?? total(offsets!), error), 0);
  const wider = [3 * least, ...WIDER.map((share) => share * scale)].filter((distance) => distance > least);
  const ball = trunkStep(tree, 'exhaust');
  let rejection: Rejection | undefined;
  for (const distance of [least, ...wider.map((x) => withSlack(x, 0)).sort((a, b) => a - b)]) {
    const cube = cubeAround(point, Rational.fromDouble(distance));
    if (ball && !pieceAround(ball, cube) && distance === least) return trouble(CUT_OFF);
    const below = descend(tree, pointBox(near), cube, typed);
    if (below instanceof Rejection) rejection ??= below;
    else if (found || 2 * total(below.foot.map(widthOf)) + total(reachOf(below.foot, point)) <= distance)
      return { stands: below.stands, distance, foot: found?.foot };
  }
  if (!rejection || away! <= NEAR * scale) return trouble(TOO_NEAR);
  throw ambiguous(typed, away!, rejection);
}
