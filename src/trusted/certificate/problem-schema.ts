// The shape of a problem.
import * as v from 'valibot';
import { LIMITS } from './limits.js';
import {
  type Schema,
  between,
  coordinates,
  fraction,
  index,
  list,
  literal,
  name,
  object,
  optional,
  polynomial,
  powers,
} from './shapes.js';
import type { FormulaJson, ProblemJson } from './types.js';

export const formula: Schema<FormulaJson> = v.lazy(() => eitherFormula);
export const eitherFormula = v.union([
  object({ relation: v.picklist(['!=', '>', '<', '=', '>=', '<=']), factors: powers }),
  object({ all: list(formula) }),
  object({ any: list(formula) }),
]);

const range = { variable: index, from: fraction, to: fraction };
const helper = v.variant('kind', [
  object({ kind: literal('angle'), name, cos: index, sin: index }),
  object({
    kind: literal('root'),
    variable: index,
    degree: between(2, LIMITS.degree),
    numerator: polynomial,
    denominator: polynomial,
  }),
  object({ kind: literal('number'), polynomial, ...range }),
]);

const some = <T>(item: Schema<T>, most?: number): Schema<T[]> => v.pipe(list(item, most), v.minLength(1));

export const problem: Schema<ProblemJson> = object({
  variables: v.pipe(
    list(name, LIMITS.variables),
    v.check((names) => new Set(names).size === names.length, 'expected distinct names'),
  ),
  space: v.picklist(['affine', 'projective']),
  equations: list(polynomial),
  conditions: list(object({ relation: v.picklist(['!=', '>', '<']), factors: powers })),
  center: optional(coordinates),
  exponent: optional(between(0, LIMITS.weight)),
  denominator: optional(polynomial),
  dimension: optional(between(0, LIMITS.variables)),
  formulas: optional(some(formula)),
  helpers: optional(some(helper, LIMITS.variables)),
  parameters: optional(some(object(range), LIMITS.variables)),
  singular: optional(literal('keep')),
});
