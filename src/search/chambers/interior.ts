// A point in each cone of an arrangement of hyperplanes, and from it the cone's routing point, in floating point.
import { approxInverse } from '../../trusted/arithmetic/approx-inverse.js';
import { type Normal, pivotOf, tracesOn } from '../../trusted/census/chambers.js';
import type { Setting } from '../../trusted/check/setting.js';
import { approxJet } from '../approx/jet.js';
import { type Vec, inner, length, plus, scaled, unit } from '../approx/vectors.js';
import type { Watch } from '../watch.js';

/** A point this near a hyperplane may lie on it. */
const NOISE = 1e-14;
const NEWTON_STEPS = 200;
/** Newton's method ends when it expects to gain less than this. */
const SETTLED = 1e-12;

/** Each cone has a last wall, on which the earlier hyperplanes cut out its face. So it lies beside a point of that face. */
export function conePoints(normals: readonly Normal[], size: number, watch: Watch): Vec[] {
  if (normals.length === 0) return [Array(size).fill(0)];
  const walls = normals.map((normal) => unit(normal.map(Number)));
  const bySides = new Map<string, Vec>();
  walls.forEach((wall, k) => {
    watch.poll();
    const pivot = pivotOf(normals[k]);
    for (const free of conePoints(tracesOn(normals, k), size - 1, watch)) {
      const onWall = free.toSpliced(pivot, 0, -inner(wall.toSpliced(pivot, 1), free) / wall[pivot]);
      const room = walls
        .slice(0, k)
        .reduce((least, other) => Math.min(least, Math.abs(inner(other, onWall))), length(onWall) || 1);
      for (const sense of [1, -1]) {
        const point = unit(plus(onWall, wall, (sense * room) / 2));
        const values = walls.map((other) => inner(other, point));
        if (values.every((x) => Math.abs(x) > NOISE))
          bySides.set(values.map((x) => +(x > 0)).join(''), point);
      }
    }
  });
  return [...bySides.values()];
}

/** Takes a point to the maximum of the concave function of proofs/chambers.md on its cone. */
export function peakFinder({ factors }: Setting): (start: Vec) => Vec {
  const origin = Array<number>(factors[0].polynomial.arity).fill(0);
  const jets = factors.map(({ polynomial }) => approxJet(polynomial, origin));
  const walls = jets.slice(0, -1).map(({ gradient }) => gradient);
  const quadric = jets.at(-1)!.hessian.map((row) => scaled(row, -factors.at(-1)!.weight));
  return (start) => {
    let y = start;
    for (let steps = 0; steps < NEWTON_STEPS; steps++) {
      const rates = walls.map((wall) => scaled(wall, 1 / inner(wall, y)));
      const slope = quadric.map((row) => -inner(row, y));
      const bending = quadric.map((row) => [...row]);
      rates.forEach((rate, i) => {
        for (let a = 0; a < y.length; a++) {
          slope[a] += factors[i].weight * rate[a];
          for (let b = 0; b < y.length; b++) bending[a][b] += factors[i].weight * rate[a] * rate[b];
        }
      });
      const step = approxInverse(bending).map((row) => inner(row, slope));
      if (!(inner(step, slope) > SETTLED)) break;
      // No linear form may lose more than half of its value.
      const loss = rates.reduce((most, rate) => Math.max(most, -2 * inner(rate, step)), 1);
      y = plus(y, step, 1 / loss);
    }
    return y;
  };
}
