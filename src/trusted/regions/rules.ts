// proofs/steps.md: which of the steps for regions applies to which kind of problem.
import type { RegionRule } from '../certificate/regions.js';
import type { Problem } from '../problem/problem.js';
import { checkRoles } from '../problem/roles.js';
import { demand } from '../rejection.js';
import type { Reduction } from '../steps/reduction.js';
import { showEmpty } from './empty.js';
import { expand } from './expand.js';
import { takeMember } from './family.js';
import { checkRanges } from './helpers.js';
import { exhaust, thicken } from './level.js';
import { restate } from './restate.js';
import { glueStrata } from './strata.js';
import { splitRange } from './sweep.js';

export const isWhole = ({ singular, helpers, parameters }: Problem): boolean =>
  singular === 'keep' && !helpers && !parameters;

export function applyRegionRule(problem: Problem, step: RegionRule): Reduction {
  checkRoles(problem);
  checkRanges(problem);
  if (step.rule === 'empty') return showEmpty(problem, step);
  if (step.rule === 'family' || step.rule === 'sweep') {
    demand(problem.parameters !== undefined, 'family', 'expected a parameter');
    return step.rule === 'family' ? takeMember(problem, step) : splitRange(problem, step);
  }
  demand(problem.parameters === undefined, 'family', 'expected a proof for each value of the parameters');
  if (step.rule === 'expand') return expand(problem, step);
  demand(isWhole(problem), 'expand', 'expected a whole set without helpers');
  switch (step.rule) {
    case 'strata':
      return glueStrata(problem, step);
    case 'exhaust':
      return exhaust(problem, step);
    case 'thicken':
      return thicken(problem, step);
    case 'restate':
      return restate(problem, step);
  }
}
