// Sends a timeout, SIGTERM and SIGKILL at 30 seeded moments, to runs in every stage and of every command.
// It fails if a run ends more than 2 s late, or leaves a certificate that `verify` does not accept.
import { spawn } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import fc from 'fast-check';

const BIN = resolve('dist/bin.js');
const LIBRARY = resolve('dist/node.js');
const MOST_LATE_SECONDS = 2;
const ROUNDS = 2;

type Way = 'timeout' | 'SIGTERM' | 'SIGKILL';
type Span = [from: number, to: number];

interface Scenario {
  readonly words: string;
  readonly problem: string;
  /** The name of a stored certificate of the problem, which is there from the start. */
  readonly stored?: string;
  /** Seconds from the start; or a stage, whose times a first run finds. */
  readonly during: Span | string;
}

const example = (name: string): string => readFileSync(`examples/${name}.problem`, 'utf8');
const stored = (name: string): Pick<Scenario, 'problem' | 'stored'> => ({
  problem: example(name),
  stored: name,
});
const joined = (count: number, line: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => line(i + 1)).join('\n');

const SURPLUS = joined(5, (i) => `x^2*(${i}*x + ${(i * i) % 7}*y - ${i % 3}*z + w + 1)^5 = y^2`);
const LINES = joined(16, (i) => `${i - 8}*x + y != ${(i - 8) ** 2}/4`);
const HEXAGON = `${joined(5, (i) => `c${i}^2 + s${i}^2 = 1`)}\nc1 + c2 + c3 + c4 + c5 = 3/2\ns1 + s2 + s3 + s4 + s5 = 0`;
const COVER = 'count a.problem --proof cover';

const SCENARIOS: Scenario[] = [
  { words: COVER, problem: '(x + y + z + 1)^80 = 2', during: [0.5, 1.5] },
  { words: COVER, problem: SURPLUS, during: [1, 6] },
  { words: COVER, problem: 'x^100 + y^100 + z^100 + x*y*z = 1', during: [1, 6] },
  { words: `${COVER} --out a.cert.json.gz`, problem: example('five-bar'), during: [1, 3] },
  { words: COVER, problem: example('seepferdchen'), during: 'lemmas' },
  { words: COVER, problem: LINES, during: 'points' },
  { words: COVER, problem: example('octic-projective'), during: 'links' },
  { words: COVER, problem: example('octic-projective'), during: 'check' },
  { words: 'count a.problem --proof census', problem: HEXAGON, during: 'census' },
  {
    words: 'connect a.problem --from 1,1,1,1 --to 2,2,2,2',
    problem: `${SURPLUS}\ndimension: 0`,
    during: [1, 4],
  },
  {
    words: 'connect a.cert.json.gz --from 0,0,1 --to 0,0,1 --tolerance 9',
    ...stored('seepferdchen'),
    during: [0.5, 3],
  },
  { words: 'verify a.cert.json.gz --arithmetic decimal', ...stored('seepferdchen'), during: [0.5, 6] },
  { words: 'check a.problem --arithmetic interval-arithmetic', ...stored('seepferdchen'), during: [0.5, 6] },
  { words: 'check a.problem --update', problem: SURPLUS, during: [1, 4] },
  { words: 'plot a.cert.json.gz --out a.html', ...stored('chubs'), during: [0.5, 2.5] },
];

interface Ending {
  readonly code: number | string;
  readonly output: string;
  readonly seconds: number;
}

function run(
  cwd: string,
  args: readonly string[],
  signal?: { name: NodeJS.Signals; at: number },
): Promise<Ending> {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, timeout: 300_000, killSignal: 'SIGKILL' });
  const timer = signal && setTimeout(() => child.kill(signal.name), 1000 * signal.at);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return new Promise((done) =>
    child.on('close', (code, killer) => {
      clearTimeout(timer);
      done({ code: code ?? killer!, output, seconds: (performance.now() - start) / 1000 });
    }),
  );
}

async function inFolder<T>({ problem, stored }: Scenario, use: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'realconn-stopping-'));
  writeFileSync(join(folder, 'a.problem'), problem);
  if (stored) copyFileSync(`proofs/certificates/${stored}.cert.json.gz`, join(folder, 'a.cert.json.gz'));
  return use(folder).finally(() => rmSync(folder, { recursive: true }));
}

/** The longest stretch of the scenario's stage, within the first 20 s of a run. */
async function spanOf(scenario: Scenario, threads: number): Promise<Span> {
  if (typeof scenario.during !== 'string') return scenario.during;
  const program = `import { readFileSync } from 'node:fs'; import { count } from ${JSON.stringify(LIBRARY)};
    const changes = [];
    const onProgress = ({ stage }) => stage === changes.at(-1)?.[0] || changes.push([stage, performance.now() / 1000]);
    const proof = '${scenario.words.includes('census') ? 'census' : 'cover'}';
    await count(readFileSync('a.problem', 'utf8'), { proof, threads: ${threads}, timeout: 20, onProgress });
    console.log(JSON.stringify([...changes, ['end', performance.now() / 1000]]));`;
  const { output } = await inFolder(scenario, (folder) =>
    run(folder, ['--input-type=module', '-e', program]),
  );
  const changes: [string, number][] = JSON.parse(output);
  const spans = changes.flatMap(([stage, at], i): Span[] =>
    stage === scenario.during ? [[at, changes[i + 1][1]]] : [],
  );
  if (spans.length === 0) throw new Error(`no run reached the stage ${scenario.during}`);
  return spans.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a));
}

const failures: string[] = [];
const latest: Record<Way, number> = { timeout: 0, SIGTERM: 0, SIGKILL: 0 };
const stages = new Set<string>();
let [verified, resumed] = [0, 0];

async function trial(
  scenario: Scenario,
  threads: number,
  at: number,
  way: Way,
  folder: string,
): Promise<void> {
  const args = [BIN, ...scenario.words.split(' '), '--threads', `${threads}`];
  const label = `${way} at ${at.toFixed(2)} s: ${args.slice(1).join(' ')}`;
  const demand = (holds: boolean, what: string): unknown => holds || failures.push(`${label}: ${what}`);
  const { code, output, seconds } = await (way === 'timeout'
    ? run(folder, [...args, '--timeout', `${at}`])
    : run(folder, args, { name: way, at }));
  const late = seconds - at;
  latest[way] = Math.max(latest[way], late);
  demand(late <= MOST_LATE_SECONDS, `it ended ${late.toFixed(2)} s late`);
  // A run may also have finished in time, and a signal ends a command that is not searching.
  demand([0, 3, way, ...(way === 'SIGTERM' ? [143] : [])].includes(code), `exit ${code}\n${output}`);
  const stage = /in the stage "(\w+)"/.exec(output)?.[1];
  if (stage) stages.add(stage);

  if (way === 'SIGKILL' && existsSync(join(folder, 'a.state'))) {
    const again = await run(folder, [...args, '--resume', '--timeout', '1']);
    demand(again.code === 0 || again.code === 3, `--resume gave exit ${again.code}\n${again.output}`);
    resumed++;
  }
  for (const name of readdirSync(folder).filter((name) => /\.json(\.gz)?$/.test(name))) {
    const original = scenario.stored && readFileSync(`proofs/certificates/${scenario.stored}.cert.json.gz`);
    if (original && original.equals(readFileSync(join(folder, name)))) continue;
    const verdict = await run(folder, [BIN, 'verify', name, '--problem', 'a.problem']);
    demand(verdict.code === 0 || verdict.code === 3, `${name} gave exit ${verdict.code}\n${verdict.output}`);
    verified++;
  }
  console.log(`${label}: exit ${code}${stage ? ` in ${stage}` : ''}, ${late.toFixed(2)} s late`);
}

const draw = fc.noBias(fc.tuple(fc.nat(999), fc.constantFrom(1, 2, 4)));
const draws = fc.sample(draw, { seed: Number(process.argv[2] ?? 1), numRuns: ROUNDS * SCENARIOS.length });
for (const [i, [thousandths, threads]] of draws.entries()) {
  const scenario = SCENARIOS[i % SCENARIOS.length];
  const [from, to] = await spanOf(scenario, threads);
  const at = Math.round(1000 * from + thousandths * (to - from)) / 1000;
  for (const way of Object.keys(latest) as Way[])
    await inFolder(scenario, (folder) => trial(scenario, threads, at, way, folder));
}

console.log(`\n${draws.length} moments. Stages met: ${[...stages].sort().join(', ')}`);
for (const [way, late] of Object.entries(latest))
  console.log(`Latest ending after ${way}: ${late.toFixed(2)} s`);
console.log(`${verified} new certificates were given to verify, and ${resumed} killed runs were resumed.`);
for (const failure of failures) console.log(`FAILED: ${failure}`);
process.exitCode = failures.length > 0 ? 1 : 0;
