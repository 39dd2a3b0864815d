// Colours for the components, so that neighbours differ clearly.
import { color, lab } from 'd3-color';
import { schemeDark2, schemeObservable10 } from 'd3-scale-chromatic';
import { type Scene, UNKNOWN, placesByComponent } from '../scene/scene.js';
import type { Colours } from './style.js';

/** The last colour of each scheme is grey. */
const GREY = schemeObservable10[9];
const PALETTE = [...schemeObservable10.slice(0, 9), ...[3, 4, 1].map((i) => schemeDark2[i])];
/** Components that come so near are neighbours. */
const CELL = 0.04;
/** A distance in the Lab colour space that is plain at a glance. */
const DISTINCT = 36;

export function contrast(first: string, second: string): number {
  const [p, q] = [lab(first), lab(second)];
  return Math.hypot(p.l - q.l, p.a - q.a, p.b - q.b);
}

/** The colour of a region, on which lines and numbers must show. */
export function tint(colour: string): string {
  const { l, a, b } = lab(colour);
  return lab(l + 0.45 * (100 - l), 0.62 * a, 0.62 * b).formatHex();
}

export const shade = (colour: string): string => color(colour)!.darker(0.7).formatHex();

function neighboursIn(scene: Scene): Map<number, Set<number>> {
  const places = placesByComponent(scene);
  const axes = scene.projection?.shown ?? [...scene.axes.keys()];
  const cells = new Map<number, Set<number>>();
  for (const [component, own] of places)
    for (const at of own)
      // The second grid holds together what a line of the first one parts.
      for (const shift of [0, 1]) {
        const key = axes.reduce(
          (sum, axis) => 256 * sum + Math.floor(100.37 + at[axis] / CELL + shift / 2),
          shift,
        );
        cells.set(key, (cells.get(key) ?? new Set()).add(component));
      }
  const neighbours = new Map([...places.keys()].map((component) => [component, new Set<number>()]));
  for (const cell of cells.values()) for (const a of cell) for (const b of cell) neighbours.get(a)!.add(b);
  return neighbours;
}

/** Each component takes the least used colour that is far from those of its neighbours. */
export function coloursOf(scene: Scene): Colours {
  const scenes = [scene, ...scene.closeUps.map((closeUp) => closeUp.scene)];
  const graphs = scenes.map(neighboursIn);
  const marked = [...scene.routingPoints, ...(scene.graph?.nodes ?? [])].map(({ component }) => component);
  const components = new Set([...graphs.flatMap((graph) => [...graph.keys()]), ...marked]);
  const colours: Record<number, string> = { [UNKNOWN]: GREY };
  const uses = PALETTE.map(() => 0);
  for (const component of [...components].filter((c) => c !== UNKNOWN).sort((a, b) => a - b)) {
    const around = new Set(
      graphs.flatMap((graph) => [...(graph.get(component) ?? [])].flatMap((c) => colours[c] ?? [])),
    );
    const clarity = PALETTE.map((own) =>
      Math.min(DISTINCT, ...[...around].map((other) => contrast(tint(own), tint(other)))),
    );
    // While the colours last, none is used twice.
    const isFree = (i: number): number => Number(components.size <= PALETTE.length && uses[i] === 0);
    const [best] = [...PALETTE.keys()].sort(
      (i, j) => isFree(j) - isFree(i) || clarity[j] - clarity[i] || uses[i] - uses[j],
    );
    uses[best]++;
    colours[component] = PALETTE[best];
  }
  return colours;
}
