// A surface that has no mesh is tiled with small overlapping discs.
import { pointAlong } from '../../search/approx/surface.js';
import { type Vec, combined, length, plus, scaled } from '../../search/approx/vectors.js';
import type { Growth, Sample } from './growth.js';
import type { Sheet, Triangle } from './scene.js';
import { type Field, type View, crossing, distance, inWindow } from './view.js';

const CORNERS = 7;
/** In spacings. Samples keep away from a wall, so the discs there are larger. */
const [DISC_RADIUS, WALL_RADIUS] = [1.25, 2.6];
/** How far a disc may bend away from its plane, relative to its radius. */
const MOST_BEND = 0.3;

/** Its middle, and then its corners. It follows the surface to second order. */
function discOf(view: View, { surface, tangents }: Sample, spacing: number, fields: readonly Field[]): Vec[] {
  const sign = inWindow(view, surface.y) === surface.y ? 1 : -1;
  const placeOf = (tangent: Vec): Vec => view.place(scaled(pointAlong(surface, tangent), sign));
  const zero = scaled(surface.y, 0);
  const middle = placeOf(zero);
  const sides = fields.map((field): Field => {
    const here = field(middle);
    return (tangent) => here * field(placeOf(tangent));
  });
  const spokes = (radius: number): Vec[] =>
    Array.from({ length: CORNERS }, (_, i) => {
      const angle = (2 * Math.PI * i) / CORNERS;
      const full = combined(zero, tangents, scaled([Math.cos(angle), Math.sin(angle)], radius * spacing));
      const bend = distance(pointAlong(surface, full), plus(surface.y, full)) / length(full);
      return scaled(full, Math.min(1, MOST_BEND / bend));
    });
  const isAtWall =
    sides.length > 0 && spokes(WALL_RADIUS).some((spoke) => sides.some((side) => side(spoke) <= 0));
  const corners = spokes(isAtWall ? WALL_RADIUS : DISC_RADIUS).map((spoke) =>
    placeOf(sides.reduce((end, side) => (side(end) > 0 ? end : crossing(side, zero, end, 8)), spoke)),
  );
  return [middle, ...corners];
}

/** No disc reaches over a zero of the fields. */
export function discSheets(view: View, { samples, spacing }: Growth, fields: readonly Field[]): Sheet[] {
  return [...new Set(samples.map(({ component }) => component))].map((component) => {
    const own = samples.filter((sample) => sample.component === component);
    const fan = (middle: number): Triangle[] =>
      Array.from({ length: CORNERS }, (_, i) => [middle, middle + 1 + i, middle + 1 + ((i + 1) % CORNERS)]);
    return {
      component,
      vertices: own.flatMap((sample) => discOf(view, sample, spacing, fields)),
      triangles: own.flatMap((_, disc) => fan((CORNERS + 1) * disc)),
    };
  });
}
