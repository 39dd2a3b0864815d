// proofs/setting.md: S counts only on X, so the equations of algebraic constants may lower its degree.
import { indices } from '../../trusted/arithmetic/ring.js';
import type { IdealSum } from '../../trusted/certificate/types.js';
import type { Setting } from '../../trusted/check/setting.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { occursIn } from '../../trusted/problem/problem.js';
import { divide } from '../reduce/division.js';
import type { Watch } from '../watch.js';
import { encodeSum } from './identities.js';

/** The equations that each define one more constant from the earlier ones, in that order. */
function definitionsAmong(equations: readonly Polynomial[]): number[] {
  const [definitions, constants]: number[][] = [[], []];
  const unknownsOf = (g: Polynomial): number[] =>
    indices(g.arity).filter((variable) => occursIn(g, variable) && !constants.includes(variable));
  for (let next; (next = equations.findIndex((g) => unknownsOf(g).length === 1)) >= 0;) {
    definitions.push(next);
    constants.push(...unknownsOf(equations[next]));
  }
  return definitions;
}

/** A `singularSum`, if S is a factor and one leaves it a lower degree. */
export function loweringOfSingular(setting: Setting, watch: Watch): IdealSum | undefined {
  const singular = setting.factors.find(({ role }) => role === 'singular')?.polynomial;
  if (!singular || !setting.affine) return undefined;
  const inSpace = (p: Polynomial): Polynomial => p.mapExponents(setting.n, (e) => e.slice(1));
  const equations = setting.equations.slice(0, setting.ownEquations).map(inSpace);
  const cofactors = equations.map((g) => g.scale(0));
  let rest = inSpace(singular);
  for (const j of definitionsAmong(equations).reverse())
    ({ quotient: cofactors[j], rest } = divide(rest, equations[j], watch));
  return rest.degree > 0 && rest.degree < singular.degree ? encodeSum(cofactors) : undefined;
}
