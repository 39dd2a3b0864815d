// proofs/restate.md: a formula takes the place of the equations, if no point satisfies just one of the two.
import { decodeFormula } from '../certificate/codec.js';
import type { Restate } from '../certificate/regions.js';
import type { Atom, Formula, Problem } from '../problem/problem.js';
import { unknown } from '../steps/answer.js';
import { type Reduction, inPlace } from '../steps/reduction.js';
import { isEquality, linesOf, negation, wholeProblem } from './formula.js';

const MOST_CASES = 10_000;

/** Conjunctions whose union is the formula. */
function casesOf(formula: Formula): Atom[][] {
  if ('relation' in formula) return [[formula]];
  if ('any' in formula) return formula.any.flatMap(casesOf);
  return formula.all.map(casesOf).reduce(
    (left, right) => {
      if (left.length * right.length > MOST_CASES)
        throw new RangeError(`a formula has over ${MOST_CASES} cases`);
      return left.flatMap((a) => right.map((b) => [...a, ...b]));
    },
    [[]],
  );
}

export function restate(problem: Problem, step: Restate): Reduction {
  const lines = linesOf(problem);
  const before = { all: lines.filter(isEquality) };
  const after = decodeFormula(step.formula, problem.variables.length);
  const difference = { any: [{ all: [before, negation(after)] }, { all: [after, negation(before)] }] };
  const cases = casesOf(difference).map((atoms) => wholeProblem({ ...problem, dimension: undefined }, atoms));
  return {
    children: [wholeProblem(problem, [after, ...lines.filter((line) => !isEquality(line))]), ...cases],
    pieces: [inPlace(0)],
    assemble: ([{ answer }, ...rest]) => ({
      answer: rest.every((child) => child.answer.upper === 0)
        ? { ...answer, rankDrops: true }
        : unknown('that the formula says the same'),
    }),
  };
}
