// proofs/infinity.md: a ray from a point of an open set.
import type { Ray } from '../../trusted/certificate/types.js';
import { signsAlong, startOf } from '../../trusted/shape/rays.js';
import { componentsWith, wallsOf } from '../../trusted/shape/whereabouts.js';
import type { CheckedLeaf } from '../../trusted/steps/tree.js';
import { approxValue } from '../approx/jet.js';
import { type Vec, plus, scaled, standardBasis } from '../approx/vectors.js';
import { landingsIn } from '../links/landing.js';
import { tracePath } from '../links/trace.js';
import { unlessRejected } from '../unless-rejected.js';
import type { Watch } from '../watch.js';

/** A strip holds rays of one direction only, so directions are rounded to integers up to these sizes. */
const SIZES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 2 ** 20];
/** Multiples of a direction at which signs are compared in doubles, before the exact test. */
const PROBES = [1e3, 10, 0.1];

function directionsFrom(point: Vec): number[][] {
  const largest = Math.max(...point.map(Math.abs)) || 1;
  const outward = SIZES.map((size) => point.map((x) => Math.round((size * x) / largest) + 0));
  return [...outward, ...standardBasis(point.length).flatMap((axis) => [axis, plus(axis, axis, -2)])];
}

/** A ray from the point of the set with the homogeneous coordinates y, with a path if its signs do not place it. */
export function findRay(leaf: CheckedLeaf, y: Vec, watch: Watch): Ray | undefined {
  const { context } = leaf;
  if (context.setting.codimension > 0) return undefined;
  const point = scaled(y, 1 / y[0]).slice(1);
  const walls = wallsOf(leaf).map((f) => ({ f, value: approxValue(f, [1, ...point]) }));
  const keepsSigns = (x: Vec): boolean =>
    walls.every(({ f, value }) => approxValue(f, [1, ...x]) * value > 0);
  for (const direction of directionsFrom(point)) {
    watch.poll();
    if (!PROBES.every((t) => keepsSigns(plus(point, direction, t)))) continue;
    const ray = { point, direction };
    const signs = unlessRejected(() => signsAlong(leaf, ray));
    if (!signs) continue;
    if (componentsWith(leaf, signs).length === 1) return ray;
    const path = tracePath(context, landingsIn(leaf), { start: startOf(context, ray) }, watch);
    return path && { ...ray, path };
  }
  return undefined;
}
