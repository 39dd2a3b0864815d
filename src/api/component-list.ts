import { countByIndex } from '../trusted/check/components.js';
import { isBasic } from '../trusted/problem/problem.js';
import { hasOneFunction } from '../trusted/steps/claims.js';
import { type Shape, bettiOf, genusOf } from '../trusted/shape/shape.js';
import type { Tree } from '../trusted/steps/tree.js';
import { flipped, spotsOf } from './atlas.js';
import { signFactorsOf } from './counted-set.js';
import type { Component, RoutingPoint } from './result.js';
import { sampleOf } from './samples.js';

const shapeKeys = (
  shape?: Shape,
): Pick<Component, 'bounded' | 'compact' | 'manifold' | 'betti' | 'genus'> => ({
  bounded: shape?.bounded ?? null,
  compact: shape?.compact ?? null,
  manifold: shape?.isManifold || null,
  betti: shape ? bettiOf(shape) : null,
  genus: shape ? genusOf(shape) : null,
});

/** The components of a complete proof, in the order of their numbers. */
export function componentList(
  tree: Tree,
  points: readonly RoutingPoint[],
  shapes: readonly Shape[] = [],
): Component[] {
  const { problem, answer } = tree;
  const factors = signFactorsOf(problem);
  const firstOdd = problem.space === 'affine' ? undefined : factors.find(({ degree }) => degree % 2 === 1);
  const spots = spotsOf(tree);
  const hasIndices = isBasic(problem) || hasOneFunction(tree);
  const members: number[][] = [];
  points.forEach(({ component }, point) => (members[component!] ??= []).push(point));

  return members.map((own, component) => {
    const pointIndices = own.map((point) => points[point].index);
    const indices = hasIndices ? countByIndex(pointIndices, answer.dimension) : [];
    // A maximum inside the set comes before one on its boundary.
    const ranked = own.toSorted(
      (a, b) => spots[b].dimension - spots[a].dimension || spots[a].index - spots[b].index,
    );
    const found = factors.length > 0 ? spots[ranked[0]].signs() : [];
    // y and −y are one projective point, at which all factors of odd degree have opposite signs.
    const signs = flipped(problem, found, firstOdd ? found[firstOdd.position] : 1);
    return {
      signs: factors.map(({ position }) => signs[position] as 1 | -1),
      euler: own.reduce((sum, point) => sum + (-1) ** points[point].index * spots[point].weight, 0),
      indices,
      points: own,
      sample: sampleOf(tree, points, ranked),
      ...shapeKeys(shapes[component]),
    };
  });
}
