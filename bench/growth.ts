// `npm run bench:growth [FAMILY...]`: how the time grows in three seeded families. A family ends at its first timeout.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { indices } from '../src/trusted/arithmetic/ring.js';
import { normals, randomPolynomial } from './kostlan.js';
import { machine, printHeader, printRow, profileOf, scratch } from './measure.js';

const TIMEOUT = 120;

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
