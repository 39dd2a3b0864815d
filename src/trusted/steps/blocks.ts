// proofs/blocks.md: the variables fall into blocks that share no equation, factor, or `>` or `<` line.
import { indices } from '../arithmetic/ring.js';
import type { Blocks } from '../certificate/certificate.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { type Condition, type Problem, occursIn } from '../problem/problem.js';
import { demand } from '../rejection.js';
import { type Reduction, rewritten } from './reduction.js';

const RULE = 'blocks';

export function splitBlocks(problem: Problem, { blocks }: Blocks): Reduction {
  demand(problem.space === 'affine', RULE, 'expected affine space');
  const order = blocks.flat();
  const all = indices(problem.variables.length);
  const isPartition = `${order.toSorted((a, b) => a - b)}` === `${all}` && blocks.length > 0;
  demand(isPartition, RULE, 'expected each variable in exactly one block');

  /** Constants belong to the first block. */
  const blockOf = (polynomials: readonly Polynomial[]): number => {
    const used = all.filter((variable) => polynomials.some((p) => occursIn(p, variable)));
    const found = blocks.findIndex((block) => used.every((variable) => block.includes(variable)));
    demand(found >= 0, RULE, 'a line joins two blocks');
    return found;
  };
  const children = blocks.map((block, b) => {
    // A factor of another block becomes 1, so that all others keep their positions.
    const one = Polynomial.constant(all.length, 1);
    const conditions = problem.conditions.map(({ relation, factors }): Condition => {
      const line = relation === '!=' ? undefined : blockOf(factors.map(({ polynomial }) => polynomial));
      return {
        relation: line === b ? relation : '!=',
        factors: factors.map((f) =>
          (line ?? blockOf([f.polynomial])) === b ? f : { ...f, polynomial: one },
        ),
      };
    });
    const equations = problem.equations.filter((g) => blockOf([g]) === b);
    return rewritten({ ...problem, equations, conditions }, block.length, (p) =>
      p.mapExponents(block.length, (e) => block.map((variable) => e[variable])),
    );
  });
  return {
    children,
    pieces: [
      {
        children: indices(blocks.length),
        down: (x) => blocks.map((block) => block.map((variable) => x[variable])),
        up: (boxes) => all.map((variable) => boxes.flat()[order.indexOf(variable)]),
      },
    ],
  };
}
