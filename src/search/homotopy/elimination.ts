// Complex linear systems in doubles. Real and imaginary parts alternate, and matrices are stored row by row.
import { lazyKernel } from '../../trusted/kernel/load.js';
import { BINARY } from './elimination-binary.js';
import * as routines from './elimination-kernel.js';

const eliminationKernel = lazyKernel(routines, BINARY);

/** Overwrites both right sides with their solutions, by elimination with row pivoting. */
export function solveTwo(
  size: number,
  matrix: Float64Array,
  first: Float64Array,
  second: Float64Array,
): void {
  const kernel = eliminationKernel();
  const width = 2 * size;
  const memory = kernel.reserve((width + 4) * size);
  for (let i = 0, row = 0; i < width; i += 2, row += width + 4) {
    for (let j = 0; j < width; j++) memory[row + j] = matrix[i * size + j];
    for (let part = 0; part < 2; part++) {
      memory[row + width + part] = first[i + part];
      memory[row + width + 2 + part] = second[i + part];
    }
  }
  kernel.routines.solve(size);
  for (let i = 0, at = width; i < width; i += 2, at += width + 4)
    for (let part = 0; part < 2; part++) {
      first[i + part] = memory[at + part];
      second[i + part] = memory[at + 2 + part];
    }
}
