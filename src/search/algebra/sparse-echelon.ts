import { lazyKernel } from '../../trusted/kernel/load.js';
import { Batch, lanesFor } from './batch.js';
import { invert, reduce, scrambler } from './modular.js';
import { BINARY } from './sparse-binary.js';
import * as routines from './sparse-kernel.js';

/** A sketch adds each entry to so many places. */
const SPREAD = 4;

const sparseKernel = lazyKernel(routines, BINARY);

export interface Sparse {
  readonly rows: Int32Array;
  readonly values: Float64Array;
}

interface Pivot {
  /** The name of the vector that it came from. */
  readonly name: number;
  readonly row: number;
  /** The pivot is that vector minus multiples of other pivots. This is their address, by row, or 0 if there are none. */
  readonly steps: number;
}

/** An echelon's part of the kernel's memory. It ends at `used`, and is `saved` while that of another is there. */
interface Part {
  used: number;
  saved: Float64Array;
}

let resident: Part | undefined;

/** An echelon basis modulo a prime, for sparse vectors that mostly start in different rows. */
export class SparseEchelon {
  private readonly kernel = sparseKernel();
  private readonly pivots: Pivot[] = [];
  private readonly isTaken: Uint8Array;
  private readonly part: Part;
  /** The multiples of one generator have one lead. */
  private last = { lead: 1, inverse: 1 };
  private sketch = { address: 0, length: 0 };

  constructor(
    private readonly height: number,
    private readonly prime: number,
  ) {
    this.isTaken = new Uint8Array(height);
    const used = height + (height >> 1) + 1;
    this.part = { used, saved: new Float64Array(used) };
  }

  /** Makes the kernel ready, with so many doubles after `used`. Returns its memory. */
  private open(room: number, lanes = 2): Float64Array {
    const { kernel } = this;
    const memory = kernel.reserve(this.part.used + room);
    if (resident !== this.part) {
      if (resident) resident.saved = memory.slice(0, resident.used);
      memory.set(this.part.saved);
      resident = this.part;
    }
    kernel.routines.shape(this.height, lanes, this.prime);
    return memory;
  }

  /** Returns the address after it. */
  private write(at: number, { rows, values }: Sparse): number {
    const { integers, doubles } = this.kernel;
    integers[2 * at] = rows.length;
    integers.set(rows, 2 * at + 1);
    const valuesAt = this.kernel.routines.valuesOf(at);
    doubles.set(values, valuesAt);
    return valuesAt + rows.length;
  }

  /** Whether a reduced vector may be nonzero in this row. */
  isFree(row: number): boolean {
    return this.isTaken[row] === 0;
  }

  /** Adds a vector, given by its residues in descending rows, unless it is in the span already. */
  add(name: number, vector: Sparse): void {
    const { height, kernel } = this;
    const last = vector.rows.length - 1;
    if (last < 0 || this.pivots.length === height) return;
    const memory = this.open(8 * height + 8);
    const at = this.part.used;
    const end = this.write(at, vector);
    if (vector.values[last] !== 0 && this.isFree(vector.rows[last]))
      return this.adopt({ name, row: vector.rows[last], steps: 0 }, vector.values[last], end);
    const one = at + 4 * height + 4;
    const batch = one + 2;
    const multipliers = batch + 2 * height;
    memory.fill(0, one, multipliers + 2 * height)[one] = -1;
    kernel.routines.subtract(batch, at, one);
    kernel.routines.reduce(batch, multipliers);
    const steps = kernel.routines.gather(at, batch);
    if (kernel.integers[2 * at] === 0) return;
    const lead = memory[kernel.routines.valuesOf(at)];
    this.adopt(
      { name, row: kernel.integers[2 * at + 1], steps },
      lead,
      kernel.routines.gather(steps, multipliers),
    );
  }

  /** Keeps the sparse vector at `used`. */
  private adopt(pivot: Pivot, lead: number, end: number): void {
    this.pivots.push(pivot);
    this.isTaken[pivot.row] = 1;
    if (lead !== this.last.lead) this.last = { lead, inverse: invert(lead, this.prime) };
    this.kernel.doubles[pivot.row] = this.last.inverse;
    this.kernel.integers[2 * this.height + pivot.row] = this.part.used;
    this.part.used = end;
  }

  /**
   * Draws a linear map from reduced vectors to short ones that is almost surely injective on any given space of this
   * dimension. Returns their length. No vector may be added afterwards.
   */
  drawSketch(dimension: number): number {
    const { height, prime, kernel } = this;
    const free = height - this.pivots.length;
    const length = Math.min(free, Math.ceil(1.04 * dimension) + 24);
    const next = scrambler(prime);
    const memory = this.open(2 * SPREAD * height);
    this.sketch = { address: this.part.used, length };
    for (let row = 0, seen = 0; row < height; row++) {
      const at = this.part.used;
      const count = (kernel.integers[2 * at] = !this.isFree(row) ? 0 : length < free ? SPREAD : 1);
      const valuesAt = kernel.routines.valuesOf(at);
      for (let t = 0; t < count; t++) {
        kernel.integers[2 * at + 1 + t] = length < free ? next() % length : seen++;
        memory[valuesAt + t] = length < free ? reduce(next(), prime) : 1;
      }
      this.part.used = valuesAt + count;
    }
    return length;
  }

  /** Puts the normal forms of some vectors at `used`, then their multipliers, and then so many rows of zeros. */
  private reduce(vectors: Batch | readonly Sparse[], moreRows: number): Float64Array {
    const lanes = vectors instanceof Batch ? vectors.lanes : lanesFor(vectors.length);
    const { height, kernel } = this;
    const { used } = this.part;
    const end = used + (2 * height + moreRows) * lanes;
    const memory = this.open(end - used + 2 * height + 2, lanes).fill(0, used, end);
    if (vectors instanceof Batch) memory.set(vectors.entries, used);
    else
      for (let lane = 0; lane < vectors.length; lane++) {
        this.write(end, vectors[lane]);
        kernel.routines.scatter(used + lane, end);
      }
    kernel.routines.reduce(used, used + height * lanes);
    return memory;
  }

  /** The sketches of the normal forms. */
  project(vectors: Batch | readonly Sparse[]): Batch {
    const { address, length } = this.sketch;
    const count = vectors instanceof Batch ? vectors.count : vectors.length;
    const memory = this.reduce(vectors, length);
    const out = this.part.used + 2 * this.height * lanesFor(count);
    this.kernel.routines.project(out, length, address, this.part.used);
    return Batch.copyOf(memory, out, length, count);
  }

  /** Writes into the first `names` rows of x the coefficients with which the added vectors cancel vectors of their span. */
  cancel(batch: Batch, x: Batch, names: number): void {
    const { lanes } = batch;
    const { scale, subtract } = this.kernel.routines;
    const memory = this.reduce(batch, names);
    const multipliers = this.part.used + batch.entries.length;
    const out = multipliers + batch.entries.length;
    for (let at = this.pivots.length - 1; at >= 0; at--) {
      const { name, row, steps } = this.pivots[at];
      const own = multipliers + row * lanes;
      if (!scale(own, own, 1)) continue;
      scale(out + name * lanes, own, -1);
      if (steps !== 0) subtract(multipliers, steps, own);
    }
    x.entries.set(memory.subarray(out, out + names * lanes));
  }

  /** batch += Σ xⱼ · columnⱼ, over from ≤ j < to, where a missing column is 0. */
  accumulate(
    batch: Batch,
    x: Batch,
    from: number,
    to: number,
    columnAt: (j: number) => Sparse | undefined,
  ): void {
    const { entries, lanes } = batch;
    const { negate, subtract } = this.kernel.routines;
    const memory = this.open(entries.length + x.entries.length + 2 * this.height + 2, lanes);
    const multipliers = this.part.used + entries.length;
    const sparse = multipliers + x.entries.length;
    memory.set(entries, this.part.used);
    memory.set(x.entries, multipliers);
    for (let j = from, own = multipliers + from * lanes; j < to; j++, own += lanes) {
      const column = negate(own) ? columnAt(j) : undefined;
      if (!column) continue;
      this.write(sparse, column);
      subtract(this.part.used, sparse, own);
    }
    entries.set(memory.subarray(this.part.used, multipliers));
  }
}
