// What a checked tree offers a picture, in homogeneous coordinates for the variables of its root.
import { spotsOf, waysOf } from '../../api/atlas.js';
import { nativeArithmetic } from '../../trusted/arithmetic/native.js';
import { subsets } from '../../trusted/arithmetic/ring.js';
import type { Box } from '../../trusted/arithmetic/span.js';
import type { Context } from '../../trusted/check/chart.js';
import { remembered } from '../../trusted/check/frame.js';
import { deriveSetting } from '../../trusted/check/setting.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { componentIn, pieceAround } from '../../trusted/steps/placements.js';
import type { Tree } from '../../trusted/steps/tree.js';
import { representative } from '../../search/approx/surface.js';
import type { Vec } from '../../search/approx/vectors.js';
import { binomial } from '../../search/conditions/jacobian.js';
import { blankLeaf } from '../../search/dimensions.js';
import { approxPoint, boxAt } from '../../search/reduce/points.js';
import { componentByAscent } from './ascent.js';
import { trajectoryOf } from './paths.js';
import type { Seed } from './step.js';

/** Of the links of a product, and of the choices among surplus equations. */
const [MOST_WAYS, MOST_PATCHES] = [3000, 200];

/** The root of a tree has no routing function of its own, so the picture takes any. */
export const contextOf = remembered((tree: Tree): Context => {
  if ('context' in tree) return tree.context;
  const { problem, answer } = tree;
  const guessed = deriveSetting(problem, blankLeaf(problem));
  const codimension = Math.min(guessed.n - answer.dimension, guessed.equations.length);
  const setting = { ...guessed, codimension, dimension: guessed.n - codimension };
  const { equations } = setting;
  const divisor = Polynomial.constant(setting.n + 1, 1);
  const choices =
    binomial(equations.length, codimension) > MOST_PATCHES ? [] : subsets(equations.length, codimension);
  const chosen = choices.map((choice) => choice.map((j) => equations[j]));
  const patches = (chosen.length > 0 ? chosen : [equations.slice(0, codimension)]).map((local) => ({
    equations: local,
    divisor,
  }));
  return { setting, arithmetic: nativeArithmetic, patches };
});

export function vectorOf(tree: Tree, box: Box): Vec {
  const { setting } = contextOf(tree);
  return representative(setting, [...(setting.affine ? [1] : []), ...approxPoint(box)]);
}

export const boxOf = ({ problem }: Tree, y: Vec): Box =>
  boxAt(problem.space === 'affine' ? y.slice(1).map((x) => x / y[0]) : y);

export const pointsOf = remembered((tree: Tree): (Seed & { index: number })[] =>
  spotsOf(tree).map(({ index, component, box }) => ({ y: vectorOf(tree, box()), index, component })),
);

/** The links of all leaves. `carry` is given each point in the variables of the root. */
export const carriedLinks = (
  tree: Tree,
  carry: (box: Box) => Vec,
): { from: number; to: number; path: Vec[] }[] =>
  waysOf(tree)
    .slice(0, 'context' in tree ? undefined : MOST_WAYS)
    .map(({ from, to, leaf, link, up }) => {
      const path = trajectoryOf(
        leaf.context,
        pointsOf(leaf).map(({ y }) => y),
        link,
      );
      return { from, to, path: leaf === tree ? path : path.map((y) => carry(up(boxOf(leaf, y)))) };
    });

/** The component of a point near X in a complete tree, by climbing in each leaf. */
export function componentAt(tree: Tree, y: Vec): number | undefined {
  if ('context' in tree) return componentByAscent(tree.context, pointsOf(tree), y);
  const piece = y.every(Number.isFinite) ? pieceAround(tree, boxOf(tree, y)) : undefined;
  const parts = piece?.down(boxOf(tree, y)).map((box, i) => {
    const child = tree.children[piece.children[i]];
    return pointsOf(child).length > 0 ? componentAt(child, vectorOf(child, box)) : undefined;
  });
  return piece && parts?.every((part) => part !== undefined) ? componentIn(tree, piece, parts) : undefined;
}
