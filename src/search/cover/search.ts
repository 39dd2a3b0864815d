import type { ChartJson, Cover } from '../../trusted/certificate/types.js';
import { rootCells } from '../../trusted/check/cell.js';
import type { Target } from '../../trusted/check/lemmas.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { monomialCount } from '../algebra/monomials.js';
import type { Budget } from '../budget.js';
import { lemmaSource } from '../lemmas/finder.js';
import type { LemmaSource, Stall } from '../lemmas/source.js';
import type { Run } from '../run.js';
import { Stopped } from '../watch.js';
import { type Ground, type Work, contextOf, encodeWitness } from '../work/jobs.js';
import { NO_PRESSURE, type Pressure, escalate, stallBits } from './escalation.js';
import { type Branch, flatten, grow, renumber, witnessesIn } from './forest.js';
import { partOf } from './parts.js';
import type { Unit, UnitResult } from './unit.js';

/**
 * After a stall the search goes deep, to meet the next one early. The longer it finds none, the more units it plans ahead.
 * Results are used in the order of the plan, which does not depend on the number of threads. So neither does the cover.
 */
const MOST_AHEAD = 1024;
/** A unit first walks down to its cell, so units grow with the cover. */
const [LEAST_BUDGET, MOST_BUDGET, BUDGET_SHARE] = [400, 2000, 1 / 25];
/** About the nanoseconds that one node takes to find, and what each coefficient of its Taylor forms adds. */
const [NODE_COST, COEFFICIENT_COST] = [1e5, 500];
/** A part that is checked ahead has so many nodes, or this share of the cover so far. */
const [LEAST_PART, PART_SHARE] = [4000, 1 / 32];
const MAX_EFFORT: Record<Target, number> = { critical: 23, singular: 9, closure: 13 };

interface Pending {
  readonly branch: Branch;
  readonly pressure: Pressure;
}

interface Planned extends Pending {
  readonly unit: Unit;
}

/** The search for one cover. It can be cut short at any time, and still gives what it has proved. */
export class CoverSearch {
  private readonly roots: Branch[];
  private readonly pending: Pending[];
  private readonly source: LemmaSource;
  private readonly equationCount: number;
  private readonly nodeCost: number;
  /** The cells examined since the last stall. */
  private streak = 0;
  /** The branches that are in no part yet, and the nodes in them and in all. */
  private readonly fresh = { branches: new Set<Branch>(), nodes: 0, total: 0 };
  private job?: Work['cover']['job'];

  /** A `pole` is one more witness, which the checker lists after those of the lemmas. */
  constructor(
    private readonly shared: Run,
    private readonly ground: Ground,
    private readonly target: Target,
    private readonly allowance: Budget,
    private readonly pole?: Polynomial,
  ) {
    const { setting, arithmetic } = contextOf(ground);
    this.roots = rootCells(setting, arithmetic).map((_, root) => ({ root, path: [] }));
    this.pending = this.roots.map((branch) => ({ branch, pressure: NO_PRESSURE })).reverse();
    this.source = lemmaSource(setting, target, shared.watch, allowance);
    this.equationCount = setting.equations.length;
    const polynomials = [...setting.equations, ...setting.factors.map((factor) => factor.polynomial)];
    this.nodeCost = polynomials.reduce(
      (sum, p) => sum + COEFFICIENT_COST * monomialCount(p.arity, p.degree),
      NODE_COST,
    );
  }

  /** During the search the pole comes right after the equations, so that no witness changes its number. */
  private currentJob(): Work['cover']['job'] {
    const witnesses = [...(this.pole ? [this.pole] : []), ...this.source.witnesses.slice(this.equationCount)];
    if (this.job?.witnesses.length !== witnesses.length) {
      this.job = {
        ground: this.ground,
        target: this.target,
        witnesses: witnesses.map(encodeWitness),
        homes: Array.from(this.source.homes, (home) => home ?? null),
      };
    }
    return this.job;
  }

  private extend(plan: Planned[]): void {
    const budget = Math.min(Math.max(BUDGET_SHARE * this.streak, LEAST_BUDGET), MOST_BUDGET);
    const ahead = Math.min((this.streak / LEAST_BUDGET) ** 2, MOST_AHEAD);
    while (plan.length <= ahead && this.pending.length > 0) {
      const { branch, pressure } = this.pending.pop()!;
      const bits = stallBits(pressure, contextOf(this.ground).setting.codimension);
      const unit = { root: branch.root, path: branch.path, bits, budget };
      plan.push({ branch, pressure, unit });
    }
  }

  private offer(branch: Branch, nodes: number): void {
    const { fresh, shared } = this;
    if (this.target !== 'critical' || !shared.runner.checkAhead) return;
    fresh.branches.add(branch);
    fresh.total += nodes;
    if ((fresh.nodes += nodes) < Math.max(LEAST_PART, PART_SHARE * fresh.total)) return;
    if (!shared.runner.checkAhead(() => partOf(this.ground, this.roots, fresh.branches, this.equationCount)))
      return;
    fresh.branches.clear();
    fresh.nodes = 0;
  }

  /** Works until the cover is closed, or until a unit stalls. That one is then the last of `pending`. */
  private async advance(): Promise<UnitResult | undefined> {
    const { pending, shared } = this;
    const job = this.currentJob();
    const plan: Planned[] = [];
    try {
      for (this.extend(plan); plan.length > 0; this.extend(plan)) {
        shared.report(this.target === 'critical' ? 'cover' : 'conditions', pending.length + plan.length);
        shared.runner.foresee(
          'cover',
          job,
          plan.map(({ unit }) => unit),
        );
        const [{ branch, pressure, unit }] = plan;
        const [result] = await shared.runner.map('cover', job, [unit], shared.watch);
        if (result && !result.stall) {
          plan.shift();
          pending.push(...grow(branch, result).map((branch) => ({ branch, pressure })));
          this.offer(branch, result.nodes.length);
        }
        const cells = result?.nodes.length ?? 0;
        shared.cells += cells;
        shared.watch.poll();
        this.allowance.spend(this.nodeCost * cells);
        this.streak = result!.stall ? 0 : this.streak + cells;
        if (result!.stall) return result;
      }
      return undefined;
    } finally {
      pending.push(...plan.reverse());
      shared.runner.foresee('cover', job, []);
    }
  }

  /**
   * Subdivides until the cover is closed, or returns the stall at which it gives up.
   * With `atFirstStall`, it returns before it asks for any lemma, and can be run again.
   */
  async run(atFirstStall = false): Promise<Stall | undefined> {
    const { pending, shared } = this;
    for (let result; (result = await this.advance());) {
      const stall = result.stall!;
      if (atFirstStall || stall.factors.length === 0) return stall;
      shared.report('lemmas', pending.length);
      const next = escalate(this.source, stall, pending.at(-1)!.pressure, MAX_EFFORT[this.target]);
      if (!next) return stall;
      const { branch } = pending.pop()!;
      const rest = next.fresh ? [branch] : grow(branch, result);
      pending.push(...rest.map((branch) => ({ branch, pressure: next.pressure })));
    }
    return undefined;
  }

  /** The chart of each point leaf; a point may have several. */
  charts(): ChartJson[] {
    const charts = new Set<ChartJson>();
    for (const root of this.roots) flatten(root, (chart) => charts.add(chart).size);
    return [...charts];
  }

  /** The cover with just the lemmas that it uses. If time runs out while they are proved, their cells are open. */
  finish(numberOf: (chart: ChartJson) => number = () => 0, withLemmas = true): Cover {
    const { equationCount, pole } = this;
    const trees = this.roots.map((root) => flatten(root, numberOf));
    const skip = pole ? 1 : 0;
    const seen = [...witnessesIn(trees)];
    const used = seen.filter((index) => withLemmas && index >= equationCount + skip);
    const positions = new Map(indices(equationCount).map((j) => [j, j]));
    let lemmas: Cover['lemmas'] = [];
    try {
      const proved =
        used.length > 0
          ? this.source.prove(used.map((index) => index - skip).sort((a, b) => a - b))
          : undefined;
      for (const index of used) positions.set(index, proved!.positions.get(index - skip)!);
      lemmas = proved?.lemmas ?? [];
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
    }
    if (pole) positions.set(equationCount, equationCount + lemmas.length);
    const isSame = seen.every((index) => positions.get(index) === index);
    return { lemmas, trees: isSame ? trees : trees.map((tree) => renumber(tree, positions)) };
  }
}
