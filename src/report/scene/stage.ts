// What a proof offers a picture, before a window is chosen.
import type { Vec } from '../../search/approx/vectors.js';
import { TURN } from '../../search/queries/user-variables.js';
import type { Graph, Polyline, Range, Scene, Shapes } from './scene.js';
import type { Seed } from './step.js';
import { type View, depthIn, placeInWindow, visibleParts } from './view.js';

/** Points and paths are in the homogeneous coordinates of the views. */
export interface Stage {
  readonly dimension: number;
  /** The positions of the axes that are angles. */
  readonly angles: readonly number[];
  /** Shows the routing points, or if `isPlain` only the set. */
  defaultView(isPlain: boolean): View;
  /** From the ranges of a view to those of the user, and back. */
  up(ranges: readonly Range[]): readonly Range[];
  down(ranges: readonly Range[]): readonly Range[];
  shapesIn(view: View): Shapes;
  readonly points: readonly (Seed & { readonly index: number })[];
  readonly links: readonly { readonly from: number; readonly to: number; readonly path: readonly Vec[] }[];
  readonly queryPoints: readonly Vec[];
  readonly queries: readonly (readonly Vec[])[];
  readonly gaps: readonly Vec[];
  readonly openBoxes: readonly (readonly Vec[])[];
}

/** A window of more turns than this shows the marks of the first ones. */
const MOST_TURNS = 8;

export const graphOf = ({ points, links }: Stage): Graph => ({
  nodes: points.map(({ component, index }) => ({ component, index })),
  links: links.map(({ from, to }) => [from, to]),
});

/** A path without jumps in its angles, once for each turn in which it meets the window. */
export function turnsOf(path: readonly Vec[], angles: readonly number[], view: View): (readonly Vec[])[] {
  return angles.reduce(
    (copies, axis) =>
      copies.flatMap((copy) => {
        const values: number[] = [];
        for (const y of copy)
          values.push(y[axis + 1] - TURN * Math.round((y[axis + 1] - (values.at(-1) ?? 0)) / TURN));
        const [low, high] = view.ranges![axis];
        const first = Math.ceil((low - values.reduce((a, b) => Math.max(a, b))) / TURN);
        const last = Math.floor((high - values.reduce((a, b) => Math.min(a, b))) / TURN);
        return Array.from({ length: Math.min(MOST_TURNS, last - first + 1) }, (_, k) =>
          copy.map((y, i) => y.with(axis + 1, values[i] + (first + k) * TURN)),
        );
      }),
    [path],
  );
}

export const placesOf = (y: Vec, angles: readonly number[], view: View): Vec[] =>
  turnsOf([y], angles, view)
    .map(([copy]) => placeInWindow(view, copy))
    .filter((at) => depthIn(view, at) > -1e-9);

/** `names` are those of the user's coordinates. */
export function sceneIn(stage: Stage, view: View, names: readonly string[]): Scene {
  const { dimension, angles } = stage;
  const visible = (paths: readonly (readonly Vec[])[]): Polyline[] =>
    paths.flatMap((path) => turnsOf(path, angles, view)).flatMap((path) => visibleParts(view, path));
  const places = (y: Vec): Vec[] => placesOf(y, angles, view);
  const ranges = view.ranges && stage.up(view.ranges);
  return {
    ...stage.shapesIn(view),
    dimension,
    axes: names
      .slice(0, view.size)
      .map((name, i) => ({ name, range: ranges?.[i] ?? null, isAngle: angles.includes(i) })),
    isBall: view.isBall,
    rim: names[view.size],
    routingPoints: (dimension > 0 ? stage.points : []).flatMap(({ y, index, component }) =>
      places(y).map((at) => ({ at, index, component })),
    ),
    queryPoints: stage.queryPoints.flatMap(places),
    gaps: stage.gaps.flatMap(places),
    lines: {
      // The links of a curve are the curve.
      trajectories: dimension > 1 ? visible(stage.links.map(({ path }) => path)) : [],
      queries: visible(stage.queries),
      openBoxes: visible(stage.openBoxes),
    },
    closeUps: [],
  };
}
