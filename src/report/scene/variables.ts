// From the user's coordinates to the variables of a problem, which has more if it has angles or roots.
import type { Helper, Problem } from '../../trusted/problem/problem.js';
import { toDouble } from '../../search/approx/jet.js';
import type { Vec } from '../../search/approx/vectors.js';
import { userCoordinates } from '../../search/queries/user-variables.js';
import { crossing } from './view.js';
import { trueValue } from './value.js';

export interface Coordinates {
  /** The positions of the angles among the coordinates. */
  readonly angles: readonly number[];
  /** A root of a negative number is taken to be negative, so that each line has a value everywhere. */
  variablesAt(x: Vec): Vec;
}

function numberOf({ polynomial, from, to }: Extract<Helper, { kind: 'number' }>): number {
  const value = ([x]: Vec): number => trueValue(polynomial, Array(polynomial.arity).fill(x));
  const ends = [from, to].map((end) => [toDouble(end)]).sort((a, b) => value(b) - value(a));
  return crossing(value, ends[0], ends[1], 60)[0];
}

/** For a problem without parameters. */
export function coordinatesFor(problem: Problem): Coordinates {
  const { variables, helpers = [] } = problem;
  const own = userCoordinates(problem);
  const constants = variables.map(() => 0);
  for (const helper of helpers) if (helper.kind === 'number') constants[helper.variable] = numberOf(helper);
  const roots = helpers.filter((helper) => helper.kind === 'root');
  function variablesAt(x: Vec): Vec {
    const values = [...constants];
    own.forEach((at, i) => {
      if (typeof at === 'number') values[at] = x[i];
      else [values[at.cos], values[at.sin]] = [Math.cos(x[i]), Math.sin(x[i])];
    });
    for (const { variable, degree, numerator, denominator } of roots) {
      const radicand = trueValue(numerator, values) / trueValue(denominator, values);
      values[variable] = Math.sign(radicand) * Math.abs(radicand) ** (1 / degree);
    }
    return values;
  }
  return {
    angles: [...own.keys()].filter((i) => typeof own[i] !== 'number'),
    variablesAt: helpers.length > 0 ? variablesAt : (x) => x,
  };
}
