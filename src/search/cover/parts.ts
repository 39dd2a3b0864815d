// The new nodes of an unfinished cover as a partial certificate, which can be checked while the search goes on.
import type { CoverNode } from '../../trusted/certificate/types.js';
import { childCount } from '../../trusted/check/cover.js';
import type { Part } from '../../trusted/check/parts.js';
import type { Ground } from '../work/jobs.js';
import { type Branch, combinationIn } from './forest.js';

type Tree = readonly CoverNode[];

const OPEN: CoverNode = ['open'];

/** The nodes of the `fresh` branches and those above them, or undefined if there are none. Points and lemmas are left open. */
function pruned(branch: Branch, fresh: ReadonlySet<Branch>, equationCount: number): Tree | undefined {
  if (!branch.done) return undefined;
  const { nodes, rest } = branch.done;
  const below = rest.map((child) => pruned(child, fresh, equationCount));
  const isFresh = fresh.has(branch);
  if (!isFresh && !below.some(Boolean)) return undefined;
  const tree: CoverNode[] = [];
  let [at, opened] = [0, 0];
  const copySubtree = (): boolean => {
    const [node, start] = [nodes[at++], tree.length];
    if (node[0] === 'open') {
      const subtree = below[opened++];
      for (const inner of subtree ?? [OPEN]) tree.push(inner);
      return subtree !== undefined;
    }
    tree.push(node);
    let isWanted = isFresh;
    for (let child = childCount(node); child > 0; child--) isWanted = copySubtree() || isWanted;
    const needsMore = node[0] === 'point' || combinationIn(node)?.[1].some((m) => m[0] >= equationCount);
    if (isWanted && !needsMore) return true;
    tree.length = start;
    tree.push(OPEN);
    return false;
  };
  return copySubtree() ? tree : undefined;
}

export function partOf(
  { problem, ...choices }: Ground,
  roots: readonly Branch[],
  fresh: ReadonlySet<Branch>,
  equationCount: number,
): Part {
  const trees = roots.map((root) => (pruned(root, fresh, equationCount) ?? [OPEN]) as CoverNode[]);
  const nothingElse = { poles: [], points: [], links: [], placements: [] };
  return { problem, proof: { ...choices, cover: { lemmas: [], trees }, ...nothingElse } };
}
