// The symbols of points, and the strokes of lines. Each symbol is SVG around the origin.
import simplify from 'simplify-js';
import type { Vec } from '../../search/approx/vectors.js';
import type { Polyline, Scene } from '../scene/scene.js';
import { rounded } from './block.js';
import { shade } from './colours.js';
import type { Lens } from './frame.js';
import { type Markup, markup } from './markup.js';
import {
  type Colours,
  DISC,
  INK,
  LAYERS,
  LAYER_STYLES,
  SPECIAL_KINDS,
  SPECIAL_MARKS,
  markOf,
} from './style.js';

const MARK_RADIUS = 4.5;
/** With more routing points than this, their marks shrink. */
const FEW_POINTS = 16;
/** In pixels. A page can be enlarged. */
const TOLERANCE = 0.03;
export const CURVE_WIDTH = 2.6;

export const mark = (path: string, colour: string, radius = MARK_RADIUS, edge = INK): Markup =>
  markup`<path d="${path}" transform="scale(${radius})" fill="${colour}" stroke="${edge}" stroke-width=".28"/>`;

export const keptMark = (colour: string): Markup => mark(DISC, shade(colour), MARK_RADIUS, shade(colour));

export const placed = ([x, y]: Vec, symbol: Markup): Markup =>
  markup`<g transform="translate(${rounded(x)} ${rounded(y)})"><g class="mark">${symbol}</g></g>\n`;

export const pathData = (lines: readonly Polyline[], lens: Lens): string =>
  lines
    .map((line) => {
      const points = simplify(
        line.map(lens).map(([x, y]) => ({ x, y })),
        TOLERANCE,
        true,
      );
      return `M${points.map(({ x, y }) => `${rounded(x)} ${rounded(y)}`).join('L')}`;
    })
    .join('');

/** A white gap parts the regions on its two sides. */
export const removedStroke = (data: string, hasGap: boolean): Markup =>
  markup`<g class="removed" fill="none" stroke-linecap="butt">${hasGap && markup`<path d="${data}" stroke="#ffffff" stroke-width="3"/>`}<path d="${data}" stroke="#3c4350" stroke-width="1.1" stroke-dasharray="5 3.5"/></g>\n`;

export const layersOf = ({ lines }: Pick<Scene, 'lines'>, lens: Lens): Markup[] =>
  LAYERS.filter((layer) => lines[layer].length > 0).map((layer) => {
    const { colour, width } = LAYER_STYLES[layer];
    return markup`<path class="${layer}" d="${pathData(lines[layer], lens)}" fill="none" stroke="${colour}" stroke-width="${width}"/>\n`;
  });

export function marksOf(scene: Scene, colours: Colours, lens: Lens): Markup {
  const radius = (scene.routingPoints.length > FEW_POINTS ? 0.7 : 0.9) * MARK_RADIUS;
  const routing = scene.routingPoints.map(({ at, index, component }) =>
    placed(lens(at), mark(markOf(index), colours[component], radius)),
  );
  return markup`<g class="routingPoints">${routing}</g>
${scene.keptPoints.map(({ at, component }) => placed(lens(at), keptMark(colours[component])))}
${SPECIAL_KINDS.flatMap((kind) => scene[kind].map((at) => placed(lens(at), mark(SPECIAL_MARKS[kind].path, SPECIAL_MARKS[kind].colour))))}`;
}

/** The places of all marks. */
export const markedPlaces = (scene: Scene): Vec[] => [
  ...[...scene.routingPoints, ...scene.keptPoints].map(({ at }) => at),
  ...SPECIAL_KINDS.flatMap((kind) => scene[kind]),
];
