import { Rational, abs, bitLength, gcd } from '../arithmetic/rational.js';
import { checkProduct } from './cost.js';
import { keyFor } from './keys.js';

export interface Term {
  readonly coefficient: bigint;
  readonly exponents: readonly number[];
}

export function totalDegree(exponents: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < exponents.length; i++) sum += exponents[i];
  return sum;
}

const termOf = (coefficient: bigint, exponents: readonly number[]): Term => ({ coefficient, exponents });

function lexDescending(a: Term, b: Term): number {
  for (let i = 0; i < a.exponents.length; i++)
    if (a.exponents[i] !== b.exponents[i]) return b.exponents[i] - a.exponents[i];
  return 0;
}

/** In descending order, with like terms added and zeros left out. */
function merged(terms: readonly Term[], arity: number): Term[] {
  let isSorted = true;
  for (let t = 0; t < terms.length; t++) {
    if (terms[t].exponents.length !== arity) throw new RangeError(`expected ${arity} exponents in each term`);
    isSorted &&= t === 0 || lexDescending(terms[t - 1], terms[t]) <= 0;
  }
  const sorted = isSorted ? terms : terms.toSorted(lexDescending);
  const result: Term[] = [];
  for (let t = 0; t < sorted.length;) {
    let term = sorted[t++];
    for (; t < sorted.length && lexDescending(term, sorted[t]) === 0; t++)
      term = termOf(term.coefficient + sorted[t].coefficient, term.exponents);
    if (term.coefficient !== 0n) result.push(term);
  }
  return result;
}

function exponentSum(a: Term, b: Term): number[] {
  const sum = a.exponents.slice();
  for (let i = 0; i < sum.length; i++) sum[i] += b.exponents[i];
  return sum;
}

type Sums = Map<number, { coefficient: bigint; exponents: number[] }>;

function addProducts(
  sums: Sums,
  a: Term,
  key: number,
  terms: readonly Term[],
  keys: readonly number[],
): void {
  for (let j = 0; j < keys.length; j++) {
    const coefficient = a.coefficient * terms[j].coefficient;
    const sum = sums.get(key + keys[j]);
    if (sum) sum.coefficient += coefficient;
    else sums.set(key + keys[j], { coefficient, exponents: exponentSum(a, terms[j]) });
  }
}

const LONGEST_SCALE = 1n << 1000n;

const lcm = (a: bigint, b: bigint): bigint => (a / gcd(a, b)) * b;

/**
 * An exact polynomial (Σ terms) / denominator in `arity` variables. It is canonical: the terms are nonzero,
 * distinct and in descending lexicographic order, and the positive denominator is in lowest terms.
 */
export class Polynomial {
  /** The total degree; 0 for every constant. */
  readonly degree: number;
  #bits: number | undefined;
  #degrees: readonly number[] | undefined;

  private constructor(
    readonly arity: number,
    readonly terms: readonly Term[],
    readonly denominator: bigint,
  ) {
    this.degree = 0;
    for (let t = 0; t < terms.length; t++)
      this.degree = Math.max(this.degree, totalDegree(terms[t].exponents));
  }

  /** The terms may repeat and come in any order; each has `arity` exponents. */
  static fromTerms(arity: number, terms: readonly Term[], denominator = 1n): Polynomial {
    if (denominator <= 0n) throw new RangeError(`expected a positive denominator, got ${denominator}`);
    const nonzero = merged(terms, arity);
    let common = denominator;
    for (let t = 0; t < nonzero.length && common !== 1n; t++) common = gcd(nonzero[t].coefficient, common);
    const lowest = common === 1n ? nonzero : nonzero.map((t) => termOf(t.coefficient / common, t.exponents));
    return new Polynomial(arity, lowest, denominator / common);
  }

  static constant(arity: number, value: Rational | number): Polynomial {
    const { num, den } = typeof value === 'number' ? Rational.fromDouble(value) : value;
    return Polynomial.fromTerms(arity, [{ coefficient: num, exponents: Array(arity).fill(0) }], den);
  }

  static variable(arity: number, index: number): Polynomial {
    const exponents = Array.from({ length: arity }, (_, i) => (i === index ? 1 : 0));
    return Polynomial.fromTerms(arity, [{ coefficient: 1n, exponents }]);
  }

  static sum(arity: number, parts: readonly Polynomial[]): Polynomial {
    const denominator = parts.reduce((common, p) => lcm(common, p.denominator), 1n);
    const terms: Term[] = [];
    for (const p of parts) for (const term of p.termsTimes(denominator / p.denominator)) terms.push(term);
    return Polynomial.fromTerms(arity, terms, denominator);
  }

  private termsTimes(factor: bigint): readonly Term[] {
    return factor === 1n ? this.terms : this.terms.map((t) => termOf(t.coefficient * factor, t.exponents));
  }

  isZero(): boolean {
    return this.terms.length === 0;
  }

  isHomogeneous(): boolean {
    return this.terms.every((term) => totalDegree(term.exponents) === this.degree);
  }

  equals(other: Polynomial): boolean {
    return (
      this.arity === other.arity &&
      this.denominator === other.denominator &&
      this.terms.length === other.terms.length &&
      this.terms.every(
        (t, i) => t.coefficient === other.terms[i].coefficient && !lexDescending(t, other.terms[i]),
      )
    );
  }

  add(other: Polynomial): Polynomial {
    return other.isZero() ? this : Polynomial.sum(this.arity, [this, other]);
  }

  sub(other: Polynomial): Polynomial {
    return this.add(new Polynomial(other.arity, other.termsTimes(-1n), other.denominator));
  }

  scale(factor: Rational | number): Polynomial {
    const { num, den } = typeof factor === 'number' ? Rational.fromDouble(factor) : factor;
    return Polynomial.fromTerms(this.arity, this.termsTimes(num), this.denominator * den);
  }

  /** Σ a·b. @throws RangeError past the caps of cost.ts. */
  static sumOfProducts(arity: number, pairs: readonly (readonly [Polynomial, Polynomial])[]): Polynomial {
    const bases = Array<number>(arity).fill(1);
    let denominator = 1n;
    for (const [a, b] of pairs) {
      if (a.arity !== arity || b.arity !== arity)
        throw new RangeError('expected polynomials in the same variables');
      const [left, right] = [a.degrees(), b.degrees()];
      for (let i = 0; i < arity; i++) bases[i] = Math.max(bases[i], left[i] + right[i] + 1);
      denominator = lcm(denominator, a.denominator * b.denominator);
    }
    const keyOf = keyFor(bases);
    const sums: Sums = new Map();
    for (const [left, right] of pairs) {
      // The caps do not count the scaling, so a long one is done once for each term of the finished product.
      const isLong = denominator / (left.denominator * right.denominator) > LONGEST_SCALE;
      const [a, b] = isLong ? [left.mul(right), Polynomial.constant(arity, 1)] : [left, right];
      const [before, most] = [sums.size, checkProduct(a, b, 1)];
      const keys = b.terms.map((term) => keyOf(term.exponents, bases));
      for (const term of a.termsTimes(denominator / (a.denominator * b.denominator))) {
        if (sums.size - before > most) throw new RangeError(`a product has over ${most} terms`);
        addProducts(sums, term, keyOf(term.exponents, bases), b.terms, keys);
      }
    }
    const terms = [...sums.keys()].sort((a, b) => (a < b ? 1 : -1)).map((key) => sums.get(key)!);
    return Polynomial.fromTerms(arity, terms, denominator);
  }

  mul(other: Polynomial): Polynomial {
    return Polynomial.sumOfProducts(this.arity, [[this, other]]);
  }

  pow(exponent: number): Polynomial {
    let power = Polynomial.constant(this.arity, 1);
    for (let left = exponent; left > 0; left--) {
      checkProduct(power, this, left);
      power = power.mul(this);
    }
    return power;
  }

  derivative(variable: number): Polynomial {
    const terms = this.terms.map(({ coefficient, exponents }) => ({
      coefficient: coefficient * BigInt(exponents[variable]),
      exponents: exponents.with(variable, exponents[variable] - 1),
    }));
    return Polynomial.fromTerms(this.arity, terms, this.denominator);
  }

  gradient(): Polynomial[] {
    return Array.from({ length: this.arity }, (_, i) => this.derivative(i));
  }

  /** Sends each monomial to another one, in `arity` variables. */
  mapExponents(arity: number, map: (exponents: readonly number[]) => number[]): Polynomial {
    const terms = this.terms.map((term) => termOf(term.coefficient, map(term.exponents)));
    return Polynomial.fromTerms(arity, terms, this.denominator);
  }

  /** y₀^degree · p(y₁/y₀, …), with y₀ as a new first variable. */
  homogenized(): Polynomial {
    return this.mapExponents(this.arity + 1, (e) => [this.degree - totalDegree(e), ...e]);
  }

  /** The multiple with coprime integer coefficients of which the first is positive. */
  primitive(): Polynomial {
    if (this.isZero()) return this;
    const content = this.terms.reduce((g, term) => (g === 1n ? g : gcd(term.coefficient, g)), 0n);
    return this.scale(new Rational(this.denominator, this.terms[0].coefficient < 0n ? -content : content));
  }

  /** The numerator Σ terms, divided by the least power of two that is above each |coefficient|. */
  normalized(): Polynomial {
    return Polynomial.fromTerms(this.arity, this.terms, 1n << BigInt(this.bits()));
  }

  /** The degree in each variable. */
  degrees(): readonly number[] {
    if (this.#degrees) return this.#degrees;
    const degrees = Array<number>(this.arity).fill(0);
    for (const { exponents } of this.terms)
      for (let i = 0; i < degrees.length; i++) degrees[i] = Math.max(degrees[i], exponents[i]);
    return (this.#degrees = degrees);
  }

  /** The least b with 2^b above each |coefficient|. */
  bits(): number {
    return (this.#bits ??= bitLength(this.terms.reduce((all, term) => all | abs(term.coefficient), 0n)));
  }
}
