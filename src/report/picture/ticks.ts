// Round values on an axis, and their places from −1 to 1.
import { scaleLinear } from 'd3-scale';
import type { Axis, Range } from '../scene/scene.js';

export interface Tick {
  readonly at: number;
  readonly label: string;
}

/** Beyond these, a label in fixed notation has too many zeros. */
const [LEAST_FIXED, MOST_FIXED] = [1e-4, 1e7];
/** The room for one label, and for each of its letters, in pixels. */
const [ROOM, LETTER_ROOM] = [44, 8];

function piLabel(quarters: number): string {
  const divisor = [4, 2, 1].find((d) => quarters % d === 0)!;
  const [top, bottom] = [Math.abs(quarters / divisor), 4 / divisor];
  return top === 0
    ? '0'
    : `${quarters < 0 ? '−' : ''}${top > 1 ? top : ''}π${bottom > 1 ? `/${bottom}` : ''}`;
}

function angleTicks([low, high]: Range, count: number): Tick[] | undefined {
  const place = scaleLinear([low, high], [-1, 1]);
  const step = [1, 2, 4, 8].find(
    (quarters) => (high - low) / ((quarters * Math.PI) / 4) <= 0.8 * count + 1e-9,
  );
  if (!step || high - low < Math.PI / 2) return undefined;
  const [first, last] = [low, high].map((x) => (4 * x) / Math.PI / step);
  const from = Math.ceil(first - 1e-6);
  return Array.from({ length: Math.floor(last + 1e-6) - from + 1 }, (_, i) => ({
    at: place(((from + i) * step * Math.PI) / 4),
    label: piLabel((from + i) * step),
  }));
}

function linearTicks(range: Range, count: number): Tick[] {
  const scale = scaleLinear(range, [-1, 1]);
  const size = Math.max(...range.map(Math.abs));
  const fixed = scale.tickFormat(count, 'f');
  const format = size > LEAST_FIXED && size < MOST_FIXED ? fixed : scale.tickFormat(count, '~e');
  return scale.ticks(count).map((x) => ({ at: scale(x), label: x === 0 ? '0' : format(x) }));
}

/** As many as fit on so many pixels. In projective space they are for the variable divided by the last one. */
export function ticksOf({ range, isAngle, isCount }: Axis, pixels: number): Tick[] {
  if (!range)
    return [-3, -1, -0.5, 0.5, 1, 3].map((x) => ({
      at: x / (1 + Math.hypot(1, x)),
      label: `${x}`.replace('-', '−'),
    }));
  const count = Math.max(2, Math.min(8, Math.floor(pixels / ROOM / 1.3)));
  if (isCount)
    return linearTicks(range, Math.min(count, range[1])).filter(({ label }) => /^\d+$/.test(label));
  const fits = (ticks: readonly Tick[]): boolean =>
    ticks.reduce((sum, { label }) => sum + LETTER_ROOM * (label.length + 2), 0) <= pixels;
  const choices = [count, count / 2, 2].map((wanted) => linearTicks(range, wanted));
  return (isAngle && angleTicks(range, count)) || (choices.find(fits) ?? choices[2]);
}
