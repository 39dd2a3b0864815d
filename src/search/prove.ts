// The search for a tree of steps, from a problem of any kind down to smooth open sets.
import type { Step } from '../trusted/certificate/certificate.js';
import { type Problem, isBasic } from '../trusted/problem/problem.js';
import { isWhole } from '../trusted/regions/rules.js';
import type { Wishes } from './leaf.js';
import { proveExpanded } from './regions/expand.js';
import { proveFamily } from './regions/family.js';
import { NOTHING, type RegionSearch, orNothing } from './regions/search.js';
import { proveWhole } from './regions/whole.js';
import type { Run } from './run.js';
import { type Found, proveSmooth } from './smooth.js';

export type { Found };

function proveAny(problem: Problem, search: RegionSearch): Promise<Found> {
  if (isBasic(problem)) return proveSmooth(problem, search);
  search.run.enclose = search.enclose;
  search.run.keep(() => NOTHING);
  const prover = problem.parameters ? proveFamily : isWhole(problem) ? proveWhole : proveExpanded;
  return orNothing(search.run, () => prover(problem, search));
}

export const searchFor = (wishes: Wishes, run: Run): RegionSearch => ({
  ...{ wishes, run, prove: proveAny },
  enclose: (proof: Step) => proof,
});

/** Searches for a proof. With a gap it is partial, but every step in it is meant to pass the checker. */
export const prove = (problem: Problem, wishes: Wishes, run: Run): Promise<Found> =>
  proveAny(problem, searchFor(wishes, run));
