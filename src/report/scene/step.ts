// Steps on X that stay in one component: they cross no zero of a factor, and jump to no other sheet.
import type { Context } from '../../trusted/check/chart.js';
import type { Setting } from '../../trusted/check/setting.js';
import { approxValue } from '../../search/approx/jet.js';
import { type Surface, pointAlong, project } from '../../search/approx/surface.js';
import { type Vec, inner, length, plus, rejected, scaled } from '../../search/approx/vectors.js';

/** A point of X, with the value of each factor. */
export interface Stand {
  readonly surface: Surface;
  readonly factors: Vec;
}

/** A point of X in a known component. */
export interface Seed {
  readonly component: number;
  readonly y: Vec;
}

const MAX_FACTOR_RATIO = 4;
/** Relative to a step. Any less precise, and the distance from X would hide a small rise of ρ. */
const PRECISION = 1e-8;
const NEWTON_STEPS = 6;
const LANDING_STEPS = 40;

const factorsAt = ({ factors }: Setting, y: Vec): Vec => factors.map((f) => approxValue(f.polynomial, y));

const logLevelOf = (setting: Setting, factors: Vec): number =>
  factors.reduce((sum, value, i) => sum + setting.factors[i].weight * Math.log(Math.abs(value)), 0);

export const rises = (setting: Setting, from: Stand, to: Stand): boolean =>
  logLevelOf(setting, to.factors) > logLevelOf(setting, from.factors);

/** A point of X near y, if one is found and the problem's lines hold there. */
export function standNear(context: Context, y: Vec): Stand | undefined {
  const surface = project(context, y, 1e-11 * length(y), LANDING_STEPS);
  if (!surface) return undefined;
  const factors = factorsAt(context.setting, surface.y);
  const holds = context.setting.positives.every(
    (line) => line.factors.reduce((sign, i) => sign * Math.sign(factors[i]), line.sign) > 0,
  );
  return holds && factors.every((value) => value !== 0) ? { surface, factors } : undefined;
}

/** Neighbouring sheets have opposite normals. */
const staysOnSheet = (from: Surface, to: Surface, maxTurn: number): boolean =>
  from.normals.every(
    (normal, j) =>
      length(rejected(normal, to.normals)) < maxTurn &&
      (from.patch !== to.patch || inner(normal, to.normals[j]) > 0),
  );

/** The end of a step along a tangent vector, or undefined if it is too long. `maxTurn` is in radians. */
export function step(context: Context, from: Stand, tangent: Vec, maxTurn: number): Stand | undefined {
  const size = length(tangent);
  const surface = project(context, pointAlong(from.surface, tangent), size * PRECISION, NEWTON_STEPS);
  if (!surface || !staysOnSheet(from.surface, surface, maxTurn)) return undefined;
  if (length(plus(surface.y, plus(from.surface.y, tangent), -1)) > maxTurn * size) return undefined;
  const factors = factorsAt(context.setting, surface.y);
  // A double zero, such as one of S, changes no sign. It shows as a dip.
  const halfway = factorsAt(context.setting, pointAlong(from.surface, scaled(tangent, 1 / 2)));
  const isSteady = from.factors.every((before, i) => {
    const ratio = factors[i] / before;
    return (
      ratio > 1 / MAX_FACTOR_RATIO && ratio < MAX_FACTOR_RATIO && halfway[i] / before > Math.min(1, ratio) / 2
    );
  });
  return isSteady ? { surface, factors } : undefined;
}
