// Polynomials with their first and second derivatives at a complex point, in doubles.
import { lazyKernel } from '../../trusted/kernel/load.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { inDoubles } from '../approx/jet.js';
import { type Sum, programOf } from '../approx/program.js';
import { BINARY } from './jets-binary.js';
import * as routines from './jets-kernel.js';

const jetsKernel = lazyKernel(routines, BINARY);
/** The coefficients of the jets whose tables are in the kernel. */
let resident: Float64Array | undefined;

/** Where `Jets.values` has one polynomial and those of its derivatives that are not 0. */
export interface Layout {
  readonly value: number;
  /** A variable and a place, in turn. */
  readonly slopes: Int32Array;
  /** Two variables i ≥ j and a place, in turn. */
  readonly seconds: Int32Array;
}

export class Jets {
  readonly layouts: readonly Layout[];
  private readonly arity: number;
  /** Real and imaginary parts alternate. */
  readonly values: Float64Array;
  /** Each monomial but 1 is an earlier one times a variable: the places of the two, in turn. */
  private readonly lineage: Int32Array;
  private readonly ends: Int32Array;
  private readonly places: Int32Array;
  private readonly coefficients: Float64Array;

  /** Each polynomial is normalized as the checker does it. */
  constructor(polynomials: readonly Polynomial[]) {
    this.arity = polynomials[0]?.arity ?? 0;
    const sums: Sum[] = [];
    const list = (p: Polynomial): number => 2 * (sums.push(inDoubles(p)) - 1);
    this.layouts = polynomials.map((polynomial) => {
      const p = polynomial.normalized();
      const gradient = p.gradient();
      const seconds = gradient.flatMap((slope, i) =>
        slope.gradient().flatMap((second, j) => (j > i || second.isZero() ? [] : [i, j, list(second)])),
      );
      const slopes = gradient.flatMap((slope, i) => (slope.isZero() ? [] : [i, list(slope)]));
      return { value: list(p), slopes: Int32Array.from(slopes), seconds: Int32Array.from(seconds) };
    });
    const { parents, variables, ends, monomials, coefficients } = programOf(sums);
    this.lineage = Int32Array.from([
      0,
      0,
      ...[...parents].flatMap((parent, m) => [2 * parent, 2 * variables[m]]),
    ]);
    this.places = monomials.map((monomial) => 2 * monomial);
    this.ends = ends;
    this.coefficients = coefficients;
    this.values = new Float64Array(2 * ends.length);
  }

  /** The operations of one evaluation. */
  get size(): number {
    return this.places.length + this.lineage.length;
  }

  /** The kernel's memory has the point, the monomials, the values, the coefficients, and the tables of integers. */
  evaluate(y: Float64Array): void {
    const { lineage, ends, places, coefficients, values, arity } = this;
    const kernel = jetsKernel();
    const monomials = 2 * arity;
    const out = monomials + lineage.length;
    const coefficientsAt = out + values.length;
    const lineageAt = 2 * (coefficientsAt + coefficients.length);
    const endsAt = lineageAt + lineage.length;
    const placesAt = endsAt + ends.length;
    const memory = kernel.reserve((placesAt + places.length) / 2 + 1);
    if (resident !== coefficients) {
      memory.set([1, 0], monomials);
      memory.set((resident = coefficients), coefficientsAt);
      kernel.integers.set(lineage, lineageAt);
      kernel.integers.set(ends, endsAt);
      kernel.integers.set(places, placesAt);
    }
    for (let i = 0; i < monomials; i++) memory[i] = y[i];
    kernel.routines.raise(monomials, lineageAt, lineage.length);
    kernel.routines.sum(out, ends.length, endsAt, coefficientsAt, placesAt, monomials);
    values.set(memory.subarray(out, coefficientsAt));
  }
}
