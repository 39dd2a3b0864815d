import { LIMITS } from '../../trusted/certificate/limits.js';
import type { Move, Path } from '../../trusted/certificate/types.js';
import type { Context } from '../../trusted/check/chart.js';
import type { Enclosure } from '../../trusted/check/frame.js';
import type { Level } from '../../trusted/check/level.js';
import { Rejection } from '../../trusted/rejection.js';
import { monomialCount } from '../algebra/monomials.js';
import { length, scaled } from '../approx/vectors.js';
import type { Watch } from '../watch.js';
import { tryBridge } from './bridge.js';
import { plannedChord } from './chord.js';
import { type Course, climb } from './climb.js';
import { type Landings, tryLanding } from './landing.js';
import { Pace } from './pace.js';
import {
  type Advance,
  type Position,
  inSpace,
  naturalLength,
  positionOf,
  precisionAt,
  widthOf,
} from './position.js';
import { onRidge, strideLength, tryStride } from './ridge.js';
import { tryStep } from './step.js';

/** Each shortens a step by the factor below, so that the last is beyond double precision. */
const SHORTENINGS = 130;
const SHORTER = 0.75;
/** A stretch on which so many flow steps fail is too stiff for them, and is bridged. */
const STIFF_FAILURES = 6;
/** A landing is tried from so many half-steps away. */
const LANDING_REACH = 6;
/** And from this part of a natural length, since stiff steps shrink with the distance to a maximum. */
const LEAST_LANDING = 0.15;

/** The length of a bridge that takes over from the flow, in steps. */
const FIRST_BRIDGE = 1.5;
/** From so many variables on, or so many coefficients in a Taylor form, bridges are tried before the flow. */
const [CLIMB_VARIABLES, CLIMB_COEFFICIENTS] = [5, 300];

/** How boldly a path is traced. */
interface Manner {
  /** An enclosure wider than this part of a half-step is restarted from a bridge. */
  readonly restartWidth: number;
  /** The longest half-step, in natural lengths. A long one may end where X is too narrow for its enclosure. */
  readonly longest: number;
  /** Bridges take over once the path has risen by as much as half a step adds. */
  readonly turnsToBridges?: boolean;
}

const MANNERS: readonly Manner[] = [
  { restartWidth: 0.5, longest: Infinity },
  { restartWidth: 0.08, longest: Infinity },
  { restartWidth: 0.01, longest: 0.1 },
];

export interface Ascent extends Course {
  readonly start: Enclosure;
  /** The path must end where the flow does. */
  readonly followsFlow?: boolean;
}

/** A flow step if one can be validated, else a bridge. An infinite `restartWidth` forbids a restart. */
function advance(
  context: Context,
  from: Position,
  floor: Level | undefined,
  pace: Pace,
  restartWidth: number,
): Advance | undefined {
  const natural = naturalLength(from);
  let [half, failures, mayRestart] = [pace.ratio * natural, 0, true];
  for (let shortenings = 0; shortenings < SHORTENINGS; shortenings++, half *= SHORTER) {
    if (mayRestart && widthOf(from) > restartWidth * half) {
      const restart = tryBridge(context, from, floor, scaled(from.surface.y, 0));
      if (restart) return restart;
      mayRestart = false;
    }
    const chord = plannedChord(from.slope, half);
    if (!chord) continue;
    const step = tryStep(context, from, chord);
    if (!(step instanceof Rejection)) {
      if (shortenings === 0) pace.quicken();
      if (failures > 0) pace.slowTo(half / natural);
      return step;
    }
    const tooStiff = ++failures >= STIFF_FAILURES && step.rule === 'flow';
    const jump = tooStiff && tryBridge(context, from, floor, inSpace(from, chord));
    if (jump) return jump;
  }
  return undefined;
}

function attempt(
  context: Context,
  landings: Landings,
  first: Position,
  course: Course,
  { restartWidth, longest, turnsToBridges }: Manner,
  watch: Watch,
): Path | undefined {
  const moves: Move[] = [];
  const [pace, stridePace] = [new Pace(longest), new Pace()];
  const { floor, givesUp } = course;
  let here: Position | undefined = first;
  while (here && moves.length < LIMITS.list && !givesUp?.(here)) {
    watch.poll();
    const half = pace.ratio * naturalLength(here);
    const ridge = onRidge(context, here);
    const reach = ridge ? Math.max(half, strideLength(ridge, stridePace)) : half;
    const landing = tryLanding(
      context,
      landings,
      ridge ?? here,
      floor,
      Math.max(LANDING_REACH * reach, LEAST_LANDING * naturalLength(here)),
    );
    if (landing) return { ...landing, moves: [...moves, ...landing.moves] };
    const rise = here.slope.logLevel - first.slope.logLevel;
    if (turnsToBridges && rise > half * length(here.slope.gradient)) {
      const rest = climb(context, landings, here, course, watch, FIRST_BRIDGE * half);
      return rest && { ...rest, moves: [...moves, ...rest.moves] };
    }
    const next =
      (ridge && tryStride(context, ridge, floor, stridePace)) ??
      advance(context, here, floor, pace, moves.at(-1)?.kind === 'flow' ? restartWidth : Infinity);
    if (!next) return undefined;
    moves.push(next.move);
    here = positionOf(context, next.enclosure, next.move.kind === 'flow' ? precisionAt(here, half) : 0);
  }
  return undefined;
}

/** Follows the ascent flow to a routing point. Every move has passed its rule. */
export function tracePath(
  context: Context,
  landings: Landings,
  ascent: Ascent,
  watch: Watch,
): Path | undefined {
  const { n, dimension, codimension, equations, factors } = context.setting;
  const degree = Math.max(...[...equations, ...factors.map((f) => f.polynomial)].map((p) => p.degree));
  const isDear = n >= CLIMB_VARIABLES || monomialCount(n + 1, degree) >= CLIMB_COEFFICIENTS;
  const first = positionOf(context, ascent.start);
  if (!first) return undefined;
  const mayClimb = !ascent.followsFlow && dimension > 1;
  // In a thin open region the flow is stiff all the way.
  const climbsFirst = mayClimb && (isDear || codimension === 0);
  const climbed = climbsFirst && climb(context, landings, first, ascent, watch);
  if (climbed) return climbed;
  const mixed = mayClimb && !climbsFirst && ascent.floor ? [{ ...MANNERS[0], turnsToBridges: true }] : [];
  for (const manner of [...mixed, ...MANNERS]) {
    const path = attempt(context, landings, first, ascent, manner, watch);
    if (path) return path;
  }
  return undefined;
}
