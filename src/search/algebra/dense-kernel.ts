// Dense elimination modulo a prime on a batch of vectors. All sums are exact, so their order is free. The memory has four
// rows of the factors, each `height` long, then `count` vectors of that length, then zeros as the partner of an odd one.
import {
  type Int,
  type Pair,
  add,
  first,
  get,
  getPair,
  mul,
  second,
  set,
  twice,
} from '../../trusted/kernel/machine.js';
import { addMultiple } from './add-multiple.js';
import { reduce as residue } from './residue.js';

let height = 0;
let end = 0;
let prime: number = 0;

export function shape(newHeight: Int, count: Int, newPrime: number): void {
  height = newHeight;
  end = (4 + count) * height;
  prime = newPrime;
}

function reduce(value: number): number {
  return residue(value, prime);
}

function deduct(at: Int, sum: Pair): void {
  set(at, get(at) - (first(sum) + second(sum)));
}

/** Subtracts the products of the four rows with each vector, over an even range of columns, from its entries at `row`. */
function subtractProducts(row: Int, from: Int, to: Int): void {
  for (let a = 4 * height, b = a + height; a < end; a += 2 * height, b += 2 * height) {
    // prettier-ignore
    let a0 = twice(0), a1 = a0, a2 = a0, a3 = a0, b0 = a0, b1 = a0, b2 = a0, b3 = a0;
    for (let j = from; j < to; j += 2) {
      const x = getPair(a + j);
      const y = getPair(b + j);
      let entries = getPair(j);
      a0 = add(a0, mul(entries, x));
      b0 = add(b0, mul(entries, y));
      entries = getPair(j + height);
      a1 = add(a1, mul(entries, x));
      b1 = add(b1, mul(entries, y));
      entries = getPair(j + 2 * height);
      a2 = add(a2, mul(entries, x));
      b2 = add(b2, mul(entries, y));
      entries = getPair(j + 3 * height);
      a3 = add(a3, mul(entries, x));
      b3 = add(b3, mul(entries, y));
    }
    deduct(a + row, a0);
    deduct(a + row + 1, a1);
    deduct(a + row + 2, a2);
    deduct(a + row + 3, a3);
    deduct(b + row, b0);
    deduct(b + row + 1, b1);
    deduct(b + row + 2, b2);
    deduct(b + row + 3, b3);
  }
}

/** Applies the first `rank` columns of L⁻¹ in the four rows from `row` on. */
export function forward(row: Int, rank: Int): void {
  const done = row < rank ? row : rank - (rank % 2);
  subtractProducts(row, 0, done);
  for (let vector = 4 * height; vector < end; vector += height)
    for (let i = row; i < row + 4; i++) {
      let value = get(vector + i);
      for (let j = done; j < i && j < rank; j++) value -= get((i - row) * height + j) * get(vector + j);
      set(vector + i, reduce(value));
    }
}

/** Applies U⁻¹ there. The diagonal of the factors holds inverses, and the vectors are 0 from `rank` on. */
export function backward(row: Int, rank: Int): void {
  subtractProducts(row, row + 4, rank);
  const last = row + 4 < rank ? row + 4 : rank;
  for (let vector = 4 * height; vector < end; vector += height)
    for (let i = last - 1; i >= row; i--) {
      let value = get(vector + i);
      for (let j = i + 1; j < last; j++) value -= get((i - row) * height + j) * get(vector + j);
      set(vector + i, reduce(reduce(value) * get((i - row) * height + i)));
    }
}

/** Reduces vector `index` from row `rank` on, and returns its first nonzero row there, or −1. */
export function lead(index: Int, rank: Int): Int {
  const vector = (4 + index) * height;
  let found = -1;
  for (let i = height - 1; i >= rank; i--) {
    set(vector + i, reduce(get(vector + i)));
    if (get(vector + i) !== 0) found = i;
  }
  return found;
}

/** Makes vector `index` a column of L below row `rank`, and applies that column to the later vectors. */
export function eliminate(index: Int, rank: Int, inverse: number): void {
  const column = (4 + index) * height;
  for (let i = rank + 1; i < height; i++) set(column + i, reduce(get(column + i) * inverse));
  for (let vector = column + height; vector < end; vector += height) {
    const multiple = reduce(get(vector + rank));
    set(vector + rank, multiple);
    if (rank % 2 === 0) set(vector + rank + 1, get(vector + rank + 1) - multiple * get(column + rank + 1));
    const from = rank + 2 - (rank % 2);
    addMultiple(vector + from, column + from, -multiple, height - from);
  }
}
