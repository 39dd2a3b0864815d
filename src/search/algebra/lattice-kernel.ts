// Lattice reduction in doubles, for a basis that is within about 25 bits of being reduced. Matrices have `size` rows of
// `width` entries, and the width is even.
import { type Int, get, getPair, set, setPair, twice } from '../../trusted/kernel/machine.js';
import { addMultiple } from './add-multiple.js';

const LOVASZ = 0.8;
/** Rounding could make a reduction cycle; it then ends early with a poorer basis. */
const SWAP_LIMIT = 100_000;
/** Past 2²⁶ and 2⁴², a row is so much longer than another that its entry along the other is mostly rounding error. */
const MAX_MULTIPLE: number = 67_108_864;
const MAX_RATIO: number = 4_398_046_511_104;

let size = 0;
let width = 0;

export function shape(newSize: Int, newWidth: Int): void {
  size = newSize;
  width = newWidth;
}

/** out = a·b, where a is square. */
export function multiply(out: Int, a: Int, b: Int): void {
  for (let i = 0; i < size * width; i += 2) setPair(out + i, twice(0));
  for (let i = 0; i < size * width; i += width)
    for (let j = 0; j < size; j++)
      if (get(a + i + j) !== 0) addMultiple(out + i, b + j * width, get(a + i + j), width);
}

/** Rotates coordinates i and j of the rows from `first` on, so that coordinate j of row `first` is zero. */
function rotate(rows: Int, first: Int, i: Int, j: Int): void {
  const a = get(rows + first * width + i);
  const b = get(rows + first * width + j);
  if (b === 0) return;
  const length = Math.sqrt(a * a + b * b);
  const cos = a / length;
  const sin = b / length;
  for (let row = rows + first * width; row < rows + size * width; row += width) {
    const x = get(row + i);
    const y = get(row + j);
    set(row + i, cos * x + sin * y);
    set(row + j, cos * y - sin * x);
  }
  set(rows + first * width + j, 0);
}

/** Shortens row k by a multiple of row j. */
function shorten(rows: Int, companions: Int, k: Int, j: Int): void {
  const diagonal = get(rows + j * width + j);
  const multiple = Math.floor(get(rows + k * width + j) / diagonal + 0.5);
  const isClear =
    Math.abs(multiple) < MAX_MULTIPLE && Math.abs(get(rows + k * width + k)) < MAX_RATIO * Math.abs(diagonal);
  if (multiple === 0 || !isClear) return;
  addMultiple(rows + k * width, rows + j * width, -multiple, j + 1);
  addMultiple(companions + k * width, companions + j * width, -multiple, size);
}

function swapWithPrevious(row: Int): void {
  for (let at = row; at < row + width; at += 2) {
    const entries = getPair(at);
    setPair(at, getPair(at - width));
    setPair(at - width, entries);
  }
}

/** Does the row operations that reduce `rows` on the square `companions` too. Overwrites both. */
export function reduce(rows: Int, companions: Int): void {
  // The rows become lower triangular, with their Gram–Schmidt lengths, up to sign, on the diagonal.
  for (let i = 0; i < size; i++) for (let j = i + 1; j < width; j++) rotate(rows, i, i, j);
  for (let k = 1, swaps = 0; k < size && swaps < SWAP_LIMIT;) {
    shorten(rows, companions, k, k - 1);
    const at = rows + k * width + k;
    const before = get(at - width - 1);
    if (get(at - 1) * get(at - 1) + get(at) * get(at) < LOVASZ * before * before) {
      swapWithPrevious(rows + k * width);
      swapWithPrevious(companions + k * width);
      rotate(rows, k - 1, k - 1, k);
      swaps++;
      if (k > 1) k--;
    } else {
      for (let j = k - 2; j >= 0; j--) shorten(rows, companions, k, j);
      k++;
    }
  }
}
