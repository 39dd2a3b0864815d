// proofs/family.md: all members of a family are alike, so one of them is counted.
import { Rational } from '../arithmetic/rational.js';
import { Span } from '../arithmetic/span.js';
import type { Family } from '../certificate/regions.js';
import { compose } from '../polynomial/compose.js';
import { Polynomial } from '../polynomial/polynomial.js';
import type { Atom, Helper, Problem } from '../problem/problem.js';
import { demand } from '../rejection.js';
import type { Reduction } from '../steps/reduction.js';
import { Arrangement } from './arrangement.js';
import { systemOf } from './empty.js';
import { regularityOf } from './expand.js';
import { atom, linesOf, mapLines } from './formula.js';
import { withoutHelpers } from './helpers.js';
import { type Moving, closureOf, obstaclesOf } from './isotopy.js';
import { coordinatesOf, hemisphereOver, homogenizedIn, isHomogeneousIn } from './system.js';

const RULE = 'family';

/** The walls of all lines on a compact space. Infinity is the last wall of an affine problem. */
export function familyMoving(problem: Problem, step: Pick<Family, 'factorizations'>): Moving {
  const [given, lifted] = [systemOf(problem), withoutHelpers(problem)];
  const isAffine = problem.space === 'affine';
  const { arity, space, parameters } = isAffine ? hemisphereOver(given) : given;
  // No singular point is removed where a root is 0, so that is a wall too, though it decides no line.
  const zeros = problem.singular
    ? []
    : regularityOf(problem).roots.map((root) => ({ any: [atom(root, '='), atom(root, '!=')] }));
  const all = { ...lifted, formulas: [...(lifted.formulas ?? []), ...zeros] };
  const lines = isAffine
    ? [...linesOf(mapLines(all, (p) => homogenizedIn(p, given))), atom(Polynomial.variable(arity, 0), '>=')]
    : linesOf(all);
  const arrangement = new Arrangement(lines, step.factorizations);
  const within = { arity, space, parameters, conditions: [], ...closureOf(arrangement, arity) };
  demand(
    arrangement.walls.every((wall) => isHomogeneousIn(wall, within)),
    RULE,
    'expected homogeneous polynomials',
  );
  const equations = problem.singular ? [] : (lines.slice(0, lifted.equations.length) as Atom[]);
  return { arrangement, within, rigid: equations.flatMap((line) => arrangement.wallsOf(line)) };
}

/** Each variable, from the coordinates and the values of the parameters. */
function merged<T>(
  problem: Problem,
  coordinate: (position: number) => T,
  parameter: (position: number) => T,
): T[] {
  const coordinates = coordinatesOf(systemOf(problem));
  return problem.variables.map((_, i) =>
    coordinates.includes(i)
      ? coordinate(coordinates.indexOf(i))
      : parameter(problem.parameters!.findIndex(({ variable }) => variable === i)),
  );
}

export function memberOf(problem: Problem, at: readonly Rational[]): Problem {
  const coordinates = coordinatesOf(systemOf(problem));
  const size = coordinates.length;
  const values = merged(
    problem,
    (i) => Polynomial.variable(size, i),
    (j) => Polynomial.constant(size, at[j]),
  );
  const fix = (p: Polynomial): Polynomial => compose(p, values);
  const fixHelper = (helper: Helper): Helper => {
    if (helper.kind === 'angle')
      return { ...helper, cos: coordinates.indexOf(helper.cos), sin: coordinates.indexOf(helper.sin) };
    const variable = coordinates.indexOf(helper.variable);
    if (helper.kind === 'number') return { ...helper, variable, polynomial: fix(helper.polynomial) };
    return { ...helper, variable, numerator: fix(helper.numerator), denominator: fix(helper.denominator) };
  };
  return {
    ...mapLines(problem, fix),
    variables: coordinates.map((i) => problem.variables[i]),
    helpers: problem.helpers?.map(fixHelper),
    parameters: undefined,
  };
}

/** Which points are removed depends on the roots that occur in the equations. */
export const keepsRoots = (problem: Problem, member: Problem): boolean =>
  problem.singular === 'keep' || regularityOf(member).rootCount === regularityOf(problem).rootCount;

export function takeMember(problem: Problem, step: Family): Reduction {
  const [ranges, at] = [problem.parameters!, step.at.map(Rational.parse)];
  const isInside = ranges.every(
    ({ from, to }, j) => at[j] && from.compare(at[j]) <= 0 && at[j].compare(to) <= 0,
  );
  demand(isInside, RULE, 'expected a value in the range of each parameter');
  const member = memberOf(problem, at);
  demand(
    keepsRoots(problem, member),
    RULE,
    'expected a member whose equations have all the roots of the family',
  );
  return {
    children: [member],
    pieces: [
      {
        children: [0],
        down: (box) => [coordinatesOf(systemOf(problem)).map((i) => box[i])],
        up: ([box]) =>
          merged(
            problem,
            (i) => box[i],
            (j) => new Span(at[j]),
          ),
      },
    ],
    unsolvable: obstaclesOf(familyMoving(problem, step), step.meetings),
    // A point lies in one member, and only the one that is counted could place it.
    pieceAround: () => undefined,
  };
}
