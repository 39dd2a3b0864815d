// docs/census.md: an upper bound on the complex critical points, and that many of them proved.
import { countZeros } from '../../trusted/census/zeros.js';
import type { Census, ChartJson, Zero } from '../../trusted/certificate/types.js';
import type { Context } from '../../trusted/check/chart.js';
import { primeKeeping } from '../algebra/groebner.js';
import { noiseOf } from '../algebra/modular.js';
import type { Budget } from '../budget.js';
import type { Run } from '../run.js';
import { unlessRejected } from '../unless-rejected.js';
import { type Ground, contextOf } from '../work/jobs.js';
import { TARGET, genericCount } from './family.js';
import { NoCensus } from './limits.js';
import { Fibre, Monodromy } from './monodromy.js';
import { SurplusSearch } from './surplus.js';
import { UpperBound } from './upper-bound.js';

/** The search for points gives up after so many more arcs in a row that bring none. */
const BARREN_ARCS = 3;
/** The perturbed family is tried if it has at most so many times the points, and a few more. */
const [MOST_EXCESS, FEW_PATHS] = [10, 1000];
/** With at most this, it is tried before further arcs. */
const CHEAP_EXCESS = 1;
const SEPARATORS = 8;
/** For a larger surplus, further fields are sought first. */
const SMALL_SURPLUS = 64;
/** A census that has a bound mostly closes, so its budget grows by this factor. */
const ENCOURAGEMENT = 10;

export class CensusSearch {
  private readonly found: ChartJson[] = [];
  private readonly zeros: Zero[] = [];
  private readonly context: Context;
  private readonly target = new Fibre(TARGET);
  /** The points of the monodromy that have been tried, and the complex points that are proved. */
  private tried = 0;
  private proved = 0;

  constructor(
    private readonly run: Run,
    private readonly ground: Ground,
    private readonly draw: number,
    private readonly budget: Budget,
  ) {
    this.context = contextOf(ground);
  }

  private monodromy(perturbed: boolean): Monodromy {
    const { run, ground, budget } = this;
    const { equations, codimension, dimension, n } = this.context.setting;
    const degrees = equations.map((g) => g.degree).sort((a, b) => b - a);
    const degree = degrees.slice(0, codimension).reduce((a, b) => a * b, 1);
    const pathCost = 2e5 + 300 * (n + codimension + 1) ** 3;
    const job = { ground, perturbed };
    return new Monodromy(
      this.target,
      !!ground.quadric && !perturbed,
      degree,
      dimension === 0,
      async (tasks) => {
        budget.spend(pathCost * tasks.length);
        const ends = await run.runner.map('path', job, tasks, run.watch);
        run.watch.poll();
        return ends.map((y) => y ?? null);
      },
    );
  }

  /** One for each routing point found so far. */
  charts(): readonly ChartJson[] {
    return this.found;
  }

  private report(total: number): void {
    this.run.report('census', Math.max(total - this.proved, 0), {
      found: Math.min(this.target.points.length, total),
      total,
    });
  }

  private async settle(): Promise<void> {
    const { run, ground } = this;
    const tasks = this.target.representatives.slice(this.tried);
    this.tried += tasks.length;
    (await run.runner.map('settle', ground, tasks, run.watch)).forEach((settled, i) => {
      if (!settled) return;
      this.proved += tasks[i].isReal ? 1 : 2;
      if ('chart' in settled) this.found.push(settled.chart);
      else this.zeros.push(settled.zero);
    });
    run.watch.poll();
  }

  /** Says whether so many points are proved, before the arcs that there are run out. */
  private async collect(monodromy: Monodromy, total: number): Promise<boolean> {
    for (let hasPaths = true; hasPaths && this.proved < total;) {
      this.report(total);
      hasPaths = await monodromy.advance(total);
      if (!hasPaths || this.target.points.length >= total) await this.settle();
    }
    return this.proved >= total;
  }

  /** Adds arcs and slices until so many points are proved, or until `patience` of them in a row bring none. */
  private async persist(monodromy: Monodromy, total: number, patience: number): Promise<boolean> {
    for (let barren = 0; this.proved < total && barren < patience;) {
      const before = monodromy.known;
      monodromy.widen();
      await this.collect(monodromy, total);
      barren = monodromy.known > before ? 0 : barren + 1;
    }
    return this.proved >= total;
  }

  /** The last resorts of the search for points. */
  private async exhaust(monodromy: Monodromy, total: number): Promise<boolean> {
    const { setting } = this.context;
    const excess = setting.dimension > 0 ? genericCount(setting) - total : Infinity;
    const perturb = async (most: number): Promise<boolean> =>
      excess <= most && this.persist(this.monodromy(true), total, 2);
    const isCheap = excess <= CHEAP_EXCESS * total;
    if (isCheap && (await perturb(Infinity))) return true;
    if (await this.persist(monodromy, total, BARREN_ARCS)) return true;
    return !isCheap && perturb(MOST_EXCESS * total + FEW_PATHS);
  }

  private shortOf(total: number): NoCensus {
    const cause = this.target.points.length < total ? 'missing' : 'draw';
    return new NoCensus(`it proved ${this.proved} of at most ${total} complex critical points`, cause);
  }

  private separator(): Census['separator'] {
    const { context, zeros } = this;
    for (let seed = 0; seed < SEPARATORS; seed++) {
      const noise = noiseOf(seed);
      const form = (): number[] =>
        Array.from({ length: context.setting.n + 1 }, () => Math.round(1e4 * noise()) + 0);
      const separator: Census['separator'] = [form(), form()];
      if (unlessRejected(() => countZeros(context, { separator, zeros })) !== undefined) return separator;
    }
    throw new NoCensus('two of its points are too near each other', 'draw');
  }

  /** @throws NoCensus */
  async complete(): Promise<Census> {
    const { run, ground, budget } = this;
    const { setting } = this.context;
    const factors = setting.factors.map(({ polynomial }) => polynomial);
    run.report('lemmas', 1);
    const prime = primeKeeping([...setting.equations, ...factors], this.draw);
    const bound = new UpperBound(
      setting,
      factors.length - (ground.quadric ? 1 : 0),
      prime,
      budget,
      run.watch,
    );
    if (!bound.tighten()) throw new NoCensus('its witnesses have infinitely many complex zeros', 'algebra');
    budget.left *= ENCOURAGEMENT;
    const monodromy = this.monodromy(false);
    let surplus: SurplusSearch | undefined;
    for (let isSated = false; !(await this.collect(monodromy, bound.value));) {
      // Before dear fields are sought, further arcs tell whether it is the points that are lacking.
      if (!isSated && bound.value - this.proved > SMALL_SURPLUS && bound.isDear) {
        if (await this.persist(monodromy, bound.value, 1)) break;
        isSated = true;
      }
      run.report('lemmas', 1);
      // With too few fields, the witnesses have zeros off the factors too.
      if (bound.value - this.proved > SMALL_SURPLUS && bound.tighten(true)) continue;
      surplus = new SurplusSearch(bound.witnesses, factors, bound.ahead!, budget, run.watch);
      const total = bound.value - surplus.size;
      if (surplus.size <= SMALL_SURPLUS && (await this.persist(monodromy, total, 1))) break;
      // All points seem to be there, and some resist their proof: another draw moves them.
      if (ground.quadric && this.draw === 0 && this.target.points.length >= total) throw this.shortOf(total);
      if (!bound.tighten(true)) {
        if (await this.exhaust(monodromy, total)) break;
        if (!bound.tighten()) throw this.shortOf(total);
      }
      surplus = undefined;
    }
    const census = { ...bound.proof(), separator: this.separator(), zeros: this.zeros };
    return surplus?.size ? { ...census, surplus: surplus.proof() } : census;
  }
}
