// Forms on the cells of one branch of a cover. As in a Cell, each is carried down from the parent on first use.
import {
  accumulate,
  copy,
  differentiate,
  rescale,
  truncate,
} from '../../../trusted/arithmetic/taylor-kernel.js';
import { type Int, get, getInt, setInt } from '../../../trusted/kernel/machine.js';
import { expandExactly, quotientTable, shiftTable } from './host.js';
import { freeTaken, keep, keepIntegers, take, zeroed } from './memory.js';
import { blank, length, n, setOrder, signOfModel, sizeOf, variation } from './models.js';

// A form is a record of integers: its degree, the length of its vectors, and the addresses of three lists. They hold the
// tables of its shifts, those of its derivatives, and for each depth a vector and the number of the cell that it is on.
const DEGREE: Int = 0;
const LENGTH: Int = 1;
const SHIFTS: Int = 2;
const QUOTIENTS: Int = 3;
const VECTORS: Int = 4;

let depths: Int = 0;
/** For each depth: the number of the cell, the axis of the step to it, and that step's affine function. */
// prettier-ignore
let numbers: Int = 0, axes: Int = 0, steps: Int = 0;
let entered: Int = 0;
let current: Int = 0;

export function startForms(mostDepth: Int): void {
  depths = mostDepth + 1;
  numbers = keepIntegers(depths);
  axes = keepIntegers(depths);
  steps = keep(depths * (n + 1));
  entered = 0;
}

export function newForm(degree: Int, coefficients: Int): Int {
  const form = keepIntegers(5);
  setInt(form + DEGREE, degree);
  setInt(form + LENGTH, coefficients);
  setInt(form + SHIFTS, keepIntegers(n * (n + 1)));
  setInt(form + QUOTIENTS, keepIntegers(n));
  setInt(form + VECTORS, keepIntegers(2 * depths));
  return form;
}

/** Puts a new cell at this depth, and returns where its step is to be written. With the axis −1 it is expanded exactly. */
export function enter(depth: Int, axis: Int): Int {
  setInt(numbers + depth, ++entered);
  setInt(axes + depth, axis);
  return steps + depth * (n + 1);
}

/** All that follows is about the cell at this depth. The models made so far are freed. */
export function visit(depth: Int): void {
  current = depth;
  freeTaken();
}

function shiftOf(form: Int, axis: Int, by: Int): Int {
  const entry = getInt(form + SHIFTS) + axis * (n + 1) + by;
  if (getInt(entry) === 0) setInt(entry, shiftTable(axis, by, getInt(form + DEGREE)));
  return getInt(entry);
}

/** As `Expansion.substitute`, in place. */
function substitute(vector: Int, form: Int, axis: Int, affine: Int): void {
  for (let by = 0; by <= n; by++) {
    if (get(affine + by) === 0 || by === 1 + axis) continue;
    const table = shiftOf(form, axis, by);
    accumulate(vector, table + 1, get(affine + by), vector, table + 1 + getInt(table), getInt(table));
  }
  const table = shiftOf(form, axis, 0);
  rescale(vector, table + 1 + getInt(table), get(affine + 1 + axis), getInt(table));
}

function vectorOf(form: Int, depth: Int): Int {
  const entry = getInt(form + VECTORS) + 2 * depth;
  if (getInt(entry) === 0) setInt(entry, keep(2 * getInt(form + LENGTH)));
  const vector = getInt(entry);
  if (getInt(entry + 1) === getInt(numbers + depth)) return vector;
  const axis = getInt(axes + depth);
  if (axis < 0) expandExactly(form, depth, vector);
  else {
    copy(vector, vectorOf(form, depth - 1), getInt(form + LENGTH));
    substitute(vector, form, axis, steps + depth * (n + 1));
  }
  setInt(entry + 1, getInt(numbers + depth));
  return vector;
}

function truncated(vector: Int, count: Int): Int {
  const model = blank();
  truncate(model, length, vector, count);
  return model;
}

export function valueOf(form: Int): Int {
  return truncated(vectorOf(form, current), getInt(form + LENGTH));
}

export function gradientOf(form: Int): Int[] {
  const vector = vectorOf(form, current);
  const gradient = new Array<Int>(n);
  for (let axis = 0; axis < n; axis++) {
    const entry = getInt(form + QUOTIENTS) + axis;
    if (getInt(entry) === 0) setInt(entry, quotientTable(axis, getInt(form + DEGREE)));
    const count = getInt(getInt(entry));
    const derivative = zeroed(take(2 * count), 2 * count);
    differentiate(derivative, vector, getInt(entry) + 1, getInt(form + DEGREE));
    gradient[axis] = truncated(derivative, count);
  }
  return gradient;
}

/** Sets the order too, as do the functions below. */
export function modelOf(form: Int, order: Int): Int {
  setOrder(order);
  return valueOf(form);
}

export function signOf(form: Int): Int {
  return signOfModel(modelOf(form, 0));
}

export function variationOf(form: Int): number {
  return variation(modelOf(form, 1));
}

/** The rounding error of the value at the centre, over the size of the form. */
export function noiseOf(form: Int, order: Int): number {
  return (2 * get(vectorOf(form, current) + 1)) / sizeOf(modelOf(form, order));
}
