// The steps that turn closed sets, unions, helper variables and parameters into smooth open sets.
import type { Cover, FormulaJson, IdealSum, PolynomialJson, PowerJson, SingularLocus } from './types.js';

/** No point satisfies the equations and the conditions. Without `weights` or a `cover`, it proves nothing. */
export interface Empty {
  rule: 'empty';
  /** For each equation, and then for each condition. */
  weights?: string[];
  cover?: Cover;
}

/** Writes out the helpers, and says which singular points are removed. */
export interface Expand {
  rule: 'expand';
  factorizations: PowerJson[][];
  singularLocus?: SingularLocus;
}

/** The box origin + Σ zᵢ·axesᵢ with |zᵢ| ≤ 1, in which the walls of a stratum move from 0 to `target`, near z = `end`. */
export interface Contact {
  stratum: number;
  origin: string[];
  axes: number[][];
  scales: number[];
  target: string[];
  end: number[];
}

export interface Strata {
  rule: 'strata';
  factorizations: PowerJson[][];
  lines: SingularLocus['lines'];
  /** The patterns of cells that are proved empty in place of being split. */
  pruned: string[];
  contacts: Contact[];
}

/** For each parameter t, the field speed·∂/∂t + Σ vectorᵢ·∂/∂xᵢ, and its derivative of each wall of a meeting. */
export interface Carrier {
  speed: PolynomialJson;
  fields: { vector: PolynomialJson[]; sums: IdealSum[] }[];
}

/** Some walls, beside those of the base. They are `apart`, or can be carried along wherever they meet. */
export interface Meeting {
  walls: number[];
  apart: boolean;
  carriers: Carrier[];
  cover: Cover;
}

export interface Isotopy {
  factorizations: PowerJson[][];
  meetings: Meeting[];
}

/** Atom i moves by speedsᵢ·t, for t from 0 to `level`. */
export interface Motion extends Isotopy {
  speeds: string[];
  level: string;
}

export interface Exhaust extends Motion {
  rule: 'exhaust';
}

export interface Thicken extends Motion {
  rule: 'thicken';
  /** Lines whose sum shows that the set is bounded. */
  bounding: number[];
}

/** A formula that says what the equations say. */
export interface Restate {
  rule: 'restate';
  formula: FormulaJson;
}

/** `at` has the values of the parameters for the member that is counted. */
export interface Family extends Isotopy {
  rule: 'family';
  at: string[];
}

export interface Sweep {
  rule: 'sweep';
  ranges: [from: string, to: string][];
  /** No gap is wider. */
  resolution: string;
}

export type RegionRule = Empty | Expand | Strata | Exhaust | Thicken | Restate | Family | Sweep;
