// Between the user's coordinates and the variables of a problem, which has more if it has angles or roots.
import type { Helper, Problem } from '../../trusted/problem/problem.js';
import { toDouble } from '../../search/approx/jet.js';
import type { Vec } from '../../search/approx/vectors.js';
import { crossing } from './view.js';
import { trueValue } from './value.js';

export interface Coordinates {
  /** The positions of the angles among the coordinates. */
  readonly angles: readonly number[];
  /** A root of a negative number is taken to be negative, so that each line has a value everywhere. */
  variablesAt(x: Vec): Vec;
  coordinatesOf(values: Vec): Vec;
}

function numberOf({ polynomial, from, to }: Extract<Helper, { kind: 'number' }>): number {
  const value = ([x]: Vec): number => trueValue(polynomial, Array(polynomial.arity).fill(x));
  const ends = [from, to].map((end) => [toDouble(end)]).sort((a, b) => value(b) - value(a));
  return crossing(value, ends[0], ends[1], 60)[0];
}

/** For a problem without parameters. The order is that of `coordinateNames`. */
export function coordinatesFor({ variables, helpers = [] }: Problem): Coordinates {
  const angles = helpers.filter((helper) => helper.kind === 'angle');
  const hidden = helpers.map((helper) => (helper.kind === 'angle' ? helper.sin : helper.variable));
  const own = [...variables.keys()].filter((i) => !hidden.includes(i));
  const sines = own.map((i) => angles.find(({ cos }) => cos === i)?.sin);
  const constants = variables.map(() => 0);
  for (const helper of helpers) if (helper.kind === 'number') constants[helper.variable] = numberOf(helper);
  const roots = helpers.filter((helper) => helper.kind === 'root');
  function variablesAt(x: Vec): Vec {
    const values = [...constants];
    own.forEach((variable, i) => {
      const sine = sines[i];
      values[variable] = sine === undefined ? x[i] : Math.cos(x[i]);
      if (sine !== undefined) values[sine] = Math.sin(x[i]);
    });
    for (const { variable, degree, numerator, denominator } of roots) {
      const radicand = trueValue(numerator, values) / trueValue(denominator, values);
      values[variable] = Math.sign(radicand) * Math.abs(radicand) ** (1 / degree);
    }
    return values;
  }
  return {
    angles: [...sines.keys()].filter((i) => sines[i] !== undefined),
    variablesAt: helpers.length > 0 ? variablesAt : (x) => x,
    coordinatesOf: (values) =>
      own.map((v, i) => (sines[i] === undefined ? values[v] : Math.atan2(values[sines[i]], values[v]))),
  };
}
