// Finds the set and the window that shows it: the proof's own points, and all of each bounded component.
import type { Context } from '../../trusted/check/chart.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import { type Vec, length } from '../../search/approx/vectors.js';
import { type Trace, traceCurves } from './curves.js';
import { grow } from './growth.js';
import { flatLandmarks } from './plane/flat.js';
import { scattered } from './scatter.js';
import { UNKNOWN } from './scene.js';
import { type Seed, standNear } from './step.js';
import { type View, boxView, depthIn, projectiveView, zoomed } from './view.js';
import type { Walls } from './walls.js';
import { extentOf, windowAround } from './window.js';

const MARGIN = 1.15;
/** How much farther than the proof's points a bounded component is looked for. */
const LOOKOUT = 4;
const SCOUTS = 1000;
const GUESSES = 60;

export interface Survey {
  readonly view: View;
  readonly seeds: readonly Seed[];
  readonly traces: readonly Trace[];
}

/** A partial proof may have no point on a component. */
const guessedSeeds = (context: Context, view: View): Seed[] =>
  indices(GUESSES).flatMap((serial) => {
    const stand = standNear(context, view.lift(scattered(serial, context.setting.n)));
    return stand ? [{ component: UNKNOWN, y: stand.surface.y }] : [];
  });

function boundedParts(context: Context, wide: View, seeds: readonly Seed[]): Vec[] {
  const { samples, escaped } = grow(context, wide, seeds, SCOUTS);
  return samples.filter(({ component }) => !escaped.has(component)).map(({ surface }) => surface.y);
}

/** `landmarks` must be in the window; there is at least one. `isComplete` says that each component has a seed. */
export function survey(
  context: Context,
  walls: Walls,
  known: readonly Seed[],
  landmarks: readonly Vec[],
  isComplete: boolean,
): Survey {
  const { affine, n, dimension } = context.setting;
  const near = affine ? windowAround(landmarks, MARGIN) : projectiveView(n);
  const wide = affine ? zoomed(near, Array(n).fill(0), LOOKOUT) : near;
  // Without patches, no equations are known to cut out X.
  const seeds =
    isComplete || context.patches.length === 0 ? known : [...known, ...guessedSeeds(context, wide)];
  const traces = dimension === 1 ? traceCurves(context, near, seeds) : [];
  if (!affine) return { view: near, seeds, traces };
  const found = [
    ...traces.flatMap((trace) => trace.landmarks),
    ...(n <= 2 ? flatLandmarks(walls, wide) : dimension > 1 ? boundedParts(context, wide, seeds) : []),
  ];
  const shown = [...landmarks, ...found.filter((y) => length(wide.place(y)) < LOOKOUT)];
  return { view: windowAround(shown, MARGIN), seeds, traces };
}

/** Of a window around the set alone, which must also show what leaves it. */
const WIDE_MARGIN = 1.3;

/** A window in affine space with the corners and the bounded parts of the set, a seed of each component, and `landmarks`. */
export function viewOfSet(
  walls: Walls,
  seeds: readonly Seed[],
  landmarks: readonly Vec[],
  size: number,
  angles: readonly number[],
): View {
  const around = (ys: readonly Vec[], margin: number, isBall: boolean): View => {
    const level = ys.map((y) => y.map((x, i) => (angles.includes(i - 1) ? 0 : x)));
    const { ranges } = windowAround(level.length > 0 ? level : [[1, ...Array(size).fill(0)]], margin);
    return boxView(
      ranges!.map((range, i) => (angles.includes(i) ? [-Math.PI, Math.PI] : range)),
      isBall,
    );
  };
  const all = [...seeds.map(({ y }) => y), ...landmarks];
  if (size > 2 || angles.length === size) return around(all, WIDE_MARGIN, size > 2 && angles.length === 0);
  const features = flatLandmarks(walls, around(all, LOOKOUT * MARGIN, false));
  const core = around(features, 1, false);
  const met = (view: View): Set<number> =>
    new Set(seeds.filter(({ y }) => depthIn(view, view.place(y)) > 0).map(({ component }) => component));
  const nearest = new Map<number, Vec>();
  const farFirst = seeds.toSorted((a, b) => length(core.place(b.y)) - length(core.place(a.y)));
  for (const { component, y } of farFirst) nearest.set(component, y);
  for (const component of met(core)) nearest.delete(component);
  const shown = [...features, ...nearest.values(), ...landmarks];
  const square = around(shown, WIDE_MARGIN, false);
  if (angles.length > 0 || size < 2 || nearest.size > 0 || shown.length === 0) return square;
  // A flat set gets a lower window, down to half of its width.
  const halves = extentOf(shown.map(square.place)).map(([low, high]) => (high - low) / 2);
  const spare = 1 - Math.max(...halves);
  const corner = (side: number): Vec => square.lift([side, side * Math.max(1 / 2, halves[1] + spare)]);
  return boxView(extentOf([corner(-1).slice(1), corner(1).slice(1)]));
}
