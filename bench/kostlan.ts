// Seeded random polynomials.
import { Monomials } from '../src/trusted/arithmetic/monomials.js';

/** Standard normal numbers by the Box–Muller method, from a multiplicative congruential generator. */
export function normals(seed: number): () => number {
  let state = 1 + 7919 * seed;
  const uniform = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

const factorial = (k: number): number => (k < 2 ? 1 : k * factorial(k - 1));

/** A Kostlan polynomial, whose law no rotation changes, with coefficients of four digits. */
export function randomPolynomial(normal: () => number, n: number, degree: number): string {
  const monomials = Monomials.of(n);
  const size = monomials.size(degree);
  const terms = monomials.exponents.slice(0, size).map((exponents) => {
    const rest = degree - exponents.reduce((a, b) => a + b);
    const multinomial = [rest, ...exponents].reduce(
      (quotient, e) => quotient / factorial(e),
      factorial(degree),
    );
    return [
      `(${(normal() * Math.sqrt(multinomial)).toPrecision(4)})`,
      ...exponents.map((e, i) => `x${i + 1}^${e}`),
    ].join('*');
  });
  return terms.join(' + ');
}
