// The proved path between the first two placed points of a tree, as a list of points of X in the variables of the problem.
import { Rational } from '../../trusted/arithmetic/rational.js';
import type { Box } from '../../trusted/arithmetic/span.js';
import type { Placement } from '../../trusted/certificate/types.js';
import { isBasic } from '../../trusted/problem/problem.js';
import { demand } from '../../trusted/rejection.js';
import { cubeAround, holdsBox, pieceAround, writtenOut } from '../../trusted/steps/placements.js';
import type { CheckedLeaf, Tree } from '../../trusted/steps/tree.js';
import { toDouble } from '../approx/jet.js';
import { type Vec, inner, length, plus, scaled, unit } from '../approx/vectors.js';
import { approxPoint, boxAt } from '../reduce/points.js';
import { unlessRejected } from '../unless-rejected.js';
import { NEVER, type Watch } from '../watch.js';
import { StrataMap } from './across-strata.js';
import { preciseFoot } from './foot.js';
import { ontoSet } from './onto-set.js';
import { polylineBetween } from './polyline.js';
import { projectionOnto } from './projection.js';
import { placeBox, reachOf, total } from './through-steps.js';

const ROUNDING = 1e-12;

/** Unit vectors, stretched so that their lengths pass evenly from that of one end to that of the other. */
function alongRays(directions: readonly Box[], ends: readonly Box[]): Box[] {
  const [from, to] = ends.map((end) => length(approxPoint(end)));
  const vertices = directions.length > 1 ? directions : [directions[0], directions[0]];
  return vertices.map((y, i) =>
    boxAt(scaled(unit(approxPoint(y)), from * (to / from) ** (i / (vertices.length - 1)))),
  );
}

/** The nearest placement that holds the box, or else a new one. */
function placementFor(leaf: CheckedLeaf, box: Box, watch: Watch): Placement {
  const awayOf = ({ point }: Placement): number => total(reachOf(box, point.map(Rational.parse)));
  const listed = leaf.proof.placements.filter((placement) => holdsBox(placement, box));
  const found = listed.sort((a, b) => awayOf(a) - awayOf(b))[0] ?? placeBox(leaf, box, watch)?.[0][1];
  demand(found !== undefined, 'placements', 'a point of the path could not be placed');
  return found;
}

/** Both ends lie in one component. In a product, the children move one after another. @throws Rejection if it finds no way. */
function verticesIn(tree: Tree, ends: readonly Box[], watch: Watch): Box[] {
  if ('context' in tree) {
    const polyline = polylineBetween(
      tree,
      ends.map((end) => placementFor(tree, end, watch)),
    );
    demand(polyline !== undefined, 'placements', 'the ends of a leg are not connected');
    return polyline.map(boxAt);
  }
  if (tree.proof.rule === 'strata')
    return new StrataMap(tree, tree.proof).between(ends, (stratum, own) => verticesIn(stratum, own, watch));
  if (tree.proof.rule === 'thicken') {
    const near = verticesIn(tree.children[0], ends, watch).map(approxPoint);
    return ontoSet(tree.problem, tree.problem.space === 'affine' ? near : onSphere(near, near[0]), watch).map(
      boxAt,
    );
  }
  const piece = pieceAround(tree, ends[0])!;
  const images = ends.map((end) => piece.down(end));
  const legs = piece.children.map((child, i) =>
    verticesIn(
      tree.children[child],
      images.map((image) => image[i]),
      watch,
    ),
  );
  const vertices = legs.flatMap((leg, moving) =>
    leg
      .slice(moving > 0 ? 1 : 0)
      .map((vertex) =>
        piece.up(legs.map((other, i) => (i === moving ? vertex : other.at(i < moving ? -1 : 0)!))),
      ),
  );
  return piece.ray ? alongRays(vertices, ends) : vertices;
}

/** Unit vectors whose signs never jump. */
function onSphere(vertices: readonly Vec[], start: Vec): number[][] {
  let previous = start;
  return vertices.map((y) => (previous = scaled(unit(y), inner(y, previous) < 0 ? -1 : 1)));
}

/**
 * The points must be connected. In projective space the vertices are unit vectors. Across strata and thickenings the
 * certificate does not hold all of the way, and the list is empty if the rest is not found. @throws Stopped
 */
export function journeyOf(tree: Tree, watch: Watch = NEVER): number[][] {
  if ('context' in tree) return polylineBetween(tree)!;
  const placed = tree.proof.placements!.slice(0, 2);
  const typed = placed.map(({ point }) => point.map(Rational.parse));
  const ends = typed.map((point, i) => cubeAround(point, Rational.fromDouble(placed[i].distance)));
  const vertices = unlessRejected(() => verticesIn(tree, ends, watch))?.map(approxPoint);
  if (!vertices) return [];
  if (tree.problem.space !== 'affine') return onSphere(vertices, typed[0].map(toDouble));
  // A root of a high order magnifies the rounding in a leaf, so the way is led on to the feet themselves.
  const [first, last] = typed.map((point, i): Vec[] => {
    const exact = isBasic(tree.problem)
      ? preciseFoot(tree, point)
      : projectionOnto(writtenOut(tree)).from(point);
    const foot = exact?.map(toDouble);
    return foot && length(plus(foot, vertices.at(-i)!, -1)) > ROUNDING * length(foot) ? [foot] : [];
  });
  return [...first, ...vertices, ...last].map((x) => [...x]);
}
