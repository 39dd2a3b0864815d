// proofs/shapes.md: what is proved about one component, and the Betti numbers that follow.

/** `bounded` and `compact` are null where neither answer is proved. */
export interface Shape {
  readonly bounded: boolean | null;
  readonly compact: boolean | null;
  /** Present if the component is proved to be a manifold without boundary. */
  readonly manifold?: Manifold;
}

export interface Manifold {
  readonly dimension: number;
  readonly euler: number;
  /** False if it is not known. */
  readonly isOrientable: boolean;
}

export const UNKNOWN: Shape = { bounded: null, compact: null };

/** Modulo 2, of a curve or a surface. The last is 1 if it is compact, and 0 otherwise. */
export function bettiOf({ compact, manifold }: Shape): number[] | null {
  if (!manifold || compact === null) return null;
  const top = compact ? 1 : 0;
  if (manifold.dimension === 1) return [1, top];
  return manifold.dimension === 2 ? [1, 1 + top - manifold.euler, top] : null;
}

/** Of a closed surface that is proved to be orientable. */
export function genusOf({ compact, manifold }: Shape): number | null {
  if (!compact || manifold?.dimension !== 2) return null;
  return manifold.isOrientable || manifold.euler === 2 ? 1 - manifold.euler / 2 : null;
}
