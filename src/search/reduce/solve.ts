// Solving an equation for a variable that occurs in it linearly, with a constant coefficient.
import type { Substitution } from '../../trusted/certificate/certificate.js';
import { encodePolynomial } from '../../trusted/certificate/codec.js';
import { compose } from '../../trusted/polynomial/compose.js';
import { type Polynomial, totalDegree } from '../../trusted/polynomial/polynomial.js';
import { slices } from '../../trusted/polynomial/slices.js';
import { type Problem, occursIn, polynomialsOf } from '../../trusted/problem/problem.js';
import { squarefreeLines } from '../conditions/singular-locus.js';
import type { Watch } from '../watch.js';
import { coefficientOf, log2Norm, variablesOf } from './terms.js';

/** One variable less is worth a rise of the degrees up to this. */
const CHEAP_DEGREE = 4;
/** Dividing by a coefficient that is 2^this below the others would make the rest of the problem thin. */
const SMALL_PIVOT = 7;

interface Solution {
  readonly variable: number;
  readonly value: Polynomial;
  /** The sum of the degrees that the polynomials with this variable will have. */
  readonly cost: number;
}

function solutionsOf(problem: Problem, equation: Polynomial): Solution[] {
  const all = polynomialsOf(problem);
  const affordable = Math.max(CHEAP_DEGREE, ...all.map((p) => p.degree));
  return problem.variables.flatMap((_, variable) => {
    const [rest, slope, ...higher] = slices(equation, variable);
    if (!slope || slope.degree > 0 || higher.length > 0) return [];
    const degrees = all
      .filter((p) => p !== equation && occursIn(p, variable))
      .map((p) =>
        p.terms.reduce(
          (most, { exponents: e }) => Math.max(most, totalDegree(e) + e[variable] * (rest.degree - 1)),
          0,
        ),
      );
    const isSmall = log2Norm(slope) < log2Norm(equation) - SMALL_PIVOT && rest.degree > 0;
    if (degrees.some((degree) => isSmall || degree > affordable)) return [];
    const value = rest.scale(coefficientOf(slope, slope.terms[0].exponents).pow(-1).neg());
    return [{ variable, value, cost: degrees.reduce((sum, degree) => sum + degree, 0) }];
  });
}

export function proposeSolution(problem: Problem, watch: Watch): Substitution | undefined {
  const n = problem.variables.length;
  if (n <= (problem.space === 'affine' ? 1 : 2)) return undefined;
  const solutions = problem.equations.flatMap((equation) => solutionsOf(problem, equation));
  for (const { variable, value } of solutions.sort((a, b) => a.cost - b.cost)) {
    const solved = value.mapExponents(n - 1, (e) => e.toSpliced(variable, 1));
    const up = variablesOf(n - 1).toSpliced(variable, 0, solved);
    const equations = problem.equations.map((g) => compose(g, up)).filter((g) => !g.isZero());
    const lines = squarefreeLines(equations, watch);
    const down = variablesOf(n).toSpliced(variable, 1);
    if (lines)
      return { rule: 'substitution', up: up.map(encodePolynomial), down: down.map(encodePolynomial), lines };
  }
  return undefined;
}
