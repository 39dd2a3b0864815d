// Squarefree equations, and line factors that are squarefree and pairwise coprime.
import { encodePowers } from '../../trusted/certificate/codec.js';
import type { PowerJson } from '../../trusted/certificate/types.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import type { Power, Problem } from '../../trusted/problem/problem.js';
import type { Watch } from '../watch.js';
import { commonDivisor, exactQuotient } from './gcd.js';
import { entangled } from './line-image.js';

/** The nonconstant polynomials, made primitive, once each. */
export function distinct(polynomials: readonly Polynomial[]): Polynomial[] {
  const byLead = new Map<bigint, Polynomial[]>();
  return polynomials
    .filter((p) => p.degree > 0)
    .map((p) => p.primitive())
    .filter((p) => {
      const alike = byLead.get(p.terms[0].coefficient) ?? [];
      byLead.set(p.terms[0].coefficient, alike);
      return !alike.some((other) => other.equals(p)) && alike.push(p) > 0;
    });
}

/** p as powers of variables and one polynomial that no variable divides. */
function splitMonomial(p: Polynomial): Power[] {
  const least = p.terms[0].exponents.map((first, i) =>
    p.terms.reduce((low, term) => Math.min(low, term.exponents[i]), first),
  );
  const variables = least.flatMap((power, i) =>
    power > 0 ? [{ polynomial: Polynomial.variable(p.arity, i), power }] : [],
  );
  const rest = variables.length > 0 ? p.mapExponents(p.arity, (e) => e.map((x, i) => x - least[i])) : p;
  return rest.degree > 0 ? [...variables, { polynomial: rest, power: 1 }] : variables;
}

/** A proper divisor of a polynomial that has a repeated factor. */
function repeatedDivisor(p: Polynomial, watch: Watch): Polynomial | undefined {
  if (entangled([p], watch).length === 0) return undefined;
  const slope = p.gradient().find((derivative) => !derivative.isZero())!;
  return commonDivisor(p, slope.primitive(), watch);
}

/** Squarefree, pairwise coprime polynomials of which each given one is a product of powers. */
function coprimeBase(polynomials: readonly Polynomial[], watch: Watch): Polynomial[] {
  const base: Polynomial[] = [];
  const pending = polynomials.toReversed();
  const splitsAgainstBase = (p: Polynomial): boolean =>
    base.some((known, at) => {
      const common = commonDivisor(p, known, watch);
      if (!common) return false;
      pending.push(exactQuotient(p, common, watch)!, exactQuotient(known, common, watch)!);
      base[at] = common;
      return true;
    });
  for (let p = pending.pop(); p; p = pending.pop()) {
    if (p.degree === 0 || splitsAgainstBase(p)) continue;
    const divisor = repeatedDivisor(p, watch);
    if (divisor) pending.push(divisor, exactQuotient(p, divisor, watch)!);
    else base.push(p);
  }
  return base;
}

/** p as powers of the base. If a gcd was too costly, what is left over is one more factor. */
function overBase(p: Polynomial, base: readonly Polynomial[], watch: Watch): Power[] {
  const powers: Power[] = [];
  let rest = p;
  for (const polynomial of base) {
    let power = 0;
    for (let next; (next = exactQuotient(rest, polynomial, watch)); power++) rest = next;
    if (power > 0) powers.push({ polynomial, power });
  }
  return rest.degree > 0 ? [...powers, { polynomial: rest, power: 1 }] : powers;
}

/** Each of some distinct primitive polynomials, as powers of one coprime base. */
export function factorTogether(polynomials: readonly Polynomial[], watch: Watch): Power[][] {
  const splits = polynomials.map(splitMonomial);
  const suspects = entangled(distinct(splits.flat().map((part) => part.polynomial)), watch);
  const base = coprimeBase(suspects, watch);
  return splits.map((parts) =>
    parts.flatMap((part) =>
      suspects.some((p) => p.equals(part.polynomial)) && part.polynomial.degree > 1
        ? overBase(part.polynomial, base, watch)
        : [part],
    ),
  );
}

const repeats = (powers: readonly Power[]): boolean => powers.some(({ power }) => power > 1);

/** Those factorizations of some polynomials over one coprime base that are not trivial. */
export const jointFactorizations = (polynomials: readonly Polynomial[], watch: Watch): PowerJson[][] =>
  factorTogether(distinct(polynomials), watch)
    .filter((powers) => powers.length > 1 || repeats(powers))
    .map(encodePowers);

/**
 * The factorizations of the line factors that have a monomial, repeated or shared divisor, and of the equations
 * that have a repeated one. All are exact; a divisor that would cost too much to find stays in place.
 */
export function findFactorizations(problem: Problem, watch: Watch): PowerJson[][] {
  const factors = distinct(problem.conditions.flatMap((line) => line.factors.map((f) => f.polynomial)));
  const equations = distinct(problem.equations).filter((g) => !factors.some((f) => f.equals(g)));
  return [
    ...jointFactorizations(factors, watch),
    ...equations
      .flatMap((g) => factorTogether([g], watch))
      .filter(repeats)
      .map(encodePowers),
  ];
}
