// proofs/remainder.md: multiples of some equations are subtracted from the other polynomials.
import type { Remainder } from '../certificate/certificate.js';
import { idealSum } from '../check/identity.js';
import { checkSquarefree } from '../check/singular-locus.js';
import type { Problem } from '../problem/problem.js';
import { demand } from '../rejection.js';
import { type Reduction, inPlace, rewritten } from './reduction.js';

const RULE = 'remainder';

export function takeRemainders(problem: Problem, { sums, lines }: Remainder): Reduction {
  demand(problem.space === 'affine', RULE, 'expected affine space');
  const arity = problem.variables.length;
  const keepsDivisors = sums.flat().every(([j]) => (sums[j] ?? []).length === 0);
  demand(keepsDivisors, RULE, 'expected multiples of equations that stay as they are');
  const child = rewritten(problem, arity, (p, at) =>
    p.sub(idealSum(sums[at] ?? [], problem.equations, arity)),
  );
  checkSquarefree([...problem.equations.filter((g) => !g.isZero()), ...child.equations], lines, RULE);
  return { children: [child], pieces: [inPlace(0)] };
}
