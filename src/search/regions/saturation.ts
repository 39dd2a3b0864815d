// The lemmas that close the open ends of a system: infinity, and the zeros of its conditions.
import type { Lemma } from '../../trusted/certificate/types.js';
import type { Setting } from '../../trusted/check/setting.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { dehomogenized } from '../../trusted/problem/forms.js';
import { occursIn } from '../../trusted/problem/problem.js';
import { type System, coordinatesOf, settingOf } from '../../trusted/regions/system.js';
import { primeKeeping } from '../algebra/groebner.js';
import { Budget, OverBudget } from '../budget.js';
import { NoCensus } from '../census/limits.js';
import { saturate } from '../census/saturate.js';
import { encodeSum } from '../conditions/identities.js';
import { quotientLemma } from '../lemmas/facts.js';
import { divide } from '../reduce/division.js';
import type { Watch } from '../watch.js';

/** The lemma for `rest`, which is dividend − quotient · divisor in affine coordinates. */
function remainderLemma(
  { factors }: Setting,
  witnesses: readonly Polynomial[],
  [dividend, divisor]: readonly number[],
  { quotient, rest }: ReturnType<typeof divide>,
): Lemma {
  const y0 = Polynomial.variable(rest.arity + 1, 0);
  const { degree } = witnesses[dividend];
  const cofactors = witnesses
    .map(() => y0.scale(0))
    .with(dividend, y0.pow(0))
    .with(
      divisor,
      quotient
        .homogenized()
        .mul(y0.pow(degree - witnesses[divisor].degree - quotient.degree))
        .scale(-1),
    );
  const powers = factors.map(({ role }) => (role === 'infinity' ? degree - rest.degree : 0));
  return quotientLemma(rest.homogenized(), y0.pow(degree - rest.degree), powers, encodeSum(cofactors));
}

/**
 * Euclid's algorithm on the first two witnesses in each single coordinate, such as p² − 2 and p − t for a constant p.
 * They meet at infinity of the coordinates, where the parameters stay finite, so dividing by y₀ does not part them.
 */
function remainderLemmas(
  system: System,
  setting: Setting,
  known: readonly Polynomial[],
  watch: Watch,
): Lemma[] {
  const [coordinates, witnesses, lemmas] = [coordinatesOf(system), [...known], [] as Lemma[]];
  const affine = (i: number): Polynomial => dehomogenized(witnesses[i]);
  for (const own of coordinates) {
    const isInOwn = (i: number): boolean => coordinates.every((x) => occursIn(affine(i), x) === (x === own));
    const degreeOf = (p: Polynomial): number =>
      Math.max(0, ...p.terms.map(({ exponents }) => exponents[own]));
    let pair = [...known.keys()]
      .filter((i) => isInOwn(i) && affine(i).degree === known[i].degree)
      .slice(0, 2);
    pair.sort((a, b) => degreeOf(affine(b)) - degreeOf(affine(a)));
    while (pair.length === 2) {
      const division = divide(affine(pair[0]), affine(pair[1]), watch);
      if (division.rest.isZero() || degreeOf(division.rest) >= degreeOf(affine(pair[1]))) break;
      lemmas.push(remainderLemma(setting, witnesses, pair, division));
      pair = [pair[1], witnesses.push(division.rest.homogenized()) - 1];
    }
  }
  return lemmas;
}

/** Lemmas that divide by y₀ and by the factors of the conditions for as long as that helps; none if they cost more. */
export function saturationOf(system: System, cost: number, watch: Watch): Lemma[] {
  const setting = settingOf(system);
  if (setting.equations.length === 0) return [];
  try {
    const prime = primeKeeping([...setting.equations, ...setting.factors.map((factor) => factor.polynomial)]);
    const { lemmas, witnesses } = saturate(
      setting,
      setting.factors.length - 1,
      prime,
      new Budget(cost),
      watch,
    );
    return [
      ...lemmas,
      ...(system.parameters.length > 0 ? remainderLemmas(system, setting, witnesses, watch) : []),
    ];
  } catch (error) {
    if (error instanceof OverBudget || error instanceof NoCensus) return [];
    throw error;
  }
}
