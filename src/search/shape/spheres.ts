// proofs/infinity.md: a sphere so large that each component lies inside it, or goes on to infinity.
import { LIMITS } from '../../trusted/certificate/limits.js';
import type { Ray, Slice } from '../../trusted/certificate/types.js';
import { polynomialsOf } from '../../trusted/problem/problem.js';
import { componentsLike, outsideProblem, sliceProblem } from '../../trusted/shape/spheres.js';
import { type Vec, length } from '../approx/vectors.js';
import { landingsIn } from '../links/landing.js';
import { tracePath } from '../links/trace.js';
import type { Run } from '../run.js';
import type { Findings } from './findings.js';
import { findAllPoints, findNoPoints } from './parts.js';
import { findRay } from './rays.js';

const ROUNDS = 5;
/** The greatest odd one that a certificate may have. */
const MOST_POWER = LIMITS.power - 1;
/** A sphere is so many times larger than the farthest point that is known. */
const MARGIN = 3;
/** Radii are a power of two times these, which are not round. The outside begins within the slice. */
const [SLICE_RADIUS, OUTSIDE_RADIUS] = [23 / 16, 19 / 16];

const reachOf = (places: readonly Vec[]): number =>
  places.reduce((most, y) => Math.max(most, length(y.slice(1)) / y[0]), 0);

/** Adds the slice, with paths where signs do not tell the component, and rays from its points. */
async function addSlice(findings: Findings, radius: number, seed: number, run: Run): Promise<boolean> {
  const { leaf } = findings;
  const found = await findAllPoints(sliceProblem(leaf, radius), seed, run);
  if (!found) return false;
  const slice: Slice = { radius, proof: found.proof, paths: [] };
  const rays: Ray[] = [];
  const open = findings.open('bounded');
  // A new slice replaces the last one, so it has to show again what that one showed.
  const wanted = findings.open('bounded', { slice: undefined });
  for (const [from, point] of found.points.entries()) {
    run.report('links', found.points.length - from);
    let components = componentsLike(leaf, point);
    if (point.unstable.length > 0 || !components.some((component) => wanted.has(component))) continue;
    const ascent = { start: point.enclosure };
    const path = components.length > 1 && tracePath(leaf.context, landingsIn(leaf), ascent, run.watch);
    if (path) {
      slice.paths.push({ from, ...path });
      components = [leaf.classes[path.to]];
    }
    if (components.length > 1 || !open.has(components[0])) continue;
    const ray = findRay(leaf, found.proof.points[from].origin, run.watch);
    if (ray && open.delete(components[0])) rays.push(ray);
  }
  findings.add({ slice, rays });
  return true;
}

/**
 * A routing point outside the sphere shows a bounded component that reaches there, or an end that narrows too fast
 * for the power. So both the sphere and the power grow.
 */
export async function findSpheres(findings: Findings, seed: number, run: Run): Promise<void> {
  const { leaf } = findings;
  const degree = polynomialsOf(leaf.problem).reduce((sum, p) => sum + p.degree, 0);
  let reach = Math.max(reachOf(leaf.proof.points.map(({ origin }) => origin)), 1 / MARGIN);
  for (let round = 0; round < ROUNDS && findings.open('bounded').size > 0; round++) {
    const size = 2 ** Math.ceil(Math.log2(MARGIN * reach));
    if (!(await addSlice(findings, SLICE_RADIUS * size, seed, run))) return;
    if (findings.open('bounded').size === 0) return;
    const outside = {
      radius: OUTSIDE_RADIUS * size,
      power: Math.min(degree * 2 ** (round + 1) + 1, MOST_POWER),
    };
    const starts = findings.proof.slice!.proof.points.map(({ origin }) => origin);
    const proof = await findNoPoints(outsideProblem(leaf, outside), starts, run);
    if (!Array.isArray(proof)) return findings.add({ outside: { ...outside, proof } });
    reach = Math.max(size, reachOf(proof));
  }
}
