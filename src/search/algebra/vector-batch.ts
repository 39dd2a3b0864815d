// Vectors that are eliminated together, in the memory of products.wat. All sums are exact, so their order is free.
import { indices } from '../../trusted/arithmetic/ring.js';
import { type Workspace, either, instantiate } from '../simd.js';
import { PRODUCTS_BINARY } from './products-binary.js';

const BYTES = Float64Array.BYTES_PER_ELEMENT;

export interface Kernel extends Workspace {
  /** As in products.wat, in bytes. */
  subtract(size: number, a: number, b: number, shift: number): void;
}

export const simdKernel = (): Kernel => instantiate<Kernel>(PRODUCTS_BINARY);

export function plainKernel(): Kernel {
  let memory = new Float64Array(0);
  return {
    reserve: (length) => (length > memory.length ? (memory = new Float64Array(length)) : memory),
    subtract(size, a, b, shift) {
      const length = size / BYTES;
      for (const start of [a / BYTES, b / BYTES])
        for (let row = 0; row < 4; row++) {
          let sum = 0;
          for (let j = 0; j < length; j++) sum += memory[row * length + j] * memory[start + j];
          memory[start + shift / BYTES + row] -= sum;
        }
    },
  };
}

const availableKernel = either(simdKernel, plainKernel);

/** Only the newest batch may be used, since they share their memory. */
export class VectorBatch {
  /** Zeros at first. */
  readonly vectors: Float64Array[];
  /** Four rows of a matrix, then the vectors, then zeros as the partner of an odd one. */
  private readonly memory: Float64Array;

  /** `height` is a multiple of 4. */
  constructor(
    count: number,
    private readonly height: number,
    private readonly kernel = availableKernel(),
  ) {
    const length = (4 + count + 1) * height + 1;
    this.memory = kernel.reserve(length).fill(0, 0, length);
    this.vectors = indices(count).map((v) => this.memory.subarray((4 + v) * height, (5 + v) * height));
  }

  /** For four rows i from `row` on, subtracts Σ matrix[i][j] · v[j] over from ≤ j < to from v[i], in each vector v. */
  subtractProducts(matrix: Float64Array, width: number, row: number, from: number, to: number): void {
    if (from >= to) return;
    const { memory, height } = this;
    const length = 2 * Math.ceil((to - from) / 2);
    for (let i = 0; i < 4; i++) {
      memory[(i + 1) * length - 1] = 0;
      memory.set(matrix.subarray((row + i) * width + from, (row + i) * width + to), i * length);
    }
    for (let v = 0; v < this.vectors.length; v += 2) {
      const start = (4 + v) * height + from;
      this.kernel.subtract(BYTES * length, BYTES * start, BYTES * (start + height), BYTES * (row - from));
    }
  }
}
