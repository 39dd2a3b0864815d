// proofs/cone.md: a homogeneous set without the zeros of a form of odd degree is a ray times a projective set.
import type { Cone } from '../certificate/certificate.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import { degreeOf } from '../problem/factors.js';
import { type Condition, type Problem, factorsOf, polynomialsOf } from '../problem/problem.js';
import { demand, entry } from '../rejection.js';
import { type Reduction, inPlace, plain } from './reduction.js';

const RULE = 'cone';

const isOddSign = ({ relation, factors }: Condition): boolean =>
  relation !== '!=' && degreeOf(factors) % 2 === 1;

/** The half where a form of odd degree is positive is a ray times this set. */
function projectiveHalf(problem: Problem, polynomial: Polynomial): Problem {
  const { conditions, ...rest } = plain(problem);
  const unsigned = conditions.map((line): Condition =>
    isOddSign(line) ? { ...line, relation: '!=' } : line,
  );
  const evened = conditions
    .filter(isOddSign)
    .map((line) => ({ ...line, factors: [...line.factors, { polynomial, power: 1 }] }));
  return { ...rest, space: 'projective', conditions: [...unsigned, ...evened] };
}

export function projectCone(problem: Problem, { factor }: Cone): Reduction {
  demand(problem.space === 'affine', RULE, 'expected affine space');
  const isCone = polynomialsOf(problem).every((p) => p.isHomogeneous());
  demand(isCone, RULE, 'expected homogeneous polynomials');
  const polynomial = entry(factorsOf(problem), factor, RULE, 'factor');
  demand(polynomial.degree % 2 === 1, RULE, 'expected a factor of odd degree');
  // Without a sign line of odd degree the two halves are one problem.
  const signs = problem.conditions.some(isOddSign) ? [1, -1] : [1];
  return {
    children: signs.map((sign) => projectiveHalf(problem, polynomial.scale(sign))),
    pieces: [1, -1].map((sign, i) => ({
      ...inPlace(i % signs.length),
      side: { polynomial, sign },
      ray: true,
    })),
  };
}
