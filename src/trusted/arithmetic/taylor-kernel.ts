// The loops of native vectors and models: proofs/arithmetic.md, sections 4 and 5. A vector is stored as middle, radius,
// middle, radius, …, and a model as its coefficients and then its error. A result goes to a block of zeros.
import {
  type Int,
  abs,
  add,
  first,
  get,
  getInt,
  getPair,
  mul,
  pair,
  second,
  set,
  setPair,
  twice,
} from '../kernel/machine.js';
import { GROWTH, ROUNDING, UNDERFLOW, down, inflate, up } from './rounding.js';

export function copy(out: Int, vector: Int, length: Int): void {
  for (let i = 0; i < 2 * length; i += 2) setPair(out + i, getPair(vector + i));
}

export function accumulate(
  out: Int,
  targets: Int,
  factor: number,
  from: Int,
  sources: Int,
  count: Int,
): void {
  const factors = pair(factor, Math.abs(factor));
  for (let k = 0; k < count; k++) {
    const t = out + 2 * getInt(targets + k);
    const product = mul(factors, getPair(from + 2 * getInt(sources + k)));
    const sum = add(getPair(t), product);
    const rounding = ROUNDING * (Math.abs(first(product)) + Math.abs(first(sum)));
    setPair(t, pair(first(sum), (second(sum) + rounding) * GROWTH + UNDERFLOW));
  }
}

/** The derivative of a vector, with the table of `Monomials.quotients`. */
export function differentiate(out: Int, vector: Int, table: Int, degree: Int): void {
  for (let exponent = 1, at = table; exponent <= degree; exponent++) {
    const count = getInt(at);
    accumulate(out, at + 1, exponent, vector, at + 1 + count, count);
    at += 1 + 2 * count;
  }
}

export function rescale(out: Int, targets: Int, factor: number, count: Int): void {
  const factors = pair(factor, Math.abs(factor));
  for (let k = 0; k < count; k++) {
    const t = out + 2 * getInt(targets + k);
    const scaled = mul(factors, getPair(t));
    setPair(
      t,
      pair(first(scaled), (second(scaled) + ROUNDING * Math.abs(first(scaled))) * GROWTH + UNDERFLOW),
    );
  }
}

/**
 * Horner's rule on a box, in the operations of `Interval`. `ends` and `box` hold lower and upper ends in turn, and the
 * first two are the result. It has a NaN where an `Interval` would have become the whole line.
 */
export function evaluate(ends: Int, vector: Int, count: Int, lineage: Int, box: Int): void {
  for (let i = 0; i < 2 * count; i += 2) {
    const middle = get(vector + i);
    set(ends + i, Number.isFinite(middle) ? down(middle - get(vector + i + 1)) : NaN);
    set(ends + i + 1, up(middle + get(vector + i + 1)));
  }
  for (let i = 2 * count - 2; i > 0; i -= 2) {
    const parent = ends + 2 * getInt(lineage + i);
    const u = getPair(box + 2 * getInt(lineage + i + 1));
    const low = mul(twice(get(ends + i)), u);
    const high = mul(twice(get(ends + i + 1)), u);
    const least = Math.min(Math.min(first(low), second(low)), Math.min(first(high), second(high)));
    const most = Math.max(Math.max(first(low), second(low)), Math.max(first(high), second(high)));
    set(parent, down(get(parent) + down(least)));
    set(parent + 1, up(get(parent + 1) + up(most)));
  }
}

/** The model of a vector with `count` entries. Those above the order join the error. */
export function truncate(out: Int, length: Int, vector: Int, count: Int): void {
  let radii: number = 0;
  for (let i = 0; i < count; i++) radii += get(vector + 2 * i + 1);
  let error = inflate(radii);
  for (let i = 0; i < count; i++) {
    if (i < length) set(out + i, get(vector + 2 * i));
    else error += Math.abs(get(vector + 2 * i));
  }
  set(out + length, inflate(error));
}

/** a·f + b·g. */
export function combine(out: Int, length: Int, a: number, f: Int, b: number, g: Int): void {
  let size: number = 0;
  // After an odd length the last pair holds the errors, which are written again below.
  for (let i = 0; i < length; i += 2) {
    const left = mul(twice(a), getPair(f + i));
    const right = mul(twice(b), getPair(g + i));
    setPair(out + i, add(left, right));
    const sizes = add(abs(left), abs(right));
    size += first(sizes);
    if (i + 1 < length) size += second(sizes);
  }
  set(out + length, inflate(Math.abs(a) * get(f + length) + Math.abs(b) * get(g + length) + ROUNDING * size));
}

/** f + (middle ± radius). */
export function shift(out: Int, length: Int, f: Int, middle: number, radius: number): void {
  combine(out, length, 1, f, 0, f);
  set(out, get(out) + middle);
  set(out + length, inflate(get(out + length) + radius + ROUNDING * Math.abs(get(out))));
}

/** f·g, with the tables of `Monomials.table`. */
export function multiply(out: Int, order: Int, f: Int, g: Int, sizes: Int, targets: Int): void {
  const length = getInt(sizes + order);
  let norm: number = 0;
  let dropped: number = 0;
  let excess: number = 0;
  let terms: number = 0;
  // Terms of this degree meet the first `kept` terms of g; the rest of it has norm `excess`.
  for (let degree = 0, i = 0, row = targets; degree <= order; degree++) {
    const kept = getInt(sizes + order - degree);
    for (const end = getInt(sizes + degree); i < end; i++, row += kept) {
      const a = get(f + i);
      if (a === 0) continue;
      let j = 0;
      // The constant term leaves each monomial in its place.
      for (; i === 0 && j + 1 < kept; j += 2)
        setPair(out + j, add(getPair(out + j), mul(twice(a), getPair(g + j))));
      for (; j < kept; j++) {
        const t = out + getInt(row + j);
        set(t, get(t) + a * get(g + j));
      }
      norm += Math.abs(a);
      dropped += Math.abs(a) * excess;
      terms += 1;
    }
    for (let j = degree < order ? getInt(sizes + order - degree - 1) : 0; j < kept; j++)
      excess += Math.abs(get(g + j));
  }
  const rounding = ROUNDING * terms * (norm * excess);
  const carried = get(f + length) * (excess + get(g + length));
  set(out + length, inflate(dropped + rounding + norm * get(g + length) + carried));
}

/** Bounds the terms from index `from` on, together with the error. */
export function tail(f: Int, length: Int, from: Int): number {
  let sum: number = 0;
  for (let i = from; i < length; i++) sum += Math.abs(get(f + i));
  return inflate(sum + get(f + length));
}

/** Writes the ends of the range of a model in n variables to addresses 0 and 1. */
export function range(f: Int, length: Int, n: Int): void {
  let below = get(f + length);
  let above = get(f + length);
  for (let i = 1, axis = 0, square = 1 + n; i < length; i++) {
    const c = get(f + i);
    const isSquare = axis < n && i === square;
    if (isSquare) square += n - axis++;
    if (!(isSquare && c > 0)) below += Math.abs(c);
    if (!(isSquare && c < 0)) above += Math.abs(c);
  }
  const isVoid = !Number.isFinite(get(f) + below + above);
  set(0, isVoid ? NaN : down(get(f) - inflate(below)));
  set(1, up(get(f) + inflate(above)));
}
