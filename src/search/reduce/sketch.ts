// What the checker should derive from a proof without a gap, at a small part of the cost.
import type { Step } from '../../trusted/certificate/certificate.js';
import { encodeProblem } from '../../trusted/certificate/codec.js';
import type { Proof } from '../../trusted/certificate/types.js';
import { NO_CLAIMS, certifiedClaims, countByIndex, linkClasses } from '../../trusted/check/components.js';
import type { Checked } from '../../trusted/check/proof.js';
import type { Problem } from '../../trusted/problem/problem.js';
import { type Tree, walkSteps } from '../../trusted/steps/tree.js';
import { pointOf } from '../points/certify.js';
import { contextOf } from '../work/jobs.js';

/** In such a proof, a leaf is complete or else blank. */
function sketchLeaf(problem: Problem, proof: Proof): Checked {
  const context = contextOf({ ...proof, problem: encodeProblem(problem) });
  const points = proof.points.map((json) => pointOf(context, json));
  const classes = linkClasses(points.length, proof.links);
  if (!proof.cover && !proof.census)
    return { problem, context, points, classes, missing: ['all'], claims: NO_CLAIMS };
  const indices = points.map((point) => point.unstable.length);
  const claims = certifiedClaims(countByIndex(indices, context.setting.dimension), classes, proof.placements);
  return { problem, context, points, classes, missing: [], claims };
}

export const sketchOf = (problem: Problem, proof: Step): Tree =>
  walkSteps(problem, proof, sketchLeaf, () => true);
