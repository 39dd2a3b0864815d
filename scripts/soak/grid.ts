// Formulas that compare a function of each of two coordinates with two numbers. Their sets are unions of cells of a
// grid, and so have the homotopy type of the chains of those cells.
import type { Draw } from './draw.js';
import type { Count, Drawn, Gap } from './problem.js';

/** The cells of an axis in order. 1 and 3 stand for the two numbers, and 0, 2 and 4 for the ranges around them. */
export interface Axis {
  readonly term: (name: string) => string;
  readonly cells: readonly (number | null)[];
  readonly isAngle?: boolean;
}

export const PLAIN: Axis = { term: (x) => x, cells: [0, 1, 2, 3, 4] };
export const ANGLE: Axis = { term: (x) => `cos(${x})`, cells: [4, 3, 2, 1, 0, 1, 2, 3], isAngle: true };
export const FUNCTIONS: Axis[] = [
  { term: (x) => `sqrt(${x})`, cells: PLAIN.cells },
  { term: (x) => `abs(${x})`, cells: [4, 3, 2, 1, 0, 1, 2, 3, 4] },
  { term: (x) => `1/${x}`, cells: [0, null, 4, 3, 2, 1, 0] },
];

const SIGNS: Record<string, number[]> = {
  '<': [-1],
  '<=': [-1, 0],
  '>': [1],
  '>=': [0, 1],
  '=': [0],
  '!=': [-1, 1],
};

function countCells(axes: Axis[], holds: (values: number[]) => boolean): Count {
  const cells = axes[0].cells
    .flatMap((_, i) => axes[1].cells.map((_, j) => [i, j]))
    .filter((cell) => {
      const values = cell.map((i, k) => axes[k].cells[i]);
      return values.every((value) => value !== null) && holds(values);
    });
  const isEnd = ({ cells, isAngle }: Axis, i: number, j: number): boolean =>
    cells[i]! % 2 === 1 && [1, isAngle && cells.length - 1].includes(Math.abs(i - j));
  const faces = new Map(
    cells.map((b) => [
      b,
      cells.filter((a) => a !== b && a.every((i, k) => i === b[k] || isEnd(axes[k], i, b[k]))),
    ]),
  );
  // The chains that end in a cell, with signs.
  const chains = (cell: number[]): number => faces.get(cell)!.reduce((sum, face) => sum - chains(face), 1);
  let classes: number[][][] = [];
  for (const cell of cells) {
    const closure = [cell, ...faces.get(cell)!];
    const met = classes.filter((members) => members.some((member) => closure.includes(member)));
    classes = [...classes.filter((members) => !met.includes(members)), [...closure, ...met.flat()]];
  }
  return { components: classes.length, euler: cells.reduce((sum, cell) => sum + chains(cell), 0) };
}

export function grid(axes: Axis[], draw: Draw, gap: Gap): Drawn {
  const names = ['u', 'v'];
  // The second number lies just above the first, on it, or well above it.
  const numbers = ['1/3', ['2/3', '1/3', `1/3 + ${gap.text}`][gap.sign + 1]];
  const atom = (axis: number) => {
    const [which, relation] = [draw.integer(0, 1), draw.of(['<', '<=', '>', '>=', ...Object.keys(SIGNS)])];
    const rank = (value: number): number => (gap.sign === 0 && value >= 1 && value <= 3 ? 1 : value);
    return {
      text: `${axes[axis].term(names[axis])} ${relation} ${numbers[which]}`,
      holds: (values: number[]) =>
        SIGNS[relation].includes(Math.sign(rank(values[axis]) - rank(1 + 2 * which))),
    };
  };
  const clauses = [[0, 1], ...draw.of([[[0]], [[0, 1]], [[0], [1]], [[0, 0], [1]]])].map((axes) =>
    axes.map(atom),
  );
  const [outer, inner] = draw.of([
    ['or', 'and'],
    ['and', 'or'],
  ]);
  const join = <T>(word: string, parts: T[], test: (part: T) => boolean): boolean =>
    word === 'or' ? parts.some(test) : parts.every(test);
  const holds = (values: number[]): boolean =>
    join(outer, clauses, (clause) => join(inner, clause, (part) => part.holds(values)));
  const formula = clauses
    .map((clause) => `(${clause.map(({ text }) => text).join(` ${inner} `)})`)
    .join(` ${outer} `);
  return {
    names: names.filter((_, k) => !axes[k].isAngle),
    angles: names.filter((_, k) => axes[k].isAngle),
    lines: [formula, ...(formula.includes(' = ') ? ['singular: keep'] : [])],
    truths: [countCells(axes, holds)],
  };
}
