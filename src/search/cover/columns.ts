// The witnesses of one cell as columns of a fit, and fitted weights as a combination of the certificate.
import type { Combination, Multiple } from '../../trusted/certificate/types.js';
import type { Setting } from '../../trusted/check/setting.js';
import type { CellStack, Model } from './cell-stack.js';

export interface Column {
  readonly model: Model;
  /** A witness, or the column of a local minor. */
  readonly index: number;
  readonly isMinor: boolean;
  /** The monomial that the witness is multiplied by. */
  readonly monomial: number;
}

export interface Columns {
  readonly order: number;
  readonly list: readonly Column[];
  readonly cleared: readonly number[];
  readonly elimination: { readonly rows: number[]; readonly pivots: number[] } | undefined;
}

/** Appends the column of a model that is neither infinite nor lost in underflow. */
export function addColumn(
  stack: CellStack,
  list: Column[],
  model: Model,
  index: number,
  isMinor: boolean,
): void {
  const size = stack.kernel.routines.sizeOf(model);
  if (size < Infinity && size > 1e-250) list.push({ model, index, isMinor, monomial: 0 });
}

/** The columns together with the local minors, in which the `freed` factors are rows. Undefined without steady pivots. */
export function withMinors(
  stack: CellStack,
  { n, codimension, factors }: Setting,
  { order, list, cleared }: Columns,
  freed: readonly number[],
): Columns | undefined {
  const { routines } = stack.kernel;
  for (let i = 0; i < factors.length; i++) routines.markFactor(i, +cleared.includes(i), +freed.includes(i));
  // Among several equations, order 1 is enough to choose pivots.
  const at = routines.minorsOf(codimension > 1 ? 1 : order);
  if (at === 0) return undefined;
  const { integers } = stack.kernel;
  const all = list.slice();
  for (let j = 0; j < n; j++) if (integers[at + j] !== 0) addColumn(stack, all, integers[at + j], j, true);
  const rows: number[] = [];
  const pivots: number[] = [];
  for (let i = 0, count = integers[at + n]; i < count; i++) {
    rows.push(integers[at + n + 1 + i]);
    pivots.push(integers[at + n + 1 + count + i]);
  }
  return { order, list: all, cleared, elimination: { rows, pivots } };
}

/** The columns of one witness come by ascending monomial. */
export function combinationOf(columns: Columns, weights: readonly number[]): Combination {
  const { order, list, cleared, elimination } = columns;
  const witnesses: Multiple[] = [];
  const minors: Multiple[] = [];
  for (let j = 0; j < list.length; j++) {
    if (weights[j] === 0) continue;
    const { index, isMinor, monomial } = list[j];
    const multiples = isMinor ? minors : witnesses;
    if (monomial === 0) multiples.push([index, weights[j]]);
    else {
      let multiple = multiples.find((known) => known[0] === index);
      if (!multiple) multiples.push((multiple = [index]));
      while (multiple.length <= monomial) multiple.push(0);
      multiple.push(weights[j]);
    }
  }
  if (elimination && minors.length > 0)
    return [order, witnesses, cleared.slice(), [elimination.rows, elimination.pivots, minors]];
  return cleared.length > 0 ? [order, witnesses, cleared.slice()] : [order, witnesses];
}

/** Each column, and its product with each coordinate. */
export function withLinearMultipliers(n: number, { order, list, cleared, elimination }: Columns): Columns {
  const all = list.slice();
  for (let j = 0; j < list.length; j++) {
    const { model, index, isMinor } = list[j];
    for (let monomial = 1; monomial <= n; monomial++) all.push({ model, index, isMinor, monomial });
  }
  return { order, list: all, cleared, elimination };
}
