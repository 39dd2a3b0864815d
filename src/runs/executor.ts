// Where operations run. Each entry point says so when it loads, and so holds only the code that it needs.
import type { Progress } from '../api/options.js';
import { Stopped } from '../search/watch.js';
import { type Name, type Output, type Request, operate } from './operations.js';
import type { Snapshot } from './snapshot.js';
import type { Stop } from './stop.js';

export interface Listener {
  onProgress(progress: Progress): void;
  onSnapshot(snapshot: Snapshot): void;
  onWarning(warning: string): void;
}

/** Gives undefined if the stop has ended the operation before it had an output. */
export type Executor = <N extends Name>(
  request: Request<N>,
  stop: Stop,
  listener: Listener,
) => Promise<Output<N> | undefined>;

/** For `catch`: an operation that was stopped has no output. */
export function unlessStopped(error: unknown): undefined {
  if (!(error instanceof Stopped)) throw error;
}

/** On the calling thread, where an operation ends only when it next polls. */
export const directly: Executor = (request, stop, { onProgress }) =>
  operate(request, { timeout: stop.secondsLeft, signal: stop, onProgress }).catch(unlessStopped);

let executor: Executor;

export function provideExecutor(provided: Executor): void {
  executor = provided;
}

export const execute: Executor = (request, stop, listener) => executor(request, stop, listener);
