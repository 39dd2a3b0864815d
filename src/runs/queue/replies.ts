// The shapes of what workers send. Whether a result is true is for the checker to say.
import * as v from 'valibot';
import type { Kind } from '../../search/work/jobs.js';
import { definitions } from '../../trusted/certificate/leaf-schema.js';
import { double, index, indices } from '../../trusted/certificate/shapes.js';
import type { CoverNode } from '../../trusted/certificate/types.js';
import { endOfSubtree } from '../../trusted/check/parts.js';
import type { Reply } from './server.js';

const { chart, cover, move, node } = definitions;
const doubles = v.array(double);

/** A list that is cut short would take the further leaf too. */
const isTree = (nodes: readonly CoverNode[]): boolean =>
  endOfSubtree([...nodes, ['open']], 0) === nodes.length;

const unit = v.pipe(
  v.object({
    nodes: v.custom<CoverNode[]>(
      (nodes) => v.is(cover, { lemmas: [], trees: [nodes] }) && isTree(nodes as CoverNode[]),
    ),
    points: v.array(chart),
    rest: v.array(v.array(v.tuple([node, v.picklist([0, 1])]))),
    stall: v.optional(v.object({ point: doubles, radius: double, factors: indices })),
  }),
  v.check(({ nodes, rest }) => nodes.filter(([rule]) => rule === 'open').length === rest.length),
);
const zero = v.object({ re: doubles, im: doubles, radii: doubles, fixed: index });

const RESULTS: Record<Kind, v.GenericSchema> = {
  cover: unit,
  link: v.nullable(v.object({ from: index, to: index, moves: v.array(move) })),
  path: v.nullable(doubles),
  settle: v.nullable(v.union([v.object({ chart }), v.object({ zero })])),
};

const reply = v.object({ number: index, milliseconds: double, result: v.optional(v.string()) });

/** The value as it was written, since the order of its keys reaches the certificate. */
function read(schema: v.GenericSchema, text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return v.is(schema, value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined if it is malformed. */
export const readReply = (text: string): Reply | undefined => read(reply, text) as Reply | undefined;

/** Undefined if it is malformed. */
export const readResult = (kind: Kind, text: string): unknown => read(RESULTS[kind], text);
