// Exact fractions in printed text, made easier to read.

/** A decimal with more places than this is no help. */
const MOST_PLACES = 400;
const DIGITS = 5;
/** A number that is no part of a name, and no exponent. */
const NUMBER = /(?<![\w.^])\d+(\.\d+|\/\d+)?/g;
const isLong = (number: string): boolean => number.length > 2 * DIGITS + 2;

/** A fraction as a decimal, if that is exact with at most so many places. */
export function decimalOf(fraction: string, mostPlaces: number): string {
  const [num, den = 1n] = fraction.split('/').map(BigInt);
  const scaled = (num < 0n ? -num : num) * 10n ** BigInt(mostPlaces);
  if (den === 1n || scaled % den !== 0n) return fraction;
  const digits = `${scaled / den}`.padStart(mostPlaces + 1, '0');
  const decimal = `${digits.slice(0, -mostPlaces)}.${digits.slice(-mostPlaces)}`;
  return `${num < 0n ? '-' : ''}${decimal.replace(/\.?0*$/, '')}`;
}

export const hasLongNumber = (line: string): boolean => line.match(NUMBER)?.some(isLong) ?? false;

/** The same line exactly, with each long fraction as a decimal if that terminates and is no longer. */
export const withDecimals = (line: string): string =>
  line.replace(NUMBER, (number) => {
    const decimal = isLong(number) && number.includes('/') ? decimalOf(number, MOST_PLACES) : number;
    return decimal.length <= number.length ? decimal : number;
  });

/** Each number that is too long to read is cut short, and ends in the ellipsis. */
export const withShortNumbers = (line: string, ellipsis: string): string =>
  withDecimals(line).replace(NUMBER, (number) => {
    const [top, bottom = 1] = number.split('/').map(Number);
    const [digits, exponent] = (top / bottom).toExponential(15).split('e');
    if (!isLong(number) || exponent === undefined) return number;
    const lead = digits.slice(0, DIGITS + 1);
    return Math.abs(Number(exponent)) < DIGITS
      ? `${Number(`${lead}e${exponent}`).toPrecision(DIGITS)}${ellipsis}`
      : `${lead}${ellipsis}e${Number(exponent)}`;
  });
