// proofs/empty.md: the equations and the conditions of a problem have no common solution.
import { Rational } from '../arithmetic/rational.js';
import type { Empty } from '../certificate/regions.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { leadingSign } from '../problem/factors.js';
import type { Problem } from '../problem/problem.js';
import { demand } from '../rejection.js';
import { EMPTY, unknown } from '../steps/answer.js';
import type { Reduction } from '../steps/reduction.js';
import { orientedProduct } from './formula.js';
import type { System } from './system.js';

const RULE = 'empty';

export const systemOf = ({ variables, space, parameters = [], equations, conditions }: Problem): System => ({
  ...{ arity: variables.length, space, parameters },
  ...{ equations, conditions, nonnegative: [] },
});

/** The equations, and then the oriented product of each condition. */
export const orientedLines = ({ variables, equations, conditions }: Problem): Polynomial[] => [
  ...equations,
  ...conditions.map((line) => orientedProduct(line, variables.length)),
];

/** A sum of the lines that would be 0 or positive on the set is a constant that is not. */
function checkWeights(problem: Problem, texts: readonly string[]): void {
  const [lines, weights] = [orientedLines(problem), texts.map(Rational.parse)];
  demand(weights.length === lines.length, RULE, 'expected one weight for each line');
  const signs = weights.slice(problem.equations.length).map((weight) => weight.sign());
  const keepsSigns = signs.every(
    (sign, i) => sign === 0 || (sign > 0 && problem.conditions[i].relation !== '!='),
  );
  demand(keepsSigns, RULE, 'expected no negative weight of a condition, and no weight of a != line');
  const sum = Polynomial.sum(
    problem.variables.length,
    lines.map((line, i) => line.scale(weights[i])),
  );
  demand(
    sum.degree === 0 && leadingSign(sum) < (signs.includes(1) ? 1 : 0),
    RULE,
    'the weighted sum is no contradiction',
  );
}

export function showEmpty(problem: Problem, { weights, cover }: Empty): Reduction {
  if (weights) checkWeights(problem, weights);
  return {
    children: [],
    pieces: [],
    unsolvable: cover ? [{ system: systemOf(problem), cover }] : [],
    assemble: () => ({ answer: weights || cover ? EMPTY : unknown('anything about the set') }),
  };
}
