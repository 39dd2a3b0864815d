// The axes of a set beyond 3-space, and the projection in which its components overlap least.
import { printPolynomial } from '../../trusted/problem/print.js';
import { type Problem, factorsOf } from '../../trusted/problem/problem.js';
import { subsets } from '../../trusted/arithmetic/ring.js';
import type { Vec } from '../../search/approx/vectors.js';
import { moved } from './moved.js';
import { type Axis, type Range, type Scene, type Spot, placesByComponent } from './scene.js';
import { trueValue } from './value.js';
import { extentOf } from './window.js';

const MOST_FACTORS = 4;
const MARGIN = 0.06;
const SAMPLES = 3000;
/** Of the grid on which a projection is judged, for two axes and for three. */
const CELLS = [0, 0, 24, 14];
/** A cell with two components costs as much as so many with one earn. */
const OVERLAP_COST = 4;
/** A variable is easier to read than a factor. */
const FACTOR_SHARE = 0.8;

interface Candidate extends Omit<Axis, 'range'> {
  value(x: Vec): number;
  /** The variables that it makes needless. */
  readonly replaces?: readonly number[];
}

/** The angle of each two variables that an equation puts on a circle around 0. */
function anglesOf({ equations, variables }: Problem): Candidate[] {
  return equations.flatMap((g) => {
    const squares = g.terms.flatMap(({ exponents }) => (exponents.includes(2) ? exponents.indexOf(2) : []));
    if (g.degree !== 2 || g.terms.length !== 3 || squares.length !== 2) return [];
    const [c, s] = squares;
    const [first, second, last] = g.terms;
    if (first.coefficient !== second.coefficient || last.exponents.some((e) => e > 0)) return [];
    return {
      name: `arg(${variables[c]}, ${variables[s]})`,
      isAngle: true,
      replaces: squares,
      value: (x) => Math.atan2(x[s], x[c]),
    };
  });
}

function factorAxes(problem: Problem): Candidate[] {
  const factors = factorsOf(problem).filter((p) => p.terms.length > 1);
  return (factors.length > MOST_FACTORS ? [] : factors).map((p, i) => {
    let name = factors.length > 1 ? `f${i + 1}` : 'f';
    while (problem.variables.includes(name)) name += "'";
    return { name, meaning: printPolynomial(p, problem.variables), value: (x) => trueValue(p, x) };
  });
}

/** The cells that one component has to itself, less a price for those that are shared. */
function merit(spots: readonly Spot[], axes: readonly number[], cells: number): number {
  const owners = new Map<number, number>();
  for (const { component, at } of spots) {
    const key = axes.reduce((sum, axis) => sum * (cells + 1) + Math.floor(((at[axis] + 1) * cells) / 2), 0);
    owners.set(key, (owners.get(key) ?? component) === component ? component : NaN);
  }
  const shared = [...owners.values()].filter(Number.isNaN).length;
  return (owners.size - shared) * (1 - shared / owners.size) ** OVERLAP_COST;
}

/** The second axis, which is drawn upright, parts the components best by itself. */
function bestAxes(scene: Scene, needless: readonly number[] = []): number[] {
  const useful = [...scene.axes.keys()].filter((axis) => !needless.includes(axis));
  const offered = useful.length >= 3 ? useful : [...scene.axes.keys()];
  const all = [...placesByComponent(scene)].flatMap(([component, own]) =>
    own.map((at) => ({ component, at })),
  );
  const spots = all.filter((_, i) => i % Math.ceil(all.length / SAMPLES) === 0);
  const worth = (axes: readonly number[]): number =>
    merit(spots, axes, CELLS[Math.max(2, axes.length)]) *
    FACTOR_SHARE ** axes.filter((axis) => scene.axes[axis].meaning).length;
  const best = (choices: readonly number[][]): number[] =>
    choices.map((axes) => ({ axes, score: worth(axes) })).reduce((a, b) => (b.score > a.score ? b : a)).axes;
  const pair = best(subsets(offered.length, 2).map((choice) => choice.map((i) => offered[i])));
  const upright = worth([pair[0]]) > 1.2 * worth([pair[1]]) ? pair.toReversed() : pair;
  return best(offered.flatMap((axis) => (pair.includes(axis) ? [] : [[...upright, axis]])));
}

/** Fits each axis to what is drawn, unless the window is given. Angles and factors of the lines are further axes. */
export function projected(scene: Scene, problem: Problem, isGiven: boolean): Scene {
  const { routingPoints, queryPoints, gaps } = scene;
  const places = [
    ...[...placesByComponent(scene).values()].flat(),
    ...routingPoints.map(({ at }) => at),
    ...queryPoints,
    ...gaps,
  ];
  if (scene.rim !== undefined || places.length === 0) return { ...scene, projection: bestAxes(scene) };
  const coordinates = (at: Vec): Vec =>
    scene.axes.map(({ range }, i) => range![0] + ((range![1] - range![0]) * (at[i] + 1)) / 2);
  const further = problem.helpers ? [] : [...anglesOf(problem), ...factorAxes(problem)];
  const valuesAt = (at: Vec): Vec => {
    const x = coordinates(at);
    return [...x, ...further.map(({ value }) => value(x))];
  };
  const extent = extentOf(places.map(valuesAt));
  const axes = [...scene.axes, ...further].map(({ name, isAngle, meaning }, i): Axis & { range: Range } => {
    const [low, high] = extent[i];
    const given = scene.axes[i]?.range;
    const isFlat = high - low <= 1e-9 * (given ? given[1] - given[0] : Math.abs(high));
    const margin = isFlat ? Math.abs(high) / 2 + 1 : MARGIN * (high - low);
    const fitted: Range = isAngle ? [-Math.PI, Math.PI] : [low - margin, high + margin];
    return { name, isAngle, meaning, range: (isGiven && given) || fitted };
  });
  const place = (at: Vec): Vec =>
    valuesAt(at).map((x, i) => (2 * (x - axes[i].range[0])) / (axes[i].range[1] - axes[i].range[0]) - 1);
  const periodic = further.flatMap(({ isAngle }, i) => (isAngle ? [scene.axes.length + i] : []));
  const fitted = { ...moved(scene, place, periodic), axes, isBall: false };
  return {
    ...fitted,
    projection: bestAxes(
      fitted,
      further.flatMap(({ replaces = [] }) => replaces),
    ),
  };
}
