// What a picture shows, in the coordinates of its view. All of it is approximate.
import type { Vec } from '../../search/approx/vectors.js';

/** The component of everything in a partial certificate. */
export const UNKNOWN = -1;

export type Polyline = readonly Vec[];
export type Triangle = readonly [number, number, number];
export type Range = readonly [low: number, high: number];

export interface Mesh {
  readonly vertices: readonly Vec[];
  readonly triangles: readonly Triangle[];
}

/** A piece of a surface, of a plane region, or of the boundary of a solid. */
export interface Sheet extends Mesh {
  readonly component: number;
  /** One for each vertex, on a sheet in 3-space. */
  readonly normals?: readonly Vec[];
  /** Whether it bounds a solid. */
  readonly isWall?: boolean;
}

export interface Curve {
  readonly component: number;
  readonly line: Polyline;
  /** Whether it is the kept boundary of a plane region. */
  readonly isEdge?: boolean;
}

export interface Spot {
  readonly component: number;
  readonly at: Vec;
}

export interface Shapes {
  readonly curves: readonly Curve[];
  readonly sheets: readonly Sheet[];
  /** Samples of a set that has no mesh. */
  readonly dots: readonly Spot[];
  /** Points of the set that are isolated or singular, or end a curve. */
  readonly keptPoints: readonly Spot[];
  /** These two are not in the set. */
  readonly removedPoints: readonly Vec[];
  readonly removedCurves: readonly Polyline[];
}

export const NO_SHAPES: Shapes = {
  ...{ curves: [], sheets: [], dots: [] },
  ...{ keptPoints: [], removedPoints: [], removedCurves: [] },
};

export type Layer = 'trajectories' | 'queries' | 'openBoxes';

export interface Axis {
  readonly name: string;
  /** Its values at −1 and 1; null in projective space. */
  readonly range: Range | null;
  readonly isAngle?: boolean;
  /** Whether only whole numbers make sense on it. */
  readonly isCount?: boolean;
  /** What it stands for, if it is no variable. */
  readonly meaning?: string;
}

/** The routing points of a proof, and its links as pairs of positions among them. */
export interface Graph {
  readonly nodes: readonly { readonly component: number; readonly index: number }[];
  readonly links: readonly (readonly [from: number, to: number])[];
}

/** The window is the cube [−1, 1]ⁿ, or the ball in it. */
export interface Scene extends Shapes {
  readonly dimension: number;
  readonly axes: readonly Axis[];
  readonly isBall: boolean;
  /** In projective space, the name of the variable that is 0 on the rim. */
  readonly rim?: string;
  /** Beyond 3-space: the two or three axes that part the components best in a figure, and three for a page. */
  readonly projection?: { readonly shown: readonly number[]; readonly turned: readonly number[] };
  /** In a family, the value of each parameter, such as `t = 1/2`. */
  readonly member?: readonly string[];
  /** Beyond 3-space. */
  readonly graph?: Graph;
  readonly routingPoints: readonly (Spot & { readonly index: number })[];
  readonly queryPoints: readonly Vec[];
  /** Where the search of a partial run got stuck. */
  readonly gaps: readonly Vec[];
  readonly lines: Readonly<Record<Layer, readonly Polyline[]>>;
  /** Each shows a small square of this window. */
  readonly closeUps: readonly { readonly center: Vec; readonly radius: number; readonly scene: Scene }[];
}

/** For each component that is drawn, the places at which it is. */
export function placesByComponent({ curves, sheets, dots, keptPoints }: Shapes): Map<number, Vec[]> {
  const places = new Map<number, Vec[]>();
  const add = (component: number, at: Vec): unknown =>
    places.get(component)?.push(at) ?? places.set(component, [at]);
  for (const { component, line } of curves) for (const at of line) add(component, at);
  for (const { component, vertices } of sheets) for (const at of vertices) add(component, at);
  for (const { component, at } of [...dots, ...keptPoints]) add(component, at);
  return new Map([...places].sort(([a], [b]) => a - b));
}
