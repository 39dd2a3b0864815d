import { indices } from '../../trusted/arithmetic/ring.js';
import type { Watch } from '../watch.js';
import { Batch } from './batch.js';
import { BATCH, DenseBasis } from './dense-basis.js';
import type { Block } from './macaulay.js';
import { type Digits, digitsModulo } from './modular.js';
import { type Sparse, SparseEchelon } from './sparse-echelon.js';

/** Solves a block modulo a prime: sparse elimination of its first columns, dense elimination of the others. */
export class BlockSolver {
  /** The dense columns that depend on the columns before them. */
  readonly dependent: number[];
  /** Of each column. */
  private readonly digits: readonly Digits[];
  private knownDepth?: number;
  private readonly independent: number[] = [];
  private readonly sparse: SparseEchelon;
  private readonly dense: DenseBasis;

  constructor(
    readonly block: Block,
    readonly sparseCount: number,
    readonly prime: number,
    watch: Watch,
  ) {
    const { height, columns } = block;
    this.digits = columns.map((column) => digitsModulo(column.generator, prime));
    this.sparse = new SparseEchelon(height, prime);
    for (let j = 0; j < sparseCount; j++) {
      if (j % 16 === 0) watch.poll();
      this.sparse.add(j, this.residuesOf(j));
    }
    const others = indices(columns.length).slice(sparseCount);
    const length = this.sparse.drawSketch(others.length);
    this.dense = new DenseBasis(length, Math.min(others.length, length), prime, watch);
    for (let first = 0; first < others.length; first += BATCH) {
      watch.poll();
      const vectors = others.slice(first, first + BATCH).map((j) => this.residuesOf(j));
      for (const lane of this.dense.extend(this.sparse.project(vectors)))
        this.independent.push(others[first + lane]);
    }
    const independent = new Set(this.independent);
    this.dependent = others.filter((j) => !independent.has(j));
  }

  private residuesOf(column: number): Sparse {
    return { rows: this.block.columns[column].rows, values: this.digits[column].lowest };
  }

  /** The most digits that an entry has. */
  get depth(): number {
    return (this.knownDepth ??= this.digits.reduce((most, { layers }) => Math.max(most, layers.length), 0));
  }

  /** Some columns modulo the prime. */
  lowestDigits(columns: readonly number[]): Batch {
    const batch = new Batch(this.block.height, columns.length);
    columns.forEach((j, lane) => batch.scatter(lane, this.block.columns[j].rows, this.digits[j].lowest));
    return batch;
  }

  /** For each vector, residues x with vector + Σ x · column ≡ 0 up to the span of the sparse columns. */
  cancelDense(vectors: Batch): Batch {
    const x = new Batch(this.block.columns.length, vectors.count);
    const { entries, lanes } = this.dense.cancel(this.sparse.project(vectors));
    for (let i = 0; i < this.independent.length; i++)
      for (let lane = 0; lane < lanes; lane++)
        x.entries[this.independent[i] * lanes + lane] = entries[i * lanes + lane];
    return x;
  }

  /** Adds Σ x · (lowest digits of a column) to each vector, for residues x that cancel it if it is in the span. */
  cancel(vectors: Batch): Batch {
    const x = this.cancelDense(vectors);
    this.accumulate(vectors, x, 0, this.sparseCount);
    this.sparse.cancel(vectors, x, this.sparseCount);
    this.accumulate(vectors, x, 0, 0, this.sparseCount);
    return x;
  }

  /** vectors += Σ xⱼ · (one layer of digits of column j), over from ≤ j < to. */
  accumulate(vectors: Batch, x: Batch, layer: number, from = 0, to = x.height): void {
    this.sparse.accumulate(vectors, x, from, to, (j) => {
      const values = layer === 0 ? this.digits[j].lowest : this.digits[j].layers[layer];
      return values && { rows: this.block.columns[j].rows, values };
    });
  }
}
