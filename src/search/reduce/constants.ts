// An equation in one variable defines an algebraic constant, whose higher powers can be lowered everywhere else.
import type { Remainder } from '../../trusted/certificate/certificate.js';
import { encodePolynomial } from '../../trusted/certificate/codec.js';
import type { IdealSum } from '../../trusted/certificate/types.js';
import { type Problem, occursIn, polynomialsOf } from '../../trusted/problem/problem.js';
import { squarefreeLines } from '../conditions/singular-locus.js';
import type { Watch } from '../watch.js';
import { divide } from './division.js';

export function proposeRemainders(problem: Problem, watch: Watch): Remainder | undefined {
  if (problem.space !== 'affine') return undefined;
  const { equations, variables } = problem;
  for (const [j, g] of equations.entries()) {
    if (g.degree < 2 || variables.filter((_, variable) => occursIn(g, variable)).length > 1) continue;
    const divisions = polynomialsOf(problem).map((p, at) =>
      at === j ? { quotient: p.scale(0), rest: p } : divide(p, g, watch),
    );
    const sums = divisions.map(({ quotient }): IdealSum =>
      quotient.isZero() ? [] : [[j, encodePolynomial(quotient)]],
    );
    if (sums.flat().length === 0) continue;
    const rests = divisions.slice(0, equations.length).map(({ rest }) => rest);
    const lines = squarefreeLines(
      [...equations, ...rests].filter((p) => !p.isZero()),
      watch,
    );
    if (lines) return { rule: 'remainder', sums, lines };
  }
  return undefined;
}
