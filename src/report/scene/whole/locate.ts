// The component of a point of a whole set, by way of the smooth open sets in its proof.
import { remembered } from '../../../trusted/check/frame.js';
import type { Polynomial } from '../../../trusted/polynomial/polynomial.js';
import { type Problem, isBasic } from '../../../trusted/problem/problem.js';
import { SIGNS } from '../../../trusted/regions/formula.js';
import { componentIn } from '../../../trusted/steps/placements.js';
import { type CheckedBranch, type Tree, occupiedPieces } from '../../../trusted/steps/tree.js';
import { approxValue } from '../../../search/approx/jet.js';
import { type Vec, length } from '../../../search/approx/vectors.js';
import { componentAt } from '../material.js';
import { signNear } from '../walls.js';

/** Relative to the size of a point. It is on a stratum that passes much nearer than this. */
const NEAR = 1e-5;

function liesIn({ equations, conditions }: Problem, x: Vec): boolean {
  const isZero = (g: Polynomial): boolean =>
    signNear((at) => approxValue(g, at), x, NEAR * (1 + length(x))) === 0;
  return (
    conditions.every(({ relation, factors }) =>
      SIGNS[relation].includes(
        factors.reduce((s, f) => s * Math.sign(approxValue(f.polynomial, x)) ** f.power, 1),
      ),
    ) && equations.every(isZero)
  );
}

/** The strata with the most equations come first. */
const piecesOf = remembered((tree: CheckedBranch) => {
  const rank = ({ children: [child] }: CheckedBranch['pieces'][number]): number =>
    tree.children[child].problem.equations.length;
  return occupiedPieces(tree).sort((a, b) => rank(b) - rank(a));
});

/** `x` has all variables of a complete tree without parameters. Undefined where the proof has cut off the set. */
export function locate(tree: Tree, x: Vec): number | undefined {
  if (tree.answer.upper === 1) return 0;
  if ('context' in tree || isBasic(tree.problem))
    return componentAt(tree, tree.problem.space === 'affine' ? [1, ...x] : x);
  for (const piece of piecesOf(tree)) {
    const child = tree.children[piece.children[0]];
    const part = tree.proof.rule !== 'strata' || liesIn(child.problem, x) ? locate(child, x) : undefined;
    if (part !== undefined) return componentIn(tree, piece, [part]);
  }
  return undefined;
}
