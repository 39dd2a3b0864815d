// Mutation testing of src/trusted/: see proofs/mutation.md. Exits with 1 if a survivor is not explained.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { type Mutant, TRUSTED, bundle, filesIn, instrument } from './mutate/bundle.js';
import { Choice, type KeyedTest, fillsTables, isInKernel } from './mutate/choice.js';
import { Client } from './mutate/client.js';
import { type Fate, harmlessClasses, report } from './mutate/report.js';
import type { Recording } from './mutate/worker.js';

const TESTS = new RegExp(
  '^test/(arithmetic|census|certificate|check|forgeries|polynomial|steps)/|' +
    '^test/input/(printing|texts|properties|own-rules)|^test/api/(same-problem|verify|regions|connect)|' +
    '^test/proving/(open|reductions|regions|shapes)',
);
/** These are slow, or fail on any change to the text of a kernel. */
const LEFT_OUT = /structural|coq|kernels|itf1788|specification/;
/** A mutant that is recorded as harmless is tried for so much of the time. */
const SHARE_OF_HARMLESS = 1 / 50;

const { values, positionals } = parseArgs({
  options: { seconds: { type: 'string', default: '5' } },
  allowPositionals: true,
});
const seconds = Number(values.seconds);
if (!(seconds >= 0)) throw new Error(`expected a number of seconds, got ${values.seconds}`);

const hashOf = (files: readonly string[]): string =>
  files.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha1')).digest('hex');
const folder = `reports/mutate/${hashOf(filesIn(TRUSTED))}`;
mkdirSync(folder, { recursive: true });
const save = (name: string, value: unknown): void => writeFileSync(`${folder}/${name}`, serialize(value));

async function stored<T>(name: string, make: () => Promise<T>): Promise<T> {
  if (!existsSync(`${folder}/${name}`)) save(name, await make());
  return deserialize(readFileSync(`${folder}/${name}`));
}

const { mutants, sources } = await stored('mutants', instrument);
const testFiles = filesIn('test/').filter(
  (f) => f.endsWith('.test.ts') && TESTS.test(f) && !LEFT_OUT.test(f),
);
const searches: Recording['searches'] = new Map();
const client = new Client(`${folder}/worker.mjs`, { code: await bundle(sources, testFiles), searches });

const recordings: (Recording & { hash: string })[] = [];
for (const file of testFiles) {
  const hash = hashOf([file]).slice(0, 12);
  const recording = await stored(hash, async () => {
    const made = await client.ask('record', file);
    console.error(`${file}: ${made.tests.length} tests, and ${made.unusable} that do not pass here`);
    return made;
  });
  recording.searches.forEach((found, key) => searches.set(key, found));
  recordings.push({ ...recording, hash });
}
// The next worker starts with the searches.
client.close();
const tests: KeyedTest[] = recordings
  .flatMap(({ tests, hash }) => tests.map((test) => ({ ...test, key: `${hash} ${test.index}` })))
  .sort((a, b) => a.seconds - b.seconds);
const keys = new Set(tests.map(({ key }) => key));
const fates = await stored('fates', async () => new Map<number, Fate>());
const harmless = harmlessClasses();

/** First in the modules that all mutants share, and then in new ones, unless the record explains the mutant. */
async function pursue(mutant: Mutant, choice: Choice): Promise<Fate> {
  const known = fates.get(mutant.id);
  if (known?.killer && keys.has(known.killer)) return known;
  const isInTest = choice.reaching(mutant).length > 0;
  const isAtLoad = recordings.some(({ reachedByLoading }) => reachedByLoading.has(mutant.id));
  const runsWithWasm = mutant.file === 'kernel/load.ts' && (isInTest || isAtLoad);
  const needsSource = isInKernel(mutant) && !runsWithWasm;
  const mayShare = isInTest && !fillsTables(mutant) && !isInKernel(mutant);
  const isHarmless = harmless.has(mutant.name);
  const passed = new Set(known?.passed);
  let untried = 0;
  for (const needsLoading of !mayShare ? [true] : isHarmless ? [false] : [false, true]) {
    const trialOf = ({ key }: KeyedTest): string => (needsLoading ? `${key} anew` : key);
    const left = choice.ordered(mutant, needsLoading).filter((test) => !passed.has(trialOf(test)));
    const { outcome, testsRun } = await client.ask('attempt', {
      ...{ mutant: mutant.id, needsLoading, needsSource },
      seconds: isHarmless ? seconds * SHARE_OF_HARMLESS : seconds,
      tests: left.map(({ file, index, secondsAtFirst }) => ({ file, index, secondsAtFirst })),
    });
    if (outcome !== 'passed') {
      const killer = left[testsRun - 1].key;
      choice.killers.add(killer);
      return { passed: [], untried: 0, killer, isTimeout: outcome === 'timeout' };
    }
    for (const test of left.slice(0, testsRun)) passed.add(trialOf(test));
    untried += left.length - testsRun;
  }
  return { passed: [...passed], untried };
}

const starts = positionals.length > 0 ? positionals.map((start) => start.replace(TRUSTED, '')) : [''];
const chosen = [...new Set(starts.flatMap((start) => mutants.filter(({ file }) => file.startsWith(start))))];
if (chosen.length === 0) throw new Error(`expected a file or folder in ${TRUSTED}, got ${positionals}`);
for (const file of new Set(chosen.map((mutant) => mutant.file))) {
  const [choice, started] = [new Choice(tests, mutants, file), performance.now()];
  const own = chosen.filter((mutant) => mutant.file === file);
  for (const { id } of own) choice.killers.add(fates.get(id)?.killer);
  for (const mutant of own) fates.set(mutant.id, await pursue(mutant, choice));
  save('fates', fates);
  const killed = own.filter(({ id }) => fates.get(id)!.killer).length;
  console.error(
    `${file}: ${killed} of ${own.length} killed, ${Math.round((performance.now() - started) / 1000)} s`,
  );
}
client.close();
process.exit(report(chosen, fates, harmless) ? 0 : 1);
