// The shapes that all parts of a certificate share, within LIMITS.
import * as v from 'valibot';
import { totalDegree } from '../polynomial/polynomial.js';
import { LIMITS } from './limits.js';
import { withShortcut } from './shortcut.js';
import type { FormulaJson, ProblemJson } from './types.js';

export type Schema<T> = v.GenericSchema<T>;
export const [literal, optional, object, tuple] = [v.literal, v.optional, v.strictObject, v.strictTuple];

export const list = <T>(item: Schema<T>, most: number = LIMITS.list): Schema<T[]> =>
  v.pipe(v.array(item), v.maxLength(most));
export const between = (least: number, most: number): Schema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
export const text = (pattern: RegExp, most: number, what: string): Schema<string> =>
  v.pipe(v.string(), v.maxLength(most), v.regex(pattern, `expected ${what}`));

export const double: Schema<number> = v.pipe(v.number(), v.finite('expected a finite number'));
export const index = between(0, Number.MAX_SAFE_INTEGER);
export const indices = list(index);
export const order = between(1, LIMITS.order);
export const vector = list(double, LIMITS.variables + 1);
export const integer = text(/^(0|-?[1-9][0-9]*)$/, LIMITS.integerLength, 'an integer');
const positive = text(/^[1-9][0-9]*$/, LIMITS.integerLength, 'a positive integer');
export const fraction = text(/^(0|-?[1-9][0-9]*)(\/[1-9][0-9]*)?$/, LIMITS.fractionLength, 'p or p/q');
export const coordinates = list(fraction, LIMITS.variables);
export const name = text(/^[\p{Lu}\p{Ll}][\p{Lu}\p{Ll}0-9_]*$/u, LIMITS.nameLength, 'a name like x or t_1');

const term: Schema<[string, ...number[]]> = v.pipe(
  v.tupleWithRest([integer], between(0, LIMITS.degree)),
  v.check(
    (entries) => totalDegree(entries.slice(1) as number[]) <= LIMITS.degree,
    `expected a degree of at most ${LIMITS.degree}`,
  ),
);
export const polynomial = object({
  terms: list(withShortcut(term), LIMITS.longList),
  denominator: optional(positive),
});
export const powers = list(object({ polynomial, power: between(1, LIMITS.power) }));
export const sum = list(tuple([index, polynomial]));
export const unit = object({ powers: list(between(0, LIMITS.power)), cofactors: list(polynomial), sum });

/** Each path in T with the kind of value at its end, as text: the compiler compares nested types only so deep. */
type Paths<T> = T extends ProblemJson | FormulaJson
  ? 'declared'
  : T extends unknown[]
    ? `${Required<T>['length']}:${Paths<T[number]>}`
    : T extends object
      ? { [K in keyof T & string]: `${K}.${Paths<T[K]>}` }[keyof T & string]
      : Leaf<T>;
type Leaf<T> = string extends T ? 'text' : `${T & (string | number | boolean | null | undefined)}`;
type Same<A, B> = [A, B] extends [B, A] ? unknown : never;

/** The schema itself if it describes the same values as T, and otherwise a type that nothing has. */
export type InStep<S extends v.GenericSchema, T> = Schema<T> & Same<Paths<v.InferOutput<S>>, Paths<T>>;
