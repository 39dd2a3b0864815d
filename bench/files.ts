// `npm run bench:files -- SECONDS FILE...`: `count` and `verify` on problem files, once each, with that timeout.
import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { machine, printHeader, printRow, scratch, withPeak } from './measure.js';

const [timeout, ...files] = process.argv.slice(2);
const certificate = join(scratch, 'files.cert.json');

console.log(`${machine}. One run each, with a timeout of ${timeout} s.`);
printHeader([
  'problem',
  'variables',
  'components',
  'Euler',
  'routing points',
  'count',
  'verify',
  'peak MB',
  'kB',
]);
for (const file of files) {
  const count = withPeak('.', 'count', file, '--timeout', timeout, '--out', certificate);
  const { components, euler, counted, routingPoints, certificateFile } = JSON.parse(count.output);
  const verify = components === null ? undefined : withPeak('.', 'verify', certificate, '--problem', file);
  const verdict = verify ? `${components}${verify.status === 0 ? '' : ', not as expected'}` : 'partial';
  printRow([
    ...[
      basename(file, '.problem'),
      counted?.variables.length ?? '',
      verdict,
      euler ?? '',
      routingPoints.length,
    ],
    ...[
      count.seconds,
      verify?.seconds ?? '',
      count.megabytes,
      Math.round(statSync(certificateFile).size / 1000),
    ],
  ]);
}
