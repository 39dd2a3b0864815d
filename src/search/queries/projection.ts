// Approximate projection onto the set on which all lines of a problem hold.
import { Rational } from '../../trusted/arithmetic/rational.js';
import type { PowerJson } from '../../trusted/certificate/types.js';
import { remembered } from '../../trusted/check/frame.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import type { Formula, Problem } from '../../trusted/problem/problem.js';
import { Arrangement } from '../../trusted/regions/arrangement.js';
import { isEquality, isWeak, linesOf } from '../../trusted/regions/formula.js';
import { toDouble } from '../approx/jet.js';
import { length } from '../approx/vectors.js';
import { simplestIn } from '../regions/family.js';
import { wallFactorizations } from '../regions/search.js';
import { NEVER } from '../watch.js';
import {
  type Aim,
  FEW_STEPS,
  MANY_STEPS,
  NEAR,
  type Row,
  descend,
  rowOf,
  singularZeroNear,
} from './descent.js';
import { type TypedPoint, exactValue } from './typed-point.js';

const awayOf = (aim: Aim | undefined): number =>
  aim ? length(aim.zeros.map(({ value }) => value)) : Infinity;

const nearestOf = <T>(list: readonly T[], away: (item: T) => number): T | undefined =>
  list.reduce<T | undefined>((best, item) => (best && away(best) <= away(item) ? best : item), undefined);

export const scaleAt = (point: TypedPoint): number => length(point.map(toDouble));

/** The simplest fractions within the radius. */
export const snapped = (point: TypedPoint, radius: number): TypedPoint =>
  point.map((x) => simplestIn(x.sub(Rational.fromDouble(radius)), x.add(Rational.fromDouble(radius))));

export class Projection {
  readonly factorizations: PowerJson[][];
  readonly arrangement: Arrangement;
  /** All but the strict lines, which a projection leaves to its caller. */
  private readonly closed: Formula;

  /** The problem has no helpers. */
  constructor(problem: Problem) {
    const lines = linesOf(problem);
    this.factorizations = wallFactorizations(lines, NEVER);
    this.arrangement = new Arrangement(lines, this.factorizations);
    this.closed = { all: lines.filter((line) => !('relation' in line) || isWeak(line)) };
  }

  private signsAt(point: TypedPoint): number[] {
    return this.arrangement.walls.map((wall) => exactValue(wall, point).sign());
  }

  /** Exactly. */
  holds(point: TypedPoint): boolean {
    return this.arrangement.decide(this.signsAt(point)) === true;
  }

  /** The walls to move to, for the nearest part of each union. Undefined if only a strict atom could be mended. */
  private aimAt(point: TypedPoint): Aim | undefined {
    const { arrangement } = this;
    const [signs, rows]: [number[], Row[]] = [this.signsAt(point), []];
    const aimFor = (formula: Formula): Aim | undefined => {
      if ('any' in formula)
        return nearestOf(
          formula.any.flatMap((part) => aimFor(part) ?? []),
          awayOf,
        );
      if ('all' in formula) {
        const parts = formula.all.map(aimFor);
        if (parts.includes(undefined)) return undefined;
        const zeros = [...new Set(parts.flatMap((part) => part!.zeros))];
        return { zeros, guards: parts.flatMap((part) => part!.guards ?? []) };
      }
      const holds = arrangement.decide(signs, formula) === true;
      if (!isWeak(formula)) return holds ? { zeros: [] } : undefined;
      const own = arrangement.wallsOf(formula).map((i) => (rows[i] ??= rowOf(arrangement.walls[i], point)));
      if (holds && (own.length === 0 || !isEquality(formula))) return { zeros: [], guards: own };
      const nearest = nearestOf(own, ({ value }) => Math.abs(value));
      return nearest && { zeros: [nearest] };
    };
    return aimFor(this.closed);
  }

  /** The numbers of the walls that seem to pass through a point of the set. */
  wallsAt(point: TypedPoint, scale: number): number[] {
    const isNear = (wall: Polynomial): boolean => Math.abs(rowOf(wall, point).value) <= NEAR * scale;
    return this.arrangement.walls.flatMap((wall, i) => (isNear(wall) ? i : []));
  }

  /** A point near the start that is in the set, or far nearer to it than doubles can tell. */
  from(start: TypedPoint): TypedPoint | undefined {
    const aimAt = (point: TypedPoint): Aim | undefined => this.aimAt(point);
    const scale = Math.max(scaleAt(start), awayOf(aimAt(start)));
    if (scale === Infinity) return undefined;
    const first = descend(aimAt, start, scale, FEW_STEPS);
    if (first.arrived) return first.point;
    const walls = (aimAt(first.point)?.zeros ?? []).map(({ polynomial }) => polynomial);
    const singular = singularZeroNear(walls, first.point, scale);
    if (singular) {
      const simple = snapped(singular, NEAR * scale);
      if (this.holds(simple)) return simple;
      const others = aimAt(singular)?.zeros.filter(({ polynomial }) => !walls.includes(polynomial));
      if (others && awayOf({ zeros: others }) <= NEAR * scale) return singular;
    }
    const last = descend(aimAt, first.point, scale, MANY_STEPS);
    return last.arrived ? last.point : undefined;
  }
}

export const projectionOnto = remembered((problem: Problem) => new Projection(problem));
