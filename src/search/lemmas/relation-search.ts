import { decodePolynomial, encodePolynomial } from '../../trusted/certificate/codec.js';
import type { PolynomialJson } from '../../trusted/certificate/types.js';
import { type Relation, expandRelation, substituteCovector } from '../../trusted/check/relation.js';
import type { Setting } from '../../trusted/check/setting.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { dot, indices } from '../../trusted/arithmetic/ring.js';
import { Dependencies, withLuckyPrime } from '../algebra/dependencies.js';
import { losesLead, primeFor } from '../algebra/ideal.js';
import { scrambler } from '../algebra/modular.js';
import { type Monomial, multiplesOfDegree, plain } from '../algebra/monomials.js';
import { type Watch, recalled } from '../watch.js';
import { Ladder, type Outcome } from './ladder.js';
import { type Level, RelationSpace } from './relation-space.js';
import type { Saturation } from './saturation.js';
import type { Step } from './step.js';

/** Relations are multiplied out if the other factors have at most this degree in all. */
const EXPANDED_DEGREE = 4;
/** Before the levels since the last news cost more, the search tests whether any relation is still missing. */
const WORTH_A_TEST = 5e7;

export const isExpanded = (setting: Setting, factors: readonly number[]): boolean =>
  setting.factors.reduce(
    (sum, { polynomial }, i) => sum + (factors.includes(i) ? 0 : polynomial.degree),
    0,
  ) <= EXPANDED_DEGREE;

/** It becomes a list of encoded polynomials only if the journal is written. */
const encodedLater = (list: readonly Polynomial[]): object => ({ toJSON: () => list.map(encodePolynomial) });

export interface FoundRelation extends Level {
  readonly polynomial: Polynomial;
  /** The form in y that it expands to; if it is not to be expanded, the form at an arbitrary linear covector. */
  readonly form: Polynomial;
}

/** s and W of low degree with y·W = 0 if asked for, and otherwise without any special property. */
function arbitraryCovector(size: number, isSkew: boolean): Polynomial[] {
  const next = scrambler(size);
  const matrix = indices(size).map(() => indices(size).map(() => next() % 256));
  const linear = (row: readonly number[]): Polynomial =>
    Polynomial.sum(
      size,
      row.map((a, j) => Polynomial.variable(size, j).scale(a)),
    );
  const rows = matrix.map((row, i) => row.map((a, j) => (isSkew ? a - matrix[j][i] : a)));
  return [linear(matrix[0]).pow(2), ...rows.map(linear)];
}

/** D if there is one, since its complex zeros are often zeros of all forms too. */
function definiteQuadric({ factors, n }: Setting): Polynomial {
  const y = indices(n + 1).map((i) => Polynomial.variable(n + 1, i));
  return factors.findLast(({ role }) => role === 'definite')?.polynomial ?? dot(y, y);
}

/** The relations of one set of factors, level by level. It lifts those whose forms enlarge the ideal of the forms. */
export class RelationSearch {
  /** The list only grows. */
  readonly found: FoundRelation[] = [];
  readonly others: readonly number[];
  readonly expands: boolean;
  readonly space: RelationSpace;
  private readonly formOf: (relation: Polynomial) => Polynomial;
  /** It starts afresh whenever the ideal of X has grown. */
  private progress?: { readonly idealSize: number; readonly ladder: Ladder; readonly leads: Monomial[] };
  /** The greatest degree of a form so far, counting levels without news. */
  private reached = 0;
  /** The cost of the levels since the last one with news. */
  private inVain = 0;
  private readonly settledTests = new Map<number, { reached: number; holds: boolean }>();

  constructor(
    readonly setting: Setting,
    readonly factors: readonly number[],
    readonly ideal: Saturation,
    private readonly watch: Watch,
  ) {
    this.others = indices(setting.factors.length).filter((i) => !factors.includes(i));
    this.expands = isExpanded(setting, factors);
    this.space = new RelationSpace(setting, factors, watch);
    const covector = arbitraryCovector(setting.n + 1, this.space.needsS);
    this.formOf = (polynomial) =>
      this.expands
        ? expandRelation(setting, this.unexpanded(polynomial))
        : substituteCovector(polynomial, covector);
  }

  /** The generators of the ideal of X, then the forms. */
  get generators(): Polynomial[] {
    return [...this.ideal.polynomials, ...this.found.map(({ form }) => form)];
  }

  unexpanded(polynomial: Polynomial): Relation {
    return { polynomial, others: this.others };
  }

  /** Whether the forms have no real zero on a factor, as a power of a definite quadric in their ideal shows. */
  private isSettled(factor: number): boolean {
    const { setting, settledTests, reached } = this;
    const last = settledTests.get(factor);
    if (last?.holds || last?.reached === reached) return last.holds;
    const sparse = [...this.ideal.polynomials, setting.factors[factor].polynomial];
    const power = definiteQuadric(setting).pow(Math.ceil((reached + 1) / 2));
    const forms = this.found.map(({ form }) => form);
    const [modulus, others] = [sparse, forms].map((generators) =>
      multiplesOfDegree(generators, power.degree),
    );
    const prime = primeFor([...sparse, ...forms]);
    const { dependent } = new Dependencies(modulus, [...others, plain(power)], prime, this.watch);
    const holds = dependent.at(-1) === others.length;
    settledTests.set(factor, { reached, holds });
    return holds;
  }

  /** The next level, unless there is no need for it at the zeros of the given factors. */
  next(vanishing: readonly number[]): (Step & { reluctance: number }) | undefined {
    const idealSize = this.ideal.facts.length;
    if (this.progress?.idealSize !== idealSize)
      this.progress = { idealSize, ladder: new Ladder(this.setting, this.space.covector), leads: [] };
    const { ladder, leads } = this.progress;
    const choice = ladder.next();
    if (!choice || (this.inVain + choice.cost > WORTH_A_TEST && vanishing.every((i) => this.isSettled(i))))
      return undefined;
    const run = (): boolean => {
      const outcome = this.climbOrRecall(choice.level, leads);
      this.reached = Math.max(
        this.reached,
        choice.level.degree + choice.level.order,
        ...this.found.map(({ form }) => form.degree),
      );
      this.inVain = outcome.hasNews ? 0 : this.inVain + choice.cost;
      ladder.record(choice.level, outcome);
      return outcome.hasNews;
    };
    return { cost: choice.cost, reluctance: choice.reluctance, run };
  }

  /** Which of some relations modulo the prime have forms outside the ideal of the forms before them. */
  private areNew(relations: readonly Polynomial[], prime: number): boolean[] {
    const forms = relations.map((relation) => (this.watch.poll(), this.formOf(relation)));
    const degree = Math.max(0, ...forms.map((form) => form.degree));
    const old = multiplesOfDegree(
      this.found.map(({ form }) => form),
      degree,
    );
    const candidates = [...old, ...forms.map(plain)];
    const { dependent } = new Dependencies(
      multiplesOfDegree(this.ideal.polynomials, degree),
      candidates,
      prime,
      this.watch,
    );
    return forms.map((_, i) => !dependent.includes(old.length + i));
  }

  /** A resumed run takes the level from its journal. */
  private climbOrRecall(level: Level, leads: Monomial[]): Outcome {
    const { setting, factors, found } = this;
    const [foundBefore, leadsBefore] = [found.length, leads.length];
    const question = (): object => {
      const given = [setting.equations, setting.factors.map((f) => f.polynomial), this.generators];
      const weights = setting.factors.map((f) => f.weight);
      return { level, leads: [...leads], factors, weights, foundBefore, given: given.map(encodedLater) };
    };
    const step = recalled(this.watch, 'relations', question, () => ({
      outcome: withLuckyPrime((prime) => this.climb(level, leads, prime))!,
      news: found.slice(foundBefore).map(({ polynomial, form }) => encodedLater([polynomial, form])),
      leads: leads.splice(leadsBefore),
    }));
    for (const pair of step.news.slice(found.length - foundBefore)) {
      const [[polynomial, form], size] = [pair as PolynomialJson[], setting.n + 1];
      found.push({
        ...level,
        polynomial: decodePolynomial(polynomial, 2 * size + 1),
        form: decodePolynomial(form, size),
      });
    }
    leads.push(...step.leads);
    return step.outcome;
  }

  /** Changes nothing if the prime is unlucky. */
  private climb(level: Level, leads: Monomial[], prime: number): Outcome | undefined {
    const { space } = this;
    const ideal = this.ideal.polynomials;
    if (losesLead(ideal, prime)) return undefined;
    const unknowns = space.unknowns(level, ideal, leads, prime);
    const system = space.system(unknowns, ideal, prime);
    const { dependent, largestShare } = system;
    const isNew = this.areNew(
      system.residues(dependent).map((combination) => space.relation(combination)),
      prime,
    );
    const lifted = system.lift(
      dependent.filter((_, i) => isNew[i]),
      false,
    );
    if (!lifted) return undefined;
    const news = lifted.map(({ own }) => {
      this.watch.poll();
      const polynomial = space.relation(own).primitive();
      return { ...level, polynomial, form: this.formOf(polynomial) };
    });
    this.found.push(...news);
    leads.push(...dependent.map((j) => unknowns[j]));
    return {
      rank: unknowns.length - dependent.length,
      largestShare,
      hasRelations: dependent.length > 0,
      hasNews: news.length > 0,
    };
  }
}
