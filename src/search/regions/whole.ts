// The search for the proof of a whole set: its strata, after as few steps as make its walls cross cleanly.
import type { Problem } from '../../trusted/problem/problem.js';
import { levelProblem } from '../../trusted/regions/level.js';
import { isStop } from '../gaps.js';
import type { Found } from '../smooth.js';
import { findBounding, findExhaustion, findThickening, isClosed } from './level.js';
import { type RegionSearch, orNothing, proveBelow, uncovered } from './search.js';
import { proveStrata } from './strata.js';

const LEAST_RADIUS = 2;

const ADVICE =
  'No rule covers this set: it is singular or its boundaries touch, and that could not be mended by moving them. ' +
  'Add a closed ball such as x^2 + y^2 <= 100, and do not join < and <= by `or` where boundaries touch.';

const byStrata = (problem: Problem, search: RegionSearch): Promise<Found> =>
  orNothing(search.run, () => proveStrata(problem, search));

const isSettled = ({ gap }: Found): boolean => !gap || isStop(gap);

async function thickened(problem: Problem, search: RegionSearch): Promise<Found> {
  const bounding = isClosed(problem) ? findBounding(problem) : undefined;
  const step = bounding && (await findThickening(problem, bounding, search.run));
  if (!step) throw uncovered(ADVICE);
  return proveBelow(
    step,
    { ...levelProblem(problem, step), dimension: undefined },
    { ...search, prove: within(search, byStrata) },
  );
}

/** The search with another way for whole sets. */
const within =
  (search: RegionSearch, way: RegionSearch['prove']): RegionSearch['prove'] =>
  (child, inner) =>
    way(child, { ...inner, prove: search.prove });

export async function proveWhole(problem: Problem, search: RegionSearch): Promise<Found> {
  const { run, wishes } = search;
  const direct = await byStrata(problem, search);
  if (isSettled(direct) || problem.space !== 'affine') return direct;
  if (isClosed(problem) && findBounding(problem)) return thickened(problem, search);
  const step = await findExhaustion(problem, Math.max(wishes.radius ?? 0, LEAST_RADIUS), run);
  if (!step) throw uncovered(ADVICE);
  const compact: RegionSearch['prove'] = async (child, inner) => {
    // Only a line that has moved can have mended a meeting.
    const found = step.speeds.some((speed) => speed !== '0') ? await byStrata(child, inner) : undefined;
    return found && isSettled(found) ? found : orNothing(run, () => thickened(child, inner));
  };
  return proveBelow(step, levelProblem(problem, step), { ...search, prove: within(search, compact) });
}
