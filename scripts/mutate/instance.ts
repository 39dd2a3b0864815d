// One evaluation of the bundle. Its public members are the `harness` that the bundle refers to.
import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { deserialize, serialize } from 'node:v8';
import { type Demand, Suite, vitestFor } from './suite.js';

export const NONE = -1;
export type Outcome = 'passed' | 'failed' | 'timeout';
export type Searches = Map<string, Uint8Array>;
type Search = (...input: unknown[]) => Promise<unknown>;

const require = createRequire(import.meta.url);
require('fast-check').configureGlobal({ seed: 1, endOnFailure: true });

/** Seconds of processor time, which other programs do not stretch. */
export function clock(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** A search depends on its problem and its wishes, but not on its run. Of a checked tree it needs the proof. */
function keyOf(input: unknown[]): string {
  const text = JSON.stringify(input, (_, value) => {
    if (typeof value === 'bigint') return `${value}`;
    return value?.watch ? undefined : value?.answer ? [value.problem, value.proof] : value;
  });
  return createHash('sha1').update(text).digest('base64');
}

export class Instance {
  declare loaders: Record<string, () => Promise<unknown>>;
  declare setSwitches: (mutant: number, isCovering: boolean) => void;
  /** While this is set, it collects the mutants that are reached, and searches are recorded. */
  coverage?: Set<number>;
  private readonly suites = new Map<string, Suite>();
  private loading = new Suite();
  private realDemand?: Demand;
  private demand?: Demand;
  private file = '';
  private isSearching = false;
  /** Whether a mock has let a false demand pass. A search that relied on this is not recorded. */
  private hasWaived = false;
  private hits = 0;
  private deadline = Infinity;

  constructor(
    program: (harness: Instance, require: (name: string) => unknown, wasm: unknown) => void,
    private readonly searches: Searches,
    hasWasm = true,
  ) {
    const vitest = vitestFor(() => this.loading);
    program(this, (name) => (name === 'vitest' ? vitest : require(name)), hasWasm ? WebAssembly : undefined);
  }

  hit(): boolean {
    const isDue = ++this.hits < 256 || this.hits % 256 === 0;
    if (isDue && clock() > this.deadline) throw new Error('The mutant takes too long.');
    return true;
  }

  cover(...mutants: number[]): void {
    for (const mutant of mutants) this.coverage!.add(mutant);
  }

  mockable(real: Demand): Demand {
    this.realDemand = real;
    return (holds, rule, reason) => {
      (this.demand ?? real)(holds, rule, reason);
      this.hasWaived ||= !holds;
    };
  }

  replayed(search: Search, name: string): Search {
    return async (...input) => {
      if (this.isSearching) return search(...input);
      const key = keyOf([this.file, name, ...input]);
      if (this.searches.has(key)) return deserialize(this.searches.get(key)!);
      if (!this.coverage) return search(...input);
      this.isSearching = true;
      this.hasWaived = false;
      this.setSwitches(NONE, false);
      try {
        const found = await search(...input);
        if (!this.hasWaived) this.searches.set(key, serialize(found));
        return found;
      } finally {
        this.isSearching = false;
        this.setSwitches(NONE, true);
      }
    };
  }

  async under(mutant: number, seconds: number, work: () => Promise<unknown>): Promise<Outcome> {
    this.hits = 0;
    this.deadline = clock() + seconds;
    this.setSwitches(mutant, this.coverage !== undefined);
    try {
      await work();
      return 'passed';
    } catch {
      return clock() > this.deadline ? 'timeout' : 'failed';
    } finally {
      this.setSwitches(NONE, false);
    }
  }

  async load(file: string): Promise<Suite> {
    this.file = file;
    if (this.suites.has(file)) return this.suites.get(file)!;
    const suite = (this.loading = new Suite());
    this.demand = undefined;
    await this.loaders[file]();
    // A file may start work that its tests await.
    await new Promise(setImmediate);
    for (const hook of suite.beforeAll) await hook();
    return this.suites.set(file, suite).get(file)!;
  }

  async run(file: string, index: number): Promise<void> {
    const { tests, afterEach, mock } = await this.load(file);
    this.demand = (await mock?.(async () => ({ demand: this.realDemand! })))?.demand;
    try {
      await tests[index]();
    } finally {
      for (const hook of afterEach) await hook();
    }
  }
}
