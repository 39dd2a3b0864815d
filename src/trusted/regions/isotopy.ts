// proofs/isotopy.md: a flow carries all walls along as the parameters change, if it can wherever some of them meet.
import { indices, minor, subsets } from '../arithmetic/ring.js';
import { decodePolynomial } from '../certificate/codec.js';
import type { Carrier, Meeting } from '../certificate/regions.js';
import { idealSum } from '../check/identity.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { occursIn } from '../problem/problem.js';
import { demand, entry } from '../rejection.js';
import type { Unsolvable } from '../steps/reduction.js';
import type { Arrangement } from './arrangement.js';
import { orientedProduct } from './formula.js';
import { type System, coordinatesOf } from './system.js';

const RULE = 'isotopy';
const MOST_MEETINGS = 100_000;

/** Walls that depend on the parameters of `within`, whose solutions include the closure of each member. */
export interface Moving {
  readonly arrangement: Arrangement;
  readonly within: System;
  /** Walls that must be carried along in the whole space, and not only where the base is 0. */
  readonly rigid: readonly number[];
}

/** What the lines that are atoms say about the closure of their set. */
export function closureOf({ lines }: Arrangement, arity: number): Pick<System, 'equations' | 'nonnegative'> {
  const products = (relations: readonly string[]): Polynomial[] =>
    lines.flatMap((line) =>
      'relation' in line && relations.includes(line.relation) ? orientedProduct(line, arity) : [],
    );
  return { equations: products(['=']), nonnegative: products(['<', '<=', '>', '>=']) };
}

export const moves = ({ arrangement, within }: Moving, wall: number): boolean =>
  within.parameters.some(({ variable }) => occursIn(arrangement.walls[wall], variable));

/** The walls whose multiples may make up the derivative of one. */
export const modulusOf = ({ arrangement, rigid }: Moving, wall: number): number[] =>
  rigid.includes(wall) ? [wall] : [...new Set([wall, ...arrangement.base])];

/** The speed of fields that are tangent to these walls. */
function speedOf(moving: Moving, met: readonly number[], { speed, fields }: Carrier): Polynomial {
  const [{ walls }, { arity, parameters }] = [moving.arrangement, moving.within];
  const [coordinates, polynomial] = [coordinatesOf(moving.within), decodePolynomial(speed, arity)];
  parameters.forEach(({ variable }, j) => {
    const { vector, sums } = entry(fields, j, RULE, 'field');
    const parts = coordinates.map((_, i) => decodePolynomial(entry(vector, i, RULE, 'coordinate'), arity));
    met.forEach((wall, k) => {
      const terms = parts.map((part, i) => part.mul(walls[wall].derivative(coordinates[i])));
      const derivative = Polynomial.sum(arity, [polynomial.mul(walls[wall].derivative(variable)), ...terms]);
      const modulus = modulusOf(moving, wall).map((i) => walls[i]);
      demand(
        derivative.equals(idealSum(entry(sums, k, RULE, 'sum'), modulus, arity)),
        RULE,
        'a field is not tangent',
      );
    });
  });
  return polynomial;
}

/** The points at which the walls meet; unless they are to be `apart`, those at which no known field carries them. */
export function obstacleOf(moving: Moving, { walls, apart, carriers }: Omit<Meeting, 'cover'>): System {
  const { arrangement, within } = moving;
  const met = [...arrangement.base, ...walls];
  const polynomials = met.map((wall) => entry(arrangement.walls, wall, RULE, 'wall'));
  const coordinates = coordinatesOf(within);
  const jacobian = polynomials.map((p) => coordinates.map((i) => p.derivative(i)));
  const one = Polynomial.constant(within.arity, 1);
  const minors = (): Polynomial[] =>
    subsets(coordinates.length, met.length).map((columns) => minor(jacobian, columns, one));
  const witnesses = apart ? [] : [...minors(), ...carriers.map((carrier) => speedOf(moving, met, carrier))];
  return { ...within, equations: [...polynomials, ...within.equations, ...witnesses] };
}

/** The systems that must have no solution. @throws Rejection unless the meetings leave out no set of walls. */
export function obstaclesOf(moving: Moving, meetings: readonly Meeting[]): Unsolvable[] {
  const { walls, base } = moving.arrangement;
  const others = indices(walls.length).filter((wall) => !base.includes(wall));
  const listed = new Set(meetings.map((meeting) => `${meeting.walls}`));
  const separate = meetings.filter(({ apart }) => apart);
  let count = 0;
  const visit = (met: readonly number[], rest: readonly number[]): void => {
    if (++count > MOST_MEETINGS) throw new RangeError(`the walls meet in over ${MOST_MEETINGS} ways`);
    if (separate.some((meeting) => meeting.walls.every((wall) => met.includes(wall)))) return;
    const isStill = ![...base, ...met].some((wall) => moves(moving, wall));
    demand(isStill || listed.has(`${met}`), RULE, `the walls [${met}] may meet badly`);
    rest.forEach((wall, i) => visit([...met, wall], rest.slice(i + 1)));
  };
  visit([], others);
  return meetings.map((meeting) => ({ system: obstacleOf(moving, meeting), cover: meeting.cover }));
}
