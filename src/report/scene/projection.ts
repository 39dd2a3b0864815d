// The axes of a set beyond 3-space, and the projection in which its components overlap least.
import { displayNames, printPolynomial } from '../../trusted/problem/print.js';
import { type Problem, coordinateNames, factorsOf } from '../../trusted/problem/problem.js';
import { subsets } from '../../trusted/arithmetic/ring.js';
import type { Vec } from '../../search/approx/vectors.js';
import { moved } from './moved.js';
import { type Axis, type Range, type Scene, placesByComponent } from './scene.js';
import { trueValue } from './value.js';
import { coordinatesFor } from './variables.js';
import { extentOf } from './window.js';

const MOST_FACTORS = 4;
const MARGIN = 0.06;
const SAMPLES = 3000;
/** Of the grid on which a projection is judged, for two axes and for three. */
const CELLS = [0, 0, 24, 14];
/** A projection is worth its cells, times this power of the share that have one component. */
const OVERLAP_COST = 5;
/** With a smaller share, a projection to the plane is given up. */
const PURE = 0.85;
/** Among more axes, not every three are tried. */
const MOST_COMBINED = 12;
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
  const { variablesAt } = coordinatesFor(problem);
  const factors = factorsOf(problem).filter((p) => p.terms.length > 1);
  return (factors.length > MOST_FACTORS ? [] : factors).map((p, i) => {
    let name = factors.length > 1 ? `f${i + 1}` : 'f';
    while (coordinateNames(problem).includes(name)) name += "'";
    return {
      name,
      meaning: printPolynomial(p, displayNames(problem)),
      value: (x) => trueValue(p, variablesAt(x)),
    };
  });
}

/** How many cells are occupied, and the mean share of its own that a component has to itself. */
function occupancy(
  groups: readonly (readonly Vec[])[],
  axes: readonly number[],
): { size: number; purity: number } {
  const cells = CELLS[Math.max(2, axes.length)];
  const keyOf = (at: Vec): number =>
    axes.reduce((sum, axis) => sum * (cells + 1) + Math.floor(((at[axis] + 1) * cells) / 2), 0);
  const keys = groups.map((own) => [...new Set(own.map(keyOf))]);
  const owners = new Map<number, number>();
  for (const key of keys.flat()) owners.set(key, (owners.get(key) ?? 0) + 1);
  const shares = keys.map((own) => own.filter((key) => owners.get(key) === 1).length / own.length);
  return { size: owners.size, purity: shares.reduce((sum, share) => sum + share, 0) / shares.length };
}

/** The last axis, which is drawn upright, parts the components best by itself. */
function bestAxes(scene: Scene, needless: readonly number[] = []): Scene['projection'] {
  const useful = [...scene.axes.keys()].filter((axis) => !needless.includes(axis));
  const offered = useful.length >= 3 ? useful : [...scene.axes.keys()];
  const all = [...placesByComponent(scene).values()];
  const spots = all.map((own) =>
    own.filter((_, i) => i % Math.ceil((own.length * all.length) / SAMPLES) === 0),
  );
  const worth = (axes: readonly number[]): number => {
    const { size, purity } = occupancy(spots, axes);
    return (
      size * purity ** OVERLAP_COST * FACTOR_SHARE ** axes.filter((axis) => scene.axes[axis].meaning).length
    );
  };
  const best = (choices: readonly number[][]): number[] =>
    choices.map((axes) => ({ axes, score: worth(axes) })).reduce((a, b) => (b.score > a.score ? b : a)).axes;
  const choices = (size: number): number[][] =>
    subsets(offered.length, size).map((choice) => choice.map((i) => offered[i]));
  const pair = best(choices(2));
  const withPair = offered.flatMap((axis) => (pair.includes(axis) ? [] : [[...pair, axis]]));
  const isFlat = scene.sheets.length === 0 && !(occupancy(spots, pair).purity < PURE);
  const triple = best(isFlat || offered.length > MOST_COMBINED ? withPair : choices(3));
  const purity = (axis: number): number => occupancy(spots, [axis]).purity;
  const chosen = (isFlat ? pair : triple).toSorted((a, b) => purity(a) - purity(b) || 0);
  return { shown: chosen, turned: isFlat ? [triple[2], ...chosen] : chosen };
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
  const further = [...(problem.helpers ? [] : anglesOf(problem)), ...factorAxes(problem)];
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
