// Worker threads that help the calling thread. Each is sent every batch, and claims what is still free.
import type { Chore, Helpers } from './agenda.js';
import { type Done, callOff, claim, holderOf, newBoard, pack } from './batch.js';
import { Thread } from './thread.js';

interface Posting {
  readonly number: number;
  readonly board: Int32Array;
  readonly task: number;
}

export class Crew implements Helpers {
  private threads?: Thread[];
  private readonly postings = new Map<Chore, Posting>();
  private readonly chores = new Map<number, Chore>();
  private posted = 0;
  private onNews?: () => void;

  /** Before the time `startAt`, the threads get only shares of a check. */
  constructor(
    private readonly size: number,
    private readonly startAt: number,
  ) {}

  get isStarted(): boolean {
    return this.threads !== undefined;
  }

  get isDue(): boolean {
    return this.size > 0 && performance.now() > this.startAt;
  }

  /** This thread always has the first of chores that are all new. */
  deal(open: readonly Chore[], onNews: () => void): Chore | undefined {
    this.onNews = onNews;
    const isShared = open.length > 1 && (this.isDue || open[0].kind === 'check');
    const mine = open.find((chore) => this.claim(chore));
    const fresh = isShared ? open.filter((chore) => chore !== mine && !this.postings.has(chore)) : [];
    if (fresh.length > 0) this.post(fresh);
    return mine;
  }

  private claim(chore: Chore): boolean {
    const posting = this.postings.get(chore);
    if (!posting || claim(posting.board, posting.task)) return true;
    const holder = holderOf(posting.board, posting.task);
    return this.threads!.some(({ id, lost }) => lost && id === holder);
  }

  /** Offers chores with one job to the threads, which start now if they have not. */
  post(chores: readonly Chore[]): void {
    this.threads ??= Array.from({ length: this.size }, () => new Thread());
    const [{ kind, job }] = chores;
    const [first, board] = [this.posted, newBoard(chores.length)];
    for (const [task, chore] of chores.entries()) {
      this.postings.set(chore, { number: this.posted, board, task });
      this.chores.set(this.posted++, chore);
    }
    const hear = ({ number, result }: Done): void => {
      const chore = this.chores.get(number);
      if (!chore) return;
      if (result === undefined) chore.hasFailed = true;
      else chore.result = JSON.parse(result);
      this.onNews?.();
    };
    const batch = { kind, job: pack(job), tasks: chores.map(({ task }) => task), first, board };
    for (const thread of this.threads) thread.tell(batch, hear);
  }

  withdraw(chore: Chore): void {
    const posting = this.postings.get(chore);
    if (!posting) return;
    callOff(posting.board, posting.task);
    this.postings.delete(chore);
    this.chores.delete(posting.number);
  }

  /** Does not wait for the threads to go. */
  close(): void {
    for (const thread of this.threads ?? []) void thread.end();
  }
}
