// Dense elimination modulo a prime on a batch of vectors. All sums are exact, so their order is free.
// The memory has a panel of four rows of the factors, column by column; then the vectors in strips of four, row by row;
// and then a port, through which matrices come and go.
import {
  type Int,
  type Pair,
  add,
  get,
  getInt,
  getPair,
  mul,
  pair,
  set,
  setPair,
  sub,
  twice,
} from '../../trusted/kernel/machine.js';
import { reduce as residue } from './residue.js';

// prettier-ignore
let height: Int = 0, lanes: Int = 0, port: Int = 0;
let prime: number = 0;

/** Four divides the height. Returns the address of the port. */
export function shape(newHeight: Int, newLanes: Int, newPrime: number): Int {
  height = newHeight;
  lanes = newLanes;
  prime = newPrime;
  port = stripOf(lanes + 3);
  return port;
}

function stripOf(lane: Int): Int {
  return (4 + lane - (lane % 4)) * height;
}

function entry(row: Int, lane: Int): Int {
  return stripOf(lane) + 4 * row + (lane % 4);
}

function reduce(value: number): number {
  return residue(value, prime);
}

/** Takes a Batch from the port. Row i is its row whose number is the integer at `order` + i. */
export function load(order: Int): void {
  for (let row = 0; row < height; row++) {
    const from = port + lanes * getInt(order + row);
    for (let lane = 0; stripOf(lane) < port; lane += 2)
      setPair(entry(row, lane), lane < lanes ? getPair(from + lane) : twice(0));
  }
}

/** Writes minus the first rows to the port, as a Batch. */
export function storeNegated(rows: Int): void {
  for (let row = 0; row < rows; row++)
    for (let lane = 0; lane < lanes; lane += 2)
      setPair(port + row * lanes + lane, sub(twice(0), getPair(entry(row, lane))));
}

/** Writes a vector to the port, as one of the `count` columns of panels that lie end to end. */
export function storeColumn(lane: Int, column: Int, count: Int): void {
  for (let row = 0; row < height; row++)
    set(port + (row - (row % 4)) * count + 4 * column + (row % 4), get(entry(row, lane)));
}

function deduct(at: Int, left: Pair, right: Pair): void {
  setPair(at, sub(getPair(at), left));
  setPair(at + 2, sub(getPair(at + 2), right));
}

/** Subtracts the product of some columns of the panel with a strip from the strip's four rows at `row`. */
function subtractProducts(strip: Int, row: Int, from: Int, to: Int): void {
  // prettier-ignore
  let a0 = twice(0), a1 = a0, a2 = a0, a3 = a0, b0 = a0, b1 = a0, b2 = a0, b3 = a0;
  for (let j = 4 * from; j < 4 * to; j += 4) {
    const a = getPair(strip + j);
    const b = getPair(strip + j + 2);
    let factor = twice(get(j));
    a0 = add(a0, mul(factor, a));
    b0 = add(b0, mul(factor, b));
    factor = twice(get(j + 1));
    a1 = add(a1, mul(factor, a));
    b1 = add(b1, mul(factor, b));
    factor = twice(get(j + 2));
    a2 = add(a2, mul(factor, a));
    b2 = add(b2, mul(factor, b));
    factor = twice(get(j + 3));
    a3 = add(a3, mul(factor, a));
    b3 = add(b3, mul(factor, b));
  }
  deduct(strip + 4 * row, a0, b0);
  deduct(strip + 4 * row + 4, a1, b1);
  deduct(strip + 4 * row + 8, a2, b2);
  deduct(strip + 4 * row + 12, a3, b3);
}

/** The residue of row i of a vector, less its products with some columns of that row of the panel. */
function rest(vector: Int, i: Int, from: Int, to: Int): number {
  let value = get(vector + 4 * i);
  for (let j = from; j < to; j++) value -= get(4 * j + (i % 4)) * get(vector + 4 * j);
  return reduce(value);
}

/** Applies the first `rank` columns of L⁻¹ in the four rows from `row` on. */
export function forward(row: Int, rank: Int): void {
  for (let strip = stripOf(0); strip < port; strip += 4 * height) {
    subtractProducts(strip, row, 0, row < rank ? row : rank);
    for (let i = row; i < row + 4; i++)
      for (let vector = strip; vector < strip + 4; vector++)
        set(vector + 4 * i, rest(vector, i, row, i < rank ? i : rank));
  }
}

/** Applies U⁻¹ there. The diagonal of the factors holds inverses. */
export function backward(row: Int, rank: Int): void {
  const last = row + 4 < rank ? row + 4 : rank;
  for (let strip = stripOf(0); strip < port; strip += 4 * height) {
    subtractProducts(strip, row, last, rank);
    for (let i = last - 1; i >= row; i--)
      for (let vector = strip; vector < strip + 4; vector++)
        set(vector + 4 * i, reduce(rest(vector, i, i + 1, last) * get(4 * i + (i % 4))));
  }
}

/** Brings the first row from `rank` on in which a vector is not 0 to that place. Returns where it was, or −1. */
export function raiseLead(lane: Int, rank: Int): Int {
  let lead = rank;
  while (lead < height && reduce(get(entry(lead, lane))) === 0) lead++;
  if (lead === height) return -1;
  for (let other = 0; other < lanes; other++) {
    const value = get(entry(lead, other));
    set(entry(lead, other), get(entry(rank, other)));
    set(entry(rank, other), reduce(value));
  }
  return lead;
}

export function valueAt(row: Int, lane: Int): number {
  return get(entry(row, lane));
}

/** Makes a vector a column of L below row `rank`, and applies that column to the later vectors. */
export function eliminate(lane: Int, rank: Int, inverse: number): void {
  const column = entry(0, lane);
  set(column + 4 * rank, inverse);
  for (let i = 4 * rank + 4; i < 4 * height; i += 4)
    set(column + i, reduce(reduce(get(column + i)) * inverse));
  for (let later = lane + 1 - ((lane + 1) % 2); later < lanes; later += 2) {
    const vectors = entry(0, later);
    const multiples = pair(later > lane ? get(vectors + 4 * rank) : 0, get(vectors + 4 * rank + 1));
    for (let i = 4 * rank + 4; i < 4 * height; i += 4)
      setPair(vectors + i, sub(getPair(vectors + i), mul(multiples, twice(get(column + i)))));
  }
}
