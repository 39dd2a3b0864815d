// Points as users give them.
import type { Rational } from '../trusted/arithmetic/rational.js';
import { exactNumber } from '../input/values/exact-input.js';
import { InputError, quote } from '../input/input-error.js';
import { type Irrationals, parseNumber, parsePoint } from '../input/values/number.js';
import type { Problem } from '../trusted/problem/problem.js';
import { checkLines, lifted } from '../search/queries/lift.js';
import { type Query, checkCoordinates } from '../search/queries/typed-point.js';

/** Such as '1, 1/3, -2.25' or [1, '1/3', -2.25]. A number stands for the decimal that it prints as: 0.1 is 1/10. */
export type Point = string | readonly (number | bigint | string)[];

/** @internal @throws InputError */
export function exactPoint(point: Point, irrationals: Irrationals = 'refuse'): Rational[] {
  if (typeof point !== 'string' && !Array.isArray(point))
    throw new InputError('expected a point as a string or an array of coordinates');
  try {
    if (typeof point === 'string') return parsePoint(point, irrationals);
    return Array.from(point, (x) =>
      typeof x === 'string' ? parseNumber(x, irrationals) : exactNumber(Number.isFinite(x) ? `${x}` : x, {}),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message, { origin: `the point ${quote(String(point))}` });
  }
}

/** @internal @throws InputError */
export function checkNoParameters({ variables, parameters }: Problem): void {
  if (!parameters) return;
  const names = parameters.map(({ variable }) => quote(variables[variable])).join(', ');
  throw new InputError(
    `points are placed in one set, and this problem is a family: give ${names} a value, as in 'let t = 3/2'`,
  );
}

/** @internal Refuses all that can be refused without a count. @throws InputError */
export function queryPoint(problem: Problem, point: Point, tolerance?: number): Query {
  checkNoParameters(problem);
  const exact = exactPoint(point, problem.helpers ? 'approximate' : 'refuse');
  checkCoordinates(problem, exact);
  const query = lifted(problem, exact, tolerance);
  checkLines(problem, query, tolerance);
  return query;
}

/** @internal @throws InputError */
export function checkTolerance(tolerance: number | undefined): void {
  if (tolerance !== undefined && !(Number.isFinite(tolerance) && tolerance >= 0))
    throw new InputError(`expected tolerance to be a distance, got ${quote(String(tolerance))}`);
}
