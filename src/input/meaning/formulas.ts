// Formulas in negation normal form.
import type { Atom, Formula } from '../../trusted/problem/problem.js';

export type Relation = Atom['relation'];

export const OPPOSITE = { '=': '!=', '!=': '=', '<': '>=', '>': '<=', '<=': '>', '>=': '<' } as const;
export const MIRRORED = { '=': '=', '!=': '!=', '<': '>', '>': '<', '<=': '>=', '>=': '<=' } as const;

export const isStrict = (relation: Relation): relation is '!=' | '<' | '>' =>
  relation === '!=' || relation === '<' || relation === '>';

export const isAboutSign = (relation: Relation): boolean => relation !== '=' && relation !== '!=';

export const conjunctsOf = (formula: Formula): readonly Formula[] =>
  'all' in formula ? formula.all : [formula];

/** This and the next flatten. An empty `all` is true and an empty `any` false, and neither is left inside another. */
export function allOf(parts: readonly Formula[]): Formula {
  const all = parts.flatMap(conjunctsOf);
  if (all.some((part) => 'any' in part && part.any.length === 0)) return { any: [] };
  return all.length === 1 ? all[0] : { all };
}

export function anyOf(parts: readonly Formula[]): Formula {
  const any = parts.flatMap((part) => ('any' in part ? part.any : part));
  if (any.some((part) => 'all' in part && part.all.length === 0)) return { all: [] };
  return any.length === 1 ? any[0] : { any };
}

export const depthOf = (formula: Formula): number =>
  'relation' in formula
    ? 0
    : ('all' in formula ? formula.all : formula.any).reduce(
        (most, part) => Math.max(most, 1 + depthOf(part)),
        0,
      );

export function mapAtoms(formula: Formula, map: (atom: Atom) => Atom): Formula {
  if ('all' in formula) return { all: formula.all.map((part) => mapAtoms(part, map)) };
  if ('any' in formula) return { any: formula.any.map((part) => mapAtoms(part, map)) };
  return map(formula);
}
