// The upper triangle R of a QR decomposition, by modified Gram–Schmidt.
import { type Workspace, either, instantiate } from '../simd.js';
import { TRIANGLE_BINARY } from './triangle-binary.js';

export interface TriangleKernel extends Workspace {
  /** As in triangle.wat. There is at least one column. */
  triangularize(rows: number, count: number, filled: number): void;
}

export const simdTriangle = (): TriangleKernel => instantiate<TriangleKernel>(TRIANGLE_BINARY);

export function plainTriangle(): TriangleKernel {
  let a = new Float64Array(0);
  const dot = (own: number, other: number, length: number): number => {
    let even = 0;
    let odd = 0;
    for (let i = 0; i < length; i += 2) {
      even += a[own + i] * a[other + i];
      odd += a[own + i + 1] * a[other + i + 1];
    }
    return even + odd;
  };
  return {
    reserve: (length) => (length > a.length ? (a = new Float64Array(2 * length)) : a),
    triangularize(rows, count, filled) {
      for (let j = 0, row = rows * count; j < count; j++, row += count) {
        const length = filled + j + ((filled + j) % 2);
        const squares = dot(j * rows, j * rows, length);
        const norm = (a[row + j] = Math.sqrt(squares));
        for (let k = j + 1; k < count; k++) {
          const product = dot(j * rows, k * rows, length);
          const factor = product / squares;
          for (let i = 0; i < length; i++) a[k * rows + i] -= factor * a[j * rows + i];
          a[row + k] = product / norm;
        }
      }
    },
  };
}

export const triangleKernel = either(simdTriangle, plainTriangle);
