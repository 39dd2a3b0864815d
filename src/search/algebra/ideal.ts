// Homogeneous ideals over ℚ, one degree at a time.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { Polynomial, type Term } from '../../trusted/polynomial/polynomial.js';
import { NEVER, type Watch } from '../watch.js';
import { type Combination, Dependencies, withLuckyPrime } from './dependencies.js';
import { macaulayBlocks } from './macaulay.js';
import { digitsModulo, residue } from './modular.js';
import { type Monomial, monomials, multiplesOfDegree, plain } from './monomials.js';
import { SparseEchelon } from './sparse-echelon.js';

/** Whether some generator loses its leading term modulo the prime, the usual way for a prime to be unlucky. */
export const losesLead = (generators: readonly Polynomial[], prime: number): boolean =>
  generators.some((g) => !g.isZero() && residue(g.terms.at(-1)!.coefficient, prime) === 0);

/** The first prime that keeps every leading term, for a test whose answer is not lifted. */
export const primeFor = (generators: readonly Polynomial[]): number =>
  withLuckyPrime((prime) => (losesLead(generators, prime) ? undefined : prime))!;

/** The aᵢ with combination = Σ aᵢ · generatorᵢ. A generator that is listed twice is used once. */
export function cofactorsIn(
  combination: Combination<bigint>,
  generators: readonly Polynomial[],
): Polynomial[] {
  const terms = generators.map((): Term[] => []);
  for (const { generator, monomial, coefficient } of combination)
    terms[generators.indexOf(generator)].push({
      coefficient: coefficient * generator.denominator,
      exponents: monomial,
    });
  return generators.map((generator, i) => Polynomial.fromTerms(generator.arity, terms[i]));
}

/** Σ cofactorsᵢ · generatorsᵢ, where most cofactors may be zero. */
export const sumOfProducts = (
  cofactors: readonly Polynomial[],
  generators: readonly Polynomial[],
): Polynomial =>
  Polynomial.sumOfProducts(
    generators[0].arity,
    generators.flatMap((generator, i) => (cofactors[i].isZero() ? [] : [[cofactors[i], generator]])),
  );

/**
 * Cofactors with target = Σ cofactorsᵢ · generatorsᵢ, or `undefined` if there are none (as two primes agree).
 * All polynomials are homogeneous. Earlier generators are preferred.
 */
export function expressInIdeal(
  target: Polynomial,
  generators: readonly Polynomial[],
  watch: Watch = NEVER,
): Polynomial[] | undefined {
  const modulus = multiplesOfDegree(generators, target.degree);
  let refusals = 0;
  const cofactors = withLuckyPrime((prime) => {
    if (losesLead(generators, prime)) return undefined;
    const system = new Dependencies(modulus, [plain(target)], prime, watch);
    if (system.dependent.length === 0) return ++refusals < 2 ? undefined : null;
    const [dependency] = system.lift([0], true) ?? [];
    if (!dependency) return undefined;
    const scale = new Rational(-1n, dependency.own[0].coefficient * target.denominator);
    return cofactorsIn(dependency.modulus, generators).map((cofactor) => cofactor.scale(scale));
  });
  return cofactors ?? undefined;
}

/** The monomials of one degree that lead no element of the ideal, ascending: a basis of the quotient ring there. */
export function standardMonomials(
  arity: number,
  generators: readonly Polynomial[],
  degree: number,
  watch: Watch = NEVER,
  prime = primeFor(generators),
): Monomial[] {
  const one = Polynomial.constant(arity, 1);
  const all = monomials(arity, degree);
  const modulus = multiplesOfDegree(generators, degree);
  const standard = new Set<number>();
  // Each monomial is a column too, which names its row.
  for (const { height, columns } of macaulayBlocks(
    [...modulus, ...all.map((monomial) => ({ generator: one, monomial }))],
    watch,
  )) {
    const echelon = new SparseEchelon(height, prime);
    for (const { index, generator, rows } of columns) {
      if (index % 16 === 0) watch.poll();
      if (index < modulus.length) echelon.add(index, { rows, values: digitsModulo(generator, prime).lowest });
      else if (echelon.isFree(rows[0])) standard.add(index - modulus.length);
    }
  }
  return all.filter((_, i) => standard.has(i));
}

/**
 * A basis, modulo the ideal I of the generators, of the forms q of one degree with divisor · q ∈ I for every
 * divisor. All polynomials are homogeneous; there is at least one divisor. The forms are primitive.
 */
export function colonPart(
  generators: readonly Polynomial[],
  divisors: readonly Polynomial[],
  degree: number,
  watch: Watch = NEVER,
): Polynomial[] {
  const { arity } = divisors[0];
  // The exponent of one more variable tells the conditions apart.
  const tagged = (p: Polynomial, tag: number): Polynomial => p.mapExponents(arity + 1, (e) => [...e, tag]);
  const untagged = new Map(generators.map((g) => [g, tagged(g, 0)]));
  const modulus = divisors.flatMap((divisor, tag) =>
    multiplesOfDegree(generators, degree + divisor.degree).map(({ generator, monomial }) => ({
      generator: untagged.get(generator)!,
      monomial: [...monomial, tag],
    })),
  );
  const generator = Polynomial.sum(arity + 1, divisors.map(tagged));
  return withLuckyPrime((prime) => {
    if (losesLead(generators, prime)) return undefined;
    const basis = standardMonomials(arity, generators, degree, watch, prime);
    const candidates = basis.map((monomial) => ({ generator, monomial: [...monomial, 0] }));
    const system = new Dependencies(modulus, candidates, prime, watch);
    return system.lift(system.dependent, false)?.map(({ own }) => {
      const terms = own.map(({ coefficient, monomial }) => ({
        coefficient,
        exponents: monomial.slice(0, arity),
      }));
      return Polynomial.fromTerms(arity, terms).primitive();
    });
  })!;
}

/** As `colonPart` for one divisor, each form with the cofactors of divisor · form. The forms need not be primitive. */
export function colonIdentities(
  generators: readonly Polynomial[],
  divisor: Polynomial,
  degree: number,
  watch: Watch,
): { polynomial: Polynomial; cofactors: Polynomial[] }[] {
  const modulus = multiplesOfDegree(generators, degree + divisor.degree);
  return withLuckyPrime((prime) => {
    if (losesLead(generators, prime)) return undefined;
    const basis = standardMonomials(divisor.arity, generators, degree, watch, prime);
    const system = new Dependencies(
      modulus,
      basis.map((monomial) => ({ generator: divisor, monomial })),
      prime,
      watch,
    );
    return system.lift(system.dependent, true)?.map(({ own, modulus: rest }) => ({
      polynomial: cofactorsIn(own, [divisor])[0].scale(-1),
      cofactors: cofactorsIn(rest, generators),
    }));
  })!;
}
