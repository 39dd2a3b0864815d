// The figure of a set in one variable.
import type { Field } from '../view.js';
import { type Walls, signNear } from '../walls.js';
import type { Figure } from './figure.js';
import { zeroBetween } from './zeros.js';

const CELLS = 4000;
const [FIRST, LAST] = [-1.01317, 1.01771];
const SAME = 1e-7;

export function lineFigureOf(walls: Walls, fields: readonly Field[]): Figure {
  const grid = Array.from({ length: CELLS + 1 }, (_, i) => [FIRST + ((LAST - FIRST) * i) / CELLS]);
  const zeros = fields
    .flatMap((field) => grid.slice(1).flatMap((at, i) => zeroBetween(field, grid[i], at)?.at ?? []))
    .sort((a, b) => a - b)
    .filter((x, i, all) => !(x - all[i - 1] < SAME));
  const stops = [FIRST, ...zeros, LAST];
  const holdsAt = (x: number): boolean => walls.holds(fields.map((field) => signNear(field, [x], 10 * SAME)));
  const spans = stops.slice(1).map((to, i) => {
    const middle = 0.57 * stops[i] + 0.43 * to;
    return {
      line: Array.from({ length: 9 }, (_, k) => [k < 8 ? stops[i] + (k * (to - stops[i])) / 8 : to]),
      middle: [middle],
      isKept: holdsAt(middle),
    };
  });
  const points = zeros.map((x) => ({ at: [x], isKept: holdsAt(x) }));
  return {
    strokes: spans.filter(({ isKept }) => isKept),
    points: points.filter(({ isKept }, i) => spans[i].isKept !== isKept || spans[i + 1].isKept !== isKept),
    guides: [],
  };
}
