// `npm run bench:against -- CHECKOUT FILE...`: `count` here and in another checkout that has been built, in turns.
import { basename, join } from 'node:path';
import { inTurns, machine, printHeader, printRow, scratch, withPeak } from './measure.js';

const [checkout, ...files] = process.argv.slice(2);

console.log(`${machine}. Medians of three or more runs; the greatest peak.`);
printHeader(['problem', 'seconds', 'there', 'ratio', 'peak MB', 'there', 'ratio']);
for (const file of files) {
  const peaks = [0, 0];
  const [here, there] = ['.', checkout].map((root, side) => (): number => {
    const run = withPeak(root, 'count', file, '--out', join(scratch, 'against.cert.json'));
    if (run.status !== 0) throw new Error(`${file} exited with ${run.status} in ${root}`);
    peaks[side] = Math.max(peaks[side], run.megabytes);
    return run.seconds;
  });
  const seconds = inTurns(here, there);
  printRow([basename(file, '.problem'), ...seconds, seconds[0] / seconds[1], ...peaks, peaks[0] / peaks[1]]);
}
