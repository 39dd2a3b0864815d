// Intervals by the package interval-arithmetic. Only its add, sub, mul and div round soundly, so only they are used.
import { Interval, add, div, mul, round, sub } from 'interval-arithmetic';
import { type Arithmetic, type Real, excludesZero, magnitude } from './arithmetic.js';
import { scaledBounds } from './interval.js';
import { portableArithmetic } from './portable.js';
import { Rational } from './rational.js';

const isZero = (x: Real): boolean => x.lo === 0 && x.hi === 0;

/** Any code in the process can switch the package's rounding off. It is on for this call, and then as it was. */
function outward(operation: typeof add, x: Interval, y: Interval): LibraryReal {
  const wasOff = round.next(0) === 0;
  round.enable();
  const result = operation(x, y);
  if (wasOff) round.disable();
  return new LibraryReal(result);
}

class LibraryReal implements Real {
  private readonly value: Interval;

  /** The package turns NaN into the empty interval, which would pass every test; here it is the whole line. */
  constructor(value: Interval) {
    const finite = Number.isFinite(value.lo) && Number.isFinite(value.hi);
    this.value = finite ? value : new Interval(-Infinity, Infinity);
  }

  get lo(): number {
    return this.value.lo;
  }

  get hi(): number {
    return this.value.hi;
  }

  add(other: LibraryReal): LibraryReal {
    if (isZero(this) || isZero(other)) return isZero(this) ? other : this;
    return outward(add, this.value, other.value);
  }

  sub(other: LibraryReal): LibraryReal {
    return outward(sub, this.value, other.value);
  }

  mul(other: LibraryReal): LibraryReal {
    // The package has 0 · (whole line) = 0, which would forget a division by a possible zero.
    const known = this.hi < Infinity && other.hi < Infinity;
    return known ? outward(mul, this.value, other.value) : real(NaN);
  }

  scale(factor: number): LibraryReal {
    return factor === 1 ? this : factor === -1 ? real(-this.hi, -this.lo) : this.mul(real(factor));
  }

  reciprocal(): LibraryReal {
    return excludesZero(this) ? outward(div, new Interval(1, 1), this.value) : real(NaN);
  }

  bounds(): [Rational, Rational] {
    return [Rational.fromDouble(this.lo), Rational.fromDouble(this.hi)];
  }
}

const real = (lo: number, hi = lo): LibraryReal => new LibraryReal(new Interval(lo, hi));

export const libraryArithmetic: Arithmetic = portableArithmetic({
  real,
  isZero,
  spread(terms) {
    const { hi } = terms.reduce((sum: LibraryReal, term) => sum.add(real(magnitude(term))), real(0));
    return real(-hi, hi);
  },
  rational(value) {
    if (value.num === 0n) return real(0);
    const [num, den] = scaledBounds(value.num, value.den);
    return real(num.lo, num.hi).mul(real(den.lo, den.hi).reciprocal());
  },
});
