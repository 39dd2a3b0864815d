import type { Part } from '../../trusted/check/parts.js';
import type { Verdict } from '../../trusted/steps/claims.js';
import { Stopped, type Watch } from '../watch.js';
import { type Kind, type Work, perform } from './jobs.js';
import { type CheckJob, checkShare } from '../../trusted/verdict.js';

/** Runs the tasks of one job, in any order and anywhere. */
export interface Runner {
  /** The results in the order of the tasks. If the watch ends the run, those that are not done are undefined. */
  map<K extends Kind>(
    kind: K,
    job: Work[K]['job'],
    tasks: readonly Work[K]['task'][],
    watch: Watch,
    onResult?: (task: number, result: Work[K]['result']) => void,
  ): Promise<(Work[K]['result'] | undefined)[]>;
  /**
   * Names the task objects that `map` will probably be given next, in place of those named before. Idle helpers may
   * start on them, which changes no result.
   */
  foresee<K extends Kind>(kind: K, job: Work[K]['job'], tasks: readonly Work[K]['task'][]): void;
  /**
   * Has other threads check a part of a cover, unless it is too early for them; says whether it did. What they have
   * accepted, `check` need not prove again.
   */
  checkAhead?(part: () => Part): boolean;
  /** Resolves once the checker has accepted all of the certificate. @throws as `checkShare` does. */
  check(job: CheckJob, watch: Watch): Promise<Verdict>;
  close(): Promise<void>;
}

/** Other work on the event loop, such as an abort, gets a turn at least this often. */
const TURN_MS = 50;

export const localRunner = (): Runner => {
  let lastTurn = performance.now();
  return {
    async map(kind, job, tasks, watch, onResult) {
      const results = tasks.map((): Work[typeof kind]['result'] | undefined => undefined);
      try {
        for (const [i, task] of tasks.entries()) {
          const result = (results[i] = perform(kind, job, task, watch));
          onResult?.(i, result);
          if (performance.now() - lastTurn < TURN_MS) continue;
          await new Promise((resolve) => setTimeout(resolve));
          lastTurn = performance.now();
        }
      } catch (error) {
        if (!(error instanceof Stopped)) throw error;
      }
      return results;
    },
    foresee: () => undefined,
    check: (job, watch) => checkShare(job, { index: 0, count: 1 }, watch),
    close: () => Promise.resolve(),
  };
};
