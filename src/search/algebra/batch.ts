/** The number of some vectors, or one more to make it even. */
export const lanesFor = (count: number): number => count + (count % 2);

/** Some vectors of one length, with their entries in one row side by side, so that SIMD instructions can take them. */
export class Batch {
  readonly lanes: number;
  readonly entries: Float64Array;

  constructor(
    readonly height: number,
    readonly count: number,
  ) {
    this.lanes = lanesFor(count);
    this.entries = new Float64Array(height * this.lanes);
  }

  /** Of the entries that lie at an address of a kernel. */
  static copyOf(memory: Float64Array, at: number, height: number, count: number): Batch {
    const batch = new Batch(height, count);
    batch.entries.set(memory.subarray(at, at + batch.entries.length));
    return batch;
  }

  /** Writes values into some rows of one vector. */
  scatter(lane: number, rows: Int32Array, values: Float64Array): void {
    const { entries, lanes } = this;
    for (let t = 0; t < rows.length; t++) entries[rows[t] * lanes + lane] = values[t];
  }

  /** A copy of one vector, from the row `first` on. */
  vector(lane: number, first = 0): Float64Array {
    const { entries, lanes } = this;
    const vector = new Float64Array(this.height - first);
    for (let i = 0; i < vector.length; i++) vector[i] = entries[(first + i) * lanes + lane];
    return vector;
  }
}
