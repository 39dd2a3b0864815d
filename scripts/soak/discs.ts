// Two discs, bounded by A = 0 and B = 0, that nearly touch.
import type { Draw } from './draw.js';
import type { Count, Drawn, Gap } from './problem.js';

/** Components and Euler characteristic if the discs overlap, touch, and lie apart. */
type Table = Record<string, [number, number][]>;

// prettier-ignore
export const OPEN: Table = {
  'A*B = 0': [[4, 4], [2, 2], [2, 0]],
  'A*B != 0': [[4, 3], [3, 2], [3, 1]],
  'A < 0; B < 0': [[1, 1], [0, 0], [0, 0]],
  'A > 0; B > 0': [[1, 0], [1, 0], [1, -1]],
  'A = 0; B > 0': [[1, 1], [1, 1], [1, 0]],
};

// prettier-ignore
export const CLOSED: Table = {
  'A <= 0; B <= 0': [[1, 1], [1, 1], [0, 0]],
  'A >= 0; B >= 0': [[1, 0], [1, -1], [1, -1]],
  'A = 0; B <= 0': [[1, 1], [1, 1], [0, 0]],
  'A <= 0; B > 0': [[1, 1], [1, 1], [1, 1]],
  'A*B = 0; singular: keep': [[1, -2], [1, -1], [2, 0]],
  'A <= 0 or B <= 0': [[1, 1], [1, 1], [2, 2]],
  'A < 0 or B <= 0': [[1, 1], [1, 1], [2, 2]],
  'A < 0 or B < 0': [[1, 1], [2, 2], [2, 2]],
};

export function discs(
  table: Table,
  draw: Draw,
  gap: Gap,
  radius = `${draw.integer(1, 3)}`,
): Drawn & { all: Count[] } {
  const [line, counts] = draw.of(Object.entries(table));
  const all = counts.map(([components, euler]) => ({ components, euler }));
  const other = draw.integer(1, 3);
  const lines = [
    `let d = ${radius} + ${other} + ${gap.text}`,
    `let A = u^2 + v^2 - (${radius})^2`,
    `let B = (u - 3/5*d)^2 + (v - 4/5*d)^2 - ${other}^2`,
    line,
  ];
  return { names: ['u', 'v'], lines, truths: [all[gap.sign + 1]], all };
}

/** The distance between the discs runs from the gap to 1/2. */
export function family(draw: Draw, gap: Gap): Drawn {
  const { names, lines, all } = discs({ ...OPEN, ...CLOSED }, draw, { sign: 1, text: 't' });
  return { names, lines: [`let t in [${gap.text}, 1/2]`, ...lines], truths: all.slice(gap.sign + 1) };
}
