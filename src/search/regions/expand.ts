// The search for the step that writes out the helpers, and removes the singular points if there are any.
import type { Expand } from '../../trusted/certificate/regions.js';
import type { Problem } from '../../trusted/problem/problem.js';
import { expand, regularityOf, varietySetting } from '../../trusted/regions/expand.js';
import { findFactorizations } from '../conditions/factorizations.js';
import { findSingularLocus } from '../conditions/singular-locus.js';
import { isStop } from '../gaps.js';
import { sketchOf } from '../reduce/sketch.js';
import type { Found } from '../smooth.js';
import { unlessRejected } from '../unless-rejected.js';
import { proveEmpty } from './empty.js';
import { NOTHING, type RegionSearch, proveBelow, uncovered } from './search.js';
import { byMending, byStrata } from './whole.js';

const ADVICE =
  'The singular points of the equations could not be removed: they may fill a whole part of the set, or there may be surplus equations. ' +
  'Add the line `singular: keep` to count the set whole.';

export async function proveExpanded(problem: Problem, search: RegionSearch): Promise<Found> {
  const { run } = search;
  const { variety } = regularityOf(problem);
  const step: Expand = { rule: 'expand', factorizations: findFactorizations(variety, run.watch) };
  const [child, singular] = expand(problem, step).children;
  if (!singular) return proveBelow({ ...step, factorizations: [] }, child, search);

  const direct = await byStrata(child, { ...search, enclose: () => search.enclose(NOTHING) });
  if (direct.gap && isStop(direct.gap)) return direct;
  if (!direct.gap && !sketchOf(child, direct.proof).answer.rankDrops)
    return { proof: { ...step, children: [direct.proof, NOTHING] } };
  const none = await proveEmpty(singular, true, run);
  if (none)
    return direct.gap
      ? proveBelow(step, child, search, { prover: byMending, others: [none] })
      : { proof: { ...step, children: [direct.proof, none] } };

  const setting = unlessRejected(() => varietySetting(variety, step, true));
  const singularLocus =
    setting && setting.codimension === setting.equations.length
      ? findSingularLocus(setting, run.watch)
      : undefined;
  if (!singularLocus) throw uncovered(ADVICE);
  const removal = { ...step, singularLocus };
  const found = await proveBelow(removal, expand(problem, removal).children[0], search);
  if (!found.gap && !sketchOf(problem, found.proof).answer.counts) throw uncovered(ADVICE);
  return found;
}
