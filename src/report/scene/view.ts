// From homogeneous coordinates to those of a picture, and back.
import { type Vec, inner, length, plus, scaled, unit } from '../../search/approx/vectors.js';
import type { Polyline, Range } from './scene.js';

/** A function of a place in the picture. */
export type Field = (at: Vec) => number;

export interface View {
  readonly size: number;
  /** About the length in the problem's coordinates of 1 in the picture. */
  readonly radius: number;
  /** The coordinates at −1 and 1 on each axis; null in projective space. */
  readonly ranges: readonly Range[] | null;
  readonly isBall: boolean;
  /** In projective space, y and −y have different places, of which one is in the window. */
  place(y: Vec): Vec;
  lift(at: Vec): Vec;
}

const BISECTIONS = 14;
/** Stands in for a divisor of 0, at infinity. */
const TINY = 1e-12;
/** What lies on the edge of a box is in it, whatever rounding does. */
const REACH = 1 + 1e-6;

export function boxView(ranges: readonly Range[], isBall = false): View {
  const center = ranges.map(([low, high]) => (low + high) / 2);
  const radii = ranges.map(([low, high]) => (high - low) / 2);
  return {
    size: ranges.length,
    radius: Math.min(...radii.map(Math.abs)),
    ranges,
    isBall,
    place: (y) => center.map((c, i) => (y[i + 1] / Math.max(y[0], TINY * length(y)) - c) / radii[i]),
    lift: (at) => [1, ...center.map((c, i) => c + radii[i] * at[i])],
  };
}

/** The half of the sphere where the last coordinate is positive, in stereographic projection. */
export const projectiveView = (size: number): View => ({
  size,
  radius: 1,
  ranges: null,
  isBall: true,
  place: (y) => scaled(y.slice(0, size), 1 / Math.max(length(y) + y[size], TINY)),
  lift: (at) => unit([...scaled(at, 2), 1 - inner(at, at)]),
});

/** The window around a place of another, which may be larger or smaller. */
export function zoomed(view: View, center: Vec, radius: number, isBall = view.isBall): View {
  const outer = (at: Vec): Vec => plus(center, at, radius);
  const [low, high] = [-1, 1].map((side) => view.lift(outer(center.map(() => side))));
  return {
    size: view.size,
    radius: view.radius * radius,
    ranges: view.ranges && center.map((_, i) => [low[i + 1], high[i + 1]]),
    isBall,
    place: (y) => scaled(plus(view.place(y), center, -1), 1 / radius),
    lift: (at) => view.lift(outer(at)),
  };
}

/** The window is where all of these are positive. */
export const sidesOf = ({ isBall, size }: View): Field[] =>
  isBall
    ? [(at) => 1 - length(at)]
    : Array.from({ length: 2 * size }, (_, i) => (at) => REACH - (i % 2 ? 1 : -1) * at[i >> 1]);

/** Positive in the window, and 0 on its edge. */
export const depthIn = ({ isBall }: View, at: Vec): number =>
  isBall ? 1 - length(at) : REACH - Math.max(...at.map(Math.abs));

/** In projective space, the one of y and −y that the window shows. */
export const inWindow = (view: View, y: Vec): Vec =>
  view.ranges || y[y.length - 1] >= 0 ? y : scaled(y, -1);

export const placeInWindow = (view: View, y: Vec): Vec => view.place(inWindow(view, y));

/** Where a function stops being positive, between a point where it is and one where it is not. */
export function crossing(value: Field, inside: Vec, outside: Vec, bisections = BISECTIONS): Vec {
  const way = plus(outside, inside, -1);
  let [low, high] = [0, 1];
  for (let step = 0; step < bisections; step++) {
    const middle = (low + high) / 2;
    if (value(plus(inside, way, middle)) > 0) low = middle;
    else high = middle;
  }
  return plus(inside, way, (low + high) / 2);
}

function clippedBy(side: Field, line: Polyline): Polyline[] {
  const pieces: Vec[][] = [];
  line.forEach((at, i) => {
    const wasInside = i > 0 && side(line[i - 1]) > 0;
    if (side(at) > 0) {
      if (!wasInside) pieces.push(i > 0 ? [crossing(side, at, line[i - 1], 2 * BISECTIONS)] : []);
      pieces[pieces.length - 1].push(at);
    } else if (wasInside) pieces[pieces.length - 1].push(crossing(side, line[i - 1], at, 2 * BISECTIONS));
  });
  return pieces;
}

/** The parts of a line of the picture that lie in the window. */
export const clipped = (view: View, line: Polyline): Polyline[] =>
  sidesOf(view).reduce((lines, side) => lines.flatMap((part) => clippedBy(side, part)), [line]);

/** The parts of a path that lie in the window. */
export function visibleParts(view: View, path: readonly Vec[]): Polyline[] {
  const copies = view.ranges ? [path] : [path, path.map((y) => scaled(y, -1))];
  return copies.flatMap((copy) => clipped(view, copy.map(view.place)));
}

export const distance = (a: Vec, b: Vec): number => length(plus(a, b, -1));
