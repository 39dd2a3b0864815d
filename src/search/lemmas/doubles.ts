// Forms with long coefficients in floating point, for those that are evaluated too seldom to be worth a program.
import { bitLength } from '../../trusted/arithmetic/rational.js';
import { remembered } from '../../trusted/check/frame.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import type { Monomial } from '../algebra/monomials.js';
import type { Vec } from '../approx/vectors.js';

/** Integers of at most so many bits are finite as doubles. */
const FINITE_BITS = 1000;

/** value / 2^shift. */
export function approxShifted(value: bigint, shift: number): number {
  const rounded = Number(value);
  if (Number.isFinite(rounded) && Math.abs(shift) < FINITE_BITS) return rounded * 2 ** -shift;
  const dropped = Math.max(bitLength(value) - 60, 0);
  return Number(value >> BigInt(dropped)) * 2 ** (dropped - shift);
}

/** Those of the normalized polynomial. */
export const scaledCoefficients = remembered((p: Polynomial) => {
  const values = new Float64Array(p.terms.length);
  for (let t = 0; t < values.length; t++) values[t] = approxShifted(p.terms[t].coefficient, p.bits());
  return values;
});

/** The value of a normalized polynomial, and the sum of the sizes of its terms. */
export interface Estimate {
  readonly value: number;
  readonly size: number;
}

/** The powers of the coordinates of one point. */
export class Powers {
  private readonly tables: number[][];

  constructor(private readonly point: Vec) {
    this.tables = point.map(() => [1]);
  }

  of(monomial: Monomial): number {
    let value = 1;
    for (let i = 0; i < this.point.length; i++) {
      const table = this.tables[i];
      while (table.length <= monomial[i]) table.push(table[table.length - 1] * this.point[i]);
      value *= table[monomial[i]];
    }
    return value;
  }

  evaluate(p: Polynomial): Estimate {
    const coefficients = scaledCoefficients(p);
    let [value, size] = [0, 0];
    for (let t = 0; t < coefficients.length; t++) {
      const term = coefficients[t] * this.of(p.terms[t].exponents);
      value += term;
      size += Math.abs(term);
    }
    return { value, size };
  }
}
