// Least squares over exact forms, in the Bombieri norm, which no rotation of the coordinates changes.
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { dot, subtractMultiple } from '../algebra/vectors.js';
import { type Monomial, type Multiple, times } from '../algebra/monomials.js';
import type { Watch } from '../watch.js';
import { approxShifted } from './probe.js';

/** A form whose distance from the span of those before it is below this part of its norm is left out. */
const DEPENDENT = 1e-9;
/** The weights are rounded so that the combination keeps about this many bits. */
const WEIGHT_BITS = 10;

/** √(Π exponent!), up to a factor that depends on the degree alone. */
function bombieriWeight(monomial: Monomial): number {
  let [weight, seen] = [1, 0];
  for (const exponent of monomial) for (let i = 1; i <= exponent; i++) weight *= i / ++seen;
  return Math.sqrt(weight);
}

/** The span of some multiples of one degree. */
export class Span<M extends Multiple> {
  /** The multiples that are kept, each over 2^shift of about norm 1, and their columns of R in a QR factorisation. */
  private readonly kept: { multiple: M; shift: number; column: number[] }[] = [];

  constructor(multiples: readonly M[], watch: Watch) {
    const rows = new Map<string, number>();
    const doubles = new Map<Polynomial, { bits: number; values: number[] }>();
    const sparse = multiples.map(({ generator, monomial }) => {
      if (!doubles.has(generator)) {
        const bits = generator.bits();
        doubles.set(generator, {
          bits,
          values: generator.terms.map((t) => approxShifted(t.coefficient, bits)),
        });
      }
      const { bits, values } = doubles.get(generator)!;
      const entries = generator.terms.map(({ exponents }, t) => {
        const product = times(exponents, monomial);
        const key = String.fromCharCode(...product);
        if (!rows.has(key)) rows.set(key, rows.size);
        return { row: rows.get(key)!, value: values[t] * bombieriWeight(product) };
      });
      return { bits, entries };
    });
    const units: Float64Array[] = [];
    sparse.forEach(({ bits, entries }, at) => {
      watch.poll();
      const vector = new Float64Array(rows.size);
      const exponent = Math.round(Math.log2(entries.reduce((sum, { value }) => sum + value * value, 0)) / 2);
      for (const { row, value } of entries) vector[row] = value * 2 ** -exponent;
      const column = units.map((unit) => {
        const part = dot(unit, vector);
        if (part !== 0) subtractMultiple(vector, unit, part);
        return part;
      });
      const length = Math.sqrt(dot(vector, vector));
      if (!(length > DEPENDENT)) return;
      units.push(vector.map((x) => x / length));
      this.kept.push({ multiple: multiples[at], shift: bits + exponent, column: [...column, length] });
    });
  }

  /**
   * An integer combination near the one on which a linear functional is largest for its norm; empty if it is 0 on all.
   * `functional` gives its value on a multiple, over 2^shift.
   */
  peak(functional: (multiple: M, shift: number) => number): (M & { coefficient: bigint })[] {
    const { kept } = this;
    const weights: number[] = [];
    kept.forEach(({ multiple, shift, column }, j) => {
      weights.push(
        weights.reduce((rest, w, i) => rest - column[i] * w, functional(multiple, shift)) / column[j],
      );
    });
    const largest = weights.reduce((most, w) => Math.max(most, Math.abs(w)), 0);
    if (!(largest > 0 && largest < Infinity)) return [];
    const norm = Math.sqrt(weights.reduce((sum, w) => sum + (w / largest) ** 2, 0));
    weights.forEach((w, j) => (weights[j] = (w / largest / norm) * 2 ** WEIGHT_BITS));
    // Each weight is rounded before the earlier ones are solved for, so that they make up for its error.
    for (let j = kept.length - 1; j >= 0; j--) {
      const { column } = kept[j];
      weights[j] = Math.round(weights[j] / column[j]);
      for (let i = 0; i < j; i++) weights[i] -= column[i] * weights[j];
    }
    const used = kept
      .map((entry, j) => ({ ...entry, weight: weights[j] }))
      .filter(({ weight }) => weight !== 0);
    const top = Math.max(...used.map(({ shift }) => shift));
    return used.map(({ multiple, shift, weight }) => ({
      ...multiple,
      coefficient: BigInt(weight) << BigInt(top - shift),
    }));
  }
}
