// The inner loop of a row reduction modulo p, on sixteen rows at a time. Their multipliers lie at address 0, and their
// entries in column c at 16 + 16·c.
import { type Int, type Pair, add, get, getInt, getPair, mul, setPair, twice } from '../kernel/machine.js';

function addProduct(at: Int, value: Pair, multipliers: Pair): void {
  setPair(at, add(getPair(at), mul(value, multipliers)));
}

/** Adds to each row its multiplier times a sparse row of `count` entries. */
export function addRow(columns: Int, values: Int, count: Int): void {
  for (let k = 0; k < count; k++) {
    const at = 16 + 16 * getInt(columns + k);
    const value = twice(get(values + k));
    for (let lane = 0; lane < 16; lane += 8) {
      addProduct(at + lane, value, getPair(lane));
      addProduct(at + lane + 2, value, getPair(lane + 2));
      addProduct(at + lane + 4, value, getPair(lane + 4));
      addProduct(at + lane + 6, value, getPair(lane + 6));
    }
  }
}
