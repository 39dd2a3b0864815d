// The shapes of the steps of regions.ts.
import * as v from 'valibot';
import { definitions, singularLocus } from './leaf-schema.js';
import { LIMITS } from './limits.js';
import { formula } from './problem-schema.js';
import {
  coordinates,
  fraction,
  index,
  indices,
  list,
  literal,
  object,
  optional,
  polynomial,
  powers,
  sum,
  text,
  tuple,
  vector,
} from './shapes.js';

const { cover } = definitions;
const factorizations = list(powers);
const contact = object({
  stratum: index,
  origin: coordinates,
  axes: list(vector, LIMITS.variables),
  scales: vector,
  target: coordinates,
  end: vector,
});
const field = object({ vector: list(polynomial, LIMITS.variables + 1), sums: list(sum) });
const carrier = object({ speed: polynomial, fields: list(field, LIMITS.variables) });
const isotopy = {
  factorizations,
  meetings: list(object({ walls: indices, apart: v.boolean(), carriers: list(carrier), cover })),
};
const motion = { ...isotopy, speeds: list(fraction), level: fraction };

export const regionRules = [
  object({ rule: literal('empty'), weights: optional(list(fraction)), cover: optional(cover) }),
  object({ rule: literal('expand'), factorizations, singularLocus: optional(singularLocus) }),
  object({
    rule: literal('strata'),
    factorizations,
    lines: singularLocus.entries.lines,
    pruned: list(text(/^[-0+.]*$/, LIMITS.list, 'signs and dots')),
    contacts: list(contact),
  }),
  object({ rule: literal('exhaust'), ...motion }),
  object({ rule: literal('thicken'), ...motion, bounding: indices }),
  object({ rule: literal('restate'), formula }),
  object({ rule: literal('family'), ...isotopy, at: coordinates }),
  object({ rule: literal('sweep'), ranges: list(tuple([fraction, fraction])), resolution: fraction }),
] as const;
