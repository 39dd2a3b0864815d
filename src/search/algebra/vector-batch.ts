// Vectors that are eliminated together, in the memory of a kernel. All sums are exact, so their order is free.
import { indices } from '../../trusted/arithmetic/ring.js';
import { lazyKernel } from '../../trusted/kernel/load.js';
import { BINARY } from './products-binary.js';
import * as routines from './products-kernel.js';

const availableKernel = lazyKernel(routines, BINARY);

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
      this.kernel.routines.subtract(length, start, start + height, row - from);
    }
  }
}
