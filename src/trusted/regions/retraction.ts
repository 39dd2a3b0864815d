// proofs/placements.md, "Retractions": each point of a box is led to a common zero of some polynomials.
import { approxMiddle } from '../arithmetic/arithmetic.js';
import { solve } from '../arithmetic/linear.js';
import { nativeArithmetic } from '../arithmetic/native.js';
import { Rational } from '../arithmetic/rational.js';
import { dot } from '../arithmetic/ring.js';
import { type Box, Span } from '../arithmetic/span.js';
import { enclose } from '../polynomial/enclose.js';
import type { Polynomial } from '../polynomial/polynomial.js';

const [ZERO, HALF] = [new Rational(0n), new Rational(1n, 2n)];

const sizeOf = (x: Span): Rational => x.reachFrom(ZERO);
const exact = (x: number): Span => new Span(Rational.fromDouble(x));
const total = (list: readonly Span[]): Span => list.reduce((sum, x) => sum.add(x), exact(0));
const normOf = (row: readonly Span[]): Rational => total(row.map((x) => new Span(sizeOf(x)))).hi;

/** About the columns of the pseudo-inverse. Any vectors would be sound. */
function dualsOf(gradients: readonly Span[][]): Span[][] | undefined {
  const rows = gradients.map((gradient) => gradient.map(({ lo }) => nativeArithmetic.rational(lo)));
  const gram = rows.map((a) => rows.map((b) => dot(a, b)));
  return solve(gram, rows)?.map((row) => row.map((x) => exact(approxMiddle(x))));
}

/**
 * A box that holds, for each point x of the given one, a path from x on which the polynomials are s times their values
 * at x, as s falls from 1 to 0. Undefined if that cannot be shown.
 */
export function retraction(polynomials: readonly Polynomial[], box: Box): Box | undefined {
  const corner = box.map(({ lo }) => new Span(lo));
  const gradientOn = (p: Polynomial, part: Box): Span[] => p.gradient().map((slope) => enclose(slope, part));
  const norms = polynomials.map((p) => normOf(gradientOn(p, corner)));
  if (norms.some((norm) => norm.sign() === 0)) return undefined;
  const scaled = polynomials.map((p, i) => p.scale(norms[i].reciprocal()));
  const axes = dualsOf(scaled.map((p) => gradientOn(p, corner)));
  if (!axes) return undefined;

  const largest = scaled
    .map((p) => sizeOf(enclose(p, box)))
    .reduce((a, b) => (a.compare(b) < 0 ? b : a), ZERO);
  const range = new Span(largest.scale(-2), largest.scale(2));
  const all = box.map((x, j) => x.add(total(axes.map((axis) => axis[j].mul(range)))));
  const contracts = scaled.every((p, i) => {
    const gradient = gradientOn(p, all);
    const row = axes.map((axis, k) =>
      total(axis.map((x, j) => x.mul(gradient[j]))).add(exact(i === k ? -1 : 0)),
    );
    return normOf(row).compare(HALF) <= 0;
  });
  return contracts ? all : undefined;
}
