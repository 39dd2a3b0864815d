// Kernels import this file, so it keeps to what AssemblyScript compiles.

/** 1.5·2⁵²: adding and subtracting it rounds a double below 2⁵¹ to an integer. */
export const ROUNDER: number = 6_755_399_441_055_744;

/** A small residue of an integer below 2^53. It is 0 exactly for the multiples of the prime. */
export function reduce(value: number, prime: number): number {
  return value - (value / prime + ROUNDER - ROUNDER) * prime;
}
