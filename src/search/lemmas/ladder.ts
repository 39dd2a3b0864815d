// The order in which the levels of relations are tried.
import type { Setting } from '../../trusted/check/setting.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { monomialCount } from '../algebra/monomials.js';
import type { Level } from './relation-space.js';

/** Caps on a level: its order, the unknowns in its largest block, and the entries of its sparse matrix. */
const MAX_ORDER = 6;
const MAX_BLOCK = 6500;
const MAX_ENTRIES = 4e7;
/** Each order, and each degree in a row without news, makes a level seem so much dearer. */
const [ORDER_PENALTY, BARREN_PENALTY] = [1.5, 3];
/** An order that has begun to give only what is known seldom gives more. */
const SPENT_PENALTY = 5;
/** So many degrees without news count as long as the degree is below that of the minors, which are relations too. */
const EARLY_BARREN = 2;
/** The first level of an order is seldom fruitful, so it is skipped if the next one costs less than this. */
const CHEAP_LEVEL = 1e8;

interface Rung {
  degree: number;
  /** Unknowns of the last level tried that led to no relation, as a share of all its monomials. */
  density: number;
  /** Degrees tried since the last one with news. */
  barren: number;
  /** The last level had relations, but no news. */
  isSpent?: boolean;
}

export interface Outcome {
  /** The number of unknowns that led no relation. */
  readonly rank: number;
  readonly largestShare: number;
  readonly hasRelations: boolean;
  /** Whether some relation's form enlarged the ideal of the forms. */
  readonly hasNews: boolean;
}

/**
 * Each order climbs through the degrees. The next order starts where this one first has news, or has had none twice.
 * A level holds the multiples of all relations of lower degree, so a late start passes none by.
 */
export class Ladder {
  private readonly rungs: Rung[] = [{ degree: 0, density: 1, barren: -Infinity }];
  private largestShare = 1;
  private readonly covectorDegree: number;
  private readonly covectorTerms: number;

  constructor(
    private readonly setting: Setting,
    covector: readonly Polynomial[],
  ) {
    this.covectorDegree = Math.max(...covector.slice(1).map((w) => w.degree));
    this.covectorTerms = Math.max(...covector.map((w) => w.terms.length));
  }

  private monomialsAt({ degree, order }: Level): number {
    return monomialCount(this.setting.n + 1, degree) * monomialCount(this.setting.n + 1, order);
  }

  private costOf(level: Level, density: number): number {
    const { n, equations } = this.setting;
    const unknowns = density * this.monomialsAt(level);
    const slices = monomialCount(equations.length + 1, level.order);
    const rows = (slices * monomialCount(n + 1, level.degree + level.order * this.covectorDegree)) / 2;
    const terms = Math.min(rows / 4, monomialCount(this.covectorTerms, level.order));
    const block = this.largestShare * unknowns;
    if (block > MAX_BLOCK || unknowns * terms * this.largestShare + 10 * rows > MAX_ENTRIES) return Infinity;
    const reduction = equations.length > 1 ? slices * ((this.largestShare * rows) / slices) ** 2 * 100 : 0;
    const products =
      100 * terms * this.covectorTerms * monomialCount(n + 1, level.order) * this.largestShare ** 2;
    return 2e4 * unknowns + products + 0.15 * unknowns * block ** 2 + (10 * block + 1000) * rows + reduction;
  }

  /** The level to try next, unless all are too large. Its `reluctance` is its cost with the penalties. */
  next(): { level: Level; cost: number; reluctance: number } | undefined {
    const minorDegree = this.setting.equations.reduce((sum, g) => sum + g.degree - 1, this.covectorDegree);
    const options = this.rungs.map(({ degree, density, barren, isSpent }, at) => {
      const level = { degree, order: at + 1 };
      const cost = this.costOf(level, density);
      const counted = Math.min(Math.max(barren, 0), EARLY_BARREN + Math.max(degree - minorDegree, 0));
      return {
        level,
        cost,
        reluctance: cost * ORDER_PENALTY ** at * BARREN_PENALTY ** counted * (isSpent ? SPENT_PENALTY : 1),
      };
    });
    const best = options.reduce((a, b) => (b.reluctance < a.reluctance ? b : a));
    return best.cost < Infinity ? best : undefined;
  }

  record(level: Level, { rank, largestShare, hasRelations, hasNews }: Outcome): void {
    const { rungs } = this;
    const density = rank / this.monomialsAt(level);
    const barren = hasNews ? 0 : rungs[level.order - 1].barren + 1;
    this.largestShare = largestShare;
    rungs[level.order - 1] = { degree: level.degree + 1, density, barren, isSpent: hasRelations && !hasNews };
    const isTop = level.order === rungs.length && level.order < MAX_ORDER;
    if (!(isTop && (hasNews || barren >= 2))) return;
    const above = { degree: level.degree + 1, order: level.order + 1 };
    const { degree } = this.costOf(above, density) < CHEAP_LEVEL ? above : level;
    rungs.push({ degree, density, barren });
  }
}
