// Products of integer matrices. A bigint costs more to make than to multiply, so several entries travel in one.
import { abs, bitLength } from '../../trusted/arithmetic/rational.js';

type Matrix = readonly (readonly bigint[])[];

/** So many entries of a row are the digits of one number. */
const DIGITS = 16;

export function bitsOf(matrix: Matrix): number {
  let all = 0n;
  for (const row of matrix) for (let j = 0; j < row.length; j++) all |= abs(row[j]);
  return bitLength(all);
}

/** a·b, where b has a row. */
export function matrixProduct(a: Matrix, b: Matrix): bigint[][] {
  const bits = bitsOf(a) + bitsOf(b) + bitLength(BigInt(b.length)) + 1;
  const width = BigInt(bits);
  const product = a.map((): bigint[] => []);
  for (let first = 0; first < b[0].length; first += DIGITS) {
    const packed = b.map((row) =>
      row.slice(first, first + DIGITS).reduceRight((rest, x) => (rest << width) + x),
    );
    a.forEach((row, i) => {
      let sum = 0n;
      for (let j = 0; j < row.length; j++) if (row[j] !== 0n) sum += row[j] * packed[j];
      for (let j = first; j < first + DIGITS && j < b[0].length; j++) {
        const digit = BigInt.asIntN(bits, sum);
        product[i].push(digit);
        sum = (sum - digit) >> width;
      }
    });
  }
  return product;
}
