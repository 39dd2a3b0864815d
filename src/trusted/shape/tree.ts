// proofs/shapes.md, "Through steps": the shapes of a step's components, from those of its children.
import type { Share } from '../check/proof.js';
import { type Tree, occupiedPieces } from '../steps/tree.js';
import { leafShapes } from './leaf.js';
import { exhausted, glued, projected, thickened } from './regions.js';
import { type Shape, ofAll } from './shape.js';

/** Past this many components, none is listed. */
const MOST_SHAPES = 100_000;

const RAY: Shape = {
  ...{ bounded: false, compact: false, dimension: 1, euler: 1 },
  ...{ isManifold: true, isOrientable: true, isPlanar: true },
};

const productOf = (a: Shape, b: Shape): Shape => ({
  bounded: ofAll([a.bounded, b.bounded]),
  compact: ofAll([a.compact, b.compact]),
  dimension: a.dimension === null || b.dimension === null ? null : a.dimension + b.dimension,
  euler: a.euler * b.euler,
  isManifold: a.isManifold && b.isManifold,
  isOrientable: a.isOrientable && b.isOrientable,
  isPlanar: false,
});

/** One shape for each component of a complete tree, or none. @throws Rejection if a leaf's `shape` is false. */
export function shapesOf(tree: Tree, share?: Share): Shape[] {
  if ('context' in tree) return leafShapes(tree, tree.proof.shape ?? {}, share);
  if (!tree.answer.upper || tree.answer.upper > MOST_SHAPES) return [];
  const pieces = occupiedPieces(tree);
  const factors = pieces.map(({ children, ray }) => [
    ...children.map((child) => shapesOf(tree.children[child], share)),
    ...(ray ? [[RAY]] : []),
  ]);
  if (factors.flat().some(({ length }) => length === 0)) return [];
  const parts = factors.flatMap((lists) =>
    lists.reduce((firsts, seconds) => firsts.flatMap((a) => seconds.map((b) => productOf(a, b)))),
  );
  switch (tree.proof.rule) {
    case 'substitution':
    case 'remainder':
    case 'power':
    case 'blocks':
    case 'cone':
    case 'cut':
    case 'restate':
      return parts;
    case 'expand':
    case 'family':
      return projected(tree, parts);
    case 'strata':
      return glued(tree, parts);
    case 'thicken':
      return thickened(tree, parts);
    case 'exhaust':
      return exhausted(tree, tree.proof, parts);
    default:
      return [];
  }
}
