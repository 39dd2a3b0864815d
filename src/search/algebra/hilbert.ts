// Monomial ideals.
import { indices } from '../../trusted/arithmetic/ring.js';
import { type Monomial, divides } from '../../trusted/modular/form.js';
import { totalDegree } from '../../trusted/polynomial/polynomial.js';

/** a + sign · t^shift · b, for lists of coefficients. */
export const plusShifted = (
  a: readonly number[],
  sign: number,
  shift: number,
  b: readonly number[],
): number[] =>
  Array.from(
    { length: Math.max(a.length, shift + b.length) },
    (_, i) => (a[i] ?? 0) + sign * (b[i - shift] ?? 0),
  );

function minimal(leads: readonly Monomial[]): Monomial[] {
  const kept: Monomial[] = [];
  for (const lead of leads.toSorted((a, b) => totalDegree(a) - totalDegree(b)))
    if (!kept.some((other) => divides(other, lead))) kept.push(lead);
  return kept;
}

/** The numerator of the Hilbert series of the quotient, over (1 − t)^variables. It splits at the commonest variable. */
export function hilbertNumerator(generators: readonly Monomial[]): number[] {
  const leads = minimal(generators);
  const uses = (leads[0] ?? []).map((_, i) => leads.filter((lead) => lead[i] > 0).length);
  const most = Math.max(0, ...uses);
  if (most < 2)
    return leads.reduce<number[]>((series, lead) => plusShifted(series, -1, totalDegree(lead), series), [1]);
  const at = uses.indexOf(most);
  const power = Math.min(...leads.map((lead) => lead[at] || Infinity));
  const without = hilbertNumerator(leads.filter((lead) => lead[at] === 0));
  const quotient = hilbertNumerator(leads.map((lead) => lead.with(at, Math.max(lead[at] - power, 0))));
  return plusShifted(plusShifted(without, -1, power, without), 1, power, quotient);
}

/** The monomials of one degree that no lead divides, ascending. */
export function undivided(leads: readonly Monomial[], arity: number, degree: number): Monomial[] {
  const found: Monomial[] = [];
  const exponents = indices(arity);
  const fill = (at: number, left: number, threats: readonly Monomial[]): void => {
    if (at === arity - 1) {
      exponents[at] = left;
      if (threats.every((lead) => lead[at] > left)) found.push(exponents.slice());
      return;
    }
    // A lead with no later variable divides every monomial that it still threatens.
    let most = left;
    for (const lead of threats)
      if (lead.findLastIndex((e) => e > 0) <= at) most = Math.min(most, lead[at] - 1);
    for (let e = most; e >= 0; e--) {
      exponents[at] = e;
      fill(
        at + 1,
        left - e,
        threats.filter((lead) => lead[at] <= e),
      );
    }
  };
  if (degree >= 0) fill(0, degree, leads);
  return found;
}
