// The row operation of several kernels.
import { type Int, add, getPair, mul, setPair, twice } from '../../trusted/kernel/machine.js';

/** target += multiple · source, in the first `length` entries, and in one more if that is odd. */
export function addMultiple(target: Int, source: Int, multiple: number, length: Int): void {
  const multiples = twice(multiple);
  for (let i = 0; i < length; i += 2)
    setPair(target + i, add(getPair(target + i), mul(multiples, getPair(source + i))));
}
