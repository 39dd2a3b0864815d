// proofs/lemmas.md: identities over ℚ, checked by multiplying out both sides.
import { decodePolynomial } from '../certificate/codec.js';
import type { IdealSum, UnitIdentity } from '../certificate/types.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { demand, entry } from '../rejection.js';

const RULE = 'lemmas';

/** The same polynomial in more variables. */
export const widened = (p: Polynomial, arity: number): Polynomial =>
  p.arity === arity ? p : p.mapExponents(arity, (e) => [...e, ...Array<number>(arity - p.arity).fill(0)]);

/** Σ cofactor · witness, in `arity` variables. A witness that is no polynomial is `undefined`, and cannot be used. */
export function idealSum(
  sum: IdealSum,
  witnesses: readonly (Polynomial | undefined)[],
  arity: number,
): Polynomial {
  return Polynomial.sumOfProducts(
    arity,
    sum.map(([index, cofactor]) => [
      widened(entry(witnesses, index, RULE, 'polynomial witness')!, arity),
      decodePolynomial(cofactor, arity),
    ]),
  );
}

/** What an identity may use. A witness that is no polynomial, and a factor that may vanish, are `undefined`. */
export interface Known {
  readonly arity: number;
  readonly witnesses: readonly (Polynomial | undefined)[];
  readonly units: readonly (Polynomial | undefined)[];
}

/** Proves that the polynomial vanishes wherever the witnesses do. */
export function checkSum(p: Polynomial, sum: IdealSum, witnesses: Known['witnesses'], rule: string): void {
  demand(p.equals(idealSum(sum, witnesses, p.arity)), rule, 'the identity is false');
}

/** Proves that some divisor is nonzero wherever the witnesses vanish and the units do not. */
export function checkNoCommonZero(
  divisors: readonly Polynomial[],
  identity: UnitIdentity,
  { arity, witnesses, units }: Known,
): void {
  const product = identity.powers.reduce(
    (left, power, i) => (power === 0 ? left : left.mul(entry(units, i, RULE, 'nonzero factor')!.pow(power))),
    Polynomial.constant(arity, 1),
  );
  const multiples = identity.cofactors.map((cofactor, l) =>
    entry(divisors, l, RULE, 'divisor').mul(decodePolynomial(cofactor, arity)),
  );
  const right = Polynomial.sum(arity, [...multiples, idealSum(identity.sum, witnesses, arity)]);
  demand(product.equals(right), RULE, 'the divisors may have a common zero');
}
