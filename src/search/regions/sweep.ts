// The search for the pieces of a range: it is split around each value at which the set may change.
import { Rational } from '../../trusted/arithmetic/rational.js';
import type { Gap, Step } from '../../trusted/certificate/certificate.js';
import type { Problem } from '../../trusted/problem/problem.js';
import { toDouble } from '../approx/jet.js';
import { isStop } from '../gaps.js';
import type { Found } from '../smooth.js';
import { FamilySearch, familyGap, proveMember } from './family.js';
import { NOTHING, type RegionSearch, orNothing } from './search.js';

type Range = readonly [from: Rational, to: Rational];

const MOST_GAPS = 500;
/** A gap reaches so many steps of a decimal grid to each side, and the resolution is at least 10 steps. */
const STEPS = 4n;

const TEN = new Rational(10n);

/** The parts of a range on both sides of a short decimal gap around a value. Near an end, the gap is narrower. */
function around([from, to]: Range, value: number, resolution: Rational): Range[] {
  const [exact, width] = [Rational.fromDouble(value), toDouble(resolution)];
  const clearances = [exact.sub(from), to.sub(exact)]
    .map(toDouble)
    .filter((clearance) => clearance > width / 1000);
  const step = TEN.pow(Math.floor(Math.log10(Math.min(width, ...clearances)) + 1e-9) - 1);
  const { num, den } = exact.div(step).add(new Rational(1n, 2n));
  const nearest = (num - (((num % den) + den) % den)) / den;
  const [below, above] = [-STEPS, STEPS].map((steps) => step.mul(new Rational(nearest + steps)));
  const parts: Range[] = [
    [from, below],
    [above, to],
  ];
  return parts.filter(([a, b]) => a.compare(b) < 0);
}

export async function proveSweep(
  problem: Problem,
  resolution: Rational,
  search: RegionSearch,
): Promise<Found> {
  const { run } = search;
  const [parameter] = problem.parameters!;
  const done: { range: Range; proof: Step }[] = [];
  const soFar = (): Step => ({
    rule: 'sweep',
    resolution: `${resolution}`,
    ranges: done.map(({ range: [from, to] }) => [`${from}`, `${to}`]),
    children: done.map(({ proof }) => proof),
  });
  let family: FamilySearch | undefined;
  let gap: Gap | undefined;
  const pending: Range[] = [[parameter.from, parameter.to]];
  for (let range, gaps = 0; !(gap && isStop(gap)) && (range = pending.pop());) {
    const [own, before] = [range, soFar()];
    const piece = { ...problem, parameters: [{ ...parameter, from: own[0], to: own[1] }] };
    run.enclose = () => before;
    run.keep(() => NOTHING);
    const found = await orNothing(run, async () => {
      const step = await (family ??= new FamilySearch(problem, run)).stepFor(piece);
      if ('rule' in step) return proveMember(piece, step, { ...search, enclose: () => before });
      if (!step.values || gaps++ === MOST_GAPS) return { proof: NOTHING, gap: familyGap(piece, step) };
      pending.push(...around(own, step.values[0], resolution).reverse());
      return { proof: NOTHING };
    });
    if (found.gap) gap = isStop(found.gap) ? found.gap : (gap ?? found.gap);
    else if (found.proof !== NOTHING) done.push({ range: own, proof: found.proof });
  }
  const ends = [parameter.from, ...done.flatMap(({ range }) => range), parameter.to];
  const wide = ends.findIndex((end, i) => i % 2 === 1 && end.sub(ends[i - 1]).compare(resolution) > 0);
  if (wide >= 0) {
    const [from, to] = [ends[wide - 1], ends[wide]].map(toDouble);
    const message = `Between ${from} and ${to} the set is too nearly singular to be decided. Try a coarser --resolution.`;
    gap ??= { reason: 'changes', message, near: [] };
  }
  return { proof: soFar(), gap };
}
