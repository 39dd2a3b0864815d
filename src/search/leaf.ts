import type { Gap } from '../trusted/certificate/certificate.js';
import { encodePolynomial } from '../trusted/certificate/codec.js';
import type { Choices, Proof } from '../trusted/certificate/types.js';
import type { Problem } from '../trusted/problem/problem.js';
import { Budget, OverBudget } from './budget.js';
import { NoCensus } from './census/limits.js';
import { drawQuadric } from './census/quadric.js';
import { DRAWS, drawCenter } from './center.js';
import { arrangementIn } from './chambers/search.js';
import { findFactorizations } from './conditions/factorizations.js';
import { Open, notSmooth, stopped, tooLarge, usesCenter } from './gaps.js';
import { type Turn, type Way, turnsOf } from './plan.js';
import { RoutingProof } from './routing-proof.js';
import type { Run } from './run.js';
import { Standby } from './survey/standby.js';
import { Stopped } from './watch.js';

export interface Wishes {
  readonly seed: number;
  /** Links in both senses of every unstable direction, not only those that the count needs. */
  readonly allLinks: boolean;
  /** The only way to try of proving that no routing point is missing. */
  readonly proof?: Way;
  /** A ball that cuts off an unbounded set has at least this radius. */
  readonly radius?: number;
  /** Give up at a singular point, in place of removing it. */
  readonly smooth?: boolean;
  /** What every routing function that is tried has to keep to. */
  readonly choices?: Partial<Pick<Choices, 'dimension' | 'removeSingular' | 'removeLower'>>;
}

interface Outcome {
  readonly proof: Proof;
  readonly gap?: Gap;
}

interface Ending {
  readonly attempt: RoutingProof;
  readonly gap?: Gap;
}

/** Another routing function may not have these. */
const CENTER_TROUBLE: readonly Gap['reason'][] = [
  'degenerate-point',
  'equal-values',
  'open-cells',
  'open-link',
];
/** The other way may not have these, even with the same routing function. */
const WAY_TROUBLE: readonly Gap['reason'][] = ['open-cells', 'open-census', 'too-large'];

class LeafSearch {
  private choices: Choices;
  private attempt: RoutingProof;
  private readonly isFree: boolean;

  constructor(
    private readonly problem: Problem,
    private readonly wishes: Wishes,
    private readonly run: Run,
  ) {
    this.isFree = !problem.center && usesCenter(problem);
    this.choices = { center: this.centerOf(0), factorizations: [], removeSingular: false };
    this.attempt = new RoutingProof(run, problem, this.choices);
  }

  private centerOf(draw: number): string[] {
    return (
      this.problem.center?.map(String) ?? drawCenter(this.problem.variables.length, this.wishes.seed, draw)
    );
  }

  private gapOf(error: unknown): Gap {
    if (error instanceof Stopped) return stopped(error.reason, this.run.stage).gap;
    if (error instanceof RangeError) return tooLarge(error.message).gap;
    if (error instanceof NoCensus)
      return { reason: 'open-census', message: `The census did not close: ${error.message}.`, near: [] };
    if (error instanceof Open) return error.gap;
    throw error;
  }

  /** Tries one routing function after another, with S as a factor if singular points remain. @throws OverBudget */
  private async take({ way, budget: most }: Turn): Promise<Ending> {
    const { problem, wishes, run } = this;
    const budget = new Budget(most);
    let { choices } = this;
    for (let draw = 0; ; draw++) {
      const quadric =
        way === 'census' && this.isFree && drawQuadric(this.attempt.setting.n + 1, wishes.seed, draw);
      choices = {
        ...choices,
        center: this.centerOf(draw),
        ...(quadric && { quadric: encodePolynomial(quadric) }),
      };
      try {
        const manner = { way, budget, draw, allLinks: wishes.allLinks };
        while (!(await (this.attempt = new RoutingProof(run, problem, choices)).complete(manner))) {
          if (wishes.smooth)
            throw way === 'cover'
              ? notSmooth()
              : new NoCensus('there are complex singular points', 'algebra');
          choices = { ...choices, removeSingular: true };
        }
        return { attempt: this.attempt };
      } catch (error) {
        const gap = this.gapOf(error);
        const isUnlucky = draw === 0 && error instanceof NoCensus && error.cause !== 'algebra';
        if (!this.isFree || draw + 1 === DRAWS || !(isUnlucky || CENTER_TROUBLE.includes(gap.reason)))
          return { attempt: this.attempt, gap };
      }
    }
  }

  private async search(): Promise<Ending> {
    try {
      this.choices = {
        ...this.choices,
        ...this.wishes.choices,
        factorizations: findFactorizations(this.problem, this.run.watch),
      };
      this.attempt = new RoutingProof(this.run, this.problem, this.choices);
    } catch (error) {
      return { attempt: this.attempt, gap: this.gapOf(error) };
    }
    if (this.wishes.proof) return this.take({ way: this.wishes.proof, budget: Infinity });
    const counted =
      arrangementIn(this.attempt.setting) && (await this.take({ way: 'chambers', budget: Infinity }));
    if (counted && !this.mayPass(counted)) return counted;
    const turns = turnsOf(this.attempt.setting, this.isFree);
    for (;;) {
      const turn = turns.next().value;
      const first = await this.take(turn).catch((error) => {
        if (!(error instanceof OverBudget)) throw error;
      });
      if (first) return this.mayPass(first) ? this.fallBack(turn.way, first) : first;
    }
  }

  async complete(): Promise<Outcome> {
    const standby = new Standby(this.run, () => this.attempt);
    const { attempt, gap } = await this.search().finally(() => this.run.interject(Infinity, () => undefined));
    if (!gap) return { proof: attempt.proof };
    return {
      proof: this.mayEstimate(gap) ? standby.afterFailure(attempt) : standby.best(attempt.proof),
      gap,
    };
  }

  /** Whether the set is as the setting says, and there is time left. */
  private mayEstimate({ reason }: Gap): boolean {
    return reason !== 'too-large' && [...WAY_TROUBLE, ...CENTER_TROUBLE].includes(reason);
  }

  /** Whether the other way may not have this gap. */
  private mayPass({ gap }: Ending): boolean {
    return !!gap && [...WAY_TROUBLE, ...(this.isFree ? CENTER_TROUBLE : [])].includes(gap.reason);
  }

  /** If both ways fail, the cover knows where the trouble lies. */
  private async fallBack(failed: Way, first: Ending): Promise<Ending> {
    const second = await this.take({ way: failed === 'cover' ? 'census' : 'cover', budget: Infinity });
    return failed === 'cover' && this.mayPass(second) ? first : second;
  }
}

/** Searches for the proof of one smooth open set. With a gap it is partial, but every step in it is meant to pass the checker. */
export const proveLeaf = async (problem: Problem, wishes: Wishes, run: Run): Promise<Outcome> =>
  new LeafSearch(problem, wishes, run).complete();
