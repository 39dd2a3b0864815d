// A scene with three axes, seen from one side, in a box with ticks.
import { type Vec, inner, plus, scaled, standardBasis, unit } from '../../search/approx/vectors.js';
import { moved } from '../scene/moved.js';
import { type Polyline, type Scene, placesByComponent } from '../scene/scene.js';
import { type Block, widthOf } from './block.js';
import { basisFor, eyeFor } from './eye.js';
import { type Size, nameOf, textAt } from './frame.js';
import { markedPlaces, marksOf, pathData } from './marks.js';
import { type Markup, markup } from './markup.js';
import { type Claim, dense, numbersOf } from './numbers.js';
import { setDrawing } from './plane.js';
import { type Camera, type Raster, rasterOf } from './raster.js';
import { type Colours, EYE, FAINT, RULE } from './style.js';
import { ticksOf } from './ticks.js';
import { extentOf } from '../scene/window.js';

/** A line or a mark shows if no sheet is nearer to the eye by more than this. */
const LIFT = 0.035;
/** Around the box, in pixels, for its labels. */
const BORDER = 62;
/** The visible part of a sheet is looked for on a grid of so many pixels. */
const GRID = 6;
const MARGIN = 0.03;

/** The least box that holds what is drawn, as its lowest and highest corner. */
function boxOf(scene: Scene): Vec[] {
  const places = [...[...placesByComponent(scene).values()].flat(), ...markedPlaces(scene)];
  const extent = scene.isBall && scene.rim === undefined && places.length > 0 ? extentOf(places) : undefined;
  const fitted = extent?.map(([low, high]) => {
    const margin = Math.max(MARGIN, 0.25 - (high - low) / 2);
    return [low - margin, high + margin];
  });
  return [0, 1].map((end) => [0, 1, 2].map((i) => fitted?.[i][end] ?? 2 * end - 1));
}

function cameraFor(
  [low, high]: readonly Vec[],
  eye: Vec,
  side: number,
  border: number,
): { camera: Camera; size: Size } {
  const basis = basisFor(eye);
  const middle = scaled(plus(low, high), 1 / 2);
  const spans = basis.map((axis) => inner(axis.map(Math.abs), plus(high, low, -1)));
  const zoom = (side - 2 * border) / Math.max(spans[0], spans[1]);
  const [width, height] = spans.map((span) => Math.ceil(zoom * span + 2 * border));
  const see = (at: Vec): Vec => {
    const [x, y, nearness] = basis.map((axis) => inner(axis, plus(at, middle, -1)));
    return [width / 2 + zoom * x, height / 2 - zoom * y, nearness];
  };
  return { camera: { basis, see }, size: { width, height } };
}

/** The three far faces of the box, and ticks along three of its near edges. */
function boxDrawing(scene: Scene, [low, high]: readonly Vec[], { see }: Camera, hasTicks: boolean): Markup {
  const far = EYE.map((x, i) => (x > 0 ? low : high)[i]);
  const near = EYE.map((x, i) => (x > 0 ? high : low)[i]);
  const faces = [0, 1, 2].map((i) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    return [far, far.with(j, near[j]), near.with(i, far[i]), far.with(k, near[k]), far];
  });
  // Each axis runs along an edge through `start`, and its labels lie outwards along another axis.
  const edges = [
    { start: far.with(1, near[1]), outwards: 1 },
    { start: far.with(0, near[0]), outwards: 0 },
    { start: far.with(1, near[1]), outwards: 1 },
  ];
  const axes = edges.map(({ start, outwards }, i) => {
    const on = (x: number): Vec => see(start.with(i, x)).slice(0, 2);
    const way = unit(
      plus(see(plus(start, standardBasis(3)[outwards], Math.sign(EYE[outwards]))), see(start), -1).slice(
        0,
        2,
      ),
    );
    const [dx, dy] = plus(on(high[i]), on(low[i]), -1);
    const pixels = Math.hypot(dx, dy);
    const { range } = scene.axes[i];
    const between = ([from, to]: Vec, at: number): number => from + ((to - from) * (at + 1)) / 2;
    const part = range && ([between(range, low[i]), between(range, high[i])] as const);
    // The foot of the upright axis has a label of another.
    const ticks = (part ? ticksOf({ ...scene.axes[i], range: part }, i === 1 ? pixels : 1.4 * pixels) : [])
      .filter(({ at }) => i < 2 || (at + 1) * pixels > 28)
      .map(({ at, label }) => ({ at: between([low[i], high[i]], at), label }));
    const [anchor, gap] = outwards === 1 ? ['end', 8] : way[0] > 0.9 ? ['start', 8] : ['middle', 17];
    const reach = outwards === 1 ? 28 + Math.max(0, ...ticks.map(({ label }) => widthOf(label, 12))) : 44;
    const name = nameOf(scene.axes[i], scene.rim);
    const [x, y] = plus(on((low[i] + high[i]) / 2), outwards === 1 ? way : [0.3, 1], reach);
    const turn = name.length > 3 && outwards === 1 ? Math.round((180 / Math.PI) * Math.atan2(dy, dx)) : 0;
    return markup`<path d="${pathData(
      ticks.map(({ at }) => [on(at), plus(on(at), way, 5)]),
      (at) => at,
    )}" stroke="${FAINT}"/>
<g font-size="12">${ticks.map(({ at, label }) => textAt(plus(on(at), way, gap), label, anchor))}</g>
<g font-size="15" font-style="italic" transform="translate(${Math.round(x)} ${Math.round(y + (i === 0 ? 12 : 0))}) rotate(${turn})">${textAt([0, 0], name)}</g>`;
  });
  return markup`<path d="${pathData(faces, see)}" fill="none" stroke="${RULE}"/>${hasTicks && axes}`;
}

/** What no sheet hides, in pixels. */
function visibleOf(scene: Scene, { see }: Camera, raster?: Raster): Scene {
  const seen = moved({ ...scene, sheets: [] }, see);
  const shows = (at: Vec): boolean => !((raster?.frontAt(at)?.nearness ?? -Infinity) > at[2] + LIFT);
  const parts = (line: Polyline): Polyline[] => {
    const runs: Vec[][] = [[]];
    for (const at of dense(line)) {
      if (shows(at)) runs.at(-1)!.push(at);
      else runs.push([]);
    }
    return runs.filter((run) => run.length > 1);
  };
  const spots = <S extends { at: Vec }>(list: readonly S[]): S[] => list.filter(({ at }) => shows(at));
  return {
    ...seen,
    curves: seen.curves.flatMap((curve) => parts(curve.line).map((line) => ({ ...curve, line }))),
    dots: spots(seen.dots).sort((a, b) => a.at[2] - b.at[2]),
    keptPoints: spots(seen.keptPoints),
    routingPoints: spots(seen.routingPoints),
    removedPoints: seen.removedPoints.filter(shows),
    lines: { ...seen.lines, trajectories: seen.lines.trajectories.flatMap(parts) },
  };
}

/** Where each component shows, and the borders between them. */
function claimsOf(
  scene: Scene,
  visible: Scene,
  { see }: Camera,
  size: Size,
  raster?: Raster,
): { claims: Claim[]; borders: Vec[] } {
  const flat = (at: Vec): Vec => at.slice(0, 2);
  const ownerAt = (pixel: Vec): number | undefined => raster?.frontAt(pixel)?.component;
  const grid: Vec[] = [];
  for (let y = GRID; y < size.height - GRID; y += GRID)
    for (let x = GRID; x < size.width - GRID; x += GRID) grid.push([x, y]);
  const borders = grid.filter(([x, y]) =>
    [ownerAt([x + GRID, y]), ownerAt([x, y + GRID])].some((c) => c !== ownerAt([x, y])),
  );
  const owners = grid.map(ownerAt);
  const loose = placesByComponent(visible);
  const walled = placesByComponent({
    ...scene,
    sheets: scene.sheets.filter(({ isWall }) => isWall),
    curves: [],
    dots: [],
    keptPoints: [],
  });
  const claims = [...placesByComponent(scene).keys()].map((component) => {
    const onSheets = grid.filter((_, i) => owners[i] === component);
    const own = [
      ...(loose.get(component) ?? []),
      ...(walled.get(component) ?? []).filter((_, i) => i % 8 === 0).map(see),
    ].map(flat);
    return { component, own, places: onSheets.length > 0 ? onSheets : own };
  });
  return { claims, borders };
}

/** `visible` has the lines and marks that show. A bare panel has no labels. */
export function spacePanel(
  scene: Scene,
  colours: Colours,
  side: number,
  isBare = false,
): Block & { visible: Scene } {
  const box = boxOf(scene);
  const { camera, size } = cameraFor(box, isBare ? EYE : eyeFor(scene), side, isBare ? 2 : BORDER);
  const raster = scene.sheets.length > 0 ? rasterOf(scene.sheets, colours, camera, size) : undefined;
  const visible = visibleOf(scene, camera, raster);
  const flat = (at: Vec): Vec => at.slice(0, 2);
  const { claims, borders } = claimsOf(scene, visible, camera, size, raster);
  const obstacles = [...borders, ...markedPlaces(visible).map(flat)];
  const image = raster
    ? markup`<image width="${size.width}" height="${size.height}" href="${raster.url}"/>`
    : '';
  const content = markup`${boxDrawing(scene, box, camera, !isBare)}${image}
${setDrawing(visible, colours, flat)}${marksOf(visible, colours, flat)}${!isBare && numbersOf(claims, obstacles, size, colours)}`;
  const shown = new Set(claims.filter(({ places }) => places.length > 0).map(({ component }) => component));
  return {
    ...size,
    content,
    visible: { ...visible, sheets: scene.sheets.filter(({ component }) => shown.has(component)) },
  };
}
