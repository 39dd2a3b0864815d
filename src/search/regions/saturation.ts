// The lemmas that close the open ends of a system: infinity, and the zeros of its conditions.
import type { Lemma } from '../../trusted/certificate/types.js';
import type { Setting } from '../../trusted/check/setting.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { type System, settingOf } from '../../trusted/regions/system.js';
import { Dependencies } from '../algebra/dependencies.js';
import { primeKeeping } from '../algebra/groebner.js';
import { undivided } from '../algebra/hilbert.js';
import { cofactorsIn, sumOfProducts } from '../algebra/ideal.js';
import { monomials, multiplesOfDegree, plain } from '../algebra/monomials.js';
import { Budget, OverBudget } from '../budget.js';
import { NoCensus, systemCost } from '../census/limits.js';
import { type Variety, saturate } from '../census/saturate.js';
import { encodeSum } from '../conditions/identities.js';
import { quotientLemma } from '../lemmas/facts.js';
import type { Watch } from '../watch.js';

const MOST_ELIMINANT_DEGREE = 16;

/**
 * The witness of the least degree in the parameters alone, if one is affordable. Dividing by y₀ does not give it, and
 * without it equations such as p² − 2 and p − t meet at infinity of the coordinates, where t stays finite.
 */
function eliminantOf(
  system: System,
  { factors }: Setting,
  variety: Variety,
  cost: number,
  watch: Watch,
): Lemma[] {
  const { basis, generators, witnesses } = variety;
  const arity = system.arity + 1;
  const kept = [0, ...system.parameters.map(({ variable }) => 1 + variable)];
  for (let degree = 1; degree <= MOST_ELIMINANT_DEGREE; degree++) {
    if (systemCost(undivided(basis.leads, arity, degree).length) > cost) break;
    const powers = monomials(kept.length, degree).map((own) => {
      const exponents = Array.from({ length: arity }, (_, i) => own[kept.indexOf(i)] ?? 0);
      return Polynomial.fromTerms(arity, [{ coefficient: 1n, exponents }]);
    });
    if (basis.areNew(powers).every(Boolean)) continue;
    const found = new Dependencies(
      multiplesOfDegree(generators, degree),
      powers.map(plain),
      basis.prime,
      watch,
    );
    return (found.lift(found.dependent.slice(0, 1), true) ?? []).map(({ modulus }) => {
      const cofactors = cofactorsIn(modulus, witnesses);
      const [one, noPowers] = [Polynomial.constant(arity, 1), factors.map(() => 0)];
      return quotientLemma(sumOfProducts(cofactors, witnesses), one, noPowers, encodeSum(cofactors));
    });
  }
  return [];
}

/**
 * Lemmas that divide by y₀ and by the factors of the conditions for as long as that helps; none if they cost more.
 * If it `eliminates`, a witness in the parameters alone may follow.
 */
export function saturationOf(system: System, cost: number, watch: Watch, eliminates = false): Lemma[] {
  const setting = settingOf(system);
  if (setting.equations.length === 0) return [];
  try {
    const prime = primeKeeping([...setting.equations, ...setting.factors.map((factor) => factor.polynomial)]);
    const variety = saturate(setting, setting.factors.length - 1, prime, new Budget(cost), watch);
    return [
      ...variety.lemmas,
      ...(eliminates ? eliminantOf(system, setting, variety, cost / 10, watch) : []),
    ];
  } catch (error) {
    if (error instanceof OverBudget || error instanceof NoCensus) return [];
    throw error;
  }
}
