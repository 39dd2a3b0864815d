import { inUnitCube } from '../../trusted/arithmetic/linear.js';
import type { ChartJson } from '../../trusted/certificate/types.js';
import { type Context, checkChart } from '../../trusted/check/chart.js';
import { coordinatesIn } from '../../trusted/check/frame.js';
import { type RoutingPoint, checkPoint } from '../../trusted/check/point.js';
import { Rejection } from '../../trusted/rejection.js';
import { type Slope, newtonStep, slopeAt } from '../approx/slope.js';
import { type Surface, correctionOf, positionNoise, surfaceAt } from '../approx/surface.js';
import { type Vec, inner, length, plus } from '../approx/vectors.js';
import { curvatureAlong, proposeChart, tryChart } from './charts.js';

const NEWTON_STEPS = 16;
const HALVINGS = 44;
/** The first size of a chart, in natural lengths. A large one often fails, but shortens the links that leave it. */
const [SADDLE_SCALE, MAXIMUM_SCALE] = [0.15, 0.04];

export interface FoundPoint {
  readonly json: ChartJson;
  readonly point: RoutingPoint;
}

const proved = new WeakMap<ChartJson, RoutingPoint>();

/** The point of a chart that the search has found. A chart belongs to one setting, so it is proved only once. */
export function pointOf(context: Context, json: ChartJson): RoutingPoint {
  if (!proved.has(json)) proved.set(json, checkPoint(checkChart(context, json)));
  return proved.get(json)!;
}

/** Whether y, which approximates some routing point, approximates this one. */
export function isChartOf({ json: { origin }, point: { chart } }: FoundPoint, y: Vec): boolean {
  if (inner(origin, y) ** 2 <= (1 - 1e-9) * inner(origin, origin) * inner(y, y)) return false;
  return inUnitCube(
    coordinatesIn(chart.frame, { matrix: y.map((x) => [chart.frame.arithmetic.real(x)]), box: [] }),
  );
}

/** Whether a step is short beside the point, the curvature of X and that of log ρ, so that it may be mere noise. */
function isSlight(size: number, surface: Surface, { directions, eigenvalues }: Slope): boolean {
  if (!(size < 1e-9 * length(surface.y))) return false;
  const rates = eigenvalues.map((value) => Math.sqrt(Math.abs(value)));
  return size * Math.max(curvatureAlong(surface, directions), ...rates) < 1e-4;
}

/** Newton's method on the Lagrange conditions, until its steps stop shrinking or it has gone beyond `reach`. */
export function approxRoutingPoint(
  context: Context,
  start: Vec,
  reach = Infinity,
): { surface: Surface; slope: Slope } | undefined {
  // Without a patch, the set is known to be empty.
  if (context.patches.length === 0) return undefined;
  let y = start;
  for (let count = 0, last = Infinity; count < NEWTON_STEPS && y.every(Number.isFinite); count++) {
    const surface = surfaceAt(context, y);
    const slope = slopeAt(context.setting, surface);
    if (!slope) return undefined;
    const step = plus(newtonStep(surface, slope), correctionOf(surface));
    const size = length(step);
    const settled = size <= positionNoise(surface) || (size > last / 2 && isSlight(size, surface, slope));
    if (settled) return { surface, slope };
    if (size > reach) return undefined;
    y = plus(surface.y, step);
    last = size;
  }
  return undefined;
}

/** The largest chart, in a ladder of halvings, in which the point rule holds. Its Hessian is about ±identity. */
export function certifyPoint(context: Context, surface: Surface, slope: Slope): FoundPoint | undefined {
  const { directions } = slope;
  const natural = slope.eigenvalues.map((value) => 1 / Math.sqrt(Math.abs(value)));
  const bent = Math.max(0, ...directions.map((d, a) => natural[a] * curvatureAlong(surface, [d])));
  const floor = 100 * positionNoise(surface);
  const first = slope.eigenvalues.some((value) => value > 0) ? SADDLE_SCALE : MAXIMUM_SCALE;
  for (let scale = first / Math.max(1, bent), tries = 0; tries < HALVINGS; scale /= 2, tries++) {
    const radii = natural.map((radius) => radius * scale);
    if (radii.some((radius) => !(radius > floor))) return undefined;
    const thickness = directions.length === 0 ? scale : 0;
    const proposal = proposeChart(context, {
      surface,
      directions,
      radii,
      thickness,
      factorNoise: slope.noise,
      levelGap: scale * scale,
    });
    // With all its digits the origin is so near the point that one Newton step encloses it tightly.
    const json = { ...proposal, origin: surface.y.map((x) => x + 0) };
    const point = tryChart(context, json, checkPoint);
    if (point instanceof Rejection) continue;
    proved.set(json, point);
    return { json, point };
  }
  return undefined;
}
