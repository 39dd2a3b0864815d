import { indices } from '../../trusted/arithmetic/ring.js';
import type { Watch } from '../watch.js';
import type { BlockSolver } from './block-solver.js';
import { matrixProduct } from './integer-matrix.js';
import { PadicDependencies } from './padic.js';
import { reconstruct } from './reconstruct.js';
import { ShortCombinations } from './short-combinations.js';

/** Reconstruction is tried each time the precision has grown by this factor. */
const GROWTH = 1.15;
/** Dependencies that need fewer bits of precision are not worth shortening. */
const SHORT_ENOUGH = 100;

/** One integer vector for each function, or `undefined` as soon as one has none. */
function reconstructAll(
  vectors: readonly ((j: number) => bigint)[],
  length: number,
  modulus: bigint,
  watch: Watch,
): bigint[][] | undefined {
  const results: bigint[][] = [];
  for (const entryAt of vectors) {
    watch.poll();
    const numerators = reconstruct(length, entryAt, modulus);
    if (!numerators) return undefined;
    results.push(numerators);
  }
  return results;
}

/**
 * An integer basis of the x with Σ xⱼ · columnⱼ = 0 in which no dependent columns but the `targets` take part.
 * Entries before `first` are left out. `undefined` means that the prime is unlucky.
 */
export function liftDependencies(
  solver: BlockSolver,
  targets: readonly number[],
  first: number,
  watch: Watch,
): bigint[][] | undefined {
  const { prime } = solver;
  const length = solver.block.columns.length - first;
  const lifts = new PadicDependencies(solver, targets, first);
  let short: ShortCombinations | undefined;
  for (let steps = 1, due = 2, taken = 0; ; steps++) {
    watch.poll();
    if (!lifts.advance()) return undefined;
    if (targets.length > 1 && steps * Math.log2(prime) > SHORT_ENOUGH) {
      short ??= new ShortCombinations(targets.length, length, prime);
      for (; taken < steps; taken++) short.refine(lifts.digits.map((digits) => digits[taken]));
    }
    const combinations = short?.found.length === targets.length ? short.found : undefined;
    if (steps < due && !combinations) continue;
    due = Math.ceil(steps * GROWTH);
    const modulus = BigInt(prime) ** BigInt(steps);
    const entries = targets.map((_, v) => lifts.entries(v));
    const combined =
      combinations &&
      matrixProduct(
        combinations,
        entries.map((entryAt) => indices(length).map(entryAt)),
      ).map((row) => (j: number) => row[j]);
    const results =
      (combined && reconstructAll(combined, length, modulus, watch)) ??
      reconstructAll(entries, length, modulus, watch);
    if (results) return results;
  }
}
