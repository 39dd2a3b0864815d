// proofs/contacts.md: a path on which some polynomials grow from 0 in given proportions.
import { Rational } from '../arithmetic/rational.js';
import { indices } from '../arithmetic/ring.js';
import { type Box, Span } from '../arithmetic/span.js';
import type { Contact } from '../certificate/regions.js';
import { enclose } from '../polynomial/enclose.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import { demand } from '../rejection.js';

const RULE = 'contacts';
const [ZERO, HALF] = [new Rational(0n), new Rational(1n, 2n)];

const sizeOf = (x: Span): Rational => x.reachFrom(ZERO);
const exact = (x: number): Span => new Span(Rational.fromDouble(x));
const dot = (a: readonly Span[], b: readonly Span[]): Span =>
  a.reduce((sum, x, i) => sum.add(x.mul(b[i])), exact(0));

/**
 * Proves that a path in `all` runs from a point of `start` to one of `end`, on which the polynomials are s · target at
 * the time s in [0, 1].
 */
export function checkContact(
  polynomials: readonly Polynomial[],
  { origin, axes, scales, target, end }: Contact,
): { start: Box; end: Box; all: Box } {
  const size = polynomials.length;
  const fits = [axes, scales, target, end].every((list) => list.length === size);
  demand(fits && size > 0, RULE, `expected ${size} axes, scales and values`);
  const isPlaced = [origin, ...axes].every((vector) => vector.length === polynomials[0].arity);
  demand(isPlaced, RULE, 'expected one coordinate for each variable');
  const isInside = end.every((z) => Math.abs(z) <= 1);
  demand(
    isInside && scales.every((scale) => scale !== 0),
    RULE,
    'expected an end in the cube, and no scale 0',
  );

  const columns = axes.map((axis) => axis.map(exact));
  const around = (centre: readonly number[], radius: Rational): Box => {
    const z = centre.map((x) => exact(x).add(new Span(radius.neg(), radius)));
    return origin.map((x, j) =>
      new Span(Rational.parse(x)).add(
        dot(
          columns.map((axis) => axis[j]),
          z,
        ),
      ),
    );
  };
  /** Twice the norm of scales · (polynomials − values) at a point of the cube. */
  const error = (z: readonly number[], values: readonly Rational[]): Rational =>
    polynomials
      .map((p, i) =>
        sizeOf(
          enclose(p, around(z, ZERO))
            .add(new Span(values[i].neg()))
            .mul(exact(2 * scales[i])),
        ),
      )
      .reduce((a, b) => (a.compare(b) < 0 ? b : a));

  const centre = indices(size).fill(0);
  const [first, last] = [centre.map(() => ZERO), target.map(Rational.parse)];
  const radius = new Rational(1n);
  const reaches = [first, last].every((values) => error(centre, values).compare(radius) <= 0);
  demand(reaches, RULE, 'the path may leave its box');
  const all = around(centre, radius);
  polynomials.forEach((p, i) => {
    const gradient = p.gradient().map((slope) => enclose(slope, all).mul(exact(-scales[i])));
    const row = columns.map((axis, j) => sizeOf(dot(gradient, axis).add(exact(i === j ? 1 : 0))));
    demand(row.reduce((a, b) => a.add(b)).compare(HALF) <= 0, RULE, 'the map may not contract');
  });
  return { start: around(centre, error(centre, first)), end: around(end, error(end, last)), all };
}
