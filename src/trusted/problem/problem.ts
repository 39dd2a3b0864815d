import type { Rational } from '../arithmetic/rational.js';
import type { Polynomial } from '../polynomial/polynomial.js';

export interface Power {
  readonly polynomial: Polynomial;
  /** At least 1. */
  readonly power: number;
}

/** Π factors `relation` 0. */
export interface Condition {
  readonly relation: '!=' | '>' | '<';
  readonly factors: readonly Power[];
}

/** Π factors `relation` 0, with any relation. */
export interface Atom {
  readonly relation: Condition['relation'] | '=' | '>=' | '<=';
  readonly factors: readonly Power[];
}

/** There is no negation, since each relation has its opposite. */
export type Formula = Atom | { readonly all: readonly Formula[] } | { readonly any: readonly Formula[] };

/**
 * Variables that stand for a formula. The polynomials of a helper have only plain variables, parameters and the
 * variables of earlier helpers.
 * - `angle`: the cosine and the sine of the angle `name`.
 * - `root`: the real root of numerator / denominator, which is not negative if the degree is even.
 * - `number`: the only zero between two fractions of a polynomial in that variable alone.
 */
export type Helper =
  | { readonly kind: 'angle'; readonly name: string; readonly cos: number; readonly sin: number }
  | {
      readonly kind: 'root';
      readonly variable: number;
      readonly degree: number;
      readonly numerator: Polynomial;
      readonly denominator: Polynomial;
    }
  | {
      readonly kind: 'number';
      readonly variable: number;
      readonly polynomial: Polynomial;
      readonly from: Rational;
      readonly to: Rational;
    };

/** A variable that is no coordinate: there is one set for each of its values, with both ends. */
export interface Parameter {
  readonly variable: number;
  readonly from: Rational;
  readonly to: Rational;
}

/**
 * The set to be counted, and what the user fixed about the routing function. Every polynomial has one
 * variable for each name. Equations and factors may be zero, constant or repeated. `expect` lines are not
 * part of a problem, so they cannot reach the search or the checker.
 */
export interface Problem {
  readonly variables: readonly string[];
  readonly space: 'affine' | 'projective';
  /** Each is equal to 0. */
  readonly equations: readonly Polynomial[];
  readonly conditions: readonly Condition[];
  readonly center?: readonly Rational[];
  readonly exponent?: number;
  readonly denominator?: Polynomial;
  readonly dimension?: number;
  /** Further lines. This and the next two lists are absent rather than empty. */
  readonly formulas?: readonly Formula[];
  readonly helpers?: readonly Helper[];
  readonly parameters?: readonly Parameter[];
  /** Without it, the singular points of `equations` are removed. */
  readonly singular?: 'keep';
}

/** Whether the problem is one smooth open set. A leaf counts no other. */
export const isBasic = ({
  formulas,
  helpers,
  parameters,
  singular,
}: Partial<Record<keyof Problem, unknown>>): boolean => !formulas && !helpers && !parameters && !singular;

export const occursIn = (p: Polynomial, variable: number): boolean =>
  p.terms.some(({ exponents }) => exponents[variable] > 0);

export const atomsOf = (formula: Formula): Atom[] =>
  'relation' in formula ? [formula] : ('all' in formula ? formula.all : formula.any).flatMap(atomsOf);

/** The user's variables in their order: the plain ones, and each angle at the place of its cosine. */
export const coordinateNames = ({
  variables,
  helpers = [],
  parameters = [],
}: Pick<Problem, 'variables'> & {
  readonly helpers?: readonly (Extract<Helper, { kind: 'angle' }> | { readonly variable: number })[];
  readonly parameters?: readonly { readonly variable: number }[];
}): string[] =>
  variables.flatMap((name, i) => {
    const role = [...helpers, ...parameters].find((r) =>
      'cos' in r ? r.cos === i || r.sin === i : r.variable === i,
    );
    return !role ? name : 'cos' in role && role.cos === i ? role.name : [];
  });

/** The factors of all lines, as written. */
export const factorsOf = ({ conditions }: Problem): Polynomial[] =>
  conditions.flatMap((line) => line.factors.map(({ polynomial }) => polynomial));

export const polynomialsOf = (problem: Problem): Polynomial[] => [
  ...problem.equations,
  ...factorsOf(problem),
];
