import { LIMITS as CERTIFICATE } from '../trusted/certificate/limits.js';
import { InputError, type Place } from './input-error.js';

/** What the readers accept, all of which fits in a certificate. Each is checked before the work it bounds. */
export const LIMITS = {
  /** Bytes of a file, or characters of a string. */
  size: 8_000_000,
  /** Numbers, names and operators. */
  tokens: 2_500_000,
  /** Brackets inside one another. */
  nesting: 500,
  variables: CERTIFICATE.variables,
  /** The variables, and all roots, absolute values, sines and ranges that are met, even if they cancel. */
  helpers: 3 * CERTIFICATE.variables,
  /** Levels at which `and` and `or` alternate; also `ite`s that one term depends on. */
  logic: 50,
  /** Parts of all `or`s together; also cases of the absolute values of one comparison. */
  cases: 10_000,
  /** The denominator of the multiple of π whose cosine is taken. */
  turn: 180,
  /** Characters of a name. */
  nameLength: CERTIFICATE.nameLength,
  /** Of an expanded polynomial; also the largest power of a factor. */
  degree: Math.min(CERTIFICATE.degree, CERTIFICATE.power),
  /** Of the product of all factors, which is never expanded; also the largest `exponent:`. */
  productDegree: CERTIFICATE.weight,
  /** Factors of all lines together; also equations. */
  factors: 5000,
  /** Of an expanded polynomial. */
  terms: 250_000,
  /** Decimal digits of a numerator or a denominator. */
  digits: 10_000,
  /** Products of two terms in all expansions together; long coefficients and many variables count extra. */
  work: 20_000_000,
} as const;

const SUBJECTS: Record<keyof typeof LIMITS, string> = {
  size: 'the input is too large: the limit is # bytes',
  tokens: 'the input is too large: the limit is # numbers, names and operators',
  nesting: 'brackets are nested too deeply: the limit is # levels',
  variables: 'too many variables: the limit is #',
  helpers: 'too many variables, roots, absolute values and ranges: the limit is #',
  logic: 'cases are nested too deeply: the limit is # levels',
  cases: 'this formula has too many cases: the limit is #',
  turn: 'this fraction of pi is too fine: the limit of the denominator is #',
  nameLength: 'this name is too long: the limit is # characters',
  degree: 'the degree is too high: the limit is #',
  productDegree: 'the degree of the product is too high: the limit is #',
  factors: 'too many factors or equations: the limit is #',
  terms: 'the expanded polynomial may have too many terms: the limit is #',
  digits: 'a number has too many digits: the limit is #',
  work: 'expanding this would take too long: the limit is # products of terms',
};

/** @throws InputError unless `amount` is within the limit. */
export function checkLimit(limit: keyof typeof LIMITS, amount: number, at?: Place): void {
  if (amount <= LIMITS[limit]) return;
  throw new InputError(SUBJECTS[limit].replace('#', LIMITS[limit].toLocaleString('en-US')), at);
}
