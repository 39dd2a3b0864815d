import type { Step } from '../trusted/certificate/certificate.js';
import { type Journal, Stopped, type Watch } from './watch.js';
import { journaled } from './work/journal.js';
import { metered } from './work/metered.js';
import type { Runner } from './work/runner.js';

export type Stage = 'conditions' | 'cover' | 'census' | 'lemmas' | 'points' | 'links' | 'check';

export interface Progress {
  readonly stage: Stage;
  /** Cells examined so far. */
  readonly cells: number;
  /** Units of work that are known to be left in this stage. */
  readonly pending: number;
  /** In a census: the complex critical points found so far, and how many there can be. */
  readonly points?: { readonly found: number; readonly total: number };
  /** Of the links or of the check: the share that is done, from 0 to 1. */
  readonly done?: number;
}

export interface Controls {
  /** Seconds after which the search ends with a partial proof. */
  readonly timeout?: number;
  /** Ends the search with a partial proof. */
  readonly signal?: Pick<AbortSignal, 'aborted'>;
  readonly onProgress?: (progress: Progress) => void;
  /** Is offered the proof so far at each report, to store it where it survives the end of this thread. */
  readonly onProof?: (proofSoFar: () => Step, stage: Stage) => void;
  readonly journal?: Journal;
  /** Sends a runner's tasks elsewhere. It must leave `check` as it is. */
  readonly delegate?: (runner: Runner) => Runner;
}

/** What all parts of one search share. None of it affects the proof that is found. */
export class Run {
  readonly runner: Runner;
  readonly watch: Watch;
  stage: Stage = 'conditions';
  cells = 0;
  /** Once the run is stopped, `stage` stays the one in which that happened. */
  private isStopped = false;
  /** Without the journal and the meter. */
  private readonly plainRunner: Runner;
  private proofSoFar?: () => Step;
  private pending = 0;
  private readonly started = performance.now();
  private reserved = 0;
  private interjection?: { after: number; task: () => void };
  /** Puts the leaf that is being searched in its place in the whole proof. */
  enclose = (leaf: Step): Step => leaf;

  constructor(
    runner: Runner,
    private readonly controls: Controls,
  ) {
    const { journal, delegate, onProgress } = controls;
    this.runner = this.plainRunner = delegate?.(runner) ?? runner;
    if (journal) this.runner = journaled(this.runner, journal);
    if (onProgress) this.runner = metered(this.runner, (done) => this.reportShare(done));
    const stop = (reason: Stopped['reason']): never => {
      this.isStopped = true;
      throw new Stopped(reason);
    };
    this.watch = {
      journal,
      poll: (inKernel) => {
        if (controls.signal?.aborted) stop('interrupted');
        if (this.timeout === Infinity && !this.interjection) return;
        const seconds = (performance.now() - this.started) / 1000;
        if (seconds > this.timeout - (this.stage === 'check' ? 0 : this.reserved)) stop('timeout');
        if (inKernel || !this.interjection || seconds < this.interjection.after) return;
        const { task } = this.interjection;
        this.interjection = undefined;
        task();
      },
    };
  }

  /** In seconds. */
  get timeout(): number {
    return this.controls.timeout ?? Infinity;
  }

  /** A further search with this share of the time that is left. Its end, and its proofs so far, do not touch this one. */
  aside(share: number): Run {
    const timeout = share * (this.timeout - (performance.now() - this.started) / 1000);
    return new Run(this.plainRunner, { ...this.controls, timeout, onProof: undefined, delegate: undefined });
  }

  /** Runs a task within the first poll after so many seconds, in place of any earlier one. It must leave the search as it is. */
  interject(after: number, task: () => void): void {
    this.interjection = after < Infinity ? { after, task } : undefined;
  }

  /** Ends the search so many seconds before the timeout, which leaves them to the check. */
  reserve(seconds: number): void {
    this.reserved = seconds;
  }

  /**
   * Says how to get a partial proof of the current leaf, for a run that is ended from outside. It may be called
   * within any later `report`, so it must be true there, leave the search as it is, and start no exact algebra.
   */
  keep(proofSoFar: () => Step): void {
    const { enclose } = this;
    this.proofSoFar = () => enclose(proofSoFar());
  }

  report(stage: Stage, pending: number, points?: Progress['points']): void {
    if (!this.isStopped) this.stage = stage;
    this.pending = pending;
    this.controls.onProgress?.({ stage, cells: this.cells, pending, ...(points && { points }) });
    if (this.proofSoFar) this.controls.onProof?.(this.proofSoFar, stage);
  }

  /** Only these stages are one call of the runner, so only there is its share that of the stage. */
  private reportShare(done: number): void {
    const { stage, cells, pending } = this;
    if (stage === 'links' || stage === 'check')
      this.controls.onProgress?.({ stage, cells, pending: Math.ceil((1 - done) * pending), done });
  }
}
