export const abs = (a: bigint): bigint => (a < 0n ? -a : a);

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return abs(a);
}

/** The least b with |a| < 2^b. */
export function bitLength(a: bigint): number {
  const size = abs(a);
  if (size <= 0xffffffffn) return 32 - Math.clz32(Number(size));
  const hex = size.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

const MAX_POWER_BITS = 1 << 24;
const bytes = new DataView(new ArrayBuffer(8));

/** An exact fraction with a positive denominator. Only `reduced` and `toString` cancel common factors. */
export class Rational {
  readonly num: bigint;
  readonly den: bigint;

  constructor(num: bigint, den = 1n) {
    if (den === 0n) throw new RangeError('expected a nonzero denominator, got 0');
    this.num = den < 0n ? -num : num;
    this.den = abs(den);
  }

  /** Reads `p` or `p/q`, with integers p and q. */
  static parse(text: string): Rational {
    const [num, den = '1'] = text.split('/');
    return new Rational(BigInt(num), BigInt(den));
  }

  /** The exact value of a finite double; the denominator is a power of two. */
  static fromDouble(x: number): Rational {
    if (!Number.isFinite(x)) throw new RangeError(`expected a finite number, got ${x}`);
    if (Number.isInteger(x)) return new Rational(BigInt(x));
    bytes.setFloat64(0, x);
    const places = 1075 - Math.max((bytes.getUint16(0) >> 4) & 0x7ff, 1);
    const fraction = bytes.getBigUint64(0) & 0xfffffffffffffn;
    const mantissa = (bytes.getUint16(0) & 0x7ff0) === 0 ? fraction : fraction + (1n << 52n);
    const zeros = BigInt(bitLength(mantissa & -mantissa) - 1);
    return new Rational((x < 0 ? -mantissa : mantissa) >> zeros, 1n << (BigInt(places) - zeros));
  }

  add(other: Rational): Rational {
    if (this.den === other.den) return new Rational(this.num + other.num, this.den);
    return new Rational(this.num * other.den + other.num * this.den, this.den * other.den);
  }

  sub(other: Rational): Rational {
    return this.add(other.neg());
  }

  neg(): Rational {
    return new Rational(-this.num, this.den);
  }

  mul(other: Rational): Rational {
    return new Rational(this.num * other.num, this.den * other.den);
  }

  scale(factor: number): Rational {
    return this.mul(Rational.fromDouble(factor));
  }

  reciprocal(): Rational {
    return new Rational(this.den, this.num);
  }

  div(other: Rational): Rational {
    return new Rational(this.num * other.den, this.den * other.num);
  }

  /** An integer power; a negative one needs a nonzero base. @throws RangeError past MAX_POWER_BITS. */
  pow(exponent: number): Rational {
    const bits = bitLength(abs(this.num) | this.den) * Math.abs(exponent);
    if (bits > MAX_POWER_BITS) throw new RangeError(`a power would have over ${MAX_POWER_BITS} bits`);
    const power = BigInt(Math.abs(exponent));
    const [num, den] = [this.num ** power, this.den ** power];
    return exponent < 0 ? new Rational(den, num) : new Rational(num, den);
  }

  sign(): number {
    return this.num === 0n ? 0 : this.num > 0n ? 1 : -1;
  }

  /** The sign of this − other. */
  compare(other: Rational): number {
    const [left, right] = [this.num * other.den, other.num * this.den];
    return left === right ? 0 : left > right ? 1 : -1;
  }

  reduced(): Rational {
    const common = gcd(this.num, this.den);
    return new Rational(this.num / common, this.den / common);
  }

  toString(): string {
    const { num, den } = this.reduced();
    return den === 1n ? `${num}` : `${num}/${den}`;
  }
}
