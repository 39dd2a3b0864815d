import { indices } from '../../trusted/arithmetic/ring.js';
import type { Watch } from '../watch.js';
import { DenseBasis } from './dense-basis.js';
import type { Block } from './macaulay.js';
import { type Digits, digitsModulo } from './modular.js';
import { Sketch } from './sketch.js';
import { SparseEchelon, subtractSparse } from './sparse-echelon.js';

/** Solves a block modulo a prime: sparse elimination of its first columns, dense elimination of the others. */
export class BlockSolver {
  /** The dense columns that depend on the columns before them. */
  readonly dependent: number[];
  /** Of each column. */
  private readonly digits: readonly Digits[];
  private knownDepth?: number;
  private readonly independent: number[];
  private readonly sparse: SparseEchelon;
  private readonly sketch: Sketch;
  private readonly dense: DenseBasis;
  private readonly scratch: Float64Array;

  constructor(
    readonly block: Block,
    readonly sparseCount: number,
    readonly prime: number,
    watch: Watch,
  ) {
    const { height, columns } = block;
    this.digits = columns.map((column) => digitsModulo(column.generator, prime));
    this.scratch = new Float64Array(height);
    this.sparse = new SparseEchelon(height, prime);
    for (let j = 0; j < sparseCount; j++) {
      if (j % 16 === 0) watch.poll();
      this.sparse.add(j, columns[j].rows, this.digits[j].lowest);
    }
    const others = indices(columns.length).slice(sparseCount);
    this.sketch = new Sketch(
      indices(height).filter((row) => this.sparse.isFree(row)),
      others.length,
      prime,
    );
    this.dense = new DenseBasis(
      this.sketch.length,
      Math.min(others.length, this.sketch.length),
      prime,
      watch,
    );
    const vector = new Float64Array(height);
    const joined = this.dense.extend(others.length, (i) =>
      this.project(this.lowestDigits(others[i], vector.fill(0))),
    );
    this.independent = others.filter((_, i) => joined[i]);
    this.dependent = others.filter((_, i) => !joined[i]);
  }

  /** The most digits that an entry has. */
  get depth(): number {
    return (this.knownDepth ??= this.digits.reduce((most, { layers }) => Math.max(most, layers.length), 0));
  }

  /** A column modulo the prime, written into a vector of zeros. */
  lowestDigits(column: number, vector = new Float64Array(this.block.height)): Float64Array {
    subtractSparse(vector, this.block.columns[column].rows, this.digits[column].lowest, -1);
    return vector;
  }

  /** Overwrites the vector. */
  private project(vector: Float64Array): Float64Array {
    this.sparse.reduce(vector, this.scratch);
    return this.sketch.apply(vector);
  }

  /** Residues x, one for each column, with vector + Σ x · column ≡ 0 up to the span of the sparse columns. */
  cancelDense(vectors: readonly Float64Array[]): Float64Array[] {
    return this.dense.solve(vectors.map((vector) => this.project(vector.slice()))).map((solution) => {
      const x = new Float64Array(this.block.columns.length);
      this.independent.forEach((j, i) => (x[j] = -solution[i]));
      return x;
    });
  }

  /** Adds Σ x · (lowest digits of a column) to each vector, for residues x that cancel it if it is in the span. */
  cancel(vectors: readonly Float64Array[]): Float64Array[] {
    const solutions = this.cancelDense(vectors);
    solutions.forEach((x, v) => {
      this.accumulate(vectors[v], x, 0, this.sparseCount);
      this.sparse.solve(vectors[v], x);
      for (let j = 0; j < this.sparseCount; j++) x[j] = -x[j];
      this.accumulate(vectors[v], x, 0, 0, this.sparseCount);
    });
    return solutions;
  }

  /** vector += Σ xⱼ · (one layer of digits of column j), over from ≤ j < to. */
  accumulate(vector: Float64Array, x: Float64Array, layer: number, from = 0, to = x.length): void {
    const { digits, block } = this;
    for (let j = from; j < to; j++) {
      const values = x[j] !== 0 && (layer === 0 ? digits[j].lowest : digits[j].layers[layer]);
      if (values) subtractSparse(vector, block.columns[j].rows, values, -x[j]);
    }
  }
}
