// proofs/placements.md, "Through steps": a typed point is carried down to the leaves, and a point of X back up.
import { Rational } from '../arithmetic/rational.js';
import { type Box, Span } from '../arithmetic/span.js';
import type { Placed } from '../certificate/certificate.js';
import { checkChart } from '../check/chart.js';
import { footOf } from '../check/placement.js';
import { enclose } from '../polynomial/enclose.js';
import { type Problem, isBasic } from '../problem/problem.js';
import { demand } from '../rejection.js';
import type { CheckedBranch, Tree } from './checked.js';
import { type Piece, pieceAnswer } from './reduction.js';

const RULE = 'placements';

/** The piece that holds all of the set that lies in the box. */
export const pieceAround = (tree: CheckedBranch, box: Box): Piece | undefined =>
  tree.pieceAround
    ? tree.pieceAround(box)
    : tree.pieces.find(({ side }) => !side || enclose(side.polynomial, box).sign() === side.sign);

/** Components are numbered piece by piece, and within a piece in the lexicographic order of those of its children. */
export function componentIn(
  { pieces, children, classes }: CheckedBranch,
  piece: Piece,
  parts: readonly number[],
): number {
  const answers = children.map((child) => child.answer);
  const before = pieces.slice(0, pieces.indexOf(piece)).map((other) => pieceAnswer(other, answers).upper!);
  const within = piece.children.reduce((number, child, i) => number * answers[child].upper! + parts[i], 0);
  const number = before.reduce((sum, count) => sum + count, within);
  return classes?.[number] ?? number;
}

/** The component that holds all of X in the box, and an enclosure of some point of the set, if one is known. */
export function locate(tree: Tree, box: Box): { component: number; foot?: Box } {
  if ('context' in tree) {
    const placement = tree.proof.placements.find(
      ({ point, distance }) =>
        point.length === box.length &&
        box.every(
          (x, i) => x.reachFrom(Rational.parse(point[i])).compare(Rational.fromDouble(distance)) <= 0,
        ),
    );
    demand(placement !== undefined, RULE, 'another sheet of X may be as near');
    const { coordinates } = footOf(checkChart(tree.context, placement.chart), placement.point);
    return { component: tree.classes[placement.to], foot: coordinates.map((x) => new Span(...x.bounds())) };
  }
  const piece = pieceAround(tree, box);
  demand(piece !== undefined, RULE, 'the removed set may be as near');
  const parts = piece.down(box).map((image, i) => locate(tree.children[piece.children[i]], image));
  const feet = parts.flatMap(({ foot }) => (foot && !piece.isLoose ? [foot] : []));
  return {
    component: componentIn(
      tree,
      piece,
      parts.map((part) => part.component),
    ),
    foot: feet.length === parts.length ? piece.up(feet) : undefined,
  };
}

export const cubeAround = (point: readonly Rational[], radius: Rational): Box =>
  point.map((x) => new Span(x.sub(radius), x.add(radius)));

/** Whether the point lies on X, or a single equation changes its sign within the radius along some axis. */
export function plainlyMeets({ equations }: Problem, point: readonly Rational[], radius: Rational): boolean {
  const signsAt = (x: readonly Rational[]): number[] =>
    equations.map((g) =>
      enclose(
        g,
        x.map((value) => new Span(value)),
      ).sign(),
    );
  const here = signsAt(point);
  if (here.every((sign) => sign === 0)) return true;
  const ends = point.flatMap((x, i) => [point.with(i, x.sub(radius)), point.with(i, x.add(radius))]);
  return equations.length === 1 && ends.some((end) => signsAt(end)[0] !== here[0]);
}

/** The component of each placed point of a complete tree. */
export function checkPlaced(tree: CheckedBranch, placements: readonly Placed[]): number[] {
  return placements.map(({ point: texts, distance }) => {
    const [point, radius] = [texts.map(Rational.parse), Rational.fromDouble(distance)];
    demand(point.length === tree.problem.variables.length, RULE, 'expected one coordinate for each variable');
    demand(distance >= 0, RULE, 'expected a distance');
    const { component, foot } = locate(tree, cubeAround(point, radius));
    const reach = foot?.reduce((sum, x, i) => sum.add(x.reachFrom(point[i])), new Rational(0n));
    const meets =
      (reach && reach.compare(radius) <= 0) ||
      (isBasic(tree.problem) && plainlyMeets(tree.problem, point, radius));
    demand(meets, RULE, 'X may be farther from the point than stated');
    return component;
  });
}
