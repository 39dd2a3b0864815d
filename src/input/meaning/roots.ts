// Roots, absolute values and zeros of polynomials, each with as few new variables as is easy.
import { Rational, abs } from '../../trusted/arithmetic/rational.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { InputError, type Place } from '../input-error.js';
import { checkLimit } from '../limits.js';
import { type Algebra, ONE, type Quotient, asFactor, asNumber, ratioOf } from './algebra.js';
import {
  type Range,
  addRanges,
  pointRange,
  rangeOfRoot,
  rangeOfTerm,
  rationalRoot,
  signOfRange,
} from './range.js';
import { type Root, type Slot, type Slots, slotsIn, leadingCoefficient } from './slots.js';

const LARGEST_TRIAL_DIVISOR = 1000n;
/** Each subset of so many earlier square roots is tried. */
const MOST_COMBINED = 6;

const scaled = (coefficient: Rational, indices: readonly number[], slots: Slots): Quotient => ({
  coefficient,
  factors: indices.map((i) => ({ polynomial: slots.polynomial(i), power: 1 })),
});

const isSurd = (slot: Slot): slot is Slot & Root =>
  slot.kind === 'root' && slot.degree === 2 && slot.numerator.degree + slot.denominator.degree === 0;

/** For p = a + b√c with fractions a, b and c: a − b√c, whose product with p is a fraction and not 0. */
export function conjugateOf(p: Polynomial, slots: Slots): Polynomial | undefined {
  const [slot, other] = p.degree === 1 ? slotsIn(p) : [];
  if (slot === undefined || other !== undefined || !isSurd(slots.all[slot])) return undefined;
  return p.sub(slots.polynomial(slot).scale(leadingCoefficient(p).scale(2)));
}

/** A rational multiple of a known root, or else a new one. */
function sharedRoot(root: Root, slots: Slots, at: Place): Quotient {
  const { degree, numerator, denominator } = root;
  const primitive = numerator.primitive();
  for (const [i, slot] of slots.all.entries()) {
    if (slot.kind !== 'root' || slot.degree !== degree || !slot.absoluteOf !== !root.absoluteOf) continue;
    if (!slot.denominator.equals(denominator) || !slot.numerator.primitive().equals(primitive)) continue;
    const ratio = rationalRoot(ratioOf(numerator, slot.numerator), degree);
    if (ratio) return scaled(ratio, [i], slots);
  }
  const [above, below] = [slots.rangeOf(numerator), slots.rangeOf(denominator)];
  const isConstant = slots.isConstant(numerator) && slots.isConstant(denominator);
  let range: Range | undefined;
  if (above && below && signOfRange(below) !== 0) {
    const ends = [above.from, above.to].flatMap((a) => [a.div(below.from), a.div(below.to)]);
    ends.sort((a, b) => a.compare(b));
    if (isConstant && degree % 2 === 0 && ends[3].sign() < 0)
      throw new InputError('an even root of a negative number is not real', at);
    range = rangeOfRoot({ from: ends[0], to: ends[3] }, degree);
  }
  return scaled(ONE, [slots.add({ ...root, range, isConstant, at })], slots);
}

/** A square root as a rational multiple of a product of known ones, as √6 = √2 · √3. */
function fromKnownRoots(value: Rational, slots: Slots): Quotient | undefined {
  const known = slots.all.flatMap((slot, index) =>
    isSurd(slot) ? { index, square: leadingCoefficient(slot.numerator) } : [],
  );
  for (let mask = 1; mask < 2 ** Math.min(known.length, MOST_COMBINED); mask++) {
    const chosen = known.filter((_, i) => i < MOST_COMBINED && (mask >> i) & 1);
    const ratio = rationalRoot(
      chosen.reduce((rest, { square }) => rest.div(square), value),
      2,
    );
    if (ratio)
      return scaled(
        ratio,
        chosen.map(({ index }) => index),
        slots,
      );
  }
  return undefined;
}

export function rootOfNumber(value: Rational, degree: number, slots: Slots, at: Place): Quotient {
  const known = rationalRoot(value, degree);
  if (known) return asNumber(known);
  const { num, den } = value.reduced();
  const k = BigInt(degree);
  checkLimit('digits', `${num}`.length + `${den}`.length * (degree - 1), at);
  // ᵏ√(n/d) = ᵏ√(n·dᵏ⁻¹) / d, and small k-th powers go before the root.
  let [inside, outside] = [num * den ** (k - 1n), 1n];
  for (let p = 2n; p <= LARGEST_TRIAL_DIVISOR && p ** k <= abs(inside); p++)
    while (inside % p ** k === 0n) [inside, outside] = [inside / p ** k, outside * p];
  const [numerator, denominator] = [slots.constant(new Rational(inside)), slots.constant(1)];
  const { coefficient, factors } =
    (degree === 2 && fromKnownRoots(new Rational(inside), slots)) ||
    sharedRoot({ kind: 'root', degree, numerator, denominator }, slots, at);
  return { coefficient: coefficient.mul(new Rational(outside, den)).reduced(), factors };
}

/** The real root, which is not negative if the degree is even. */
export function rootOf(value: Quotient, degree: number, algebra: Algebra, at: Place): Quotient {
  checkLimit('degree', degree, at);
  const [numerator, denominator] = [algebra.expand(value, at), algebra.denominatorOf(value, at)];
  if (numerator.isZero() || denominator.isZero()) return asNumber(new Rational(0n));
  if (denominator.degree > 0)
    return sharedRoot({ kind: 'root', degree, numerator, denominator }, algebra.slots, at);
  const whole = numerator.scale(leadingCoefficient(denominator).reciprocal());
  if (whole.degree === 0) return rootOfNumber(leadingCoefficient(whole), degree, algebra.slots, at);
  const root: Root = { kind: 'root', degree, numerator: whole, denominator: algebra.slots.constant(1) };
  return sharedRoot(root, algebra.slots, at);
}

export function absoluteOf(p: Polynomial, algebra: Algebra, at: Place): Quotient {
  const { slots } = algebra;
  const plain = slots.plainSign(p);
  if (plain || p.isZero()) return asFactor(p.scale(plain?.sign ?? 1));
  const primitive = p.primitive();
  const [numerator, denominator] = [algebra.times([primitive, primitive], at), slots.constant(1)];
  if (numerator.degree === 0) return rootOf(asFactor(algebra.times([p, p], at)), 2, algebra, at);
  const root = sharedRoot(
    { kind: 'root', degree: 2, numerator, denominator, absoluteOf: primitive },
    slots,
    at,
  );
  const scale = ratioOf(p, primitive);
  return { ...root, coefficient: root.coefficient.mul(scale.scale(scale.sign())) };
}

/** For p in the given variable alone. */
export function signAt(p: Polynomial, variable: number, x: Rational): number {
  let sum = 0n;
  for (const { coefficient, exponents } of p.terms)
    sum +=
      coefficient * x.num ** BigInt(exponents[variable]) * x.den ** BigInt(p.degree - exponents[variable]);
  return new Rational(sum).sign();
}

/** Whether p changes its sign in the range, and its derivative, evaluated term by term, does not. */
export function isolatesZero(p: Polynomial, variable: number, range: Range): boolean {
  if (signAt(p, variable, range.from) * signAt(p, variable, range.to) >= 0) return false;
  const ranges = Array<Range>(p.arity).fill(range);
  const slopes = p.derivative(variable).terms.map((term) => rangeOfTerm(term, ranges));
  return signOfRange(slopes.reduce(addRanges, pointRange(new Rational(0n)))) !== 0;
}
