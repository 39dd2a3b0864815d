// proofs/lemmas.md: each lemma adds one witness, a function that vanishes on the whole target set.
import { decodePolynomial } from '../certificate/codec.js';
import { LIMITS } from '../certificate/limits.js';
import type { DeterminantLemma, Lemma, MinorLemma, QuotientLemma } from '../certificate/types.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { dot, indices, minor } from '../arithmetic/ring.js';
import { type Known, checkNoCommonZero, checkSum } from './identity.js';
import { type MatrixWitness, checkMatrix } from './matrix.js';
import { demand, entry } from '../rejection.js';
import { type Relation, checkRelation, exactLogGradient, expandRelation } from './relation.js';
import type { Setting } from './setting.js';

const RULE = 'lemmas';

/**
 * Points of X at which the lines of the problem hold:
 * - `critical`: those with no factor zero and rank [Jg; ∇log ρ] ≤ codimension, the routing and the singular points;
 * - `singular`: those with rank Jg < codimension;
 * - `closure`: all of them, and their limits.
 */
export type Target = 'critical' | 'singular' | 'closure';

/** The determinant of a square matrix of forms, not multiplied out. */
export interface Determinant {
  readonly rows: readonly (readonly Polynomial[])[];
}

export type Witness = Polynomial | Relation | MatrixWitness | Determinant;

/** The factors that vanish at no point of the target (limits aside); the others are `undefined`. */
export function unitsOf(setting: Setting, target: Target): (Polynomial | undefined)[] {
  return setting.factors.map(({ polynomial, role }) =>
    target === 'critical' || (role !== 'singular' && role !== 'denominator') ? polynomial : undefined,
  );
}

/** Rows number the equations and then the factors. Returns the factors that are not among the rows. */
export function checkRows(setting: Setting, rows: readonly number[]): number[] {
  const count = setting.equations.length;
  const enough = rows.filter((row) => row < count).length >= setting.codimension;
  demand(enough, RULE, 'expected as many equations among the rows as the codimension');
  return indices(setting.factors.length).filter((i) => !rows.includes(count + i));
}

function minorWitness(setting: Setting, target: Target, { rows, columns }: MinorLemma): Polynomial {
  const others = checkRows(setting, rows);
  const all = [...setting.equations, ...setting.factors.map((factor) => factor.polynomial)];
  const matrix: (readonly Polynomial[])[] = rows.map((row) => entry(all, row, RULE, 'row').gradient());
  if (target === 'critical') matrix.push(exactLogGradient(setting, others).numerators);
  demand(target !== 'closure', RULE, 'a minor need not vanish on X');
  demand(columns.length === matrix.length, RULE, `expected ${matrix.length} columns, got ${columns.length}`);
  demand(
    columns.every((column) => column <= setting.n),
    RULE,
    'expected one of the variables in each column',
  );
  // The expansion multiplies least often by its first row, and the last one is by far the longest.
  const sign = Math.floor(matrix.length / 2) % 2 === 0 ? 1 : -1;
  return minor(matrix.toReversed(), columns, Polynomial.constant(setting.n + 1, 1)).scale(sign);
}

function quotientWitness(lemma: QuotientLemma, known: Known): Polynomial {
  const quotient = decodePolynomial(lemma.polynomial, known.arity);
  const divisors = lemma.identities.map(({ divisor }) => decodePolynomial(divisor, known.arity));
  lemma.identities.forEach(({ sum }, l) => checkSum(divisors[l].mul(quotient), sum, known.witnesses, RULE));
  checkNoCommonZero(divisors, lemma.unit, known);
  return quotient;
}

function singularMatrix(lemma: DeterminantLemma, known: Known): Polynomial[][] {
  const { arity } = known;
  const divisors = lemma.divisors.map((divisor) => decodePolynomial(divisor, arity));
  const size = divisors.length;
  const isSquare = lemma.rows.length === size && lemma.rows.every((row) => row.entries.length === size);
  demand(isSquare && size < arity, RULE, `expected a square matrix with at most ${arity - 1} rows`);
  const matrix = lemma.rows.map((row) => row.entries.map((json) => decodePolynomial(json, arity)));
  lemma.rows.forEach(({ sum }, i) => checkSum(dot(matrix[i], divisors), sum, known.witnesses, RULE));
  checkNoCommonZero(divisors, lemma.unit, known);
  return matrix;
}

function asForm(p: Polynomial): Polynomial {
  demand(p.isHomogeneous(), RULE, 'expected a homogeneous polynomial');
  return p;
}

/** The witness that a lemma proves, given the `earlier` ones. Polynomial witnesses are homogeneous. */
export function checkLemma(
  setting: Setting,
  target: Target,
  lemma: Lemma,
  earlier: readonly Witness[],
): Witness {
  if (lemma.kind === 'minor') return minorWitness(setting, target, lemma);
  const witnesses = earlier.map((witness) => (witness instanceof Polynomial ? witness : undefined));
  if (lemma.kind === 'relation') {
    demand(target === 'critical', 'relations', 'a relation holds only at routing points');
    const relation = checkRelation(setting, lemma, witnesses);
    return lemma.expand ? expandRelation(setting, relation) : relation;
  }
  const known = { arity: setting.n + 1, witnesses, units: unitsOf(setting, target) };
  if (lemma.kind === 'matrix') {
    demand(target === 'critical', 'matrices', 'a matrix is a witness only for routing points');
    return checkMatrix(lemma, known);
  }
  if (lemma.kind === 'quotient') return asForm(quotientWitness(lemma, known));
  const rows = singularMatrix(lemma, known);
  if (lemma.expand ?? true)
    return asForm(minor(rows, indices(rows.length), Polynomial.constant(known.arity, 1)));
  demand(target === 'critical', RULE, 'expected a determinant that is multiplied out');
  const most = LIMITS.determinantRows;
  demand(
    rows.length <= most,
    RULE,
    `expected at most ${most} rows in a determinant that is not multiplied out`,
  );
  return { rows: rows.map((row) => row.map(asForm)) };
}

/** The equations, and then one witness for each lemma. */
export function checkLemmas(setting: Setting, target: Target, lemmas: readonly Lemma[]): Witness[] {
  const witnesses: Witness[] = [...setting.equations];
  for (const lemma of lemmas) witnesses.push(checkLemma(setting, target, lemma, witnesses));
  return witnesses;
}
