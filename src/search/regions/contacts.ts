// The search for paths from each component of a stratum into the strata around it.
import { Matrix, pseudoInverse } from 'ml-matrix';
import { Rational } from '../../trusted/arithmetic/rational.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import { type Box, Span } from '../../trusted/arithmetic/span.js';
import type { Contact } from '../../trusted/certificate/regions.js';
import { enclose } from '../../trusted/polynomial/enclose.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { type Face, bounds, faceAt, raysOf } from '../../trusted/regions/fan.js';
import type { Crossing } from '../../trusted/regions/stratify.js';
import { type Tree, occupiedPieces } from '../../trusted/steps/tree.js';
import { toDouble } from '../approx/jet.js';
import { type Vec, combined, length, plus, scaled } from '../approx/vectors.js';
import { boxAt } from '../reduce/points.js';

type Point = readonly Rational[];

const MOST_STEPS = 24;
/** The part of its box that a path uses; the checker allows a half. */
const REACH = 0.4;
/** The radius of a box falls by this factor at each of so many attempts. */
const [SHRINKING, ATTEMPTS] = [4, 50];

/** A point near each component of a complete tree, in their order. */
export function samplesOf(tree: Tree): Box[] {
  if ('context' in tree)
    return indices(tree.answer.upper!).map((component) => {
      const peaks = tree.proof.points.filter(
        (_, i) => tree.classes[i] === component && tree.points[i].unstable.length === 0,
      );
      const { origin } = peaks[0];
      return boxAt(tree.context.setting.affine ? scaled(origin.slice(1), 1 / origin[0]) : origin);
    });
  return occupiedPieces(tree).flatMap(({ children, up, side }) =>
    children
      .reduce<Box[][]>(
        (tuples, child) =>
          tuples.flatMap((tuple) => samplesOf(tree.children[child]).map((box) => [...tuple, box])),
        [[]],
      )
      .map((parts) => up(parts))
      // The child of a cone gives a line, of which one ray lies on the side.
      .map((box) =>
        side && enclose(side.polynomial, box).sign() !== side.sign ? box.map((x) => x.neg()) : box,
      ),
  );
}

const valueAt = (p: Polynomial, x: Point): Rational =>
  enclose(
    p,
    x.map((value) => new Span(value)),
  ).lo;
const moved = (x: Point, by: Vec): Point =>
  x.map((value, i) => value.add(Rational.fromDouble(by[i])).reduced());

/** Directions along each of which one polynomial grows as fast as it can, and the others stay; and those slopes. */
function dualsAt(
  polynomials: readonly Polynomial[],
  x: Point,
): { duals: number[][]; slopes: number[] } | undefined {
  const gradients = polynomials.map((p) => p.gradient().map((slope) => toDouble(valueAt(slope, x))));
  const slopes = gradients.map(length);
  if (!slopes.every((slope) => slope > 0 && slope < Infinity)) return undefined;
  const units = new Matrix(gradients.map((gradient, i) => scaled(gradient, 1 / slopes[i])));
  return { duals: pseudoInverse(units).transpose().to2DArray(), slopes };
}

/** Values of the basis that lie well inside a face, each at most REACH times its slope. */
function targetIn({ forms, basis, fixed }: Crossing, face: Face, slopes: Vec): Rational[] {
  const free = forms.map((form) => form.slice(fixed));
  const withSize = (ray: readonly Rational[], size: number): Rational[] => {
    const largest = Math.max(...ray.map((x, i) => Math.abs(toDouble(x)) / slopes[fixed + i]));
    return ray.map((x) => x.scale(size / largest));
  };
  const rays = raysOf(free, basis.length - fixed).filter((ray) => bounds(faceAt(free, ray), face));
  const sum = rays.map((ray) => withSize(ray, 1)).reduce((a, b) => a.map((x, i) => x.add(b[i]).reduced()));
  return [...indices(fixed).map(() => new Rational(0n)), ...withSize(sum, REACH)];
}

/** Candidates for a path from near the sample into the face, in ever smaller boxes. */
export function* contactsFrom(
  walls: readonly Polynomial[],
  crossing: Crossing,
  sample: Box,
  face: Face,
): Generator<Omit<Contact, 'stratum'>> {
  const polynomials = crossing.basis.map((wall) => walls[wall]);
  let origin: Point = sample.map(({ lo }) => lo);
  const zero = origin.map(() => 0);
  const frame = dualsAt(polynomials, origin);
  if (!frame) return;
  const { duals, slopes } = frame;
  for (let step = 0; step < 2; step++)
    origin = moved(
      origin,
      combined(
        zero,
        duals,
        polynomials.map((p, i) => -toDouble(valueAt(p, origin)) / slopes[i]),
      ),
    );
  const direction = targetIn(crossing, face, slopes);
  const largest = 2 ** Math.ceil(Math.log2(1 + length(origin.map(toDouble))));
  for (const radius of indices(ATTEMPTS).map((attempt) => largest / SHRINKING ** attempt)) {
    const axes = duals.map((dual) => scaled(dual, radius));
    const scales = slopes.map((slope) => 1 / (radius * slope));
    const target = direction.map((x) => x.scale(radius));
    let end = scales.map(() => 0);
    for (let step = 0; step < MOST_STEPS && length(end) < 2 * end.length; step++) {
      const x = moved(origin, combined(zero, axes, end));
      const error = polynomials.map((p, i) => scales[i] * toDouble(valueAt(p, x).sub(target[i])));
      end = plus(end, error, -1);
      if (length(error) < 1e-12) break;
    }
    if (end.every(Number.isFinite))
      yield { origin: origin.map(String), axes, scales, target: target.map(String), end };
  }
}
