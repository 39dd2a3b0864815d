// Weights of some lines whose sum is a contradiction, by Fourier–Motzkin elimination of one monomial after another.
import { Rational } from '../../trusted/arithmetic/rational.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { leadingSign } from '../../trusted/problem/factors.js';
import type { Problem } from '../../trusted/problem/problem.js';
import { orientedLines } from '../../trusted/regions/empty.js';

const MOST_ROWS = 400;

/** A weighted sum of the lines, which is positive if `isStrict`, and else 0. */
interface Row {
  readonly sum: Polynomial;
  readonly weights: readonly Rational[];
  readonly isStrict: boolean;
}

const leadOf = ({ sum }: Row): Rational => new Rational(sum.terms[0].coefficient, sum.denominator);

/** a + factor · b. */
const plus = (a: Row, b: Row, factor: Rational): Row => ({
  sum: a.sum.add(b.sum.scale(factor)),
  weights: a.weights.map((weight, i) => weight.add(b.weights[i].mul(factor)).reduced()),
  isStrict: a.isStrict || b.isStrict,
});

const cancelled = (a: Row, b: Row): Row => plus(a, b, leadOf(a).div(leadOf(b)).neg());

/** Of two monomials, the one that comes first in a polynomial has the lower rank. */
const compareLeads = (a: Row, b: Row): number =>
  b.sum.terms[0].exponents
    .map((e, i) => e - a.sum.terms[0].exponents[i])
    .find((difference) => difference !== 0) ?? 0;

/** For linear lines, there are none only if the set has a point or the rows grow too many. */
export function findWeights(problem: Problem): string[] | undefined {
  const { equations, conditions } = problem;
  const lines = orientedLines(problem);
  let rows = lines.flatMap((sum, i): Row[] => {
    const weights = lines.map((_, j) => new Rational(i === j ? 1n : 0n));
    return conditions[i - equations.length]?.relation === '!='
      ? []
      : [{ sum, weights, isStrict: i >= equations.length }];
  });
  while (rows.length > 0 && rows.length <= MOST_ROWS) {
    const absurd = rows.find(
      ({ sum, isStrict }) => sum.degree === 0 && (isStrict ? leadingSign(sum) <= 0 : !sum.isZero()),
    );
    if (absurd)
      return absurd.weights.map((weight) => `${leadingSign(absurd.sum) > 0 ? weight.neg() : weight}`);
    const live = rows.filter(({ sum }) => sum.degree > 0).sort(compareLeads);
    const led = live.filter((row) => compareLeads(row, live[0]) === 0);
    const pivot = led.find(({ isStrict }) => !isStrict);
    const [rising, falling] = [1, -1].map((sign) => led.filter((row) => leadOf(row).sign() === sign));
    const fresh = pivot
      ? led.map((row) => cancelled(row, pivot))
      : rising.flatMap((a) => falling.map((b) => cancelled(a, b)));
    rows = [...live.slice(led.length), ...fresh];
  }
  return undefined;
}
