// Cosines and sines of whole multiples of angles and rational multiples of π, as polynomials.
import { Rational, abs } from '../../trusted/arithmetic/rational.js';
import { exactQuotient } from '../../trusted/polynomial/divide.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { InputError, type Place, quote } from '../input-error.js';
import { checkLimit } from '../limits.js';
import { type Algebra, ONE, type Quotient } from './algebra.js';
import type { Range } from './range.js';
import { isolatesZero, rootOfNumber, signAt } from './roots.js';
import type { Slots } from './slots.js';

const HALF = new Rational(1n, 2n);

/** The slot of the cosine of one of the user's variables, which is an angle from now on. */
export function cosineSlot(angle: number, slots: Slots, at: Place): number {
  const known = slots.all.findIndex((slot) => slot.kind === 'cos' && slot.angle === angle);
  if (known >= 0) return known;
  const range = { from: ONE.neg(), to: ONE };
  slots.add({ kind: 'cos', angle, range, at });
  return slots.add({ kind: 'sin', angle, range, at }) - 1;
}

/** 2 cos kθ for k = 0, …, last, as polynomials in x = 2 cos θ. */
function multipleCosines(x: Polynomial, last: number): Polynomial[] {
  const list = [Polynomial.constant(x.arity, 2), x];
  for (let k = 2; k <= last; k++) list.push(x.mul(list[k - 1]).sub(list[k - 2]));
  return list;
}

/**
 * The minimal polynomial of 2 cos(2π/n). Those of the divisors of n have the product
 * 2 cos (⌊n/2⌋ + 1)θ − 2 cos (⌈n/2⌉ − 1)θ, whose zeros are the numbers 2 cos(2πk/n), once each.
 */
function minimalPolynomial(x: Polynomial, n: number): Polynomial {
  const cosines = multipleCosines(x, Math.floor(n / 2) + 1);
  const found = new Map<number, Polynomial>();
  for (let d = 1; d <= n; d++) {
    if (n % d !== 0) continue;
    let p = cosines[Math.floor(d / 2) + 1].sub(cosines[Math.ceil(d / 2) - 1]);
    for (const [divisor, factor] of found) if (d % divisor === 0) p = exactQuotient(p, factor)!;
    found.set(d, p);
  }
  return found.get(n)!;
}

/** The slot of 2 cos(π/turn). Its next conjugate is over 10⁻⁴ away, so a double tells the two apart. */
function addTurn(turn: number, slots: Slots, at: Place): number {
  const variable = slots.all.length;
  const alone = minimalPolynomial(Polynomial.variable(1, 0), 2 * turn);
  let [low, scale] = [BigInt(Math.round(2e12 * Math.cos(Math.PI / turn))) - 1n, 10n ** 12n];
  const around = (): Range => ({ from: new Rational(low, scale), to: new Rational(low + 2n, scale) });
  while (!isolatesZero(alone, 0, around())) {
    [low, scale] = [10n * low, 10n * scale];
    while (signAt(alone, 0, new Rational(low + 1n, scale)) < 0) low++;
  }
  const polynomial = alone.mapExponents(slots.arity, ([e]) =>
    Array.from({ length: slots.arity }, (_, i) => (i === variable ? e : 0)),
  );
  return slots.add({ kind: 'number', polynomial, turn, range: around(), isConstant: true, at });
}

/** cos(rπ), for 0 ≤ r ≤ 1/2, as [a, b, c] with 4 cos(rπ) = a + b√c. */
const SURDS: Readonly<Record<string, readonly [number, number, bigint]>> = {
  '0': [4, 0, 0n],
  '1/6': [0, 2, 3n],
  '1/5': [1, 1, 5n],
  '1/4': [0, 2, 2n],
  '1/3': [2, 0, 0n],
  '2/5': [-1, 1, 5n],
  '1/2': [0, 0, 0n],
};

/** cos(rπ). */
function cosineOfTurn(r: Rational, algebra: Algebra, at: Place): Polynomial {
  const { slots } = algebra;
  const { num, den } = r.reduced();
  const rest = abs(num) % (2n * den);
  const folded = rest > den ? 2n * den - rest : rest;
  if (2n * folded > den) return cosineOfTurn(new Rational(den - folded, den), algebra, at).scale(-1);
  checkLimit('turn', Number(den), at);
  const surd = SURDS[`${new Rational(folded, den)}`];
  let variable = slots.all.findIndex((slot) => slot.kind === 'number' && slot.turn! % Number(den) === 0);
  if (surd && (variable < 0 || surd[1] === 0)) {
    const root = algebra.expand(rootOfNumber(new Rational(surd[2]), 2, slots, at), at);
    return slots.constant(surd[0]).add(root.scale(surd[1])).scale(0.25);
  }
  if (variable < 0) variable = addTurn(Number(den), slots, at);
  const { turn } = slots.all[variable] as { turn: number };
  const k = (Number(folded) * turn) / Number(den);
  return algebra.times([multipleCosines(slots.polynomial(variable), k)[k], slots.constant(HALF)], at);
}

/** The argument of a sine: Σ multiple · angle + turns · π. */
function linearForm(
  argument: Quotient,
  algebra: Algebra,
  at: Place,
): { multiples: [angle: number, multiple: number][]; turns: Rational } {
  const { terms, denominator, degree } = algebra.expand(argument, at);
  const refuse = (cause: string): InputError =>
    new InputError(`${cause}: an angle is a sum of whole multiples of variables and a fraction of pi`, at);
  if (degree > 1 || argument.divisors?.length) throw refuse('this angle is not linear');
  const multiples: [number, number][] = [];
  let turns = new Rational(0n);
  for (const { coefficient, exponents } of terms) {
    const index = exponents.indexOf(1);
    const slot = algebra.slots.all[index];
    if (slot?.kind === 'parameter' && slot.stated && slot.name === 'pi')
      turns = new Rational(coefficient, denominator);
    else if (slot?.kind !== 'variable')
      throw refuse(
        slot?.kind === 'parameter' && !slot.stated
          ? 'a parameter cannot be part of an angle'
          : 'the sine and cosine of this angle are not algebraic',
      );
    else if (coefficient % denominator !== 0n) {
      const cause = `${new Rational(coefficient, denominator)} times ${quote(slot.name)} is no angle modulo 2 pi`;
      throw new InputError(`${cause}: write whole multiples, with a new variable for the smallest part`, at);
    } else multiples.push([index, Number(coefficient / denominator)]);
  }
  checkLimit(
    'degree',
    multiples.reduce((sum, [, multiple]) => sum + Math.abs(multiple), 0),
    at,
  );
  return { multiples, turns };
}

export function circular(name: 'cos' | 'sin', argument: Quotient, algebra: Algebra, at: Place): Polynomial {
  const { slots, expander } = algebra;
  const form = linearForm(argument, algebra, at);
  const combine = (a: Polynomial, b: Polynomial, c: Polynomial, d: Polynomial): Polynomial =>
    expander.sum([algebra.times([a, b], at), algebra.times([c, d], at)], at);
  let [cos, sin] = [slots.constant(1), slots.constant(0)];
  for (const [angle, multiple] of form.multiples) {
    const slot = cosineSlot(angle, slots, at);
    const [c, s] = [slots.polynomial(slot), slots.polynomial(slot + 1).scale(Math.sign(multiple))];
    for (let k = 0; k < Math.abs(multiple); k++)
      [cos, sin] = [combine(cos, c, sin, s.scale(-1)), combine(sin, c, cos, s)];
  }
  const turns = name === 'cos' ? form.turns : form.turns.sub(HALF);
  if (form.multiples.length === 0) return cosineOfTurn(turns, algebra, at);
  // The one with the larger denominator goes first, since its helper gives the other too.
  const offsets = [turns.reduced(), turns.sub(HALF).reduced()];
  cosineOfTurn(offsets[offsets[0].den > offsets[1].den ? 0 : 1], algebra, at);
  const [c, s] = offsets.map((offset) => cosineOfTurn(offset, algebra, at));
  return combine(cos, c, sin, s.scale(-1));
}
