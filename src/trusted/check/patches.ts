// proofs/patches.md: with more equations than the codimension, a few of them cut out X near each point of the set.
import { decodePolynomial } from '../certificate/codec.js';
import type { Proof } from '../certificate/types.js';
import { Polynomial } from '../polynomial/polynomial.js';
import type { LocalEquations } from './chart.js';
import { checkNoCommonZero, checkSum } from './identity.js';
import { unitsOf } from './lemmas.js';
import { demand, entry } from '../rejection.js';
import type { Setting } from './setting.js';

const RULE = 'patches';

/** The patches that charts may use, or undefined if they are needed and missing. */
export function checkPatches(setting: Setting, proof: Proof['patches']): LocalEquations[] | undefined {
  const { equations, codimension } = setting;
  const arity = setting.n + 1;
  if (equations.length === codimension) return [{ equations, divisor: Polynomial.constant(arity, 1) }];
  if (!proof) return undefined;
  const patches = proof.patches.map((patch) => {
    demand(patch.equations.length === codimension, RULE, `expected ${codimension} equations in a patch`);
    const chosen = patch.equations.map((j) =>
      entry(equations.slice(0, setting.ownEquations), j, RULE, 'equation'),
    );
    const divisor = decodePolynomial(patch.divisor, arity);
    demand(divisor.isHomogeneous(), RULE, 'expected a homogeneous divisor');
    equations.forEach((g, j) => checkSum(divisor.mul(g), entry(patch.sums, j, RULE, 'sum'), chosen, RULE));
    return { equations: chosen, divisor };
  });
  const divisors = patches.map((patch) => patch.divisor);
  checkNoCommonZero(divisors, proof.unit, {
    arity,
    witnesses: equations,
    units: unitsOf(setting, 'critical'),
  });
  return patches;
}
