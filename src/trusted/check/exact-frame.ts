// proofs/frames.md: frames in exact integers.
import type { Arithmetic, Real } from '../arithmetic/arithmetic.js';
import { type Affine, Expansion } from '../arithmetic/expansion.js';
import { MAX_COEFFICIENTS, Monomials } from '../arithmetic/monomials.js';
import { Rational } from '../arithmetic/rational.js';
import { horner } from '../polynomial/horner.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import { indices } from '../arithmetic/ring.js';

/** Terms in u with integer coefficients, each with the index of its monomial. No monomial occurs twice. */
interface Terms {
  readonly monomials: number[];
  readonly coefficients: bigint[];
}

/** For a monomial of the sum that is being formed, its place there. Other entries are left from earlier sums. */
const places = new Int32Array(MAX_COEFFICIENTS);

function addTerm({ monomials, coefficients }: Terms, monomial: number, coefficient: bigint): void {
  const place = places[monomial];
  if (place < monomials.length && monomials[place] === monomial) coefficients[place] += coefficient;
  else {
    places[monomial] = monomials.push(monomial) - 1;
    coefficients.push(coefficient);
  }
}

/** `products[j]` sends each monomial to its product with the j-th of 1, u₀, u₁, …. */
function timesRow(
  { monomials, coefficients }: Terms,
  row: readonly bigint[],
  products: readonly Int32Array[],
): Terms {
  const product: Terms = { monomials: [], coefficients: [] };
  for (let j = 0; j < row.length; j++)
    for (let t = 0; row[j] !== 0n && t < monomials.length; t++)
      addTerm(product, products[j][monomials[t]], row[j] * coefficients[t]);
  return product;
}

/** The same in place, for a row of one term. */
function timesTerm(terms: Terms, coefficient: bigint, products: Int32Array): Terms {
  for (let t = 0; t < terms.monomials.length; t++) {
    terms.monomials[t] = products[terms.monomials[t]];
    terms.coefficients[t] *= coefficient;
  }
  return terms;
}

/** Overwrites the first. */
function plus(sum: Terms, { monomials, coefficients }: Terms): Terms {
  for (let t = 0; t < sum.monomials.length; t++) places[sum.monomials[t]] = t;
  for (let t = 0; t < monomials.length; t++) addTerm(sum, monomials[t], coefficients[t]);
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
    const columns = this.rows.map((row) => indices(row.length).filter((j) => row[j] !== 0n));
    const order = indices(p.arity).sort((i, j) => columns[j].length - columns[i].length);
    const reordered = p.mapExponents(p.arity, (exponents) => order.map((i) => exponents[i]));
    const { degree } = p;
    const size = monomials.size(degree);
    const products = this.rows.map((_, j) => monomials.times(j, monomials.size(degree - 1)));
    const values = horner<Terms>(reordered, {
      constant: (c) => ({ monomials: [0], coefficients: [c] }),
      timesVariable: (value, variable) => {
        const row = this.rows[order[variable]];
        const used = columns[order[variable]];
        return used.length === 1
          ? timesTerm(value, row[used[0]], products[used[0]])
          : timesRow(value, row, products);
      },
      add: plus,
    });
    const denominator = p.denominator * this.denominator ** BigInt(degree);
    const enclosures = Array<Real>(size).fill(arithmetic.real(0));
    values.coefficients.forEach(
      (c, t) => (enclosures[values.monomials[t]] = arithmetic.rational(new Rational(c, denominator))),
    );
    return Expansion.from(arithmetic, monomials, degree, enclosures);
  }
}
