// If n witnesses generate an ideal K of n powers at a rational point, the determinant that takes the powers to
// the witnesses is a witness, and is nonzero there. This needs relations of a far lower order than any other way.
import { encodePolynomial } from '../../trusted/certificate/codec.js';
import { LIMITS } from '../../trusted/certificate/limits.js';
import type { Lemma, UnitIdentity } from '../../trusted/certificate/types.js';
import { Rational } from '../../trusted/arithmetic/rational.js';
import type { Determinant } from '../../trusted/check/lemmas.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { indices, minor } from '../../trusted/arithmetic/ring.js';
import { type Combination, Dependencies, withLuckyPrime } from '../algebra/dependencies.js';
import { cofactorsIn, sumOfProducts } from '../algebra/ideal.js';
import { type Multiple, multiplesOfDegree, plain } from '../algebra/monomials.js';
import type { Watch } from '../watch.js';
import { numeratorAt } from '../approx/jet.js';
import { Corner } from './corner.js';
import { type Fact, type Numbering, encodeFactSum } from './facts.js';
import { approxShifted } from './doubles.js';
import type { RationalPoint } from './rational-point.js';
import { expandedSum } from './relation-facts.js';
import type { RelationSearch } from './relation-search.js';
import { Span } from './span.js';

/** So many combinations that lie in K are lifted, for least squares to choose from. */
const CHOICES = 24;
const MAX_MULTIPLES = 1500;

/** Combinations of the multiples that lie in K: each multiple that does so alone, and those that end in the last ones. */
function membersOf(corner: Corner, multiples: readonly Multiple[], watch: Watch): Combination<bigint>[] {
  const origins = new Map(multiples.map((multiple) => [corner.truncated(multiple, false), multiple]));
  const truncated = [...origins.keys()];
  const lifted = withLuckyPrime((prime) => {
    const system = new Dependencies([], truncated.map(plain), prime, watch);
    const alone = system.dependent.filter((j) => truncated[j].isZero());
    return system.lift(
      [...alone, ...system.dependent.filter((j) => !alone.includes(j)).slice(-CHOICES)],
      false,
    );
  })!;
  return lifted.map(({ own }) =>
    own.map(({ generator, coefficient }) => ({ ...origins.get(generator)!, coefficient })),
  );
}

/** For each generator of K, the cofactors of the member that holds the most of it for its norm. */
function rowsOf(
  corner: Corner,
  generators: readonly Polynomial[],
  degree: number,
  watch: Watch,
): Polynomial[][] {
  const members = new Map<Polynomial, Polynomial[]>();
  for (const combination of membersOf(corner, multiplesOfDegree(generators, degree), watch)) {
    watch.poll();
    const cofactors = cofactorsIn(combination, generators);
    members.set(sumOfProducts(cofactors, generators), cofactors);
  }
  const span = new Span([...members.keys()].map(plain), watch);
  return corner.variables.map((variable) => {
    const name = `${corner.generatorAt(variable, degree)}`;
    const peak = span.peak(({ generator }, shift) =>
      approxShifted(
        generator.terms.find(({ exponents }) => `${exponents}` === name)?.coefficient ?? 0n,
        shift,
      ),
    );
    const weights = cofactorsIn(peak, [...members.keys()]);
    return generators.map((_, i) =>
      sumOfProducts(
        weights,
        [...members.values()].map((cofactors) => cofactors[i]),
      ),
    );
  });
}

/** The least power of a factor that vanishes at the point, as a member of K. */
function unitIdentity(
  search: RelationSearch,
  point: RationalPoint,
  corner: Corner,
  factor: number,
): UnitIdentity {
  const { factors } = search.setting;
  const base = point.shifted(factors[factor].polynomial, 1);
  for (let power = 1, product = base; ; power++, product = product.mul(base)) {
    const cofactors = corner.split(product)?.map((cofactor) => encodePolynomial(point.shifted(cofactor, -1)));
    if (cofactors) return { powers: factors.map((_, i) => (i === factor ? power : 0)), cofactors, sum: [] };
  }
}

function isSingularAt({ coordinates }: RationalPoint, { rows }: Determinant): boolean {
  const values = rows.map((row) =>
    row.map((p) => Polynomial.constant(0, new Rational(numeratorAt(p, coordinates), p.denominator))),
  );
  return minor(values, indices(rows.length), Polynomial.constant(0, 1)).isZero();
}

/** A witness that is nonzero at a rational zero of some factor, if the expanded relations isolate that point. */
export function determinantFact(
  search: RelationSearch,
  point: RationalPoint,
  watch: Watch,
): Fact | undefined {
  const { setting } = search;
  const arity = setting.n + 1;
  const degreeOf = (i: number): number => setting.factors[i].polynomial.degree;
  const [factor] = search.factors
    .filter((i) => point.isZeroOf(setting.factors[i].polynomial))
    .sort((i, j) => degreeOf(i) - degreeOf(j));
  if (factor === undefined || setting.n > LIMITS.determinantRows) return undefined;
  const generators = search.generators.map((generator) => (watch.poll(), point.shifted(generator, 1)));
  const degrees = [...new Set(search.found.map(({ form }) => form.degree))].sort((a, b) => a - b);
  for (const degree of [...degrees, degrees.at(-1)! + 1]) {
    const multiples = multiplesOfDegree(generators, degree);
    const corner = multiples.length <= MAX_MULTIPLES && Corner.within(multiples, point.axis, degree, watch);
    if (!corner) continue;
    const back = (forms: readonly Polynomial[]): Polynomial[] => forms.map((form) => point.shifted(form, -1));
    const rows = rowsOf(corner, generators, degree, watch).map((cofactors) => {
      const member = sumOfProducts(cofactors, generators);
      const scale = new Rational(member.denominator, 1n << BigInt(member.bits()));
      const sum = expandedSum(search, back(cofactors), watch);
      return {
        entries: back(corner.split(member.normalized())!),
        sum: sum.map(([fact, cofactor]) => [fact, cofactor.scale(scale)] as const),
      };
    });
    const witness = { rows: rows.map(({ entries }) => entries) };
    if (isSingularAt(point, witness)) continue;
    const powers = corner.variables.map((i) =>
      Polynomial.fromTerms(arity, [{ coefficient: 1n, exponents: corner.generatorAt(i) }]),
    );
    const lemma = (numberOf: Numbering): Lemma => ({
      kind: 'determinant',
      divisors: back(powers).map(encodePolynomial),
      rows: rows.map(({ entries, sum }) => ({
        entries: entries.map(encodePolynomial),
        sum: encodeFactSum(sum, numberOf),
      })),
      unit: unitIdentity(search, point, corner, factor),
      expand: false,
    });
    return { witness, isLocal: true, lemma };
  }
  return undefined;
}
