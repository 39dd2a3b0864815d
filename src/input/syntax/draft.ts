// What every reader produces: a problem as it was written, before names are resolved and anything is expanded.
import { Rational } from '../../trusted/arithmetic/rational.js';
import type { Atom } from '../../trusted/problem/problem.js';
import type { Place } from '../input-error.js';

export const FUNCTIONS = ['sqrt', 'cbrt', 'abs', 'sin', 'cos', 'tan', 'cot', 'sec', 'csc'] as const;

export type FunctionName = (typeof FUNCTIONS)[number];

export type Expression = { readonly at: Place } & (
  | { readonly kind: 'number'; readonly value: Rational }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'sum' | 'product'; readonly parts: readonly Expression[] }
  | { readonly kind: 'negation'; readonly operand: Expression }
  /** After `//`, which may also be meant to start a comment, only a number is taken. */
  | { readonly kind: 'reciprocal'; readonly operand: Expression; readonly ofNumber?: boolean }
  | { readonly kind: 'power'; readonly base: Expression; readonly exponent: Expression }
  | { readonly kind: 'call'; readonly name: FunctionName; readonly operand: Expression }
  | { readonly kind: 'constant'; readonly name: 'pi' | 'e' }
  /** A parameter. */
  | { readonly kind: 'range'; readonly from: Expression; readonly to: Expression }
  /** The zero between two numbers of a polynomial in `name`. */
  | {
      readonly kind: 'zero';
      readonly name: string;
      readonly polynomial: Expression;
      readonly from: Expression;
      readonly to: Expression;
    }
);

export interface Located<T> {
  readonly value: T;
  readonly at: Place;
}

export interface Comparison {
  readonly kind: 'comparison';
  readonly left: Expression;
  readonly relation: Atom['relation'];
  readonly right: Expression;
  readonly at: Place;
  /** Of one branch of an if-then-else term: it need not be defined where another branch is taken. */
  readonly isBranch?: boolean;
}

export type Statement =
  | Comparison
  | ({ readonly at: Place } & (
      | { readonly kind: 'and' | 'or'; readonly parts: readonly Statement[] }
      | { readonly kind: 'not'; readonly operand: Statement }
      | {
          readonly kind: 'choice';
          readonly test: Statement;
          readonly then: Statement;
          readonly otherwise: Statement;
        }
    ));

/** A `let` line. It may use the definitions before it. */
export interface Definition {
  readonly name: string;
  readonly expression: Expression;
  readonly at: Place;
}

export interface Expectations {
  components?: number;
  euler?: number;
  indices?: number[];
  /** The number of bounded components. */
  bounded?: number;
}

export interface Draft {
  variables?: Located<string>[];
  readonly definitions: Definition[];
  readonly statements: Statement[];
  center?: Located<Expression[]>;
  exponent?: Located<number>;
  denominator?: Located<Expression>;
  dimension?: Located<number>;
  space?: Located<'affine' | 'projective'>;
  singular?: Located<'keep' | 'remove'>;
  /** Where native text has `not` over an equation. */
  negatedEquation?: Place;
  /** What to say if a divisor may be 0, in a format that gives that another meaning. */
  divisionWarning?: string;
  readonly expectations: Expectations;
  title?: string;
  /** Of another program's file: each name as it is spelt there, and as it is in this draft. */
  ownNames?: ReadonlyMap<string, string>;
  readonly warnings: string[];
}

export const integer = (value: bigint, at: Place): Expression => ({
  kind: 'number',
  value: new Rational(value),
  at,
});

export const equalsZero = (left: Expression): Comparison => ({
  kind: 'comparison',
  left,
  relation: '=',
  right: integer(0n, left.at),
  at: left.at,
});

export const emptyDraft = (): Draft => ({ definitions: [], statements: [], expectations: {}, warnings: [] });

const MOST_WARNINGS = 20;

/** For text that is read, but may have been meant otherwise. */
export function warn({ warnings }: Draft, doubt: string, { line, origin }: Place): void {
  if (warnings.length < MOST_WARNINGS)
    warnings.push(`${origin === undefined ? `line ${line}` : `in ${origin}`}: ${doubt}`);
  else warnings[MOST_WARNINGS] = 'further warnings are left out';
}
