// The local minors of proofs/cover.md, as LocalWitnesses forms them, and the choice of their pivots.
import { type Int, get, getInt, set, setInt } from '../../../trusted/kernel/machine.js';
import { gradientOf, valueOf } from './forms.js';
import { forgetLists } from './host.js';
import { keep, keepIntegers, take } from './memory.js';
import {
  blank,
  constant,
  linear,
  n,
  order,
  reciprocal,
  scaled,
  setOrder,
  spread,
  times,
  variation,
} from './models.js';

/** A pivot that varies more than this has a reciprocal too wide to be of use. */
const PIVOT_VARIATION = 0.8;

/** The rows are the equations and then the factors. */
// prettier-ignore
let equations: Int = 0, rowCount: Int = 0, codimension: Int = 0;
/** For each row: its form and, for a factor, its weight and whether it is cleared and freed. */
// prettier-ignore
let forms: Int = 0, weights: Int = 0, cleared: Int = 0, freed: Int = 0;

export function startRows(equationCount: Int, factorCount: Int, rank: Int): void {
  equations = equationCount;
  codimension = rank;
  rowCount = 0;
  forms = keepIntegers(equations + factorCount);
  weights = keep(equations + factorCount);
  cleared = keepIntegers(equations + factorCount);
  freed = keepIntegers(equations + factorCount);
}

export function addRow(form: Int, weight: number): void {
  setInt(forms + rowCount, form);
  set(weights + rowCount++, weight);
}

/** With 1 or 0. A cleared factor is multiplied out of the denominators, and a freed one is a row of the minors. */
export function markFactor(factor: Int, isCleared: Int, isFreed: Int): void {
  setInt(cleared + equations + factor, isCleared);
  setInt(freed + equations + factor, isFreed);
}

/** Subtracts a constant multiple of `row` from `other`, so that it about vanishes in the pivot's column at the centre. */
function reduce(other: Int[], row: Int[], pivot: Int): void {
  const multiple = -get(other[pivot]) / get(row[pivot]);
  for (let j = 0; j < n; j++) other[j] = linear(1, other[j], multiple, row[j]);
}

/** Appends steady pivots, among the equations first and then the freed factors. Says whether there are such. */
function choosePivots(rows: Int[], pivots: Int[]): boolean {
  const candidates: Int[] = [];
  const matrix: Int[][] = [];
  for (let row = 0; row < rowCount; row++) {
    if (row >= equations && getInt(freed + row) === 0) continue;
    candidates.push(row);
    matrix.push(gradientOf(getInt(forms + row)));
  }
  for (let left = codimension + candidates.length - equations; left > 0; left--) {
    let bestAt = -1;
    let bestPivot = -1;
    let least: number = Infinity;
    for (let at = 0; at < candidates.length; at++) {
      if (rows.includes(candidates[at]) || candidates[at] < equations !== rows.length < codimension) continue;
      // Variation is measured against the whole row, so that a pivot is large as well as steady.
      let widest: number = 0;
      for (let j = 0; j < n; j++) widest = Math.max(widest, spread(matrix[at][j]));
      for (let j = 0; j < n; j++) {
        const unsteadiness = (spread(matrix[at][j]) + 0.1 * widest) / Math.abs(get(matrix[at][j]));
        if (!(unsteadiness < least) || pivots.includes(j)) continue;
        bestAt = at;
        bestPivot = j;
        least = unsteadiness;
      }
    }
    if (bestAt < 0 || (left > 1 && variation(matrix[bestAt][bestPivot]) > PIVOT_VARIATION)) return false;
    rows.push(candidates[bestAt]);
    pivots.push(bestPivot);
    for (let at = 0; left > 1 && at < candidates.length; at++)
      if (!rows.includes(candidates[at])) reduce(matrix[at], matrix[bestAt], bestPivot);
  }
  return true;
}

/** Σ weight · ∇f/f over the factors that are not freed, times the cleared ones. */
function logGradient(): Int[] {
  const sums = new Array<Int>(n).fill(blank());
  let denominator = constant(1);
  for (let isCleared = 0; isCleared < 2; isCleared++)
    for (let row = equations; row < rowCount; row++) {
      if (getInt(cleared + row) !== isCleared || getInt(freed + row) !== 0) continue;
      const value = valueOf(getInt(forms + row));
      const gradient = gradientOf(getInt(forms + row));
      const factor = scaled(isCleared ? denominator : reciprocal(value), get(weights + row));
      for (let j = 0; j < n; j++)
        sums[j] = linear(1, isCleared ? times(sums[j], value) : sums[j], 1, times(factor, gradient[j]));
      if (isCleared) denominator = times(denominator, value);
    }
  return sums;
}

/** The model in each column, and 0 in those of the pivots. */
function minors(rows: Int[], pivots: Int[]): Int[] {
  const last = rows.length - 1;
  if (last < 0) return logGradient();
  const matrix: Int[][] = [];
  for (let i = 0; i <= last; i++) matrix.push(gradientOf(getInt(forms + rows[i])));
  for (let i = 0; i < last; i++) for (let k = i + 1; k <= last; k++) reduce(matrix[k], matrix[i], pivots[i]);
  matrix.push(logGradient());
  for (let i = 0; i < last; i++) {
    const inverse = reciprocal(matrix[i][pivots[i]]);
    for (let j = 0; j < n; j++) {
      if (pivots.includes(j) && pivots.indexOf(j) <= i) continue;
      const unit = times(matrix[i][j], inverse);
      for (let k = i + 1; k < matrix.length; k++)
        matrix[k][j] = linear(1, matrix[k][j], -1, times(unit, matrix[k][pivots[i]]));
    }
  }
  const upper = matrix[last];
  const lower = matrix[last + 1];
  const result = new Array<Int>(n).fill(0);
  for (let j = 0; j < n; j++)
    if (!pivots.includes(j))
      result[j] = linear(1, times(upper[pivots[last]], lower[j]), -1, times(upper[j], lower[pivots[last]]));
  return result;
}

/**
 * The address of these integers: the model of each column's minor or 0, the number of rows, the rows, and their pivots.
 * It is 0 if no pivots are steady at the order that they are chosen with.
 */
export function minorsOf(pivotOrder: Int): Int {
  forgetLists();
  const rows: Int[] = [];
  const pivots: Int[] = [];
  const fullOrder = order;
  setOrder(pivotOrder);
  const areSteady = choosePivots(rows, pivots);
  setOrder(fullOrder);
  if (!areSteady) return 0;
  const models = minors(rows, pivots);
  const result = 2 * take(2 * n + 1);
  for (let j = 0; j < n; j++) setInt(result + j, models[j]);
  setInt(result + n, rows.length);
  for (let i = 0; i < rows.length; i++) {
    setInt(result + n + 1 + i, rows[i]);
    setInt(result + n + 1 + rows.length + i, pivots[i]);
  }
  return result;
}
