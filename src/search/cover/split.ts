import type { Model } from '../../trusted/arithmetic/arithmetic.js';
import { kernel } from '../../trusted/arithmetic/heap.js';
import { type Vec, plus, scaled } from '../approx/vectors.js';
import { native } from './columns.js';
import { type Place, radiiOf } from './place.js';

/** An axis this many times shorter than the longest is not split. */
const MAX_ASPECT = 64;

/** An equation whose bending is below this part of its size is flat enough to be narrowed to. */
const FLAT = 0.1;
/** A slope counts so much beside a bend, in a witness and in a factor. */
const [WITNESS_SLOPE, FACTOR_SLOPE] = [0.05, 0.5];

/** For each monomial, its share in all that is to blame. */
let blames = new Float64Array(0);

/** For each axis, the terms of the model that have it, over the size of the model. A term counts once for each power. */
function blameOf({ cell, scales, pinned }: Place, model: Model, slopeWeight: number): number[] {
  const { length } = native(model);
  const at = native(model).address();
  const { doubles } = kernel;
  let widest = 0;
  for (let axis = 0; axis < scales.length; axis++) widest = Math.max(widest, scales[axis]);
  let norm = native(model).spread(-1);
  // A witness that the cell has been narrowed to bends as much as it slopes, however flat it is; undo that.
  for (let axis = 0; axis < scales.length; axis++)
    if (pinned[axis]) norm += 4 * Math.abs(doubles[at + 1 + axis]) * (widest / scales[axis] - 1);
  if (blames.length < length) blames = new Float64Array(length);
  for (let i = 1; i < length; i++)
    blames[i] = (Math.abs(doubles[at + i]) / norm) * (i <= scales.length ? slopeWeight : 1);
  const scores = scaled(scales, 0);
  for (let i = length - 1; i > 0; i--) {
    const { parent, axis } = cell.monomials.lineage[i];
    scores[axis] += blames[i];
    blames[parent] += blames[i];
  }
  return scores;
}

/** Length counts too, so that every branch shrinks to a point. */
function bestAxis(place: Place, scores: Vec): number {
  const radii = radiiOf(place);
  const longest = Math.max(...radii);
  let [best, most] = [radii.indexOf(longest), 0];
  for (let axis = 0; axis < radii.length; axis++) {
    const score = (scores[axis] + 1e-9) * Math.sqrt(radii[axis]);
    if (radii[axis] * MAX_ASPECT < longest || !(score > most)) continue;
    best = axis;
    most = score;
  }
  return best;
}

/** The axis along which the witnesses bend most, and the factors that are about to vanish change most. */
export function splitAxis(place: Place, witnesses: readonly Model[], factors: readonly Model[]): number {
  let scores = scaled(place.scales, 0);
  for (const model of witnesses) scores = plus(scores, blameOf(place, model, WITNESS_SLOPE));
  for (const model of factors) scores = plus(scores, blameOf(place, model, FACTOR_SLOPE), 0.5);
  return bestAxis(place, scores);
}

/** While X is sought, an equation that bends in few variables goes first, since a few splits settle it for all that follow. */
export function axisToFind(place: Place, equations: readonly Model[]): number {
  const scores = scaled(place.scales, 0);
  for (const model of equations) {
    const blame = blameOf(place, model, WITNESS_SLOPE);
    const total = blame.reduce((sum, x) => sum + x);
    for (let axis = 0; axis < scores.length; axis++)
      scores[axis] += (blame[axis] / Math.max(total, FLAT)) ** 2;
  }
  return bestAxis(place, scores);
}
