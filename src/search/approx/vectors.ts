export type Vec = readonly number[];

export function inner(a: Vec, b: Vec): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export const length = (a: Vec): number => Math.sqrt(inner(a, a));

/** The engine keeps a list of doubles in another way than one of integers, and code that meets both is compiled twice. */
const ZEROS: number[][] = [];

export function zeros(count: number): number[] {
  if (ZEROS[count] === undefined) {
    const list = [0.5];
    while (list.length <= count) list.push(0);
    ZEROS[count] = list.slice(1);
  }
  return ZEROS[count].slice();
}

// Loops, because `map` boxes each double.
export function scaled(a: Vec, factor: number): number[] {
  const result = zeros(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] * factor;
  return result;
}

/** target += factor · b. */
export function addTo(target: number[], b: Vec, factor: number): number[] {
  for (let i = 0; i < target.length; i++) target[i] += factor * b[i];
  return target;
}

/** a + factor · b. */
export function plus(a: Vec, b: Vec, factor = 1): number[] {
  const result = zeros(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] + factor * b[i];
  return result;
}

export const unit = (a: Vec): number[] => scaled(a, 1 / length(a));

export function standardBasis(size: number): number[][] {
  const basis: number[][] = [];
  for (let i = 0; i < size; i++) (basis[i] = zeros(size))[i] = 1;
  return basis;
}

/** start + Σ weightsᵢ · vectorsᵢ. */
export function combined(start: Vec, vectors: readonly Vec[], weights: Vec): Vec {
  const sum = scaled(start, 1);
  for (let i = 0; i < vectors.length; i++) addTo(sum, vectors[i], weights[i]);
  return sum;
}

/** The part of a that is orthogonal to an orthonormal basis. */
export function rejected(a: Vec, basis: readonly Vec[]): number[] {
  const rest = scaled(a, 1);
  for (let i = 0; i < basis.length; i++) addTo(rest, basis[i], -inner(rest, basis[i]));
  return rest;
}

/** `count` more orthonormal vectors, each from the candidate that is farthest from the span so far. */
export function extendBasis(basis: readonly Vec[], candidates: readonly Vec[], count: number): Vec[] {
  const added: Vec[] = [];
  const rests = candidates.map((candidate) => rejected(candidate, basis));
  while (added.length < count) {
    let best = rests[0];
    for (let i = 1; i < rests.length; i++)
      if (inner(rests[i], rests[i]) > 1.21 * inner(best, best)) best = rests[i];
    const next = unit(best);
    added.push(next);
    for (let i = 0; i < rests.length; i++) addTo(rests[i], next, -inner(rests[i], next));
  }
  return added;
}

/** The inner product of each row with a. */
export function applied(rows: readonly Vec[], a: Vec): number[] {
  const image = zeros(rows.length);
  for (let i = 0; i < rows.length; i++) image[i] = inner(rows[i], a);
  return image;
}

/** The symmetric form `matrix` in the given vectors. */
export function restricted(matrix: readonly Vec[], vectors: readonly Vec[]): number[][] {
  const form: number[][] = [];
  for (let a = 0; a < vectors.length; a++) form.push(applied(vectors, applied(matrix, vectors[a])));
  return form;
}
