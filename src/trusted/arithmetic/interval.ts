import type { Real } from './arithmetic.js';
import { Rational, bitLength } from './rational.js';
import { down, up } from './rounding.js';

/** The native interval: doubles, rounded outward. */
export class Interval implements Real {
  readonly lo: number;
  readonly hi: number;

  /** Bounds that are NaN or out of order give the whole line. */
  constructor(lo: number, hi: number) {
    const valid = lo <= hi && lo < Infinity && hi > -Infinity;
    this.lo = valid ? lo : -Infinity;
    this.hi = valid ? hi : Infinity;
  }

  add(other: Real): Interval {
    return new Interval(down(this.lo + other.lo), up(this.hi + other.hi));
  }

  sub(other: Real): Interval {
    return new Interval(down(this.lo - other.hi), up(this.hi - other.lo));
  }

  mul(other: Real): Interval {
    const a = this.lo * other.lo;
    const b = this.lo * other.hi;
    const c = this.hi * other.lo;
    const d = this.hi * other.hi;
    return new Interval(down(Math.min(a, b, c, d)), up(Math.max(a, b, c, d)));
  }

  scale(factor: number): Interval {
    return this.mul(new Interval(factor, factor));
  }

  reciprocal(): Interval {
    return this.lo > 0 || this.hi < 0
      ? new Interval(down(1 / this.hi), up(1 / this.lo))
      : new Interval(NaN, NaN);
  }

  bounds(): [Rational, Rational] {
    return [Rational.fromDouble(this.lo), Rational.fromDouble(this.hi)];
  }
}

/** middle ± radius; the whole line unless the middle is finite. */
export const ball = (middle: number, radius: number): Interval =>
  new Interval(Number.isFinite(middle) ? down(middle - radius) : NaN, up(middle + radius));

const around = (lo: number, hi: number): Interval => new Interval(down(lo), up(hi));

/** Encloses num·2⁻ˢ and den·2⁻ˢ, for one s that keeps both finite. */
export function scaledBounds(num: bigint, den: bigint): Interval[] {
  const [p, q] = [Number(num), Number(den)];
  if (Number.isFinite(p) && Number.isFinite(q)) return [around(p, p), around(q, q)];
  const shift = BigInt(Math.max(bitLength(num), bitLength(den)) - 1000);
  return [num >> shift, den >> shift].map((floor) => around(Number(floor), Number(floor + 1n)));
}
