import { Rational } from '../../trusted/arithmetic/rational.js';
import { compose } from '../../trusted/polynomial/compose.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import { numeratorAt } from '../approx/jet.js';

const MAX_DENOMINATOR = 10_000;
/** How far from integers the coordinates may be, once they are multiplied by the denominator. */
const TOLERANCE = 0.05;

/** A point of projective space with integer coordinates, the largest of them at `axis`. */
export class RationalPoint {
  private constructor(
    readonly coordinates: readonly bigint[],
    readonly axis: number,
  ) {}

  /** The common zero of some forms with the least denominator that is close to an approximate point. */
  static near(
    point: readonly number[],
    forms: readonly Polynomial[],
    most = MAX_DENOMINATOR,
  ): RationalPoint | undefined {
    const axis = point.reduce((best, x, i) => (Math.abs(x) > Math.abs(point[best]) ? i : best), 0);
    for (let denominator = 1; denominator <= most; denominator++) {
      const scaled = point.map((x) => (denominator * x) / point[axis]);
      if (!scaled.every((x) => Math.abs(x - Math.round(x)) <= TOLERANCE)) continue;
      const candidate = new RationalPoint(
        scaled.map((x) => BigInt(Math.round(x))),
        axis,
      );
      if (forms.every((form) => candidate.isZeroOf(form))) return candidate;
    }
    return undefined;
  }

  signOf(form: Polynomial): number {
    return Math.sign(Number(numeratorAt(form, this.coordinates)));
  }

  isZeroOf(form: Polynomial): boolean {
    return this.signOf(form) === 0;
  }

  /** With sense 1, the form in coordinates in which only the one at `axis` is nonzero at the point; −1 goes back. */
  shifted(form: Polynomial, sense: 1 | -1): Polynomial {
    const { coordinates, axis } = this;
    if (coordinates.every((x, i) => i === axis || x === 0n)) return form;
    const y = indices(form.arity).map((i) => Polynomial.variable(form.arity, i));
    const slope = (i: number): Rational => new Rational(BigInt(sense) * coordinates[i], coordinates[axis]);
    return compose(
      form,
      y.map((variable, i) => (i === axis ? variable : variable.add(y[axis].scale(slope(i))))),
    );
  }
}
