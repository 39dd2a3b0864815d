// proofs/fields.md: the vector fields that are tangent to X and to the factors, one degree at a time.
import { indices } from '../../trusted/arithmetic/ring.js';
import { fieldWitness } from '../../trusted/census/witnesses.js';
import { encodePolynomial } from '../../trusted/certificate/codec.js';
import type { Field, IdealSum } from '../../trusted/certificate/types.js';
import type { Setting } from '../../trusted/check/setting.js';
import { type Monomial, divides, formOf } from '../../trusted/modular/form.js';
import { Polynomial, type Term } from '../../trusted/polynomial/polynomial.js';
import { type Combination, Dependencies } from '../algebra/dependencies.js';
import { undivided } from '../algebra/hilbert.js';
import type { Multiple } from '../algebra/monomials.js';
import type { Budget } from '../budget.js';
import type { Watch } from '../watch.js';
import { NoCensus } from './limits.js';
import type { Variety } from './saturate.js';

/** Nanoseconds for each field, unknown and squared digit. Measured on the five-bar. */
const LIFT_COST = 700;

export interface FoundField {
  readonly field: Field;
  readonly witness: Polynomial;
}

/** The fields of one degree that are no multiples of earlier ones. */
export interface FieldLevel {
  /** Their witnesses, modulo the prime. */
  readonly witnesses: readonly Polynomial[];
  /** Exact fields that span the same as the chosen ones. */
  lift(isChosen: readonly boolean[], budget: Budget): FoundField[];
}

/** Each equation and own factor has one condition, and the exponent of one more variable tells them apart. */
export class FieldSearch {
  /** The share of the unknowns that lay in the largest block of the last system. */
  largestShare = 1;
  private readonly arity: number;
  private readonly conditions: readonly Polynomial[];
  /** For each variable, the derivatives of all conditions by it. */
  private readonly slopes: readonly Polynomial[];
  /** For each variable, the monomials that lead the fields found so far. */
  private readonly leads: Monomial[][];
  private readonly plain = new Map<Polynomial, Polynomial>();

  constructor(
    private readonly setting: Setting,
    private readonly own: number,
    private readonly variety: Variety,
    private readonly watch: Watch,
  ) {
    this.arity = setting.n + 1;
    this.conditions = [...setting.equations, ...setting.factors.slice(0, own).map((f) => f.polynomial)];
    const tagged = (p: Polynomial, tag: number): Polynomial =>
      p.mapExponents(this.arity + 1, (e) => [...e, tag]);
    this.slopes = indices(this.arity).map((i) =>
      Polynomial.sum(
        this.arity + 1,
        this.conditions.map((p, tag) => tagged(p.derivative(i), tag)),
      ),
    );
    for (const p of [...variety.generators, ...this.conditions]) this.plain.set(p, tagged(p, 0));
    // Up to a multiple of Euler's field, whose witness is 0, a field that is tangent to y₀ = 0 does not move y₀.
    this.leads = indices(this.arity).map((i) =>
      i === 0 && setting.affine ? [Array(this.arity).fill(0)] : [],
    );
  }

  /** In ascending order, so that a dependent one leads a field. */
  unknowns(degree: number): (Multiple & { variable: number })[] {
    return undivided(this.variety.basis.leads, this.arity, degree).flatMap((monomial) =>
      indices(this.arity)
        .filter((variable) => !this.leads[variable].some((lead) => divides(lead, monomial)))
        .map((variable) => ({ variable, generator: this.slopes[variable], monomial: [...monomial, 0] })),
    );
  }

  /** A multiplier that an earlier divisor's lead divides adds nothing to the span, and is dear to eliminate. */
  private modulus(degree: number): Multiple[] {
    const { generators, basis } = this.variety;
    const leads = generators.map((g) => formOf(g, basis.prime)!.lead);
    return this.conditions.flatMap((p, tag) => {
      const multiples = (divisor: Polynomial, earlier: readonly Monomial[]): Multiple[] =>
        undivided(earlier, this.arity, degree + p.degree - 1 - divisor.degree).map((monomial) => ({
          generator: this.plain.get(divisor)!,
          monomial: [...monomial, tag],
        }));
      return [
        ...generators.flatMap((g, k) => multiples(g, leads.slice(0, k))),
        ...(tag < this.setting.equations.length ? [] : multiples(p, basis.leads)),
      ];
    });
  }

  /** Returns (generator, tag) ↦ its cofactor in a combination. */
  private cofactors(
    combination: Combination<bigint | number>,
    sign: bigint,
  ): (generator: Polynomial, tag: number) => Polynomial {
    const terms = new Map<Polynomial, Term[][]>();
    for (const { generator, monomial, coefficient } of combination) {
      const byTag = terms.get(generator) ?? terms.set(generator, []).get(generator)!;
      (byTag[monomial[this.arity]] ??= []).push({
        coefficient: sign * BigInt(coefficient),
        exponents: monomial.slice(0, -1),
      });
    }
    return (generator, tag) => Polynomial.fromTerms(this.arity, terms.get(generator)?.[tag] ?? []);
  }

  private parts(
    own: Combination<bigint | number>,
    modulus: Combination<bigint | number>,
  ): { vector: Polynomial[]; ratios: Polynomial[]; sumOf(tag: number): IdealSum } {
    const { generators, witnesses } = this.variety;
    const [entry, cofactor] = [this.cofactors(own, 1n), this.cofactors(modulus, -1n)];
    const first = this.setting.equations.length;
    return {
      vector: this.slopes.map((slope) => entry(slope, 0)),
      ratios: indices(this.own).map((i) => cofactor(this.plain.get(this.conditions[first + i])!, first + i)),
      sumOf: (tag) =>
        generators.flatMap((g): IdealSum => {
          const p = cofactor(this.plain.get(g)!, tag);
          return p.isZero() ? [] : [[witnesses.indexOf(g), encodePolynomial(p)]];
        }),
    };
  }

  /** Degrees must be asked for in rising order. */
  level(degree: number): FieldLevel {
    const { setting, watch } = this;
    const unknowns = this.unknowns(degree);
    const system = new Dependencies(this.modulus(degree), unknowns, this.variety.basis.prime, watch);
    const { dependent } = system;
    for (const j of dependent) this.leads[unknowns[j].variable].push(unknowns[j].monomial.slice(0, -1));
    this.largestShare = system.largestShare;
    const witnesses = system.residues(dependent, true).map((combination) => {
      watch.poll();
      const { vector, ratios } = this.parts(combination, combination);
      return fieldWitness(setting, vector, ratios);
    });
    const lift: FieldLevel['lift'] = (isChosen, budget) => {
      const digits = Math.max(...[...this.plain.keys()].map((p) => p.bits() / 16));
      budget.spend(LIFT_COST * isChosen.filter(Boolean).length * unknowns.length * digits ** 2);
      const lifted = system.lift(
        dependent.filter((_, i) => isChosen[i]),
        true,
      );
      if (!lifted) throw new NoCensus('its prime is unlucky', 'draw');
      return lifted.map(({ own, modulus }) => {
        watch.poll();
        const { vector, ratios, sumOf } = this.parts(own, modulus);
        const first = setting.equations.length;
        const field = {
          vector: vector.map(encodePolynomial),
          equations: indices(first).map(sumOf),
          factors: ratios.map((ratio, i) => ({ ratio: encodePolynomial(ratio), sum: sumOf(first + i) })),
        };
        return { field, witness: fieldWitness(setting, vector, ratios) };
      });
    };
    return { witnesses, lift };
  }
}
