// proofs/links.md: X is connected in a chart, so a chart above a level joins any two of its points above that level.
import { magnitude } from '../arithmetic/arithmetic.js';
import { expAbove } from '../arithmetic/exponential.js';
import { Rational } from '../arithmetic/rational.js';
import { demand } from '../rejection.js';
import type { Chart } from './chart.js';
import type { Enclosure } from './frame.js';
import { type Level, levelOn } from './level.js';

/** Whether ρ > level on all of X in the chart, by the mean value bound ψ(t) ≥ ψ(0) − Σ sup |∂ᵢψ|. */
export function isAbove(chart: Chart, level: Level): boolean {
  const { arithmetic } = chart.frame;
  const slopes = chart.gradient(chart.models('links'));
  const drop = slopes.reduce((sum, x) => sum.add(arithmetic.real(magnitude(x.range()))), arithmetic.real(0));
  const ratio = expAbove(arithmetic, drop).hi;
  if (ratio === Infinity) return false;
  return levelOn(chart, chart.center().box).lo.compare(level.hi.mul(Rational.fromDouble(ratio))) > 0;
}

/** The point of X over the coordinates t of the cube. */
export function exitOf(chart: Chart, t?: readonly number[]): Enclosure {
  if (!t) return chart.center();
  const isInCube = t.length === chart.setting.dimension && t.every((x) => Math.abs(x) <= 1);
  demand(isInCube, 'links', 'expected an exit with one coordinate in [-1, 1] for each axis along X');
  return chart.over(t.map((x) => chart.frame.arithmetic.real(x)));
}
