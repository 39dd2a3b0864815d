// Arithmetic of quotients, within the limits and modulo the relations of roots and angles.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { slices } from '../../trusted/polynomial/slices.js';
import type { Power } from '../../trusted/problem/problem.js';
import type { Place } from '../input-error.js';
import { Expander, type Product } from './expander.js';
import { type Slots, leadingCoefficient, slotsIn } from './slots.js';

/** A product, over the product of `divisors`. Each divisor is primitive and not constant. */
export interface Quotient extends Product {
  readonly divisors?: readonly Power[];
}

export const ONE = new Rational(1n);

export const asNumber = (coefficient: Rational): Quotient => ({ coefficient, factors: [] });

export const asFactor = (polynomial: Polynomial): Quotient => ({
  coefficient: ONE,
  factors: [{ polynomial, power: 1 }],
});

export const negated = (value: Quotient): Quotient => ({ ...value, coefficient: value.coefficient.neg() });

/** The r with p = r · q, for nonzero multiples of one another. */
export const ratioOf = (p: Polynomial, q: Polynomial): Rational =>
  leadingCoefficient(p).div(leadingCoefficient(q)).reduced();

const powerIn = (powers: readonly Power[], p: Polynomial): number =>
  powers.reduce((sum, { polynomial, power }) => sum + (polynomial.equals(p) ? power : 0), 0);

export class Algebra {
  readonly expander: Expander;

  constructor(readonly slots: Slots) {
    this.expander = new Expander(slots.arity);
  }

  /** Without the divisors. */
  expand(product: Product, at: Place): Polynomial {
    return this.reduce(this.expander.expand(product, at), at);
  }

  times(factors: readonly Polynomial[], at: Place): Polynomial {
    return this.expand(
      { coefficient: ONE, factors: factors.map((polynomial) => ({ polynomial, power: 1 })) },
      at,
    );
  }

  /** A single term as the product that it is; any other polynomial as one factor. */
  factored(p: Polynomial): Quotient {
    if (p.terms.length > 1) return asFactor(p);
    const factors = slotsIn(p).map((i) => ({
      polynomial: this.slots.polynomial(i),
      power: p.terms[0].exponents[i],
    }));
    return { coefficient: leadingCoefficient(p), factors };
  }

  denominatorOf({ divisors = [] }: Quotient, at: Place): Polynomial {
    return this.expand({ coefficient: ONE, factors: divisors }, at);
  }

  /** Over the least common multiple of the divisors as they are written. */
  sum(parts: readonly Quotient[], at: Place, places: readonly Place[] = []): Quotient {
    const common: Power[] = [];
    for (const { divisors = [] } of parts) {
      for (const { polynomial } of divisors) {
        this.expander.charge((common.length + divisors.length) * polynomial.terms.length, at);
        const power = powerIn(divisors, polynomial);
        const i = common.findIndex((known) => known.polynomial.equals(polynomial));
        if (i < 0) common.push({ polynomial, power });
        else if (common[i].power < power) common[i] = { polynomial, power };
      }
    }
    const numerators = parts.map(({ coefficient, factors, divisors = [] }, i) => {
      const lacking = common
        .map(({ polynomial, power }) => ({ polynomial, power: power - powerIn(divisors, polynomial) }))
        .filter(({ power }) => power > 0);
      return this.expander.expand({ coefficient, factors: [...factors, ...lacking] }, places[i] ?? at);
    });
    return { ...asFactor(this.reduce(this.expander.sum(numerators, at), at)), divisors: common };
  }

  /** p, with `value` in place of the given power of a variable, as often as it goes. */
  substitute(p: Polynomial, variable: number, power: number, value: Polynomial, at: Place): Polynomial {
    const parts = slices(p, variable).flatMap((polynomial, e) => {
      if (polynomial.isZero()) return [];
      const factors = [
        { polynomial, power: 1 },
        { polynomial: value, power: Math.floor(e / power) },
        { polynomial: this.slots.polynomial(variable), power: e % power },
      ];
      return this.expander.expand({ coefficient: ONE, factors: factors.filter((f) => f.power > 0) }, at);
    });
    return this.expander.sum(parts, at);
  }

  /** The same function, with a lower degree or fewer helpers or terms where the relations give that. */
  private reduce(given: Polynomial, at: Place): Polynomial {
    const { all } = this.slots;
    let p = given;
    for (let i = all.length - 1; i >= 0 && all[i].kind !== 'variable'; i--) {
      const slot = all[i];
      const reaches = (power: number): boolean => p.terms.some(({ exponents }) => exponents[i] >= power);
      if (slot.kind === 'root' && slot.denominator.degree === 0 && reaches(slot.degree)) {
        const { degree, numerator, absoluteOf } = slot;
        const vanishes = p.terms.every(({ exponents }) => exponents[i] % degree === 0);
        if (vanishes || absoluteOf || numerator.degree <= degree)
          p = this.substitute(p, i, degree, numerator, at);
      } else if (slot.kind === 'number') {
        const { degree } = slot.polynomial;
        const monic = slot.polynomial.scale(leadingCoefficient(slot.polynomial).reciprocal());
        const rest = reaches(degree) && this.slots.polynomial(i).pow(degree).sub(monic);
        while (rest && reaches(degree)) p = this.substitute(p, i, degree, rest, at);
      } else if (slot.kind === 'sin' && reaches(2)) {
        const rest = this.slots.constant(1).sub(this.slots.polynomial(i - 1).pow(2));
        const other = this.substitute(p, i, 2, rest, at);
        if (other.degree < p.degree || other.terms.length < p.terms.length) p = other;
      }
    }
    return p;
  }
}
