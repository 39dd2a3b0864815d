// The process in which tests run. A mutant may hang it or exhaust its memory.
import { compileFunction } from 'node:vm';
import { Instance, NONE, type Outcome, type Searches, clock } from './instance.js';

export interface Test {
  readonly file: string;
  readonly index: number;
  /** With its searches replayed, and with them done. */
  readonly seconds: number;
  readonly secondsAtFirst: number;
  readonly reached: Set<number>;
}

export interface Recording {
  readonly tests: Test[];
  /** How many tests do not pass here, even without a mutant. */
  readonly unusable: number;
  readonly reachedByLoading: Set<number>;
  readonly searches: Searches;
}

export interface Trial {
  readonly mutant: number;
  /** Whether the mutant needs modules that are loaded anew, and kernels that run from their source. */
  readonly needsLoading: boolean;
  readonly needsSource: boolean;
  readonly tests: Pick<Test, 'file' | 'index' | 'secondsAtFirst'>[];
  /** No further test is started after this time. */
  readonly seconds: number;
}

/** The outcome is that of the last test that was run. */
export type Verdict = { readonly outcome: Outcome; readonly testsRun: number };

/** Without `seconds`, the output is the answer. With them, it is the answer if nothing follows within that time. */
export type Message = { readonly output?: unknown; readonly seconds?: number };
const announce = (message: Message): void => void process.send!(message);
const PATIENCE = 120;

let program: ConstructorParameters<typeof Instance>[0];
let searches: Searches;
let shared: Instance;

async function start(input: { code: string; searches: Searches }): Promise<void> {
  program = compileFunction(input.code, ['harness', 'require', 'WebAssembly']) as typeof program;
  searches = input.searches;
  shared = new Instance(program, searches);
}

async function record(file: string): Promise<Recording> {
  const own: Searches = new Map();
  const instance = new Instance(program, own);
  const reachedByLoading = (instance.coverage = new Set<number>());
  await instance.under(NONE, Infinity, () => instance.load(file));
  const { length } = (await instance.load(file)).tests;
  const tests: Test[] = [];
  for (let index = 0; index < length; index++) {
    const timed = async (coverage?: Set<number>): Promise<number> => {
      const started = clock();
      instance.coverage = coverage;
      const outcome = await instance.under(NONE, Infinity, () => instance.run(file, index));
      return outcome === 'passed' ? clock() - started : Infinity;
    };
    const reached = new Set<number>();
    const [secondsAtFirst, seconds] = [await timed(reached), await timed()];
    if (secondsAtFirst + seconds < Infinity) tests.push({ file, index, seconds, secondsAtFirst, reached });
  }
  return { tests, unusable: length - tests.length, reachedByLoading, searches: own };
}

async function attempt({ mutant, needsLoading, needsSource, tests, seconds }: Trial): Promise<Verdict> {
  const own = needsLoading ? new Instance(program, searches, !needsSource) : undefined;
  let [spent, testsRun] = [0, 0];
  for (const { file, index, secondsAtFirst } of tests) {
    if (spent >= seconds) break;
    testsRun++;
    const limit = (own ? 1.5 : 0.5) + (needsSource ? 20 : 5) * secondsAtFirst;
    const run = async (instance: Instance, active: number): Promise<Outcome> => {
      // A loop that never meets the mutant can be ended only from outside.
      if (active !== NONE) announce({ seconds: 2 + 3 * limit, output: { outcome: 'timeout', testsRun } });
      const outcome = await instance.under(active, limit, () => instance.run(file, index));
      if (active !== NONE) announce({ seconds: PATIENCE });
      return outcome;
    };
    if (!own) await shared.load(file);
    const started = clock();
    let outcome = await run(own ?? shared, mutant);
    spent += clock() - started;
    if (outcome === 'passed') continue;
    // A kill counts only if the test passes without the mutant. An earlier mutant may have spoilt a cache.
    if ((await run(shared, NONE)) !== 'passed') {
      shared = new Instance(program, searches);
      if ((await run(shared, NONE)) !== 'passed') continue;
      if (!own) outcome = await run(new Instance(program, searches), mutant);
    }
    if (outcome !== 'passed') return { outcome, testsRun };
  }
  return { outcome: 'passed', testsRun };
}

const COMMANDS = { start, record, attempt };
export type Commands = typeof COMMANDS;

// Under a mutant, work that a file has started may fail before a test awaits it.
process.on('unhandledRejection', () => undefined);
process.on('message', ([command, input]: [keyof Commands, never]) =>
  COMMANDS[command](input).then(
    (output) => announce({ output }),
    (error) => (console.error(error), process.exit(1)),
  ),
);
