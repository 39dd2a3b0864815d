// `npm run bench:growth [FAMILY...]`: how the time grows in three seeded families. A family ends at its first timeout.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Monomials } from '../src/trusted/arithmetic/monomials.js';
import { indices } from '../src/trusted/arithmetic/ring.js';
import { machine, printHeader, printRow, profileOf, scratch } from './measure.js';

const TIMEOUT = 120;

/** Standard normal numbers by the Box–Muller method, from a multiplicative congruential generator. */
function normals(seed: number): () => number {
  let state = 1 + 7919 * seed;
  const uniform = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

const factorial = (k: number): number => (k < 2 ? 1 : k * factorial(k - 1));

/** A Kostlan polynomial, whose law no rotation changes, with coefficients of four digits. */
function randomPolynomial(normal: () => number, n: number, degree: number): string {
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

const FAMILIES: Record<string, { sizes: number[]; lines(normal: () => number, size: number): string[] }> = {
  lines: {
    sizes: [10, 20, 50, 100],
    lines: (normal, count) => indices(count).map(() => `${randomPolynomial(normal, 2, 1)} != 0`),
  },
  degree: {
    sizes: [4, 6, 8, 12, 16, 20],
    lines: (normal, degree) => [`${randomPolynomial(normal, 2, degree)} = 0`],
  },
  variables: {
    sizes: [3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20],
    lines: (normal, n) => indices(2).map(() => `${randomPolynomial(normal, n, 2)} = 0`),
  },
};

console.log(`${machine}. One run each, with a timeout of ${TIMEOUT} s.`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(FAMILIES)) {
  printHeader([name, 'components', 'routing points', 'cells', 'seconds', 'peak MB']);
  for (const size of FAMILIES[name].sizes) {
    const file = join(scratch, 'growth.problem');
    writeFileSync(file, FAMILIES[name].lines(normals(size), size).join('\n'));
    const { components, routingPoints, summary, seconds, peakMegabytes } = profileOf(file, TIMEOUT);
    printRow([size, components ?? 'partial', routingPoints, summary.cells, seconds, peakMegabytes]);
    if (components === null) break;
  }
}
