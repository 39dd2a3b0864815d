// Dense vectors of doubles.

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** target −= multiple · source, in the first `length` entries. */
export function subtractMultiple(
  target: Float64Array,
  source: Float64Array,
  multiple: number,
  length = target.length,
): void {
  for (let i = 0; i < length; i++) target[i] -= multiple * source[i];
}

/** In place. */
export function scale(vector: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < vector.length; i++) vector[i] *= factor;
  return vector;
}
