import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import { checkOptions } from '../../api/options.js';
import { decimal, examples } from '../flags.js';
import { interruption, listen } from '../interrupt.js';
import { complain } from '../output.js';

interface Flags {
  readonly queue: string;
  readonly threads?: number;
  readonly idle?: number;
}

async function run({
  queue,
  threads = Math.min(availableParallelism(), 256),
  idle = Infinity,
}: Flags): Promise<void> {
  checkOptions({ threads });
  const { work } = await import('../../runs/queue/worker.js');
  listen('stop');
  await work(queue, { threads, idle, signal: interruption, log: (line) => complain(`worker: ${line}`) });
  // A connection to a server that is gone may still be waiting.
  process.exit();
}

export function addWorker(program: Command): void {
  program
    .command('worker')
    .description('do tasks for the runs that use a queue')
    .requiredOption('--queue <url>', 'the Redis server, such as redis://HOST:PORT')
    .option('--threads <n>', 'tasks at a time (default: one a core)', decimal)
    .option('--idle <seconds>', 'end after this time without any run (default: never)', decimal)
    .addHelpText('after', examples('worker --queue redis://head-node:6379 --idle 300'))
    .action(run);
}
