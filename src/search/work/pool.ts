// A runner with worker threads, which start only for work that is long enough to pay for them.
import { availableParallelism } from 'node:os';
import type { Share } from '../../trusted/check/proof.js';
import type { Verdict } from '../../trusted/steps/claims.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import { AdvanceCheck } from './advance-check.js';
import { Agenda } from './agenda.js';
import { Crew } from './crew.js';
import type { Runner } from './runner.js';
import { sizeOf, sizeOfText } from './size.js';
import { DEFAULT_THREADS } from './thread.js';
import { type CheckJob, checkShare } from '../../trusted/verdict.js';

/** On two cores a new worker competes with this thread's compiler, so it pays only for so many times more work. */
const RELUCTANCE = availableParallelism() > 2 ? 1 : 20;
const START_AFTER_MS = 150 * RELUCTANCE;
/** Each share repeats the lemmas and the points, so it should have at least this many nodes, or other work that takes as long. */
const STEPS_PER_SHARE = { native: 10_000, 'interval-arithmetic': 200, decimal: 50 };
/** A move, and a complex zero of a census, take about as long as this many nodes. */
const [STEPS_PER_MOVE, STEPS_PER_ZERO] = [25, 50];
function stepsIn({ certificate }: CheckJob, accepted: readonly string[]): number {
  const { nodes, moves, zeros } =
    typeof certificate === 'string' ? sizeOfText(certificate) : sizeOf(certificate.proof);
  const owed = accepted.reduce((left, text) => left - sizeOfText(text).nodes, nodes);
  return Math.max(owed, 0) + STEPS_PER_MOVE * moves + STEPS_PER_ZERO * zeros;
}

function shareCount(
  job: CheckJob,
  accepted: readonly string[],
  threads: number,
  areStarted: boolean,
): number {
  const least =
    STEPS_PER_SHARE[job.arithmetic] *
    (areStarted || job.arithmetic !== 'native' ? 1 : Math.ceil(RELUCTANCE / 2));
  return Math.max(1, Math.min(threads, Math.floor(stepsIn(job, accepted) / least)));
}

/** The calling thread counts as one of the threads. */
export function threadedRunner(threads = DEFAULT_THREADS): Runner {
  const crew = new Crew(threads - 1, performance.now() + START_AFTER_MS);
  const agenda = new Agenda(crew);
  const advance = new AdvanceCheck(crew);
  return {
    map: agenda.map,
    foresee: agenda.foresee,

    checkAhead(part) {
      const { isDue } = crew;
      if (isDue) advance.offer(part());
      return isDue;
    },

    async check(job, watch) {
      const accepted = await advance.close(job);
      const count = shareCount(job, accepted, threads, crew.isStarted);
      const tasks = indices(count).map((index): Share => ({ index, count, accepted }));
      // A worker answers `true` for a share that it accepts. Every other share is checked here, and may throw.
      const results: (Verdict | true)[] = [];
      await agenda.share(
        { kind: 'check', job, tasks },
        (share) => checkShare(job, share, watch),
        (share, result) => (results[share] = result),
        watch,
      );
      return results[0] as Verdict;
    },

    close: async () => crew.close(),
  };
}
