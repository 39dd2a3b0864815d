// `npm run bench:threads -- [FILE...]`: one thread against two. Without a file, on a random surface of high degree.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { normals, randomPolynomial } from './kostlan.js';
import { machine, printHeader, printRow, scratch, secondsOf } from './measure.js';

const DEGREE = 22;

function surface(): string[] {
  const file = join(scratch, `surface-${DEGREE}.problem`);
  writeFileSync(file, `${randomPolynomial(normals(DEGREE), 3, DEGREE)} = 0`);
  return [file, '--proof', 'cover'];
}

const files = process.argv.slice(2);
const certificate = join(scratch, 'threads.cert.json');

console.log(`${machine}. One run each.`);
printHeader(['problem', 'one thread', 'two threads', 'speed-up', 'certificates']);
for (const words of files.length > 0 ? files.map((file) => [file]) : [surface()]) {
  const texts = new Set<string>();
  const [one, two] = ['1', '2'].map((threads) => {
    const seconds = secondsOf('count', ...words, '--threads', threads, '--out', certificate);
    texts.add(readFileSync(certificate, 'utf8'));
    return seconds;
  });
  printRow([basename(words[0], '.problem'), one, two, one / two, texts.size === 1 ? 'equal' : 'DIFFERENT']);
}
