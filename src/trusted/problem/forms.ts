// Polynomials and signs that several rules need.
import type { Rational } from '../arithmetic/rational.js';
import { indices } from '../arithmetic/ring.js';
import { Span } from '../arithmetic/span.js';
import { enclose } from '../polynomial/enclose.js';
import { Polynomial } from '../polynomial/polynomial.js';

export const sumOfSquares = (arity: number, parts: readonly Polynomial[]): Polynomial =>
  Polynomial.sum(
    arity,
    parts.map((part) => part.mul(part)),
  );

/** |x|², for the first `size` of the variables. */
export const squaredNorm = (size: number, arity = size): Polynomial =>
  sumOfSquares(
    arity,
    indices(size).map((i) => Polynomial.variable(arity, i)),
  );

/** |x|² − square, in n variables. */
export const sphereOf = (n: number, square: Rational): Polynomial =>
  squaredNorm(n).sub(Polynomial.constant(n, square));

/** The form at y₀ = 1. */
export const dehomogenized = (form: Polynomial): Polynomial =>
  form.mapExponents(form.arity - 1, (e) => e.slice(1));

export const signAtPoint = (p: Polynomial, point: readonly Rational[]): number =>
  enclose(
    p,
    point.map((x) => new Span(x)),
  ).sign();
