// In many dimensions flow steps are stiff and dear. A chain of bridges has no error to carry, and takes far longer strides.
import type { Move, Path } from '../../trusted/certificate/types.js';
import type { Context } from '../../trusted/check/chart.js';
import type { Enclosure } from '../../trusted/check/frame.js';
import type { Level } from '../../trusted/check/level.js';
import { newtonStep } from '../approx/slope.js';
import { offsetTo, pointAlong } from '../approx/surface.js';
import { length, scaled } from '../approx/vectors.js';
import type { Watch } from '../watch.js';
import { tryBridge } from './bridge.js';
import { modelTrajectory } from './chord.js';
import { type Landings, tryLanding } from './landing.js';
import { type Position, inSpace, naturalLength, positionOf } from './position.js';

const MOST_BRIDGES = 400;
const SHORTENINGS = 12;
/** A bridge stays above a saddle if it is about half as long as the way back to it, so lengths grow by this factor. */
const [GROWTH, SLOW_GROWTH, SHORTER] = [1.45, 1.1, 0.65];

/** The way along the quadratic model's flow for this distance, or to the model's maximum if that is nearer. */
function offsetFrom(here: Position, reach: number): readonly number[] {
  const chord = modelTrajectory(here.slope, reach);
  const newton = newtonStep(here.surface, here.slope);
  const tangent = chord ? inSpace(here, chord) : scaled(newton, Math.min(0.7, reach / length(newton)));
  return offsetTo(here.surface, pointAlong(here.surface, tangent));
}

/** A path of bridges on which ρ rises from centre to centre. It need not end where the flow does. */
export function climb(
  context: Context,
  landings: Landings,
  start: Enclosure,
  floor: Level | undefined,
  watch: Watch,
  givesUp?: (here: Position) => boolean,
): Path | undefined {
  const moves: Move[] = [];
  let here = positionOf(context, start);
  if (!here) return undefined;
  let reach = Math.min(0.5 * length(newtonStep(here.surface, here.slope)), 0.2 * naturalLength(here));
  for (let growth = GROWTH, failures = 0; moves.length < MOST_BRIDGES && failures < SHORTENINGS;) {
    watch.poll();
    if (givesUp?.(here)) return undefined;
    const landing = failures === 0 && tryLanding(context, landings, here, floor, 2 * reach);
    if (landing) return { ...landing, moves: [...moves, ...landing.moves] };
    const bridge = tryBridge(context, here, floor, offsetFrom(here, reach));
    const next: Position | undefined = bridge && positionOf(context, bridge.enclosure);
    if (bridge && next && next.slope.logLevel > here.slope.logLevel) {
      moves.push(bridge.move);
      [here, reach, growth, failures] = [next, reach * growth, Math.min(growth ** 1.3, GROWTH), 0];
    } else [reach, growth, failures] = [reach * SHORTER, SLOW_GROWTH, failures + 1];
  }
  return undefined;
}
