// proofs/strata.md: a whole set, cut into strata by the signs of the walls that matter.
import type { Rational } from '../arithmetic/rational.js';
import { indices } from '../arithmetic/ring.js';
import type { Problem } from '../problem/problem.js';
import type { Arrangement, Signs } from './arrangement.js';
import { type Face, facesOf, linkOf, spanOf } from './fan.js';
import { atom } from './formula.js';

const MOST_NODES = 100_000;

/** One character for each wall: its sign, or a dot. */
export const patternOf = (signs: Signs): string =>
  signs.map((sign) => (sign === undefined ? '.' : '-0+'[sign + 1])).join('');

/** The first wall from this one on, by which a cell with these signs is split. */
export function nextWall(arrangement: Arrangement, signs: Signs, from: number): number {
  return arrangement
    .relevant(signs)
    .reduce((first, wall) => (wall >= from ? Math.min(first, wall) : first), Infinity);
}

/**
 * Splits space by one wall after another, and leaves out the cells where the lines are false. A cell that `isPruned`
 * is not split further. The other cells are the strata: the lines hold on them.
 */
export function stratify(
  arrangement: Arrangement,
  isPruned: (signs: Signs) => boolean,
): { strata: Signs[]; pruned: Signs[] } {
  const [strata, pruned]: Signs[][] = [[], []];
  let nodes = 0;
  const visit = (signs: Signs, from: number): void => {
    if (++nodes > MOST_NODES) throw new RangeError(`the walls leave over ${MOST_NODES} cells`);
    if (arrangement.decide(signs) === false) return;
    const wall = nextWall(arrangement, signs, from);
    if (isPruned(signs)) pruned.push(signs);
    else if (wall === Infinity) strata.push(signs);
    else for (const sign of [-1, 0, 1]) visit(signs.with(wall, sign), wall + 1);
  };
  visit(
    arrangement.walls.map(() => undefined),
    0,
  );
  return { strata, pruned };
}

/** The signs that the splitting keeps of those of a point. */
function cellOf(arrangement: Arrangement, signs: Signs): Signs {
  let cell: Signs = signs.map(() => undefined);
  for (let wall = -1; (wall = nextWall(arrangement, cell, wall + 1)) < Infinity;)
    cell = cell.with(wall, signs[wall]);
  return cell;
}

/** The walls that are 0 on a cell, as linear forms in a basis of them. The base comes first. */
export interface Crossing {
  readonly walls: readonly number[];
  readonly basis: readonly number[];
  readonly forms: readonly Rational[][];
  /** How many walls of the basis are in the base. */
  readonly fixed: number;
}

export function crossingOf({ walls: all, base }: Arrangement, signs: Signs): Crossing {
  const walls = [...new Set([...base, ...indices(all.length)])].filter((wall) => signs[wall] === 0);
  const { basis, forms } = spanOf(walls.map((wall) => all[wall]));
  const chosen = basis.map((at) => walls[at]);
  return { walls, basis: chosen, forms, fixed: chosen.filter((wall) => base.includes(wall)).length };
}

export const hasSides = ({ basis, fixed }: Crossing): boolean => basis.length > fixed;

/** A cell within the problem's conditions, as a smooth open set. */
export function cellProblem(problem: Problem, arrangement: Arrangement, signs: Signs): Problem {
  const { walls } = arrangement;
  const sides = signs.flatMap((sign, wall) => (sign ? [atom(walls[wall], sign > 0 ? '>' : '<')] : []));
  return {
    variables: problem.variables,
    space: problem.space,
    equations: crossingOf(arrangement, signs).basis.map((wall) => walls[wall]),
    conditions: [...problem.conditions, ...sides],
  };
}

/** What the set looks like across a stratum on which the gradients of the basis are independent. */
export interface Surroundings {
  /** The faces around it that lie in the set. */
  readonly faces: readonly Face[];
  /** For each face: the pattern of its stratum, and its component in the union of the faces. */
  readonly patterns: readonly string[];
  readonly classes: readonly number[];
  /** The stratum counts so many times in the Euler characteristic. */
  readonly weight: number;
}

export function surroundingsOf(arrangement: Arrangement, signs: Signs): Surroundings {
  const { walls, basis, forms, fixed } = crossingOf(arrangement, signs);
  const signsOn = (face: Face): Signs => signs.map((sign, wall) => face[walls.indexOf(wall)] ?? sign);
  const faces = facesOf(
    forms.map((form) => form.slice(fixed)),
    basis.length - fixed,
  ).filter((face) => arrangement.decide(signsOn(face)) === true);
  return {
    faces,
    patterns: faces.map((face) => patternOf(cellOf(arrangement, signsOn(face)))),
    ...linkOf(faces),
  };
}
