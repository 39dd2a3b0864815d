import type { Context, LocalEquations } from '../../trusted/check/chart.js';
import type { Setting } from '../../trusted/check/setting.js';
import { type Jet, approxJet, approxValue } from './jet.js';
import {
  type Vec,
  addTo,
  combined,
  extendBasis,
  inner,
  length,
  plus,
  rejected,
  restricted,
  scaled,
  standardBasis,
  unit,
  zeros,
} from './vectors.js';

/**
 * X near a point, in floating point. Points are represented with y₀ = 1 in an affine setting and on the unit
 * sphere in a projective one; all directions are orthogonal to `vertical`.
 */
export interface Surface {
  readonly y: Vec;
  readonly vertical: Vec;
  readonly patch: number;
  readonly equations: readonly Jet[];
  /** An orthonormal basis of the span of the gradients. */
  readonly normals: readonly Vec[];
  /** dualsᵢ · ∇gⱼ = δᵢⱼ, inside that span. */
  readonly duals: readonly Vec[];
  /** The volume that the unit gradients span: 0 where they are dependent. */
  readonly volume: number;
}

const PROJECTION_STEPS = 12;

export const representative = (setting: Setting, y: Vec): Vec =>
  setting.affine ? scaled(y, 1 / y[0]) : unit(y);

/** From `surface.y` to the representative of y in the plane through it. */
export const offsetTo = (surface: Surface, y: Vec): Vec =>
  plus(scaled(y, 1 / inner(y, surface.vertical)), surface.y, -1);

function surfaceOfPatch(y: Vec, vertical: Vec, local: LocalEquations, patch: number): Surface {
  const equations = local.equations.map((g) => approxJet(g, y));
  const duals: number[][] = [];
  const basis = [vertical];
  let volume = 1;
  for (let j = 0; j < equations.length; j++) {
    const { gradient } = equations[j];
    const rest = rejected(rejected(gradient, basis), basis);
    const dual = scaled(rest, 1 / inner(rest, rest));
    for (let i = 0; i < j; i++) addTo(duals[i], dual, -inner(duals[i], gradient));
    duals.push(dual);
    basis.push(unit(rest));
    volume *= length(rest) / length(gradient);
  }
  return { y, vertical, patch, equations, normals: basis.slice(1), duals, volume };
}

export function surfaceAt({ setting, patches }: Context, point: Vec): Surface {
  const y = representative(setting, point);
  const vertical = setting.affine ? zeros(y.length).fill(1, 0, 1) : y;
  if (patches.length === 1) return surfaceOfPatch(y, vertical, patches[0], 0);
  const candidates = patches.map((local, patch) => {
    const surface = surfaceOfPatch(y, vertical, local, patch);
    return { surface, quality: surface.volume * Math.abs(approxValue(local.divisor, unit(y))) || 0 };
  });
  return candidates.reduce((best, next) => (next.quality > best.quality ? next : best)).surface;
}

/** The shortest step that makes the linearized equations hold. */
export const correctionOf = ({ y, duals, equations }: Surface): Vec =>
  combined(
    scaled(y, 0),
    duals,
    equations.map((g) => -g.value),
  );

/** The point of X at the end of a tangent vector, to second order. */
export const pointAlong = ({ y, duals, equations }: Surface, tangent: Vec): Vec =>
  combined(
    plus(y, tangent),
    duals,
    equations.map((g) => -g.value - restricted(g.hessian, [tangent])[0][0] / 2),
  );

/** Newton's method onto X, until a step is below `tolerance` or the precision of doubles. */
export function project(
  context: Context,
  point: Vec,
  tolerance = 0,
  steps = PROJECTION_STEPS,
): Surface | undefined {
  for (let y = point, step = 0; step < steps && y.every(Number.isFinite); step++) {
    const surface = surfaceAt(context, y);
    const correction = correctionOf(surface);
    if (length(correction) <= Math.max(tolerance, positionNoise(surface))) return surface;
    y = plus(surface.y, correction);
  }
  return undefined;
}

/** About how far rounding in the jets moves X. */
export function positionNoise({ y, equations, duals }: Surface): number {
  return equations.reduce(
    (sum, g, j) => sum + 4 * g.error * length(duals[j]),
    2 * Number.EPSILON * length(y),
  );
}

export const tangentsOf = (setting: Setting, { vertical, normals }: Surface): Vec[] =>
  extendBasis([vertical, ...normals], standardBasis(setting.n + 1), setting.dimension);
