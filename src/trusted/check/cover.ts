// proofs/cover.md: every target point lies in the chart of a listed point, or in an open leaf.
import { type Model, type Real, excludesZero, magnitude } from '../arithmetic/arithmetic.js';
import { chebyshevRange } from '../arithmetic/chebyshev.js';
import type { Affine } from '../arithmetic/expansion.js';
import { inUnitCube } from '../arithmetic/linear.js';
import type { CoverNode, Trim } from '../certificate/types.js';
import { LIMITS } from '../certificate/limits.js';
import { indices } from '../arithmetic/ring.js';
import { Cell } from './cell.js';
import { type Ideal, combinationModel } from './combination.js';
import { type Frame, coordinatesIn } from './frame.js';
import { demand, entry } from '../rejection.js';
import { productSignOn } from './signs.js';

const RULE = 'cover';
const TOO_DEEP = `expected a tree of depth at most ${LIMITS.treeDepth}`;

export interface CoverContext extends Ideal {
  /** The frames of the listed points, each of which holds no other target point. */
  readonly pointFrames: readonly Frame[];
}

const POWERS_OF_TWO = indices(LIMITS.narrowingBits + 1).map((bits) => Number(1n << BigInt(bits)));

const narrowingOf = (bits: number, numerators: readonly number[]): Affine =>
  numerators.map((numerator) => numerator / POWERS_OF_TWO[bits]);

/** Whether some enclosure of the model's values passes the test. The first is cheaper. */
const hasRange = ({ arithmetic, monomials }: Frame, model: Model, test: (range: Real) => boolean): boolean =>
  test(model.range()) || test(chebyshevRange(arithmetic, monomials, model));

/** Where `model` is zero, u_axis = affine(u with u_axis replaced by some number in [−1, 1]). */
function provesNarrowing(cell: Frame, model: Model, axis: number, affine: Affine): boolean {
  const plane = affine.map((a, j) => (j === 1 + axis ? 1 : -a));
  const distance = model.sub(cell.arithmetic.model(cell.monomials, model.order, plane));
  return hasRange(cell, distance, (range) => magnitude(range) <= affine[1 + axis]);
}

export function isOutsideWall(cell: Cell, wall: number): boolean {
  if (!(wall < cell.wallCount)) return false;
  const range = cell.wall(wall).model(0).range();
  return range.lo > 1 || range.hi < -1;
}

const cutAt = (steps: number): number => steps / LIMITS.trimSteps;

/** Whether all that a trim cuts off lies outside its wall. */
function provesTrim(cell: Cell, [, axis, from, to, wall]: Trim): boolean {
  const isLost = (cut: number, end: number): boolean =>
    cut === end || isOutsideWall(cell.between(axis, cut, end), wall);
  return isLost(cutAt(from), -1) && isLost(cutAt(to), 1);
}

function isInside(cell: Frame, frame: Frame): boolean {
  const box = indices(cell.monomials.n).map(() => cell.arithmetic.real(-1, 1));
  return inUnitCube(coordinatesIn(frame, { matrix: cell.matrix(), box }));
}

export function childCount(node: CoverNode): number {
  const rule = node[0];
  return rule === 'split' ? 2 : rule === 'narrow' || rule === 'trim' || rule === 'refresh' ? 1 : 0;
}

/** The cells that a node hands its target points to. */
export function childrenOf(cell: Cell, node: CoverNode): Cell[] {
  if (node[0] === 'refresh') return [new Cell(cell)];
  if (node[0] !== 'split' && node[0] !== 'narrow' && node[0] !== 'trim') return [];
  demand(node[1] < cell.monomials.n, RULE, `expected an axis below ${cell.monomials.n}, got ${node[1]}`);
  if (node[0] === 'split') return [cell.between(node[1], -1, 0), cell.between(node[1], 0, 1)];
  if (node[0] === 'trim') return [cell.between(node[1], cutAt(node[2]), cutAt(node[3]))];
  demand(node[3].length === cell.monomials.n + 1, RULE, 'expected a narrowing with a constant and each axis');
  return [cell.narrowed(node[1], narrowingOf(node[2], node[3]))];
}

function holds(context: CoverContext, cell: Cell, node: CoverNode): boolean {
  const { setting } = context;
  cell.arithmetic.freeModels?.();
  switch (node[0]) {
    case 'narrow':
      return provesNarrowing(
        cell,
        combinationModel(context, cell, node[4]),
        node[1],
        narrowingOf(node[2], node[3]),
      );
    case 'trim':
      return provesTrim(cell, node);
    case 'nonzero':
      return hasRange(cell, combinationModel(context, cell, node[1]), excludesZero);
    case 'sign':
      return productSignOn(cell, setting, entry(setting.positives, node[1], RULE, 'line')) < 0;
    case 'outside':
      return isOutsideWall(cell, node[1]);
    case 'point':
      return isInside(cell, entry(context.pointFrames, node[1], RULE, 'point'));
    case 'split':
    case 'refresh':
    case 'open':
      return true;
  }
}

/** Checks the nodes that `isMine` selects, and the shape of the whole tree. Returns the number of open leaves. */
export function checkTree(
  context: CoverContext,
  root: Cell,
  nodes: readonly CoverNode[],
  isMine: (position: number) => boolean,
): number {
  const pending = [{ cell: root, depth: 0 }];
  const branch: Cell[] = [];
  nodes.forEach((node, position) => {
    const next = pending.pop();
    demand(next !== undefined, RULE, 'the tree has nodes after its end');
    demand(next.depth <= LIMITS.treeDepth, RULE, TOO_DEEP);
    // Without this, the copies of full pages would keep the collector busy.
    while (branch.length > next.depth) branch.pop()!.release();
    branch.push(next.cell);
    for (const cell of childrenOf(next.cell, node).reverse()) pending.push({ cell, depth: next.depth + 1 });
    const isProved = !isMine(position) || holds(context, next.cell, node);
    demand(isProved, RULE, isProved ? '' : `node ${position} (${node[0]}) is not proved`);
  });
  demand(pending.length === 0, RULE, 'the tree has a hole');
  return nodes.filter((node) => node[0] === 'open').length;
}
