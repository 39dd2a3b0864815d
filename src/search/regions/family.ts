// The search for one proof for all values of the parameters.
import { Rational } from '../../trusted/arithmetic/rational.js';
import type { Gap } from '../../trusted/certificate/certificate.js';
import type { Family } from '../../trusted/certificate/regions.js';
import type { Problem } from '../../trusted/problem/problem.js';
import { familyMoving, keepsRoots, memberOf } from '../../trusted/regions/family.js';
import { toDouble } from '../approx/jet.js';
import type { Run } from '../run.js';
import type { Found } from '../smooth.js';
import { MeetingSearch, type Trouble } from './meetings.js';
import { NOTHING, type RegionSearch, proveBelow, wallFactorizations } from './search.js';

/** The fraction with the least denominator in a range. */
export function simplestIn(from: Rational, to: Rational): Rational {
  if (from.sign() <= 0) return to.sign() >= 0 ? new Rational(0n) : simplestIn(to.neg(), from.neg()).neg();
  const floor = new Rational(from.num / from.den);
  if (floor.compare(from) === 0) return floor;
  const next = floor.add(new Rational(1n));
  if (next.compare(to) <= 0) return next;
  return floor.add(simplestIn(to.sub(floor).reciprocal(), from.sub(floor).reciprocal()).reciprocal());
}

/** Far from both ends, where the set may be about to change, and with short coefficients. */
const valuesIn = ({ parameters }: Problem, [low, high]: readonly number[]): Rational[] =>
  parameters!.map(({ from, to }) =>
    simplestIn(from.add(to.sub(from).scale(low)), from.add(to.sub(from).scale(high))),
  );

function memberValues(problem: Problem): Rational[] {
  const simplest = valuesIn(problem, [1 / 4, 3 / 4]);
  return keepsRoots(problem, memberOf(problem, simplest)) ? simplest : valuesIn(problem, [0.57, 0.59]);
}

/** One search for all ranges of the parameters of a problem. */
export class FamilySearch {
  private readonly factorizations: Family['factorizations'];
  private readonly meetings: MeetingSearch;

  constructor(problem: Problem, run: Run) {
    this.factorizations = wallFactorizations(
      familyMoving(problem, { factorizations: [] }).arrangement.lines,
      run.watch,
    );
    this.meetings = new MeetingSearch(run);
  }

  async stepFor(problem: Problem): Promise<Family | Trouble> {
    const { factorizations } = this;
    const meetings = await this.meetings.find(familyMoving(problem, { factorizations }));
    if (!Array.isArray(meetings)) return meetings;
    return { rule: 'family', factorizations, meetings, at: memberValues(problem).map(String) };
  }
}

export const proveMember = (problem: Problem, step: Family, search: RegionSearch): Promise<Found> =>
  proveBelow(step, memberOf(problem, step.at.map(Rational.parse)), search);

export function familyGap({ variables, space, parameters = [] }: Problem, { values, point }: Trouble): Gap {
  const where = space === 'affine' && point && Math.abs(point[0]) < 1e-9 ? ' at infinity' : '';
  if (!values) {
    const message = `The set could not be shown to stay the same: for all values of the parameters it is singular or its boundaries touch${where}, and no flow that carries it along was found. ${where ? 'Add a ball' : 'Narrow the range'}, or fix the parameters.`;
    return { reason: 'open-strata', message, near: [] };
  }
  const named = parameters.map(({ variable, from, to }, j) => {
    const value = Math.abs(values[j]) < 1e-9 * toDouble(to.sub(from)) ? 0 : values[j];
    return `${variables[variable]} = ${Number(value.toPrecision(9))}`;
  });
  const advice =
    parameters.length === 1 ? 'Narrow the range, or split it with `realconn sweep`.' : 'Narrow the ranges.';
  return {
    reason: 'changes',
    message: `The set may change${where} near ${named.join(', ')}. ${advice}`,
    near: [],
  };
}

export async function proveFamily(problem: Problem, search: RegionSearch): Promise<Found> {
  const step = await new FamilySearch(problem, search.run).stepFor(problem);
  return 'rule' in step
    ? proveMember(problem, step, search)
    : { proof: NOTHING, gap: familyGap(problem, step) };
}
