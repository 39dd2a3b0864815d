// m rational vectors whose common denominator has H bits have integer combinations of about H/m bits.
// Lattice reduction finds them from 2H/m bits of p-adic precision, where one vector alone needs 2H.
import { indices } from '../../trusted/arithmetic/ring.js';
import { matrixProduct } from './integer-matrix.js';
import { dot } from './vectors.js';
import { residue, scrambler } from './modular.js';
import { sublattice } from './sublattice.js';

/** Follows the lattice of the (c, u) with u ≡ Σ cᵢ · (m projections of vector i) as digits come in. */
export class ShortCombinations {
  /** Coefficients c whose combination seems to be a short integer vector. There are m in the end, unless rounding got in the way. */
  readonly found: bigint[][] = [];
  private basis: bigint[][];
  private readonly weights: Float64Array[];
  /** Of each vector. */
  private readonly projections: bigint[][];
  private modulus = 1n;

  constructor(
    private readonly count: number,
    length: number,
    private readonly prime: number,
  ) {
    const next = scrambler(prime);
    this.weights = indices(count).map(() => Float64Array.from({ length }, () => (next() % 5) - 2));
    this.projections = indices(count).map(() => Array<bigint>(count).fill(0n));
    this.basis = indices(2 * count).map((i) => indices(2 * count).map((j) => (i === j ? 1n : 0n)));
  }

  /** Takes the next digit of each vector. A row that fits it without any change is no accident, and is set aside. */
  refine(digits: readonly Float64Array[]): void {
    const { count, modulus, prime, projections } = this;
    if (this.found.length >= count || this.basis.length === 0) return;
    this.modulus *= BigInt(prime);
    this.weights.forEach((weights, j) =>
      digits.forEach((digit, i) => (projections[i][j] += BigInt(dot(weights, digit)) * modulus)),
    );
    const images = matrixProduct(
      this.basis.map((row) => row.slice(0, count)),
      projections,
    );
    const rows = this.basis.map((row, i) => {
      const defects = images[i].map((image, j) => residue((row[count + j] - image) / modulus, prime));
      return { row, defects, fits: defects.every((defect) => defect === 0) };
    });
    const [fitting, others] = [true, false].map((fits) => rows.filter((row) => row.fits === fits));
    this.found.push(...fitting.map(({ row }) => row.slice(0, count)));
    const conditions = indices(count).map((j) => Float64Array.from(others, ({ defects }) => defects[j]));
    this.basis =
      others.length > 0
        ? sublattice(
            others.map(({ row }) => row),
            conditions,
            prime,
          )
        : [];
  }
}
