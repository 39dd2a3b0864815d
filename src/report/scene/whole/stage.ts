// The stage of a set that is closed, whole or a union, or has angles or roots. It is drawn from the user's own lines.
import { spotsOf } from '../../../api/atlas.js';
import { Rational } from '../../../trusted/arithmetic/rational.js';
import { indices } from '../../../trusted/arithmetic/ring.js';
import { coordinateNames } from '../../../trusted/problem/problem.js';
import { type Verdict, hasOneFunction } from '../../../trusted/steps/claims.js';
import type { Tree } from '../../../trusted/steps/tree.js';
import { toDouble } from '../../../search/approx/jet.js';
import { type Vec, scaled, unit } from '../../../search/approx/vectors.js';
import { journeyOf } from '../../../search/queries/journey.js';
import { userPoint } from '../../../search/queries/user-variables.js';
import { approxPoint } from '../../../search/reduce/points.js';
import { carriedLinks } from '../material.js';
import { nodesOf } from '../nodes.js';
import { flatShapes } from '../plane/flat.js';
import { scattered } from '../scatter.js';
import { NO_SHAPES, type Shapes, type Spot, UNKNOWN } from '../scene.js';
import { spaceSheets } from '../sheets.js';
import { type Stage, placesOf } from '../stage.js';
import type { Subject } from '../subject.js';
import { viewOfSet } from '../survey.js';
import { coordinatesFor } from '../variables.js';
import { type View, projectiveView } from '../view.js';
import { type Walls, fieldsOf, wallsOf } from '../walls.js';
import { cloudOf } from './cloud.js';
import { locate } from './locate.js';
import { pulled } from './steps.js';

const MOST_SEEDS = 2000;
const GUESSED_RADIUS = 1.5;
/** So many scouts start within so many radii of the window. */
const [SCOUTS, LOOKOUT] = [150, 4];

function spaceShapes(subject: Subject, near: readonly Spot[]): Shapes {
  const sheets = spaceSheets(subject);
  const solids = new Set(sheets.filter(({ isWall }) => isWall).map(({ component }) => component));
  // The inside of a solid needs no samples.
  const missed = near.filter(({ component }) => !solids.has(component));
  const vertices = sheets.flatMap((sheet) => sheet.vertices);
  const cloud = cloudOf(subject, missed, vertices, solids.size === 0);
  const nodes = nodesOf(subject, sheets);
  const isKept = subject.walls.keeps(subject.fields.map(() => 1));
  const kept = (isKept ? nodes : []).map((at) => ({ at, component: subject.componentAt(at) ?? UNKNOWN }));
  return {
    ...NO_SHAPES,
    sheets,
    ...cloud,
    keptPoints: [...cloud.keptPoints, ...kept],
    removedPoints: isKept ? [] : nodes,
  };
}

/** Points of the set around a window, unless it goes on far beyond that. */
function scouted(walls: Walls, view: View, angles: readonly number[]): Vec[] {
  const set = { walls, fields: fieldsOf(walls, view) };
  const found = indices(SCOUTS).flatMap((serial) => {
    const at = pulled(set, scaled(scattered(serial, view.size), LOOKOUT), true);
    return at ? [at] : [];
  });
  const isNear = (at: Vec): boolean => at.every((x, i) => angles.includes(i) || Math.abs(x) < 0.7 * LOOKOUT);
  return found.every(isNear) ? found.map(view.lift) : [];
}

/** For a tree without parameters. `stuck` are the places of the gaps of a partial certificate. */
export function wholeStage({ tree, claims }: Verdict, stuck: readonly Vec[]): Stage {
  const { problem } = tree;
  const isAffine = problem.space === 'affine';
  const size = coordinateNames(problem).length - (isAffine ? 0 : 1);
  const { angles, variablesAt } = coordinatesFor(problem);
  const homogeneous = (x: Vec): Vec => (isAffine ? [1, ...x] : unit(x));
  const vectorOf = (values: Vec): Vec => homogeneous(userPoint(problem, values));
  const certified = claims.status === 'certified';
  const walls = wallsOf(problem);

  const spots = spotsOf(tree).map(({ index, component, box }) => ({
    y: vectorOf(approxPoint(box())),
    index,
    component: certified ? component : UNKNOWN,
  }));
  const links = carriedLinks(tree, (box) => vectorOf(approxPoint(box)));
  const onLinks = links.flatMap(({ from, path }) =>
    path.map((y) => ({ y, component: spots[from].component })),
  );
  const seeds = [...spots, ...onLinks.filter((_, i) => i % Math.ceil(onLinks.length / MOST_SEEDS) === 0)];
  const queries = queriesOf(tree, claims);
  const gaps = stuck
    .filter((y) => isAffine && y.length === problem.variables.length + 1)
    .map((y) => vectorOf(y.slice(1).map((x) => x / y[0])))
    .filter((y) => y.every((x) => Math.abs(x) < 1e4));
  const [queryPoints, paths] = [
    queries.points.map(vectorOf),
    queries.paths.map((path) => path.map(vectorOf)),
  ];

  function shapesIn(view: View): Shapes {
    const componentAt = (at: Vec): number | undefined =>
      certified ? locate(tree, isAffine ? variablesAt(view.lift(at).slice(1)) : view.lift(at)) : UNKNOWN;
    const subject = { view, walls, fields: fieldsOf(walls, view), componentAt };
    if (claims.components === 0) return NO_SHAPES;
    if (size <= 2) return flatShapes(subject, false);
    const near = spots.flatMap(({ y, component }) =>
      placesOf(y, angles, view).map((at) => ({ at, component })),
    );
    return spaceShapes(subject, near);
  }
  // The routing points of strata and of neighbourhoods would only puzzle.
  const isOneSet = hasOneFunction(tree);
  return {
    dimension: tree.answer.dimension,
    angles,
    defaultView: (isPlain) => {
      const shown = isOneSet && !isPlain ? seeds.map(({ y }) => y) : [];
      // A partial proof may have no point at all.
      const guesses = certified ? [] : [-1, 1].map((side) => [1, ...Array(size).fill(GUESSED_RADIUS * side)]);
      const landmarks = [...shown, ...guesses, ...queryPoints, ...paths.flat(), ...gaps];
      if (!isAffine) return projectiveView(size);
      const view = viewOfSet(walls, seeds, landmarks, size, angles);
      if (size <= 2 || angles.length === size) return view;
      return viewOfSet(walls, seeds, [...landmarks, ...scouted(walls, view, angles)], size, angles);
    },
    up: (ranges) => ranges,
    down: (ranges) => ranges,
    points: isOneSet ? spots : [],
    links: isOneSet ? links : [],
    ...{ shapesIn, queryPoints, queries: paths, gaps, openBoxes: [] },
  };
}

function queriesOf(tree: Tree, claims: Verdict['claims']): { points: Vec[]; paths: Vec[][] } {
  const placed = claims.placed ? tree.proof.placements! : [];
  return {
    points: placed.map(({ point }) => point.map((x) => toDouble(Rational.parse(x)))),
    paths: (claims.connected ? [journeyOf(tree)] : []).filter((path) => path.length > 0),
  };
}
