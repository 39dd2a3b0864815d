// How large the set is along each variable, judged by the coefficients alone.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { type Polynomial, totalDegree } from '../../trusted/polynomial/polynomial.js';
import { type Problem, occursIn, polynomialsOf } from '../../trusted/problem/problem.js';
import { type Vec, length, plus, rejected, unit } from '../approx/vectors.js';
import { type Profile, balancedScales, largest, sizesAt } from './balance.js';
import { log2Of } from './terms.js';

/** A term within 2^this of the largest one is felt. A circle is felt up to a radius of 32. */
const FELT = 10;
/** A scale within 2^this of 1 costs the search nothing. */
export const NEAR = 5;
/** Each round multiplies the weight of a line that cannot hold at the scales found. */
const [ROUNDS, PENALTY] = [3, 8];

const profileOf = (p: Polynomial, size: (coefficient: bigint) => number): Profile => ({
  exponents: p.terms.map((term) => term.exponents),
  sizes: p.terms.map((term) => size(term.coefficient)),
  weight: 1,
});

function feltTerms(p: Polynomial, scales: Vec): Polynomial['terms'] {
  const sizes = sizesAt(profileOf(p, log2Of), scales);
  const least = largest(sizes) - FELT;
  return p.terms.filter((_, t) => sizes[t] >= least);
}

/** In how many independent ways a change of scales shifts the balance within the polynomials. */
function rankOf(polynomials: readonly Polynomial['terms'][]): number {
  const basis: Vec[] = [];
  for (const terms of polynomials) {
    for (const { exponents } of terms) {
      if (basis.length === exponents.length) return basis.length;
      const rest = rejected(plus(exponents, terms[0].exponents, -1), basis);
      if (length(rest) > 1e-6) basis.push(unit(rest));
    }
  }
  return basis.length;
}

/** For each polynomial, the signs of which it must take one: of an equation both, and none if it is free. */
function neededSigns({ equations, conditions }: Problem): number[][] {
  const lines = conditions.flatMap(({ relation, factors }) => {
    const isPlain = relation !== '!=' && factors.length === 1;
    return factors.map(() => (isPlain ? [relation === '>' ? 1 : -1] : []));
  });
  return [...equations.map(() => [1, -1]), ...lines];
}

/** Whether the terms that are felt are squares that lack a needed sign, so that the set lies at another scale. */
function isLost(p: Polynomial, signs: readonly number[], scales: Vec): boolean {
  const felt = feltTerms(p, scales);
  if (felt.length === p.terms.length || felt.some((term) => term.exponents.some((e) => e % 2 === 1)))
    return false;
  return signs.some((sign) => felt.every((term) => term.coefficient * BigInt(sign) < 0n));
}

/** Whether p has an even power of a variable that is not felt in it, as a long ellipse has, and nothing else may end it sooner. */
function isLong({ equations, conditions }: Problem, p: Polynomial, scales: Vec): boolean {
  const felt = feltTerms(p, scales);
  const signed = conditions.flatMap(({ relation, factors }) =>
    relation === '!=' ? [] : factors.map((f) => f.polynomial),
  );
  return p.terms.some(({ exponents }) => {
    const variable = exponents.findIndex((e) => e > 0 && e % 2 === 0 && e === totalDegree(exponents));
    const isEnded = [...equations, ...signed].some((f) => f !== p && occursIn(f, variable));
    return (
      variable >= 0 && !isEnded && felt.every((term) => term.exponents[variable] === 0) && felt.length > 1
    );
  });
}

/** The log₂ of the size of each variable. All are 0 if the problem is well scaled as it is. */
export function scalesOf(problem: Problem): Vec {
  const polynomials = polynomialsOf(problem);
  const signs = neededSigns(problem);
  const ones = problem.variables.map(() => 0);
  const lostAt = (scales: Vec): boolean[] =>
    polynomials.map((p, i) => isLost(p, signs[i], scales) || isLong(problem, p, scales));
  const isFelt =
    rankOf(polynomials.map((p) => feltTerms(p, ones))) === rankOf(polynomials.map((p) => p.terms));
  const hasTop = (p: Polynomial): boolean =>
    p.isZero() || feltTerms(p, ones).some((term) => totalDegree(term.exponents) === p.degree);
  if (isFelt && polynomials.every(hasTop) && !lostAt(ones).includes(true)) return ones;

  let profiles = polynomials.map((p) => profileOf(p, log2Of));
  for (let round = 0; ; round++) {
    const scales = balancedScales(
      profiles.filter(({ sizes }) => sizes.length > 1),
      ones.length,
    );
    const lost = lostAt(scales);
    if (round === ROUNDS || !lost.includes(true))
      return scales.some((s) => Math.abs(s) >= NEAR) ? scales : ones;
    profiles = profiles.map((profile, i) =>
      lost[i] ? { ...profile, weight: PENALTY * profile.weight } : profile,
    );
  }
}

function fivesIn(a: bigint): number {
  let count = 0;
  for (let rest = a; rest % 5n === 0n; rest /= 5n) count++;
  return count;
}

/** The powers of 5 that cancel those in the coefficients. They come from decimals, and would make each lemma long. */
export function decimalScales(problem: Problem): Rational[] {
  // Sizes are stretched, so that the softness of the maximum is small beside one factor of 5.
  const stretch = 16;
  const profiles = polynomialsOf(problem)
    .filter((p) => p.terms.length > 1)
    .map((p) => profileOf(p, (coefficient) => stretch * -fivesIn(coefficient)));
  return balancedScales(profiles, problem.variables.length).map((s) =>
    new Rational(5n).pow(Math.round(-s / stretch)),
  );
}
