// Sparse elimination modulo a prime, on a batch of vectors whose entries in one row lie side by side, in `lanes` places.
// A sparse vector is the integer `count` and so many rows, and in the next whole doubles so many values.
// The memory starts with the inverse of each row's pivot, and then the address of the sparse vector that clears the row.
import {
  type Int,
  get,
  getInt,
  getPair,
  mul,
  set,
  setInt,
  setPair,
  sub,
  twice,
} from '../../trusted/kernel/machine.js';
import { ROUNDER } from './residue.js';

let height: Int = 0;
let lanes: Int = 0;
let prime: number = 0;

/** The number of lanes is even. */
export function shape(newHeight: Int, newLanes: Int, newPrime: number): void {
  height = newHeight;
  lanes = newLanes;
  prime = newPrime;
}

export function valuesOf(sparse: Int): Int {
  return sparse + 1 + (getInt(2 * sparse) >> 1);
}

/** Subtracts from each lane the sparse vector times that lane's multiplier. */
export function subtract(batch: Int, sparse: Int, multipliers: Int): void {
  const values = valuesOf(sparse);
  for (let t = 0, count = getInt(2 * sparse); t < count; t++) {
    const row = batch + lanes * getInt(2 * sparse + 1 + t);
    const value = twice(get(values + t));
    for (let lane = 0; lane < lanes; lane += 2)
      setPair(row + lane, sub(getPair(row + lane), mul(value, getPair(multipliers + lane))));
  }
}

/** Writes the residues of a row times a factor, and says whether any is not 0. */
export function scale(out: Int, row: Int, factor: number): boolean {
  const inverse = twice(1 / prime);
  let size: number = 0;
  for (let lane = 0; lane < lanes; lane += 2) {
    const values = mul(twice(factor), getPair(row + lane));
    const quotients = sub(sub(mul(values, inverse), twice(-ROUNDER)), twice(ROUNDER));
    setPair(out + lane, sub(values, mul(quotients, twice(prime))));
    size += Math.abs(get(out + lane)) + Math.abs(get(out + lane + 1));
  }
  return size > 0;
}

/** Changes the signs in a row, and says whether any entry is not 0. */
export function negate(row: Int): boolean {
  let size: number = 0;
  for (let at = row; at < row + lanes; at++) {
    size += Math.abs(get(at));
    set(at, -get(at));
  }
  return size > 0;
}

/** Brings the batch to its normal form, and writes into zeros the multiple that is taken of each row's pivot. */
export function reduce(batch: Int, multipliers: Int): void {
  for (let i = 0; i < height; i++) {
    const row = batch + lanes * i;
    const pivot = getInt(2 * height + i);
    if (!scale(row, row, 1) || pivot === 0) continue;
    scale(multipliers + lanes * i, row, get(i));
    subtract(batch, pivot, multipliers + lanes * i);
    for (let lane = 0; lane < lanes; lane += 2) setPair(row + lane, twice(0));
  }
}

/** Writes the first lane as a sparse vector, and returns the address after it. */
export function gather(out: Int, batch: Int): Int {
  let count = 0;
  for (let i = 0; i < height; i++) if (get(batch + lanes * i) !== 0) setInt(2 * out + ++count, i);
  setInt(2 * out, count);
  const values = valuesOf(out);
  for (let t = 0; t < count; t++) set(values + t, get(batch + lanes * getInt(2 * out + 1 + t)));
  return values + count;
}

/** Writes a sparse vector into one lane. */
export function scatter(lane: Int, sparse: Int): void {
  const values = valuesOf(sparse);
  for (let t = 0, count = getInt(2 * sparse); t < count; t++)
    set(lane + lanes * getInt(2 * sparse + 1 + t), get(values + t));
}

/** Applies a matrix, of one sparse vector for each row, and writes into zeros the residues of minus the images. */
export function project(out: Int, length: Int, matrix: Int, batch: Int): void {
  for (let i = 0, sparse = matrix; i < height; i++, sparse = valuesOf(sparse) + getInt(2 * sparse))
    subtract(out, sparse, batch + lanes * i);
  for (let i = 0; i < length; i++) scale(out + lanes * i, out + lanes * i, 1);
}
