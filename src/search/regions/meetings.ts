// The search for the meetings of an isotopy: each set of walls is shown to be apart, or to be carried along.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import type { Carrier, Meeting } from '../../trusted/certificate/regions.js';
import type { Lemma } from '../../trusted/certificate/types.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { spanOf } from '../../trusted/regions/fan.js';
import { type Moving, moves, obstacleOf } from '../../trusted/regions/isotopy.js';
import { type System, coordinatesOf } from '../../trusted/regions/system.js';
import type { Vec } from '../approx/vectors.js';
import type { Run } from '../run.js';
import { CarrierSearch } from './carriers.js';
import { saturationOf } from './saturation.js';
import { type Effort, type Outcome, coverSystem } from './unsolvable.js';

const [GLANCE, SHALLOW, DEEP]: Effort[] = [
  { cells: 100, bits: 10 },
  { cells: 1500, bits: 10 },
  { cells: 2e6, bits: 42 },
];
/** About the nanoseconds that the lemmas of one meeting may cost. */
const ALGEBRA = 4e10;
const MOST_CARRIERS = 12;
/** A coordinate of a stall below this is taken to be 0. */
const NOISE = 1e-6;

/** Walls that could not be carried along. */
export interface Trouble {
  /** The values of the parameters near which something changes. Absent if the walls meet badly for all of them. */
  readonly values?: Vec;
  /** On the compact space, if a place is known. */
  readonly point?: Vec;
}

/** One member of the family, at values that are unlikely to be special. */
const pinned = (system: System): System => ({
  ...system,
  parameters: system.parameters.map(({ variable, from, to }, j) => {
    const value = from.add(to.sub(from).mul(new Rational(BigInt(611 + 40 * j), BigInt(1009 + 6 * j))));
    return { variable, from: value, to: value };
  }),
});

/** What is learnt about a set of walls holds for all ranges of the parameters, so one search serves them all. */
export class MeetingSearch {
  private readonly carriers = new Map<string, { list: Carrier[]; search: CarrierSearch }>();
  private readonly lemmas = new Map<string, Lemma[]>();
  private readonly eliminated = new Set<string>();

  constructor(private readonly run: Run) {}

  /** Without parameters, it shows that all walls cross transversally. */
  async find(moving: Moving): Promise<Meeting[] | Trouble> {
    const { walls, base } = moving.arrangement;
    const others = indices(walls.length).filter((wall) => !base.includes(wall));
    const meetings: Meeting[] = [];
    const isApart = (met: readonly number[]): boolean =>
      meetings.some(({ apart, walls: own }) => apart && own.every((wall) => met.includes(wall)));
    for (let sets: number[][] = [[]]; sets.length > 0;) {
      for (const met of sets) {
        const found = isApart(met) ? undefined : await this.settle(moving, met, met.length < others.length);
        if (found && !('cover' in found)) return found;
        if (found) meetings.push(found);
      }
      const larger = (met: readonly number[]): number[][] =>
        others.filter((wall) => wall > (met.at(-1) ?? -1)).map((wall) => [...met, wall]);
      sets = sets.filter((met) => !isApart(met)).flatMap(larger);
    }
    return meetings;
  }

  private async settle(
    moving: Moving,
    walls: number[],
    hasLarger: boolean,
  ): Promise<Meeting | Trouble | undefined> {
    const { within, arrangement } = moving;
    const met = [...arrangement.base, ...walls];
    if (met.length === 0) return undefined;
    const isStill = within.parameters.length > 0 && !met.some((wall) => moves(moving, wall));
    const isCrowded = met.length > coordinatesOf(within).length - (within.space === 'affine' ? 0 : 1);
    if (hasLarger || isCrowded) {
      const meeting = { walls, apart: true, carriers: [] };
      const system = obstacleOf(moving, meeting);
      const isLikely = !isStill && (isCrowded || this.fixesLevel(moving, met));
      const { cover } = isLikely
        ? await this.solve(system, `${walls} apart`)
        : await coverSystem(system, [], GLANCE, this.run);
      if (cover) return { ...meeting, cover };
    }
    return isStill ? undefined : this.carry(moving, walls);
  }

  /** Whether a parameter is a combination of the walls, as it is for the two sides of a thickened equation. */
  private fixesLevel({ arrangement, within }: Moving, met: readonly number[]): boolean {
    const polynomials = met.map((wall) => arrangement.walls[wall]);
    const rank = (more: readonly Polynomial[]): number => spanOf([...polynomials, ...more]).basis.length;
    return (
      within.conditions.length > 0 && rank([Polynomial.variable(within.arity, within.arity - 1)]) === rank([])
    );
  }

  /** Lemmas must close the open ends of a system: infinity in affine space, and the level 0. */
  private async solve(system: System, key: string): Promise<Outcome> {
    if (system.space !== 'affine' && system.conditions.length === 0)
      return coverSystem(system, [], DEEP, this.run);
    if (!this.lemmas.has(key)) {
      const plain = await coverSystem(system, [], SHALLOW, this.run);
      if (plain.cover) return plain;
      this.run.report('lemmas', 1);
      this.lemmas.set(key, saturationOf(system, ALGEBRA, this.run.watch));
    }
    const outcome = await coverSystem(system, this.lemmas.get(key)!, DEEP, this.run);
    const isAtInfinity = system.space === 'affine' && outcome.point && Math.abs(outcome.point[0]) < NOISE;
    if (!isAtInfinity || system.parameters.length === 0 || this.eliminated.has(key)) return outcome;
    this.eliminated.add(key);
    const lemmas = saturationOf(system, ALGEBRA, this.run.watch, true);
    if (lemmas.length <= this.lemmas.get(key)!.length) return outcome;
    this.lemmas.set(key, lemmas);
    return coverSystem(system, lemmas, DEEP, this.run);
  }

  private async carry(moving: Moving, walls: number[]): Promise<Meeting | Trouble> {
    const { within, arrangement } = moving;
    if (!this.carriers.has(`${walls}`))
      this.carriers.set(`${walls}`, {
        list: [],
        search: new CarrierSearch(moving, [...arrangement.base, ...walls], this.run.watch),
      });
    const { list, search } = this.carriers.get(`${walls}`)!;
    const shift = within.space === 'affine' ? 1 : 0;
    const isLevel = within.conditions.length > 0;
    const carrierAt = (point: Vec): Carrier | undefined => {
      const isParameter = (i: number): boolean =>
        within.parameters.some(({ variable }) => variable + shift === i);
      const y = point.map((x, i) => (Math.abs(x) < NOISE && !(isParameter(i) && isLevel) ? 0 : x));
      if (list.length === MOST_CARRIERS || (shift && y[0] === 0)) return undefined;
      return search.at(y.map((x, i) => (shift && !isParameter(i) ? x / y[0] : x)).slice(shift));
    };
    for (;;) {
      const meeting = { walls, apart: false, carriers: [...list] };
      const [system, key] = [obstacleOf(moving, meeting), `${walls} ${list.length}`];
      const { cover, point } = await this.solve(system, key);
      if (cover) return { ...meeting, cover };
      if (!point || within.parameters.length === 0) return { point };
      const typical = await coverSystem(pinned(system), this.lemmas.get(key) ?? [], DEEP, this.run);
      const carrier = typical.cover
        ? list.length > 0 && !isLevel
          ? carrierAt(point)
          : undefined
        : typical.point && carrierAt(typical.point);
      if (carrier) list.push(carrier);
      else if (!typical.cover) return { point: typical.point };
      else return { point, values: within.parameters.map(({ variable }) => point[variable + shift]) };
    }
  }
}
