// The shape of a certificate. Whether the parts fit one another is for the checker to decide.
import * as v from 'valibot';
import { type Certificate, type Rule, type Step, FORMAT, GAP_REASONS, VERSIONS } from './certificate.js';
import { definitions as leafDefinitions, isVersion1Leaf, leafSchema, singularLocus } from './leaf-schema.js';
import { LIMITS } from './limits.js';
import {
  type InStep,
  type Schema,
  between,
  coordinates,
  double,
  fraction,
  index,
  indices,
  list,
  literal,
  name,
  object,
  optional,
  polynomial,
  powers,
  sum,
  text,
  tuple,
  vector,
} from './shapes.js';
import type { FormulaJson, ProblemJson } from './types.js';

const formula: Schema<FormulaJson> = v.lazy(() => eitherFormula);
const eitherFormula = v.union([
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

const problem: Schema<ProblemJson> = object({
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

const reason = v.picklist(GAP_REASONS);
const message = text(/^[^\p{C}\p{Zl}\p{Zp}]*$/u, LIMITS.messageLength, 'one line of printable text');
const euler = between(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
const claims = object({
  status: v.picklist(['certified', 'partial']),
  components: v.nullable(index),
  euler: v.nullable(euler),
  indices: v.nullable(indices),
  placed: optional(indices),
  connected: optional(v.boolean()),
  bounds: optional(object({ lower: v.nullable(index), upper: v.nullable(index) })),
  pieces: optional(list(object({ from: fraction, to: fraction, components: index, euler }))),
  gaps: optional(list(object({ reason, message, near: list(vector) }))),
});

const format = object({
  name: literal(FORMAT.name, ({ received }) => `expected a ${FORMAT.name}, got ${received}`),
  version: v.picklist(
    VERSIONS,
    ({ received }) => `this realconn reads ${VERSIONS.join(' and ')}, not ${received}`,
  ),
});

const latticePoint = list(between(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER), LIMITS.variables);
const lines = list(tuple([latticePoint, latticePoint]));
const map = list(polynomial, LIMITS.variables);
const exponent = between(1, LIMITS.degree);

const { cover } = leafDefinitions;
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

const regionRules = [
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

const rules = [
  object({ rule: literal('substitution'), up: map, down: map, problem: optional(problem), lines }),
  object({ rule: literal('remainder'), sums: list(sum), lines }),
  object({
    rule: literal('power'),
    powers: list(tuple([index, exponent, exponent]), LIMITS.variables),
  }),
  object({ rule: literal('blocks'), blocks: list(indices, LIMITS.variables) }),
  object({ rule: literal('cone'), factor: index }),
  object({ rule: literal('cut'), polynomial }),
  ...regionRules,
] as const;
const head = object({ format, problem, claims });

/** This line compiles only while the schema and certificate.ts describe the same values. */
void ([rules, head] satisfies [
  readonly InStep<(typeof rules)[number], Rule>[],
  InStep<typeof head, Omit<Certificate, 'proof'>>,
]);

const step: Schema<Step> = v.lazy((value) =>
  value === undefined ? eitherStep : 'rule' in Object(value) ? branch : leafSchema,
);
const foot = object({ point: coordinates, factorizations, walls: indices });
const placements = optional(list(object({ point: coordinates, distance: double, foot: optional(foot) })));
const branch = v.variant(
  'rule',
  rules.map(({ entries }) => object({ ...entries, children: list(step), placements })),
) as Schema<Step>;
/** What the JSON Schema shows. A value is checked against the one kind that it can be, for a precise message. */
const eitherStep = v.union([leafSchema, branch]);

/** The parts that the JSON Schema names. */
export const definitions = { problem, formula: eitherFormula, step: eitherStep };

const isVersion1 = ({ claims, proof }: Certificate): boolean =>
  !('rule' in proof) &&
  isVersion1Leaf(proof) &&
  !claims.bounds &&
  !claims.pieces &&
  proof.dimension === undefined &&
  !proof.removeLower;

export const certificateSchema: Schema<Certificate> = v.pipe(
  object({ ...head.entries, proof: step }) as Schema<Certificate>,
  v.check(
    (certificate) => certificate.format.version > 1 || isVersion1(certificate),
    'expected the keys of version 1',
  ),
);
