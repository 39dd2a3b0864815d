import type { Gap, Placed, Step } from '../../trusted/certificate/certificate.js';
import type { Placement } from '../../trusted/certificate/types.js';
import { isBasic } from '../../trusted/problem/problem.js';
import { Rejection } from '../../trusted/rejection.js';
import type { CheckedLeaf, Tree } from '../../trusted/steps/tree.js';
import { toDouble } from '../approx/jet.js';
import { positionNoise } from '../approx/surface.js';
import { inner } from '../approx/vectors.js';
import { stopped } from '../gaps.js';
import { landingsIn } from '../links/landing.js';
import { tracePath } from '../links/trace.js';
import { Stopped, type Watch } from '../watch.js';
import { findFoothold } from './foothold.js';
import { standInRegion } from './in-region.js';
import { approxNearest } from './nearest.js';
import { placedAt, standInSmoothSet } from './through-steps.js';
import { NO_PATH, TOO_NEAR, ambiguous, placementGap, tooFar } from './troubles.js';
import {
  type Query,
  checkSmooth,
  defaultTolerance,
  homogeneousPoint,
  liesOn,
  refusal,
} from './typed-point.js';

/** A point within this many times the noise of doubles counts as typed on X. */
const ON_X = 100;

/** In a proof of one leaf. */
function findPlacement(leaf: CheckedLeaf, query: Query, watch: Watch, tolerance: number): Placement | Gap {
  const [{ problem, context }, { typed }] = [leaf, query];
  const { setting } = context;
  const exact = homogeneousPoint(setting, typed);
  const y = exact.map(toDouble);
  const onX = liesOn(setting.equations, exact);
  checkSmooth(setting, typed);

  const nearest = approxNearest(context, y, tolerance);
  if (!onX && !(nearest && nearest.distance <= tolerance)) throw tooFar(typed, nearest?.distance, tolerance);
  if (!nearest) return placementGap(problem, query, TOO_NEAR);
  const { surface } = nearest;
  const point = typed.map(String);
  const foothold = findFoothold(context, point, y, surface);
  if (foothold instanceof Rejection) {
    const noise = positionNoise(surface) * Math.abs(inner(y, surface.vertical));
    if (onX || nearest.distance <= ON_X * noise) return placementGap(problem, query, TOO_NEAR);
    throw ambiguous(typed, nearest.distance, foothold);
  }
  const { chart, distance, foot } = foothold;
  const path = tracePath(context, landingsIn(leaf), { start: foot }, watch);
  return path ? { point, distance, chart, ...path } : placementGap(problem, query, NO_PATH);
}

/** The proof with these placements in place of earlier ones. Below a step with contacts, which may rest on those, they stay. */
export function proofWith(
  tree: Tree,
  inLeaves: readonly [CheckedLeaf, Placement][],
  placed: Placed[] = [],
  keeps = false,
): Step {
  if ('context' in tree)
    return {
      ...tree.proof,
      placements: [
        ...inLeaves.flatMap(([leaf, placement]) => (leaf === tree ? [placement] : [])),
        ...(keeps ? tree.proof.placements : []),
      ],
    };
  const hasContacts = tree.proof.rule === 'strata' && tree.proof.contacts.length > 0;
  const children = tree.children.map((child) => proofWith(child, inLeaves, [], keeps || hasContacts));
  return { ...tree.proof, children, placements: placed.length > 0 ? placed : undefined };
}

/**
 * A complete proof with placements of all the points, which have passed `checkCoordinates` and `checkLines`;
 * or with none, and the first gap. @throws InputError if a point names no point of the set.
 */
export function findPlacements(
  tree: Tree,
  points: readonly Query[],
  watch: Watch,
  tolerance?: number,
): { proof: Step; gap?: Gap } {
  const place = (query: Query): { placed?: Placed; inLeaves: [CheckedLeaf, Placement][] } | Gap => {
    if (tree.answer.upper === 0) throw refusal(query.typed, 'lies outside the set, which is empty');
    const reach = tolerance ?? defaultTolerance(tree.problem, query.point);
    if (!('context' in tree)) {
      const standing = (isBasic(tree.problem) ? standInSmoothSet : standInRegion)(tree, query, reach);
      return 'reason' in standing ? standing : placedAt(tree, query, standing, watch);
    }
    const found = findPlacement(tree, query, watch, reach);
    return 'reason' in found ? found : { inLeaves: [[tree, found]] };
  };
  try {
    const outcomes = points.map(place);
    const gap = outcomes.find((outcome) => 'reason' in outcome);
    const found = gap ? [] : outcomes.filter((outcome) => 'inLeaves' in outcome);
    const placed = found.flatMap((outcome) => outcome.placed ?? []);
    const inLeaves = found.flatMap((outcome) => outcome.inLeaves);
    // Below a step, a box uses the first placement that holds it. That should be its own, and not a wider one.
    if (!('context' in tree)) inLeaves.sort(([, a], [, b]) => a.distance - b.distance);
    return { proof: proofWith(tree, inLeaves, placed), gap };
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    return { proof: proofWith(tree, []), gap: stopped(error.reason, 'links').gap };
  }
}
