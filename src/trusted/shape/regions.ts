// proofs/whole-shapes.md: shapes through the steps for helpers, families and whole sets.
import { Rational } from '../arithmetic/rational.js';
import type { Motion } from '../certificate/regions.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import { sphereOf } from '../problem/forms.js';
import { type Problem, atomsOf, factorsOf } from '../problem/problem.js';
import { isWeak, linesOf } from '../regions/formula.js';
import { type CheckedBranch, type Tree, occupiedPieces } from '../steps/tree.js';
import { type Shape, ofAll, related } from './shape.js';

const isClosed = (problem: Problem): boolean => linesOf(problem).flatMap(atomsOf).every(isWeak);
const isPlane = ({ space, variables }: Problem): boolean => space === 'affine' && variables.length === 2;
const isStill = ({ speeds }: Motion, atom: number): boolean =>
  Rational.parse(speeds[atom] ?? '0').sign() === 0;

/** The root of a quotient may be unbounded where the coordinates are not. */
export function projected({ problem }: CheckedBranch, shapes: readonly Shape[]): Shape[] {
  const mayEscape = problem.helpers?.some(
    (helper) => helper.kind === 'root' && helper.denominator.degree > 0,
  );
  if (mayEscape) return shapes.map((shape) => ({ ...shape, bounded: shape.bounded || null }));
  const isWhole = problem.singular === 'keep' || problem.equations.length === 0;
  return shapes.map((shape) => related(shape, isWhole && isClosed(problem)));
}

/** For each component of a `strata` step, the components of strata in it: their positions, strata and weights. */
function partsOf(tree: CheckedBranch): { position: number; stratum: Tree; weight: number }[][] {
  const members: ReturnType<typeof partsOf> = [];
  let position = 0;
  for (const piece of occupiedPieces(tree)) {
    const [stratum, weight] = [tree.children[piece.children[0]], tree.weights![piece.children[0]]];
    for (let left = stratum.answer.upper!; left > 0; left--, position++)
      (members[tree.classes![position]] ??= []).push({ position, stratum, weight });
  }
  return members;
}

export function glued(tree: CheckedBranch, shapes: readonly Shape[]): Shape[] {
  const closed = isClosed(tree.problem);
  return partsOf(tree).map((parts) => {
    const own = parts.map(({ position }) => shapes[position]);
    if (own.length === 1) return related(own[0], closed);
    const dimensions = parts.map(({ stratum }) => stratum.answer.dimension);
    const dimension = dimensions.reduce((a, b) => Math.max(a, b));
    const euler = own.reduce((sum, part, i) => sum + parts[i].weight * part.euler, 0);
    const withCompactSupports = own.reduce(
      (sum, part, i) => sum + (dimensions[i] % 2 === 0 ? part.euler : -part.euler),
      0,
    );
    const shape: Shape = {
      bounded: ofAll(own.map(({ bounded }) => bounded)),
      compact: euler !== withCompactSupports ? false : dimension === 1 || null,
      ...{ dimension, euler },
      ...{ isManifold: false, isOrientable: false, isPlanar: isPlane(tree.problem) },
    };
    return related(shape, closed);
  });
}

/** What a set with the same Betti numbers shows. A set on a plane curve is a curve, unless it is a point. */
function alike(problem: Problem, { euler }: Shape, bounded: boolean | null, compact: boolean | null): Shape {
  const isOnCurve = isPlane(problem) && problem.equations.some((g) => !g.isZero());
  const dimension = isOnCurve && (euler !== 1 || bounded === false) ? 1 : null;
  return {
    bounded,
    compact,
    dimension,
    euler,
    isManifold: false,
    isOrientable: false,
    isPlanar: isPlane(problem),
  };
}

export const thickened = ({ problem }: CheckedBranch, shapes: readonly Shape[]): Shape[] =>
  shapes.map((shape) => alike(problem, shape, true, true));

/** For each component, whether the primitive polynomial has no zero on it. Nothing, if the step does not tell. */
function misses(tree: Tree, wall: Polynomial): (boolean | null)[] {
  if ('context' in tree) return [];
  const { problem, proof, children } = tree;
  const isWall = (p: Polynomial): boolean => p.primitive().equals(wall);
  if (proof.rule === 'strata') {
    const missedBy = (stratum: Problem): boolean | null =>
      stratum.equations.some(isWall) ? false : factorsOf(stratum).some(isWall) || null;
    return partsOf(tree).map((parts) => ofAll(parts.map(({ stratum }) => missedBy(stratum.problem))));
  }
  const stays =
    proof.rule === 'thicken' &&
    linesOf(problem)
      .flatMap(atomsOf)
      .some(
        (line, i) => isStill(proof, i) && line.factors.length === 1 && isWall(line.factors[0].polynomial),
      );
  return stays ? misses(children[0], wall) : [];
}

export function exhausted(
  { problem, children }: CheckedBranch,
  step: Motion,
  shapes: readonly Shape[],
): Shape[] {
  const inside = misses(
    children[0],
    sphereOf(problem.variables.length, Rational.parse(step.level).pow(-1)).primitive(),
  );
  const [isOnlyCut, closed] = [step.speeds.every((_, i) => isStill(step, i)), isClosed(problem)];
  return shapes.map((shape, component) => {
    if (inside[component] && isOnlyCut) return related({ ...shape, bounded: true }, closed);
    const answer = inside[component] === false ? false : null;
    const whole = alike(problem, shape, answer, answer);
    return { ...whole, dimension: shape.dimension ?? whole.dimension };
  });
}
