// Runs the built package in fresh processes and times it from outside.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Summary } from '../src/index.js';

export const scratch = mkdtempSync(join(tmpdir(), 'realconn-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// With this set, Node 20 reads all root certificates before it starts a program, whether or not that uses the network.
delete process.env.NODE_EXTRA_CA_CERTS;

export const machine = `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`;

export interface Timed {
  readonly seconds: number;
  readonly status: number | null;
  readonly output: string;
}

/** A command that is stopped at the limit, in seconds, has the status null. */
export function timed(command: string, args: readonly string[], limit = 0): Timed {
  const start = performance.now();
  const { status, stdout } = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 1000 * limit,
    killSignal: 'SIGKILL',
  });
  return { seconds: (performance.now() - start) / 1000, status, output: stdout };
}

const realconn = (...args: string[]): Timed => timed(process.execPath, ['dist/bin.js', ...args]);

/** Makes a process print its peak memory in kB as its last line. */
const PEAK = `data:text/javascript,import{isMainThread}from'node:worker_threads';if(isMainThread)process.on('exit',()=>console.log(process.resourceUsage().maxRSS))`;

/** A command of the checkout at `root`, with its JSON as the output. */
export function withPeak(root: string, ...args: string[]): Timed & { megabytes: number } {
  const run = timed(process.execPath, ['--import', PEAK, join(root, 'dist/bin.js'), ...args, '--json']);
  const [output, peak] = run.output.trim().split('\n');
  return { ...run, output, megabytes: Math.round(Number(peak) / 1024) };
}

const middleOf = (odd: number[]): number => odd.sort((a, b) => a - b)[odd.length >> 1];

/** Short runs vary most, so they are repeated until they have taken so many seconds. */
const [LEAST_ROUNDS, LEAST_SECONDS] = [3, 15];

/** The median of three runs, or one run if it takes over 10 s. */
export function median(run: () => number): number {
  const first = run();
  return first > 10 ? first : middleOf([first, run(), run()]);
}

/** The medians of three or more runs each, taken in turns, so that a drift in the machine's speed affects both alike. */
export function inTurns(first: () => number, second: () => number): number[] {
  const rounds: number[][] = [];
  const spent = (): number => rounds.flat().reduce((sum, seconds) => sum + seconds, 0);
  while (rounds.length < LEAST_ROUNDS || rounds.length % 2 === 0 || spent() < LEAST_SECONDS)
    rounds.push([first(), second()]);
  return [0, 1].map((side) => middleOf(rounds.map((round) => round[side])));
}

/** The seconds of a command that has to succeed. */
export function secondsOf(...args: string[]): number {
  const { seconds, status } = realconn(...args);
  if (status !== 0) throw new Error(`realconn ${args.join(' ')} exited with ${status}`);
  return seconds;
}

export interface Profile {
  readonly status: string;
  readonly components: number | null;
  readonly routingPoints: number;
  readonly summary: Summary;
  /** Seconds in each stage. */
  readonly stages: Record<string, number>;
  readonly peakMegabytes: number;
}

export const profileOf = (file: string, timeout = 3600): Profile & { seconds: number } => {
  const { output, seconds } = timed(process.execPath, ['bench/profile.mjs', file, `${timeout}`]);
  return { ...JSON.parse(output), seconds };
};

export function printRow(cells: readonly (string | number)[]): void {
  const show = (cell: string | number): string =>
    typeof cell === 'string'
      ? cell
      : Number.isInteger(cell)
        ? cell.toLocaleString('en')
        : cell.toFixed(cell < 10 ? 2 : 1);
  console.log(`| ${cells.map(show).join(' | ')} |`);
}

export function printHeader(names: readonly string[]): void {
  console.log();
  printRow(names);
  printRow(names.map((_, i) => (i === 0 ? '---' : '--:')));
}
