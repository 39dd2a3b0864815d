// proofs/contacts.md: a path on which some polynomials grow from 0 in given proportions.
import { Rational } from '../arithmetic/rational.js';
import { type Box, Span } from '../arithmetic/span.js';
import type { Contact } from '../certificate/regions.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { demand } from '../rejection.js';
import { contracts, exact, radiusOn, widenedAlong } from './contraction.js';

const RULE = 'contacts';
const ONE = new Rational(1n);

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
  const centre = origin.map((x) => new Span(Rational.parse(x)));
  const nearEnd = centre.map((x, j) =>
    columns.reduce((sum, axis, i) => sum.add(axis[j].mul(exact(end[i]))), x),
  );
  const first = polynomials.map((p, i) => p.scale(scales[i]));
  const last = polynomials.map((p, i) =>
    p.sub(Polynomial.constant(p.arity, Rational.parse(target[i]))).scale(scales[i]),
  );
  demand(radiusOn([...first, ...last], centre).compare(ONE) <= 0, RULE, 'the path may leave its box');
  const all = widenedAlong(centre, columns, ONE);
  demand(contracts(first, columns, all), RULE, 'the map may not contract');
  return {
    start: widenedAlong(centre, columns, radiusOn(first, centre)),
    end: widenedAlong(nearEnd, columns, radiusOn(last, nearEnd)),
    all,
  };
}
