// proofs/cut.md: a polynomial without a zero in the set is positive on one part of it, and negative on the other.
import type { Cut } from '../certificate/certificate.js';
import { decodePolynomial } from '../certificate/codec.js';
import { type Problem, factorsOf } from '../problem/problem.js';
import { atom } from '../regions/formula.js';
import { demand } from '../rejection.js';
import { type Reduction, inPlace, plain } from './reduction.js';

export function cutBySign(problem: Problem, step: Cut): Reduction {
  demand(problem.space === 'affine', 'cut', 'expected affine space');
  const polynomial = decodePolynomial(step.polynomial, problem.variables.length);
  const same = plain(problem);
  const sides = (['>', '<'] as const).map((relation) => ({
    ...same,
    conditions: [...same.conditions, atom(polynomial, relation)],
  }));
  const pieces = [1, -1].map((sign, child) => ({ ...inPlace(child), side: { polynomial, sign } }));
  if (factorsOf(problem).some((f) => f.equals(polynomial))) return { children: sides, pieces };
  return { children: [...sides, { ...same, equations: [...same.equations, polynomial] }], pieces };
}
