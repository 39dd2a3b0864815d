/** A link, walked from `link.from` to `link.to` or backwards. */
export interface Leg<Link> {
  readonly link: Link;
  readonly backwards: boolean;
}

/** The fewest links that join two points, or undefined if none do. */
export function routeBetween<Link extends { from: number; to: number }>(
  links: readonly Link[],
  first: number,
  last: number,
): Leg<Link>[] | undefined {
  // A map visits the entries that are added while it is iterated, so this search is breadth first.
  const routes = new Map<number, Leg<Link>[]>([[first, []]]);
  for (const [point, route] of routes) {
    if (point === last) return route;
    for (const link of links) {
      if (link.from !== point && link.to !== point) continue;
      const backwards = link.to === point;
      const next = backwards ? link.from : link.to;
      if (!routes.has(next)) routes.set(next, [...route, { link, backwards }]);
    }
  }
  return undefined;
}
