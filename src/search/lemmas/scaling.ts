// proofs/matrices.md: a field that is tangent to X and flows out of a singular point makes S grow, so ρ is not critical
// near that point. The field is found as a whole, so the point needs no coordinates.
import { Matrix, solve } from 'ml-matrix';
import { Rational } from '../../trusted/arithmetic/rational.js';
import { dot, indices, minor, subsets } from '../../trusted/arithmetic/ring.js';
import { decodePolynomial, encodePolynomial } from '../../trusted/certificate/codec.js';
import type { Lemma, UnitIdentity } from '../../trusted/certificate/types.js';
import { widened } from '../../trusted/check/identity.js';
import { expandRelation } from '../../trusted/check/relation.js';
import type { Setting } from '../../trusted/check/setting.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { GroebnerBasis, primeKeeping } from '../algebra/groebner.js';
import { toDouble } from '../approx/jet.js';
import { Budget } from '../budget.js';
import { FieldSearch, type FoundField } from '../census/fields.js';
import { NoCensus, systemCost } from '../census/limits.js';
import { encodeSum } from '../conditions/identities.js';
import { binomial } from '../conditions/jacobian.js';
import type { Watch } from '../watch.js';
import { Powers } from './doubles.js';
import { type Fact, type Numbering, cofactorsOf } from './facts.js';
import type { Stall } from './source.js';
import type { Step } from './step.js';

const MOST_MINORS = 10;
/** No field is sought whose degree is more than this above that of the minors. */
const EXTRA_DEGREES = 3;
/** The matrix is fitted to the identity at the stall, and at so many radii around it. */
const FIT_RADII = 4;
const [RIDGE, WEIGHT_BITS] = [1e-5, 14];

/** θ(log ρ) is a multiple of mᵀ·matrix·m / mᵀm on X, for the minors m in S. */
interface Scaling {
  readonly vector: readonly Polynomial[];
  readonly matrix: readonly (readonly Polynomial[])[];
}

const indexOf = ({ factors }: Setting, role: string): number => factors.findIndex((f) => f.role === role);

/** Whether S alone vanishes at the stall, and is the sum of a few squares. */
const suits = (setting: Setting, { factors }: Stall): boolean =>
  factors.every((i) => setting.factors[i].role === 'singular') &&
  setting.equations.length === setting.codimension &&
  binomial(setting.n + (setting.affine ? 0 : 1), setting.codimension) <= MOST_MINORS;

const cofactorsModulo = (p: Polynomial, equations: readonly Polynomial[], watch: Watch): Polynomial[] =>
  p.isZero() ? equations.map(() => p) : cofactorsOf(p, equations, watch);

const approxValue = (p: Polynomial, at: Powers): number =>
  at.evaluate(p).value * toDouble(new Rational(1n << BigInt(p.bits()), p.denominator));

export class ScalingSearch {
  private readonly found: Scaling[] = [];
  private readonly one: Polynomial;
  /** The setting without S and y₀, which a field of an affine setting does not move. */
  private readonly rest: Setting;
  private prepared?: { fields: FieldSearch; minors: { columns: number[]; value: Polynomial }[] };
  private degree = 1;

  constructor(
    private readonly setting: Setting,
    private readonly watch: Watch,
  ) {
    this.one = Polynomial.constant(setting.n + 1, 1);
    const factors = setting.factors.filter(({ role }) => role !== 'singular' && role !== 'infinity');
    this.rest = { ...setting, factors };
  }

  private get parts(): NonNullable<ScalingSearch['prepared']> {
    if (this.prepared) return this.prepared;
    const { equations, n, affine, codimension } = this.setting;
    const basis = GroebnerBasis.of(equations, primeKeeping(equations), this.watch);
    basis.complete();
    const variety = { witnesses: equations, generators: equations, lemmas: [], basis };
    const jacobian = equations.map((g) => g.gradient());
    const minors = subsets(n + 1, codimension)
      .filter((columns) => !affine || !columns.includes(0))
      .map((columns) => ({ columns, value: minor(jacobian, columns, this.one) }))
      .filter(({ value }) => !value.isZero());
    return (this.prepared = { minors, fields: new FieldSearch(this.rest, 0, variety, this.watch) });
  }

  /** If θ(g) = U·g, then θ(Jg) = U·Jg − Jg·Dθ on X, and so θ(m) = A·m there for the matrix A that this returns. */
  private actionOn(vector: readonly Polynomial[], { field }: FoundField): Polynomial[][] {
    const { arity } = this.one;
    const diagonal = field.equations.flatMap((sum, j) => sum.filter(([k]) => k === j));
    const trace = Polynomial.sum(
      arity,
      diagonal.map(([, cofactor]) => decodePolynomial(cofactor, arity)),
    );
    const columns = this.parts.minors.map((each) => each.columns);
    return columns.map((from) =>
      columns.map((to) => {
        const [gone, come] = [from.filter((i) => !to.includes(i)), to.filter((i) => !from.includes(i))];
        if (gone.length === 0) return from.reduce((sum, i) => sum.sub(vector[i].derivative(i)), trace);
        const sign = (from.indexOf(gone[0]) + to.indexOf(come[0])) % 2 === 0 ? -1 : 1;
        return vector[come[0]].derivative(gone[0]).scale(gone.length === 1 ? sign : 0);
      }),
    );
  }

  private scalingOf(found: FoundField): Scaling {
    const { setting, rest, one } = this;
    const vector = found.field.vector.map((json) => decodePolynomial(json, one.arity));
    const action = this.actionOn(vector, found);
    const { weight } = setting.factors[indexOf(setting, 'singular')];
    const product = rest.factors.reduce((p, f) => p.mul(f.polynomial), one.scale(weight));
    const matrix = action.map((row, i) =>
      row.map((x, j) =>
        x
          .add(action[j][i])
          .mul(product)
          .add(found.witness.scale(+(i === j))),
      ),
    );
    return { vector, matrix };
  }

  /** The fields of the next degree. */
  next(stall: Stall): Step | undefined {
    if (!suits(this.setting, stall)) return undefined;
    if (this.degree > this.parts.minors[0].value.degree + EXTRA_DEGREES) return undefined;
    const { fields } = this.parts;
    const cost = systemCost(fields.unknowns(this.degree).length, fields.largestShare);
    const run = (): boolean => {
      const level = fields.level(this.degree++);
      try {
        const all = level.witnesses.map(() => true);
        const scalings = level.lift(all, new Budget(Infinity)).map((field) => this.scalingOf(field));
        // Euler's field, in projective space, has the matrix 0.
        this.found.push(...scalings.filter(({ matrix }) => matrix.flat().some((p) => !p.isZero())));
      } catch (error) {
        if (!(error instanceof NoCensus)) throw error;
      }
      return level.witnesses.length > 0;
    };
    return cost < Infinity ? { cost, run } : undefined;
  }

  /** For each field, a form to multiply it by, such that the sum of the matrices is nearest to the identity. */
  private multipliersAt({ point, radius }: Stall): Polynomial[] | undefined {
    const axis = point.reduce((best, x, i) => (Math.abs(x) > Math.abs(point[best]) ? i : best), 0);
    const around = point.flatMap((x, i) =>
      i === axis ? [] : [-1, 1].map((sense) => point.with(i, x + sense * FIT_RADII * radius)),
    );
    const places = [point, ...around].map((y) => new Powers(y));
    const degrees = this.found.map(({ vector }) => Math.max(...vector.map((a) => a.degree)));
    const raised = degrees.map((degree) => Math.max(...degrees) - degree);
    const columns = this.found.map(({ matrix }, k) => {
      this.watch.poll();
      return places.flatMap((y) => matrix.flat().map((p) => approxValue(p, y) * point[axis] ** raised[k]));
    });
    const norms = columns.map((column) => Math.hypot(...column));
    if (!norms.every((norm) => norm > 0 && norm < Infinity)) return undefined;
    const size = this.parts.minors.length;
    const system = new Matrix([
      ...columns[0].map((_, row) => columns.map((column, k) => column[row] / norms[k])),
      ...Matrix.eye(columns.length).mul(RIDGE).to2DArray(),
    ]);
    const identity = columns[0].map((_, row) => +((row % size ** 2) % (size + 1) === 0));
    const weights = solve(system, Matrix.columnVector([...identity, ...norms.map(() => 0)])).to1DArray();
    return weights.map((weight, k) => {
      const unit = 2 ** (-WEIGHT_BITS - Math.ceil(Math.log2(norms[k])));
      const power = Polynomial.variable(point.length, axis).pow(raised[k]);
      return power.scale(Math.round(weight / norms[k] / unit) * unit);
    });
  }

  /** The relation θ·W of a field, multiplied out. */
  private relationOf(vector: readonly Polynomial[]): Fact<Polynomial> {
    const { setting, watch } = this;
    const { equations, n } = setting;
    const arity = 2 * n + 3;
    const polynomial = dot(
      vector.map((a) => widened(a, arity)),
      vector.map((_, i) => Polynomial.variable(arity, n + 2 + i)),
    );
    const factors = setting.affine ? [indexOf(setting, 'infinity')] : [];
    const others = indices(setting.factors.length).filter((i) => !factors.includes(i));
    const size = n + 1 + equations.length;
    const images = equations.map((g) => dot(vector, g.gradient()));
    const cofactors = images.map((image) => cofactorsModulo(image, equations, watch));
    const lambda = equations.map((_, j) => Polynomial.variable(size, n + 1 + j));
    const sum = encodeSum(
      equations.map((_, k) =>
        dot(
          lambda,
          cofactors.map((row) => widened(row[k], size)),
        ),
      ),
    );
    return {
      witness: expandRelation(setting, { polynomial, others }),
      lemma: () => ({
        kind: 'relation',
        factors,
        polynomial: encodePolynomial(polynomial),
        sum,
        expand: true,
      }),
    };
  }

  /** S, times the power of y₀ that it lacks, as Σ m² and multiples of the equations. */
  private unitIdentity(divisors: readonly Polynomial[]): UnitIdentity {
    const { setting, watch } = this;
    const singular = setting.factors[indexOf(setting, 'singular')].polynomial;
    const squares = dot(divisors, divisors);
    const lack = squares.degree - singular.degree;
    const product = singular.mul(Polynomial.variable(singular.arity, 0).pow(lack));
    const [ratio, ...cofactors] = cofactorsOf(product, [squares, ...setting.equations], watch);
    return {
      powers: setting.factors.map(({ role }) => (role === 'singular' ? 1 : role === 'infinity' ? lack : 0)),
      cofactors: divisors.map((m) => encodePolynomial(m.mul(ratio))),
      sum: encodeSum(cofactors),
    };
  }

  private lemmaOf({ vector, matrix }: Scaling, numberOf: Numbering): Lemma {
    const { equations } = this.setting;
    const divisors = this.parts.minors.map(({ value }) => value);
    const relation = this.relationOf(vector);
    const form = dot(
      divisors,
      matrix.map((row) => dot(row, divisors)),
    );
    const lack = Polynomial.variable(form.arity, 0).pow(form.degree - relation.witness.degree);
    const cofactors = cofactorsOf(form, [...equations, relation.witness.mul(lack)], this.watch);
    const last = encodePolynomial(cofactors.pop()!.mul(lack));
    return {
      kind: 'matrix',
      divisors: divisors.map(encodePolynomial),
      rows: matrix.map((row, i) => row.slice(0, i + 1).map(encodePolynomial)),
      sum: [...encodeSum(cofactors), [numberOf(relation), last]],
      unit: this.unitIdentity(divisors),
    };
  }

  /** The best matrix for a stall from the fields so far. It may not be definite there. */
  factAt(stall: Stall): Fact | undefined {
    const multipliers = this.found.length > 0 && suits(this.setting, stall) && this.multipliersAt(stall);
    if (!multipliers) return undefined;
    const combined = (pick: (scaling: Scaling) => Polynomial): Polynomial =>
      dot(multipliers, this.found.map(pick));
    const [first] = this.found;
    const vector = first.vector.map((_, i) => combined((each) => each.vector[i]));
    const matrix = first.matrix.map((row, i) => row.map((_, j) => combined((each) => each.matrix[i][j])));
    return {
      witness: { entries: matrix },
      isLocal: true,
      lemma: (numberOf) => this.lemmaOf({ vector, matrix }, numberOf),
    };
  }
}
