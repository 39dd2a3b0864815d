// A chain of bridges has no error to carry. It takes longer strides than the flow, above all in many dimensions.
import type { Move, Path } from '../../trusted/certificate/types.js';
import type { Context } from '../../trusted/check/chart.js';
import type { Level } from '../../trusted/check/level.js';
import { newtonStep } from '../approx/slope.js';
import { offsetTo, pointAlong } from '../approx/surface.js';
import { length, scaled } from '../approx/vectors.js';
import type { Watch } from '../watch.js';
import { tryBridge } from './bridge.js';
import { modelTrajectory } from './chord.js';
import { type Landings, tryLanding } from './landing.js';
import { type Position, inSpace, naturalLength, positionOf } from './position.js';

export interface Course {
  /** The level that the path must stay above, if any. */
  readonly floor?: Level;
  /** Asked at each position. */
  readonly givesUp?: (here: Position) => boolean;
}

const MOST_BRIDGES = 400;
const SHORTENINGS = 12;
/** A bridge stays above a saddle if it is about as long as the way back to it, so lengths grow by this factor. */
const [GROWTH, SLOW_GROWTH, SHORTER] = [1.8, 1.1, 0.65];

/** The way along the quadratic model's flow for this distance, or to the model's maximum if that is nearer. */
function offsetFrom(here: Position, reach: number): readonly number[] {
  const chord = modelTrajectory(here.slope, reach);
  const newton = newtonStep(here.surface, here.slope);
  const tangent = chord ? inSpace(here, chord) : scaled(newton, Math.min(0.7, reach / length(newton)));
  return offsetTo(here.surface, pointAlong(here.surface, tangent));
}

/** The half-length of a first bridge that is likely to stay above a saddle just behind. */
const firstReach = (here: Position): number =>
  Math.min(0.5 * length(newtonStep(here.surface, here.slope)), 0.2 * naturalLength(here));

/** A path of bridges on which ρ rises from exit to exit. It need not end where the flow does. */
export function climb(
  context: Context,
  landings: Landings,
  here: Position,
  { floor, givesUp }: Course,
  watch: Watch,
  reach = firstReach(here),
): Path | undefined {
  const moves: Move[] = [];
  for (let growth = GROWTH, failures = 0; moves.length < MOST_BRIDGES && failures < SHORTENINGS;) {
    watch.poll();
    if (givesUp?.(here)) return undefined;
    const landing = failures === 0 && tryLanding(context, landings, here, floor, 3 * reach);
    if (landing) return { ...landing, moves: [...moves, ...landing.moves] };
    const halfway = scaled(offsetFrom(here, 2 * reach), 0.5);
    const bridge = tryBridge(context, here, floor, halfway, { crosses: true });
    const next: Position | undefined = bridge && positionOf(context, bridge.enclosure);
    if (bridge && next && next.slope.logLevel > here.slope.logLevel) {
      moves.push(bridge.move);
      [here, reach, growth, failures] = [next, reach * growth, Math.min(growth ** 1.3, GROWTH), 0];
    } else [reach, growth, failures] = [reach * SHORTER, SLOW_GROWTH, failures + 1];
  }
  return undefined;
}
