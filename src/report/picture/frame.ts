// The frame of a plane drawing: its size, its ticks and the names of its axes.
import type { Vec } from '../../search/approx/vectors.js';
import type { Axis, Scene } from '../scene/scene.js';
import { type Block, rounded, shifted, widthOf } from './block.js';
import { type Markup, markup } from './markup.js';
import { FAINT, INK, RULE } from './style.js';
import { ticksOf } from './ticks.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** From a place to a pixel. */
export type Lens = (at: Vec) => Vec;

type Framed = Pick<Scene, 'axes' | 'rim' | 'isBall' | 'projection'>;

const TICK = 5;
const TICK_FONT = 12;
const STRIP = 80;
/** A window that is longer than this, relative to its breadth, has a scale for each axis. */
const MOST_OBLONG = 3;

export function sizeOf({ axes }: Pick<Scene, 'axes'>, side: number, isTrueToScale = true): Size {
  if (axes.length === 1) return { width: side, height: STRIP };
  const [x, y] = axes.map(({ range }) => (range ? Math.abs(range[1] - range[0]) : 1));
  if (!isTrueToScale || Math.max(x / y, y / x) > MOST_OBLONG) return { width: side, height: side };
  return { width: Math.round(side * Math.min(1, x / y)), height: Math.round(side * Math.min(1, y / x)) };
}

export const lensOf =
  ({ width, height }: Size): Lens =>
  ([x, y = 0]) => [(width * (1 + x)) / 2, (height * (1 - y)) / 2];

export const textAt = ([x, y]: Vec, text: string, anchor = 'middle'): Markup =>
  markup`<text x="${rounded(x)}" y="${rounded(y + 4)}" text-anchor="${anchor}">${text}</text>`;

export const nameOf = ({ name }: Axis, rim?: string): string => (rim === undefined ? name : `${name}/${rim}`);

const names = (content: readonly (Markup | false)[]): Markup =>
  markup`<g font-size="15" font-style="italic">${content}</g>`;

/** The ticks of the projective plane lie on its two diameters. */
function discFrame({ axes, rim, projection }: Framed, size: Size, drawing: Markup): Block {
  const lens = lensOf(size);
  const [x, y] = axes.map((axis) => (projection ? [] : ticksOf(axis, size.width)));
  const [cx, cy] = lens([0, 0]);
  const strokes = [
    ...x.map(({ at }) => `M${rounded(lens([at, 0])[0])} ${cy - 3}v6`),
    ...(y ?? []).map(({ at }) => `M${cx - 3} ${rounded(lens([0, at])[1])}h6`),
  ];
  const labels = [
    ...x.map(({ at, label }) => textAt([lens([at, 0])[0], cy + 12], label)),
    ...(y ?? []).map(({ at, label }) => textAt([cx - 6, lens([0, at])[1]], label, 'end')),
  ];
  const content = markup`${drawing}
<g fill="none" stroke="${FAINT}"><path d="M0 ${cy}H${size.width}${y ? `M${cx} 0V${size.height}` : ''}" stroke-opacity=".15"/><path d="${strokes}"/>
${y ? markup`<circle cx="${cx}" cy="${cy}" r="${cx}"/>` : ''}</g>
<g font-size="11" fill="${FAINT}">${labels}</g>
${names([textAt([size.width + 8, cy], nameOf(axes[0], rim), 'start'), y ? textAt([cx, -14], nameOf(axes[1], rim)) : false])}`;
  const width = size.width + 24 + widthOf(nameOf(axes[0], rim), 15);
  return { width, height: size.height + 36, content: shifted(8, 28, content) };
}

/** A drawing, cut off at the frame. `marks` may reach over it. */
export function framed(scene: Framed, size: Size, drawing: Markup, marks: Markup): Block {
  const { width, height } = size;
  const lens = lensOf(size);
  const inside = markup`<svg width="${width}" height="${height}">${drawing}</svg>`;
  if (scene.rim !== undefined && scene.isBall) return discFrame(scene, size, markup`${inside}${marks}`);
  const [x, y = []] = scene.axes.map((axis, i) =>
    axis.range ? ticksOf(axis, i ? 1.6 * height : width) : [],
  );
  const labelWidth = Math.max(0, ...y.map(({ label }) => widthOf(label, TICK_FONT)));
  const [across, upright] = scene.axes.map((axis) => (axis.range ? axis.name : ''));
  const isLong = upright?.length > 3;
  const left = upright ? labelWidth + TICK + 16 + (isLong ? 20 : widthOf(upright, 15)) : 12;
  const strokes = [
    ...x.map(({ at }) => `M${rounded(lens([at, 0])[0])} ${height}v${TICK}`),
    ...y.map(({ at }) => `M0 ${rounded(lens([0, at])[1])}h${-TICK}`),
  ];
  const labels = [
    ...x.map(({ at, label }) => textAt([lens([at, 0])[0], height + TICK + 10], label)),
    ...y.map(({ at, label }) => textAt([-TICK - 3, lens([0, at])[1]], label, 'end')),
  ];
  const uprightName = isLong
    ? markup`<g transform="translate(${rounded(10 - left)} ${height / 2}) rotate(-90)">${textAt([0, 0], upright)}</g>`
    : textAt([2 - left, height / 2], upright ?? '', 'start');
  const content = markup`${scene.axes.length === 1 && markup`<path d="M0 ${height / 2}H${width}" stroke="${RULE}"/>`}${inside}
<path d="M0 0H${width}V${height}H0Z${strokes}" fill="none" stroke="${INK}" stroke-width=".8"/>
${marks}
<g font-size="${TICK_FONT}">${labels}</g>
${names([textAt([width / 2, height + 36], across), uprightName])}`;
  const right = Math.max(10, widthOf(x.at(-1)?.label ?? '', TICK_FONT) / 2);
  return {
    width: left + width + right,
    height: height + (across ? 56 : 16),
    content: shifted(left, 8, content),
  };
}
