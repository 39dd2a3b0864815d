// proofs/parts.md: the nodes of a cover that the checker has accepted before, in parts of the same cover.
import { encodeProblem } from '../certificate/codec.js';
import type { CoverNode, ProblemJson, Proof } from '../certificate/types.js';
import type { Problem } from '../problem/problem.js';
import { childCount } from './cover.js';

/** Of a partial certificate with one leaf. */
export interface Part {
  readonly problem: ProblemJson;
  readonly proof: Proof;
}

type Json = Record<string, unknown>;

/** As JSON, in which an undefined key is absent. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((x, i) => isSame(x, b[i]));
  return Object.keys({ ...a, ...b }).every((key) => isSame((a as Json)[key], (b as Json)[key]));
}

/** The setting does not depend on these keys. */
const BLANKS = Object.fromEntries(
  'singularLocus patches smoothness poles cover census chambers points digits links placements shape'
    .split(' ')
    .map((key) => [key, undefined]),
);

/** The position after the subtree at `start`, or the end of a list that is cut short. */
export function endOfSubtree(tree: readonly CoverNode[], start: number): number {
  let end = start;
  for (let open = 1; open > 0 && end < tree.length; end++) open += childCount(tree[end]) - 1;
  return end;
}

/** Goes through both trees in step, so that each pair of nodes has one cell. */
function markShared(tree: readonly CoverNode[], part: readonly CoverNode[], marks: Uint8Array): void {
  let at = 0;
  for (const node of part) {
    if (node[0] === 'open') at = endOfSubtree(tree, at);
    else if (isSame(node, tree[at])) marks[at++] = 1;
    else return;
  }
}

/** For each tree of the proof's `cover`, 1 at the nodes that a part proves. `accepted` has their texts. */
export function provedIn(accepted: readonly string[], problem: Problem, proof: Proof): Uint8Array[] {
  const trees = proof.cover?.trees ?? [];
  const marks = trees.map((tree) => new Uint8Array(tree.length));
  const json = encodeProblem(problem);
  const stated = JSON.stringify(json);
  // Only a text that seems to be about this problem is worth reading.
  for (const text of accepted.filter((candidate) => candidate.includes(stated))) {
    const part: Part = JSON.parse(text);
    const { cover, points } = part.proof;
    if (cover?.lemmas.length !== 0 || points.length > 0) continue;
    if (!isSame(part.problem, json) || !isSame({ ...part.proof, ...BLANKS }, { ...proof, ...BLANKS }))
      continue;
    trees.forEach((tree, root) => markShared(tree, cover.trees[root] ?? [], marks[root]));
  }
  return marks;
}
