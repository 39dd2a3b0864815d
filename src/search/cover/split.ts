import { zeros } from '../approx/vectors.js';
import type { CellStack, Model } from './cell-stack.js';
import { type Place, radiiOf } from './place.js';

/** An axis this many times shorter than the longest is not split. */
const MAX_ASPECT = 64;

/** The axis along which some models vary most for their size. Length counts too, so that every branch shrinks to a point. */
export function splitAxis({ kernel }: CellStack, place: Place, models: readonly Model[]): number {
  const radii = radiiOf(place);
  const blames = zeros(radii.length);
  for (const model of models) {
    const at = kernel.routines.blame(model);
    for (let axis = 0; axis < radii.length; axis++) blames[axis] += kernel.doubles[at + axis];
  }
  const longest = Math.max(...radii);
  let best = radii.indexOf(longest);
  let most = 0;
  for (let axis = 0; axis < radii.length; axis++) {
    const score = (blames[axis] + 1e-9) * Math.sqrt(radii[axis]);
    if (radii[axis] * MAX_ASPECT < longest || !(score > most)) continue;
    best = axis;
    most = score;
  }
  return best;
}
