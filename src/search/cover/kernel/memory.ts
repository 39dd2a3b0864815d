// Blocks of doubles: lasting ones, and those that serve one cell.
import { type Int, setPair, twice } from '../../../trusted/kernel/machine.js';
import { grow } from './host.js';

/** Below this address the compiler keeps its lists. */
export const FIRST_ADDRESS: Int = 1 << 18;

let kept: Int = 0;
let capacity: Int = 0;
// prettier-ignore
let pageStart: Int = 0, pageUsed: Int = 0, pageEnd: Int = 0;

export function forgetAll(): void {
  kept = FIRST_ADDRESS;
  pageStart = pageUsed = pageEnd = 0;
}

export function zeroed(at: Int, length: Int): Int {
  for (let i = 0; i < length; i += 2) setPair(at + i, twice(0));
  return at;
}

/** Zeros that last until `forgetAll`. */
export function keep(length: Int): Int {
  const at = kept;
  kept += length + (length % 2);
  if (kept > capacity) capacity = grow(kept);
  return zeroed(at, length);
}

/** The address, in integers, of so many integers that are 0 and last as long. */
export function keepIntegers(count: Int): Int {
  return 2 * keep((count + 1) >> 1);
}

/** Any doubles, which last until `freeTaken`. */
export function take(length: Int): Int {
  const even = length + (length % 2);
  if (pageUsed + even > pageEnd) {
    const size = 2 * (pageEnd - pageStart + even);
    pageStart = pageUsed = keep(size);
    pageEnd = pageStart + size;
  }
  pageUsed += even;
  return pageUsed - even;
}

export function freeTaken(): void {
  pageUsed = pageStart;
}
