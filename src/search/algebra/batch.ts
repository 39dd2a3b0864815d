/** Some vectors of one length, with their entries in one row side by side, so that SIMD instructions can take them. */
export class Batch {
  /** The number of vectors, or one more to make it even. */
  readonly lanes: number;
  readonly entries: Float64Array;

  constructor(
    readonly height: number,
    readonly count: number,
  ) {
    this.lanes = count + (count % 2);
    this.entries = new Float64Array(height * this.lanes);
  }

  /** Writes values into some rows of one vector. */
  scatter(lane: number, rows: ArrayLike<number>, values: Float64Array, factor = 1): void {
    const { entries, lanes } = this;
    for (let t = 0; t < rows.length; t++) entries[rows[t] * lanes + lane] = factor * values[t];
  }

  /** A copy of one vector, from the row `first` on. */
  vector(lane: number, first = 0): Float64Array {
    const { entries, lanes } = this;
    const vector = new Float64Array(this.height - first);
    for (let i = 0; i < vector.length; i++) vector[i] = entries[(first + i) * lanes + lane];
    return vector;
  }
}
