// From a point of X to a routing point of a given index, in floating point.
import type { Context } from '../../trusted/check/chart.js';
import { approxValue } from '../approx/jet.js';
import { slopeAt } from '../approx/slope.js';
import { pointAlong, project } from '../approx/surface.js';
import { type Vec, combined, length, scaled } from '../approx/vectors.js';
import { curvatureAlong } from '../points/charts.js';

const [MOST_STEPS, PROJECTION_STEPS] = [80, 30];
/** A step is at most this part of the distance over which log ρ or X bends. */
const STRIDE = 0.5;

/** Whether the `>` and `<` lines seem to hold at a real point. */
export function obeysLines({ setting: { positives, factors } }: Context, y: Vec): boolean {
  const signAt = (i: number): number => Math.sign(approxValue(factors[i].polynomial, y));
  return positives.every((line) => line.factors.reduce((sign, i) => sign * signAt(i), line.sign) > 0);
}

/** Newton's method with its signs turned, so that it descends along the first `index` eigenvectors and climbs the others. */
export function seek(context: Context, start: Vec, index: number, mostSteps = MOST_STEPS): Vec | undefined {
  for (let y = start, count = 0; count < mostSteps; count++) {
    const surface = project(context, y, 1e-9, PROJECTION_STEPS);
    const slope = surface && obeysLines(context, surface.y) && slopeAt(context.setting, surface);
    if (!slope) return undefined;
    const { eigenvalues, gradient, directions } = slope;
    const steps = gradient.map((g, i) => (i < index ? -g : g) / Math.abs(eigenvalues[i]));
    const tangent = combined(scaled(y, 0), directions, steps);
    const size = length(tangent);
    const bend = size > 0 ? curvatureAlong(surface, [scaled(tangent, 1 / size)]) : 0;
    const reach = Math.max(
      size * bend,
      size / length(surface.y),
      length(steps.map((x, i) => x * Math.sqrt(Math.abs(eigenvalues[i])))),
    );
    if (reach < 1e-6) return surface.y;
    y = pointAlong(surface, scaled(tangent, Math.min(1, STRIDE / reach)));
  }
  return undefined;
}
