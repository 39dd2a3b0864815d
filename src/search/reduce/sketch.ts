// What the checker should derive from a proof without a gap, at a small part of the cost.
import type { Step } from '../../trusted/certificate/certificate.js';
import { encodeProblem } from '../../trusted/certificate/codec.js';
import type { Proof } from '../../trusted/certificate/types.js';
import { linkClasses } from '../../trusted/check/components.js';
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
  return {
    problem,
    context,
    points,
    classes,
    missing: proof.cover || proof.census || proof.chambers ? [] : ['all'],
  };
}

export const sketchOf = (problem: Problem, proof: Step): Tree =>
  walkSteps(problem, proof, sketchLeaf, () => true);
