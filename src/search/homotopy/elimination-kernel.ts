// Gaussian elimination with one complex number in a pair.
import {
  type Int,
  type Pair,
  add,
  get,
  getPair,
  mul,
  pair,
  setPair,
  sub,
  swapped,
  twice,
} from '../../trusted/kernel/machine.js';

/** (a + ib)·x, for real = (a, a) and imaginary = (−b, b). */
function times(real: Pair, imaginary: Pair, x: Pair): Pair {
  return add(mul(real, x), mul(imaginary, swapped(x)));
}

/** In the columns from `from` to `to`, row −= (its entry in `column`) · top. */
function subtract(row: Int, top: Int, column: Int, from: Int, to: Int): void {
  const real = twice(get(row + column));
  const imaginary = pair(-get(row + column + 1), get(row + column + 1));
  for (let j = from; j < to; j += 2)
    setPair(row + j, sub(getPair(row + j), times(real, imaginary, getPair(top + j))));
}

/** The square matrix starts at address 0, row by row. Each row ends with its two right sides, which become the solutions. */
export function solve(size: Int): void {
  const stride = 2 * size + 4;
  const end = stride * size;
  for (let top = 0, k = 0; top < end; top += stride, k += 2) {
    let best = top;
    let largest: number = 0;
    for (let row = top; row < end; row += stride) {
      const candidate = Math.abs(get(row + k)) + Math.abs(get(row + k + 1));
      if (candidate <= largest) continue;
      best = row;
      largest = candidate;
    }
    // The best row, divided by its pivot, changes places with the top row.
    const a = get(best + k);
    const b = get(best + k + 1);
    const norm = a * a + b * b;
    const real = twice(a / norm);
    const imaginary = pair(b / norm, -b / norm);
    for (let j = k; j < stride; j += 2) {
      const x = getPair(best + j);
      setPair(best + j, getPair(top + j));
      setPair(top + j, times(real, imaginary, x));
    }
    for (let row = top + stride; row < end; row += stride)
      if (get(row + k) !== 0 || get(row + k + 1) !== 0) subtract(row, top, k, k + 2, stride);
  }
  for (let i = size - 1; i > 0; i--)
    for (let row = 0; row < i * stride; row += stride) subtract(row, i * stride, 2 * i, 2 * size, stride);
}
