// What the colours, marks and lines of a picture mean. Each symbol is SVG around the origin, 20 pixels wide.
import { type Graph, type Scene, UNKNOWN, placesByComponent } from '../scene/scene.js';
import { shade, tint } from './colours.js';
import { keptMark, mark, removedStroke } from './marks.js';
import { type Markup, markup } from './markup.js';
import {
  type Colours,
  LAST_MARKED_INDEX,
  LAYERS,
  LAYER_STYLES,
  SPECIAL_KINDS,
  SPECIAL_MARKS,
  markOf,
  partOf,
} from './style.js';

export interface LegendEntry {
  readonly symbol: Markup;
  readonly label: string;
  /** What a page can hide. */
  readonly part?: string;
}

const distinct = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

const stroke = (colour: string, width: number): Markup =>
  markup`<path d="M-9 0H9" stroke="${colour}" stroke-width="${width}"/>`;

export const componentsIn = (scenes: readonly Scene[]): number[] =>
  distinct(
    scenes.flatMap((scene) => [
      ...placesByComponent(scene).keys(),
      ...scene.routingPoints.map((p) => p.component),
    ]),
  );

export function componentEntries(scenes: readonly Scene[], colours: Colours): LegendEntry[] {
  const regions = new Set(
    scenes.flatMap(({ axes, sheets }) => (axes.length === 2 ? sheets : [])).map((s) => s.component),
  );
  return componentsIn(scenes).map((component, _, all) => ({
    symbol: markup`<rect x="-9" y="-6" width="18" height="12" rx="3" fill="${regions.has(component) ? tint(colours[component]) : colours[component]}"/>`,
    label:
      component === UNKNOWN ? (all.length > 1 ? 'component not found' : 'the set') : `component ${component}`,
    part: partOf(component),
  }));
}

/** Only for what the scenes show, and for the routing points of a graph. */
export function symbolEntries(
  scenes: readonly Scene[],
  colours: Colours,
  nodes: Graph['nodes'] = [],
): LegendEntry[] {
  const when = (has: (scene: Scene) => unknown, entry: LegendEntry): LegendEntry[] =>
    scenes.some(has) ? [entry] : [];
  const points = [...scenes.flatMap(({ routingPoints }) => routingPoints), ...nodes];
  const indices = distinct(points.map(({ index }) => Math.min(index, LAST_MARKED_INDEX)));
  const isOpenEnded = points.some(({ index }) => index > LAST_MARKED_INDEX);
  const components = componentsIn(scenes);
  const colour = colours[components.length === 1 ? components[0] : UNKNOWN] ?? colours[UNKNOWN];
  return [
    ...when((s) => s.curves.some(({ isEdge }) => isEdge), {
      symbol: stroke(shade(colour), 2.2),
      label: 'kept boundary',
    }),
    ...when((s) => s.keptPoints.length, { symbol: keptMark(colour), label: 'point of the set' }),
    ...when((s) => s.removedCurves.length, {
      symbol: removedStroke('M-10 0H12', false),
      label: 'removed curve',
    }),
    ...SPECIAL_KINDS.flatMap((kind) => {
      const { path, colour: own, label } = SPECIAL_MARKS[kind];
      return when((s) => s[kind].length, { symbol: mark(path, own), label });
    }),
    ...indices.map((index, i) => ({
      symbol: mark(markOf(index), '#ffffff'),
      label: `${i === 0 ? 'routing point of ' : ''}index ${index}${index === LAST_MARKED_INDEX && isOpenEnded ? ' or more' : ''}`,
    })),
    ...LAYERS.flatMap((layer) => {
      const { colour: own, width, label } = LAYER_STYLES[layer];
      return when((s) => s.lines[layer].length, { symbol: stroke(own, width), label, part: layer });
    }),
  ];
}
