// proofs/setting.md: a problem and the certificate's choices, as X and ρ = Π |factor|^weight in projective space.
import { Rational } from '../arithmetic/rational.js';
import { decodePolynomial } from '../certificate/codec.js';
import type { Choices } from '../certificate/types.js';
import { isPositiveDefinite } from '../polynomial/definite.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { indices, minor, subsets } from '../arithmetic/ring.js';
import { type Factorize, degreeOf, factorizer, leadingSign, partsOf } from '../problem/factors.js';
import { squaredNorm, sumOfSquares } from '../problem/forms.js';
import { type Problem, factorsOf, isBasic, polynomialsOf } from '../problem/problem.js';
import { demand } from '../rejection.js';
import { idealSum } from './identity.js';

export interface Factor {
  readonly polynomial: Polynomial;
  readonly weight: number;
  /** `infinity` is y₀, `singular` is S, and a `definite` factor is a positive definite quadric. */
  readonly role: 'line' | 'singular' | 'infinity' | 'definite' | 'denominator';
}

/** sign · Π factors, which has the sign of a polynomial of the problem. */
export interface SignedProduct {
  readonly sign: number;
  readonly factors: readonly number[];
}

/** Every polynomial is homogeneous in n + 1 variables, with integer coefficients. */
export interface Setting {
  readonly n: number;
  readonly dimension: number;
  readonly codimension: number;
  /** In an affine setting, points are represented with y₀ > 0. */
  readonly affine: boolean;
  readonly equations: readonly Polynomial[];
  /** How many of them, from the first, are the problem's. The others are minors of their Jacobian. */
  readonly ownEquations: number;
  /** Σ weight · degree = 0, so ρ is a function on projective space. */
  readonly factors: readonly Factor[];
  /** What must be positive: the `>` and `<` lines, then y₀ if the setting is affine. */
  readonly positives: readonly SignedProduct[];
}

const RULE = 'setting';
function checkProblem(problem: Problem, center: readonly Rational[]): void {
  demand(isBasic(problem), RULE, 'expected one smooth open set');
  demand(
    center.length === problem.variables.length,
    RULE,
    'expected one centre coordinate for each variable',
  );
  demand(!problem.center || `${problem.center}` === `${center}`, RULE, 'expected the centre of the problem');
  const given = [problem.exponent, problem.denominator].filter((value) => value !== undefined);
  demand(given.length <= 1, RULE, 'expected an exponent or a denominator, got both');
  demand(!problem.denominator?.isZero(), RULE, 'expected a nonzero denominator');
  const isAffine = problem.space === 'affine';
  demand(isAffine || given.length === 0, RULE, 'expected no exponent or denominator in projective space');
  checkHomogeneous(problem);
}

/** A problem in projective space must mean the same for each multiple of a vector. */
export function checkHomogeneous(problem: Problem): void {
  if (problem.space === 'affine') return;
  demand(
    polynomialsOf(problem).every((p) => p.isHomogeneous()),
    RULE,
    'expected homogeneous polynomials',
  );
  const signed = problem.conditions.filter((line) => line.relation !== '!=');
  demand(
    signed.every((line) => degreeOf(line.factors) % 2 === 0),
    RULE,
    'expected even degree before > and <',
  );
}

/** The minors of one size of the Jacobian, for each choice of rows. */
export function minorsByRows(equations: readonly Polynomial[], size: number, arity: number): Polynomial[][] {
  const jacobian = equations.map((g) => g.gradient());
  return subsets(equations.length, size).map((rows) => {
    const block = rows.map((row) => jacobian[row]);
    return subsets(arity, size).map((columns) => minor(block, columns, Polynomial.constant(arity, 1)));
  });
}

const distinct = (list: readonly Polynomial[]): Polynomial[] =>
  list.filter((p, i) => !p.isZero() && list.findIndex((q) => q.equals(p)) === i);

/** Σ (minors of the Jacobian of the given size)²; in projective space, padded by powers of |y|² to one degree. */
function singularFactor(equations: readonly Polynomial[], size: number, problem: Problem): Polynomial {
  const arity = problem.variables.length;
  const squares = minorsByRows(equations, size, arity).map((minors) => sumOfSquares(arity, minors));
  if (problem.space === 'affine') return Polynomial.sum(arity, squares);
  const top = Math.max(...squares.map((square) => square.degree));
  return Polynomial.sum(
    arity,
    squares.map((square) => square.mul(squaredNorm(arity).pow((top - square.degree) / 2))),
  );
}

/** The distinct parts of the lines, with their total powers as weights, and the product for each `>` and `<` line. */
function lineFactors(
  { conditions }: Problem,
  factorize: Factorize,
): { f: Factor[]; positives: SignedProduct[] } {
  const [walls, weights, positives]: [Polynomial[], number[], SignedProduct[]] = [[], [], []];
  const isOdd = ({ power }: { power: number }): boolean => power % 2 === 1;
  for (const line of conditions) {
    const parts = partsOf(line, factorize, walls);
    for (const { wall, power } of parts) weights[wall] = (weights[wall] ?? 0) + power;
    if (line.relation === '!=') continue;
    const sign = line.factors
      .filter(isOdd)
      .reduce((s, f) => s * leadingSign(f.polynomial), line.relation === '<' ? -1 : 1);
    positives.push({ sign, factors: parts.filter(isOdd).map(({ wall }) => wall) });
  }
  return { f: walls.map((polynomial, i) => ({ polynomial, weight: weights[i], role: 'line' })), positives };
}

/** Appends y₀ and the denominator of r = f / D^ℓ or r = f / denominator. */
function affineFactors(problem: Problem, center: readonly Rational[], f: Factor[], degree: number): Factor[] {
  const n = center.length;
  const offsets = center.map((c, i) => Polynomial.variable(n, i).sub(Polynomial.constant(n, c)));
  const below = problem.denominator ?? sumOfSquares(n, [Polynomial.constant(n, 1), ...offsets]);
  const power = problem.denominator ? 1 : (problem.exponent ?? Math.floor(degree / 2) + 1);
  const factors: Factor[] = [
    ...f.map((factor) => ({ ...factor, polynomial: factor.polynomial.homogenized() })),
    { polynomial: Polynomial.variable(n + 1, 0), weight: power * below.degree - degree, role: 'infinity' },
  ];
  if (power * below.degree === 0) return factors;
  const role = problem.denominator ? 'denominator' : 'definite';
  return [...factors, { polynomial: below.primitive().homogenized(), weight: -power, role }];
}

/** r = f^p / Q^(p·deg f / 2) with Q = |y|² + Σ(cᵢyᵢ)² + (c·y)² and the least p; |y|² stands in for a constant f. */
function projectiveFactors(center: readonly Rational[], f: Factor[], degree: number): Factor[] {
  const arity = center.length;
  const y = indices(arity).map((i) => Polynomial.variable(arity, i));
  const scaled = y.map((variable, i) => variable.scale(center[i]));
  const quadric = sumOfSquares(arity, [...y, ...scaled, Polynomial.sum(arity, scaled)]).primitive();
  const power = 1 + (degree % 2);
  const above: Factor[] = f.map((factor) => ({ ...factor, weight: power * factor.weight }));
  if (degree === 0) above.push({ polynomial: squaredNorm(arity), weight: 1, role: 'definite' });
  return [...above, { polynomial: quadric, weight: -(power * degree || 2) / 2, role: 'definite' }];
}

/** Puts another positive definite quadric in the place of D or Q, which is the last factor. */
function withQuadric(problem: Problem, factors: readonly Factor[], quadric: Polynomial): Factor[] {
  const last = factors[factors.length - 1];
  demand(!problem.center && last.role === 'definite', RULE, 'expected the routing function of the problem');
  demand(quadric.degree === 2 && isPositiveDefinite(quadric), RULE, 'expected a positive definite quadric');
  return factors.with(-1, { ...last, polynomial: quadric.primitive() });
}

/** @throws Rejection if the problem or the choices are malformed. */
export function deriveSetting(problem: Problem, choices: Choices): Setting {
  const center = choices.center.map(Rational.parse);
  checkProblem(problem, center);
  const arity = problem.variables.length;
  const affine = problem.space === 'affine';
  const n = affine ? arity : arity - 1;
  demand(n >= 1, RULE, 'expected a space of positive dimension');
  const factorize = factorizer(polynomialsOf(problem), choices.factorizations, arity);
  const one = Polynomial.constant(arity, 1);

  const { f, positives } = lineFactors(problem, factorize);

  // A nonzero constant equation, or a zero factor, leaves the single equation 1 = 0.
  const radicals = problem.equations
    .filter((g) => !g.isZero())
    .map((g) => factorize(g).reduce((product, part) => product.mul(part.polynomial), one));
  const empty = radicals.some((g) => g.degree === 0) || factorsOf(problem).some((p) => p.isZero());
  const equations = empty ? [one] : distinct(radicals);
  const stated = problem.dimension ?? choices.dimension;
  const dimension = empty ? n - 1 : (stated ?? Math.max(n - equations.length, 0));
  const codimension = n - dimension;
  const fits = codimension <= Math.min(equations.length, n) && codimension >= Math.min(equations.length, 1);
  demand(fits, RULE, `${equations.length} equations cannot cut out a smooth set of dimension ${dimension}`);

  if (choices.removeSingular) {
    const squares = singularFactor(equations, codimension, problem).primitive();
    const singular = squares.sub(idealSum(choices.singularSum ?? [], equations, arity)).primitive();
    demand(singular.degree > 0, RULE, 'expected a nonconstant S');
    demand(affine || singular.isHomogeneous(), RULE, 'expected a homogeneous S');
    f.push({ polynomial: singular, weight: 1, role: 'singular' });
  }
  // Only with S does a proof need a point, which shows that no piece of the top dimension was left out.
  demand(!choices.removeLower || choices.removeSingular, RULE, 'expected S, if lower pieces are removed');
  const minors = choices.removeLower ? minorsByRows(equations, codimension + 1, arity).flat() : [];
  const all = distinct([...equations, ...minors.map((p) => p.primitive())]);
  const degree = f.reduce((sum, factor) => sum + factor.weight * factor.polynomial.degree, 0);
  if (affine) positives.push({ sign: 1, factors: [f.length] });
  const factors = affine ? affineFactors(problem, center, f, degree) : projectiveFactors(center, f, degree);
  return {
    ...{ n, dimension, codimension, affine, positives },
    equations: affine ? all.map((g) => g.homogenized()) : all,
    ownEquations: equations.length,
    factors: choices.quadric
      ? withQuadric(problem, factors, decodePolynomial(choices.quadric, n + 1))
      : factors,
  };
}
