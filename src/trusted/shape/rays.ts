// proofs/infinity.md: a component of an open set that holds a ray is unbounded.
import type { Ray } from '../certificate/types.js';
import type { Context } from '../check/chart.js';
import { type Enclosure, asEnclosure } from '../check/frame.js';
import { checkPath } from '../check/link.js';
import { type Checked, type Share, dealt } from '../check/proof.js';
import { compose } from '../polynomial/compose.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { demand } from '../rejection.js';
import { componentAt, componentsWith, wallsOf } from './whereabouts.js';

const RULE = 'infinity';

export const startOf = ({ arithmetic }: Context, { point }: Ray): Enclosure =>
  asEnclosure([1, ...point].map((x) => arithmetic.real(x)));

/** The sign of each wall on point + t·direction for t ≥ 0. @throws Rejection unless its coefficients show one. */
export function signsAlong(leaf: Checked, { point, direction }: Ray): number[] {
  const { n, codimension } = leaf.context.setting;
  demand(codimension === 0, RULE, 'expected a ray only in a set without equations');
  const isRay = point.length === n && direction.length === n && direction.some((x) => x !== 0);
  demand(isRay, RULE, 'expected a point and a nonzero direction');
  const t = Polynomial.variable(1, 0);
  const y = [1, ...point].map((x, i) => Polynomial.constant(1, x).add(t.scale([0, ...direction][i])));
  return wallsOf(leaf).map((f) => {
    const { terms } = compose(f, y);
    const signs = new Set(terms.map(({ coefficient }) => (coefficient > 0n ? 1 : -1)));
    demand(signs.size === 1 && terms.at(-1)!.exponents[0] === 0, RULE, 'a factor may vanish on the ray');
    return [...signs][0];
  });
}

export function componentsWithRays(leaf: Checked, rays: readonly Ray[], share: Share): Set<number> {
  const { context, points } = leaf;
  const components = rays.map((ray) => {
    const alike = componentsWith(leaf, signsAlong(leaf, ray));
    demand(!!ray.path || alike.length === 1, RULE, "expected a path, or a ray with one component's signs");
    return ray.path ? componentAt(leaf, ray.path) : alike[0];
  });
  for (const ray of dealt(rays, share))
    if (ray.path) checkPath(context, points, ray.path, startOf(context, ray));
  return new Set(components);
}
