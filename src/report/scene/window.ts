// Which part of an affine space a picture shows.
import { type Vec, length, plus } from '../../search/approx/vectors.js';
import type { Range } from './scene.js';
import { type View, boxView } from './view.js';

/** The least box around some places. There is at least one. */
export const extentOf = (places: readonly Vec[]): Range[] =>
  places[0].map((first, i) =>
    places.reduce<Range>(([low, high], at) => [Math.min(low, at[i]), Math.max(high, at[i])], [first, first]),
  );

/** The middle and the radius of a square around some places, or beyond the plane of a ball. */
export function boundsOf(places: readonly Vec[]): { center: Vec; radius: number } {
  const extent = extentOf(places);
  const center = extent.map(([low, high]) => (low + high) / 2);
  const radius =
    center.length <= 2
      ? Math.max(...extent.map(([low, high]) => (high - low) / 2))
      : places.reduce((most, x) => Math.max(most, length(plus(x, center, -1))), 0);
  return { center, radius };
}

/** A window around points with y₀ = 1; `margin` is its size relative to the least one. */
export function windowAround(points: readonly Vec[], margin: number): View {
  const { center, radius } = boundsOf(points.map((y) => y.slice(1)));
  // A single point has no size of its own.
  const reach = margin * (radius > 1e-12 * length(center) ? radius : 1);
  return boxView(
    center.map((c) => [c - reach, c + reach]),
    center.length > 2,
  );
}
