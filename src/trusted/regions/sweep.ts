// proofs/family.md, "Sweeps": the range of one parameter, in pieces that each have a count.
import { Rational } from '../arithmetic/rational.js';
import type { SweepPiece } from '../certificate/certificate.js';
import type { Sweep } from '../certificate/regions.js';
import { eulerCharacteristic } from '../check/components.js';
import type { Problem } from '../problem/problem.js';
import { demand } from '../rejection.js';
import { unknown } from '../steps/answer.js';
import type { CheckedBranch } from '../steps/checked.js';
import type { Reduction } from '../steps/reduction.js';

const RULE = 'family';

/** The lower end of the range, both ends of each piece, and the upper end. */
function endsOf({ parameters }: Problem, { ranges }: Sweep): Rational[] {
  demand(parameters?.length === 1, RULE, 'expected one parameter in a sweep');
  return [parameters[0].from, ...ranges.flat().map(Rational.parse), parameters[0].to];
}

export function splitRange(problem: Problem, step: Sweep): Reduction {
  const ends = endsOf(problem, step);
  demand(
    ends.every((end, i) => i === 0 || ends[i - 1].compare(end) <= 0),
    RULE,
    'expected pieces in order, within the range',
  );
  return {
    children: step.ranges.map((_, i) => ({
      ...problem,
      parameters: [{ ...problem.parameters![0], from: ends[2 * i + 1], to: ends[2 * i + 2] }],
    })),
    pieces: [],
    assemble: () => ({ answer: unknown('one count for the whole range') }),
  };
}

/** The pieces that have a count, and whether they are all and leave no gap above the resolution. */
export function sweptPieces(
  { problem, children }: CheckedBranch,
  step: Sweep,
): { pieces: SweepPiece[]; isComplete: boolean } {
  const ends = endsOf(problem, step);
  const pieces = children.flatMap(({ answer: { counts, upper } }, i) =>
    counts
      ? {
          from: `${ends[2 * i + 1]}`,
          to: `${ends[2 * i + 2]}`,
          components: upper!,
          euler: eulerCharacteristic(counts),
        }
      : [],
  );
  const isDense = ends.every(
    (end, i) => i % 2 === 0 || end.sub(ends[i - 1]).compare(Rational.parse(step.resolution)) <= 0,
  );
  return { pieces, isComplete: isDense && pieces.length === children.length };
}
