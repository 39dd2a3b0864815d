// A second look at components that are too small to see in the whole window.
import { type Vec, plus, scaled } from '../../search/approx/vectors.js';
import { type Scene, type Spot, placesByComponent } from './scene.js';
import { distance } from './view.js';
import { boundsOf } from './window.js';

/** These three are in radii of the window. */
const [SMALL, TOGETHER, FIRST_GUESS] = [0.05, 0.25, 0.002];
const MARGIN = 1.4;
const MOST = 3;
const MOST_LOOKS = 4;

/** The places of each small component. One that has a routing point and no shape is too small for the mesh. */
function smallParts(scene: Scene, peaks: readonly Spot[], among?: ReadonlySet<number>): Map<number, Vec[]> {
  const places = placesByComponent({ ...scene, keptPoints: [] });
  for (const { component, at } of peaks) if (!places.has(component)) places.set(component, [at]);
  return new Map(
    [...places].filter(([component, own]) => among?.has(component) ?? boundsOf(own).radius < SMALL),
  );
}

/** `peaks` are the routing points, and `draw` gives the scene in a square of the window. */
export function closeUpsOf(
  whole: Scene,
  peaks: readonly Spot[],
  draw: (center: Vec, radius: number) => Scene,
): Scene['closeUps'] {
  const groups: { center: Vec; components: Set<number> }[] = [];
  for (const [component, own] of smallParts(whole, peaks)) {
    const { center } = boundsOf(own);
    // What the edge of the window cuts off is not small.
    if (own.some((at) => at.some((x) => Math.abs(x) > 0.999))) continue;
    const group = groups.find((other) => distance(other.center, center) < TOGETHER);
    if (group) group.components.add(component);
    else groups.push({ center, components: new Set([component]) });
  }
  return groups.slice(0, MOST).map(({ components }) => {
    let closeUp = { center: [0, 0] as Vec, radius: 1, scene: whole };
    for (let looks = 0; looks < MOST_LOOKS; looks++) {
      const near = peaks.map((peak) => ({
        ...peak,
        at: scaled(plus(peak.at, closeUp.center, -1), 1 / closeUp.radius),
      }));
      const places = [...smallParts(closeUp.scene, near, components).values()].flat();
      if (places.length === 0) break;
      const found = boundsOf(places);
      if (looks > 0 && found.radius > 1 / 4) break;
      const center = plus(closeUp.center, found.center, closeUp.radius);
      const radius = closeUp.radius * (MARGIN * found.radius || FIRST_GUESS);
      closeUp = { center, radius, scene: draw(center, radius) };
    }
    return closeUp;
  });
}
