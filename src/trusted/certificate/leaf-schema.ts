// The shape of the proof of one smooth open set.
import * as v from 'valibot';
import { LIMITS } from './limits.js';
import {
  type InStep,
  between,
  coordinates,
  double,
  index,
  indices,
  integer,
  list,
  literal,
  object,
  optional,
  order,
  polynomial,
  powers,
  sum,
  tuple,
  unit,
  vector,
} from './shapes.js';
import { withShortcut } from './shortcut.js';
import type { Lemma, Proof } from './types.js';

const relation = { factors: indices, polynomial, sum, expand: v.boolean() };
const quotient = { polynomial, identities: list(object({ divisor: polynomial, sum })), unit };
const determinant = {
  divisors: list(polynomial),
  rows: list(object({ entries: list(polynomial), sum })),
  unit,
  expand: optional(v.boolean()),
};
const minorLemma = object({ kind: literal('minor'), rows: indices, columns: indices });
const quotientLemma = object({ kind: literal('quotient'), ...quotient });
const lemma = v.variant('kind', [
  minorLemma,
  object({ kind: literal('relation'), ...relation }),
  quotientLemma,
  object({ kind: literal('determinant'), ...determinant }),
  object({ kind: literal('matrix'), divisors: list(polynomial), rows: list(list(polynomial)), sum, unit }),
]);

const multiples = list(v.tupleWithRest([index], double));
const minors = tuple([indices, indices, multiples]);
const combination = tuple([order, multiples, optional(indices), optional(minors)]);
const cut = between(-LIMITS.trimSteps, LIMITS.trimSteps);
const nodes = [
  tuple([literal('split'), index]),
  tuple([literal('narrow'), index, between(0, LIMITS.narrowingBits), vector, combination]),
  tuple([literal('trim'), index, cut, cut, index]),
  tuple([literal('refresh')]),
  tuple([literal('nonzero'), combination]),
  tuple([literal('sign'), index]),
  tuple([literal('outside'), index]),
  tuple([literal('point'), index]),
  tuple([literal('open')]),
];
const anyNode = v.union(nodes, `expected one of ${nodes.map((n) => n.items[0].literal).join(', ')}`);
const node = withShortcut(
  anyNode,
  (input) => nodes.find(({ items }) => Array.isArray(input) && input[0] === items[0].literal) ?? anyNode,
);
const cover = object({ lemmas: list(lemma), trees: list(list(node, LIMITS.longList)) });

const axes = list(vector, LIMITS.variables);
const chart = object({ origin: vector, axes, order, exact: optional(v.boolean()), patch: optional(index) });
const move = v.variant('kind', [
  object({ kind: literal('flow'), chart, metric: vector, curve: list(tuple([double, double, double])) }),
  object({ kind: literal('bridge'), chart, exit: optional(vector) }),
]);
const path = { moves: list(move), to: index };
const patch = object({ equations: indices, divisor: polynomial, sums: list(sum) });
const latticePoint = list(between(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER), LIMITS.variables + 1);

const definiteSum = object({ lemmas: list(lemma), sum });
const field = object({
  vector: list(polynomial),
  equations: list(sum),
  factors: list(object({ ratio: polynomial, sum })),
});
const round = object({
  witnesses: indices,
  multiples: list(v.tupleWithRest([index], between(0, LIMITS.degree)), LIMITS.longList),
  mixtures: between(1, LIMITS.list),
});
const lagrangeVector = list(double, 2 * LIMITS.variables + 1);
const zero = object({
  re: lagrangeVector,
  im: lagrangeVector,
  radii: lagrangeVector,
  fixed: index,
  patch: optional(index),
});
const census = object({
  saturation: list(quotientLemma),
  minors: list(minorLemma),
  fields: list(field),
  prime: between(2, LIMITS.prime),
  rounds: list(round),
  separator: tuple([vector, vector]),
  zeros: list(zero),
  surplus: optional(object({ vector: list(integer), matrices: list(list(tuple([index, index, integer]))) })),
});

export const singularLocus = object({
  lines: list(tuple([latticePoint, latticePoint])),
  lemmas: list(lemma),
});
const link = object({ ...path, from: index, axis: index, sense: v.picklist([1, -1]) });
const countProof = object({
  center: coordinates,
  factorizations: list(powers),
  removeSingular: v.boolean(),
  singularSum: optional(sum),
  dimension: optional(between(0, LIMITS.variables)),
  removeLower: optional(v.boolean()),
  quadric: optional(polynomial),
  singularLocus: optional(singularLocus),
  patches: optional(object({ patches: list(patch), unit })),
  smoothness: optional(cover),
  poles: list(v.union([cover, definiteSum])),
  cover: optional(cover),
  census: optional(census),
  chambers: optional(v.literal(true)),
  points: list(chart),
  digits: optional(between(1, LIMITS.digits)),
  links: list(link),
  placements: list(object({ ...path, point: coordinates, distance: double, chart })),
});

const slice = object({ radius: double, proof: countProof, paths: list(object({ ...path, from: index })) });
const shape = object({
  infinity: optional(definiteSum),
  descents: optional(list(link)),
  lows: optional(list(object({ ...path, chart }))),
  rays: optional(list(object({ point: vector, direction: vector, path: optional(object(path)) }))),
  slice: optional(slice),
  outside: optional(object({ radius: double, power: between(1, LIMITS.power), proof: countProof })),
});
const proof = object({ ...countProof.entries, shape: optional(shape) });

/** The parts that the JSON Schema names. */
export const definitions = {
  index,
  indices,
  polynomial,
  lemma,
  combination,
  node: anyNode,
  cover,
  chart,
  move,
  census,
  countProof,
};

/** This line compiles only while the schema and types.ts describe the same values. */
export const leafSchema: InStep<typeof proof, Proof> = proof;

const isVersion1Lemma = (lemma: Lemma): boolean =>
  lemma.kind !== 'matrix' && !(lemma.kind === 'determinant' && 'expand' in lemma);

/** Whether a leaf has only what version 1 of the format has. */
export const isVersion1Leaf = ({
  singularSum,
  singularLocus,
  quadric,
  cover,
  smoothness,
  census,
  chambers,
  poles,
  links,
  placements,
  shape,
}: Proof): boolean =>
  !!cover &&
  [...links, ...placements].every(({ moves }) => moves.every((move) => !('exit' in move))) &&
  (singularLocus?.lemmas ?? []).every(isVersion1Lemma) &&
  !singularSum &&
  !quadric &&
  !census &&
  !chambers &&
  !shape &&
  [cover, smoothness ?? cover, ...poles].every(
    (part) =>
      'trees' in part &&
      part.lemmas.every(isVersion1Lemma) &&
      part.trees.every((tree) => tree.every(([rule]) => rule !== 'trim')),
  );
