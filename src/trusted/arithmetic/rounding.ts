// All that the kernel assumes about doubles: + − × ÷ round to nearest. See proofs/arithmetic.md and proofs/coq/.

/** 2⁻⁵⁰, eight times the relative error of one operation. */
export const ROUNDING: number = 4 * Number.EPSILON;
/** 2⁻⁹⁰⁰, far above the sum of all underflow errors that it ever has to cover. */
export const UNDERFLOW: number = 1.1830521861667747e-271;
/** 1 + 2⁻²⁶. */
export const INFLATION: number = 1 + 67_108_864 * Number.EPSILON;
/** 1 + 2⁻⁴⁸: makes up for the few roundings in one update of a radius. */
export const GROWTH: number = 1 + 16 * Number.EPSILON;

/** At most every real number that rounds to x. */
export function down(x: number): number {
  return x === Infinity ? Number.MAX_VALUE : x - (Math.abs(x) * Number.EPSILON + Number.MIN_VALUE);
}

/** At least every real number that rounds to x. */
export function up(x: number): number {
  return -down(-x);
}

/** At least the exact value of a sum of products of nonnegative numbers that came out as x after at most 2²⁴ roundings in a row. */
export function inflate(x: number): number {
  return x * INFLATION + UNDERFLOW;
}
