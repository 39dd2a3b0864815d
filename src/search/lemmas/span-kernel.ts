// Modified Gram–Schmidt. The memory has a column of R and then the vectors, each of a height that 4 divides.
import {
  type Int,
  add,
  first,
  getPair,
  mul,
  second,
  set,
  setPair,
  twice,
} from '../../trusted/kernel/machine.js';
import { addMultiple } from '../algebra/add-multiple.js';

function dot(a: Int, b: Int, height: Int): number {
  // prettier-ignore
  let even = twice(0), odd = even;
  for (let i = 0; i < height; i += 4) {
    even = add(even, mul(getPair(a + i), getPair(b + i)));
    odd = add(odd, mul(getPair(a + i + 2), getPair(b + i + 2)));
  }
  return first(add(even, odd)) + second(add(even, odd));
}

/** Makes vector `count` orthonormal to those before it. Writes its parts along them, and returns the length of the rest. */
export function orthonormalize(count: Int, height: Int): number {
  const vector = (1 + count) * height;
  for (let k = 0, unit = height; k < count; k++, unit += height) {
    const part = dot(unit, vector, height);
    set(k, part);
    addMultiple(vector, unit, -part, height);
  }
  const length = Math.sqrt(dot(vector, vector, height));
  for (let i = 0; i < height; i += 2) setPair(vector + i, mul(getPair(vector + i), twice(1 / length)));
  return length;
}
