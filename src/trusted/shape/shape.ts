// proofs/shapes.md: what is proved about one component, and the Betti numbers that follow.

/** A field that is null or false claims nothing, but for `bounded` and `compact`, where false is proved too. */
export interface Shape {
  readonly bounded: boolean | null;
  readonly compact: boolean | null;
  readonly dimension: number | null;
  readonly euler: number;
  /** Without boundary. */
  readonly isManifold: boolean;
  /** Only of a manifold. */
  readonly isOrientable: boolean;
  /** It is homeomorphic to a subset of the plane. */
  readonly isPlanar: boolean;
}

/** Modulo 2, of a curve or a surface. */
export function bettiOf({ compact, dimension, euler, isManifold, isPlanar }: Shape): number[] | null {
  if (dimension === 1) return [1, 1 - euler];
  if (dimension !== 2) return null;
  const top = isPlanar ? 0 : isManifold && compact !== null ? Number(compact) : null;
  return top === null ? null : [1, 1 + top - euler, top];
}

/** Of a closed surface that is proved to be orientable. */
export function genusOf({ compact, dimension, euler, isManifold, isOrientable }: Shape): number | null {
  const isClosedSurface = isManifold && compact && dimension === 2;
  return isClosedSurface && (isOrientable || euler === 2) ? 1 - euler / 2 : null;
}

/** Whether something holds of all, where null is not known. */
export const ofAll = (answers: readonly (boolean | null)[]): boolean | null =>
  answers.includes(false) ? false : answers.includes(null) ? null : true;

/** Compact sets are bounded; and of closed sets, the bounded ones are compact. */
export function related(shape: Shape, isClosed: boolean): Shape {
  const { bounded, compact } = shape;
  return {
    ...shape,
    bounded: bounded ?? (isClosed || compact ? compact : null),
    compact: compact ?? (isClosed || !bounded ? bounded : null),
  };
}
