// A problem in floating point: the polynomials whose signs decide whether a point is in its set.
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { type Atom, type Formula, type Power, type Problem, atomsOf } from '../../trusted/problem/problem.js';
import { SIGNS, atom, isEquality, linesOf } from '../../trusted/regions/formula.js';
import { approxValue } from '../../search/approx/jet.js';
import type { Vec } from '../../search/approx/vectors.js';
import { distinct, factorTogether } from '../../search/conditions/factorizations.js';
import { NEVER } from '../../search/watch.js';
import { coordinatesFor } from './variables.js';
import type { Field, View } from './view.js';

export interface Walls {
  /** Of the squarefree, coprime factors of all lines, at the user's coordinates, made homogeneous. */
  readonly values: readonly ((y: Vec) => number)[];
  /** For each equation, the positions of the walls that divide it. */
  readonly equations: readonly (readonly number[])[];
  /** Whether the points with these signs of the walls satisfy the lines. */
  holds(signs: readonly number[]): boolean;
  /** Whether a singular point of the equations is kept, if it has these signs. */
  keeps(signs: readonly number[]): boolean;
}

interface Part {
  readonly wall: number;
  readonly power: number;
}

const leadingSign = (p: Polynomial): number => (p.isZero() ? 0 : p.terms[0].coefficient > 0n ? 1 : -1);

/** For a problem without parameters. */
export function wallsOf(problem: Problem): Walls {
  const roots = (problem.helpers ?? []).filter((helper) => helper.kind === 'root');
  const radicandOf = ({ numerator, denominator }: (typeof roots)[number], power = 1): Power[] =>
    [numerator, denominator].map((polynomial) => ({ polynomial, power }));
  const domains = roots.flatMap((root): Atom[] => [
    atom(root.denominator, '!='),
    ...(root.degree % 2 === 0 ? [{ relation: '>=', factors: radicandOf(root) } as const] : []),
  ]);
  const whole: Formula = { all: [...linesOf(problem), ...domains] };
  const written = distinct([
    ...atomsOf(whole).flatMap(({ factors }) => factors.map(({ polynomial }) => polynomial)),
    ...roots.map(({ numerator }) => numerator),
  ]);
  const splits = factorTogether(written, NEVER);
  // A root has the zeros of its radicand, and is no wall of its own.
  const rootOf = (p: Polynomial): (typeof roots)[number] | undefined =>
    roots.find(({ variable }) => p.equals(Polynomial.variable(p.arity, variable)));
  const walls = distinct(splits.flat().map(({ polynomial }) => polynomial)).filter((p) => !rootOf(p));
  const positionIn = (list: readonly Polynomial[], p: Polynomial): number =>
    list.findIndex((other) => other.equals(p.primitive()));

  /** A product has the sign of `lead` times these powers of walls. */
  function signOf(factors: readonly Power[]): { lead: number; parts: Part[] } {
    let lead = 1;
    const parts = factors.flatMap(({ polynomial: whole, power: outer }) => {
      lead *= leadingSign(whole) ** outer;
      return (whole.degree > 0 ? splits[positionIn(written, whole)] : []).flatMap(({ polynomial, power }) => {
        const root = rootOf(polynomial);
        if (!root) return { wall: positionIn(walls, polynomial), power: power * outer };
        const inner = signOf(radicandOf(root, power * outer));
        lead *= inner.lead;
        return inner.parts;
      });
    });
    return { lead, parts };
  }
  const wallsIn = (factors: readonly Power[]): number[] => [
    ...new Set(signOf(factors).parts.map(({ wall }) => wall)),
  ];

  function testOf(formula: Formula): Walls['holds'] {
    if (!('relation' in formula)) {
      const tests = ('all' in formula ? formula.all : formula.any).map(testOf);
      return (signs) => tests['all' in formula ? 'every' : 'some']((test) => test(signs));
    }
    const { lead, parts } = signOf(formula.factors);
    return (signs) =>
      SIGNS[formula.relation].includes(
        parts.reduce((sign, { wall, power }) => sign * signs[wall] ** power, lead),
      );
  }

  const { variablesAt } = coordinatesFor(problem);
  const valuesAt = (y: Vec): Vec => (problem.space === 'affine' ? variablesAt(y.slice(1)) : y);
  const radicands = wallsIn(roots.flatMap((root) => radicandOf(root)));
  const keepsAll = problem.singular === 'keep' || problem.equations.length === 0;
  return {
    values: walls.map((wall) => (y) => approxValue(wall, valuesAt(y))),
    equations: linesOf(problem)
      .filter(isEquality)
      .map(({ factors }) => wallsIn(factors))
      .filter((own) => own.length > 0),
    holds: testOf(whole),
    keeps: (signs) => keepsAll || radicands.some((wall) => signs[wall] === 0),
  };
}

export const fieldsOf = ({ values }: Walls, view: View): Field[] =>
  values.map((value) => (at) => value(view.lift(at)));

/** The sign, or 0 if the zeros of the field are much nearer than `step`. */
export function signNear(field: Field, at: Vec, step: number): number {
  const here = field(at);
  const changes = at.flatMap((x, i) => [-step, step].map((d) => Math.abs(field(at.with(i, x + d)) - here)));
  return Math.abs(here) <= Math.max(...changes) / 10 ? 0 : Math.sign(here);
}
