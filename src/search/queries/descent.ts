// Damped Gauss–Newton steps with exact values, which also reach a zero at which the gradients vanish or are dependent.
import { Matrix, pseudoInverse } from 'ml-matrix';
import { Rational } from '../../trusted/arithmetic/rational.js';
import { remembered } from '../../trusted/check/frame.js';
import { minorsByRows } from '../../trusted/check/setting.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { toDouble } from '../approx/jet.js';
import { type Vec, combined, inner, length, scaled } from '../approx/vectors.js';
import { log2Size, powerOfTwo } from '../reduce/terms.js';
import { type TypedPoint, exactValue } from './typed-point.js';

/** Towards a regular zero a few steps do, and towards a singular one each gains only a fixed share. */
export const [FEW_STEPS, MANY_STEPS] = [30, 600];
/** It has arrived when a step is this part of the scale. */
const ARRIVED = 1e-21;
/** A zero is near if it seems to be within this part of the scale. */
export const NEAR = 1e-13;
/** Below this, a singular value of unit rows is noise. */
const RANK_NOISE = 1e-14;
const MOST_HALVINGS = 30;

/** A polynomial near a point, divided by the length of its gradient: `value` is about the signed distance from its zeros. */
export interface Row {
  readonly polynomial: Polynomial;
  readonly slope: Vec;
  readonly value: number;
  valueAt(point: TypedPoint): number;
}

const gradientOf = remembered((p: Polynomial) => p.gradient());

export function rowOf(polynomial: Polynomial, point: TypedPoint): Row {
  const exact = gradientOf(polynomial).map((slope) => exactValue(slope, point));
  const size = Math.max(...exact.map(log2Size));
  const unit = powerOfTwo(Number.isFinite(size) ? -size : 0);
  const slope = exact.map((x) => toDouble(x.mul(unit)));
  const norm = length(slope);
  const valueAt = (x: TypedPoint): number => {
    const value = exactValue(polynomial, x);
    return value.sign() === 0 ? 0 : toDouble(value.mul(unit)) / norm;
  };
  return { polynomial, slope: norm > 0 ? scaled(slope, 1 / norm) : slope, value: valueAt(point), valueAt };
}

/** What the next step is to achieve. */
export interface Aim {
  readonly zeros: readonly Row[];
  /** These join the zeros if the step would change their sign. */
  readonly guards?: readonly Row[];
}

const moved = (point: TypedPoint, step: Vec): TypedPoint =>
  point.map((x, i) => x.add(Rational.fromDouble(step[i])).reduced());

function stepFor({ zeros, guards = [] }: Aim): { rows: readonly Row[]; solve(values: Vec): Vec } {
  const rows = zeros.filter(({ slope }) => length(slope) > 0);
  const duals = pseudoInverse(new Matrix(rows.map(({ slope }) => [...slope])), RANK_NOISE)
    .transpose()
    .to2DArray();
  const solve = (values: Vec): Vec => combined(scaled(duals[0], 0), duals, values);
  const step = solve(rows.map(({ value }) => -value));
  const crossed = guards.find(({ value, slope }) => value * (value + inner(slope, step)) < 0);
  return crossed
    ? stepFor({ zeros: [...rows, crossed], guards: guards.filter((guard) => guard !== crossed) })
    : { rows, solve };
}

/**
 * Follows Newton's flow, in steps that are short enough to keep to it. `scale` is a length that counts as large.
 * It has `arrived` at a zero, or else gives the last point.
 */
export function descend(
  aimAt: (point: TypedPoint) => Aim | undefined,
  start: TypedPoint,
  scale: number,
  steps: number,
): { point: TypedPoint; arrived: boolean } {
  let point = start;
  for (let count = 0; count < steps; count++) {
    const aim = aimAt(point);
    const away = aim ? length(aim.zeros.map(({ value }) => value)) : NaN;
    if (!Number.isFinite(away)) break;
    if (away <= ARRIVED * scale) return { point, arrived: true };
    const { rows, solve } = stepFor(aim!);
    const step = solve(rows.map(({ value }) => -value));
    if (!(length(step) > ARRIVED * scale)) return { point, arrived: away <= NEAR * scale };
    const keepsToFlow = (share: number): boolean => {
      const next = moved(point, scaled(step, share));
      const errors = rows.map((row) => row.valueAt(next) - row.value - share * inner(row.slope, step));
      return length(solve(errors)) <= 0.45 * share * length(step);
    };
    let share = 1;
    while (share > 2 ** -MOST_HALVINGS && !keepsToFlow(share)) share /= 2;
    if (share <= 2 ** -MOST_HALVINGS) break;
    point = moved(point, scaled(step, share));
  }
  return { point, arrived: false };
}

/** A common zero of the polynomials near the start. */
export function zeroNear(
  polynomials: readonly Polynomial[],
  start: TypedPoint,
  scale: number,
  steps = MANY_STEPS,
): TypedPoint | undefined {
  const aimAt = (x: TypedPoint): Aim => ({ zeros: polynomials.map((p) => rowOf(p, x)) });
  const { point, arrived } = descend(aimAt, start, scale, steps);
  return arrived ? point : undefined;
}

/**
 * A common zero at which the gradients are dependent. The minors take the place of one polynomial, since its own
 * gradient says little there.
 */
export function singularZeroNear(
  polynomials: readonly Polynomial[],
  start: TypedPoint,
  scale: number,
): TypedPoint | undefined {
  if (polynomials.length === 0 || polynomials.length > start.length) return undefined;
  const minors = minorsByRows(polynomials, polynomials.length, start.length)[0].filter((p) => !p.isZero());
  for (let left = polynomials.length - 1; left >= 0; left--) {
    const point = zeroNear([...polynomials.toSpliced(left, 1), ...minors], start, scale);
    if (!point) continue;
    // Its value over its slope says nothing at a critical point, so it is compared with the values nearby.
    const p = polynomials[left];
    const sizeAt = (x: TypedPoint): number => log2Size(exactValue(p, x));
    const aside = point.map((_, i) =>
      point.map((x, j) => (i === j ? x.add(Rational.fromDouble(NEAR * scale)) : x)),
    );
    if (sizeAt(point) + 1 <= Math.max(...aside.map(sizeAt))) return point;
  }
  return undefined;
}
