// proofs/placements.md, "Retractions": each point of a box is led to a common zero of some polynomials.
import { approxMiddle } from '../arithmetic/arithmetic.js';
import { solve } from '../arithmetic/linear.js';
import { nativeArithmetic } from '../arithmetic/native.js';
import { dot } from '../arithmetic/ring.js';
import { type Box, Span } from '../arithmetic/span.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import { contracts, exact, gradientOn, radiusOn, sumNorm, widenedAlong } from './contraction.js';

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
  const norms = polynomials.map((p) => sumNorm(gradientOn(p, corner)));
  if (norms.some((norm) => norm.sign() === 0)) return undefined;
  const scaled = polynomials.map((p, i) => p.scale(norms[i].reciprocal()));
  const axes = dualsOf(scaled.map((p) => gradientOn(p, corner)));
  if (!axes) return undefined;

  const all = widenedAlong(box, axes, radiusOn(scaled, box));
  return contracts(scaled, axes, all) ? all : undefined;
}
