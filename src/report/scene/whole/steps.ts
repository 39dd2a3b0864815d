// Small steps that are pulled back onto a set. They need no smooth point.
import { type Vec, inner, length, plus, scaled, unit } from '../../../search/approx/vectors.js';
import { scattered } from '../scatter.js';
import { gradientAt, settle } from '../settle.js';
import type { Subject } from '../subject.js';
import { type Field, distance } from '../view.js';
import { signNear } from '../walls.js';

export const ON_WALL = 1e-5;
/** Relative to a step: one that ends nearer than this has been pulled back to its start. */
const RETURNED = 0.05;
/** The cosine of the widest angle between two steps along one curve. */
const PARALLEL = 0.93;

const signsAt = ({ fields }: Subject, at: Vec): number[] =>
  fields.map((field) => signNear(field, at, ON_WALL));

/** A place of the set near another: on the equations, and on as many of the nearest walls as it takes. */
export function pulled(
  { walls, fields }: Pick<Subject, 'walls' | 'fields'>,
  start: Vec,
  mayAddWalls: boolean,
): Vec | undefined {
  const active = walls.equations.map(
    (own): Field =>
      (at) =>
        own.reduce((p, wall) => p * fields[wall](at), 1),
  );
  for (let at = start; active.length <= start.length + walls.equations.length;) {
    if (active.length > 0) at = settle(active, at);
    const signs = fields.map((field) => signNear(field, at, ON_WALL));
    if (walls.holds(signs)) return at;
    const far = fields.map((field, i) =>
      signs[i] === 0 ? Infinity : Math.abs(field(at)) / length(gradientAt(field, at)),
    );
    const nearest = far.indexOf(Math.min(...far));
    if (!mayAddWalls || !(far[nearest] < Infinity)) return undefined;
    active.push(fields[nearest]);
  }
  return undefined;
}

/** Whether the set seems to hold the way between two of its places. */
export function areJoined(subject: Subject, from: Vec, to: Vec): boolean {
  const [before, after] = [from, to].map((at) => signsAt(subject, at));
  const between = after.map((sign, wall) => (sign * before[wall] < 0 ? 0 : Math.sign(sign + before[wall])));
  if (!subject.walls.holds(between)) return false;
  const middle = scaled(plus(from, to), 1 / 2);
  const found = pulled(subject, middle, between.includes(0));
  return found !== undefined && distance(found, middle) < distance(from, to) / 4;
}

/** What the set looks like at a place, and where steps from there end. On a curve there is one each way at most. */
export function stepsFrom(
  subject: Subject,
  at: Vec,
  size: number,
  tries: number,
  serial: number,
): { kind: 'point' | 'curve' | 'more'; ends: Vec[] } {
  const isOnWall = signsAt(subject, at).includes(0);
  const landing = (way: Vec): Vec | undefined => pulled(subject, plus(at, unit(way), size), isOnWall);
  const landings = Array.from({ length: tries }, (_, k) => landing(scattered(tries * serial + k, at.length)));
  const moves = landings
    .flatMap((end) => (end ? [plus(end, at, -1)] : []))
    .filter((move) => length(move) < 1.3 * size);
  const ways = moves.filter((move) => length(move) > RETURNED * size);
  if (ways.length === 0) return { kind: isOnWall && moves.length > tries / 2 ? 'point' : 'more', ends: [] };
  const isCurve = isOnWall && ways.every((way) => Math.abs(inner(unit(way), unit(ways[0]))) > PARALLEL);
  // The set shortens a step that does not lie along it.
  const full = isCurve ? [ways[0], scaled(ways[0], -1)] : ways.filter((way) => length(way) < size / 2);
  const ends = [
    ...(isCurve ? [] : ways.map((way) => plus(at, way))),
    ...full.map((way) => landing(way)).filter((end) => end !== undefined),
  ];
  return { kind: isCurve ? 'curve' : 'more', ends: ends.filter((end) => distance(end, at) < 1.3 * size) };
}
