// Runs an operation in an engine, and ends that from outside if it does not stop by itself. It relies on no polling there.
import { InputError } from '../../input/input-error.js';
import { DEFAULT_THREADS, ThreadLost } from '../../search/work/thread.js';
import type { Executor, Listener } from '../executor.js';
import type { Name, Output, Request } from '../operations.js';
import type { Stop } from '../stop.js';
import { Lease } from './engines.js';
import { defaultMaxMemory, residentMegabytes } from './memory.js';
import type { Answer, Note, Order, carryOut } from './order.js';

const TICK_MS = 20;
/** After a stop, an operation has so long to end by itself, and the salvage after it has so long again. */
const [GRACE_MS, SALVAGE_MS] = [600, 500];
/** By default there is one thread for so many megabytes, since each has a heap of its own. */
const MEGABYTES_PER_THREAD = 300;

function isOverdue(name: Name, stop: Stop): boolean {
  if (name === 'salvage') return stop.overdue >= GRACE_MS + SALVAGE_MS;
  // To write its own partial proof, a search would take yet more memory.
  return stop.overdue >= (stop.reason === 'memory' && name !== 'parse' ? 0 : GRACE_MS);
}

function withThreads(request: Request, maxMemory: number): Request {
  const affordable = Math.max(Math.floor(maxMemory / MEGABYTES_PER_THREAD), 1);
  const { threads = Math.min(DEFAULT_THREADS, affordable) } = request.options as { threads?: number };
  return { ...request, options: { ...request.options, threads } } as Request;
}

function pass(note: Note, listener: Listener): void {
  if ('progress' in note) listener.onProgress(note.progress);
  else if ('snapshot' in note) listener.onSnapshot(note.snapshot);
  else listener.onWarning(note.warning);
}

/** Undefined if the engine had to be ended. @throws ThreadLost, or what the listener throws. */
async function answerTo(request: Request, stop: Stop, listener: Listener): Promise<Answer | undefined> {
  const maxMemory = stop.maxMemory ?? defaultMaxMemory();
  const interrupted = new Int32Array(new SharedArrayBuffer(4));
  const lease = new Lease(stop.maxMemory);
  let timer: NodeJS.Timeout | undefined;
  let answer: Answer | undefined;
  try {
    return (answer = await new Promise<Answer | undefined>((resolve, reject) => {
      const look = (note?: Note): void => {
        try {
          if (note) pass(note, listener);
          else if (residentMegabytes() > maxMemory) stop.demand('memory');
          if (stop.aborted) Atomics.store(interrupted, 0, 1);
          if (isOverdue(request.name, stop)) resolve(undefined);
        } catch (error) {
          reject(error);
        }
      };
      const ask = async (): Promise<Answer> => {
        const engine = await lease.granted;
        await engine.started;
        look();
        const order = { request: withThreads(request, maxMemory), timeout: stop.secondsLeft, interrupted };
        return engine.ask<Answer, Note>(order satisfies Order, (note) => timer && look(note));
      };
      timer = setInterval(look, TICK_MS);
      ask().then(resolve, reject);
    }));
  } finally {
    timer = void clearInterval(timer);
    // The garbage of a large run would count against the next one.
    const isLean = request.name === 'parse' || residentMegabytes() < maxMemory / 2;
    lease.release(answer !== undefined && !('error' in answer) && isLean);
  }
}

/** Where no thread can start, the work is done `here`. */
export const supervisor =
  (here: typeof carryOut): Executor =>
  async <N extends Name>(given: Request<N>, stop: Stop, listener: Listener) => {
    const request = given as Request;
    let answer: Answer | undefined;
    try {
      answer = await answerTo(request, stop, listener);
    } catch (error) {
      if (!(error instanceof ThreadLost)) throw error;
      if (error.cause.code === 'ERR_WORKER_OUT_OF_MEMORY') return void stop.demand('memory');
      if (error.hadStarted) throw error;
      const { onProgress, onWarning } = listener;
      onWarning(
        `${error.message}. So the work ran on the calling thread, where a stop can be late and memory has no limit`,
      );
      const controls = { timeout: stop.secondsLeft, signal: stop, onProgress };
      answer = await here(withThreads(request, 0), controls, onWarning);
    }
    if (answer && 'error' in answer) throw answer.error;
    if (answer && 'refusal' in answer) throw new InputError(answer.refusal, answer.place);
    return answer?.output as Output<N> | undefined;
  };
