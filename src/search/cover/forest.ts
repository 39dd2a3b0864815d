import type { ChartJson, Combination, CoverNode, Multiple } from '../../trusted/certificate/types.js';
import { childCount } from '../../trusted/check/cover.js';
import type { Turn, UnitResult } from './unit.js';

/** A subtree of the cover. Once it is done, each open leaf of its result has a branch of its own. */
export interface Branch {
  readonly root: number;
  readonly path: readonly Turn[];
  done?: {
    readonly nodes: readonly CoverNode[];
    readonly points: readonly ChartJson[];
    readonly rest: readonly Branch[];
  };
}

/** Records a result, and returns the branches that it leaves to do, the deepest last. */
export function grow(branch: Branch, { nodes, points, rest }: UnitResult): readonly Branch[] {
  branch.done = {
    nodes,
    points,
    rest: rest.map((path) => ({ root: branch.root, path: [...branch.path, ...path] })),
  };
  return branch.done.rest.toSorted((a, b) => a.path.length - b.path.length);
}

/** The whole tree in preorder, in which each point leaf gets the number that `numberOf` gives its chart. */
export function flatten(
  branch: Branch,
  numberOf: (chart: ChartJson) => number,
  into: CoverNode[] = [],
): CoverNode[] {
  const { nodes = [], points = [], rest = [] } = branch.done ?? {};
  if (!branch.done) into.push(['open']);
  let opened = 0;
  for (const node of nodes) {
    if (node[0] === 'open') flatten(rest[opened++], numberOf, into);
    else into.push(node[0] === 'point' ? ['point', numberOf(points[node[1]])] : node);
  }
  return into;
}

export const combinationIn = (node: CoverNode): Combination | undefined =>
  node[0] === 'nonzero' ? node[1] : node[0] === 'narrow' ? node[4] : undefined;

export function witnessesIn(trees: readonly (readonly CoverNode[])[]): Set<number> {
  const seen = new Set<number>();
  for (const tree of trees)
    for (let at = 0; at < tree.length; at++)
      combinationIn(tree[at])?.[1].forEach((multiple) => seen.add(multiple[0]));
  return seen;
}

/** Gives the witnesses their numbers in the certificate. A subtree that needs one without a number becomes open. */
export function renumber(tree: readonly CoverNode[], positions: ReadonlyMap<number, number>): CoverNode[] {
  const nodes: CoverNode[] = [];
  let skipping = 0;
  for (const node of tree) {
    const children = childCount(node);
    const combination = combinationIn(node);
    if (skipping > 0) skipping += children - 1;
    else if (!combination) nodes.push(node);
    else if (combination[1].every((multiple) => positions.has(multiple[0]))) {
      const multiples = combination[1].map(
        (multiple) => multiple.with(0, positions.get(multiple[0])!) as Multiple,
      );
      nodes.push([...node.slice(0, -1), combination.with(1, multiples)] as CoverNode);
    } else {
      nodes.push(['open']);
      skipping = children;
    }
  }
  return nodes;
}
