import { Rational } from '../../trusted/arithmetic/rational.js';
import { normalized, remembered } from '../../trusted/check/frame.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { approxValue, toDouble } from '../../search/approx/jet.js';
import type { Vec } from '../../search/approx/vectors.js';

const leadOf = ({ terms, denominator }: Polynomial): Rational =>
  new Rational(terms[0].coefficient, denominator);

const scaleOf = remembered((p: Polynomial): number =>
  p.isZero() ? 0 : toDouble(leadOf(p).mul(leadOf(normalized(p)).pow(-1))),
);

/** `approxValue` is that of a positive multiple. */
export const trueValue = (p: Polynomial, x: Vec): number => scaleOf(p) * approxValue(p, x);
