// The search for a proof that the equations and the conditions of a problem have no solution.
import type { Step } from '../../trusted/certificate/certificate.js';
import { type Problem, polynomialsOf } from '../../trusted/problem/problem.js';
import { systemOf } from '../../trusted/regions/empty.js';
import type { Run } from '../run.js';
import { saturationOf } from './saturation.js';
import { type Effort, coverSystem } from './unsolvable.js';
import { findWeights } from './weights.js';

/** A glance, for a cell that may well have a point; and the effort for one that is expected to have none. */
const [GLANCE, THOROUGH]: Effort[] = [
  { cells: 60, bits: 12 },
  { cells: 5000, bits: 42 },
];
/** About the nanoseconds that the lemmas may cost. */
const ALGEBRA = 1e10;

export async function proveEmpty(problem: Problem, isExpected: boolean, run: Run): Promise<Step | undefined> {
  const weights = findWeights(problem);
  if (weights) return { rule: 'empty', weights, children: [] };
  if (!isExpected && polynomialsOf(problem).every(({ degree }) => degree <= 1)) return undefined;
  const system = systemOf(problem);
  let { cover } = await coverSystem(system, [], GLANCE, run);
  if (!cover && isExpected)
    ({ cover } = await coverSystem(system, saturationOf(system, ALGEBRA, run.watch), THOROUGH, run));
  return cover && { rule: 'empty', cover, children: [] };
}
