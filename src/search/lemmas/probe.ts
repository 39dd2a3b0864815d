// Exact values of forms at and around a stall, to tell whether a witness would close it.
import { Rational, abs, bitLength } from '../../trusted/arithmetic/rational.js';
import type { Witness } from '../../trusted/check/lemmas.js';
import type { MatrixWitness } from '../../trusted/check/matrix.js';
import type { Setting } from '../../trusted/check/setting.js';
import { Polynomial, totalDegree } from '../../trusted/polynomial/polynomial.js';
import type { Combination } from '../algebra/dependencies.js';
import { type Multiple, plain } from '../algebra/monomials.js';
import { numeratorAt, toDouble, valueAndSize } from '../approx/jet.js';
import type { Vec } from '../approx/vectors.js';
import type { Stall } from './source.js';

/** Binary places of the probes, beyond the size of the stall. */
const EXTRA_BITS = 8;
/** Doubles serve if the values vary so many times more than their noise, which includes that of underflow. */
const [CLEAR_OF_NOISE, LEAST_NOISE] = [1000, 1e-280];

/** value / 2^shift. */
export function approxShifted(value: bigint, shift: number): number {
  const dropped = Math.max(bitLength(value) - 60, 0);
  return Number(value >> BigInt(dropped)) * 2 ** (dropped - shift);
}

export class Probe {
  private readonly bits: number;
  /** The centre, then pairs of points on its two sides, all times 2^bits. */
  private readonly points: bigint[][];
  private readonly known = new Map<Polynomial, bigint[]>();

  constructor(
    private readonly setting: Setting,
    readonly stall: Stall,
  ) {
    this.bits = Math.max(-Math.floor(Math.log2(stall.radius)), 0) + EXTRA_BITS;
    const center = stall.point.map((x) => this.fixed(x));
    const step = this.fixed(stall.radius);
    this.points = [center, ...center.flatMap((x, i) => [center.with(i, x - step), center.with(i, x + step)])];
  }

  private fixed(x: number): bigint {
    return BigInt(Math.round(x * 2 ** this.bits));
  }

  /** (s, W) at the centre, for a relation that leaves out these factors. s is scaled twice, as y and as W. */
  private covector(others: readonly number[]): bigint[] {
    const [center] = this.points;
    const scale = 1n << BigInt(2 * this.bits);
    const covector = center.map(() => 0n);
    for (const { polynomial, weight } of others.map((i) => this.setting.factors[i])) {
      const value = numeratorAt(polynomial, center) || 1n;
      polynomial
        .gradient()
        .forEach((p, i) => (covector[i] -= (BigInt(weight) * scale * numeratorAt(p, center)) / value));
    }
    return [scale, ...covector];
  }

  /** At one of the points, the numerator of a form, or of a relation that leaves out the `others`. */
  private valueOf(polynomial: Polynomial, others: readonly number[], at: number): bigint {
    if (!this.known.has(polynomial)) this.known.set(polynomial, []);
    return (this.known.get(polynomial)![at] ??=
      polynomial.arity > this.setting.n + 1
        ? numeratorAt(polynomial, [...this.points[at], ...this.covector(others)])
        : numeratorAt(polynomial, this.points[at]));
  }

  private valueOfMultiple({ generator, monomial }: Multiple, others: readonly number[], at: number): bigint {
    return this.points[at].reduce(
      (product, x, i) => (monomial[i] === 0 ? product : product * x ** BigInt(monomial[i])),
      this.valueOf(generator, others, at),
    );
  }

  /** The value at the centre, over 2^shift, of a nonzero form or relation times a monomial in y. */
  value(multiple: Multiple, others: readonly number[], shift: number): number {
    const { exponents } = multiple.generator.terms[0];
    const degree =
      totalDegree(multiple.monomial) + totalDegree(exponents) + (exponents[this.setting.n + 1] ?? 0);
    return approxShifted(this.valueOfMultiple(multiple, others, 0), shift + this.bits * degree);
  }

  /** `reachOfSum` for forms, in doubles, unless they cancel too much. */
  private approxReach(combination: Combination<bigint>): number | undefined {
    const bits = combination.map(({ coefficient, generator }) => bitLength(coefficient) + generator.bits());
    const top = Math.max(...bits);
    const weights = combination.map(({ coefficient, generator }) =>
      approxShifted(coefficient, top - generator.bits()),
    );
    let noise = LEAST_NOISE;
    const [middle, ...around] = this.points.map((point) => {
      const y = point.map((x) => approxShifted(x, this.bits));
      let sum = 0;
      let known: Vec = [];
      for (let k = 0; k < combination.length; k++) {
        const { generator, monomial } = combination[k];
        if (generator !== combination[k - 1]?.generator) known = valueAndSize(generator, y);
        let weight = weights[k];
        for (let i = 0; i < y.length; i++) for (let e = 0; e < monomial[i]; e++) weight *= y[i];
        noise += Number.EPSILON * Math.abs(weight) * known[1];
        sum += weight * known[0];
      }
      return sum;
    });
    const variation = around.reduce((sum, value) => sum + Math.abs(value - middle), 0);
    return CLEAR_OF_NOISE * noise < variation ? (2 * Math.abs(middle)) / variation : undefined;
  }

  /** About how many radii of the stall lie between its centre and the zeros of a sum of such multiples. */
  reachOfSum(combination: Combination<bigint>, others: readonly number[]): number {
    const isOfForms = combination.every(({ generator }) => generator.arity === this.setting.n + 1);
    const approx = isOfForms ? this.approxReach(combination) : undefined;
    if (approx !== undefined) return approx;
    const [middle, ...around] = this.points.map((_, at) =>
      combination.reduce((sum, term) => sum + term.coefficient * this.valueOfMultiple(term, others, at), 0n),
    );
    const variation = around.reduce((sum, value) => sum + abs(value - middle), 0n);
    return Number((abs(middle) << 11n) / (variation + 1n)) / 1024;
  }

  /** The same for the margin by which the diagonal of a matrix of forms of one degree dominates, if it is positive. */
  private reachOfMatrix({ entries }: MatrixWitness): number {
    const margins = entries.map((row, i) => {
      const values = row.map((p) =>
        this.points.map((_, at) =>
          toDouble(new Rational(this.valueOf(p, [], at), p.denominator << BigInt(this.bits * p.degree))),
        ),
      );
      const margin = values.reduce((sum, [middle], j) => sum + (i === j ? middle : -Math.abs(middle)), 0);
      const variation = values.flatMap((list) => list.map((x) => Math.abs(x - list[0])));
      return (2 * margin) / variation.reduce((a, b) => a + b, Number.MIN_VALUE);
    });
    return Math.max(Math.min(...margins), 0);
  }

  /** A relation has no reach where a factor that it leaves out may vanish. */
  reach(witness: Witness): number {
    if ('entries' in witness) return this.reachOfMatrix(witness);
    const { polynomial, others } =
      witness instanceof Polynomial ? { polynomial: witness, others: [] } : witness;
    if (others.some((i) => this.stall.factors.includes(i))) return 0;
    return this.reachOfSum([{ ...plain(polynomial), coefficient: 1n }], others);
  }
}
