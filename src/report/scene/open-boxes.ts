// The cells that a partial proof leaves open, as lines in homogeneous coordinates.
import { coversOf } from '../../search/proof-parts.js';
import { approxMiddle } from '../../trusted/arithmetic/arithmetic.js';
import type { CoverNode, Proof } from '../../trusted/certificate/types.js';
import { type Cell, rootCells } from '../../trusted/check/cell.js';
import type { Context } from '../../trusted/check/chart.js';
import { childrenOf } from '../../trusted/check/cover.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import { type Vec, inner } from '../../search/approx/vectors.js';

const MAX_BOXES = 1000;
const PIECES = 8;

function openCells(root: Cell, tree: readonly CoverNode[]): Cell[] {
  const pending = [root];
  return tree.flatMap((node) => {
    const cell = pending.pop()!;
    pending.push(...childrenOf(cell, node).reverse());
    return node[0] === 'open' ? [cell] : [];
  });
}

/** Its edges; beyond 3-space, where those are too many, its axes. */
function linesOf(cell: Cell, n: number): Vec[][] {
  const rows = cell.matrix().map((row) => row.map(approxMiddle));
  const starts =
    n > 3
      ? [indices(n).fill(0)]
      : indices(2 ** n).map((bits) => indices(n).map((i) => ((bits >> i) & 1 ? 1 : -1)));
  const line = (start: Vec, axis: number): Vec[] =>
    indices(PIECES + 1).map((i) =>
      rows.map((row) => inner(row, [1, ...start.with(axis, (2 * i) / PIECES - 1)])),
    );
  return starts.flatMap((start) =>
    indices(n)
      .filter((axis) => start[axis] < 1)
      .map((axis) => line(start, axis)),
  );
}

/** Of very many boxes, an evenly spread selection. */
export function openBoxLines({ setting, arithmetic }: Context, proof: Proof): Vec[][] {
  const cells = coversOf(proof).flatMap(({ trees }) =>
    rootCells(setting, arithmetic).flatMap((root, r) => openCells(root, trees[r])),
  );
  const stride = Math.ceil(cells.length / MAX_BOXES);
  return cells.filter((_, i) => i % stride === 0).flatMap((cell) => linesOf(cell, setting.n));
}
