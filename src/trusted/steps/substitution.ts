// proofs/substitution.md: a change of coordinates, a variable that is solved for, or one that is added.
import type { Substitution } from '../certificate/certificate.js';
import { decodePolynomial, decodeProblem, encodeProblem } from '../certificate/codec.js';
import { checkHomogeneous } from '../check/setting.js';
import { checkSquarefree } from '../check/singular-locus.js';
import { compose } from '../polynomial/compose.js';
import { enclose } from '../polynomial/enclose.js';
import { Polynomial } from '../polynomial/polynomial.js';
import type { Problem } from '../problem/problem.js';
import { demand } from '../rejection.js';
import { type Reduction, plain, rewritten } from './reduction.js';

const RULE = 'substitution';

/** xᵢ − outerᵢ(inner(x)) for each i, if it is not 0. */
const residuals = (outer: readonly Polynomial[], inner: readonly Polynomial[]): Polynomial[] =>
  outer
    .map((p, i) => Polynomial.variable(outer.length, i).sub(compose(p, inner)))
    .filter((residual) => !residual.isZero());

/** The problem in the coordinates of an embedded space that holds its X. */
function pullBack(
  problem: Problem,
  embedding: readonly Polynomial[],
  retraction: readonly Polynomial[],
  { lines }: Substitution,
): Problem {
  demand(residuals(retraction, embedding).length === 0, RULE, 'the maps are not inverse');
  const equations = problem.equations.map((g) => g.primitive());
  const needed = residuals(embedding, retraction).map((residual) => residual.primitive());
  const isKnown = (residual: Polynomial): boolean => equations.some((g) => g.equals(residual));
  demand(needed.every(isKnown), RULE, 'the equations do not confine X to the image');
  const pulled = rewritten(problem, retraction.length, (p) => compose(p, embedding));
  if (needed.length > 0) checkSquarefree(pulled.equations, lines, RULE);
  return pulled;
}

const textOf = (problem: Problem): string => JSON.stringify(encodeProblem(plain(problem)));

export function substitute(problem: Problem, step: Substitution): Reduction {
  const [n, m] = [problem.variables.length, step.down.length];
  demand(step.up.length === n && n > 0 && m > 0, RULE, 'expected one polynomial for each variable');
  const up = step.up.map((p) => decodePolynomial(p, m));
  const down = step.down.map((p) => decodePolynomial(p, n));
  const isLinear = [...up, ...down].every((p) => p.isHomogeneous() && (p.isZero() || p.degree === 1));
  demand(problem.space === 'affine' || isLinear, RULE, 'expected linear forms in projective space');

  const child = step.problem ? plain(decodeProblem(step.problem)) : pullBack(problem, up, down, step);
  if (step.problem) {
    demand(child.variables.length === m, RULE, 'expected one polynomial for each variable');
    checkHomogeneous(child);
    const isSame = textOf(pullBack(child, down, up, step)) === textOf(problem);
    demand(isSame, RULE, 'the stated problem does not give back its parent');
  }
  return {
    children: [child],
    pieces: [
      {
        children: [0],
        down: (x) => [down.map((p) => enclose(p, x))],
        up: ([u]) => up.map((p) => enclose(p, u)),
      },
    ],
  };
}
