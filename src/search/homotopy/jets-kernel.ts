// Sums of multiples of monomials at a complex point, with one complex number in a pair. The point starts at address 0.
import {
  type Int,
  add,
  get,
  getInt,
  getPair,
  mul,
  pair,
  setPair,
  swapped,
  twice,
} from '../../trusted/kernel/machine.js';

/** `lineage` has the places of a parent and of a variable for each monomial. The first is 1, and is already written. */
export function raise(monomials: Int, lineage: Int, length: Int): void {
  for (let at = 2; at < length; at += 2) {
    const parent = getPair(monomials + getInt(lineage + at));
    const variable = getInt(lineage + at + 1);
    const imaginary = pair(-get(variable + 1), get(variable + 1));
    setPair(monomials + at, add(mul(twice(get(variable)), parent), mul(imaginary, swapped(parent))));
  }
}

/** Each sum has the terms up to its entry of `ends`, and each term a coefficient and the place of its monomial. */
export function sum(out: Int, count: Int, ends: Int, coefficients: Int, places: Int, monomials: Int): void {
  for (let output = 0, term = 0; output < count; output++) {
    let value = twice(0);
    for (const end = getInt(ends + output); term < end; term++)
      value = add(value, mul(twice(get(coefficients + term)), getPair(monomials + getInt(places + term))));
    setPair(out + 2 * output, value);
  }
}
