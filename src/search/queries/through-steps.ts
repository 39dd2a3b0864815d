// Placements and paths in a tree of steps: typed points go down to the leaves, and what is found there comes back up.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { type Box, Span } from '../../trusted/arithmetic/span.js';
import type { Foot, Gap, Placed } from '../../trusted/certificate/certificate.js';
import type { Placement } from '../../trusted/certificate/types.js';
import { Rejection } from '../../trusted/rejection.js';
import { approach, cubeAround, plainlyMeets } from '../../trusted/steps/placements.js';
import type { CheckedBranch, CheckedLeaf, Tree } from '../../trusted/steps/tree.js';
import { toDouble } from '../approx/jet.js';
import { project } from '../approx/surface.js';
import { landingsIn } from '../links/landing.js';
import { tracePath } from '../links/trace.js';
import { approxPoint } from '../reduce/points.js';
import type { Watch } from '../watch.js';
import { preciseFoot } from './foot.js';
import { type Foothold, findFoothold, withSlack } from './foothold.js';
import { NO_PATH, TOO_NEAR, ambiguous, placementGap, tooFar } from './troubles.js';
import { type Query, type TypedPoint, checkSmooth, homogeneousPoint, liesOn } from './typed-point.js';

/** The distance and the charts depend on one another, and settle within so many rounds. */
const ROUNDS = 4;
/** Below this part of its coordinates, a distance is the noise of doubles. */
const NOISE = 1e-13;

interface Stand extends Foothold {
  readonly leaf: CheckedLeaf;
  readonly point: string[];
}

export interface Standing {
  readonly stands: readonly Stand[];
  readonly distance: number;
  readonly foot?: Foot;
}

export const pointBox = (point: TypedPoint): Box => point.map((x) => new Span(x));
export const reachOf = (box: Box, point: TypedPoint): number[] =>
  box.map((x, i) => toDouble(x.reachFrom(point[i])));
export const total = (values: readonly number[]): number => values.reduce((sum, x) => sum + x, 0);

/** A chart in each leaf that holds the image of the box, around that of `near`; and a point of X from their feet. */
export function descend(
  tree: Tree,
  near: Box,
  box: Box,
  typed: TypedPoint,
): { stands: Stand[]; foot: Box } | Rejection {
  if ('context' in tree) {
    const { context } = tree;
    if (near.every((x) => x.lo.compare(x.hi) === 0))
      checkSmooth(
        context.setting,
        near.map((x) => x.lo),
        typed,
      );
    const exact = approxPoint(near).map(Rational.fromDouble);
    const [point, y] = [exact.map(String), homogeneousPoint(context.setting, exact).map(toDouble)];
    const surface = project(context, y);
    const found = surface && findFoothold(context, point, y, surface, Math.max(...reachOf(box, exact)));
    if (!found) return new Rejection('placements', 'X was not found');
    if (found instanceof Rejection) return found;
    return {
      stands: [{ ...found, leaf: tree, point }],
      foot: found.coordinates.map((x) => new Span(...x.bounds())),
    };
  }
  const reached = approach(tree, box);
  if (!reached) return new Rejection('placements', 'a factor may be zero');
  const { piece } = reached;
  const [nears, boxes] = [piece.down(near), piece.down(reached.box)];
  const parts = piece.children.map((child, i) => descend(tree.children[child], nears[i], boxes[i], typed));
  if (!parts.every((part) => 'stands' in part)) return parts.find((part) => part instanceof Rejection)!;
  return { stands: parts.flatMap((part) => part.stands), foot: piece.up(parts.map((part) => part.foot)) };
}

/** @throws InputError if the point names no point of the set. */
export function standInSmoothSet(tree: CheckedBranch, query: Query, tolerance: number): Standing | Gap {
  const [{ typed }, { equations }] = [query, tree.problem];
  const tooNear = placementGap(tree.problem, query, TOO_NEAR);
  if (liesOn(equations, typed)) {
    const found = descend(tree, pointBox(typed), pointBox(typed), typed);
    return found instanceof Rejection ? tooNear : { stands: found.stands, distance: 0 };
  }
  const near = preciseFoot(tree, typed);
  const offsets = near && reachOf(pointBox(near), typed);
  const away = offsets && Math.hypot(...offsets);
  if (!near || !(away! <= tolerance)) throw tooFar(typed, away, tolerance);
  for (let round = 0, distance = withSlack(total(offsets!), 0); round < ROUNDS; round++) {
    const found = descend(tree, pointBox(near), cubeAround(typed, Rational.fromDouble(distance)), typed);
    if (found instanceof Rejection) {
      const isNoise = round > 0 || away! <= NOISE * Math.hypot(...typed.map(toDouble));
      if (isNoise) return tooNear;
      throw ambiguous(typed, away!, found, tree.problem.conditions.length > 0 || tree.answer.rankDrops);
    }
    const width = total(found.foot.map(({ lo, hi }) => toDouble(hi.sub(lo))));
    const needed = total(reachOf(found.foot, typed)) + 4 * width;
    if (needed <= distance || plainlyMeets(tree.problem, typed, Rational.fromDouble(distance)))
      return { stands: found.stands, distance };
    distance = withSlack(needed, width);
  }
  return tooNear;
}

function withPaths(stands: readonly Stand[], watch: Watch): [CheckedLeaf, Placement][] | undefined {
  const inLeaves: [CheckedLeaf, Placement][] = [];
  for (const { leaf, point, distance, chart, foot } of stands) {
    const path = tracePath(leaf.context, landingsIn(leaf), { start: foot }, watch);
    if (!path) return undefined;
    inLeaves.push([leaf, { point, distance, chart, ...path }]);
  }
  return inLeaves;
}

/** A placement in the root, with one in each leaf that it reaches. @throws Stopped. */
export function placedAt(
  tree: CheckedBranch,
  query: Query,
  { stands, distance, foot }: Standing,
  watch: Watch,
): { placed: Placed; inLeaves: [CheckedLeaf, Placement][] } | Gap {
  const inLeaves = withPaths(stands, watch);
  if (!inLeaves) return placementGap(tree.problem, query, NO_PATH);
  return { placed: { point: query.point.map(String), distance, foot }, inLeaves };
}

/** The placements that locate a small box, which is known to meet the set. */
export function placeBox(tree: Tree, box: Box, watch: Watch): [CheckedLeaf, Placement][] | undefined {
  const found = descend(
    tree,
    box,
    box,
    box.map(({ lo }) => lo),
  );
  return found instanceof Rejection ? undefined : withPaths(found.stands, watch);
}
