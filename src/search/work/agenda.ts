// The tasks that are wanted now or soon. Helpers do what they can, and this thread does the rest, so none is essential.
import { Stopped, type Watch } from '../watch.js';
import { type Kind, type Work, perform } from './jobs.js';
import type { Runner } from './runner.js';

const POLL_MS = 25;

export interface Chore {
  readonly kind: Kind | 'check';
  readonly job: object;
  readonly task: object;
  /** Undefined until it is done. */
  result?: unknown;
  /** It has thrown or was lost, so this thread does it once it is wanted, and meets the error if there is one. */
  hasFailed?: boolean;
}

export interface Helpers {
  /**
   * Of open chores with one job, the most urgent first, picks one for this thread, or none if it should wait. The
   * others may be handed out, and `onNews` is called when one of them gets a result or fails.
   */
  deal(open: readonly Chore[], onNews: () => void): Chore | undefined;
  /** The chore is done, or no longer wanted. */
  withdraw(chore: Chore): void;
}

const isOpen = ({ result, hasFailed }: Chore): boolean => result === undefined && !hasFailed;

export class Agenda implements Pick<Runner, 'map' | 'foresee'> {
  private foreseen = new Map<object, Chore>();
  private wake?: () => void;

  constructor(private readonly helpers: Helpers) {}

  private take(kind: Chore['kind'], job: object, task: object): Chore {
    const chore = this.foreseen.get(task);
    if (chore?.job !== job) return { kind, job, task };
    this.foreseen.delete(task);
    return chore;
  }

  readonly foresee: Runner['foresee'] = (kind, job, tasks) => {
    const chores = new Map(tasks.map((task) => [task, this.take(kind, job, task)]));
    for (const chore of this.foreseen.values()) this.helpers.withdraw(chore);
    this.foreseen = chores;
  };

  readonly map: Runner['map'] = async (kind, job, tasks, watch, onResult) => {
    type Result = Work[typeof kind]['result'];
    const results = tasks.map((): Result | undefined => undefined);
    const record = (task: number, result: Result): void => {
      results[task] = result;
      onResult?.(task, result);
    };
    try {
      await this.share({ kind, job, tasks }, (task) => perform(kind, job, task, watch), record, watch);
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
    }
    return results;
  };

  /** Has each task done, by a helper or by `here`. @throws what `here` or the watch throws. */
  async share<T extends object, R>(
    { kind, job, tasks }: { kind: Chore['kind']; job: object; tasks: readonly T[] },
    here: (task: T) => R | Promise<R>,
    onResult: (task: number, result: R) => void,
    watch: Watch,
  ): Promise<void> {
    const wanted = new Map(tasks.map((task, i) => [this.take(kind, job, task), i]));
    const ahead = [...this.foreseen.values()].filter((chore) => chore.job === job);
    try {
      for (;;) {
        for (const [chore, i] of wanted) {
          if (chore.result === undefined) continue;
          wanted.delete(chore);
          this.helpers.withdraw(chore);
          onResult(i, chore.result as R);
        }
        if (wanted.size === 0) return;
        const now = [...wanted.keys()];
        const chore =
          now.find(({ hasFailed }) => hasFailed) ??
          this.helpers.deal(now.concat(ahead).filter(isOpen), () => this.wake?.());
        if (!chore) {
          await this.newsOrPause();
          watch.poll();
          continue;
        }
        try {
          chore.result = await here(chore.task as T);
        } catch (error) {
          chore.hasFailed = true;
          if (wanted.has(chore) || error instanceof Stopped) throw error;
        }
        await new Promise(setImmediate);
      }
    } finally {
      for (const chore of wanted.keys()) this.helpers.withdraw(chore);
    }
  }

  private newsOrPause(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, POLL_MS);
      this.wake = () => resolve(clearTimeout(timer));
    });
  }
}
