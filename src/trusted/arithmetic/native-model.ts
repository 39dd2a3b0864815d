import { type Model, type Real, approxMiddle, checkOrders } from './arithmetic.js';
import { Block, Heap, addressOf, kernel } from './heap.js';
import { Interval, ball } from './interval.js';
import type { Monomials } from './monomials.js';
import { inflate, up } from './rounding.js';

/** Its page holds all the models of an ordinary cell or chart. */
export const models = /* @__PURE__ */ new Heap(1 << 16);

/** A radius about `middle` that reaches both ends. */
export const radiusAbout = (middle: number, { lo, hi }: Real): number =>
  up(Math.max(hi - middle, middle - lo));

/** A polynomial with `length` double coefficients, and then the error within which it is the function on [−1, 1]ⁿ. */
export class NativeModel extends Block implements Model {
  constructor(
    private readonly monomials: Monomials,
    readonly order: number,
    readonly length = monomials.size(order),
  ) {
    super(models, length + 1);
  }

  /** Coefficients above the order join the error. */
  static from(monomials: Monomials, order: number, coefficients: readonly number[]): NativeModel {
    const result = new NativeModel(monomials, order);
    const at = result.address();
    let error = 0;
    for (let i = 0; i < coefficients.length; i++) {
      if (i < result.length) kernel.doubles[at + i] = coefficients[i];
      else error += Math.abs(coefficients[i]);
    }
    kernel.doubles[at + result.length] = inflate(error);
    return result;
  }

  /** Zeros for the result of an operation, with room for both operands. */
  private blank(other: NativeModel): NativeModel {
    checkOrders(this, other);
    models.makeRoom(3 * this.size);
    return new NativeModel(this.monomials, this.order, this.length);
  }

  /** a·this + b·other. */
  private combine(a: number, b: number, other: NativeModel): NativeModel {
    const result = this.blank(other);
    kernel.routines.combine(result.address(), this.length, a, this.address(), b, other.address());
    return result;
  }

  add(other: NativeModel): NativeModel {
    return this.combine(1, 1, other);
  }

  sub(other: NativeModel): NativeModel {
    return this.combine(1, -1, other);
  }

  addScaled(factor: number, other: NativeModel): NativeModel {
    return this.combine(1, factor, other);
  }

  scale(factor: number): NativeModel {
    return this.combine(factor, 0, this);
  }

  plus(value: Real): NativeModel {
    const result = this.blank(this);
    const middle = approxMiddle(value);
    kernel.routines.shift(result.address(), this.length, this.address(), middle, radiusAbout(middle, value));
    return result;
  }

  mul(other: NativeModel): NativeModel {
    const { sizes, targets } = this.monomials.table(this.order);
    const result = this.blank(other);
    kernel.routines.multiply(
      result.address(),
      this.order,
      this.address(),
      other.address(),
      addressOf(sizes),
      addressOf(targets),
    );
    return result;
  }

  coefficient(index: number): Interval {
    const value = index < this.length ? this.read(index) : 0;
    return new Interval(value, value);
  }

  /** The radius of `tail`. */
  spread(degree: number): number {
    return kernel.routines.tail(this.address(), this.length, this.monomials.size(degree));
  }

  tail(degree: number): Interval {
    return ball(0, this.spread(degree));
  }

  range(): Interval {
    kernel.routines.range(this.address(), this.length, this.monomials.n);
    return new Interval(kernel.doubles[0], kernel.doubles[1]);
  }
}
