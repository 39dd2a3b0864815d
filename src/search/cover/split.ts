import type { Model } from '../../trusted/arithmetic/arithmetic.js';
import { native } from './columns.js';
import { type Place, radiiOf } from './place.js';

/** An axis this many times shorter than the longest is not split. */
const MAX_ASPECT = 64;

/** For each monomial, its share in all that is to blame. */
let blames = new Float64Array(0);

function blame({ scales, pinned }: Place, model: Model, weight: number, linearWeight: number): void {
  const widest = Math.max(...scales);
  let norm = native(model).spread(-1);
  // A witness that the cell has been narrowed to bends as much as it slopes, however flat it is; undo that.
  for (let axis = 0; axis < scales.length; axis++)
    if (pinned[axis]) norm += 4 * Math.abs(native(model).read(1 + axis)) * (widest / scales[axis] - 1);
  const coefficients = native(model).view();
  for (let i = 1; i < blames.length; i++)
    blames[i] += Math.abs(coefficients[i]) * (weight / norm) * (i <= scales.length ? linearWeight : 1);
}

/** The axis along which the witnesses bend most, and the factors that are about to vanish change most. */
export function splitAxis(place: Place, witnesses: readonly Model[], factors: readonly Model[]): number {
  const { monomials } = place.cell;
  const size = monomials.size((witnesses[0] ?? factors[0])?.order ?? 0);
  blames = blames.length === size ? blames.fill(0) : new Float64Array(size);
  for (const model of witnesses) blame(place, model, 1, 0.05);
  for (const model of factors) blame(place, model, 0.5, 0.5);
  // Each monomial counts for an axis as often as it has that variable.
  const scores = Array<number>(monomials.n).fill(1e-9);
  for (let i = size - 1; i > 0; i--) {
    const { parent, axis } = monomials.lineage[i];
    scores[axis] += blames[i];
    blames[parent] += blames[i];
  }
  // Length counts too, so that every branch shrinks to a point.
  const radii = radiiOf(place);
  const longest = Math.max(...radii);
  for (let axis = 0; axis < radii.length; axis++)
    scores[axis] = radii[axis] * MAX_ASPECT < longest ? 0 : scores[axis] * Math.sqrt(radii[axis]);
  return scores.indexOf(Math.max(...scores));
}
