type Exponents = readonly number[];

function shortKey(exponents: Exponents, bases: readonly number[]): number {
  let key = 0;
  for (let i = 0; i < exponents.length; i++) key = key * bases[i] + exponents[i];
  return key;
}

const longKey = (exponents: Exponents, bases: readonly number[]): unknown =>
  exponents.reduce((key, e, i) => key * BigInt(bases[i]) + BigInt(e), 0n);

/** Exact if it is a safe integer. */
export const keyCount = (bases: readonly number[]): number =>
  bases.reduce((product, base) => product * base, 1);

/**
 * Exponents below their bases are the digits of a key. So keys add when monomials multiply, and ascend in lexicographic
 * order. They may only be added and compared: they are bigints, unless all are small enough to be exact as doubles.
 */
export const keyFor = (bases: readonly number[]): typeof shortKey =>
  (Number.isSafeInteger(keyCount(bases)) ? shortKey : longKey) as typeof shortKey;
