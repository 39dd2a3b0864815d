// proofs/frames.md: frames in exact integers.
import type { Arithmetic, Real } from '../arithmetic/arithmetic.js';
import { type Affine, Expansion } from '../arithmetic/expansion.js';
import { Monomials } from '../arithmetic/monomials.js';
import { Rational } from '../arithmetic/rational.js';
import { horner } from '../polynomial/horner.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import { indices } from '../arithmetic/ring.js';

/** A polynomial in u with integer coefficients, by the index of their monomials. */
type Dense = bigint[];

/** In place. `products[j]` sends each monomial to its product with the j-th of 1, u₀, u₁, …, which comes no earlier. */
function timesRow(factor: Dense, row: readonly bigint[], products: readonly Int32Array[]): Dense {
  for (let i = factor.length - 1; i >= 0; i--) {
    const x = factor[i];
    if (x === 0n) continue;
    factor[i] = row[0] * x;
    for (let j = 1; j < row.length; j++) if (row[j] !== 0n) addTerm(factor, products[j][i], row[j] * x);
  }
  return factor;
}

function addTerm(sum: Dense, monomial: number, coefficient: bigint): void {
  while (sum.length <= monomial) sum.push(0n);
  sum[monomial] = sum[monomial] === 0n ? coefficient : sum[monomial] + coefficient;
}

/** Overwrites the first. */
function plus(sum: Dense, other: Dense): Dense {
  for (let i = 0; i < other.length; i++) if (other[i] !== 0n) addTerm(sum, i, other[i]);
  return sum;
}

/** The matrix Φ = rows / denominator of a frame, in integers. */
export class ExactFrame {
  private constructor(
    readonly rows: readonly (readonly bigint[])[],
    private readonly denominator: bigint,
  ) {}

  static fromDoubles(rows: readonly Affine[]): ExactFrame {
    const fractions = rows.map((row) => row.map(Rational.fromDouble));
    const denominator = fractions.flat().reduce((most, { den }) => (den > most ? den : most), 1n);
    return new ExactFrame(
      fractions.map((row) => row.map(({ num, den }) => num * (denominator / den))),
      denominator,
    );
  }

  /** Replaces u_axis by an affine function. */
  substitute(axis: number, affine: Affine): ExactFrame {
    const {
      rows: [inner],
      denominator,
    } = ExactFrame.fromDoubles([affine]);
    const rows = this.rows.map((row) =>
      row.map((x, j) => (j === 1 + axis ? 0n : x * denominator) + row[1 + axis] * inner[j]),
    );
    // Both denominators are powers of two; cancel what the entries allow.
    const bits = rows.flat().reduce((all, x) => all | x, this.denominator * denominator);
    const common = bits & -bits;
    return new ExactFrame(
      rows.map((row) => row.map((x) => x / common)),
      (this.denominator * denominator) / common,
    );
  }

  enclose(arithmetic: Arithmetic): Real[][] {
    return this.rows.map((row) => row.map((x) => arithmetic.rational(new Rational(x, this.denominator))));
  }

  /** u ↦ p(Φ·(1, u)) for a homogeneous p, computed in integers; each coefficient is rounded once. */
  expand(arithmetic: Arithmetic, p: Polynomial): Expansion {
    const monomials = Monomials.of(this.rows.length - 1);
    // The innermost variable of Horner's rule is multiplied most often, so it gets the sparsest row.
    const weight = (i: number): number => this.rows[i].filter((a) => a !== 0n).length;
    const order = indices(p.arity).sort((i, j) => weight(j) - weight(i));
    const reordered = p.mapExponents(p.arity, (exponents) => order.map((i) => exponents[i]));
    const { degree } = p;
    const size = monomials.size(degree);
    const products = this.rows.map((_, j) => monomials.times(j, monomials.size(degree - 1)));
    const values = horner<Dense>(reordered, {
      constant: (c) => [c],
      timesVariable: (value, variable) => timesRow(value, this.rows[order[variable]], products),
      add: plus,
    });
    const denominator = p.denominator * this.denominator ** BigInt(degree);
    const coefficient = (i: number): Real => arithmetic.rational(new Rational(values[i] ?? 0n, denominator));
    return Expansion.from(arithmetic, monomials, degree, indices(size).map(coefficient));
  }
}
