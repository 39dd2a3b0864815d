// The inner loop of dense elimination.
import { type Int, type Pair, add, first, get, getPair, mul, second, set, twice } from '../../trusted/kernel/machine.js';

function deduct(at: Int, sum: Pair): void {
  set(at, get(at) - (first(sum) + second(sum)));
}

/**
 * Four rows of an even `length` start at address 0. Their inner products with the vector at `a` are subtracted from the
 * four doubles at a + shift, and the same for `b`.
 */
export function subtract(length: Int, a: Int, b: Int, shift: Int): void {
  // prettier-ignore
  let a0 = twice(0), a1 = a0, a2 = a0, a3 = a0, b0 = a0, b1 = a0, b2 = a0, b3 = a0;
  for (let j = 0; j < length; j += 2) {
    const x = getPair(a + j);
    const y = getPair(b + j);
    let entries = getPair(j);
    a0 = add(a0, mul(entries, x));
    b0 = add(b0, mul(entries, y));
    entries = getPair(j + length);
    a1 = add(a1, mul(entries, x));
    b1 = add(b1, mul(entries, y));
    entries = getPair(j + 2 * length);
    a2 = add(a2, mul(entries, x));
    b2 = add(b2, mul(entries, y));
    entries = getPair(j + 3 * length);
    a3 = add(a3, mul(entries, x));
    b3 = add(b3, mul(entries, y));
  }
  deduct(a + shift, a0);
  deduct(a + shift + 1, a1);
  deduct(a + shift + 2, a2);
  deduct(a + shift + 3, a3);
  deduct(b + shift, b0);
  deduct(b + shift + 1, b1);
  deduct(b + shift + 2, b2);
  deduct(b + shift + 3, b3);
}
