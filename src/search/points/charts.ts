import type { ChartJson } from '../../trusted/certificate/types.js';
import { type Chart, type Context, checkChart } from '../../trusted/check/chart.js';
import { remembered } from '../../trusted/check/frame.js';
import { Rejection } from '../../trusted/rejection.js';
import { roundTo } from '../approx/digits.js';
import { type Extent, reachAlong } from '../approx/extent.js';
import { type Surface, positionNoise } from '../approx/surface.js';
import { type Vec, length, plus, restricted, scaled } from '../approx/vectors.js';

export interface ChartRequest {
  readonly surface: Surface;
  /** Orthonormal directions along X, and the radius of the box in each. */
  readonly directions: readonly Vec[];
  readonly radii: Vec;
  /** What the box has to be thick enough for. */
  readonly holding?: readonly Extent[];
  /** The thickness of a chart of a finite set, or a least thickness. */
  readonly thickness?: number;
  /** The box is so long that terms above the second order matter, so make it as thick as other sheets allow. */
  readonly roomy?: boolean;
  /** The relative noise of the factors in doubles. */
  readonly factorNoise: number;
  /** A difference in log ρ that the chart has to resolve. */
  readonly levelGap?: number;
}

/** The rounding error of a Taylor form in the checker, over the noise of one evaluation. */
const FORM_NOISE = 300;

/** For each pair of vectors, the length of the displacement of X that the second derivatives make. */
function bendings({ y, duals, equations }: Surface, vectors: readonly Vec[]): number[] {
  const forms = equations.map((g) => restricted(g.hessian, vectors));
  const zero = scaled(y, 0);
  const lengths: number[] = [];
  for (let a = 0; a < vectors.length; a++)
    for (let b = 0; b < vectors.length; b++)
      lengths.push(length(duals.reduce((sum, dual, j) => plus(sum, dual, forms[j][a][b]), zero)));
  return lengths;
}

/** About the inverse of the radius up to which X is a graph over these directions. */
export const curvatureAlong = (surface: Surface, directions: readonly Vec[]): number =>
  Math.max(0, ...bendings(surface, directions));

/** About the distance to the next sheet of X. */
export const sheetDistanceAt = remembered(
  (surface: Surface) => 1 / bendings(surface, surface.normals).reduce((sum, x) => sum + x, 0),
);

/** A box around a point of X that is thick enough for its curvature, and thin enough to miss other sheets. */
export function proposeChart(context: Context, request: ChartRequest): ChartJson {
  const { surface, directions, radii, holding = [] } = request;
  const along = directions.map((direction, a) => scaled(direction, radii[a]));
  const sag = bendings(surface, along).reduce((sum, x) => sum + x, 0) / 2;
  const longest = Math.max(0, ...radii);
  const room = request.roomy ? 0.05 * longest + 2 * sag : 0.04 * longest;
  const cushion = Math.min(room, (request.roomy ? 0.15 : 0.1) * sheetDistanceAt(surface));
  const reach = Math.max(0, ...surface.normals.map((normal) => reachAlong(surface, holding, normal)));
  const thickness = Math.max(
    1.3 * sag + cushion,
    1.15 * reach,
    request.thickness ?? 0,
    8 * positionNoise(surface),
  );

  const finest = Math.min(...radii, surface.normals.length > 0 ? thickness : Infinity);
  const rounded = (vector: Vec): number[] => vector.map((x) => roundTo(x, finest / 200));
  const shift = surface.equations.reduce((sum, g, j) => sum + g.noise * length(surface.duals[j]), 0);
  const levelNoise = Math.min(1e-7, 0.01 * (request.levelGap ?? Infinity));
  const exact = FORM_NOISE * shift > 1e-3 * thickness || FORM_NOISE * request.factorNoise > levelNoise;
  return {
    origin: rounded(surface.y),
    axes: [...along, ...surface.normals.map((normal) => scaled(normal, thickness))].map(rounded),
    order: context.setting.n <= 3 ? 3 : 2,
    ...(exact && { exact }),
    ...(surface.patch > 0 && { patch: surface.patch }),
  };
}

/** Runs rules on a proposed chart. A rejection is returned, since it only means that the proposal was poor. */
export function tryChart<T>(context: Context, json: ChartJson, rules: (chart: Chart) => T): T | Rejection {
  if (![json.origin, ...json.axes].flat().every(Number.isFinite))
    return new Rejection('charts', 'not finite');
  try {
    return rules(checkChart(context, json));
  } catch (error) {
    if (error instanceof Rejection) return error;
    throw error;
  }
}
