// What a leaf has to show if its search does not finish: a survey, made while there is still time for it.
import type { Proof } from '../../trusted/certificate/types.js';
import { checkChart } from '../../trusted/check/chart.js';
import { checkPoint } from '../../trusted/check/point.js';
import type { Setting } from '../../trusted/check/setting.js';
import { boundsItsDimension } from '../../trusted/steps/leaf-answer.js';
import { findSingularLocus } from '../conditions/singular-locus.js';
import type { RoutingProof } from '../routing-proof.js';
import type { Run } from '../run.js';
import { Stopped, type Watch } from '../watch.js';
import { surveyed } from './survey.js';

/** The survey starts after this share of the timeout and may take that share, but at most after and for so many seconds. */
const [START, LENGTH, LATEST_START, LONGEST] = [0.5, 0.25, 100, 20];
/** The search ends earlier by so many times what the check of the survey's points takes, but by at most that share. */
const [CHECK_FACTOR, MOST_RESERVE] = [2, 0.15];
/** A survey after a failure has no clock, so that its result is reproducible. It may poll so often. */
const POLLS_AFTER_FAILURE = 2000;
/** The share of a survey's time that the proof of the dimension may take. */
const DIMENSION_SHARE = 0.3;

/** A lower bound needs a proof that the set has no higher dimension, which the singular locus gives. */
function withDimension(setting: Setting, proof: Proof, watch: Watch): Proof {
  if (boundsItsDimension(proof, setting)) return proof;
  try {
    return { ...proof, singularLocus: findSingularLocus(setting, watch) };
  } catch (error) {
    if (error instanceof Stopped || error instanceof RangeError) return proof;
    throw error;
  }
}

export class Standby {
  private survey?: Proof;
  /** The attempt that the survey was made for. */
  private surveyedAttempt?: RoutingProof;

  constructor(
    private readonly run: Run,
    private readonly attempt: () => RoutingProof,
  ) {
    run.keep(() => this.best(attempt().soFar()));
    run.interject(Math.min(START * run.timeout, LATEST_START), () => this.make());
  }

  private limited(isOver: () => boolean): Watch {
    const poll = (): void => {
      this.run.watch.poll();
      if (isOver()) throw new Stopped('timeout');
    };
    return { poll };
  }

  private make(): void {
    const { run } = this;
    const attempt = this.attempt();
    const { context, proof, hasAllPoints } = attempt;
    if (hasAllPoints) return;
    const [began, length] = [performance.now(), 1000 * Math.min(LENGTH * run.timeout, LONGEST)];
    const until = (share: number): Watch => this.limited(() => performance.now() > began + share * length);
    const bounded = withDimension(context.setting, { ...proof }, until(DIMENSION_SHARE));
    [this.survey, this.surveyedAttempt] = [surveyed(context, bounded, until(1)), attempt];
    const [start, [first]] = [performance.now(), this.survey.points];
    if (first) checkPoint(checkChart(context, first));
    const seconds = (this.survey.points.length * (performance.now() - start)) / 1000;
    run.reserve(Math.min(CHECK_FACTOR * seconds, MOST_RESERVE * run.timeout));
    run.report(run.stage, 1);
  }

  /** The survey, unless the search itself has got further. */
  best(proof: Proof): Proof {
    const { survey } = this;
    const isBetter =
      survey && (survey.links.length > proof.links.length || survey.points.length > proof.points.length);
    if (isBetter && !this.attempt().hasAllPoints) return survey;
    // The lemmas of a singular locus hold for one routing function only.
    const singularLocus = this.attempt() === this.surveyedAttempt && survey?.singularLocus;
    return singularLocus ? { ...proof, singularLocus } : proof;
  }

  /** The proof of an attempt that has failed, with what a survey adds to it. */
  afterFailure({ context, proof, hasAllPoints }: RoutingProof): Proof {
    const briefly = (polls = 0): Watch => this.limited(() => ++polls > POLLS_AFTER_FAILURE);
    const bounded = withDimension(context.setting, proof, briefly());
    return hasAllPoints ? bounded : surveyed(context, bounded, briefly());
  }
}
