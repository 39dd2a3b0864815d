// The operations of NativeModel, on addresses. All operands have the order that was last set.
import { up } from '../../../trusted/arithmetic/rounding.js';
import { combine, multiply, range, shift, tail } from '../../../trusted/arithmetic/taylor-kernel.js';
import { type Int, get, getInt, set, setInt } from '../../../trusted/kernel/machine.js';
import { productTable } from './host.js';
import { keepIntegers, take, zeroed } from './memory.js';

const MOST_ORDER: Int = 8;

/** The number of variables. */
export let n: Int = 0;
export let order: Int = 0;
/** The number of coefficients. */
export let length: Int = 0;
let products: Int = 0;
let tables: Int = 0;

export function startModels(variables: Int): void {
  n = variables;
  tables = keepIntegers(MOST_ORDER + 1);
}

export function setOrder(wanted: Int): void {
  if (getInt(tables + wanted) === 0) setInt(tables + wanted, productTable(wanted));
  order = wanted;
  products = getInt(tables + wanted);
  length = getInt(products + wanted);
}

export function blank(): Int {
  return zeroed(take(length + 1), length + 1);
}

export function constant(value: number): Int {
  const result = blank();
  set(result, value);
  return result;
}

/** a·f + b·g. */
export function linear(a: number, f: Int, b: number, g: Int): Int {
  const result = take(length + 1);
  combine(result, length, a, f, b, g);
  return result;
}

export function scaled(f: Int, factor: number): Int {
  return linear(factor, f, 0, f);
}

export function plus(f: Int, middle: number, radius: number): Int {
  const result = take(length + 1);
  shift(result, length, f, middle, radius);
  return result;
}

export function times(f: Int, g: Int): Int {
  const result = blank();
  multiply(result, order, f, g, products, products + order + 1);
  return result;
}

/** Bounds the terms above the constant one. */
export function spread(f: Int): number {
  return tail(f, length, 1);
}

/** Bounds the values. */
export function sizeOf(f: Int): number {
  return tail(f, length, 0);
}

/** How much a model varies, relative to its value at the centre. Below 1 it has no zero. */
export function variation(f: Int): number {
  return spread(f) / Math.abs(get(f));
}

/** 1 or −1 if all values have that sign, else 0. */
export function signOfModel(f: Int): Int {
  range(f, length, n);
  return get(0) > 0 ? 1 : get(1) < 0 ? -1 : 0;
}

/** As reciprocal.ts in the checker. Of NaN if f may vanish. */
export function reciprocal(f: Int): Int {
  const c = 1 / get(f);
  const x = plus(scaled(f, -c), 1, 0);
  range(x, length, n);
  const least = 1 / (1 - get(0));
  const most: number = get(1) < 1 ? 1 / (1 - get(1)) : NaN;
  let s = plus(blank(), (least + most) / 2, up(most) - (least + most) / 2);
  for (let gained = 0; gained < order; gained++) s = plus(times(x, s), 1, 0);
  return scaled(s, c);
}
