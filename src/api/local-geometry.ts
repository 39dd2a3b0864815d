import { type Real, excludesZero } from '../trusted/arithmetic/arithmetic.js';
import { nativeArithmetic } from '../trusted/arithmetic/native.js';
import { inverse, jetOf, product } from './geometry/jet.js';
import { orthonormalized } from './geometry/orthonormal.js';
import { type Site, siteAt } from './geometry/site.js';
import { curvatureMatrices, hessianOnSet, nullSpaceBasis, tangentParts } from './geometry/tangential.js';
import { type Variety, factorsOfF, onSphere, varietyOf } from './geometry/variety.js';
import type { Polynomial } from '../trusted/polynomial/polynomial.js';
import { dot } from '../trusted/arithmetic/ring.js';
import { buildProblem } from '../input/values/build.js';
import { InputError } from '../input/input-error.js';
import type { Problem as ExactProblem } from '../trusted/problem/problem.js';
import { dimensionsOf } from '../search/dimensions.js';
import { NEVER } from '../search/watch.js';
import { checkCoordinates, defaultTolerance, refusal } from '../search/queries/typed-point.js';
import { asInputError } from './count.js';
import { type Point, checkTolerance, exactPoint } from './point.js';
import { type Problem, unwrapProblem } from './problem.js';
import type { Enclosure } from './result.js';

export interface GeometryOptions {
  /** The polynomial to differentiate. By default the product of the `!=`, `>` and `<` lines, or S if there is none. */
  readonly numerator?: string;
  /** A polynomial that divides it. */
  readonly denominator?: string;
  /** dim X vectors. V is the Gram–Schmidt basis of their projections to the tangent space. */
  readonly directions?: readonly Point[];
  /** How far from X the point may be. By default 0.01 · max(1, its largest |coordinate|). */
  readonly tolerance?: number;
}

/** Near the point x, X is x + V·p + ½·(pᵀ·W[i]·p)ᵢ + …. The derivatives are by p, at 0. */
export interface LocalGeometry {
  /** The given point if it lies on X, or else a point of X near it. */
  readonly point: Enclosure[];
  /** One row for each variable. Its dim X columns are an orthonormal basis of the tangent space. */
  readonly V: Enclosure[][];
  /** One symmetric matrix for each variable. */
  readonly W: Enclosure[][][];
  readonly value: Enclosure;
  readonly gradient: Enclosure[];
  readonly hessian: Enclosure[][];
}

const plain = ({ lo, hi }: Real): Enclosure => ({ lo, hi });
const plainMatrix = (rows: readonly Real[][]): Enclosure[][] => rows.map((row) => row.map(plain));

function readPolynomial({ variables }: ExactProblem, text: string, origin: string): Polynomial {
  try {
    if (typeof text !== 'string' || /[=<>]/.test(text)) throw new InputError('expected a polynomial');
    return buildProblem({ variables, equations: [text] }).equations[0];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.message.replace('in equations[0]: ', ''), { origin });
  }
}

function checkedVariety(problem: ExactProblem): Variety {
  try {
    return varietyOf({ ...problem, ...dimensionsOf(problem, NEVER)[0] });
  } catch (error) {
    return asInputError(error);
  }
}

function tangentBasis(
  { point, equations, dependent }: Site,
  directions?: readonly Point[],
): Real[][] | undefined {
  const jacobian = equations.map((g) => g.gradient);
  if (!directions) {
    const spanning = nullSpaceBasis(jacobian, dependent, point.length);
    return spanning && orthonormalized(spanning);
  }
  const dimension = point.length - equations.length;
  const vectors = Array.from(directions, (v) => exactPoint(v).map((x) => nativeArithmetic.rational(x)));
  if (vectors.length !== dimension || vectors.some((v) => v.length !== point.length))
    throw new InputError(`expected ${dimension} directions with ${point.length} coordinates each`);
  const projected = tangentParts(jacobian, vectors);
  const basis = projected && orthonormalized(projected);
  if (projected && !basis) throw new InputError('expected directions that span the tangent space');
  return basis;
}

/**
 * Encloses the tangent basis V, the matrices W, and a function's value, gradient and Hessian on X, at a smooth point.
 * @throws InputError for a bad problem or option, a point that is singular or far from X, or a vanishing denominator.
 * @example localGeometry('x^2 = y^2', [1, 1]).hessian // [[{ lo: 7.99…, hi: 8.00… }]]
 */
export function localGeometry(
  problem: Problem | string,
  point: Point,
  options: GeometryOptions = {},
): LocalGeometry {
  checkTolerance(options.tolerance);
  const exact = unwrapProblem(problem).problem;
  if (exact.helpers || exact.parameters || exact.formulas)
    throw new InputError(
      'localGeometry takes polynomial equations and !=, > or < lines: no angle, root, parameter, <=, >= or union, and no product with `singular: keep`',
    );
  const typed = exactPoint(point);
  checkCoordinates(exact, typed);
  const variety = checkedVariety(exact);
  const { numerator, denominator = '1', directions, tolerance = defaultTolerance(exact, typed) } = options;
  const factors =
    numerator === undefined ? factorsOfF(exact, variety) : [readPolynomial(exact, numerator, 'numerator')];

  const site = siteAt(exact.space === 'affine' ? variety : onSphere(variety, typed), typed, tolerance);
  const tangents = tangentBasis(site, directions);
  const W = tangents && curvatureMatrices(site.equations, tangents);
  if (!tangents || !W) throw refusal(typed, 'is too near a singular point of X for double precision');
  const below = jetOf(readPolynomial(exact, denominator, 'denominator'), site.evaluate);
  if (!excludesZero(below.value)) throw refusal(typed, 'may be a zero of the denominator');
  const f = factors.map((factor) => jetOf(factor, site.evaluate)).reduce(product, inverse(below));
  return {
    point: site.point.map(plain),
    V: typed.map((_, i) => tangents.map((tangent) => plain(tangent[i]))),
    W: W.map(plainMatrix),
    value: plain(f.value),
    gradient: tangents.map((tangent) => plain(dot(f.gradient, tangent))),
    hessian: plainMatrix(hessianOnSet(f, tangents, W)),
  };
}
