// `npm run bench:scaling FILE...`: the speed-up to expect on many cores. docs/queue.md describes the method.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { count } from '../src/api/count.js';
import { provideThreads } from '../src/api/threads.js';
import { type Runner, localRunner } from '../src/search/work/runner.js';

const CORES = [8, 64];
/** The threads that share the check. Each repeats a part of it, so this is the most that they can gain. */
const CHECKERS = 8;
/** A task's way to a worker and back, and what it costs the run itself. In milliseconds. */
const [LATENCY, HANDLING] = [2, 0.5];

/** Work that only the run can do, the tasks that it foresees, or those that it waits for. */
type Event = { serial: number } | { foreseen: readonly object[] } | { wanted: readonly object[] };

interface Recording {
  readonly events: Event[];
  readonly durations: Map<object, number>;
  check: number;
}

function lap(): () => number {
  let last = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(last);
    last = process.cpuUsage();
    return (user + system) / 1000;
  };
}

async function record(problem: string): Promise<Recording> {
  const recording: Recording = { events: [], durations: new Map(), check: 0 };
  const [local, elapsed] = [localRunner(), lap()];
  const runner: Runner = {
    ...local,
    foresee: (_kind, _job, foreseen) => void recording.events.push({ serial: elapsed() }, { foreseen }),
    map(kind, job, wanted, watch) {
      recording.events.push({ serial: elapsed() }, { wanted });
      return local.map(kind, job, wanted, watch, (task) => recording.durations.set(wanted[task], elapsed()));
    },
    async check(job, watch) {
      recording.events.push({ serial: elapsed() });
      return local.check(job, watch).finally(() => (recording.check += elapsed()));
    },
  };
  provideThreads(() => runner);
  const { status } = await count(problem);
  if (status !== 'certified') throw new Error(`the run was ${status}`);
  recording.events.push({ serial: elapsed() });
  return recording;
}

/** The time of the search if each task goes to the first free worker as soon as it is known. */
function replay({ events, durations }: Recording, workers: number): number {
  const [free, ends] = [Array<number>(workers).fill(0), new Map<object, number>()];
  let now = 0;
  for (const event of events) {
    if ('serial' in event) {
      now += event.serial;
      continue;
    }
    for (const task of 'wanted' in event ? event.wanted : event.foreseen) {
      if (ends.has(task) || !durations.has(task)) continue;
      const first = free.indexOf(Math.min(...free));
      free[first] = Math.max(free[first], (now += HANDLING)) + LATENCY + durations.get(task)!;
      ends.set(task, free[first]);
    }
    if ('wanted' in event) now = event.wanted.reduce((time, task) => Math.max(time, ends.get(task)!), now);
  }
  return now;
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const row = (cells: readonly unknown[]): void => console.log(`| ${cells.join(' | ')} |`);

const names = ['problem', 'tasks', 'median ms', 'longest ms', 'in tasks', 'serial', 'check', ...CORES];
row(names);
row(names.map(() => '---'));
for (const file of process.argv.slice(2)) {
  const recording = await record(readFileSync(file, 'utf8'));
  const { events, check } = recording;
  const tasks = [...recording.durations.values()].sort((a, b) => a - b);
  const parts = [sum(tasks), sum(events.map((event) => ('serial' in event ? event.serial : 0))), check];
  row([
    basename(file, '.problem'),
    ...[tasks.length, tasks[tasks.length >> 1], tasks.at(-1)!].map(Math.round),
    ...parts.map((part) => `${Math.round((100 * part) / sum(parts))}%`),
    ...CORES.map((cores) => (sum(parts) / (replay(recording, cores) + check / CHECKERS)).toFixed(1)),
  ]);
}
