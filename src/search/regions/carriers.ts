// Polynomial vector fields that are tangent to some walls and move the parameters, by linear algebra in rising degrees.
import { indices } from '../../trusted/arithmetic/ring.js';
import { decodePolynomial, encodePolynomial } from '../../trusted/certificate/codec.js';
import type { Carrier } from '../../trusted/certificate/regions.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { type Moving, modulusOf } from '../../trusted/regions/isotopy.js';
import { coordinatesOf } from '../../trusted/regions/system.js';
import { Dependencies, withLuckyPrime } from '../algebra/dependencies.js';
import { cofactorsIn } from '../algebra/ideal.js';
import { type Multiple, monomialCount, monomials } from '../algebra/monomials.js';
import type { Vec } from '../approx/vectors.js';
import { encodeSum } from '../conditions/identities.js';
import type { Watch } from '../watch.js';

/** No system with more unknowns is solved. */
const MOST_UNKNOWNS = 6000;
/** The highest degrees of a speed, in the coordinates and in the parameters. */
const [MOST_DEGREE, MOST_PARAMETER_DEGREE] = [6, 12];
/** A value counts as nonzero if it is this part of the sum of its terms' sizes. */
const CLEAR = 1e-6;

function isClearAt(p: Polynomial, x: Vec): boolean {
  const terms = p
    .normalized()
    .terms.map(({ coefficient, exponents }) =>
      exponents.reduce(
        (product, e, i) => product * x[i] ** e,
        Number(coefficient >> BigInt(Math.max(p.bits() - 500, 0))),
      ),
    );
  const sum = (values: Vec): number => values.reduce((a, b) => a + b, 0);
  return Math.abs(sum(terms)) > CLEAR * sum(terms.map(Math.abs));
}

export class CarrierSearch {
  private readonly coordinates: number[];
  private readonly parameters: number[];
  private readonly solved = new Map<string, Carrier[]>();

  constructor(
    private readonly moving: Moving,
    private readonly met: readonly number[],
    private readonly watch: Watch,
  ) {
    this.coordinates = coordinatesOf(moving.within);
    this.parameters = moving.within.parameters.map(({ variable }) => variable);
  }

  /** A carrier of the least cost whose speed is not 0 at the point. */
  at(point: Vec): Carrier | undefined {
    const degrees = indices(MOST_DEGREE + 1).flatMap((d) =>
      indices(MOST_PARAMETER_DEGREE + 1).map((e) => [d, e]),
    );
    const affordable = degrees
      .filter(([d, e]) => (e <= 2 || e % 3 === 0) && this.unknowns(d, e) <= MOST_UNKNOWNS)
      .sort(([d, e], [f, g]) => this.unknowns(d, e) - this.unknowns(f, g));
    for (const [d, e] of affordable) {
      if (!this.solved.has(`${[d, e]}`)) this.solved.set(`${[d, e]}`, this.solve(d, e));
      const found = this.solved
        .get(`${[d, e]}`)!
        .find(({ speed }) => isClearAt(decodePolynomial(speed, point.length), point));
      if (found) return found;
    }
    return undefined;
  }

  private unknowns(d: number, e: number): number {
    const [size, count] = [this.coordinates.length, this.parameters.length];
    const free = this.moving.within.space === 'affine' ? size + 1 : size;
    return count * size * monomialCount(free, d + 1) * monomialCount(count + 1, e);
  }

  private degreeIn(p: Polynomial, variables: readonly number[]): number {
    return Math.max(
      0,
      ...p.terms.map(({ exponents }) => variables.reduce((sum, i) => sum + exponents[i], 0)),
    );
  }

  /** The generator times each monomial of the degree d in the coordinates (at most d, if they are affine), and at most e in the parameters. */
  private multiples(generator: Polynomial, d: number, e: number): Multiple[] {
    if (generator.isZero()) return [];
    const { coordinates, parameters } = this;
    const upTo = (count: number, degree: number): number[][] =>
      monomials(count + 1, degree).map((m) => m.slice(1));
    const places =
      this.moving.within.space === 'affine' ? upTo(coordinates.length, d) : monomials(coordinates.length, d);
    const order = [...coordinates, ...parameters];
    return upTo(parameters.length, e).flatMap((late) =>
      places.map((early) => {
        const exponents = [...early, ...late];
        return { generator, monomial: [...order.map((_, i) => exponents[order.indexOf(i)]), 0] };
      }),
    );
  }

  /** The exponent of one more variable tells the identities apart, of which there is one for each parameter and wall. */
  private solve(d: number, e: number): Carrier[] {
    const { met, moving, coordinates, parameters } = this;
    const [{ walls }, { arity }] = [moving.arrangement, moving.within];
    const tagged = (p: Polynomial, j: number, k: number): Polynomial =>
      p.mapExponents(arity + 1, (m) => [...m, j * met.length + k]);
    const slopes = (j: number, variable: number): Polynomial =>
      Polynomial.sum(
        arity + 1,
        met.map((wall, k) => tagged(walls[wall].derivative(variable), j, k)),
      );
    const forSpeed = Polynomial.sum(
      arity + 1,
      parameters.map((variable, j) => slopes(j, variable)),
    );
    const forVectors = parameters.map((_, j) => coordinates.map((variable) => slopes(j, variable)));
    const forSums = parameters.map((_, j) =>
      met.map((wall, k) => modulusOf(moving, wall).map((other) => tagged(walls[other], j, k))),
    );
    const gain = (wall: number, other: Polynomial, variables: readonly number[]): number =>
      this.degreeIn(walls[wall], variables) - this.degreeIn(other, variables);
    const modulus = [
      ...forSums.flatMap((lists) =>
        lists.flatMap((list, k) =>
          list.flatMap((p) =>
            this.multiples(p, d + gain(met[k], p, coordinates), e + Math.max(gain(met[k], p, parameters), 0)),
          ),
        ),
      ),
      ...forVectors.flat().flatMap((p) => this.multiples(p, d + 1, e)),
    ];
    const found = withLuckyPrime((prime) => {
      const system = new Dependencies(modulus, this.multiples(forSpeed, d, e), prime, this.watch);
      return system.lift(system.dependent, true);
    })!;
    const generators = [forSpeed, ...forVectors.flat(), ...forSums.flat(2)];
    return found.map(({ own, modulus: rest }) => {
      const cofactors = cofactorsIn([...own, ...rest], generators);
      const of = (generator: Polynomial): Polynomial =>
        cofactors[generators.indexOf(generator)].mapExponents(arity, (m) => m.slice(0, -1));
      return {
        speed: encodePolynomial(of(forSpeed)),
        fields: parameters.map((_, j) => ({
          vector: forVectors[j].map((p) => encodePolynomial(of(p))),
          sums: forSums[j].map((list) => encodeSum(list.map((p) => of(p).scale(-1)))),
        })),
      };
    });
  }
}
