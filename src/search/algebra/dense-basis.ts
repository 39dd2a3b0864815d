import { indices } from '../../trusted/arithmetic/ring.js';
import { lazyKernel } from '../../trusted/kernel/load.js';
import type { Watch } from '../watch.js';
import { BINARY } from './dense-binary.js';
import * as routines from './dense-kernel.js';
import { invert } from './modular.js';

/** So many vectors are eliminated together, while four rows of the factors stay in the cache. */
export const BATCH = 32;

const denseKernel = lazyKernel(routines, BINARY);

function swap(list: Float64Array | Int32Array, i: number, j: number): void {
  const saved = list[i];
  list[i] = list[j];
  list[j] = saved;
}

/** The LU factors, modulo a prime, of the vectors that were independent of those before them. */
export class DenseBasis {
  private readonly kernel = denseKernel();
  private rank = 0;
  private readonly height: number;
  /** Row by row; L, with a unit diagonal, lies below U, whose diagonal is inverted. */
  private readonly factors: Float64Array;
  /** Which entry of a given vector belongs in each row. */
  private readonly order: Int32Array;

  /** `width` bounds the rank. */
  constructor(
    length: number,
    private readonly width: number,
    private readonly prime: number,
    private readonly watch: Watch,
  ) {
    this.height = 4 * Math.ceil(length / 4);
    this.factors = new Float64Array(this.height * width);
    this.order = new Int32Array(indices(this.height));
  }

  /** Offers vectors of residues in turn, and says of each whether it joined the basis. */
  extend(vectors: readonly Float64Array[]): boolean[] {
    const batch = this.load(vectors);
    this.forward(this.height);
    return batch.map((_, index) => this.adopt(batch, index));
  }

  /** The coefficients of the basis in each of some vectors of its span. */
  solve(vectors: readonly Float64Array[]): Float64Array[] {
    const { rank } = this;
    const batch = this.load(vectors);
    const rows = 4 * Math.ceil(rank / 4);
    this.forward(rows);
    for (const vector of batch) vector.fill(0, rank);
    for (let row = rows - 4; row >= 0; row -= 4) {
      this.loadRows(row, row, rank);
      this.kernel.routines.backward(row, rank);
    }
    return batch.map((vector) => vector.slice(0, rank));
  }

  /** Puts a batch into the kernel, in the order of the rows. */
  private load(vectors: readonly Float64Array[]): Float64Array[] {
    const { order, height, kernel } = this;
    const count = vectors.length;
    const length = (4 + count + 1) * height;
    const memory = kernel.reserve(length).fill(0, 0, length);
    kernel.routines.shape(height, count, this.prime);
    return vectors.map((vector, index) => {
      const permuted = memory.subarray((4 + index) * height, (5 + index) * height);
      for (let row = 0; row < height; row++)
        if (order[row] < vector.length) permuted[row] = vector[order[row]];
      return permuted;
    });
  }

  /** Puts some columns of four rows of the factors into the kernel. */
  private loadRows(row: number, from: number, to: number): void {
    for (let i = 0, at = row * this.width; i < 4; i++, at += this.width)
      this.kernel.doubles.set(this.factors.subarray(at + from, at + to), i * this.height + from);
  }

  /** Applies L⁻¹ in the first `rows` rows. */
  private forward(rows: number): void {
    for (let row = 0; row < rows; row += 4) {
      if (row % 1024 === 0) this.watch.poll();
      this.loadRows(row, 0, Math.min(row + 4, this.rank));
      this.kernel.routines.forward(row, this.rank);
    }
  }

  /** Makes a vector of the batch a column, if it is new. */
  private adopt(batch: readonly Float64Array[], index: number): boolean {
    const { factors, width, height, rank } = this;
    const lead = this.kernel.routines.lead(index, rank);
    if (lead < 0) return false;
    if (lead !== rank) {
      swap(this.order, rank, lead);
      for (let i = index; i < batch.length; i++) swap(batch[i], rank, lead);
      const saved = factors.slice(rank * width, rank * width + rank);
      factors.copyWithin(rank * width, lead * width, lead * width + rank);
      factors.set(saved, lead * width);
    }
    const vector = batch[index];
    vector[rank] = invert(vector[rank], this.prime);
    this.kernel.routines.eliminate(index, rank, vector[rank]);
    for (let i = 0; i < height; i++) factors[i * width + rank] = vector[i];
    this.rank++;
    return true;
  }
}
