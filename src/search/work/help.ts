// What a thread of the crew runs.
import { threadId } from 'node:worker_threads';
import type { Share } from '../../trusted/check/proof.js';
import { Stopped, type Watch } from '../watch.js';
import { type Batch, type Done, claim, isCalledOff, unpack } from './batch.js';
import { type Kind, type Work, perform } from './jobs.js';
import { type CheckJob, checkShare } from '../../trusted/verdict.js';

async function performAny(kind: Batch['kind'], job: unknown, task: unknown, watch: Watch): Promise<unknown> {
  if (kind !== 'check') return perform(kind, job as Work[Kind]['job'], task as Work[Kind]['task'], watch);
  await checkShare(job as CheckJob, task as Share, watch);
  return true;
}

/** Does each task that it can claim. One that throws is left to the sender, who meets the same error. */
export async function help(batch: Batch, onDone: (done: Done) => void): Promise<void> {
  const { kind, job, tasks, first, board } = batch;
  for (const [i, task] of tasks.entries()) {
    if (!claim(board, i, threadId)) continue;
    const watch: Watch = {
      poll() {
        if (isCalledOff(board, i)) throw new Stopped('interrupted');
      },
    };
    const result = await performAny(kind, unpack(kind, job), task, watch).catch(() => undefined);
    onDone({ number: first + i, result: JSON.stringify(result) });
  }
}
