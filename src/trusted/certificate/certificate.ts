// A certificate as a whole: a problem, the claims about it, and the tree of steps that proves them.
import type { RegionRule } from './regions.js';
import type { IdealSum, PolynomialJson, PowerJson, ProblemJson, Proof, SingularLocus } from './types.js';

/** The versions that are read, and the format that is written. */
export const VERSIONS = [1, 2] as const;
export const FORMAT = { name: 'realconn-certificate', version: 2 } as const;

export const GAP_REASONS = [
  ...(['timeout', 'interrupted', 'memory', 'degenerate-point', 'equal-values', 'open-cells'] as const),
  ...(['open-census', 'open-link', 'low-rank', 'dimension', 'pole', 'too-large', 'open-strata'] as const),
  'changes',
] as const;

/** Why a run ended without a full proof. It is a report of the search; the checker proves none of it. */
export interface Gap {
  reason: (typeof GAP_REASONS)[number];
  message: string;
  /** Approximate places, in homogeneous coordinates. */
  near: number[][];
}

/** lower ≤ the number of components ≤ upper. */
export interface Bounds {
  lower: number | null;
  upper: number | null;
}

/** Each member with a parameter in this range, with both ends, has these counts. */
export interface SweepPiece {
  from: string;
  to: string;
  components: number;
  euler: number;
}

export interface Claims {
  status: 'certified' | 'partial';
  components: number | null;
  euler: number | null;
  indices: number[] | null;
  /** The component of each placement, if there are any. */
  placed?: number[];
  /** Whether all placements lie in one component, if there are at least two. */
  connected?: boolean;
  /** All that a partial certificate may claim. */
  bounds?: Bounds;
  /** Of a sweep, certified or not. */
  pieces?: SweepPiece[];
  gaps?: Gap[];
}

/** For each of some equations, a line on which it has no repeated root. */
export type Lines = SingularLocus['lines'];

/** x = up(u) and u = down(x). If u has more variables than x, the step states the problem in u. */
export interface Substitution {
  rule: 'substitution';
  up: PolynomialJson[];
  down: PolynomialJson[];
  problem?: ProblemJson;
  lines: Lines;
}

/** What is subtracted from each equation, and then from each factor of a line. */
export interface Remainder {
  rule: 'remainder';
  sums: IdealSum[];
  lines: Lines;
}

/** x^from = u^to for some variables. */
export interface PowerStep {
  rule: 'power';
  powers: [variable: number, from: number, to: number][];
}

export interface Blocks {
  rule: 'blocks';
  blocks: number[][];
}

/** `factor` counts the factors of all lines as they are written. */
export interface Cone {
  rule: 'cone';
  factor: number;
}

export interface Cut {
  rule: 'cut';
  polynomial: PolynomialJson;
}

export type Rule = Substitution | Remainder | PowerStep | Blocks | Cone | Cut | RegionRule;

/** Near `point`, the set has a point on these `walls` of its lines. */
export interface Foot {
  point: string[];
  factorizations: PowerJson[][];
  walls: number[];
}

/** X passes within the distance of the point, and all of X that does so lies in one component. */
export interface Placed {
  point: string[];
  distance: number;
  foot?: Foot;
}

/** The rule derives the problems of the children. Only the root's placements count. */
export type Branch = Rule & { children: Step[]; placements?: Placed[] };

/** A proof is a tree. A leaf counts one smooth open set, and a version 1 proof is a tree of one leaf. */
export type Step = Proof | Branch;

export interface Certificate {
  format: { name: typeof FORMAT.name; version: (typeof VERSIONS)[number] };
  problem: ProblemJson;
  claims: Claims;
  proof: Step;
}
