// `npm run bench [NAME...]`: the paper's examples, beside PHCpack. docs/benchmarks.md describes the method.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { inTurns, machine, median, printHeader, printRow, profileOf, scratch, secondsOf } from './measure.js';
import { PHC_LIMIT, hasPhcpack, phcpackSeconds } from './phcpack.js';

const COMPARED = ['whitney', 'calypso', 'twilight', 'chubs', 'eistute', 'five-bar'];
/** In many variables. These are compared apart. */
const WIDE: Record<string, string> = {
  hexagon: 'test/problems/slow',
  'symmetric-3x3': 'test/problems/wide',
  'braid-4': 'test/problems/wide',
};
const STAGES = ['conditions', 'lemmas', 'cover', 'points', 'links', 'check'];

const all = readdirSync('examples').flatMap((file) => file.match(/^.*(?=\.problem$)/) ?? []);
const names = process.argv.length > 2 ? process.argv.slice(2) : [...all, ...Object.keys(WIDE)];
const problemOf = (name: string): string => `${WIDE[name] ?? 'examples'}/${name}.problem`;
const certificateOf = (name: string): string => join(scratch, `${name}.cert.json`);
const countSeconds = (name: string, ...flags: string[]): number =>
  secondsOf('count', problemOf(name), '--out', certificateOf(name), ...flags);

console.log(`${machine}. Times in seconds.`);
printHeader([
  'problem',
  'count',
  'verify',
  ...STAGES,
  'peak MB',
  'cells',
  'flow steps',
  'bridges',
  'kB',
  'gzipped',
]);
for (const name of names) {
  const file = certificateOf(name);
  const { stages, peakMegabytes, summary } = profileOf(problemOf(name));
  const times = [
    median(() => countSeconds(name)),
    median(() => secondsOf('verify', file)),
    ...STAGES.map((stage) => stages[stage] ?? '–'),
  ];
  const sizes = [statSync(file).size, gzipSync(readFileSync(file)).length].map((bytes) =>
    Math.ceil(bytes / 1000),
  );
  printRow([name, ...times, peakMegabytes, summary.cells, summary.flowSteps, summary.bridges, ...sizes]);
}

function compareWithPhcpack(candidates: readonly string[]): void {
  const compared = candidates.filter((name) => names.includes(name));
  if (compared.length === 0) return;
  printHeader(['problem', 'realconn count', 'phc -b -t2', 'ratio']);
  let product = 1;
  let bound = '';
  for (const name of compared) {
    const certificate = JSON.parse(readFileSync(certificateOf(name), 'utf8'));
    let wasStopped = false;
    const [ours, theirs] = inTurns(
      () => countSeconds(name),
      () => {
        const seconds = wasStopped ? PHC_LIMIT : phcpackSeconds(certificate);
        wasStopped = seconds === PHC_LIMIT;
        return seconds;
      },
    );
    product *= ours / theirs;
    if (wasStopped) bound = 'under ';
    printRow([
      name,
      ours,
      ...(wasStopped ? [`over ${theirs}`, `under ${(ours / theirs).toFixed(2)}`] : [theirs, ours / theirs]),
    ]);
  }
  printRow(['geometric mean', '', '', `${bound}${(product ** (1 / compared.length)).toFixed(2)}`]);
}

if (hasPhcpack) [COMPARED, Object.keys(WIDE)].forEach(compareWithPhcpack);
else console.log('\nThe comparison is skipped: `phc` is not installed (Debian: apt-get install phcpack).');
