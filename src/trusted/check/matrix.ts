// proofs/matrices.md: a symmetric matrix of forms that is definite at no routing point.
import { type Arithmetic, type Real, magnitude } from '../arithmetic/arithmetic.js';
import { dot } from '../arithmetic/ring.js';
import { decodePolynomial } from '../certificate/codec.js';
import type { MatrixLemma } from '../certificate/types.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import { demand } from '../rejection.js';
import { type Known, checkNoCommonZero, checkSum } from './identity.js';

const RULE = 'matrices';

/** At each routing point, vᵀ·entries·v = 0 for some unit vector v. */
export interface MatrixWitness {
  readonly entries: readonly (readonly Polynomial[])[];
}

export function checkMatrix(lemma: MatrixLemma, known: Known): MatrixWitness {
  const { arity } = known;
  const divisors = lemma.divisors.map((json) => decodePolynomial(json, arity));
  const lower = lemma.rows.map((row) => row.map((json) => decodePolynomial(json, arity)));
  const fits = lower.length === divisors.length && lower.every((row, i) => row.length === i + 1);
  demand(fits && lower.length > 0, RULE, 'expected a lower triangle with one row for each divisor');
  demand(
    lower.flat().every((p) => p.isHomogeneous()),
    RULE,
    'expected homogeneous entries',
  );
  const entries = lower.map((row, i) => lower.map((other, j) => (j <= i ? row[j] : other[i])));
  const images = entries.map((row) => dot(row, divisors));
  checkSum(dot(divisors, images), lemma.sum, known.witnesses, RULE);
  checkNoCommonZero(divisors, lemma.unit, known);
  return { entries };
}

/** Gershgorin's bounds on the eigenvalues of each symmetric matrix within these intervals. */
export function eigenvalueRange({ real }: Arithmetic, matrix: readonly (readonly Real[])[]): Real {
  const discs = matrix.map((row, i) =>
    row.map((x, j) => (i === j ? x : real(-magnitude(x), magnitude(x)))).reduce((a, b) => a.add(b)),
  );
  return real(Math.min(...discs.map(({ lo }) => lo)), Math.max(...discs.map(({ hi }) => hi)));
}
