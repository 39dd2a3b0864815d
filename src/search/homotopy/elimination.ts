// Complex linear systems in doubles. Real and imaginary parts alternate, and matrices are stored row by row.
import { type Workspace, either, instantiate } from '../simd.js';
import { ELIMINATION_BINARY } from './elimination-binary.js';
import { multiply } from './linear.js';

export interface EliminationKernel extends Workspace {
  /** As in elimination.wat. There is at least one row. */
  solve(size: number): void;
}

export const simdElimination = (): EliminationKernel => instantiate<EliminationKernel>(ELIMINATION_BINARY);

export function plainElimination(): EliminationKernel {
  let m = new Float64Array(0);
  /** In the columns from `from` to `to`, row −= (its entry in `column`) · top. */
  const subtract = (row: number, top: number, column: number, from: number, to: number): void => {
    const a = m[row + column];
    const b = m[row + column + 1];
    for (let j = from; j < to; j += 2) {
      m[row + j] -= a * m[top + j] - b * m[top + j + 1];
      m[row + j + 1] -= a * m[top + j + 1] + b * m[top + j];
    }
  };
  return {
    reserve: (length) => (length > m.length ? (m = new Float64Array(length)) : m),
    solve(size) {
      const stride = 2 * size + 4;
      const end = stride * size;
      for (let top = 0, k = 0; top < end; top += stride, k += 2) {
        let best = top;
        for (let row = top, largest = 0; row < end; row += stride) {
          const candidate = Math.abs(m[row + k]) + Math.abs(m[row + k + 1]);
          if (!(candidate <= largest)) [best, largest] = [row, candidate];
        }
        for (let j = k; j < stride; j++) [m[top + j], m[best + j]] = [m[best + j], m[top + j]];
        const [a, b] = [m[top + k], m[top + k + 1]];
        const norm = a * a + b * b;
        for (let j = k + 2; j < stride; j += 2) multiply(m, top + j, a / norm, -b / norm);
        for (let row = top + stride; row < end; row += stride)
          if (m[row + k] !== 0 || m[row + k + 1] !== 0) subtract(row, top, k, k + 2, stride);
      }
      for (let i = size - 1; i > 0; i--)
        for (let row = 0; row < i * stride; row += stride) subtract(row, i * stride, 2 * i, 2 * size, stride);
    },
  };
}

const available = either(simdElimination, plainElimination);

/** Overwrites both right sides with their solutions, by elimination with row pivoting. */
export function solveTwo(
  size: number,
  matrix: Float64Array,
  first: Float64Array,
  second: Float64Array,
  kernel = available(),
): void {
  const width = 2 * size;
  const memory = kernel.reserve((width + 4) * size);
  for (let i = 0, row = 0; i < width; i += 2, row += width + 4) {
    for (let j = 0; j < width; j++) memory[row + j] = matrix[i * size + j];
    for (let part = 0; part < 2; part++) {
      memory[row + width + part] = first[i + part];
      memory[row + width + 2 + part] = second[i + part];
    }
  }
  kernel.solve(size);
  for (let i = 0, at = width; i < width; i += 2, at += width + 4)
    for (let part = 0; part < 2; part++) {
      first[i + part] = memory[at + part];
      second[i + part] = memory[at + 2 + part];
    }
}
