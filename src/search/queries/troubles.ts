// Why a point could not be placed, in words for the user.
import type { InputError } from '../../input/input-error.js';
import type { Gap } from '../../trusted/certificate/certificate.js';
import type { Problem } from '../../trusted/problem/problem.js';
import type { Rejection } from '../../trusted/rejection.js';
import { toDouble } from '../approx/jet.js';
import { unit } from '../approx/vectors.js';
import { type Query, type TypedPoint, pointName, refusal } from './typed-point.js';

export const TOO_NEAR =
  'is too near a singular point, the removed set or another sheet of X for double precision';
export const NO_PATH = 'has no validated path to a routing point';
export const NO_FOOT =
  'is near a singular point of the set, where no point of it could be proved; give a point that lies exactly in the set, or on a smooth part of it';
export const CUT_OFF =
  'lies outside the bounded closed part of the set that was counted, or too near its edge; give `connect` the problem in place of a certificate, or a point farther inside';

const short = (x: number): number => Number(x.toPrecision(3));

export function placementGap({ space }: Problem, { typed, point }: Query, trouble: string): Gap {
  const x = point.map(toDouble);
  return {
    reason: 'open-link',
    message: `${pointName(typed)} ${trouble}`,
    near: [space === 'affine' ? [1, ...x] : unit(x)].filter((place) => place.every(Number.isFinite)),
  };
}

export function tooFar(typed: TypedPoint, distance: number | undefined, tolerance: number): InputError {
  const found =
    distance === undefined
      ? 'no point of it was found nearby'
      : `the nearest point found is ${short(distance)} away`;
  return refusal(typed, `is far from X: ${found}, and the tolerance is ${short(tolerance)}`);
}

export function ambiguous(
  typed: TypedPoint,
  distance: number,
  { reason }: Rejection,
  removesPoints = true,
): InputError {
  const rival =
    removesPoints && reason.startsWith('a factor')
      ? 'the removed set, a singular point or another sheet of X may be about as near'
      : 'it may lie between two sheets of X';
  return refusal(typed, `is ambiguous: X is ${short(distance)} away, but ${rival}; give more digits`);
}
