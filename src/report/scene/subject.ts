import type { Vec } from '../../search/approx/vectors.js';
import type { Field, View } from './view.js';
import type { Walls } from './walls.js';

/** A set in a window. */
export interface Subject {
  readonly view: View;
  readonly walls: Walls;
  /** The walls, as functions of a place. */
  readonly fields: readonly Field[];
  /** The component of a place in the set, if it is found. */
  componentAt(at: Vec): number | undefined;
}

const TRIES = 8;

/** A few of many things, evenly spread. */
export const spread = <T>(list: readonly T[]): T[] =>
  list.filter((_, i) => i % Math.ceil(list.length / TRIES) === 0);

/** For places that lie in one component. A proof that cuts off a part of the set may not know the first of them. */
export function firstComponent({ componentAt }: Subject, places: readonly Vec[]): number | undefined {
  for (const at of places) {
    const component = componentAt(at);
    if (component !== undefined) return component;
  }
  return undefined;
}
