import { approxMiddle } from '../../trusted/arithmetic/arithmetic.js';
import { exitOf, isAbove } from '../../trusted/check/bridge.js';
import type { Context } from '../../trusted/check/chart.js';
import type { Enclosure } from '../../trusted/check/frame.js';
import type { Level } from '../../trusted/check/level.js';
import { enter } from '../../trusted/check/link.js';
import { Rejection } from '../../trusted/rejection.js';
import { roundTo } from '../approx/digits.js';
import { extentOf, reachAlong } from '../approx/extent.js';
import { offsetTo, positionNoise, project, tangentsOf } from '../approx/surface.js';
import { type Vec, extendBasis, length, plus, scaled, unit } from '../approx/vectors.js';
import { proposeChart, tryChart } from '../points/charts.js';
import { type Advance, type Position, slopeLength, softLength } from './position.js';

/**
 * A bridge that holds the position and restarts the path from a thin enclosure. Its centre is the point of X at
 * `offset` from the position. It also holds `target`, if there is one. If it `crosses`, it ends opposite the position.
 */
export function tryBridge(
  context: Context,
  from: Position,
  floor: Level | undefined,
  offset: Vec,
  { target, crosses }: { target?: Enclosure; crosses?: boolean } = {},
): Advance | undefined {
  const { setting } = context;
  const surface = project(context, plus(from.surface.y, offset));
  if (!surface) return undefined;
  const holding = target ? [from.extent, extentOf(target)] : [from.extent];
  const sizes = [offsetTo(surface, from.extent.center), ...from.extent.generators];
  const longest = Math.max(...sizes.map(length), 1e3 * positionNoise(surface));
  const candidates = [
    ...sizes.map((v) => scaled(v, 1 / longest)),
    ...tangentsOf(setting, surface).map((t) => scaled(unit(t), 1e-3)),
  ];
  const directions = extendBasis([surface.vertical, ...surface.normals], candidates, setting.dimension);
  // On a ridge, spare width costs more of ρ than spare length.
  const narrowing = Math.min(1, (5 * slopeLength(from)) / softLength(from.slope));
  const margin = Math.max(0.02 * longest * narrowing, 20 * positionNoise(surface));
  const radii = directions.map((direction) => 1.05 * reachAlong(surface, holding, direction) + margin);
  const thickness = setting.dimension === 0 ? 2 * longest : 0;
  const chart = proposeChart(context, {
    surface,
    directions,
    radii,
    holding,
    thickness,
    factorNoise: from.slope.noise,
    ...(floor && narrowing < 1 && { levelGap: (longest / softLength(from.slope)) ** 2 }),
  });
  const result = tryChart(context, chart, (proved): Advance | undefined => {
    const entrance = enter(proved, from.enclosure);
    if (target) enter(proved, target);
    if (floor && !isAbove(proved, floor)) return undefined;
    const exit = crosses ? entrance.map((t) => roundTo(-approxMiddle(t), 0.01)) : undefined;
    return { move: { kind: 'bridge', chart, ...(exit && { exit }) }, enclosure: exitOf(proved, exit) };
  });
  return result instanceof Rejection ? undefined : result;
}
