// proofs/contacts.md and placements.md: Newton's method along fixed axes, in exact intervals. Norms are maximum norms.
import { Rational } from '../arithmetic/rational.js';
import { type Box, Span } from '../arithmetic/span.js';
import { enclose } from '../polynomial/enclose.js';
import type { Polynomial } from '../polynomial/polynomial.js';

const [ZERO, HALF] = [new Rational(0n), new Rational(1n, 2n)];

export const exact = (x: number): Span => new Span(Rational.fromDouble(x));
const total = (list: readonly Span[]): Span => list.reduce((sum, x) => sum.add(x), exact(0));

export const sumNorm = (row: readonly Span[]): Rational =>
  total(row.map((x) => new Span(x.reachFrom(ZERO)))).hi;

export const gradientOn = (p: Polynomial, box: Box): Span[] =>
  p.gradient().map((slope) => enclose(slope, box));

/** At least twice the norm of the polynomials on the box. Under a contraction, a zero is within so many axes. */
export const radiusOn = (polynomials: readonly Polynomial[], box: Box): Rational =>
  polynomials
    .map((p) => enclose(p, box).reachFrom(ZERO).scale(2))
    .reduce((a, b) => (a.compare(b) < 0 ? b : a), ZERO);

/** Holds box + Σ zᵢ·axesᵢ, for all z of at most this norm. */
export function widenedAlong(box: Box, axes: readonly Box[], radius: Rational): Box {
  const range = new Span(radius.neg(), radius);
  return box.map((x, j) => x.add(total(axes.map((axis) => axis[j].mul(range)))));
}

/** Whether ‖I − P′·A‖ ≤ 1/2 on the box, for these polynomials P and the matrix A with one axis for each as its columns. */
export const contracts = (polynomials: readonly Polynomial[], axes: readonly Box[], box: Box): boolean =>
  polynomials.every((p, i) => {
    const gradient = gradientOn(p, box);
    const row = axes.map((axis, k) =>
      total(axis.map((x, j) => x.mul(gradient[j]))).add(exact(i === k ? -1 : 0)),
    );
    return sumNorm(row).compare(HALF) <= 0;
  });
