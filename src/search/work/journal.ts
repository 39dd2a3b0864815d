// The search is deterministic, so a run that is given the results of an earlier one soon stands where that one ended.
import type { Journal } from '../watch.js';
import type { Kind, Work } from './jobs.js';
import type { Runner } from './runner.js';

/** A runner that does only the tasks that the journal lacks, and writes each result as it comes. */
export function journaled(runner: Runner, journal: Journal): Runner {
  // A task is foreseen many times. A wrong guess, for another job, costs only time.
  const isNew = new WeakMap<object, boolean>();
  return {
    ...runner,
    foresee(kind, job, tasks) {
      const page = journal(kind, job);
      for (const task of tasks) if (!isNew.has(task)) isNew.set(task, page.read(task) === undefined);
      runner.foresee(
        kind,
        job,
        tasks.filter((task) => isNew.get(task)),
      );
    },
    async map<K extends Kind>(...[kind, job, tasks, watch, onResult]: Parameters<typeof runner.map<K>>) {
      const page = journal(kind, job);
      const results = tasks.map((task) => page.read(task) as Work[K]['result'] | undefined);
      results.forEach((result, i) => result !== undefined && onResult?.(i, result));
      const open = [...results.keys()].filter((i) => results[i] === undefined);
      const openTasks = open.map((i) => tasks[i]);
      await runner.map(kind, job, openTasks, watch, (j, result) => {
        page.write(openTasks[j], (results[open[j]] = result));
        onResult?.(open[j], result);
      });
      return results;
    },
  };
}
