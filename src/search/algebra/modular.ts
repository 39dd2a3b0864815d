// Residues are doubles of size at most about p/2, so that thousands of products add up without rounding.
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { reduce } from './residue.js';

export { reduce };

const PRIME_LIMIT = 2 ** 21;

function isOddPrime(odd: number): boolean {
  for (let divisor = 3; divisor * divisor <= odd; divisor += 2) if (odd % divisor === 0) return false;
  return true;
}

/** The largest prime below an odd number; by default the largest one that this folder can work with. */
export function primeBelow(odd = PRIME_LIMIT + 1): number {
  let candidate = odd - 2;
  while (!isOddPrime(candidate)) candidate -= 2;
  return candidate;
}

export function residue(value: bigint, prime: number): number {
  return reduce(Number(value % BigInt(prime)), prime);
}

/** The inverse of a nonzero residue. */
export function invert(value: number, prime: number): number {
  // prettier-ignore
  let a = value, b = prime, x = 1, y = 0;
  while (b !== 0) {
    const quotient = Math.trunc(a / b);
    const rest = a - quotient * b;
    const cofactor = x - quotient * y;
    a = b;
    b = rest;
    x = y;
    y = cofactor;
  }
  return reduce(x * a, prime);
}

/** The coefficients of a polynomial in base `prime`. Each part is worked out when it is first needed. */
export class Digits {
  readonly lowest: Float64Array;
  private all?: readonly Float64Array[];

  constructor(
    private readonly polynomial: Polynomial,
    readonly prime: number,
  ) {
    const base = BigInt(prime);
    this.lowest = new Float64Array(polynomial.terms.length);
    polynomial.terms.forEach(
      ({ coefficient }, t) => (this.lowest[t] = reduce(Number(coefficient % base), prime)),
    );
  }

  /** Small residues with coefficient t = Σ layers[i][t] · primeⁱ. */
  get layers(): readonly Float64Array[] {
    if (this.all) return this.all;
    const { lowest, prime } = this;
    const [layers, base] = [[lowest], BigInt(prime)];
    this.polynomial.terms.forEach(({ coefficient }, t) => {
      for (let i = 1, rest = coefficient; (rest = (rest - BigInt(layers[i - 1][t])) / base) !== 0n; i++)
        (layers[i] ??= new Float64Array(lowest.length))[t] = reduce(Number(rest % base), prime);
    });
    return (this.all = layers);
  }
}

const lastDigits = new WeakMap<Polynomial, Digits>();

/** They are kept until another prime is asked for. */
export function digitsModulo(p: Polynomial, prime: number): Digits {
  if (lastDigits.get(p)?.prime !== prime) lastDigits.set(p, new Digits(p, prime));
  return lastDigits.get(p)!;
}

/** A fixed sequence of 31-bit integers that looks random. */
export function scrambler(seed: number): () => number {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (again ^ (again >>> 15)) >>> 1;
  };
}

/** The same as numbers in [−1, 1). */
export function noiseOf(seed: number): () => number {
  const next = scrambler(seed);
  return () => next() / 2 ** 30 - 1;
}
