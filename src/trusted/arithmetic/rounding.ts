// All that the kernel assumes about doubles: + − × ÷ round to nearest. See proofs/arithmetic.md and proofs/coq/.
import { bitLength } from './rational.js';

/** 2⁻⁵⁰, eight times the relative error of one operation. */
export const ROUNDING = 4 * Number.EPSILON;
/** 2⁻⁹⁰⁰, far above the sum of all underflow errors that it ever has to cover. */
export const UNDERFLOW = 1 / Number(1n << 900n);
/** 1 + 2⁻²⁶. */
export const INFLATION = 1 + 1 / (1 << 26);
/** 1 + 2⁻⁴⁸: makes up for the few roundings in one update of a radius. */
export const GROWTH = 1 + 4 * ROUNDING;

/** At most every real number that rounds to x. */
export function down(x: number): number {
  return x === Infinity ? Number.MAX_VALUE : x - (Math.abs(x) * Number.EPSILON + Number.MIN_VALUE);
}

/** At least every real number that rounds to x. */
export const up = (x: number): number => -down(-x);

/** At least the exact value of a sum of products of nonnegative numbers that came out as x after at most 2²⁴ roundings in a row. */
export const inflate = (x: number): number => x * INFLATION + UNDERFLOW;

/** Doubles around num·2⁻ˢ and den·2⁻ˢ, for one s that keeps both finite. */
export function scaledBounds(num: bigint, den: bigint): [number, number][] {
  const fits = Number.isFinite(Number(num)) && Number.isFinite(Number(den));
  const shift = fits ? 0n : BigInt(Math.max(bitLength(num), bitLength(den)) - 1000);
  return [num >> shift, den >> shift].map((floor) => [
    down(Number(floor)),
    up(Number(fits ? floor : floor + 1n)),
  ]);
}
