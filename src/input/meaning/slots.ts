// What each variable of the polynomials stands for while a problem is read. The user's variables come first.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import type { Place } from '../input-error.js';
import { checkLimit } from '../limits.js';
import { type Range, addRanges, pointRange, rangeOfTerm, signOfRange } from './range.js';

export interface Root {
  readonly kind: 'root';
  readonly degree: number;
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
  /** If this is the square root of a square: the polynomial of which it is the absolute value. */
  readonly absoluteOf?: Polynomial;
}

export type Slot = {
  readonly at: Place;
  /** Holds all its values. */
  readonly range?: Range;
  /** Whether it has one value at all points of the space, once the parameters are fixed. */
  readonly isConstant?: boolean;
} & (
  | Root
  | { readonly kind: 'variable'; readonly name: string }
  /** The sine comes right after the cosine. */
  | { readonly kind: 'cos' | 'sin'; readonly angle: number }
  /** With `turn`, it is 2 cos(π / turn). */
  | {
      readonly kind: 'number';
      readonly polynomial: Polynomial;
      readonly turn?: number;
      readonly name?: string;
    }
  /** With `stated`, it stands for π or e, and the problem states that wider range. */
  | { readonly kind: 'parameter'; readonly name?: string; readonly stated?: Range }
);

/** A sign that a polynomial has wherever it is defined and not 0. */
export interface PlainSign {
  readonly sign: number;
  readonly isNeverZero: boolean;
}

export const isEvenRoot = (slot: Slot): boolean => slot.kind === 'root' && slot.degree % 2 === 0;

/** The variables that occur, in ascending order. */
export const slotsIn = (p: Polynomial): number[] =>
  Array.from({ length: p.arity }, (_, i) => i).filter((i) => p.terms.some((term) => term.exponents[i] > 0));

/** Of a constant, its value. */
export const leadingCoefficient = ({ terms, denominator }: Polynomial): Rational =>
  new Rational(terms[0]?.coefficient ?? 0n, denominator);

class OutOfSlots extends Error {}

export class Slots {
  readonly all: Slot[] = [];

  private constructor(readonly arity: number) {}

  /** Polynomials have a fixed arity, so `read` starts again with more room whenever that runs out. */
  static with<T>(variables: number, read: (slots: Slots) => T): T {
    for (let spare = 0; ; spare = 2 * spare + 8) {
      try {
        return read(new Slots(variables + spare));
      } catch (error) {
        if (!(error instanceof OutOfSlots)) throw error;
      }
    }
  }

  add(slot: Slot): number {
    checkLimit('helpers', this.all.length + 1, slot.at);
    if (this.all.length === this.arity) throw new OutOfSlots();
    return this.all.push(slot) - 1;
  }

  polynomial(index: number): Polynomial {
    return Polynomial.variable(this.arity, index);
  }

  constant(value: Rational | number): Polynomial {
    return Polynomial.constant(this.arity, value);
  }

  isConstant(p: Polynomial): boolean {
    return p.terms.every(({ exponents }) => exponents.every((e, i) => e === 0 || this.all[i].isConstant));
  }

  /** Holds all values, if each variable that occurs has a range. */
  rangeOf(p: Polynomial): Range | undefined {
    const ranges = this.all.map((slot) => slot.range);
    if (slotsIn(p).some((i) => !ranges[i])) return undefined;
    const { from, to } = p.terms
      .map((term) => rangeOfTerm(term, ranges))
      .reduce(addRanges, pointRange(new Rational(0n)));
    return { from: from.div(new Rational(p.denominator)), to: to.div(new Rational(p.denominator)) };
  }

  /** The sign, if it can be read off term by term, as that of x² + 2 + cos a. */
  plainSign(p: Polynomial): PlainSign | undefined {
    const ranges = this.all.map((slot) => slot.range);
    let bounded = pointRange(new Rational(0n));
    const ends: number[] = [];
    for (const term of p.terms) {
      const free = term.exponents.flatMap((e, i) => (e > 0 && !ranges[i] ? i : []));
      if (free.some((i) => term.exponents[i] % 2 === 1 && !isEvenRoot(this.all[i]))) return undefined;
      const range = rangeOfTerm(term, ranges);
      if (free.length === 0) bounded = addRanges(bounded, range);
      else ends.push(range.from.sign(), range.to.sign());
    }
    ends.push(bounded.from.sign(), bounded.to.sign());
    if (ends.includes(1) === ends.includes(-1)) return undefined;
    return { sign: ends.includes(1) ? 1 : -1, isNeverZero: signOfRange(bounded) !== 0 };
  }
}
