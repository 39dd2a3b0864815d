// The zeros of one wall: on a segment, and as lines across a mesh.
import { type Vec, plus } from '../../../search/approx/vectors.js';
import type { Polyline } from '../scene.js';
import { type Field, crossing } from '../view.js';
import { type PlaneMesh, edgeKey, edgesOf } from './mesh.js';

const BISECTIONS = 26;
const TRISECTIONS = 40;
/** A least value that is so much smaller than those at the ends is 0. */
const TOUCHING = 1e-6;

export interface Zero {
  readonly at: Vec;
  /** Whether the field has the same sign on both sides. */
  readonly touches: boolean;
}

/** Where the sign changes, or else the bottom of a dip that reaches 0. Two zeros on a segment count as one. */
export function zeroBetween(field: Field, a: Vec, b: Vec): Zero | undefined {
  const [here, there] = [field(a), field(b)];
  if (here > 0 !== there > 0)
    return {
      at: here > 0 ? crossing(field, a, b, BISECTIONS) : crossing(field, b, a, BISECTIONS),
      touches: false,
    };
  const along = (t: number): Vec => plus(a, plus(b, a, -1), t);
  const height = (t: number): number => field(along(t)) / (here + there);
  let [low, high] = [0, 1];
  if (height(1e-3) > height(0) || height(1 - 1e-3) > height(1)) return undefined;
  for (let step = 0; step < TRISECTIONS; step++) {
    const third = (high - low) / 3;
    if (height(low + third) < height(high - third)) high -= third;
    else low += third;
  }
  return height(low) < TOUCHING ? { at: along(low), touches: height(low) > -TOUCHING } : undefined;
}

/** Joins segments that share an end. */
function chained(segments: readonly (readonly [Zero, Zero])[]): Polyline[] {
  const onward = new Map<Zero, Set<Zero>>(segments.flat().map((zero) => [zero, new Set()]));
  for (const [a, b] of segments) {
    onward.get(a)!.add(b);
    onward.get(b)!.add(a);
  }
  const starts = [...onward.keys()].sort((a, b) => (onward.get(b)!.size % 2) - (onward.get(a)!.size % 2));
  return starts.flatMap((start) => {
    const line = [start.at];
    for (let here = start; onward.get(here)!.size > 0;) {
      const [next] = onward.get(here)!;
      onward.get(here)!.delete(next);
      onward.get(next)!.delete(here);
      line.push(next.at);
      here = next;
    }
    return line.length > 1 ? [line] : [];
  });
}

/** `touching` are the places on the lines at which the field does not change its sign. */
export function zeroLines(
  mesh: PlaneMesh,
  field: Field,
  wall: number,
): { lines: Polyline[]; touching: Vec[] } {
  const { vertices, triangles, values } = mesh;
  const suspect = new Set(mesh.doubtful[wall].flat());
  const zeros = new Map<number, Zero | undefined>();
  const zeroOn = ([a, b]: readonly number[]): Zero | undefined => {
    if (values[a][wall] > 0 === values[b][wall] > 0 && !(suspect.has(a) && suspect.has(b))) return undefined;
    if (!zeros.has(edgeKey(a, b))) zeros.set(edgeKey(a, b), zeroBetween(field, vertices[a], vertices[b]));
    return zeros.get(edgeKey(a, b));
  };
  const segments = triangles.flatMap((triangle) => {
    const [first, ...others] = edgesOf(triangle).flatMap((edge) => zeroOn(edge) ?? []);
    return others.map((other) => [first, other] as const);
  });
  return {
    lines: chained(segments),
    touching: [...zeros.values()].flatMap((z) => (z?.touches ? [z.at] : [])),
  };
}
