// The stage of one smooth open set.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { type Box, Span } from '../../trusted/arithmetic/span.js';
import type { Verdict } from '../../trusted/steps/claims.js';
import type { Tree } from '../../trusted/steps/tree.js';
import { toDouble } from '../../search/approx/jet.js';
import { type Vec, length, plus, standardBasis } from '../../search/approx/vectors.js';
import { journeyOf } from '../../search/queries/journey.js';
import { approxPoint, boxAt } from '../../search/reduce/points.js';
import { boxOf, carriedLinks, componentAt, contextOf, pointsOf, vectorOf } from './material.js';
import { openBoxLines } from './open-boxes.js';
import { queryPaths } from './paths.js';
import { type Range, UNKNOWN } from './scene.js';
import { smoothShapes } from './shapes.js';
import type { Stage } from './stage.js';
import { standNear } from './step.js';
import type { Subject } from './subject.js';
import { survey, viewOfSet } from './survey.js';
import type { View } from './view.js';
import { fieldsOf, wallsOf } from './walls.js';

/** A gap with a smaller y₀, relative to |y|, counts as one at infinity. */
const FINITE = 1e-4;

/** The part of a tree that is drawn, and the maps between its variables and the user's. */
interface Drawn {
  readonly tree: Tree;
  down(box: Box): Box;
  up(box: Box): Box;
}

/** A first step that only scales and shifts each variable is left to the ranges of the axes. */
function drawnPart(root: Tree): Drawn {
  const whole: Drawn = { tree: root, down: (box) => box, up: (box) => box };
  if ('context' in root || root.proof.rule !== 'substitution' || root.problem.space !== 'affine')
    return whole;
  const { up, down } = root.proof;
  const keepsAxes =
    up.length === down.length &&
    up.every(({ terms }, i) => terms.every(([, ...e]) => e.every((x, j) => x <= (i === j ? 1 : 0))));
  const [piece] = root.pieces;
  return keepsAxes
    ? { tree: root.children[0], down: (box) => piece.down(box)[0], up: (box) => piece.up([box]) }
    : whole;
}

/** A box under a map that moves each coordinate by itself. */
function carried(ranges: readonly Range[], map: (box: Box) => Box): Range[] {
  const [low, high] = [0, 1].map((end) => approxPoint(map(boxAt(ranges.map((range) => range[end])))));
  return low.map((x, i) => [x, high[i]]);
}

/** Where to look for a set whose routing points may be missing. */
function aroundCenter({ problem, proof }: Tree): Vec[] {
  const c = problem.variables.map((_, i) =>
    'center' in proof ? toDouble(Rational.parse(proof.center[i])) : 0,
  );
  return standardBasis(c.length).flatMap((axis) => [-1, 1].map((side) => [1, ...plus(c, axis, side)]));
}

/** A path from each placed point, and then the rest of the way between the first two. */
function queriesOf({ tree: root, claims }: Verdict, { tree, down }: Drawn): Vec[][] {
  if ('context' in tree)
    return queryPaths(
      tree.context,
      pointsOf(tree).map(({ y }) => y),
      tree.proof,
    );
  const placed = claims.placed ? root.proof.placements! : [];
  const typed = placed.map(({ point }) => [point.map((x) => new Span(Rational.parse(x)))]);
  const paths = [...typed, ...(claims.connected ? [journeyOf(root).map(boxAt)] : [])];
  return paths.filter((path) => path.length > 0).map((path) => path.map((box) => vectorOf(tree, down(box))));
}

/** `stuck` are the places of the gaps of a partial certificate. */
export function smoothStage(verdict: Verdict, stuck: readonly Vec[]): Stage {
  const drawn = drawnPart(verdict.tree);
  const { tree } = drawn;
  const context = contextOf(tree);
  const { setting } = context;
  const certified = verdict.claims.status === 'certified';
  const points = pointsOf(tree).map((point) => (certified ? point : { ...point, component: UNKNOWN }));
  const links = carriedLinks(tree, (box) => vectorOf(tree, box));
  const trajectories = links.map(({ path }) => path);
  const queries = queriesOf(verdict, drawn);
  const isFinite = (y: Vec): boolean => (setting.affine ? Math.abs(y[0]) : length(y)) > FINITE * length(y);
  const gaps = stuck
    .filter(
      (y) => y.length === setting.n + 1 && (!setting.affine || y.every((x) => Number.isFinite(x / y[0]))),
    )
    .map((y) => vectorOf(tree, drawn.down(boxOf(tree, y))))
    .filter(isFinite);

  const peaksFirst = points.toSorted((a, b) => a.index - b.index);
  const onLinks = links.flatMap(({ from, path }) =>
    path.map((y) => ({ y, component: points[from].component })),
  );
  const landmarks = [...points.map(({ y }) => y), ...trajectories.flat(), ...queries.flat(), ...gaps];
  if (points.length === 0 || !certified) landmarks.push(...aroundCenter(tree));
  const walls = wallsOf(tree.problem);
  const found = survey(
    context,
    walls,
    setting.dimension > 1 ? [...peaksFirst, ...onLinks] : peaksFirst,
    landmarks,
    certified,
  );
  const placedCount = 'context' in tree ? tree.proof.placements.length : (verdict.claims.placed?.length ?? 0);
  const subjectIn = (view: View): Subject => ({
    view,
    walls,
    fields: fieldsOf(walls, view),
    componentAt: (at) =>
      certified ? componentAt(tree, view.lift(at)) : standNear(context, view.lift(at)) && UNKNOWN,
  });
  const queryPoints = queries.slice(0, placedCount).map(([y]) => y);
  return {
    dimension: setting.dimension,
    angles: [],
    defaultView: (isPlain) =>
      isPlain && setting.affine && setting.n <= 2 && certified
        ? viewOfSet(walls, found.seeds, queries.flat(), setting.n, [])
        : found.view,
    up: (ranges) => carried(ranges, drawn.up),
    down: (ranges) => carried(ranges, drawn.down),
    shapesIn: (view) => smoothShapes(subjectIn(view), context, found.seeds, found.traces),
    ...{ points, links, queryPoints, queries, gaps },
    openBoxes: certified || !('context' in tree) ? [] : openBoxLines(context, tree.proof),
  };
}
