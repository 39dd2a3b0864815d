// The relations of some factors: the forms P(y; s, W) that vanish on X at their covector (proofs/relations.md).
import { remembered } from '../../trusted/check/frame.js';
import { widened } from '../../trusted/check/identity.js';
import { covectorOf } from '../../trusted/check/relation.js';
import type { Setting } from '../../trusted/check/setting.js';
import { Polynomial, totalDegree } from '../../trusted/polynomial/polynomial.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import { type Combination, Dependencies } from '../algebra/dependencies.js';
import { standardMonomials } from '../algebra/ideal.js';
import { type Monomial, type Multiple, divides, monomials, multiplesOfDegree } from '../algebra/monomials.js';
import type { Watch } from '../watch.js';

/** The degree of a relation in (y, s), and its order: the degree in (s, W). */
export interface Level {
  readonly degree: number;
  readonly order: number;
}

/** A monomial in λ. Its coefficient has one degree in y. */
interface Slice {
  readonly lambda: Monomial;
  readonly degree: number;
}

/** Sets up the linear system of one level. Its unknowns are the coefficients of monomials in (y, s, W). */
export class RelationSpace {
  /** s, then W. */
  readonly covector: readonly Polynomial[];
  /** Euler's identity y·W = s · deg F on X stands in for s, unless the weighted degree of F is 0. */
  readonly needsS: boolean;
  private readonly size: number;
  private readonly products = new Map<string, Polynomial>();
  private readonly powers = new Map<Polynomial, Monomial>();

  constructor(
    setting: Setting,
    factors: readonly number[],
    private readonly watch: Watch,
  ) {
    this.size = setting.n + 1;
    this.covector = covectorOf(setting, factors);
    const degrees = factors.map((i) => setting.factors[i].weight * setting.factors[i].polynomial.degree);
    this.needsS = totalDegree(degrees) === 0;
  }

  private readonly wide = remembered((g: Polynomial) => widened(g, this.covector[0].arity));

  private readonly slicesOf = remembered(({ terms }: Polynomial) => {
    const slices = new Map<string, Slice>();
    for (const { exponents } of terms) {
      const lambda = exponents.slice(this.size);
      const name = lambda.join();
      if (!slices.has(name))
        slices.set(name, { lambda, degree: totalDegree(exponents) - totalDegree(lambda) });
    }
    return slices;
  });

  /** (s, W)^power at the covector. */
  private product(power: Monomial): Polynomial {
    let product = this.products.get(`${power}`);
    if (!product) {
      this.watch.poll();
      const at = power.findIndex((e) => e > 0);
      product =
        at < 0
          ? Polynomial.constant(this.covector[0].arity, 1)
          : this.product(power.with(at, power[at] - 1)).mul(this.covector[at]);
      this.products.set(`${power}`, product);
      this.powers.set(product, power);
    }
    return product;
  }

  /** The monomials of a level in ascending order, without the multiples of leading monomials that are known. */
  unknowns(
    { degree, order }: Level,
    ideal: readonly Polynomial[],
    leads: readonly Monomial[],
    prime: number,
  ): Monomial[] {
    const { size, needsS, watch } = this;
    const powers = needsS ? monomials(size + 1, order) : monomials(size, order).map((w) => [0, ...w]);
    const standard = indices(needsS ? order + 1 : 1).map((s) =>
      standardMonomials(size, ideal, degree - s, watch, prime),
    );
    return powers
      .flatMap((power) => standard[power[0]].map((y) => [...y, ...power]))
      .filter((monomial) => !leads.some((lead) => divides(lead, monomial)));
  }

  /** The dependencies of the unknowns at the covector, modulo an ideal of witnesses. */
  system(unknowns: readonly Monomial[], ideal: readonly Polynomial[], prime: number): Dependencies {
    const { size } = this;
    const { arity } = this.covector[0];
    const noLambda = Array<number>(arity - size).fill(0);
    const candidates = unknowns.map((m) => ({
      generator: this.product(m.slice(size)),
      monomial: [...m.slice(0, size), ...noLambda],
    }));
    const slices = new Map<string, Slice>();
    for (const [generator, monomial] of new Map(candidates.map((c) => [c.generator, c.monomial])))
      for (const [name, { lambda, degree }] of this.slicesOf(generator))
        slices.set(name, { lambda, degree: totalDegree(monomial) + degree });
    const modulus = [...slices.values()].flatMap(({ lambda, degree }): Multiple[] =>
      multiplesOfDegree(ideal, degree).map((m) => ({
        generator: this.wide(m.generator),
        monomial: m.monomial.concat(lambda),
      })),
    );
    return new Dependencies(modulus, candidates, prime, this.watch);
  }

  /** A combination of a system's candidates as a polynomial in (y, s, W). */
  relation(combination: Combination<bigint | number>): Polynomial {
    const terms = combination.map(({ generator, monomial, coefficient }) => ({
      coefficient: BigInt(coefficient),
      exponents: [...monomial.slice(0, this.size), ...this.powers.get(generator)!],
    }));
    return Polynomial.fromTerms(2 * this.size + 1, terms);
  }
}
