// The parts of covers that this machine's threads check while the search goes on: proofs/parts.md.
import { FORMAT } from '../../trusted/certificate/certificate.js';
import { NO_CLAIMS } from '../../trusted/check/components.js';
import type { Part } from '../../trusted/check/parts.js';
import { WHOLE } from '../../trusted/check/proof.js';
import { type CheckJob, certificateOf } from '../../trusted/verdict.js';
import type { Chore } from './agenda.js';
import type { Crew } from './crew.js';

export class AdvanceCheck {
  private readonly offered = new Map<Chore, string>();
  private readonly accepted: string[] = [];

  constructor(private readonly crew: Pick<Crew, 'post' | 'withdraw'>) {}

  offer(part: Part): void {
    this.settle(({ result, hasFailed }) => result !== undefined || hasFailed === true);
    const certificate = JSON.stringify({ format: FORMAT, claims: NO_CLAIMS, ...part });
    const job: CheckJob = { certificate, arithmetic: 'native' };
    const chore: Chore = { kind: 'check', job, task: WHOLE };
    this.crew.post([chore]);
    this.offered.set(chore, certificate);
  }

  /** Drops some chores. A thread answers `true` for a part that it accepts. */
  private settle(isOver: (chore: Chore) => boolean): void {
    for (const [chore, text] of this.offered) {
      if (!isOver(chore)) continue;
      if (chore.result === true) this.accepted.push(text);
      this.crew.withdraw(chore);
      this.offered.delete(chore);
    }
  }

  /** The texts that are accepted once the whole certificate has been read. The others are called off. */
  async close(job: CheckJob): Promise<readonly string[]> {
    if (this.offered.size > 0) {
      certificateOf(job);
      // Messages are heard between two turns.
      for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    }
    this.settle(() => true);
    return this.accepted;
  }
}
