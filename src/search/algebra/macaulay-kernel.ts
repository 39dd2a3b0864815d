// The passes over the entries of a Macaulay matrix. All addresses are in integers.
import { type Int, getInt, setInt } from '../../trusted/kernel/machine.js';

/**
 * Writes the rows of a column, numbering new ones from `height` on. Returns the next number. The memory starts with the
 * row of each key, which holds only if the key of that row, in the list at `keys`, says so too.
 */
export function writeRows(out: Int, shift: Int, termKeys: Int, terms: Int, height: Int, keys: Int): Int {
  for (let t = 0; t < terms; t++) {
    const key = shift + getInt(termKeys + t);
    const row = getInt(key);
    if (!(row >= 0 && row < height && getInt(keys + row) === key)) {
      setInt(keys + height, key);
      setInt(key, height++);
    }
    setInt(out + t, getInt(key));
  }
  return height;
}

/** In a forest that has 1 + the parent of each row, and 0 for a root. */
export function rootOf(forest: Int, row: Int): Int {
  let root = row;
  while (getInt(forest + root) !== 0) root = getInt(forest + root) - 1;
  for (let next = row; row !== root; row = next) {
    next = getInt(forest + row) - 1;
    setInt(forest + row, root + 1);
  }
  return root;
}

/** Puts the rows of a column into one tree. */
export function join(forest: Int, column: Int, terms: Int): void {
  for (let t = 1, first = terms > 0 ? rootOf(forest, getInt(column)) : 0; t < terms; t++) {
    const root = rootOf(forest, getInt(column + t));
    if (root !== first) setInt(forest + root, first + 1);
  }
}

export function renumber(entries: Int, count: Int, places: Int): void {
  for (let at = entries; at < entries + count; at++) setInt(at, getInt(places + getInt(at)));
}
