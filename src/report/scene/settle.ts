// Common zeros of functions, which may be singular: the method of Levenberg and Marquardt.
import { Matrix, solve } from 'ml-matrix';
import { type Vec, inner, length, plus, scaled } from '../../search/approx/vectors.js';
import type { Field } from './view.js';

const DIFFERENCE_STEP = 1e-6;
const MAX_STEPS = 80;
const [LEAST_DAMPING, MOST_DAMPING] = [1e-15, 1e3];
const ARRIVED = 1e-11;

export const slopeOf =
  (field: Field, axis: number): Field =>
  (at) =>
    (field(at.with(axis, at[axis] + DIFFERENCE_STEP)) - field(at.with(axis, at[axis] - DIFFERENCE_STEP))) /
    (2 * DIFFERENCE_STEP);

export const gradientAt = (field: Field, at: Vec): Vec => at.map((_, axis) => slopeOf(field, axis)(at));

/** A place near `start` where the fields are least. The caller judges whether they vanish there. */
export function settle(fields: readonly Field[], start: Vec): Vec {
  const weights = fields.map((field) => 1 / (length(gradientAt(field, start)) || 1));
  const residuals = (at: Vec): Vec => fields.map((field, j) => weights[j] * field(at));
  let [at, here, damping] = [start, residuals(start), LEAST_DAMPING];
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const rows = fields.map((field, j) => scaled(gradientAt(field, at), weights[j]));
    const columns = at.map((_, i) => rows.map((row) => row[i]));
    const size = columns.reduce((sum, column) => sum + inner(column, column), 0);
    if (!(size > 0 && Number.isFinite(size + length(here)))) return at;
    const right = Matrix.columnVector(columns.map((column) => -inner(column, here) / size));
    for (damping = Math.max(damping / 100, LEAST_DAMPING); ; damping *= 100) {
      if (damping > MOST_DAMPING) return at;
      const normal = columns.map((a, i) =>
        columns.map((b, j) => inner(a, b) / size + (i === j ? damping : 0)),
      );
      const move = solve(normal, right).to1DArray();
      const there = residuals(plus(at, move));
      if (length(move) < ARRIVED) return at;
      if (!(length(there) < length(here))) continue;
      [at, here] = [plus(at, move), there];
      break;
    }
  }
  return at;
}

/** How far from a place a field is compared with its value there, and how much smaller a zero is. */
const [NEARBY, VANISHING] = [1e-2, 1e-6];

/** A point near `start` at which a field and its gradient vanish. */
export function singularNear(field: Field, start: Vec): Vec | undefined {
  const slopes = start.map((_, axis) => slopeOf(field, axis));
  // At the tip of a cone the gradient has no zero.
  return [slopes, [field]]
    .map((fields) => settle(fields, start))
    .find((at) => {
      const around = at.flatMap((x, i) => [-NEARBY, NEARBY].map((d) => field(at.with(i, x + d))));
      const askew = field(at.map((x, i) => x + NEARBY / (i + 1.3)));
      const size = Math.max(...[...around, askew].map(Math.abs));
      return Math.abs(field(at)) <= VANISHING * size && length(gradientAt(field, at)) * NEARBY <= size / 1000;
    });
}
