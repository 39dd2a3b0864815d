// The upper half of a census: witnesses of rising degree, until their leading monomials bound their zeros.
import { indices } from '../../trusted/arithmetic/ring.js';
import { leftOver } from '../../trusted/census/bound.js';
import type { Census, MinorLemma } from '../../trusted/certificate/types.js';
import { checkLemma } from '../../trusted/check/lemmas.js';
import type { Setting } from '../../trusted/check/setting.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { GroebnerBasis } from '../algebra/groebner.js';
import type { Budget } from '../budget.js';
import type { Watch } from '../watch.js';
import { FieldSearch, type FoundField } from './fields.js';
import { systemCost } from './limits.js';
import { minorsOfDegree } from './minors.js';
import { type Variety, saturate } from './saturate.js';

/** Minors are tried so many at a time, until a batch brings nothing. */
const MINOR_BATCH = 24;
/** Once there is a bound, the search ends after so many degrees in a row without a new field. */
const BARREN_DEGREES = 2;
/** The Gröbner basis is run ahead for so many times the cost of the next degree of fields. */
const PATIENCE = 3;
/** A system is cheap if it costs no more nanoseconds than this, or than all before it. */
const CHEAP_FIELDS = 1e9;

export class UpperBound {
  /** Infinity at first. */
  value = Infinity;
  /** Complete, once there is a bound. */
  ahead?: GroebnerBasis;
  private readonly variety: Variety;
  private readonly fieldSearch: FieldSearch;
  /** Complete up to the degree of the last witnesses. Its rounds number the witnesses as `found` does. */
  private readonly basis: GroebnerBasis;
  private readonly found: { witness: Polynomial; minor?: MinorLemma; field?: FoundField['field'] }[];
  private degree = 0;
  private barren = 0;
  private spent = 0;

  /** Fields are tangent to the first `own` factors. */
  constructor(
    private readonly setting: Setting,
    private readonly own: number,
    prime: number,
    private readonly budget: Budget,
    private readonly watch: Watch,
  ) {
    this.variety = saturate(setting, own, prime, budget, watch);
    this.fieldSearch = new FieldSearch(setting, own, this.variety, watch);
    this.found = this.variety.witnesses.map((witness) => ({ witness }));
    this.basis = new GroebnerBasis(setting.n + 1, prime, watch);
  }

  get witnesses(): Polynomial[] {
    return this.found.map(({ witness }) => witness);
  }

  private addGenerators(basis: GroebnerBasis, above: number, upTo: number): void {
    const due = this.variety.generators.filter(({ degree }) => degree > above && degree <= upTo);
    basis.add(
      due,
      due.map((g) => this.variety.witnesses.indexOf(g)),
    );
  }

  private adopt(news: typeof this.found): void {
    const first = this.found.length;
    this.found.push(...news);
    this.basis.add(
      news.map(({ witness }) => witness),
      news.map((_, i) => first + i),
    );
  }

  private adoptMinors(degree: number): void {
    const minors = minorsOfDegree(this.setting, this.own, degree);
    for (let hasNews = true; hasNews;) {
      const batch = indices(MINOR_BATCH)
        .flatMap(() => minors.next().value ?? [])
        .map((minor: MinorLemma) => {
          this.watch.poll();
          return { minor, witness: checkLemma(this.setting, 'critical', minor, []) as Polynomial };
        });
      const isNew = this.basis.areNew(batch.map(({ witness }) => witness));
      this.adopt(batch.filter((_, i) => isNew[i]));
      hasNews = isNew.includes(true);
    }
  }

  private witnessDegree(fieldDegree: number): number {
    return this.setting.factors
      .slice(this.own)
      .reduce((sum, f) => sum + f.polynomial.degree, fieldDegree - 1);
  }

  /** Takes in the fields of the next degree, and says whether any was new. */
  private climb(): boolean {
    const [degree, before] = [this.witnessDegree(this.degree), this.basis.work];
    this.addGenerators(this.basis, this.degree === 0 ? -1 : degree - 1, degree);
    const level = this.fieldSearch.level(this.degree++);
    const hasNews = this.basis.areNew(level.witnesses).includes(true);
    if (hasNews) {
      this.adoptMinors(degree);
      this.adopt(level.lift(this.basis.areNew(level.witnesses), this.budget));
    }
    this.budget.spend(this.basis.work - before);
    return hasNews;
  }

  /** No field of a higher degree than the minors without a factor for a row is sought. */
  private get topDegree(): number {
    const { equations, factors } = this.setting;
    return [...equations, ...factors.slice(0, this.own).map((f) => f.polynomial)].reduce(
      (sum, p) => sum + p.degree,
      1,
    );
  }

  private get nextCost(): number {
    const { fieldSearch } = this;
    const isLast = this.degree > this.topDegree || (this.value < Infinity && this.barren >= BARREN_DEGREES);
    return isLast ? Infinity : systemCost(fieldSearch.unknowns(this.degree).length, fieldSearch.largestShare);
  }

  /** Whether further fields would cost more than a trifle. */
  get isDear(): boolean {
    return this.nextCost > CHEAP_FIELDS && this.nextCost < Infinity;
  }

  /** Lowers the bound by further fields, perhaps only by cheap ones, and says whether it could. */
  tighten(cheaply = false): boolean {
    const most = cheaply ? Math.max(CHEAP_FIELDS, this.spent) : Infinity;
    const { budget } = this;
    for (let isBehind = false; ;) {
      const cost = this.nextCost;
      const isAffordable = cost <= most && cost < Infinity;
      if (isBehind && budget.complete(this.ahead!, isAffordable ? PATIENCE * cost : Infinity)) {
        isBehind = false;
        const bound = leftOver(this.ahead!.leads, this.setting.n + 1);
        if (bound < this.value) return (this.value = bound) < Infinity;
      }
      if (!isAffordable) return false;
      budget.spend(cost);
      this.spent += cost;
      const hasNews = this.climb();
      this.barren = hasNews ? 0 : this.barren + 1;
      if (!hasNews && this.ahead) continue;
      [this.ahead, isBehind] = [this.basis.copy(), true];
      this.addGenerators(this.ahead, this.witnessDegree(this.degree - 1), Infinity);
    }
  }

  /** The data that gives the bound. */
  proof(): Pick<Census, 'saturation' | 'minors' | 'fields' | 'prime' | 'rounds'> {
    const rank = (i: number): number => (this.found[i].field ? 2 : this.found[i].minor ? 1 : 0);
    const order = indices(this.found.length).sort((i, j) => rank(i) - rank(j));
    return {
      saturation: [...this.variety.lemmas],
      minors: this.found.flatMap(({ minor }) => minor ?? []),
      fields: this.found.flatMap(({ field }) => field ?? []),
      prime: this.basis.prime,
      rounds: this.ahead!.rounds.map((round) => ({
        ...round,
        witnesses: round.witnesses.map((i) => order.indexOf(i)),
      })),
    };
  }
}
