// What an engine does with a request: the operation, with its snapshots and its saved state.
import type { Progress, SearchOptions } from '../../api/options.js';
import type { Result } from '../../api/result.js';
import { InputError, type Place } from '../../input/input-error.js';
import { isStop } from '../../search/gaps.js';
import type { Controls } from '../../search/run.js';
import { unlessStopped } from '../executor.js';
import { type Request, operate } from '../operations.js';
import { Coordinator } from '../queue/coordinator.js';
import { type Snapshot, snapshotTaker } from '../snapshot.js';
import { StateFile } from './state-file.js';

export interface Order {
  readonly request: Request;
  readonly timeout: number;
  /** Shared memory, which the supervisor sets to 1. */
  readonly interrupted: Int32Array;
}

export type Note = { progress: Progress } | { snapshot: Snapshot } | { warning: string };

/** An InputError would lose its class and its place on the way. */
export type Answer = { output: unknown } | { refusal: string; place: Place } | { error: unknown };

const PROGRESS_MS = 50;

/** Passes on each change of stage, and otherwise no more than a display can use. */
function thinned(onProgress: (progress: Progress) => void): (progress: Progress) => void {
  let last: { stage: string; at: number } | undefined;
  return (progress) => {
    const at = performance.now();
    if (last?.stage === progress.stage && at - last.at < PROGRESS_MS) return;
    last = { stage: progress.stage, at };
    onProgress(progress);
  };
}

async function withState(
  request: Request,
  controls: Controls,
  warn: (warning: string) => void,
): Promise<unknown> {
  const { state, resume = false, seed = 0, proof } = request.options as SearchOptions;
  const subject = request.problem && { problem: request.problem.json, seed, proof };
  const file = state && subject ? new StateFile(state, subject, resume, warn) : undefined;
  const deadline = performance.now() + 1000 * controls.timeout!;
  try {
    const output = await operate(request, { ...controls, journal: file?.journal }).catch(unlessStopped);
    // After a search that has run to its end, with or without a proof, there is nothing to resume.
    const result = output as Result | undefined;
    // One that leaves time for its check is stopped before the deadline.
    const isStopped = controls.signal!.aborted || performance.now() >= deadline || result?.gaps?.some(isStop);
    file?.close(!!isStopped && result?.status !== 'certified');
    return output;
  } catch (error) {
    file?.close(file.isWorthwhile);
    throw error;
  }
}

/** Whatever workers send, the checker judges it here. If they have misled the search, it is done again without them. */
async function withQueue(
  url: string,
  request: Request,
  controls: Controls,
  warn: (warning: string) => void,
): Promise<unknown> {
  const deadline = performance.now() + 1000 * controls.timeout!;
  const rest = (): Controls => ({ ...controls, timeout: Math.max(deadline - performance.now(), 0) / 1000 });
  const coordinator = await Coordinator.connect(url, warn);
  try {
    const output = await withState(request, { ...rest(), delegate: coordinator.delegate }, warn);
    if (!coordinator.wasHelped || (output as Result | undefined)?.status !== 'rejected') return output;
  } catch (error) {
    if (!coordinator.wasHelped || error instanceof InputError) throw error;
  } finally {
    await coordinator.close();
  }
  warn("the workers' results did not pass the checker, so the search was done again without them");
  return withState({ ...request, options: { ...request.options, resume: false } } as Request, rest(), warn);
}

/** Its output is undefined if the operation was stopped before it had one. */
export async function carryOut(
  request: Request,
  controls: Controls,
  warn: (warning: string) => void,
): Promise<Answer> {
  const { queue } = request.options as SearchOptions;
  try {
    if (queue === undefined) return { output: await withState(request, controls, warn) };
    return { output: await withQueue(queue, request, controls, warn) };
  } catch (error) {
    if (!(error instanceof InputError)) return { error };
    return { refusal: error.message, place: { line: error.line, column: error.column } };
  }
}

export async function obey(
  { request, timeout, interrupted }: Order,
  note: (note: Note) => void,
): Promise<Answer> {
  const controls: Controls = {
    timeout,
    signal: {
      get aborted() {
        return Atomics.load(interrupted, 0) === 1;
      },
    },
    onProgress: thinned((progress) => note({ progress })),
    onProof: snapshotTaker((snapshot) => note({ snapshot }), timeout),
  };
  return carryOut(request, controls, (warning) => note({ warning }));
}
