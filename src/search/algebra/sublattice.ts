// A reduced basis of the sublattice on which some linear forms vanish modulo a prime.
import { indices } from '../../trusted/arithmetic/ring.js';
import { lazyKernel } from '../../trusted/kernel/load.js';
import { bitsOf, matrixProduct } from './integer-matrix.js';
import { BINARY } from './lattice-binary.js';
import * as routines from './lattice-kernel.js';
import { invert, reduce } from './modular.js';
import { dot } from './vectors.js';

/** The basis is cut to so many bits in doubles, whose squares do not overflow. */
const DOUBLE_BITS = 440;

const latticeKernel = lazyKernel(routines, BINARY);

/** A lower triangular basis of the integer vectors that are orthogonal to all forms modulo the prime. */
function commonZeros(size: number, forms: readonly Float64Array[], prime: number): Float64Array[] {
  const rows = indices(size).map((i) => new Float64Array(size).fill(1, i, i + 1));
  for (const form of forms) {
    const defects = rows.map((row) => reduce(dot(row, form), prime));
    const pivot = defects.findIndex((defect) => defect !== 0);
    if (pivot < 0) continue;
    const inverse = invert(defects[pivot], prime);
    for (let i = pivot + 1; i < size; i++) {
      const multiple = reduce(-defects[i] * inverse, prime);
      for (let j = 0; j <= pivot; j++) rows[i][j] = reduce(rows[i][j] + multiple * rows[pivot][j], prime);
    }
    rows[pivot].fill(0)[pivot] = prime;
  }
  return rows;
}

/**
 * Each form is given by its residues on a reduced basis, whose rows have an even length. The row operations are found in
 * doubles, and then done once on the exact basis. The result is empty if rounding has defeated the reduction.
 */
export function sublattice(
  basis: readonly bigint[][],
  forms: readonly Float64Array[],
  prime: number,
): bigint[][] {
  const kernel = latticeKernel();
  const [size, width] = [basis.length, basis[0].length];
  const [transform, old, rows] = [0, 1, 2].map((k) => k * size * width);
  const memory = kernel.reserve(3 * size * width).fill(0, transform, old);
  const shift = BigInt(Math.max(bitsOf(basis) - DOUBLE_BITS, 0));
  commonZeros(size, forms, prime).forEach((row, i) => {
    memory.set(row, i * width);
    for (let j = 0; j < width; j++) memory[old + i * width + j] = Number(basis[i][j] >> shift);
  });
  kernel.routines.shape(size, width);
  kernel.routines.multiply(rows, transform, old);
  kernel.routines.reduce(rows, transform);
  if (!memory.subarray(transform, old).every(Number.isSafeInteger)) return [];
  return matrixProduct(
    basis.map((_, i) => indices(size).map((j) => BigInt(memory[i * width + j]))),
    basis,
  );
}
