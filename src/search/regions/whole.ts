// The search for the proof of a whole set: its strata, after as few steps as make its walls cross cleanly.
import { levelProblem } from '../../trusted/regions/level.js';
import { isStop } from '../gaps.js';
import type { Found } from '../smooth.js';
import { findBounding, findExhaustion, findThickening, isClosed } from './level.js';
import { findRestatement } from './restate.js';
import { type Prover, orNothing, proveBelow, uncovered } from './search.js';
import { proveStrata } from './strata.js';

const ADVICE =
  'No rule covers this set: it is singular or its boundaries touch, and moving them a little could not be shown to keep its shape. ' +
  'Add a closed ball such as x^2 + y^2 <= 100, and where boundaries touch, use only strict lines or only weak ones.';

const isSettled = (found: Found | undefined): found is Found => !!found && (!found.gap || isStop(found.gap));

export const byStrata: Prover = (problem, search) =>
  orNothing(search.run, () => proveStrata(problem, search));

const byThickening: Prover = (problem, search) =>
  orNothing(search.run, async () => {
    const bounding = isClosed(problem) ? findBounding(problem) : undefined;
    const step = bounding && (await findThickening(problem, bounding, search.run));
    if (!step) throw uncovered(ADVICE);
    return proveBelow(step, { ...levelProblem(problem, step), dimension: undefined }, search, {
      prover: byStrata,
    });
  });

/** For a set whose own strata have failed. */
export const byMending: Prover = async (problem, search) => {
  const { run, wishes } = search;
  const simpler = problem.space === 'affine' ? await findRestatement(problem, run) : undefined;
  const restated =
    simpler &&
    (await proveBelow(simpler.step, simpler.child, search, { prover: byStrata, others: simpler.proofs }));
  if (isSettled(restated)) return restated;
  if (isClosed(problem) && findBounding(problem)) return byThickening(problem, search);

  const step = await findExhaustion(problem, wishes.radius, run);
  if (!step) throw uncovered(ADVICE);
  const prover: Prover = async (child, inner) => {
    // Only a line that has moved can have mended a meeting.
    const found = step.speeds.some((speed) => speed !== '0') ? await byStrata(child, inner) : undefined;
    return isSettled(found) ? found : byThickening(child, inner);
  };
  return proveBelow(step, levelProblem(problem, step), search, { prover });
};

export const proveWhole: Prover = async (problem, search) => {
  const direct = await byStrata(problem, search);
  return isSettled(direct) ? direct : byMending(problem, search);
};
