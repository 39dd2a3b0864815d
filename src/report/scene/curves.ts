// A curve is traced from points on it, so that no oval is too thin or too small to be found.
import type { Context } from '../../trusted/check/chart.js';
import { project, tangentsOf } from '../../search/approx/surface.js';
import { type Vec, inner, length, plus, scaled } from '../../search/approx/vectors.js';
import { type Seed, type Stand, standNear, step } from './step.js';
import { type View, distance, placeInWindow } from './view.js';

export interface Trace {
  readonly component: number;
  readonly path: readonly Vec[];
  /** Its ends, apart from those at infinity; for a bounded curve, all of it. */
  readonly landmarks: readonly Vec[];
  /** The removed points at which it ends. */
  readonly ends: readonly Vec[];
}

const MAX_STEPS = 20_000;
const MAX_TURN = 0.1;
/** This and the next two are in radii of the view. */
const LONGEST_STEP = 0.03;
const SHORTEST_STEP = 1e-12;
const INFINITELY_FAR = 1000;

function passesThrough(from: Vec, to: Vec, y: Vec): boolean {
  const [chord, offset] = [plus(to, from, -1), plus(y, from, -1)];
  const along = inner(offset, chord) / inner(chord, chord);
  return along >= 0 && along <= 1.01 && length(plus(offset, chord, -along)) < (MAX_TURN / 4) * length(chord);
}

function walk(
  context: Context,
  view: View,
  start: Stand,
  sense: number,
): { path: Vec[]; end: 'closed' | 'finite' | 'infinite' } {
  const tangentAt = ({ surface }: Stand): Vec => tangentsOf(context.setting, surface)[0];
  const first = scaled(tangentAt(start), sense);
  const path = [start.surface.y];
  let [here, heading, size]: [Stand, Vec, number] = [start, first, LONGEST_STEP];
  while (size > SHORTEST_STEP && path.length < MAX_STEPS) {
    const next = step(context, here, scaled(heading, size * view.radius), MAX_TURN);
    if (!next) {
      size /= 2;
      continue;
    }
    // In projective space a curve may close at the antipode of its start.
    for (const sign of view.ranges ? [1] : [1, -1]) {
      const home = scaled(path[0], sign);
      if (
        path.length > 2 &&
        sign * inner(heading, first) > 0.9 &&
        passesThrough(here.surface.y, next.surface.y, home)
      )
        return { path: [...path, home], end: 'closed' };
    }
    path.push(next.surface.y);
    const far = view.ranges ? length(view.place(next.surface.y)) : 0;
    if (far > INFINITELY_FAR) return { path, end: 'infinite' };
    const tangent = tangentAt(next);
    heading = scaled(tangent, Math.sign(inner(tangent, heading)));
    size = Math.min(1.4 * size, LONGEST_STEP * Math.max(1, far));
    here = next;
  }
  return { path, end: path.length < MAX_STEPS ? 'finite' : 'infinite' };
}

function traceFrom(context: Context, view: View, start: Stand): Omit<Trace, 'component'> {
  const forth = walk(context, view, start, 1);
  if (forth.end === 'closed') return { path: forth.path, landmarks: forth.path, ends: [] };
  const back = walk(context, view, start, -1);
  const path = [...back.path.slice(1).reverse(), ...forth.path];
  const ends = [forth, back].flatMap((half) => (half.end === 'finite' ? half.path.slice(-1) : []));
  return { path, landmarks: ends.length === 2 ? path : ends, ends };
}

/** A seed is skipped if a trace of its component has passed through it. */
export function traceCurves(context: Context, view: View, seeds: readonly Seed[]): Trace[] {
  const traces: Trace[] = [];
  for (const { component, y } of seeds) {
    const copies = view.ranges ? [y] : [y, scaled(y, -1)];
    const holdsSeed = ({ path }: Trace): boolean =>
      path.some((to, i) => i > 0 && copies.some((copy) => passesThrough(path[i - 1], to, copy)));
    if (traces.some((trace) => trace.component === component && holdsSeed(trace))) continue;
    const start = standNear(context, y);
    if (start) traces.push({ component, ...traceFrom(context, view, start) });
  }
  return traces;
}

/** A path on X with further points where it passes a window in long steps. */
export function finerIn(context: Context, view: View, path: readonly Vec[]): Vec[] {
  const onwards = (from: Vec, to: Vec): Vec[] => {
    const size = distance(from, to) / view.radius;
    if (size < 2 * LONGEST_STEP || length(placeInWindow(view, from)) > 2 + 2 * size) return [to];
    const middle = project(context, scaled(plus(from, to), 1 / 2))?.y;
    const isBetween = middle && [from, to].every((end) => distance(end, middle) < 0.7 * distance(from, to));
    return isBetween ? [...onwards(from, middle), ...onwards(middle, to)] : [to];
  };
  return path.flatMap((y, i) => (i > 0 ? onwards(path[i - 1], y) : [y]));
}
