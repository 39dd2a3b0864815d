// Rules are applied here without a search: the answers of their children are given.
import { Rational } from '../../src/trusted/arithmetic/rational.js';
import { type Box, Span } from '../../src/trusted/arithmetic/span.js';
import type { Rule } from '../../src/trusted/certificate/certificate.js';
import { encodePowers } from '../../src/trusted/certificate/codec.js';
import { printProblem } from '../../src/trusted/problem/print.js';
import type { Atom, Problem } from '../../src/trusted/problem/problem.js';
import type { Answer } from '../../src/trusted/steps/answer.js';
import { type CheckedBranch, applyRule } from '../../src/trusted/steps/tree.js';
import { polynomialOf, problemOf } from '../search/conditions-helpers.js';

export const wholeOf = (text: string): Problem => ({
  ...problemOf(`singular: keep; ${text}`),
  singular: 'keep',
});

export const inXY = (text: string) => polynomialOf(text, 'x, y');
export const ZERO = inXY('x').scale(0);

export const atomOf = (relation: Atom['relation'], ...factors: string[]): Atom => ({
  relation,
  factors: factors.map((text) => ({ polynomial: text === '0' ? ZERO : inXY(text), power: 1 })),
});

export const factorization = (...factors: string[]) => encodePowers(atomOf('=', ...factors).factors);

/** The lines of a problem, without its settings. */
export const textOf = (problem: Problem): string =>
  printProblem(problem)
    .split('\n')
    .filter((line) => line !== '' && !line.includes(':'))
    .join('; ');

/** Each side is `a` or `a..b`. */
export const boxOf = (...sides: string[]): Box =>
  sides.map((side) => new Span(...(side.split('..').map(Rational.parse) as [Rational, Rational?])));
export const sidesOf = (box: Box): string[] =>
  box.map(({ lo, hi }) => (lo.compare(hi) === 0 ? `${lo}` : `${lo}..${hi}`));

/** So many contractible components. */
export const cells = (count: number, dimension: number): Answer => ({
  ...{ dimension, lower: count, upper: count, counts: [count, ...Array(dimension).fill(0)] },
  ...{ missing: [], rankDrops: false, rankRises: false },
});

export const oneCell = ({ variables, equations }: Problem): Answer =>
  cells(1, Math.max(variables.length - equations.length, 0));

/** The step, as if its children had these answers. */
export function assembled(
  problem: Problem,
  step: Rule,
  answerOf: (child: Problem, position: number) => Answer = oneCell,
): CheckedBranch {
  const { children: problems, assemble, ...parts } = applyRule(problem, step);
  const children = problems.map((child, i) => ({ problem: child, answer: answerOf(child, i) }));
  return { problem, proof: step, children, ...parts, ...assemble?.(children) };
}

/** Lines on which small squarefree polynomials have no repeated root. */
export const lines = (arity: number) =>
  Array(6).fill([[3, -5, 7, 4].slice(0, arity), [2, 11, -1, 5].slice(0, arity)]);

export const strata = (arity: number, changes: object = {}): Rule => ({
  ...{ rule: 'strata', factorizations: [], lines: lines(arity), pruned: [], contacts: [] },
  ...changes,
});

export const motion = (rule: 'exhaust' | 'thicken', speeds: string[], changes: object = {}): Rule => ({
  ...{ rule, speeds, level: '1/4', factorizations: [], bounding: [0] },
  // The walls are said to be apart. Only the cover, which is not checked here, could refute that.
  meetings: [{ walls: [], apart: true, carriers: [], cover: { lemmas: [], trees: [] } }],
  ...changes,
});
