// proofs/setting.md: the polynomials of a problem as products of primitive parts.
import { decodePowers } from '../certificate/codec.js';
import type { PowerJson } from '../certificate/types.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { demand } from '../rejection.js';
import type { Atom, Power } from './problem.js';

const RULE = 'setting';

export type Factorize = (p: Polynomial) => Power[];

/** The product of an atom is a constant times Π wall^power. */
export type Parts = readonly { readonly wall: number; readonly power: number }[];

export const leadingSign = (p: Polynomial): number => (p.isZero() ? 0 : p.terms[0].coefficient > 0n ? 1 : -1);

export const degreeOf = (powers: readonly Power[]): number =>
  powers.reduce((d, f) => d + f.power * f.polynomial.degree, 0);

export const productOf = ({ factors }: Pick<Atom, 'factors'>, arity: number): Polynomial =>
  factors.reduce((product, f) => product.mul(f.polynomial.pow(f.power)), Polynomial.constant(arity, 1));

/** Returns p ↦ primitive nonconstant powers whose product is a multiple of p. */
export function factorizer(
  polynomials: readonly Polynomial[],
  factorizations: readonly PowerJson[][],
  arity: number,
): Factorize {
  const degrees = new Set(polynomials.map((p) => p.degree));
  const known = factorizations.map((json) => {
    const factors = decodePowers(json, arity).map((f) => ({ ...f, polynomial: f.polynomial.primitive() }));
    // A zeroth power would bring in zeros that the product does not have.
    const proper = factors.every((f) => f.polynomial.degree > 0 && Number.isInteger(f.power) && f.power > 0);
    demand(proper, RULE, 'expected positive powers of nonconstant factors');
    demand(degrees.has(degreeOf(factors)), RULE, 'expected a factorization of a polynomial of the problem');
    return { factors, product: productOf({ factors }, arity) };
  });
  return (p) => {
    const polynomial = p.primitive();
    if (p.degree === 0) return [];
    return known.find(({ product }) => product.equals(polynomial))?.factors ?? [{ polynomial, power: 1 }];
  };
}

/** The parts of an atom. Each is numbered by its place in `walls`, and is appended if it is new. */
export function partsOf({ factors }: Atom, factorize: Factorize, walls: Polynomial[]): Parts {
  return factors.flatMap(({ polynomial, power }) =>
    factorize(polynomial).map((part) => {
      const found = walls.findIndex((wall) => wall.equals(part.polynomial));
      return { wall: found < 0 ? walls.push(part.polynomial) - 1 : found, power: power * part.power };
    }),
  );
}
