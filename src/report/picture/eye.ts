// The side from which a figure in space is seen.
import { type Vec, inner, rejected, unit } from '../../search/approx/vectors.js';
import type { Scene } from '../scene/scene.js';
import { EYE } from './style.js';

/** All are on one side of the box, so that its labels keep their edges. */
const EYES: readonly Vec[] = [EYE, [2.9, -3.4, 1.5], [1.9, -4, 1.5]];
/** Of the coarse image on which a view is judged. The window is 2 wide. */
const PIXEL = 0.06;
/** Another view must be so much better than the usual one. */
const GAIN = 1.15;

/** Right, up, and towards the eye. */
export function basisFor(eye: Vec): Vec[] {
  const toward = unit(eye);
  return [unit([-toward[1], toward[0], 0]), unit(rejected([0, 0, 1], [toward])), toward];
}

/** The geometric mean of the areas in which the components show. */
function worthOf({ sheets }: Scene, eye: Vec): number {
  const [right, up, toward] = basisFor(eye);
  const front = new Map<number, { nearness: number; component: number }>();
  const areas = new Map<number, number>();
  for (const { component, vertices } of sheets.filter(({ isWall }) => !isWall)) {
    areas.set(component, 1);
    for (const at of vertices) {
      const pixel = 1024 * Math.floor(inner(right, at) / PIXEL) + Math.floor(inner(up, at) / PIXEL);
      const nearness = inner(toward, at);
      if (nearness > (front.get(pixel)?.nearness ?? -Infinity)) front.set(pixel, { nearness, component });
    }
  }
  for (const { component } of front.values()) areas.set(component, areas.get(component)! + 1);
  return [...areas.values()].reduce((product, area) => product * area ** (1 / areas.size), 1);
}

/** The usual one, unless one component hides another from there. */
export function eyeFor(scene: Scene): Vec {
  if (new Set(scene.sheets.map(({ component }) => component)).size < 2) return EYE;
  const worths = EYES.map((eye, i) => worthOf(scene, eye) * (i === 0 ? GAIN : 1));
  return EYES[worths.indexOf(Math.max(...worths))];
}
