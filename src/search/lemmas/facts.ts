// Witnesses together with the means to prove them. Cofactors are sought only for those that a cover uses.
import { encodePolynomial } from '../../trusted/certificate/codec.js';
import type { IdealSum, Lemma, QuotientLemma, UnitIdentity } from '../../trusted/certificate/types.js';
import { type Witness, checkLemma } from '../../trusted/check/lemmas.js';
import type { Setting } from '../../trusted/check/setting.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { subsets } from '../../trusted/arithmetic/ring.js';
import { expressInIdeal } from '../algebra/ideal.js';
import type { Watch } from '../watch.js';

/** The number of a witness in the certificate. Asking for it puts its lemma there. */
export type Numbering = (fact: Fact) => number;

export interface Fact<W extends Witness = Witness> {
  readonly witness: W;
  /** It has a high degree, and is meant for one point. */
  readonly isLocal?: boolean;
  /** Absent for an equation. */
  readonly lemma?: (numberOf: Numbering) => Lemma;
}

/** Σ cofactor · witness. */
export type FactSum = readonly (readonly [fact: Fact<Polynomial>, cofactor: Polynomial])[];

export const encodeFactSum = (sum: FactSum, numberOf: Numbering): IdealSum =>
  sum.flatMap(([fact, cofactor]): IdealSum =>
    cofactor.isZero() ? [] : [[numberOf(fact), encodePolynomial(cofactor)]],
  );

const totalOf = (sum: FactSum, arity: number): Polynomial =>
  Polynomial.sumOfProducts(
    arity,
    sum.map(([fact, cofactor]) => [cofactor, fact.witness]),
  );

/** Cofactors for a polynomial that is known to lie in the ideal of the generators. */
export function cofactorsOf(
  target: Polynomial,
  generators: readonly Polynomial[],
  watch: Watch,
): Polynomial[] {
  const cofactors = expressInIdeal(target, generators, watch);
  if (!cofactors) throw new Error('a lifted identity is false');
  return cofactors;
}

/** The nonzero maximal minors of Jg, which vanish on the `singular` target. */
export function jacobianMinors(setting: Setting): Fact<Polynomial>[] {
  const { equations, codimension, n } = setting;
  const lemmas = subsets(equations.length, codimension).flatMap((rows) =>
    subsets(n + 1, codimension).map((columns): Lemma => ({ kind: 'minor', rows, columns })),
  );
  return lemmas
    .map((lemma) => ({
      witness: checkLemma(setting, 'singular', lemma, []) as Polynomial,
      lemma: () => lemma,
    }))
    .filter(({ witness }) => !witness.isZero());
}

/** divisor · witness = sum, for a divisor that is the product of these powers of the factors. */
export function quotientLemma(
  witness: Polynomial,
  divisor: Polynomial,
  powers: number[],
  sum: IdealSum,
): QuotientLemma {
  const unit: UnitIdentity = {
    powers,
    cofactors: [encodePolynomial(Polynomial.constant(witness.arity, 1))],
    sum: [],
  };
  const identities = [{ divisor: encodePolynomial(divisor), sum }];
  return { kind: 'quotient', polynomial: encodePolynomial(witness), identities, unit };
}

/** A witness whose product with one factor of the setting lies in the ideal of the premises. */
export function quotientFact(
  setting: Setting,
  witness: Polynomial,
  factor: number,
  premises: readonly Fact<Polynomial>[],
  watch: Watch,
): Fact<Polynomial> {
  const lemma = (numberOf: Numbering): Lemma => {
    const divisor = setting.factors[factor].polynomial;
    const cofactors = cofactorsOf(
      divisor.mul(witness),
      premises.map((premise) => premise.witness),
      watch,
    );
    const sum = encodeFactSum(
      premises.map((premise, i) => [premise, cofactors[i]]),
      numberOf,
    );
    return quotientLemma(
      witness,
      divisor,
      setting.factors.map((_, i) => (i === factor ? 1 : 0)),
      sum,
    );
  };
  return { witness, lemma };
}

/** A nonempty sum of one degree as a witness of its own. */
export function sumFact(sum: FactSum): Fact<Polynomial> {
  const [[first, cofactor]] = sum;
  if (sum.length === 1 && cofactor.degree === 0) return first;
  const witness = totalOf(sum, cofactor.arity);
  const one = Polynomial.constant(cofactor.arity, 1);
  return { witness, lemma: (numberOf) => quotientLemma(witness, one, [], encodeFactSum(sum, numberOf)) };
}

/** The lemmas for some facts, each after those that it rests on, and the number that each fact gets. */
export function writeLemmas(
  equations: readonly Fact[],
  wanted: readonly Fact[],
): { lemmas: Lemma[]; numbers: number[] } {
  const lemmas: Lemma[] = [];
  const numbers = new Map(equations.map((equation, j) => [equation, j]));
  const numberOf: Numbering = (fact) => {
    if (!numbers.has(fact)) {
      const lemma = fact.lemma!(numberOf);
      numbers.set(fact, equations.length + lemmas.push(lemma) - 1);
    }
    return numbers.get(fact)!;
  };
  return { lemmas, numbers: wanted.map(numberOf) };
}
