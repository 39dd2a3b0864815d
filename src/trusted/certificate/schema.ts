// The shape of a certificate. Whether the parts fit one another is for the checker to decide.
import * as v from 'valibot';
import { type Certificate, type Rule, type Step, FORMAT, GAP_REASONS, VERSIONS } from './certificate.js';
import { isVersion1Leaf, leafSchema } from './leaf-schema.js';
import { LIMITS } from './limits.js';
import { eitherFormula, problem } from './problem-schema.js';
import { regionRules } from './region-schema.js';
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
  object,
  optional,
  polynomial,
  powers,
  sum,
  text,
  tuple,
  vector,
} from './shapes.js';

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
const foot = object({ point: coordinates, factorizations: list(powers), walls: indices });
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
