// Complex vectors in doubles. Real and imaginary parts alternate.

/** The number at `at` times re + i·im. */
export function multiply(list: Float64Array, at: number, re: number, im: number): void {
  const x = list[at];
  list[at] = x * re - list[at + 1] * im;
  list[at + 1] = x * im + list[at + 1] * re;
}

/** Adds (a + i·b)·(x + i·y) to the number at `at`. */
export function addProduct(list: Float64Array, at: number, a: number, b: number, x: number, y: number): void {
  list[at] += a * x - b * y;
  list[at + 1] += a * y + b * x;
}

/** The vector divided by one of its entries. */
export function dividedBy(vector: ArrayLike<number>, entry: number): Float64Array {
  const result = Float64Array.from(vector);
  const [re, im] = [vector[2 * entry], vector[2 * entry + 1]];
  const norm = re * re + im * im;
  for (let at = 0; at < result.length; at += 2) multiply(result, at, re / norm, -im / norm);
  result.set([1, 0], 2 * entry);
  return result;
}

/** The first of the entries of the greatest modulus, among the first `count`. */
export function largestEntry(vector: ArrayLike<number>, count = vector.length / 2): number {
  const norm = (i: number): number => vector[2 * i] ** 2 + vector[2 * i + 1] ** 2;
  let best = 0;
  for (let i = 1; i < count; i++) if (norm(i) > norm(best)) best = i;
  return best;
}
