// The instructions of a kernel, in plain JavaScript. machine.as has the same ones in WebAssembly (proofs/arithmetic.md).

/** An integer below 2³¹ in size. A kernel has to annotate its other numbers, where they start as integers. */
export type Int = number;
/** Two doubles, in one SIMD register. */
export type Pair = readonly [number, number];

/** One buffer, addressed in doubles or in integers. */
export interface Memory {
  readonly doubles: Float64Array;
  readonly integers: Int32Array;
}

let memory: Memory;
/** Returns the one that was in use, for a kernel may call code that runs another. */
export function use(own: Memory): Memory {
  const earlier = memory;
  memory = own;
  return earlier;
}

export const get = (at: Int): number => memory.doubles[at];
export const set = (at: Int, x: number): void => void (memory.doubles[at] = x);
export const getInt = (at: Int): Int => memory.integers[at];
export const setInt = (at: Int, x: Int): void => void (memory.integers[at] = x);
export const getPair = (at: Int): Pair => [get(at), get(at + 1)];
export const setPair = (at: Int, x: Pair): void => memory.doubles.set(x, at);

export const pair = (x: number, y: number): Pair => [x, y];
export const twice = (x: number): Pair => [x, x];
export const first = (x: Pair): number => x[0];
export const second = (x: Pair): number => x[1];
export const swapped = (x: Pair): Pair => [x[1], x[0]];
export const abs = (x: Pair): Pair => [Math.abs(x[0]), Math.abs(x[1])];
export const add = (x: Pair, y: Pair): Pair => [x[0] + y[0], x[1] + y[1]];
export const sub = (x: Pair, y: Pair): Pair => [x[0] - y[0], x[1] - y[1]];
export const mul = (x: Pair, y: Pair): Pair => [x[0] * y[0], x[1] * y[1]];
