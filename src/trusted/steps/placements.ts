// proofs/placements.md, "Through steps": a typed point is carried down to the leaves, and a point of X back up.
import { Rational } from '../arithmetic/rational.js';
import { type Box, Span } from '../arithmetic/span.js';
import type { Foot, Placed } from '../certificate/certificate.js';
import type { Placement } from '../certificate/types.js';
import { checkChart } from '../check/chart.js';
import { footOf } from '../check/placement.js';
import { enclose } from '../polynomial/enclose.js';
import { signAtPoint } from '../problem/forms.js';
import { type Problem, isBasic } from '../problem/problem.js';
import { Arrangement } from '../regions/arrangement.js';
import { linesOf } from '../regions/formula.js';
import { retraction } from '../regions/retraction.js';
import { demand, entry } from '../rejection.js';
import type { CheckedBranch, Tree } from './checked.js';
import { type Piece, pieceAnswer } from './reduction.js';

const RULE = 'placements';

/** The piece that holds all of the set that lies in the box. */
export const pieceAround = (tree: CheckedBranch, box: Box): Piece | undefined =>
  tree.pieceAround
    ? tree.pieceAround(box)
    : tree.pieces.find(({ side }) => !side || enclose(side.polynomial, box).sign() === side.sign);

/** A piece, and a box in which each point of the set in the given box is joined to a point of that piece. */
export function approach(tree: CheckedBranch, box: Box): { piece: Piece; box: Box } | undefined {
  const piece = pieceAround(tree, box);
  return piece ? { piece, box } : tree.retract?.(box);
}

export const holdsBox = ({ point, distance }: Placement, box: Box): boolean =>
  point.length === box.length &&
  box.every((x, i) => x.reachFrom(Rational.parse(point[i])).compare(Rational.fromDouble(distance)) <= 0);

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
    const placement = tree.proof.placements.find((candidate) => holdsBox(candidate, box));
    demand(placement !== undefined, RULE, 'another sheet of X may be as near');
    const { coordinates } = footOf(checkChart(tree.context, placement.chart), placement.point);
    return { component: tree.classes[placement.to], foot: coordinates.map((x) => new Span(...x.bounds())) };
  }
  const reached = approach(tree, box);
  demand(reached !== undefined, RULE, 'the removed set may be as near');
  const { piece } = reached;
  const parts = piece.down(reached.box).map((image, i) => locate(tree.children[piece.children[i]], image));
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
  const here = equations.map((g) => signAtPoint(g, point));
  if (here.every((sign) => sign === 0)) return true;
  const ends = point.flatMap((x, i) => [point.with(i, x.sub(radius)), point.with(i, x.add(radius))]);
  return equations.length === 1 && ends.some((end) => signAtPoint(equations[0], end) !== here[0]);
}

/** The problem of the root with lines in place of its helpers. Unless it is basic, they also say which points are removed. */
export const writtenOut = ({ problem, proof, children }: CheckedBranch): Problem =>
  proof.rule === 'expand' ? children[0].problem : problem;

/** A box that holds a point at which all lines hold, found by leading the given one to the walls. */
export function footBox(
  arrangement: Arrangement,
  point: readonly Rational[],
  walls: readonly number[],
): Box | undefined {
  const box = retraction(
    walls.map((wall) => entry(arrangement.walls, wall, RULE, 'wall')),
    point.map((x) => new Span(x)),
  );
  if (!box) return undefined;
  const signs = arrangement.walls.map((wall, i) => {
    const { lo, hi } = enclose(wall, box);
    return walls.includes(i) ? 0 : lo.sign() === hi.sign() ? lo.sign() : undefined;
  });
  return arrangement.decide(signs) === true ? box : undefined;
}

function checkFoot(tree: CheckedBranch, { point, factorizations, walls }: Foot): Box | undefined {
  demand(point.length === tree.problem.variables.length, RULE, 'expected one coordinate for each variable');
  return footBox(
    new Arrangement(linesOf(writtenOut(tree)), factorizations),
    point.map(Rational.parse),
    walls,
  );
}

/** The component of each placed point of a complete tree. */
export function checkPlaced(tree: CheckedBranch, placements: readonly Placed[]): number[] {
  return placements.map(({ point: texts, distance, foot: stated }) => {
    const [point, radius] = [texts.map(Rational.parse), Rational.fromDouble(distance)];
    demand(point.length === tree.problem.variables.length, RULE, 'expected one coordinate for each variable');
    demand(distance >= 0, RULE, 'expected a distance');
    const { component, foot: carried } = locate(tree, cubeAround(point, radius));
    const foot = stated ? checkFoot(tree, stated) : carried;
    const reach = foot?.reduce((sum, x, i) => sum.add(x.reachFrom(point[i])), new Rational(0n));
    const meets =
      (reach && reach.compare(radius) <= 0) ||
      (isBasic(tree.problem) && plainlyMeets(tree.problem, point, radius));
    demand(meets, RULE, 'X may be farther from the point than stated');
    return component;
  });
}
