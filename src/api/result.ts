// What `count` and `verify` return. It is plain JSON data, and is what `--json` prints.
import type { Bounds, Gap, SweepPiece } from '../trusted/certificate/certificate.js';

export type { Bounds, Gap, SweepPiece };

/** lo ≤ x ≤ hi, proved. */
export interface Enclosure {
  readonly lo: number;
  readonly hi: number;
}

export interface RoutingFactor {
  /** A factor of a `!=`, `>` or `<` line; S, which removes singular points; or a part of the denominator. */
  readonly role: 'line' | 'singular' | 'denominator';
  readonly polynomial: string;
  readonly power: number;
}

/** All in exact fractions. */
export interface Parameter {
  readonly name: string;
  readonly from: string;
  readonly to: string;
  /** The points of a result belong to the member with this value. Null if there are none. */
  readonly value: string | null;
}

/** Which set was counted, and with which routing function. */
export interface CountedSet {
  /** The coordinates of all points of a result. */
  readonly variables: readonly string[];
  /** Those of the variables that are angles, in radians. */
  readonly angles: readonly string[];
  /** The count holds for all their values. */
  readonly parameters: readonly Parameter[];
  readonly space: 'affine' | 'projective';
  readonly dimension: number;
  /** Whether the dimension is only known to be at most that. */
  readonly dimensionIsBound: boolean;
  /** Whether a neighbourhood with the same components was counted. The routing points lie in that, and perhaps not in the set. */
  readonly thickened: boolean;
  /** The polynomials that cut out X, each without repeated factors. */
  readonly equations: readonly string[];
  /** All other lines. */
  readonly conditions: readonly string[];
  readonly repeatedFactorsStripped: boolean;
  /** Whether f was multiplied by S, because the problem's own lines may leave singular points of X. */
  readonly singularPointsRemoved: boolean;
  /** Whether X is counted whole, as `singular: keep` asks. */
  readonly singularPointsKept: boolean;
  /** Whether X may have pieces of a lower dimension, which are not counted. */
  readonly lowerPiecesRemoved: boolean;
  /** The kinds of reductions that the proof uses, in words. */
  readonly steps: readonly string[];
  /** r = Π polynomial^power, up to a constant. Empty if parts of the set have functions of their own, or it is not one smooth open set as written. */
  readonly routingFunction: readonly RoutingFactor[];
  /** Exact; null if r has no centre, or if there are steps. */
  readonly center: readonly string[] | null;
  /** The nonconstant factors of the problem's lines, as written. Sign vectors refer to them. */
  readonly signFactors: readonly string[];
}

export interface RoutingPoint {
  readonly index: number;
  /** A position in `componentList`; null unless certified. */
  readonly component: number | null;
  /** In projective space, scaled so that a largest coordinate is 1. */
  readonly coordinates: readonly Enclosure[];
  /** With the option `digits`: each differs from its coordinate by less than a unit in its last place. */
  readonly decimals?: readonly string[];
}

export interface Component {
  /** Of `signFactors`. In projective space, where the first factor of odd degree is positive. */
  readonly signs: readonly (1 | -1)[];
  readonly euler: number;
  /** How many routing points have index 0, 1, …; empty if they belong to several strata, or to another set that stands in for this one. */
  readonly indices: readonly number[];
  /** Positions in `routingPoints`. */
  readonly points: readonly number[];
  /**
   * The middle of the enclosure of a routing point of index 0. If the set was `thickened`, a routing point is moved to the set
   * numerically: nothing is then proved about the sample, and it is empty if that fails.
   */
  readonly sample: readonly number[];
  /** This and the next four are null where they are not proved. In projective space every set is bounded. */
  readonly bounded: boolean | null;
  readonly compact: boolean | null;
  /** It is a manifold without boundary, as each component of a smooth open set is. */
  readonly manifold: true | null;
  /** The Betti numbers modulo 2, of a curve or a surface. */
  readonly betti: readonly number[] | null;
  /** Of a closed surface that is proved to be orientable. */
  readonly genus: number | null;
}

export interface PlacedPoint {
  /** As it was typed, in exact fractions. From a certificate, an angle is in (−π, π] and has 18 places. */
  readonly point: readonly string[];
  /** X passes within this distance of the point, and all of X that does so lies in the component. Cosines, sines and roots count as coordinates. */
  readonly distance: number;
  /** A position in `componentList`. */
  readonly component: number;
}

/** The size of a proof. */
export interface Summary {
  /** Leaves of all covers, the open ones included. */
  readonly cells: number;
  readonly openCells: number;
  readonly lemmas: number;
  readonly links: number;
  readonly flowSteps: number;
  readonly bridges: number;
}

/** Not proved: the count if no routing point and no link were missing. */
export interface Estimate {
  readonly components: number;
  readonly euler: number;
}

/** An `expect` line. */
export interface Expectation {
  readonly claim: 'components' | 'euler' | 'indices' | 'bounded';
  readonly expected: number | readonly number[];
  /** Null unless certified; for `bounded`, also if the shapes that are proved leave it open. */
  readonly holds: boolean | null;
  /** For `bounded`, if certified: between so many components are bounded. */
  readonly proved?: { readonly lower: number; readonly upper: number };
}

export interface Result {
  readonly status: 'certified' | 'partial' | 'rejected';
  /** This and the next two are null unless certified. */
  readonly components: number | null;
  readonly euler: number | null;
  /** How many routing points have index 0, 1, …; also null if no single routing function gives the count. */
  readonly indices: readonly number[] | null;
  /** If partial: proved bounds on the number of components. Null if none is. */
  readonly bounds: Bounds | null;
  /** If partial: what the points and links so far suggest. It is not proved. Null if there is none. */
  readonly estimate: Estimate | null;
  /** Of a sweep, which has no single count: its pieces, in order, and the widest that a gap may be if it is certified. */
  readonly pieces?: readonly SweepPiece[];
  readonly resolution?: string;
  /** If the certificate places points: the component of each. */
  readonly placed?: readonly number[];
  /** The same points, each with its proved distance. */
  readonly placements?: readonly PlacedPoint[];
  /** If it places two or more: whether they all lie in one component. */
  readonly connected?: boolean;
  /** Null unless rejected. `rule` is `format`, `problem`, `limits`, or the name of a page in proofs/. */
  readonly rejection: { readonly rule: string; readonly reason: string } | null;
  /** The problem as it was read from the certificate; null if that is malformed. */
  readonly problem: string | null;
  /** Null if rejected. */
  readonly counted: CountedSet | null;
  /** Empty unless certified. This and the next are also empty if blocks multiply to over 100,000 routing points. */
  readonly componentList: readonly Component[];
  /** All of them if certified; if partial, some, each of them proved. */
  readonly routingPoints: readonly RoutingPoint[];
  /** The paper's adjacency matrix of the routing points, and its transitive closure. */
  readonly matrices?: { readonly A: readonly (0 | 1)[][]; readonly M: readonly (0 | 1)[][] };
  /** Null if rejected. */
  readonly summary: Summary | null;
  /** Why a partial run ended, as the search reported it. */
  readonly gaps: readonly Gap[];
  readonly expectations: readonly Expectation[];
}
