// Problems, and the proof of one smooth open set, as JSON. CERTIFICATES.md specifies each field.

/** (Σ coefficient · Π variable^exponent) / denominator, with integers written in decimal. */
export interface PolynomialJson {
  terms: [coefficient: string, ...exponents: number[]][];
  denominator?: string;
}

export interface PowerJson {
  polynomial: PolynomialJson;
  power: number;
}

export interface ProblemJson {
  variables: string[];
  space: 'affine' | 'projective';
  equations: PolynomialJson[];
  conditions: { relation: '!=' | '>' | '<'; factors: PowerJson[] }[];
  center?: string[];
  exponent?: number;
  denominator?: PolynomialJson;
  dimension?: number;
  formulas?: FormulaJson[];
  helpers?: HelperJson[];
  parameters?: { variable: number; from: string; to: string }[];
  singular?: 'keep';
}

export type FormulaJson =
  | { relation: '!=' | '>' | '<' | '=' | '>=' | '<='; factors: PowerJson[] }
  | { all: FormulaJson[] }
  | { any: FormulaJson[] };

export type HelperJson =
  | { kind: 'angle'; name: string; cos: number; sin: number }
  | { kind: 'root'; variable: number; degree: number; numerator: PolynomialJson; denominator: PolynomialJson }
  | { kind: 'number'; variable: number; polynomial: PolynomialJson; from: string; to: string };

/** Σ cofactor · witness. */
export type IdealSum = [witness: number, cofactor: PolynomialJson][];

/** Π factorᵢ^powersᵢ = Σ cofactorsₗ · hₗ + sum: the hₗ have no common zero where the witnesses vanish. */
export interface UnitIdentity {
  powers: number[];
  cofactors: PolynomialJson[];
  sum: IdealSum;
}

/** A minor of the gradients of `rows` (equations, then factors), with ∇log ρ as a last row if it has a column to spare. */
export interface MinorLemma {
  kind: 'minor';
  rows: number[];
  columns: number[];
}

/** P(y; s, W), homogeneous in (s, W), with P(y; F, F·Σ weight·∇f/f + Σ λⱼ∇gⱼ) ≡ sum(y, λ) modulo g₁. */
export interface RelationLemma {
  kind: 'relation';
  factors: number[];
  polynomial: PolynomialJson;
  sum: IdealSum;
  /** Whether the witness is multiplied out into one polynomial, or is evaluated cell by cell. */
  expand: boolean;
}

/** divisorₗ · polynomial = sumₗ for each l, where the divisors have no common zero. */
export interface QuotientLemma {
  kind: 'quotient';
  polynomial: PolynomialJson;
  identities: { divisor: PolynomialJson; sum: IdealSum }[];
  unit: UnitIdentity;
}

/** Σ entriesₗ · divisorₗ = sum in each row of a square matrix, where the divisors have no common zero. */
export interface DeterminantLemma {
  kind: 'determinant';
  divisors: PolynomialJson[];
  rows: { entries: PolynomialJson[]; sum: IdealSum }[];
  unit: UnitIdentity;
  /** As for a relation; true if absent. */
  expand?: boolean;
}

/** hᵀ·M·h = sum, where the divisors h have no common zero. Row i of the symmetric M ends at its diagonal. */
export interface MatrixLemma {
  kind: 'matrix';
  divisors: PolynomialJson[];
  rows: PolynomialJson[][];
  sum: IdealSum;
  unit: UnitIdentity;
}

export type Lemma = MinorLemma | RelationLemma | QuotientLemma | DeterminantLemma | MatrixLemma;

/** A witness (or a column) and the coefficients of its multiplier, a polynomial in the cell's coordinates. */
export type Multiple = [witness: number, ...coefficients: number[]];

/** Minors of the gradients of `rows` and ∇log ρ, formed on the cell by elimination on the `pivots` columns. */
export type LocalMinors = [rows: number[], pivots: number[], multiples: Multiple[]];

/** Σ multiplier · witness, in Taylor models of the given order. The `cleared` factors are not divided by. */
export type Combination = [order: number, multiples: Multiple[], cleared?: number[], minors?: LocalMinors];

/** A subdivision tree is the list of its nodes in preorder. */
export type CoverNode =
  | [rule: 'split', axis: number]
  | [rule: 'narrow', axis: number, bits: number, numerators: number[], combination: Combination]
  | Trim
  | [rule: 'refresh']
  | [rule: 'nonzero', combination: Combination]
  | [rule: 'sign', line: number]
  | [rule: 'outside', wall: number]
  | [rule: 'point', point: number]
  | [rule: 'open'];

/** Keeps the part of an axis between two cuts; the rest lies outside the wall. */
export type Trim = [rule: 'trim', axis: number, from: number, to: number, wall: number];

/** Lemmas, and one tree for each root cube. */
export interface Cover {
  lemmas: Lemma[];
  trees: CoverNode[][];
}

/** The box {origin + Σ uᵢ·axesᵢ : |uᵢ| ≤ 1} in homogeneous coordinates. The first dim X axes lie along X. */
export interface ChartJson {
  origin: number[];
  axes: number[][];
  /** The order of the Taylor models on the box. */
  order: number;
  /** Expand the polynomials on the box exactly, and round once. */
  exact?: boolean;
  /** Which equations cut out X on the box, if there are more than the codimension. */
  patch?: number;
}

/** One validated step of the ascent flow, from where the path has got to the face u₀ = 1 of the chart. */
export interface FlowMove {
  kind: 'flow';
  chart: ChartJson;
  /** For each further axis along X, its weight in the gradient; the first axis has weight 1. */
  metric: number[];
  /** For each further axis along X, a quadratic in u₀ that is near the trajectory. */
  curve: [number, number, number][];
}

export interface BridgeMove {
  kind: 'bridge';
  chart: ChartJson;
  /** The coordinates t at which the path goes on; 0 if absent. */
  exit?: number[];
}

export type Move = FlowMove | BridgeMove;

/** Moves that lead to a routing point. The last one is a bridge that holds it. */
export interface Path {
  moves: Move[];
  to: number;
}

/** A path that leaves a routing point along an unstable axis of its chart. */
export interface Link extends Path {
  from: number;
  axis: number;
  sense: 1 | -1;
}

/** A path from the sheet of X that passes through a chart around a typed point. */
export interface Placement extends Path {
  point: string[];
  /** X passes within this distance of the point, and all of X that does so lies in the chart. */
  distance: number;
  chart: ChartJson;
}

/** divisor · gⱼ = sumsⱼ, in the chosen equations, for every j: they cut out X where divisor ≠ 0. */
export interface Patch {
  equations: number[];
  divisor: PolynomialJson;
  sums: IdealSum[];
}

/** Why removing the zeros of S removes the singular points of X and no more. */
export interface SingularLocus {
  /** For each equation, a line (two integer points) on which it has no repeated root. */
  lines: [number[], number[]][];
  /** With several equations: lemmas whose leading monomials bound the dimension of the singular locus. */
  lemmas: Lemma[];
}

/** What fixes the routing function, beside the problem. */
export interface Choices {
  center: string[];
  /** Each is Π polynomial^power, and replaces the equations and factors that are multiples of it. */
  factorizations: PowerJson[][];
  /** Whether S is a factor. */
  removeSingular: boolean;
  /** Multiples of the equations, in the problem's variables, that are subtracted from S. */
  singularSum?: IdealSum;
  /** The dimension, if the problem states none. */
  dimension?: number;
  /** Whether the next larger minors of the Jacobian are equations too, which leaves out pieces of a lower dimension. */
  removeLower?: boolean;
  /** A positive definite quadratic form that stands in for the one that the centre gives. */
  quadric?: PolynomialJson;
}

/** A sum of the witnesses for `closure` and the pole that is a definite form, and so has no real zero. */
export interface DefiniteSum {
  lemmas: Lemma[];
  sum: IdealSum;
}

/** θ = Σ vectorᵢ·∂ᵢ, with θ(gⱼ) = equationsⱼ, and θ(f) = ratio·f + sum for each of the first factors f. */
export interface Field {
  vector: PolynomialJson[];
  equations: IdealSum[];
  factors: { ratio: PolynomialJson; sum: IdealSum }[];
}

/** One row reduction modulo p, of so many `mixtures` of some witnesses and of some members times monomials. */
export interface Round {
  witnesses: number[];
  multiples: [member: number, ...exponents: number[]][];
  mixtures: number;
}

/** A box around a complex solution (y, λ) of the Lagrange system. The coordinate `fixed` of y is 1, and is left out. */
export interface Zero {
  re: number[];
  im: number[];
  radii: number[];
  fixed: number;
  patch?: number;
}

/** Commuting integer matrices, one for each variable, and a cyclic vector. */
export interface Surplus {
  vector: string[];
  matrices: [row: number, column: number, value: string][][];
}

/** Completeness by counting: the witnesses have no more complex zeros than are accounted for. */
export interface Census {
  /** Further equations of X. */
  saturation: QuotientLemma[];
  minors: MinorLemma[];
  fields: Field[];
  prime: number;
  rounds: Round[];
  /** Two linear forms, whose ratio tells the zeros apart. */
  separator: [number[], number[]];
  /** The critical points that are not in the set: one of each conjugate pair, and the real ones that break a line. */
  zeros: Zero[];
  surplus?: Surplus;
}

/** The count of one smooth open set. */
export interface CountProof extends Choices {
  singularLocus?: SingularLocus;
  patches?: { patches: Patch[]; unit: UnitIdentity };
  /** X has no singular point in the set. Needed if S is no factor and the cover has a relation lemma. */
  smoothness?: Cover;
  /** One for each factor that must not vanish on the closure of X. */
  poles: (Cover | DefiniteSum)[];
  /** One of these three shows that no routing point is missing. */
  cover?: Cover;
  census?: Census;
  chambers?: true;
  points: ChartJson[];
  /** Decimal digits that suffice to tell the values of r apart, if doubles do not. */
  digits?: number;
  links: Link[];
  placements: Placement[];
}

/** A path from the centre of a chart, at which ρ is below all minima of its component. */
export interface Low extends Path {
  chart: ChartJson;
}

/** The points point + t·direction for t ≥ 0. The path starts at the point. */
export interface Ray {
  point: number[];
  direction: number[];
  path?: Path;
}

/** All routing points of the part of the set where |x| = radius, and paths `from` some of them. */
export interface Slice {
  radius: number;
  proof: CountProof;
  paths: (Path & { from: number })[];
}

/** f·(|x|² − radius²)^power has no critical point on the part of the set where |x| > radius. */
export interface Outside {
  radius: number;
  power: number;
  proof: CountProof;
}

/** What shows components to be compact or bounded, or not. */
export interface ShapeProof {
  /** The set stays away from y₀ = 0. */
  infinity?: DefiniteSum;
  /** Links of 1/ρ. */
  descents?: Link[];
  lows?: Low[];
  rays?: Ray[];
  slice?: Slice;
  outside?: Outside;
}

/** A leaf of the tree of steps. */
export interface Proof extends CountProof {
  shape?: ShapeProof;
}
