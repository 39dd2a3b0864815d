import { type Vec, addTo, zeros } from '../approx/vectors.js';
import type { CellStack, Model } from './cell-stack.js';
import { type Place, radiiOf } from './place.js';

/** An axis this many times shorter than the longest is not split. */
const MAX_ASPECT = 64;

/** An equation whose bending is below this part of its size is flat enough to be narrowed to. */
const FLAT = 0.1;
/** A slope counts so much beside a bend, in a witness and in a factor. */
const [WITNESS_SLOPE, FACTOR_SLOPE] = [0.05, 0.5];

/** For each axis, the terms of the model that have it, over the size of the model. */
function blameOf(
  { kernel }: CellStack,
  { scales, pinned }: Place,
  model: Model,
  slopeWeight: number,
): number[] {
  const at = kernel.routines.blame(model, slopeWeight);
  const { doubles } = kernel;
  const widest = Math.max(...scales);
  let norm = kernel.routines.sizeOf(model);
  // A witness that the cell has been narrowed to bends as much as it slopes, however flat it is; undo that.
  for (let axis = 0; axis < scales.length; axis++)
    if (pinned[axis]) norm += 4 * Math.abs(doubles[model + 1 + axis]) * (widest / scales[axis] - 1);
  const scores = zeros(scales.length);
  for (let axis = 0; axis < scales.length; axis++) scores[axis] = doubles[at + axis] / norm;
  return scores;
}

/** Length counts too, so that every branch shrinks to a point. */
function bestAxis(place: Place, scores: Vec): number {
  const radii = radiiOf(place);
  const longest = Math.max(...radii);
  let best = radii.indexOf(longest);
  let most = 0;
  for (let axis = 0; axis < radii.length; axis++) {
    const score = (scores[axis] + 1e-9) * Math.sqrt(radii[axis]);
    if (radii[axis] * MAX_ASPECT < longest || !(score > most)) continue;
    best = axis;
    most = score;
  }
  return best;
}

/** The axis along which the witnesses bend most, and the factors that are about to vanish change most. */
export function splitAxis(
  stack: CellStack,
  place: Place,
  witnesses: readonly Model[],
  factors: readonly Model[],
): number {
  const scores = zeros(place.scales.length);
  for (const model of witnesses) addTo(scores, blameOf(stack, place, model, WITNESS_SLOPE), 1);
  for (const model of factors) addTo(scores, blameOf(stack, place, model, FACTOR_SLOPE), 0.5);
  return bestAxis(place, scores);
}

/** While X is sought, an equation that bends in few variables goes first, since a few splits settle it for all that follow. */
export function axisToFind(stack: CellStack, place: Place, equations: readonly Model[]): number {
  const scores = zeros(place.scales.length);
  for (const model of equations) {
    const blame = blameOf(stack, place, model, WITNESS_SLOPE);
    const total = blame.reduce((sum, x) => sum + x);
    for (let axis = 0; axis < scores.length; axis++)
      scores[axis] += (blame[axis] / Math.max(total, FLAT)) ** 2;
  }
  return bestAxis(place, scores);
}
