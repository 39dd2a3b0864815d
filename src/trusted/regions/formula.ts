// The lines of a problem as formulas.
import { Polynomial } from '../polynomial/polynomial.js';
import { productOf } from '../problem/factors.js';
import type { Atom, Formula, Problem } from '../problem/problem.js';

/** The signs that each relation allows. */
export const SIGNS: Record<Atom['relation'], readonly number[]> = {
  '<': [-1],
  '=': [0],
  '>': [1],
  '<=': [-1, 0],
  '!=': [-1, 1],
  '>=': [0, 1],
};
const OPPOSITE = { '<': '>=', '=': '!=', '>': '<=', '<=': '>', '!=': '=', '>=': '<' } as const;

export const atom = <R extends Atom['relation']>(
  polynomial: Polynomial,
  relation: R,
): Atom & { relation: R } => ({ relation, factors: [{ polynomial, power: 1 }] });

export const isWeak = ({ relation }: Atom): boolean => SIGNS[relation].includes(0);

export const isEquality = (line: Formula): line is Atom => 'relation' in line && line.relation === '=';

/** The product of an atom, negated for `<` and `<=`. So it is not negative where an inequality holds. */
export const orientedProduct = (line: Atom, arity: number): Polynomial =>
  productOf(line, arity).scale(line.relation.startsWith('<') ? -1 : 1);

/** Replaces the atoms from left to right. */
export function mapAtoms(formula: Formula, replace: (atom: Atom) => Formula): Formula {
  if ('relation' in formula) return replace(formula);
  if ('all' in formula) return { all: formula.all.map((part) => mapAtoms(part, replace)) };
  return { any: formula.any.map((part) => mapAtoms(part, replace)) };
}

export function negation(formula: Formula): Formula {
  if ('relation' in formula) return { ...formula, relation: OPPOSITE[formula.relation] };
  return 'all' in formula ? { any: formula.all.map(negation) } : { all: formula.any.map(negation) };
}

/** The formulas of which this one is the conjunction. */
export const conjunctsOf = (formula: Formula): Formula[] =>
  'all' in formula ? formula.all.flatMap(conjunctsOf) : [formula];

/** The set is where all of these hold: the equations, the conditions, and then the formulas. */
export const linesOf = ({ equations, conditions, formulas = [] }: Problem): Formula[] => [
  ...equations.map((g) => atom(g, '=')),
  ...conditions,
  ...formulas.flatMap(conjunctsOf),
];

/** The whole set on which the lines hold. Each plain equation or strict line goes to its own list. */
export function wholeProblem(like: Problem, lines: readonly Formula[]): Problem {
  const { variables, space, dimension } = like;
  const all = lines.flatMap(conjunctsOf);
  const isEquation = (line: Formula): line is Atom => isEquality(line) && line.factors.length === 1;
  const isCondition = (line: Formula): line is Problem['conditions'][number] =>
    'relation' in line && !isWeak(line);
  const formulas = all.filter((line) => !isEquation(line) && !isCondition(line));
  return {
    ...{ variables, space, dimension, singular: 'keep' },
    equations: all.filter(isEquation).map((line) => productOf(line, variables.length)),
    conditions: all.filter(isCondition),
    ...(formulas.length > 0 && { formulas }),
  };
}

/** The same lines, with each polynomial replaced. */
export function mapLines(problem: Problem, replace: (p: Polynomial) => Polynomial): Problem {
  const inAtom = <A extends Atom>(line: A): A => ({
    ...line,
    factors: line.factors.map(({ polynomial, power }) => ({ polynomial: replace(polynomial), power })),
  });
  return {
    ...problem,
    equations: problem.equations.map(replace),
    conditions: problem.conditions.map(inAtom),
    formulas: problem.formulas?.map((formula) => mapAtoms(formula, inAtom)),
  };
}
