import type { Draw } from './draw.js';

export interface Count {
  readonly components: number;
  readonly euler: number;
}

export interface Drawn {
  /** The coordinates that a copy may change. */
  readonly names: readonly string[];
  readonly angles?: readonly string[];
  readonly lines: readonly string[];
  /** Known without realconn. A family has one for each kind of member, and a claim must fit them all. */
  readonly truths?: readonly Count[];
}

/** A small number whose sign decides the answer. Three problems in a row differ only in that sign. */
export interface Gap {
  readonly sign: number;
  readonly text: string;
}

export const textOf = ({ names, angles = [], lines }: Drawn): string =>
  [`variables: ${[...names, ...angles].join(', ')}`, ...lines].join('; ');

/** Puts each old coordinate as a polynomial in new ones. */
function substituted(problem: Drawn, image: (fresh: string[], i: number) => string): Drawn {
  const fresh = problem.names.map((_, i) => `x${i + 1}`);
  const definitions = problem.names.map((name, i) => `let ${name} = ${image(fresh, i)}`);
  return { ...problem, names: fresh, lines: [...definitions, ...problem.lines] };
}

/** An invertible linear map: a lower triangular one after an upper one. */
function linear(draw: Draw, fresh: string[]): string[] {
  const mix = (row: string[], i: number, others: string[]): string =>
    `(${[row[i], ...others].map((x) => `(${draw.nonzero()})*${x}`).join(' + ')})`;
  const upper = fresh.map((_, i) => mix(fresh, i, fresh.slice(i + 1)));
  return upper.map((_, i) => mix(upper, i, upper.slice(0, i)));
}

/** Each gives a set of the same homotopy type. The first two also fit projective space. */
const COPIES: Record<string, (problem: Drawn, draw: Draw) => Drawn> = {
  linear(problem, draw) {
    let images: string[];
    return substituted(problem, (fresh, i) => (images ??= linear(draw, fresh))[i]);
  },
  scaled: (problem, draw) => substituted(problem, (fresh, i) => `${fresh[i]}*1e${draw.integer(-4, 4)}`),
  moved: (problem, draw) =>
    substituted(problem, (fresh, i) => `${fresh[i]} + (${draw.integer(-300, 300)})/7`),
  bent: (problem) =>
    substituted(problem, (fresh, i) => (i === 1 ? `${fresh[1]} + ${fresh[0]}^2/4` : fresh[i])),
  cylinder: (problem) => ({ ...problem, names: [...problem.names, 'h'] }),
  graph: (problem, draw) => ({
    ...problem,
    names: [...problem.names, 'h'],
    lines: [...problem.lines, `h + h^3 = ${draw.polynomial([...problem.names.slice(0, 2)], 1)}`],
  }),
};

export function copyOf(problem: Drawn, draw: Draw): [how: string, copy: Drawn] {
  const all = Object.keys(COPIES);
  const isProjective = problem.lines.includes('space: projective');
  const how = problem.names.length === 0 ? 'cylinder' : draw.of(isProjective ? all.slice(0, 2) : all);
  return [how, COPIES[how](problem, draw)];
}
