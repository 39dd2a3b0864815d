// How the walls divide the plane: the points where they meet or are singular, and the arcs between those.
import { type Vec, inner, plus } from '../../../search/approx/vectors.js';
import type { Polyline } from '../scene.js';
import { settle, singularNear } from '../settle.js';
import { type Field, distance } from '../view.js';
import { signNear } from '../walls.js';
import type { PlaneMesh } from './mesh.js';
import { zeroLines } from './zeros.js';

export interface Corner {
  readonly at: Vec;
  /** Of each wall. */
  readonly signs: readonly number[];
  /** The walls that are singular there. */
  readonly singular: readonly number[];
}

export interface Arc {
  readonly wall: number;
  readonly line: Polyline;
  readonly ends: readonly Corner[];
}

/** Places that are nearer than this, which is under a pixel, are one. */
const SAME = 0.002;
/** A singular point is found only to about a tenth of this. */
const CORNER_STEP = 1e-3;
/** One search for a singular point starts in each square of this side. */
const START_CELL = 0.01;
const MOST_STARTS = 400;
/** A wall that touches 0 at this distance from a singular point is singular all along. */
const [VALLEY_FROM, VALLEY_TO] = [0.03, 0.06];

function singularPoints(mesh: PlaneMesh, field: Field, wall: number, touching: readonly Vec[]): Vec[] {
  const places = mesh.doubtful[wall].map(([vertex]) => mesh.vertices[vertex]);
  const starts = new Map(places.map((at) => [`${at.map((x) => Math.floor(x / START_CELL))}`, at]));
  const isInValley = (at: Vec): boolean =>
    touching.some((other) => distance(at, other) > VALLEY_FROM && distance(at, other) < VALLEY_TO);
  return [...starts.values()]
    .filter((_, i) => i % Math.ceil(starts.size / MOST_STARTS) === 0)
    .flatMap((start) => (isInValley(start) ? [] : [singularNear(field, start)]))
    .filter((at): at is Vec => at !== undefined && !isInValley(at));
}

/** Where a line of one wall crosses or touches another wall. */
function meetings(line: Polyline, own: Field, other: Field): Vec[] {
  const sizes = line.map((at) => Math.abs(other(at)));
  const isLeast = (i: number): boolean => !(sizes[i - 1] <= sizes[i] || sizes[i + 1] < sizes[i]);
  const starts = line.filter((at, i) => isLeast(i) && signNear(other, at, 100 * SAME) === 0);
  // Walls that run together have no point in particular in common.
  if (starts.length > 2 + line.length / 8) return [];
  return starts
    .map((start) => settle([own, other], start))
    .filter((at) => [own, other].every((field) => signNear(field, at, CORNER_STEP / 100) === 0));
}

function distanceToSegment(at: Vec, from: Vec, to: Vec): number {
  const way = plus(to, from, -1);
  const share = inner(plus(at, from, -1), way) / inner(way, way) || 0;
  return distance(at, plus(from, way, Math.max(0, Math.min(1, share))));
}

function arcsOf(wall: number, line: Polyline, corners: readonly Corner[]): Arc[] {
  const arcs = [{ wall, line: [line[0]], ends: [] as Corner[] }];
  for (let i = 1; i < line.length; i++) {
    const met = corners.filter(({ at }) => distanceToSegment(at, line[i - 1], line[i]) < SAME);
    for (const corner of met.sort((a, b) => distance(a.at, line[i - 1]) - distance(b.at, line[i - 1]))) {
      arcs.at(-1)!.line.push(corner.at);
      arcs.at(-1)!.ends.push(corner);
      arcs.push({ wall, line: [corner.at], ends: [corner] });
    }
    arcs.at(-1)!.line.push(line[i]);
  }
  return arcs.filter((arc) =>
    arc.line.some((at) => arc.ends.every((end) => distance(at, end.at) > 2 * SAME)),
  );
}

export function arrangementOf(mesh: PlaneMesh, fields: readonly Field[]): { corners: Corner[]; arcs: Arc[] } {
  const zeros = fields.map((field, wall) => zeroLines(mesh, field, wall));
  const corners: { at: Vec; signs: number[]; singular: number[] }[] = [];
  const cornerAt = (at: Vec, walls: readonly number[]): (typeof corners)[number] => {
    let corner = corners.find((known) => distance(known.at, at) < SAME);
    if (!corner) {
      corner = { at, signs: fields.map((field) => signNear(field, at, CORNER_STEP)), singular: [] };
      corners.push(corner);
    }
    for (const wall of walls) corner.signs[wall] = 0;
    return corner;
  };
  fields.forEach((field, wall) => {
    for (const at of singularPoints(mesh, field, wall, zeros[wall].touching))
      cornerAt(at, [wall]).singular.push(wall);
  });
  fields.forEach((field, wall) => {
    for (let other = 0; other < wall; other++)
      for (const at of zeros[wall].lines.flatMap((line) => meetings(line, field, fields[other])))
        cornerAt(at, [wall, other]);
  });
  const arcs = zeros.flatMap(({ lines }, wall) => {
    const own = corners.filter(({ signs }) => signs[wall] === 0);
    return lines.flatMap((line) => arcsOf(wall, line, own));
  });
  return { corners, arcs };
}
