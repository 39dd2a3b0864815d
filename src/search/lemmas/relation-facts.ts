// Combinations of the relations that a search has found, as witnesses with proofs.
import { encodePolynomial } from '../../trusted/certificate/codec.js';
import type { Lemma } from '../../trusted/certificate/types.js';
import { widened } from '../../trusted/check/identity.js';
import { type Relation, substituteCovector } from '../../trusted/check/relation.js';
import { Polynomial, type Term } from '../../trusted/polynomial/polynomial.js';
import type { Combination } from '../algebra/dependencies.js';
import { cofactorsIn, sumOfProducts } from '../algebra/ideal.js';
import type { Watch } from '../watch.js';
import { type Fact, type FactSum, type Numbering, cofactorsOf, encodeFactSum } from './facts.js';
import type { RelationSearch } from './relation-search.js';

/** Cofactors in (y, λ) for a polynomial whose coefficient of each monomial in λ lies in an ideal of forms in y. */
function cofactorsBySlice(image: Polynomial, ideal: readonly Polynomial[], watch: Watch): Polynomial[] {
  const size = ideal[0].arity;
  const slices = new Map<string, { lambda: number[]; terms: Term[] }>();
  for (const { coefficient, exponents } of image.terms) {
    const lambda = exponents.slice(size);
    if (!slices.has(`${lambda}`)) slices.set(`${lambda}`, { lambda, terms: [] });
    slices.get(`${lambda}`)!.terms.push({ coefficient, exponents: exponents.slice(0, size) });
  }
  const parts = [...slices.values()].map(({ lambda, terms }) =>
    cofactorsOf(Polynomial.fromTerms(size, terms, image.denominator), ideal, watch).map((cofactor) =>
      cofactor.mapExponents(image.arity, (e) => [...e, ...lambda]),
    ),
  );
  return ideal.map((_, i) =>
    Polynomial.sum(
      image.arity,
      parts.map((cofactors) => cofactors[i]),
    ),
  );
}

/** The relation is formed only if its lemma is written. */
function relationLemma(
  search: RelationSearch,
  relationOf: () => Polynomial,
  watch: Watch,
): (numberOf: Numbering) => Lemma {
  const premises = [...search.ideal.facts];
  return (numberOf) => {
    const relation = relationOf();
    // The checker finds the cofactor of the first equation by itself.
    const cofactors =
      premises.length > 1
        ? cofactorsBySlice(
            substituteCovector(relation, search.space.covector),
            premises.map((p) => p.witness),
            watch,
          )
        : [];
    return {
      kind: 'relation',
      factors: [...search.factors],
      polynomial: encodePolynomial(relation),
      sum: encodeFactSum(cofactors.map((cofactor, i) => [premises[i], cofactor] as const).slice(1), numberOf),
      expand: search.expands,
    };
  };
}

/** A relation that is evaluated cell by cell, from a combination of multiples of relations. */
export function unexpandedFact(
  search: RelationSearch,
  combination: Combination<bigint>,
  watch: Watch,
): Fact<Relation> {
  const relations = search.found.map(({ polynomial }) => polynomial);
  const relation = sumOfProducts(cofactorsIn(combination, relations), relations).primitive();
  return { witness: search.unexpanded(relation), lemma: relationLemma(search, () => relation, watch) };
}

/** Σ cofactor · generator over the search's generators, written with one relation for each order. */
export function expandedSum(search: RelationSearch, cofactors: readonly Polynomial[], watch: Watch): FactSum {
  const { found, ideal, setting } = search;
  const [size, arity] = [setting.n + 1, 2 * setting.n + 3];
  const used = found
    .map((relation, i) => ({ ...relation, cofactor: cofactors[ideal.facts.length + i] }))
    .filter((r) => !r.cofactor.isZero());
  const merged = [...new Set(used.map(({ order }) => order))].map((order) => {
    const parts = used.filter((relation) => relation.order === order);
    const relation = (): Polynomial =>
      Polynomial.sumOfProducts(
        arity,
        parts.map(({ cofactor, polynomial }) => [widened(cofactor, arity), polynomial]),
      );
    const witness = Polynomial.sumOfProducts(
      size,
      parts.map(({ cofactor, form }) => [cofactor, form]),
    );
    return [
      { witness, lemma: relationLemma(search, relation, watch) },
      Polynomial.constant(size, 1),
    ] as const;
  });
  const rest = ideal.facts.map((fact, i) => [fact, cofactors[i]] as const);
  return [...merged, ...rest].filter(([fact, cofactor]) => !fact.witness.isZero() && !cofactor.isZero());
}
