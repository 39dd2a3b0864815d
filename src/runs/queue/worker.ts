// A worker: it takes tasks from the queue and has threads do them, so that this thread is free to keep its locks.
import { setTimeout as pause } from 'node:timers/promises';
import { type Done, type Parcel, callOff, newBoard, parcelOf } from '../../search/work/batch.js';
import { Thread } from '../../search/work/thread.js';
import { KEEP_SECONDS, PREFIX, type Reply, Server, type Ticket } from './server.js';

const LOOK_MS = 250;
/** Several runs may share the workers. */
const KEPT_JOBS = 8;

export interface Terms {
  readonly threads: number;
  /** The worker ends after so many seconds without any run of its version. */
  readonly idle: number;
  readonly signal: { readonly aborted: boolean };
  readonly log: (line: string) => void;
}

class Shift {
  done = 0;
  readonly started: Promise<unknown>;
  private readonly idle: Thread[];
  /** The run of each task in progress, by its board. */
  private readonly active = new Map<Int32Array, string>();
  private readonly jobs = new Map<string, Parcel>();

  constructor(
    private readonly server: Server,
    threads: number,
  ) {
    this.idle = Array.from({ length: threads }, () => new Thread());
    this.started = Promise.all(this.idle.map((thread) => thread.started));
  }

  /** Undefined if the run has ended, or has gone on to another job. */
  private async jobOf({ run, job }: Ticket): Promise<Parcel | undefined> {
    const { server, jobs } = this;
    const key = server.jobKey(run, job);
    if (!(await Promise.all([server.hasRun(run), server.redis.exists(key)])).every(Boolean)) return undefined;
    if (!jobs.has(key)) {
      const json = await server.redis.getBuffer(key);
      if (json && !jobs.has(key)) jobs.set(key, parcelOf(json));
      if (jobs.size > KEPT_JOBS) jobs.delete(jobs.keys().next().value!);
    }
    return jobs.get(key);
  }

  private async perform({ run, kind, task }: Ticket, job: Parcel): Promise<string | undefined> {
    const [thread, board] = [this.idle.pop() ?? new Thread(), newBoard(1)];
    let result: string | undefined;
    this.active.set(board, run);
    await thread
      .ask({ kind, job, tasks: [task], first: 0, board }, (done: Done) => (result = done.result))
      .then(
        () => this.idle.push(thread),
        () => thread.end(),
      );
    this.active.delete(board);
    return result;
  }

  async answer(ticket: Ticket): Promise<void> {
    const job = await this.jobOf(ticket);
    if (!job) return;
    const start = performance.now();
    const result = await this.perform(ticket, job);
    const reply: Reply = { number: ticket.number, milliseconds: performance.now() - start, result };
    const key = this.server.repliesKey(ticket.run);
    await this.server.redis.pipeline().rpush(key, JSON.stringify(reply)).expire(key, KEEP_SECONDS).exec();
    if (result !== undefined) this.done++;
  }

  /** Calls off the tasks of all other runs. */
  keepTo(runs: readonly string[]): void {
    for (const [board, run] of this.active) if (!runs.includes(run)) callOff(board, 0);
  }
}

/** Works until the signal, or until it has been idle. Its threads keep no program alive. @throws InputError */
export async function work(url: string, { threads, idle, signal, log }: Terms): Promise<void> {
  const server = await Server.join(url, 'worker', crypto.randomUUID());
  const shift = new Shift(server, threads);
  await shift.started;
  const told = new Set<string>();
  const tell = (line: string): void => void (told.has(line) || (told.add(line), log(line)));
  const complain = (error: unknown): void => tell(`the queue failed: ${server.explain(error)}`);
  const worker = new server.bull.Worker<Ticket>(server.queueName, ({ data }) => shift.answer(data), {
    connection: server.redis,
    prefix: PREFIX,
    concurrency: threads,
  }).on('error', complain);
  log(`version ${server.version} takes tasks from ${server.address.shown}, ${threads} at a time`);

  let neededAt = performance.now();
  const look = async (): Promise<void> => {
    const { ids, otherVersions } = await server.present('run');
    if (ids.length > 0) neededAt = performance.now();
    shift.keepTo(ids);
    for (const version of otherVersions) tell(`a run of version ${version} was refused`);
  };
  while (!signal.aborted && performance.now() - neededAt < 1000 * idle + LOOK_MS) {
    if (server.isConnected) look().catch(complain);
    await pause(LOOK_MS);
  }
  log(`${shift.done} tasks done`);
  worker.off('error', complain).on('error', () => undefined);
  await Promise.race([worker.close(true), pause(LOOK_MS)]);
  server.close();
}
