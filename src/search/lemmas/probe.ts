// Exact values of forms at and around a stall, to tell whether a witness would close it.
import { determinant } from 'ml-matrix';
import { Rational, abs, bitLength } from '../../trusted/arithmetic/rational.js';
import type { Determinant, Witness } from '../../trusted/check/lemmas.js';
import type { MatrixWitness } from '../../trusted/check/matrix.js';
import type { Setting } from '../../trusted/check/setting.js';
import { Polynomial, totalDegree } from '../../trusted/polynomial/polynomial.js';
import type { Combination } from '../algebra/dependencies.js';
import { type Multiple, plain } from '../algebra/monomials.js';
import { numeratorAt, toDouble } from '../approx/jet.js';
import { type Estimate, Powers, approxShifted } from './doubles.js';
import type { Stall } from './source.js';

/** Binary places of the probes, beyond the size of the stall. */
const EXTRA_BITS = 8;
/** Doubles serve if the values vary so many times more than their noise, which includes that of underflow. */
const [CLEAR_OF_NOISE, LEAST_NOISE] = [1000, 1e-280];
/** One value is taken from doubles if its terms cancel less than this. */
const MOST_CANCELLATION = 1000;

export class Probe {
  private readonly bits: number;
  /** The centre, then pairs of points on its two sides, all times 2^bits. */
  private readonly points: bigint[][];
  /** The same as doubles, without the scale. */
  private readonly places: Powers[];
  private readonly known = new Map<Polynomial, bigint[]>();
  private readonly estimates = new Map<Polynomial, Estimate[]>();

  constructor(
    private readonly setting: Setting,
    readonly stall: Stall,
  ) {
    this.bits = Math.max(-Math.floor(Math.log2(stall.radius)), 0) + EXTRA_BITS;
    const center = stall.point.map((x) => this.fixed(x));
    const step = this.fixed(stall.radius);
    this.points = [center, ...center.flatMap((x, i) => [center.with(i, x - step), center.with(i, x + step)])];
    this.places = this.points.map((point) => new Powers(point.map((x) => approxShifted(x, this.bits))));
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

  private estimateOf(form: Polynomial, at: number): Estimate {
    if (!this.estimates.has(form)) this.estimates.set(form, []);
    return (this.estimates.get(form)![at] ??= this.places[at].evaluate(form));
  }

  /** The value at the centre, over 2^shift, of a nonzero form or relation times a monomial in y. */
  value(multiple: Multiple, others: readonly number[], shift: number): number {
    const { generator, monomial } = multiple;
    if (generator.arity === this.setting.n + 1) {
      const { value, size } = this.estimateOf(generator, 0);
      const product = value * this.places[0].of(monomial);
      if (size < MOST_CANCELLATION * Math.abs(value) && Math.abs(product) > LEAST_NOISE)
        return product * 2 ** (generator.bits() - shift);
    }
    const { exponents } = generator.terms[0];
    const degree = totalDegree(monomial) + totalDegree(exponents) + (exponents[this.setting.n + 1] ?? 0);
    return approxShifted(this.valueOfMultiple(multiple, others, 0), shift + this.bits * degree);
  }

  /** `reachOfSum` for forms, in doubles, unless they cancel too much. */
  private approxReach(combination: Combination<bigint>, least: number): number | undefined {
    const bits = combination.map(({ coefficient, generator }) => bitLength(coefficient) + generator.bits());
    const top = Math.max(...bits);
    const weights = combination.map(({ coefficient, generator }) =>
      approxShifted(coefficient, top - generator.bits()),
    );
    let noise = LEAST_NOISE;
    const sumAt = (at: number): number => {
      let sum = 0;
      for (let k = 0; k < combination.length; k++) {
        const known = this.estimateOf(combination[k].generator, at);
        const weight = weights[k] * this.places[at].of(combination[k].monomial);
        noise += Number.EPSILON * Math.abs(weight) * known.size;
        sum += weight * known.value;
      }
      return sum;
    };
    const middle = sumAt(0);
    let variation = 0;
    const reach = (): number | undefined =>
      CLEAR_OF_NOISE * noise < variation ? (2 * Math.abs(middle)) / variation : undefined;
    for (let at = 1; at < this.places.length && !((reach() ?? least) < least); at++)
      variation += Math.abs(sumAt(at) - middle);
    return reach();
  }

  /** About how many radii of the stall lie between its centre and the zeros of a sum of such multiples. Below `least`, it may say more. */
  reachOfSum(combination: Combination<bigint>, others: readonly number[], least = 0): number {
    const isOfForms = combination.every(({ generator }) => generator.arity === this.setting.n + 1);
    const approx = isOfForms ? this.approxReach(combination, least) : undefined;
    if (approx !== undefined) return approx;
    const [middle, ...around] = this.points.map((_, at) =>
      combination.reduce((sum, term) => sum + term.coefficient * this.valueOfMultiple(term, others, at), 0n),
    );
    const variation = around.reduce((sum, value) => sum + abs(value - middle), 0n);
    return Number((abs(middle) << 11n) / (variation + 1n)) / 1024;
  }

  /** At each of the points. */
  private valuesOf(form: Polynomial): number[] {
    const denominator = form.denominator << BigInt(this.bits * form.degree);
    return this.points.map((_, at) => toDouble(new Rational(this.valueOf(form, [], at), denominator)));
  }

  private reachOfDeterminant({ rows }: Determinant): number {
    const values = rows.map((row) => row.map((p) => this.valuesOf(p)));
    const [middle, ...around] = this.points.map((_, at) =>
      determinant(values.map((row) => row.map((list) => list[at]))),
    );
    return (2 * Math.abs(middle)) / around.reduce((sum, x) => sum + Math.abs(x - middle), Number.MIN_VALUE);
  }

  /** The same for the margin by which the diagonal of a matrix of forms of one degree dominates, if it is positive. */
  private reachOfMatrix({ entries }: MatrixWitness): number {
    const margins = entries.map((row, i) => {
      const values = row.map((p) => this.valuesOf(p));
      const margin = values.reduce((sum, [middle], j) => sum + (i === j ? middle : -Math.abs(middle)), 0);
      const variation = values.flatMap((list) => list.map((x) => Math.abs(x - list[0])));
      return (2 * margin) / variation.reduce((a, b) => a + b, Number.MIN_VALUE);
    });
    return Math.max(Math.min(...margins), 0);
  }

  /** A relation has no reach where a factor that it leaves out may vanish. */
  reach(witness: Witness): number {
    if ('entries' in witness) return this.reachOfMatrix(witness);
    if ('rows' in witness) return this.reachOfDeterminant(witness);
    const { polynomial, others } =
      witness instanceof Polynomial ? { polynomial: witness, others: [] } : witness;
    if (others.some((i) => this.stall.factors.includes(i))) return 0;
    return this.reachOfSum([{ ...plain(polynomial), coefficient: 1n }], others);
  }
}
