// The witnesses of one cell as columns of a fit, and fitted weights as a combination of the certificate.
import type { Model } from '../../trusted/arithmetic/arithmetic.js';
import type { NativeModel } from '../../trusted/arithmetic/native-model.js';
import type { Combination, Multiple } from '../../trusted/certificate/types.js';
import { type LocalWitnesses, reduceBy } from '../../trusted/check/combination.js';
import type { Frame } from '../../trusted/check/frame.js';
import { Rejection } from '../../trusted/rejection.js';
import type { Setting } from '../../trusted/check/setting.js';
import { indices } from '../../trusted/arithmetic/ring.js';

export interface Column {
  readonly model: NativeModel;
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
  readonly elimination?: { readonly rows: number[]; readonly pivots: number[] };
}

/** The search works in the native arithmetic. */
export const native = (model: Model): NativeModel => model as NativeModel;

/** How much a model varies, relative to its value at the centre. Below 1 it has no zero. */
export const variation = (model: Model): number => native(model).spread(0) / Math.abs(native(model).read(0));

/** A pivot that varies more than this has a reciprocal too wide to be of use. */
const PIVOT_VARIATION = 0.8;

/** Steady pivots, among the equations first and then the `freed` factors. */
function choosePivots(
  setting: Setting,
  local: LocalWitnesses,
  freed: readonly number[],
): Columns['elimination'] {
  const equationCount = setting.equations.length;
  let candidates = [...indices(equationCount), ...freed.map((i) => equationCount + i)];
  let matrix = candidates.map((row) => local.gradient(row));
  const rows: number[] = [];
  const pivots: number[] = [];
  for (let left = setting.codimension + freed.length; left > 0; left--) {
    const best = { at: -1, pivot: -1, variation: Infinity };
    for (let at = 0; at < candidates.length; at++) {
      if (candidates[at] < equationCount !== rows.length < setting.codimension) continue;
      // Variation is measured against the whole row, so that a pivot is large as well as steady.
      let widest = 0;
      for (const model of matrix[at]) widest = Math.max(widest, native(model).spread(0));
      for (let pivot = 0; pivot < setting.n; pivot++) {
        const model = native(matrix[at][pivot]);
        const variation = (model.spread(0) + 0.1 * widest) / Math.abs(model.read(0));
        if (!(variation < best.variation) || pivots.includes(pivot)) continue;
        best.at = at;
        best.pivot = pivot;
        best.variation = variation;
      }
    }
    if (best.at < 0 || (left > 1 && variation(matrix[best.at][best.pivot]) > PIVOT_VARIATION))
      return undefined;
    rows.push(candidates[best.at]);
    pivots.push(best.pivot);
    if (left > 1) matrix = reduceBy(matrix[best.at], best.pivot, matrix.toSpliced(best.at, 1));
    candidates = candidates.toSpliced(best.at, 1);
  }
  return { rows, pivots };
}

/** `coarse` has the same cell at order 1, which is enough to choose pivots. */
export function localMinors(
  setting: Setting,
  local: LocalWitnesses,
  coarse: LocalWitnesses,
  freed: readonly number[],
): Pick<Columns, 'list' | 'elimination'> | undefined {
  const elimination = choosePivots(setting, coarse, freed);
  if (!elimination) return undefined;
  try {
    const minors = local.minors(elimination.rows, elimination.pivots);
    const list: Column[] = [];
    minors.forEach((model, index) => {
      if (model && isUsable(model)) list.push({ model: native(model), index, isMinor: true, monomial: 0 });
    });
    return { list, elimination };
  } catch (error) {
    if (error instanceof Rejection) return undefined;
    throw error;
  }
}

/** Neither infinite nor lost in underflow. */
export function isUsable(model: Model): boolean {
  const size = native(model).spread(-1);
  return size < Infinity && size > 1e-250;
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
    return [order, witnesses, [...cleared], [elimination.rows, elimination.pivots, minors]];
  return cleared.length > 0 ? [order, witnesses, [...cleared]] : [order, witnesses];
}

/** Each column, and its product with each coordinate. */
export function withLinearMultipliers(cell: Frame, columns: Columns): Columns {
  const coordinates = indices(cell.monomials.n).map((axis) =>
    cell.arithmetic.model(cell.monomials, columns.order, [...Array(1 + axis).fill(0), 1]),
  );
  const list = [...columns.list];
  for (const { model, index, isMinor } of columns.list)
    coordinates.forEach((u, axis) =>
      list.push({ model: native(u.mul(model)), index, isMinor, monomial: 1 + axis }),
    );
  return { ...columns, list };
}
