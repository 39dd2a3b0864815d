// Least squares for the multipliers of `count` models, whose first `low` coefficients are constant or linear.
import {
  type Int,
  add,
  first,
  get,
  getInt,
  getPair,
  mul,
  second,
  set,
  setPair,
  twice,
} from '../../../trusted/kernel/machine.js';
import { addMultiple } from '../../algebra/add-multiple.js';
import { chebyshevTable } from './host.js';
import { take } from './memory.js';
import { blank, length as size, n, times } from './models.js';

/** Relative rounding error of forming a combination, with room to spare. */
const COMBINING_ERROR = 1e-13;
/** In a refit, a term counts as at least this part of the mean, so that one which is 0 may still grow. */
const LEAST_SIZE = 0.1;

// prettier-ignore
let count = 0, low = 0, weights = 0, combination = 0, columns = 0, errors = 0, high = 0, full = 0, work = 0;
/** The weight of the low rows in the triangle at `full`. */
let fullWeight: number = NaN;

let conversion: Int = 0;

export function startFits(order: Int): void {
  conversion = chebyshevTable(order);
}

/** Makes room for a fit. Returns the address of its weights, which the norms of the columns and a combination follow. */
export function layOut(newCount: Int): Int {
  count = newCount;
  low = n + 1;
  weights = take(2 * count + size + 1);
  combination = weights + 2 * count;
  columns = take(count * (size + 1) + 1);
  errors = take(count);
  high = take(count * count);
  full = take(count * count);
  work = take(count * (size + count + 1));
  return weights;
}

function column(j: Int): Int {
  return columns + j * (size + 1);
}

/** Column j is a model times a monomial of degree at most 1. */
export function setColumn(j: Int, model: Int, monomial: Int): void {
  let product = model;
  if (monomial > 0) {
    const coordinate = blank();
    set(coordinate + monomial, 1);
    product = times(coordinate, model);
  }
  for (let i = 0; i <= size; i++) set(column(j) + i, get(product + i));
}

function norm(j: Int): number {
  return get(weights + count + j);
}

function dot(a: Int, b: Int, length: Int): number {
  let sum = twice(0);
  for (let i = 0; i < length; i += 2) sum = add(sum, mul(getPair(a + i), getPair(b + i)));
  return first(sum) + second(sum);
}

/** Clears `work` for columns with so many dense rows and a triangle below, and returns their even height. */
function newColumns(dense: Int): Int {
  const rows = dense + count + ((dense + count) % 2);
  for (let i = 0; i < rows * count; i += 2) setPair(work + i, twice(0));
  return rows;
}

/** Writes the triangle R of those columns to `r`, row by row, by modified Gram–Schmidt. */
function triangularize(rows: Int, dense: Int, r: Int): void {
  for (let j = 0; j < count; j++) {
    const own = work + j * rows;
    const length = dense + 1 + j;
    const squares = dot(own, own, length);
    const diagonal = Math.sqrt(squares);
    set(r + j * count + j, diagonal);
    for (let k = j + 1; k < count; k++) {
      const other = work + k * rows;
      const product = dot(own, other, length);
      addMultiple(other, own, -product / squares, length);
      set(r + j * count + k, product / diagonal);
    }
  }
}

/** As `chebyshevRange` does, in place. Constant and linear terms mean the same in both bases. */
function toChebyshev(at: Int): void {
  const steps = getInt(conversion);
  const halved = conversion + 2 + 2 * steps;
  for (let k = conversion + 2; k < conversion + 2 + steps; k++)
    set(at + getInt(k), get(at + getInt(k)) + 0.25 * get(at + getInt(k + steps)));
  for (let k = halved, end = halved + getInt(conversion + 1); k < end; k++)
    set(at + getInt(k), 0.5 * get(at + getInt(k)));
}

/** Factors the rows above the linear ones, once the columns are in place. */
export function prepare(): void {
  const rows = newColumns(size - low);
  for (let j = 0; j < count; j++) {
    const at = column(j);
    toChebyshev(at);
    let sum = get(at + size);
    for (let i = 0; i < size; i++) sum += Math.abs(get(at + i));
    set(weights + count + j, sum);
    set(errors + j, get(at + size) + COMBINING_ERROR * sum);
    const scale = 1 / sum;
    for (let i = low; i < size; i++) set(work + j * rows + i - low, get(at + i) * scale);
    // Errors are independent: without this row the fit would cancel noise against noise.
    set(work + j * rows + size - low + j, get(errors + j) * scale);
  }
  triangularize(rows, size - low, high);
  fullWeight = NaN;
}

function factor(lowWeight: number): void {
  const rows = newColumns(low);
  for (let j = 0; j < count; j++) {
    for (let i = 0; i <= j; i++) set(work + j * rows + low + i, get(high + i * count + j));
    const scale = lowWeight / norm(j);
    for (let i = 0; i < low; i++) set(work + j * rows + i, get(column(j) + i) * scale);
  }
  triangularize(rows, low, full);
  fullWeight = lowWeight;
}

/** From the triangle at `full`. */
function writeWeights(target: Int): void {
  for (let j = 0; j < count; j++) {
    let value = get(column(j) + target) / norm(j);
    for (let i = 0; i < j; i++) value -= get(full + i * count + j) * get(weights + i);
    set(weights + j, value / get(full + j * count + j));
  }
  let reached: number = 0;
  for (let j = count - 1; j >= 0; j--) {
    let value = get(weights + j);
    for (let k = j + 1; k < count; k++) value -= get(full + j * count + k) * get(weights + k);
    set(weights + j, value / get(full + j * count + j));
    reached += (get(weights + j) * get(column(j) + target)) / norm(j);
  }
  for (let j = 0; j < count; j++) set(weights + j, get(weights + j) / (reached * norm(j)));
}

/** Writes weights that make coefficient `target` 1 and all else small; constant and linear ones count `lowWeight` times. */
export function solve(target: Int, lowWeight: number): void {
  if (lowWeight !== fullWeight) factor(lowWeight);
  writeWeights(target);
}

/**
 * The checker adds sizes, not squares. So this fits the constant 1 again, and divides each square by the size that its
 * term has in the combination.
 */
export function refit(): void {
  const rows = newColumns(size);
  const rowWeights = take(size);
  const floor = (LEAST_SIZE * sumOfSizes(1, size)) / size + Number.EPSILON;
  for (let i = 0; i < size; i++) set(rowWeights + i, 1 / Math.sqrt(Math.abs(get(combination + i)) + floor));
  for (let j = 0; j < count; j++) {
    const scale = 1 / norm(j);
    for (let i = 0; i < size; i++) set(work + j * rows + i, get(column(j) + i) * scale * get(rowWeights + i));
    const error = get(errors + j);
    set(work + j * rows + size + j, (error * scale) / Math.sqrt(Math.abs(get(weights + j)) * error + floor));
  }
  triangularize(rows, size, full);
  fullWeight = NaN;
  writeWeights(0);
}

/** The least diagonal entry of R in the last solve. */
export function independence(): number {
  let least: number = 1;
  for (let j = 0; j < count; j++) least = Math.min(least, get(full + j * count + j));
  return least;
}

/** Σ |coefficient| of the combination, over the indices [from, to). */
export function sumOfSizes(from: Int, to: Int): number {
  let sum: number = 0;
  for (let i = from; i < to; i++) sum += Math.abs(get(combination + i));
  return sum;
}

/** Writes the combination with the weights, and returns a bound on its terms above the linear ones. */
export function combine(): number {
  for (let i = 0; i < size; i += 2) {
    let sum = twice(0);
    for (let j = 0; j < count; j++) sum = add(sum, mul(twice(get(weights + j)), getPair(column(j) + i)));
    setPair(combination + i, sum);
  }
  let rest: number = 0;
  for (let j = 0; j < count; j++) rest += Math.abs(get(weights + j)) * get(errors + j);
  return rest + sumOfSizes(low, size);
}
