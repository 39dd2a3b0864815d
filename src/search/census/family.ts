// The routing function of a setting as one of a family, in which the weights and one quadric vary.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import type { Setting } from '../../trusted/check/setting.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { noiseOf, scrambler } from '../algebra/modular.js';
import { toDouble } from '../approx/jet.js';
import { type Arc, CriticalPoints, type Parameters } from '../homotopy/critical-points.js';
import { Jets } from '../homotopy/jets.js';
import { Slice } from '../homotopy/slice.js';

/** The member of the family that is the setting's own. Each other number names a generic real member. */
export const TARGET = 0;

/** A complex point, scaled so that a largest coordinate is 1. Real and imaginary parts alternate. */
export type ComplexPoint = readonly number[];

/** Follows a point along an arc between two members, or finds a first point of a member from a point of a slice. */
export type PathTask =
  | { readonly y: ComplexPoint; readonly from: number; readonly to: number; readonly arc: number }
  | { readonly slice: number; readonly path: number; readonly to: number };

/** How far an arc leaves the straight line, in the weights and in the quadric, relative to their sizes. */
const [WEIGHT_BEND, QUADRIC_BEND] = [30, 30];
/** So many arcs come first that mostly suffice, and are the shortest. */
const PLAIN_ARCS = 2;
/**
 * On the others in turn, the weight of y₀, and with it that of the quadric, bends so many times more. Only a steep
 * quadric draws points out of small components, as on the Barth sextic, but its paths are twice as long.
 */
const PULLS = [300, 1000, 30, 300, 1];
/** A point is taken to lie on a hypersurface that is this near. Newton's method seems to converge at such a pole. */
const ON_IT = 3e-8;

/** As many generic combinations of the equations as the codimension. X is among the parts of their zeros. */
export function squareSystem({ equations, codimension, n }: Setting): Polynomial[] {
  const sorted = equations.toSorted((a, b) => b.degree - a.degree).map((g) => g.normalized());
  const next = scrambler(n);
  const small = (): number => ((next() % 61) - 30.5) / 32;
  const linear = (): Polynomial =>
    Polynomial.sum(
      n + 1,
      indices(n + 1).map((i) => Polynomial.variable(n + 1, i).scale(small())),
    );
  return sorted
    .slice(0, codimension)
    .map((g) =>
      sorted
        .slice(codimension)
        .reduce((sum, other) => sum.add(other.mul(linear().pow(g.degree - other.degree)).scale(small())), g),
    );
}

/** The factors but the quadric that varies. If the setting has none, the target gives one the weight 0. */
export const fixedFactors = ({ factors }: Setting): Polynomial[] =>
  factors.slice(0, factors.at(-1)!.role === 'definite' ? -1 : undefined).map((f) => f.polynomial);

/** The number of critical points if all polynomials are generic, from the Chern classes of their complement in X. */
export function genericCount(setting: Setting): number {
  const equations = setting.equations
    .map((g) => g.degree)
    .sort((a, b) => b - a)
    .slice(0, setting.codimension);
  const series = indices(setting.dimension + 1).map((k): number => (k === 0 ? 1 : 0));
  for (let count = 0; count <= setting.n; count++)
    for (let k = setting.dimension; k > 0; k--) series[k] -= series[k - 1];
  for (const degree of [...equations, ...fixedFactors(setting).map((f) => f.degree), 2])
    for (let k = 1; k <= setting.dimension; k++) series[k] += degree * series[k - 1];
  return equations.reduce((product, degree) => product * degree, series[setting.dimension]);
}

/** Generic diagonal forms of the same degrees. */
function diagonalsFor(polynomials: readonly Polynomial[]): Polynomial[] {
  const noise = noiseOf(polynomials.length);
  return polynomials.map(({ arity, degree }) =>
    Polynomial.sum(
      arity,
      indices(arity).map((i) =>
        Polynomial.variable(arity, i)
          .pow(degree)
          .scale(Math.sign(noise()) * (1 + noise() / 2)),
      ),
    ),
  );
}

/** Whether y lies on the first `count` polynomials, and on none of the others. */
function liesOnFirst(count: number, jets: Jets, y: ArrayLike<number>): boolean {
  const { layouts, values } = jets;
  jets.evaluate(Float64Array.from(y));
  const size = (at: number): number => Math.hypot(values[at], values[at + 1]);
  return layouts.every(({ value, slopes }, k) => {
    const slope = slopes.reduce((sum, at, s) => (s % 2 === 1 ? sum + size(at) : sum), 0);
    return size(value) < ON_IT * slope === k < count;
  });
}

/**
 * If it is `perturbed`, each equation and factor p is p + τ·(a diagonal form), with τ = 0 in the target and 1 in the
 * other members. That reaches the points that hide near an almost singular place, at the price of many more paths.
 */
export class Family {
  private readonly factors: readonly Polynomial[];
  private readonly arity: number;
  /** Of the generic members. */
  private readonly equations: readonly Polynomial[];
  private readonly points: CriticalPoints;
  private readonly hypersurfaces: Jets;
  private readonly members: Parameters[] = [];
  private readonly slices: Slice[] = [];

  constructor(
    private readonly setting: Setting,
    private readonly perturbed = false,
  ) {
    const { factors, equations, codimension } = setting;
    const arity = (this.arity = setting.n + 1);
    this.factors = fixedFactors(setting);
    const own = [...squareSystem(setting), ...this.factors].map((p) => p.normalized());
    const diagonals = diagonalsFor(own);
    const withTau = (p: Polynomial, power: number): Polynomial =>
      p.mapExponents(arity + 1, (e) => [...e, power]);
    const moving = perturbed ? own.map((p, i) => withTau(p, 0).add(withTau(diagonals[i], 1))) : own;
    this.equations = own.slice(0, codimension).map((g, j) => (perturbed ? g.add(diagonals[j]) : g));
    this.points = new CriticalPoints(arity, moving.slice(0, codimension), moving.slice(codimension));
    this.hypersurfaces = new Jets([...equations, ...factors.map((f) => f.polynomial)]);
  }

  private isInside(y: ArrayLike<number>): boolean {
    return liesOnFirst(this.setting.equations.length, this.hypersurfaces, y);
  }

  /** The weight of the quadric makes the degree 0. */
  private parametersOf(
    weightAt: (factor: number) => number,
    entryAt: (i: number, j: number) => number,
  ): number[] {
    const weights = this.factors.map((_, i) => weightAt(i));
    const degree = weights.reduce((sum, weight, i) => sum + weight * this.factors[i].degree, 0);
    const lower = indices(this.arity).map((i) => indices(i + 1).map((j) => entryAt(i, j)));
    return [
      ...weights,
      -degree / 2,
      ...lower.flatMap((row, i) => lower.map((_, j) => (j <= i ? row[j] : lower[j][i]))),
    ];
  }

  private weightScale(factor: number): number {
    return Math.max(this.setting.factors[factor].weight, 1);
  }

  private target(): number[] {
    const { factors } = this.setting;
    const quadric = factors[this.factors.length]?.polynomial.normalized();
    const matrix = indices(this.arity).map((i) => indices(this.arity).map((j) => +(!quadric && i === j)));
    for (const { coefficient, exponents } of quadric?.terms ?? []) {
      const [j, i] = exponents.flatMap((e, at) => Array<number>(e).fill(at));
      matrix[i][j] = toDouble(new Rational(coefficient, quadric.denominator)) / (i === j ? 1 : 2);
    }
    const size = matrix.reduce((sum, row, i) => sum + row[i], 0) / this.arity;
    return this.parametersOf(
      (i) => factors[i].weight,
      (i, j) => matrix[i][j] / size,
    );
  }

  member(number: number): Parameters {
    if (this.members[number]) return this.members[number];
    const noise = noiseOf(number);
    const signed = (): number => Math.sign(noise()) * (1 + noise() / 2);
    const real =
      number === TARGET ? this.target() : this.parametersOf((i) => this.weightScale(i) * signed(), noise);
    return (this.members[number] = Float64Array.from(
      [...real, number === TARGET ? 0 : 1].flatMap((x) => [x, 0]),
    ));
  }

  private bend(noise: () => number, scale: number, pull = 1): Parameters {
    const pullOn = (i: number): number => (this.setting.factors[i].role === 'infinity' ? pull : 1);
    const [re, im] = [0, 1].map(() =>
      this.parametersOf(
        (i) => scale * WEIGHT_BEND * pullOn(i) * this.weightScale(i) * noise(),
        () => scale * QUADRIC_BEND * noise(),
      ),
    );
    return Float64Array.of(...re.flatMap((x, i) => [x, im[i]]), noise(), 2 * Math.sign(noise()));
  }

  /** An arc that comes back the way it left would undo, at a narrow neck, the exchange of points that it has made. */
  private arc(from: number, to: number, number: number): Arc {
    const noise = noiseOf(1000 + number);
    const pull = number < PLAIN_ARCS ? 1 : PULLS[(number - PLAIN_ARCS) % PULLS.length];
    const leave = this.bend(noise, 1, pull);
    const arrive = number < PLAIN_ARCS ? leave : this.bend(noise, 1, pull);
    return { from: this.member(from), to: this.member(to), leave, arrive };
  }

  private seed(slice: number, path: number, to: number): ComplexPoint | undefined {
    this.slices[slice] ??= new Slice(this.arity, this.equations, noiseOf(-1 - slice));
    const y = this.slices[slice].point(path);
    if (!y || !(this.perturbed || this.isInside(y))) return undefined;
    const noise = noiseOf(path + 7919 * slice);
    const lambda = indices(2 * this.equations.length).map(noise);
    const from = this.points.makingCritical(y, lambda, this.member(to));
    const bend = this.bend(noiseOf(999 - path), 0.1);
    return this.points.follow(y, { from, to: this.member(to), leave: bend, arrive: bend });
  }

  /** The end of a path, or null if it fails. */
  follow(task: PathTask): ComplexPoint | null {
    const end =
      'slice' in task
        ? this.seed(task.slice, task.path, task.to)
        : this.points.follow(task.y, this.arc(task.from, task.to, task.arc));
    return end && (task.to !== TARGET || this.isInside(end)) ? end : null;
  }
}
