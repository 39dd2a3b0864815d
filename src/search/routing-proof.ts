import { encodeProblem } from '../trusted/certificate/codec.js';
import { LIMITS } from '../trusted/certificate/limits.js';
import type { Choices, Cover, Proof } from '../trusted/certificate/types.js';
import type { Context } from '../trusted/check/chart.js';
import { needsSmoothness, polesOf } from '../trusted/check/proof.js';
import { Rejection } from '../trusted/rejection.js';
import { type Setting, deriveSetting } from '../trusted/check/setting.js';
import { undecidedValues } from '../trusted/check/values.js';
import type { Polynomial } from '../trusted/polynomial/polynomial.js';
import type { Problem } from '../trusted/problem/problem.js';
import { Budget } from './budget.js';
import { NoCensus } from './census/limits.js';
import { CensusSearch } from './census/search.js';
import { seemsSingular } from './census/singular.js';
import { ChamberSearch } from './chambers/search.js';
import { findDefiniteSum } from './conditions/poles.js';
import { findPatches } from './conditions/patches.js';
import { loweringOfSingular } from './conditions/singular-factor.js';
import { findSingularLocus } from './conditions/singular-locus.js';
import { CoverSearch } from './cover/search.js';
import * as gaps from './gaps.js';
import { departuresOf } from './links/departures.js';
import type { Turn } from './plan.js';
import { mergePoints } from './points/merge.js';
import type { FoundPoint } from './points/certify.js';
import type { Run } from './run.js';
import { type Ground, contextOf } from './work/jobs.js';

const DIGITS = [30, LIMITS.digits];

export interface Manner {
  readonly way: Turn['way'];
  readonly budget: Budget;
  /** How many routing functions were tried before. */
  readonly draw: number;
  readonly allLinks: boolean;
}

/** The search for a proof with one routing function. At every moment, `proof` holds only what is proved. */
export class RoutingProof {
  readonly proof: Proof;
  readonly setting: Setting;
  /** Whether no routing point is missing. */
  hasAllPoints = false;
  private ground: Ground;
  /** The search for all points, until it is part of `proof`. */
  private unfinished?: CoverSearch | CensusSearch | ChamberSearch;

  /** @throws Open if S is to be a factor but is constant. */
  constructor(
    private readonly run: Run,
    private readonly problem: Problem,
    choices: Choices,
  ) {
    try {
      this.setting = deriveSetting(problem, choices);
    } catch (error) {
      if (!(error instanceof Rejection && choices.removeSingular)) throw error;
      throw gaps.lowRank(deriveSetting(problem, { ...choices, removeSingular: false }).codimension);
    }
    const singularSum = problem.center ? undefined : loweringOfSingular(this.setting, run.watch);
    if (singularSum) this.setting = deriveSetting(problem, (choices = { ...choices, singularSum }));
    this.ground = { ...choices, problem: encodeProblem(problem) };
    this.proof = { ...choices, poles: [], points: [], links: [], placements: [] };
  }

  get context(): Context {
    return contextOf(this.ground);
  }

  /** Returns false if singular points remain, so that S has to be a factor. @throws Open, NoCensus, OverBudget or Stopped. */
  async complete(manner: Manner): Promise<boolean> {
    const found = await this.findPoints(manner);
    if (found) await this.link(found, manner.allLinks);
    return !!found;
  }

  /** All of `complete` but the links. Returns undefined if singular points remain. */
  async findPoints({ way, budget, draw }: Omit<Manner, 'allLinks'>): Promise<FoundPoint[] | undefined> {
    if (!this.findConditions()) return undefined;
    await this.excludePoles();
    const found = await (way === 'cover'
      ? this.cover(budget)
      : way === 'census'
        ? this.census(budget, draw)
        : this.chambers());
    if (!found) return undefined;
    if (found.length === 0 && this.proof.removeSingular) throw gaps.lowRank(this.setting.codimension);
    this.hasAllPoints = true;
    this.run.report('points', 1);
    this.separateValues(found);
    return found;
  }

  /** The proof with the points of an unfinished search, and with the cells that need no lemma. */
  soFar(): Proof {
    if (!this.unfinished) return this.proof;
    const { found, numberOf } = mergePoints(this.context, this.unfinished.charts());
    const cover =
      this.unfinished instanceof CoverSearch ? this.unfinished.finish(numberOf, false) : undefined;
    return { ...this.proof, points: found.map(({ json }) => json), cover };
  }

  private findConditions(): boolean {
    const { setting, proof, run } = this;
    run.report('conditions', 1);
    if (setting.equations.length > setting.codimension) {
      proof.patches = findPatches(setting, run.watch);
      if (!proof.patches && !proof.removeSingular) return false;
      if (!proof.patches) throw gaps.unprovedDimension(setting.dimension);
      this.ground = { ...this.ground, patches: proof.patches };
    }
    if (!proof.removeSingular) return true;
    proof.singularLocus = findSingularLocus(setting, run.watch);
    if (!proof.singularLocus) throw gaps.lowRank(setting.codimension);
    return true;
  }

  private async excludePoles(): Promise<void> {
    for (const pole of polesOf(this.setting))
      this.proof.poles.push(findDefiniteSum(this.setting, pole) ?? (await this.coverPole(pole.polynomial)));
  }

  private async coverPole(pole: Polynomial): Promise<Cover> {
    const search = new CoverSearch(this.run, this.ground, 'closure', new Budget(Infinity), pole);
    const stall = await search.run();
    if (stall) throw gaps.pole(this.problem, this.setting, stall);
    return search.finish();
  }

  private listPoints(search: CensusSearch | ChamberSearch): FoundPoint[] {
    this.run.report('points', 1);
    const { found } = mergePoints(this.context, search.charts());
    this.proof.points = found.map(({ json }) => json);
    this.unfinished = undefined;
    return found;
  }

  private async chambers(): Promise<FoundPoint[]> {
    const search = (this.unfinished = new ChamberSearch(this.run, this.ground));
    let found: FoundPoint[];
    try {
      await search.complete();
    } finally {
      found = this.listPoints(search);
    }
    if (found.length < search.charts().length) throw new NoCensus('two chambers gave one point', 'algebra');
    this.proof.chambers = true;
    return found;
  }

  /** Returns undefined if X seems to have singular points. A complex one is as much in the way as a real one. */
  private async census(budget: Budget, draw: number): Promise<FoundPoint[] | undefined> {
    const { setting, proof, run, ground } = this;
    const isSingular = !proof.removeSingular && seemsSingular(setting, run.watch);
    if (isSingular) return undefined;
    const search = (this.unfinished = new CensusSearch(run, ground, draw, budget));
    let found: FoundPoint[];
    try {
      proof.census = await search.complete();
    } catch (error) {
      if (isSingular === undefined && error instanceof NoCensus && error.cause === 'missing')
        return undefined;
      throw error;
    } finally {
      found = this.listPoints(search);
    }
    if (found.length === search.charts().length && (found.length > 0 || !proof.removeSingular)) return found;
    delete proof.census;
    throw new NoCensus(
      found.length === 0 ? 'it found no smooth real point' : 'two of its points are too near each other',
      found.length === 0 ? 'algebra' : 'draw',
    );
  }

  /**
   * In higher codimension the cover for smoothness is dear and seldom needed, so it waits until the main cover stalls.
   * Returns undefined if it shows singular points.
   */
  private async cover(budget: Budget): Promise<FoundPoint[] | undefined> {
    const { setting, proof, run, ground } = this;
    const search = (this.unfinished = new CoverSearch(run, ground, 'critical', budget));
    const mayBeSingular = setting.codimension > 0 && !proof.removeSingular;
    let smoothness: CoverSearch | undefined;
    let found: FoundPoint[];
    try {
      if (mayBeSingular && (setting.codimension === 1 || (await search.run(true)))) {
        smoothness = new CoverSearch(run, ground, 'singular', budget);
        if (await smoothness.run()) return undefined;
      }
      const stall = await search.run();
      if (stall) throw gaps.stalledCover(this.problem, setting, stall);
    } finally {
      run.report('points', 1);
      const merged = mergePoints(this.context, search.charts());
      found = merged.found;
      proof.points = found.map(({ json }) => json);
      run.report('lemmas', 1);
      proof.cover = search.finish(merged.numberOf);
      this.unfinished = undefined;
    }
    if (needsSmoothness(setting, proof)) proof.smoothness = smoothness?.finish();
    run.watch.poll();
    return found;
  }

  /** Raises the precision on one doubtful pair at a time, so that truly equal values are reported soon. */
  private separateValues(found: readonly FoundPoint[]): void {
    const points = found.map(({ point }) => point);
    for (
      let pair: number[] | undefined;
      (pair = undecidedValues(points, this.proof.digits)[0]);
      this.run.watch.poll()
    ) {
      const doubtful = pair.map((i) => points[i]);
      const higher = DIGITS.filter((digits) => digits > (this.proof.digits ?? 0));
      const enough = higher.find((digits) => undecidedValues(doubtful, digits).length === 0);
      const places = pair.map((i) => found[i].json.origin);
      if (enough === undefined) throw gaps.equalValues(this.problem, this.setting, places, LIMITS.digits);
      this.proof.digits = enough;
    }
  }

  private async link(found: readonly FoundPoint[], all: boolean): Promise<void> {
    const { proof, run, ground } = this;
    const departures = departuresOf(
      found.map(({ point }) => point),
      all,
    );
    run.report('links', departures.length);
    const links = await run.runner.map('link', { ground, points: proof.points, all }, departures, run.watch);
    proof.links = links.filter((link) => !!link);
    if (links.includes(undefined)) run.watch.poll();
    const failed = departures[links.indexOf(null)];
    if (failed) throw gaps.openLink(this.problem, this.setting, proof.points[failed.from].origin);
  }
}
