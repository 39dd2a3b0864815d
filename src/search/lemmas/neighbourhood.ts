import type { Setting } from '../../trusted/check/setting.js';
import type { Watch } from '../watch.js';
import { determinantFact } from './determinant.js';
import type { Fact } from './facts.js';
import { Peaks } from './peaks.js';
import type { Probe } from './probe.js';
import { RationalPoint } from './rational-point.js';
import { RelationSearch } from './relation-search.js';
import type { Saturation } from './saturation.js';
import { ScalingSearch } from './scaling.js';
import type { Stall } from './source.js';
import type { Step } from './step.js';

const DETERMINANT_COST = 1e9;
/** A determinant has a high degree, so the levels of relations with less reluctance than this come first. */
const DETERMINANT_RELUCTANCE = { afterOrderOne: 2e10, afterOrderTwo: 3e9 };
/** A matrix serves few points, so the levels of relations with less reluctance than this come first. */
const SCALING_RELUCTANCE = 3e8;
/** Matrices of a shorter reach would creep along a singular curve, which one relation closes. */
const MATRIX_REACH = 16;
/** A point at which so many of the newest relations vanish is taken for a zero of all. */
const NEWEST = 12;

/** Everything that is known about the places where one set of factors may vanish. */
export class Neighbourhood {
  private readonly relations: RelationSearch;
  private readonly peaks: Peaks;
  private readonly scalings: ScalingSearch;
  /** Determinants and matrices, each made for one point. */
  private readonly local: Fact[] = [];
  /** For each rational point, the number of relations with which a determinant was last tried. */
  private readonly tried = new Map<string, number>();

  constructor(
    setting: Setting,
    factors: readonly number[],
    ideal: Saturation,
    private readonly watch: Watch,
  ) {
    this.relations = new RelationSearch(setting, factors, ideal, watch);
    this.peaks = new Peaks(this.relations, watch);
    this.scalings = new ScalingSearch(setting, watch);
  }

  /** A witness with at least the given reach, if the steps so far give one. */
  witnessFor(probe: Probe, reach: number): Fact | undefined {
    const known =
      this.peaks.best(probe, reach) ?? this.local.find((fact) => probe.reach(fact.witness) >= reach);
    const matrix = known ? undefined : this.scalings.factAt(probe.stall);
    if (!matrix || probe.reach(matrix.witness) < Math.max(reach, MATRIX_REACH)) return known;
    this.local.push(matrix);
    return matrix;
  }

  next(stall: Stall): Step | undefined {
    const climb = this.relations.next(stall.factors);
    const scaling = !climb || climb.reluctance > SCALING_RELUCTANCE ? this.scalings.next(stall) : undefined;
    if (scaling && (!climb || climb.reluctance > scaling.cost)) return scaling;
    const isLate = this.relations.found.some(({ order }) => order > 1);
    return climb && climb.reluctance < DETERMINANT_RELUCTANCE[isLate ? 'afterOrderTwo' : 'afterOrderOne']
      ? climb
      : (this.determinantStep(stall) ?? climb);
  }

  private determinantStep(stall: Stall): Step | undefined {
    const { relations, local, tried } = this;
    if (!relations.expands || relations.found.length === 0) return undefined;
    const newest = relations.found.slice(-NEWEST).map(({ form }) => form);
    const point = RationalPoint.near(stall.point, [...relations.ideal.polynomials, ...newest]);
    if (!point || (tried.get(`${point.coordinates}`) ?? 0) >= relations.found.length) return undefined;
    const run = (): boolean => {
      const fact = determinantFact(relations, point, this.watch);
      tried.set(`${point.coordinates}`, fact ? Infinity : relations.found.length);
      if (fact) local.push(fact);
      return fact !== undefined;
    };
    return { cost: DETERMINANT_COST, run };
  }
}
