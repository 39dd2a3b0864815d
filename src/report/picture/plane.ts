// A scene with one or two axes, as SVG.
import type { Vec } from '../../search/approx/vectors.js';
import { type Polyline, type Scene, placesByComponent } from '../scene/scene.js';
import type { Block } from './block.js';
import { shade, tint } from './colours.js';
import { type Lens, type Size, framed, lensOf } from './frame.js';
import { CURVE_WIDTH, layersOf, markedPlaces, marksOf, pathData, removedStroke } from './marks.js';
import { type Markup, markup } from './markup.js';
import { type Claim, dense, numbersOf } from './numbers.js';
import { outlineOf } from './outline.js';
import { type Colours, FAINT, partOf } from './style.js';

const EDGE_WIDTH = 2.2;
const DOT_WIDTH = 5;
/** Dots are painted in their order, in so many layers. */
const DOT_LAYERS = 24;
/** The least side of the square that shows where a close-up is. */
const LEAST_SQUARE = 12;

function dotsOf({ dots }: Scene, colours: Colours, lens: Lens): Markup[] {
  const size = Math.ceil(dots.length / DOT_LAYERS);
  return Array.from({ length: DOT_LAYERS }, (_, i) => dots.slice(i * size, (i + 1) * size)).flatMap((layer) =>
    [...new Set(layer.map(({ component }) => component))].map((component) => {
      const data = layer
        .filter((dot) => dot.component === component)
        .map(
          ({ at }) =>
            `M${lens(at)
              .map((x) => x.toFixed(1))
              .join(' ')}h.1`,
        );
      return markup`<path class="${partOf(component)}" d="${data}" stroke="${colours[component]}" stroke-width="${DOT_WIDTH}" stroke-opacity=".8"/>\n`;
    }),
  );
}

/** The set alone. */
export function setDrawing(scene: Scene, colours: Colours, lens: Lens): Markup {
  const regions = scene.sheets.map(
    (sheet) =>
      markup`<path class="${partOf(sheet.component)}" d="${pathData(outlineOf(sheet), lens)}" fill="${tint(colours[sheet.component])}"/>\n`,
  );
  const curves = scene.curves.map(({ component, line, isEdge }) => {
    const [colour, width] = isEdge
      ? [shade(colours[component]), EDGE_WIDTH]
      : [colours[component], CURVE_WIDTH];
    return markup`<path class="${partOf(component)}" d="${pathData([line], lens)}" stroke="${colour}" stroke-width="${width}"/>\n`;
  });
  const removed =
    scene.removedCurves.length > 0 && removedStroke(pathData(scene.removedCurves, lens), regions.length > 0);
  return markup`<g fill="none" stroke-linecap="round" stroke-linejoin="round">
${regions}${removed}${dotsOf(scene, colours, lens)}${curves}${layersOf(scene, lens)}</g>`;
}

function claimsOf(scene: Scene, lens: Lens): Claim[] {
  return [...placesByComponent(scene).keys()].map((component) => {
    const mine = <T extends { component: number }>(parts: readonly T[]): T[] =>
      parts.filter((part) => part.component === component);
    const inner = mine(scene.sheets).flatMap(({ vertices, triangles }) =>
      triangles.map(([a, b, c]) => vertices[a].map((x, i) => (x + vertices[b][i] + vertices[c][i]) / 3)),
    );
    const lines = mine(scene.curves).filter(({ isEdge }) => !isEdge);
    const own = [
      ...lines.flatMap(({ line }) => dense(line.map(lens))),
      ...mine(scene.dots).map(({ at }) => lens(at)),
    ];
    const places = [inner.map(lens), own, mine(scene.keptPoints).map(({ at }) => lens(at))];
    return { component, own, places: places.find((list) => list.length > 0) ?? [] };
  });
}

/** A square around each close-up, with its letter. */
function squaresOf({ closeUps }: Scene, size: Size): { lines: Polyline[]; content: Markup[] } {
  const lens = lensOf(size);
  const lines = closeUps.map(({ center, radius }) => {
    const [x, y] = lens(center);
    const [dx, dy] = [size.width, size.height].map((side) => Math.max(LEAST_SQUARE, radius * side) / 2);
    return [1, 1, -1, -1, 1].map((sx, i): Vec => [x + sx * dx, y + (i % 4 === 0 || i === 3 ? -dy : dy)]);
  });
  const content = lines.map(
    (line, i) =>
      markup`<path d="${pathData([line], (at) => at)}" fill="none" stroke="${FAINT}"/><text x="${Math.round(line[0][0] + 3)}" y="${Math.round(line[0][1] - 2)}" fill="${FAINT}">${letterOf(i)}</text>`,
  );
  return { lines, content };
}

export const letterOf = (closeUp: number): string => 'ABC'[closeUp];

export function planePanel(scene: Scene, colours: Colours, size: Size): Block {
  const lens = lensOf(size);
  const squares = squaresOf(scene, size);
  const edges = scene.curves.filter(({ isEdge }) => isEdge).map(({ line }) => line);
  const lines = [...edges, ...scene.removedCurves, ...scene.lines.trajectories].map((line) => line.map(lens));
  const obstacles = [...[...lines, ...squares.lines].flatMap(dense), ...markedPlaces(scene).map(lens)];
  // A close-up has the numbers of what lies within it.
  const places = placesByComponent(scene);
  const isMagnified = ({ component }: Claim): boolean =>
    scene.closeUps.some(({ center, radius }) =>
      places.get(component)!.every((at) => at.every((x, i) => Math.abs(x - center[i]) <= radius)),
    );
  const claims = claimsOf(scene, lens).map((claim) =>
    isMagnified(claim) ? { ...claim, places: [] } : claim,
  );
  const numbers = numbersOf(claims, obstacles, size, colours, scene.isBall && scene.axes.length === 2);
  return framed(
    scene,
    size,
    setDrawing(scene, colours, lens),
    markup`${squares.content}${marksOf(scene, colours, lens)}${numbers}`,
  );
}
