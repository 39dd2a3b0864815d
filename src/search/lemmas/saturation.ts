import type { Setting } from '../../trusted/check/setting.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { colonPart } from '../algebra/ideal.js';
import { monomialCount } from '../algebra/monomials.js';
import { commonDegree } from '../conditions/line-image.js';
import type { Watch } from '../watch.js';
import { type Fact, quotientFact } from './facts.js';
import { type Step, cheapest } from './step.js';

/** No identity with more monomials is sought. */
const MAX_ROWS = 6000;

/** An ideal of witnesses that grows by division through factors, least degree first. */
export class Saturation {
  /** The list only grows. */
  readonly facts: Fact<Polynomial>[];
  /** Macaulay's bound for the first generators. No quotient of a higher degree is sought. */
  private readonly topDegree: number;
  /** For each factor, the least degree in which there may be a new quotient. */
  private readonly degrees = new Map<number, number>();

  constructor(
    private readonly setting: Setting,
    generators: readonly Fact<Polynomial>[],
    private readonly watch: Watch,
  ) {
    this.facts = [...generators];
    const highest = generators
      .map(({ witness }) => witness.degree)
      .sort((a, b) => b - a)
      .slice(0, setting.n + 1);
    this.topDegree = highest.reduce(
      (sum, degree) => sum + degree - 1,
      highest.length > 1 ? 1 : highest.length - 1,
    );
  }

  get polynomials(): Polynomial[] {
    return this.facts.map((fact) => fact.witness);
  }

  /** The cheapest division by one of these factors that has not been tried. */
  next(factors: readonly number[]): Step | undefined {
    const arity = this.setting.n + 1;
    return cheapest(
      factors.map((factor) => {
        const degree = this.degrees.get(factor) ?? 0;
        const rows = monomialCount(arity, degree + this.setting.factors[factor].polynomial.degree);
        if (degree > this.topDegree || rows > MAX_ROWS) return undefined;
        const cost = rows * monomialCount(arity, degree) * 30 + (this.facts.length > 1 ? rows ** 3 / 8 : 0);
        return { cost, run: () => this.divide(factor, degree) };
      }),
    );
  }

  private divide(factor: number, degree: number): boolean {
    const { setting, watch } = this;
    const premises = [...this.facts];
    const divisor = setting.factors[factor].polynomial;
    // One generator that shares no factor with the divisor has no quotient in any degree.
    const only = premises.length === 1 ? premises[0].witness : undefined;
    if (only && !only.isZero() && commonDegree(only, divisor, watch) === 0) {
      this.degrees.set(factor, Infinity);
      return false;
    }
    const quotients = colonPart(this.polynomials, [divisor], degree, watch);
    this.degrees.set(factor, degree + 1);
    if (quotients.length === 0) return false;
    this.facts.push(...quotients.map((quotient) => quotientFact(setting, quotient, factor, premises, watch)));
    this.degrees.clear();
    return true;
  }
}
