import { indices } from '../../trusted/arithmetic/ring.js';
import { lazyKernel } from '../../trusted/kernel/load.js';
import type { Watch } from '../watch.js';
import { Batch } from './batch.js';
import { BINARY } from './dense-binary.js';
import * as routines from './dense-kernel.js';
import { invert } from './modular.js';

/** So many vectors are eliminated together, while four rows of the factors stay in the cache. */
export const BATCH = 32;

const denseKernel = lazyKernel(routines, BINARY);

/** The LU factors, modulo a prime, of the vectors that were independent of those before them. */
export class DenseBasis {
  private readonly kernel = denseKernel();
  private rank = 0;
  private readonly height: number;
  /** In panels of four rows, each column by column. L, with a unit diagonal, lies below U, whose diagonal is inverted. */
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

  /** Offers vectors of residues in turn, and returns those that joined the basis. */
  extend(batch: Batch): number[] {
    const { height, width, factors, kernel } = this;
    const port = this.load(batch);
    this.forward(height);
    const joined: number[] = [];
    for (let lane = 0; lane < batch.count; lane++) {
      const rank = this.rank + joined.length;
      const lead = kernel.routines.raiseLead(lane, rank);
      if (lead < 0) continue;
      if (lead !== rank) this.swapRows(rank, lead);
      kernel.routines.eliminate(lane, rank, invert(kernel.routines.valueAt(rank, lane), this.prime));
      joined.push(lane);
    }
    const count = joined.length;
    joined.forEach((lane, column) => kernel.routines.storeColumn(lane, column, count));
    for (let row = 0, at = port; row < height && count > 0; row += 4, at += 4 * count)
      factors.set(kernel.doubles.subarray(at, at + 4 * count), row * width + 4 * this.rank);
    this.rank += count;
    return joined;
  }

  /** For some vectors of its span, the coefficients with which the basis cancels each. */
  cancel(batch: Batch): Batch {
    const { rank, kernel } = this;
    const port = this.load(batch);
    const rows = 4 * Math.ceil(rank / 4);
    this.forward(rows);
    for (let row = rows - 4; row >= 0; row -= 4) {
      this.loadPanel(row, row, rank);
      kernel.routines.backward(row, rank);
    }
    kernel.routines.storeNegated(rank);
    return Batch.copyOf(kernel.doubles, port, rank, batch.count);
  }

  /** Puts a batch into the kernel, in the order of the rows. Returns the address of the port. */
  private load({ entries, lanes }: Batch): number {
    const { order, height, kernel } = this;
    const port = kernel.routines.shape(height, lanes, this.prime);
    const end = port + height * lanes;
    kernel.reserve(end + height).fill(0, port + entries.length, end);
    kernel.doubles.set(entries, port);
    kernel.integers.set(order, 2 * end);
    kernel.routines.load(2 * end);
    return port;
  }

  /** Puts some columns of four rows of the factors into the kernel. */
  private loadPanel(row: number, from: number, to: number): void {
    const at = row * this.width;
    this.kernel.doubles.set(this.factors.subarray(at + 4 * from, at + 4 * to), 4 * from);
  }

  /** Applies L⁻¹ in the first `rows` rows. */
  private forward(rows: number): void {
    for (let row = 0; row < rows; row += 4) {
      if (row % 1024 === 0) this.watch.poll(true);
      this.loadPanel(row, 0, Math.min(row + 4, this.rank));
      this.kernel.routines.forward(row, this.rank);
    }
  }

  private swapRows(i: number, j: number): void {
    const { factors, order, width } = this;
    const first = order[i];
    order[i] = order[j];
    order[j] = first;
    const a = (i - (i % 4)) * width + (i % 4);
    const b = (j - (j % 4)) * width + (j % 4);
    for (let at = 0; at < 4 * this.rank; at += 4) {
      const value = factors[a + at];
      factors[a + at] = factors[b + at];
      factors[b + at] = value;
    }
  }
}
