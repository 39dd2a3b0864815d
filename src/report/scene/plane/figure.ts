// Which arcs and corners of the walls a picture shows, and whether they are in the set.
import { type Vec, plus, unit } from '../../../search/approx/vectors.js';
import type { Polyline } from '../scene.js';
import { gradientAt } from '../settle.js';
import { type Field, distance } from '../view.js';
import { type Walls, signNear } from '../walls.js';
import { type Arc, type Corner, arrangementOf } from './arrangement.js';
import type { PlaneMesh } from './mesh.js';

export interface Stroke {
  readonly line: Polyline;
  readonly isKept: boolean;
  /** A place on it. */
  readonly middle: Vec;
  /** A place of the set just beside it, if it bounds a region. */
  readonly beside?: Vec;
}

export interface Figure {
  readonly strokes: readonly Stroke[];
  readonly points: readonly { readonly at: Vec; readonly isKept: boolean }[];
  /** The zeros of inequalities that bound no region. They may end a curve. */
  readonly guides: readonly Polyline[];
}

const ON_ARC = 1e-6;
const BESIDE = 1e-5;
const AROUND = 0.004;
/** The sine of the widest angle at which two curves touch. */
const TANGENT = 1e-3;

export function figureOf(mesh: PlaneMesh, walls: Walls, fields: readonly Field[]): Figure {
  const { arcs, corners } = arrangementOf(mesh, fields);
  const holdsAt = (at: Vec): boolean => walls.holds(fields.map((field) => Math.sign(field(at))));

  function judged({ wall, line, ends }: Arc): Stroke & { regions: number } {
    const clearance = (at: Vec): number => Math.min(0.1, ...ends.map((end) => distance(at, end.at)));
    const rank = (i: number): number => clearance(line[i]) - 1e-3 * Math.abs(i / line.length - 0.43);
    const best = [...line.keys()].reduce((a, b) => (rank(b) > rank(a) ? b : a));
    const middle = line[best];
    const [dx, dy] = unit(plus(line[best + 1] ?? middle, line[best - 1] ?? middle, -1));
    const sides = [BESIDE, -BESIDE].map((side) => plus(middle, [-dy, dx], side)).filter(holdsAt);
    const isKept = walls.holds(fields.map((f, i) => (i === wall ? 0 : signNear(f, middle, ON_ARC))));
    return { line, middle, isKept, beside: sides[0], regions: sides.length };
  }
  const strokes = new Map(arcs.map((arc) => [arc, judged(arc)]));
  const shown = arcs.filter((arc) => strokes.get(arc)!.regions !== (strokes.get(arc)!.isKept ? 2 : 0));

  function pointsAt(corner: Corner): Figure['points'] {
    const { at, signs, singular } = corner;
    const rays = shown.flatMap((arc) => arc.ends.flatMap((end) => (end === corner ? strokes.get(arc)! : [])));
    const kept = rays.filter(({ isKept }) => isKept).length;
    const isAmid = rays.length === 0 && holdsAt(plus(at, [0.6, 0.8], AROUND));
    const zero = walls.equations.map((own) => own.filter((wall) => signs[wall] === 0));
    const smooth = zero.flatMap((own) => (own.length === 1 && !singular.includes(own[0]) ? own : []));
    const normals = smooth.map((wall) => unit(gradientAt(fields[wall], at)));
    const rank = normals.some(([x, y]) => Math.abs(x * normals[0][1] - y * normals[0][0]) > TANGENT)
      ? 2
      : Math.min(1, smooth.length);
    const isSingular = rank < Math.min(2, zero.length);
    if (!walls.holds(signs)) return kept > 0 || isAmid ? [{ at, isKept: false }] : [];
    if (isSingular && !walls.keeps(signs)) return [{ at, isKept: false }];
    const isPlain = rays.length === 2 && kept === 2 && !isSingular;
    return isAmid || isPlain ? [] : [{ at, isKept: true }];
  }
  const isGuide = (arc: Arc): boolean =>
    !walls.equations.flat().includes(arc.wall) && !strokes.get(arc)!.isKept;
  return {
    strokes: shown.map((arc) => strokes.get(arc)!),
    points: corners.flatMap(pointsAt),
    guides: walls.equations.length > 0 ? arcs.filter(isGuide).map(({ line }) => line) : [],
  };
}
