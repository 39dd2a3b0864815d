// proofs/shapes.md, "Through steps": the shapes of a step's components, from those of its children.
import type { Share } from '../check/proof.js';
import { type Tree, occupiedPieces } from '../steps/tree.js';
import { leafShapes } from './leaf.js';
import { type Shape, UNKNOWN } from './shape.js';

/** Past this many components, none is listed. */
const MOST_SHAPES = 100_000;
/** The rules whose maps keep bounded sets bounded, in both directions. */
const CARRYING: readonly string[] = ['substitution', 'remainder', 'power', 'blocks', 'cone', 'cut'];

const RAY: Shape = {
  bounded: false,
  compact: false,
  manifold: { dimension: 1, euler: 1, isOrientable: true },
};

const both = (a: boolean | null, b: boolean | null): boolean | null =>
  a === false || b === false ? false : a && b;

const productOf = (a: Shape, b: Shape): Shape => ({
  bounded: both(a.bounded, b.bounded),
  compact: both(a.compact, b.compact),
  manifold: a.manifold &&
    b.manifold && {
      dimension: a.manifold.dimension + b.manifold.dimension,
      euler: a.manifold.euler * b.manifold.euler,
      isOrientable: a.manifold.isOrientable && b.manifold.isOrientable,
    },
});

/** One shape for each component of a complete tree, in their order. @throws Rejection if a leaf's `shape` is false. */
export function shapesOf(tree: Tree, share?: Share): Shape[] {
  if ('context' in tree) return leafShapes(tree, tree.proof.shape ?? {}, share);
  const count = tree.answer.upper ?? 0;
  if (count > MOST_SHAPES) return [];
  if (!CARRYING.includes(tree.proof.rule)) return Array<Shape>(count).fill(UNKNOWN);
  return occupiedPieces(tree).flatMap(({ children, ray }) =>
    [...children.map((child) => shapesOf(tree.children[child], share)), ...(ray ? [[RAY]] : [])].reduce(
      (firsts, seconds) => firsts.flatMap((a) => seconds.map((b) => productOf(a, b))),
    ),
  );
}
