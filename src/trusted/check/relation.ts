// proofs/relations.md: lemmas that involve only some factors, and so do not depend on the centre.
import { decodePolynomial } from '../certificate/codec.js';
import type { RelationLemma } from '../certificate/types.js';
import { exactQuotient } from '../polynomial/divide.js';
import { Polynomial, type Term, totalDegree } from '../polynomial/polynomial.js';
import { indices } from '../arithmetic/ring.js';
import { idealSum, widened } from './identity.js';
import { type Quotients, addLogTerms } from './log-gradient.js';
import { demand } from '../rejection.js';
import type { Setting } from './setting.js';

const RULE = 'relations';

/** P(y; s, W) vanishes at each routing point when W/s = −Σ weight · ∇f/f over the `others`. */
export interface Relation {
  readonly polynomial: Polynomial;
  readonly others: readonly number[];
}

/** Σ weight · ∇f/f over the given factors, over the denominator Π f. */
export function exactLogGradient(setting: Setting, factors: readonly number[]): Quotients<Polynomial> {
  const one = Polynomial.constant(setting.n + 1, 1);
  const terms = factors.map((i) => {
    const { polynomial, weight } = setting.factors[i];
    return { weight, value: polynomial, gradient: polynomial.gradient() };
  });
  return addLogTerms({ denominator: one, numerators: one.gradient() }, terms);
}

/** s = F and W = F · Σ weight · ∇f/f + Σ λⱼ∇gⱼ, for some factors f with product F, in ℚ[y, λ]. */
export function covectorOf(setting: Setting, factors: readonly number[]): Polynomial[] {
  const size = setting.n + 1;
  const arity = size + setting.equations.length;
  const { denominator, numerators } = exactLogGradient(setting, factors);
  const covector = numerators.map((numerator, i) => {
    const normals = setting.equations.map((g, j) =>
      widened(g.derivative(i), arity).mul(Polynomial.variable(arity, size + j)),
    );
    return Polynomial.sum(arity, [widened(numerator, arity), ...normals]);
  });
  return [widened(denominator, arity), ...covector];
}

/** P(y; s, W) at the given s and W, by Horner's rule in those. */
export function substituteCovector(relation: Polynomial, covector: readonly Polynomial[]): Polynomial {
  const size = covector.length - 1;
  const { arity } = covector[0];
  const substitute = (terms: readonly Term[]): Polynomial => {
    // The terms are Σ covectorⱼ · partⱼ, and some in y alone.
    const parts = covector.map((): Term[] => []);
    const rest: Term[] = [];
    for (const { coefficient, exponents } of terms) {
      let at = size;
      while (exponents[at] === 0) at++;
      const lowered = exponents.slice(0, at < exponents.length ? exponents.length : size);
      if (at < exponents.length) lowered[at]--;
      else while (lowered.length < arity) lowered.push(0);
      (parts[at - size] ?? rest).push({ coefficient, exponents: lowered });
    }
    const free = Polynomial.fromTerms(arity, rest, relation.denominator);
    const pairs = parts.flatMap((part, j) =>
      part.length > 0 ? [[covector[j], substitute(part)] as const] : [],
    );
    return pairs.length > 0 ? Polynomial.sumOfProducts(arity, pairs).add(free) : free;
  };
  return substitute(relation.terms);
}

/** A witness that is no polynomial is `undefined`. */
export function checkRelation(
  setting: Setting,
  lemma: RelationLemma,
  witnesses: readonly (Polynomial | undefined)[],
): Relation {
  const size = setting.n + 1;
  const polynomial = decodePolynomial(lemma.polynomial, 2 * size + 1);
  // With s of degree 1 and W of degree 0 in y, each term must have the same degree in (s, W) and in (y, s).
  const degrees = polynomial.terms.map(({ exponents: e }) =>
    [e.slice(size), e.slice(0, size + 1)].map(totalDegree),
  );
  demand(
    new Set(degrees.map(String)).size === 1,
    RULE,
    'expected a relation homogeneous in (s, W) and in (y, s)',
  );
  const all = indices(setting.factors.length);
  const own = all.filter((i) => lemma.factors.includes(i));
  const image = substituteCovector(polynomial, covectorOf(setting, own));
  const rest = image.sub(idealSum(lemma.sum, witnesses, image.arity));
  const [first] = setting.equations;
  const holds = first ? exactQuotient(rest, widened(first, rest.arity)) !== undefined : rest.isZero();
  demand(holds, RULE, 'the identity is false');
  return { polynomial, others: all.filter((i) => !own.includes(i)) };
}

/** The relation as one polynomial in y, with the other factors multiplied out. */
export function expandRelation(setting: Setting, relation: Relation): Polynomial {
  const { denominator, numerators } = exactLogGradient(setting, relation.others);
  return substituteCovector(relation.polynomial, [denominator, ...numerators.map((p) => p.scale(-1))]);
}
