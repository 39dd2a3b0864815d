// proofs/singular-locus.md: the points that S removes have a lower dimension than the set that is counted.
import { Rational } from '../arithmetic/rational.js';
import type { SingularLocus } from '../certificate/types.js';
import { compose } from '../polynomial/compose.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { subsets } from '../arithmetic/ring.js';
import { checkLemmas } from './lemmas.js';
import { demand, entry } from '../rejection.js';
import type { Setting } from './setting.js';

const RULE = 'singular-locus';

/** Euclid's algorithm in one variable. */
function areCoprime(a: Polynomial, b: Polynomial): boolean {
  while (!b.isZero()) {
    while (!a.isZero() && a.degree >= b.degree) {
      const quotient = Polynomial.fromTerms(1, [{ ...a.terms[0], exponents: [a.degree - b.degree] }]);
      a = a.scale(new Rational(b.terms[0].coefficient)).sub(quotient.mul(b));
    }
    [a, b] = [b, a.primitive()];
  }
  return a.degree === 0;
}

/** Whether g(from + t·direction) keeps the degree of g and has no repeated root. Then g has no repeated factor. */
export function isSquarefreeOn(g: Polynomial, [from, direction]: readonly (readonly number[])[]): boolean {
  if (from.length !== g.arity || direction.length !== g.arity) return false;
  const line = from.map((x, i) =>
    Polynomial.variable(1, 0).scale(direction[i]).add(Polynomial.constant(1, x)),
  );
  const restricted = compose(g, line).primitive();
  return restricted.degree === g.degree && areCoprime(restricted, restricted.derivative(0));
}

/** Smoothness is defined by squarefree parts, so a rule that compares gradients needs squarefree equations. */
export function checkSquarefree(
  equations: readonly Polynomial[],
  lines: SingularLocus['lines'],
  rule: string,
): void {
  equations.forEach((g, j) => {
    const isSquarefree = isSquarefreeOn(g, entry(lines, j, rule, 'line'));
    demand(isSquarefree, rule, 'an equation may have a repeated factor');
  });
}

/** The leading monomial of a nonzero form in reverse lexicographic order, with y₀ as the least variable. */
const leadingExponents = (p: Polynomial): readonly number[] => p.terms[p.terms.length - 1].exponents;

/** Whether the leading monomials prove that the complex zeros of these forms have a lower projective dimension. */
export function boundsDimension(forms: readonly Polynomial[], n: number, dimension: number): boolean {
  const leading = forms.filter((p) => !p.isZero()).map(leadingExponents);
  return subsets(n + 1, dimension + 1).every((variables) =>
    leading.some((exponents) => exponents.every((e, i) => e === 0 || variables.includes(i))),
  );
}

export function checkSingularLocus(setting: Setting, proof: SingularLocus): void {
  checkSquarefree(setting.equations.slice(0, setting.ownEquations), proof.lines, RULE);
  if (setting.equations.length === 1) return;
  const forms = checkLemmas(setting, 'singular', proof.lemmas).filter(
    (witness) => witness instanceof Polynomial,
  );
  demand(
    boundsDimension(forms, setting.n, setting.dimension),
    RULE,
    'the Jacobian may have low rank on a whole component',
  );
}
