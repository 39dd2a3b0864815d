// The coordinate ring of finitely many points modulo a prime, as commuting matrices with a cyclic vector.
import { indices } from '../../trusted/arithmetic/ring.js';
import type { Form, Monomial } from '../../trusted/modular/form.js';
import { horner } from '../../trusted/polynomial/horner.js';
import { type Polynomial, totalDegree } from '../../trusted/polynomial/polynomial.js';
import type { Watch } from '../watch.js';
import type { GroebnerBasis } from './groebner.js';
import { undivided } from './hilbert.js';
import { subtractMultiple } from './vectors.js';
import { invert, reduce, residue, scrambler } from './modular.js';

type Vector = Float64Array;
/** By columns. */
type Matrix = readonly Vector[];

/** Σ coefficientsₖ · vectorsₖ. */
function combine(vectors: Matrix, coefficients: ArrayLike<number>, prime: number): Vector {
  const sum = new Float64Array(vectors[0].length);
  for (let k = 0; k < coefficients.length; k++)
    if (coefficients[k] !== 0) subtractMultiple(sum, vectors[k], -coefficients[k]);
  for (let i = 0; i < sum.length; i++) sum[i] = reduce(sum[i], prime);
  return sum;
}

/** The span of the vectors that joined it, with coordinates in them. */
class Span {
  readonly vectors: Vector[] = [];
  /** Each is a reduced vector, followed by its coordinates. */
  private readonly rows: { lead: number; row: Vector }[] = [];

  constructor(private readonly prime: number) {}

  /** The coordinates of a vector, which joins if it is outside. Then they end in 1. */
  add(vector: Vector): Vector {
    const { prime, rows } = this;
    const size = vector.length;
    const rest = new Float64Array(2 * size);
    rest.set(vector);
    rows.forEach(({ lead, row }, k) => subtractMultiple(rest, row, reduce(rest[lead], prime), size + k + 1));
    for (let i = 0; i < rest.length; i++) rest[i] = reduce(rest[i], prime);
    const lead = rest.subarray(0, size).findIndex((x) => x !== 0);
    if (lead < 0) return rest.slice(size, size + rows.length).map((x) => -x);
    rest[size + rows.length] = 1;
    rows.push({ lead, row: combine([rest], [invert(rest[lead], prime)], prime) });
    return new Float64Array(this.vectors.push(vector)).fill(1, -1);
  }
}

export class FiniteAlgebra {
  /** Matrix i multiplies by yᵢ/ℓ, for a linear form ℓ that vanishes at none of the points. */
  private constructor(
    readonly matrices: readonly Matrix[],
    private readonly vector: Vector,
    private readonly prime: number,
    private readonly watch: Watch,
  ) {}

  get size(): number {
    return this.vector.length;
  }

  /** Of a complete basis with `size` > 0 zeros, unless the linear form vanishes at one of them. */
  static of(
    basis: GroebnerBasis,
    size: number,
    linear: readonly number[],
    watch: Watch,
  ): FiniteAlgebra | undefined {
    const { leads, arity, prime } = basis;
    let degree = Math.max(0, ...leads.map(totalDegree));
    while ([0, 1].some((more) => undivided(leads, arity, degree + more).length !== size)) degree++;
    const variables = indices(arity).map((i): Form => ({
      lead: indices(arity).map((j) => +(i === j)),
      support: [],
      tail: new Uint16Array(),
    }));
    const rows = variables.flatMap((variable) =>
      undivided(leads, arity, degree).map((m): [Form, Monomial] => [variable, m]),
    );
    const images = basis
      .remainders(rows, rows.length, (row, k) => +(row === k))
      .values.map((values) => Float64Array.from(values));
    const span = new Span(prime);
    for (const k of indices(size))
      span.add(
        combine(
          indices(arity).map((i) => images[i * size + k]),
          linear,
          prime,
        ),
      );
    if (span.vectors.length < size) return undefined;
    const matrices = indices(arity).map(
      (i) => (watch.poll(), images.slice(i * size, (i + 1) * size).map((image) => span.add(image))),
    );
    // All but few vectors are cyclic.
    const next = scrambler(prime);
    return new FiniteAlgebra(
      matrices,
      Float64Array.from({ length: size }, () => reduce(next(), prime)),
      prime,
      watch,
    );
  }

  private times(p: Polynomial, vector: Vector): Vector {
    const { prime, matrices } = this;
    this.watch.poll();
    return horner<Vector>(p, {
      constant: (c) => combine([vector], [residue(c, prime)], prime),
      timesVariable: (value, variable) => combine(matrices[variable], value, prime),
      add: (a, b) => combine([a, b], [1, 1], prime),
    });
  }

  /** The ring that a vector generates, in the basis that products with the variables reach first. */
  private generatedBy(start: Vector): FiniteAlgebra | undefined {
    const { prime } = this;
    const span = new Span(prime);
    if (span.add(start).length === 0) return undefined;
    const columns = this.matrices.map((): Vector[] => []);
    for (const vector of span.vectors)
      this.matrices.forEach((matrix, i) => columns[i].push(span.add(combine(matrix, vector, prime))));
    const padded = (entries: ArrayLike<number>): Vector =>
      Float64Array.from(span.vectors, (_, k) => entries[k] ?? 0);
    return new FiniteAlgebra(
      columns.map((matrix) => matrix.map(padded)),
      padded([1]),
      prime,
      this.watch,
    );
  }

  /** The rings of the points at which p is 0, and of the others, where there are any. */
  split(p: Polynomial): { on?: FiniteAlgebra; off?: FiniteAlgebra } {
    const powers = new Span(this.prime);
    let [vector, count, last] = [this.vector, 0, powers.add(this.vector)];
    while (powers.vectors.length > count++) last = powers.add((vector = this.times(p, vector)));
    // The least polynomial that p satisfies is t^order · rest(t), with rest(0) ≠ 0.
    const least = [...last.map((x) => -x), 1];
    const order = least.findIndex((x) => x !== 0);
    return {
      on: order === 0 ? undefined : this.generatedBy(combine(powers.vectors, least.slice(order), this.prime)),
      off: order === last.length ? undefined : this.generatedBy(powers.vectors[order]),
    };
  }
}
