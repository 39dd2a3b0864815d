// Absolute values by cases. A strict atom becomes a formula of strict atoms, and any other one of closed atoms.
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { slices } from '../../trusted/polynomial/slices.js';
import type { Atom, Formula } from '../../trusted/problem/problem.js';
import type { Place } from '../input-error.js';
import { checkLimit } from '../limits.js';
import type { Algebra } from './algebra.js';
import { type Relation, allOf, anyOf, isAboutSign, isStrict } from './formulas.js';

export const atomOf = (polynomial: Polynomial, relation: Relation): Atom => ({
  relation,
  factors: [{ polynomial, power: 1 }],
});

/**
 * For an atom a·|p| + b `relation` 0: whether it holds just if both cases of the sign do, or just if one does.
 * With a ≥ 0, a·|p| is the larger of ±a·p; and if also b ≤ 0, a·|p| = −b just if one of ±a·p is.
 */
function junctionOf({ relation, factors }: Atom, slot: number, { slots }: Algebra): typeof allOf | undefined {
  const varying = factors.filter(({ polynomial }) => polynomial.degree > 0);
  if (varying.length !== 1 || varying[0].power !== 1) return undefined;
  const [b, a, higher] = slices(varying[0].polynomial, slot);
  const sign = higher ? undefined : slots.plainSign(a)?.sign;
  if (!sign) return undefined;
  if (!isAboutSign(relation))
    return slots.plainSign(b)?.sign === -sign ? (relation === '=' ? anyOf : allOf) : undefined;
  const flips = factors.filter(
    ({ polynomial: p, power }) => p.degree === 0 && power % 2 === 1 && p.terms[0]?.coefficient < 0n,
  );
  return sign * (-1) ** flips.length > 0 === relation.startsWith('<') ? allOf : anyOf;
}

/** A formula for the same set, in which absolute values are left only inside roots. */
export function withoutAbsolutes(given: Atom, algebra: Algebra, at: Place): Formula {
  const { all } = algebra.slots;
  let atoms = 0;
  const split = (atom: Atom): Formula => {
    const { relation, factors } = atom;
    const holds = (p: Polynomial, slot: number): boolean => p.terms.some((term) => term.exponents[slot] > 0);
    const slot = all.findLastIndex(
      (s, i) => s.kind === 'root' && s.absoluteOf && factors.some(({ polynomial }) => holds(polynomial, i)),
    );
    checkLimit('cases', ++atoms, at);
    if (slot < 0) return atom;
    if (relation === '!=' && factors.length > 1)
      return allOf(factors.map(({ polynomial }) => split(atomOf(polynomial, '!='))));
    const p = (all[slot] as { absoluteOf: Polynomial }).absoluteOf;
    const alone = factors.findIndex((f) => f.polynomial.equals(algebra.slots.polynomial(slot)));
    if (alone >= 0) {
      const power = isAboutSign(relation) ? 2 : 1;
      return split({ relation, factors: factors.with(alone, { polynomial: p, power }) });
    }
    const [plus, minus] = [p, p.scale(-1)].map((value) =>
      split({
        relation,
        factors: factors.map(({ polynomial, power }) => ({
          polynomial: algebra.times([algebra.substitute(polynomial, slot, 1, value, at)], at),
          power,
        })),
      }),
    );
    const junction = junctionOf(atom, slot, algebra);
    if (junction) return junction([plus, minus]);
    const sign = (relation: Relation): Formula => split(atomOf(p, relation));
    return isStrict(relation)
      ? allOf([anyOf([sign('<'), plus]), anyOf([sign('>'), minus])])
      : anyOf([allOf([sign('>='), plus]), allOf([sign('<='), minus])]);
  };
  return split(given);
}
