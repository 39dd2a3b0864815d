// Workers on other machines, as helpers of a search. They get no part of the check.
import type * as Timers from 'node:timers/promises';
import type { Queue } from 'bullmq';
import { Agenda, type Chore, type Helpers } from '../../search/work/agenda.js';
import type { Kind } from '../../search/work/jobs.js';
import type { Runner } from '../../search/work/runner.js';
import { readReply, readResult } from './replies.js';
import { KEEP_SECONDS, PREFIX, Server, type Ticket } from './server.js';

/** Loaded on demand, since most runs have no queue. */
const timers = (): typeof Timers => process.getBuiltinModule('node:timers/promises');

const LOOK_MS = 500;
/** After a silence of twice the longest task so far, within these bounds, the run does the oldest task itself. */
const [LEAST_PATIENCE_MS, MOST_PATIENCE_MS] = [1000, 30_000];
/** So many tasks at most wait on the server. */
const MOST_SENT = 1024;
const TIDYING_MS = 200;

export class Coordinator implements Helpers {
  /** Whether the search has used a worker's result. */
  wasHelped = false;
  private readonly queue: Queue<Ticket>;
  private readonly timer: NodeJS.Timeout;
  private readonly numbers = new Map<Chore, number>();
  private readonly sent = new Map<number, Chore>();
  /** The numbers of the tickets without a reply, wanted or not. */
  private readonly unanswered = new Set<number>();
  private tickets = 0;
  /** The one job that is stored on the server. */
  private stored?: { readonly job: object; readonly number: number };
  private workers = 0;
  private isClosed = false;
  private readonly warnings = new Set<string>();
  private onNews?: () => void;
  private longestMs = 0;
  /** Since when replies are awaited and none has come. */
  private silentSince?: number;

  private constructor(
    private readonly server: Server,
    private readonly run: string,
    private readonly warn: (warning: string) => void,
  ) {
    this.queue = new server.bull.Queue<Ticket>(server.queueName, {
      connection: server.redis,
      prefix: PREFIX,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: 100 } },
    }).on('error', this.complain);
    this.timer = setInterval(() => server.isConnected && this.look(), LOOK_MS);
    server.redis.on('reconnecting', () => this.complain(new Error('the connection was lost')));
    this.listen().catch(this.complain);
  }

  /** @throws InputError if the queue cannot be used. */
  static async connect(url: string, warn: (warning: string) => void): Promise<Coordinator> {
    const run = crypto.randomUUID();
    const coordinator = new Coordinator(await Server.join(url, 'run', run), run, warn);
    await Promise.race([
      coordinator.look(),
      timers().setTimeout(LEAST_PATIENCE_MS, undefined, { ref: false }),
    ]);
    return coordinator;
  }

  /** The same runner, but for its tasks, which go to the workers. */
  readonly delegate = (runner: Runner): Runner => {
    const { map, foresee } = new Agenda(this);
    return { ...runner, map, foresee };
  };

  private warnOnce(warning: string): void {
    if (!this.isClosed && !this.warnings.has(warning)) this.warn(warning);
    this.warnings.add(warning);
  }

  private readonly complain = (error: unknown): void => {
    const { server } = this;
    this.warnOnce(
      `the queue at ${server.address.shown} failed, and the run went on: ${server.explain(error)}`,
    );
  };

  private async look(): Promise<void> {
    try {
      const { ids, otherVersions } = await this.server.present('worker');
      this.workers = ids.length;
      for (const version of otherVersions)
        this.warnOnce(`a worker of version ${version} was refused: this run has ${this.server.version}`);
    } catch (error) {
      this.complain(error);
    }
  }

  deal(open: readonly Chore[], onNews: () => void): Chore | undefined {
    this.onNews = onNews;
    const isAlone = open.length === 1 && !this.numbers.has(open[0]);
    if (isAlone || this.workers === 0 || !this.server.isConnected) return open[0];
    this.send(open.slice(0, MOST_SENT).filter((chore) => !this.numbers.has(chore)));
    const patience = Math.min(Math.max(2 * this.longestMs, LEAST_PATIENCE_MS), MOST_PATIENCE_MS);
    this.silentSince ??= performance.now();
    return performance.now() - this.silentSince > patience ? open[0] : undefined;
  }

  /** A search has one job at a time, so the one before goes, and workers drop the tasks that are left of it. */
  private store(job: object): number {
    const { server, run, stored } = this;
    if (stored?.job === job) return stored.number;
    this.stored = { job, number: this.tickets };
    const commands = server.redis.pipeline();
    if (stored) commands.del(server.jobKey(run, stored.number));
    commands.set(server.jobKey(run, this.tickets), JSON.stringify(job), 'EX', KEEP_SECONDS);
    commands.exec().catch(this.complain);
    return this.tickets;
  }

  private send(chores: readonly Chore[]): void {
    if (chores.length === 0) return;
    const { server, run } = this;
    const job = this.store(chores[0].job);
    server.redis.expire(server.jobKey(run, job), KEEP_SECONDS).catch(this.complain);
    const tickets = chores.map((chore) => {
      const number = this.tickets++;
      this.numbers.set(chore, number);
      this.sent.set(number, chore);
      this.unanswered.add(number);
      const data = { run, number, kind: chore.kind as Kind, job, task: chore.task };
      return { name: chore.kind, data, opts: { jobId: `${run}-${number}` } };
    });
    this.queue.addBulk(tickets).catch(this.complain);
  }

  withdraw(chore: Chore): void {
    const number = this.numbers.get(chore);
    if (number === undefined) return;
    this.sent.delete(number);
    this.numbers.delete(chore);
    if (this.unanswered.has(number)) this.queue.remove(`${this.run}-${number}`).catch(this.complain);
  }

  private async listen(): Promise<void> {
    const [client, key] = [this.server.newClient(), this.server.repliesKey(this.run)];
    for (;;) {
      const [, first] = (await client.blpop(key, 0))!;
      this.hear(first);
      for (const text of (await client.lpop(key, MOST_SENT)) ?? []) this.hear(text);
    }
  }

  private hear(text: string): void {
    const reply = readReply(text);
    if (!reply || !this.unanswered.delete(reply.number)) return;
    // A late reply shows life too. Otherwise the run would stay one task ahead of a slow worker, and both would do all.
    this.silentSince = undefined;
    this.longestMs = Math.max(this.longestMs, reply.milliseconds);
    const chore = this.sent.get(reply.number);
    if (!chore || chore.result !== undefined) return;
    if (reply.result !== undefined) {
      chore.result = readResult(chore.kind as Kind, reply.result);
      if (chore.result === undefined) this.warnOnce('a worker sent a malformed result, which was not used');
    }
    chore.hasFailed = chore.result === undefined;
    this.wasHelped ||= !chore.hasFailed;
    this.onNews?.();
  }

  async close(): Promise<void> {
    const { server, run, stored } = this;
    if (this.isClosed) return;
    if (this.tickets === 0 ? this.workers === 0 : !this.wasHelped)
      this.warnOnce(`no worker at ${server.address.shown} did any task, so the run did them all`);
    this.isClosed = true;
    clearInterval(this.timer);
    const tidying = server.redis.del(server.repliesKey(run), server.jobKey(run, stored?.number ?? 0));
    await Promise.race([tidying.catch(this.complain), timers().setTimeout(TIDYING_MS)]);
    this.queue.close().catch(this.complain);
    server.close();
  }
}
