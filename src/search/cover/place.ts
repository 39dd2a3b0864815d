// A cell together with its shape in floating point.
import { approxMiddle } from '../../trusted/arithmetic/arithmetic.js';
import type { CoverNode } from '../../trusted/certificate/types.js';
import type { Cell, Step } from '../../trusted/check/cell.js';
import { childrenOf } from '../../trusted/check/cover.js';
import { type Vec, plus, scaled, zeros } from '../approx/vectors.js';

export interface Wall {
  readonly index: number;
  /** Its constant and linear coefficients on the cell. */
  readonly affine: Vec;
  /** How far it varies about the constant. */
  readonly spread: number;
}

export interface Place {
  readonly cell: Cell;
  readonly depth: number;
  /** Each homogeneous coordinate as an affine function on the cell. */
  readonly rows: readonly Vec[];
  /** The walls that the cell still reaches past. */
  readonly walls: readonly Wall[];
  /** For each axis, the product of the factors by which it has shrunk. */
  readonly scales: Vec;
  /** The axes that have been narrowed, and so point across the zeros of some witness. */
  readonly pinned: readonly boolean[];
  /** Its polynomials have just been expanded exactly. */
  readonly isFresh: boolean;
}

export function rootPlace(cell: Cell): Place {
  const rows = cell.matrix().map((row) =>
    scaled(
      row.map((x) => Math.fround(approxMiddle(x))),
      1,
    ),
  );
  return {
    cell,
    depth: 0,
    rows,
    walls: [],
    pinned: rows.slice(1).map(() => false),
    scales: zeros(rows.length - 1).fill(1),
    isFresh: true,
  };
}

function substituted(row: Vec, { axis, affine }: Step): Vec {
  const own = row[1 + axis];
  if (own === 0) return row;
  const result = plus(row, affine, own);
  result[1 + axis] = own * affine[1 + axis];
  return result;
}

/** Unless the cell lies within it. */
function addWall(walls: Wall[], index: number, affine: Vec): void {
  let spread = 0;
  for (let j = 1; j < affine.length; j++) spread += Math.abs(affine[j]);
  if (Math.abs(affine[0]) + spread > 1) walls.push({ index, affine, spread });
}

function childPlace({ depth, rows, walls, scales, pinned }: Place, cell: Cell): Place {
  const { step } = cell;
  if (!step) return { cell, depth: depth + 1, rows, walls, pinned, scales, isFresh: true };
  const reached: Wall[] = [];
  for (let i = 0; i < walls.length; i++) addWall(reached, walls[i].index, substituted(walls[i].affine, step));
  if (step.walled) addWall(reached, cell.wallCount - 1, step.affine);
  const moved: Vec[] = [];
  for (let i = 0; i < rows.length; i++) moved.push(substituted(rows[i], step));
  const shrunk = scaled(scales, 1);
  shrunk[step.axis] *= step.affine[1 + step.axis];
  return {
    cell,
    depth: depth + 1,
    rows: moved,
    walls: reached,
    pinned: step.walled ? pinned.with(step.axis, true) : pinned,
    scales: shrunk,
    isFresh: false,
  };
}

export const childPlaces = (place: Place, node: CoverNode): Place[] =>
  childrenOf(place.cell, node).map((cell) => childPlace(place, cell));

export const centerOf = ({ rows }: Place): number[] => rows.map((row) => row[0]);

/** Half the length of the cell along each axis. */
export function radiiOf({ rows }: Place): number[] {
  const radii = zeros(rows.length - 1);
  for (let column = 1; column < rows.length; column++) {
    let squares = 0;
    for (let i = 0; i < rows.length; i++) squares += rows[i][column] * rows[i][column];
    radii[column - 1] = Math.sqrt(squares);
  }
  return radii;
}
