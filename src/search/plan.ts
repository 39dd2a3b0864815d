// Which proof of completeness is tried when, and for how long. All costs are about nanoseconds, from sizes alone.
import type { Setting } from '../trusted/check/setting.js';
import type { Polynomial } from '../trusted/polynomial/polynomial.js';
import { dehomogenized } from '../trusted/problem/forms.js';
import { digitsOf } from './budget.js';

export type Way = 'cover' | 'census';

export interface Turn {
  /** Chambers are counted in the one case that allows it, before any other turn. */
  readonly way: Way | 'chambers';
  /** After this it gives way to the next turn. */
  readonly budget: number;
}

/** A cover in the plane costs so much for each squared degree. Each further variable, and each dimension, multiplies that. */
const [PLANE_COST, GROWTH] = [2e6, 4];
/** A census with short coefficients and a generic quadric. With a given routing function, it needs higher fields. */
const [CENSUS_COST, GIVEN_FUNCTION] = [1e9, 4];
/** In fewer variables the cover goes first in any case: it needs no path to come near a tiny oval. */
const CENSUS_FROM = 4;
/** A turn that is cut short starts afresh, so the first is long, and each round is so many times longer. */
const [LEAST_BUDGET, PATIENCE, ROUND_GROWTH] = [1e10, 4, 5];

/** The variables, but for those that an equation gives as a polynomial in the others, as it does across a thin region. */
function essentialCount({ n, affine, equations }: Setting): number {
  const isGraph = (g: Polynomial): boolean =>
    g.gradient().some((slope, i) => i > 0 && !slope.isZero() && dehomogenized(slope).degree === 0);
  return affine ? n - equations.filter((g) => g.degree > 2 && isGraph(g)).length : n;
}

/** `isFree` if the search may choose the routing function. */
function estimates(setting: Setting, isFree: boolean): Record<Way, number> {
  const { n, dimension, equations, factors } = setting;
  const degree = [...equations, ...factors.map((f) => f.polynomial)].reduce((sum, p) => sum + p.degree, 0);
  return {
    cover: PLANE_COST * degree ** 2 * GROWTH ** (n + dimension - 4),
    census: CENSUS_COST * (1 + digitsOf(setting) ** 2) * (isFree ? 1 : GIVEN_FUNCTION),
  };
}

/** The two ways in turn, without end. */
export function* turnsOf(setting: Setting, isFree: boolean): Generator<Turn & { way: Way }, never> {
  const cost = estimates(setting, isFree);
  const isWide = essentialCount(setting) >= CENSUS_FROM;
  const ways: Way[] = isWide && cost.census < cost.cover ? ['census', 'cover'] : ['cover', 'census'];
  const least = LEAST_BUDGET * (isFree ? 1 : GIVEN_FUNCTION ** 2);
  const rival = isWide ? cost[ways[1]] / 2 : 0;
  for (let budget = Math.max(least, PATIENCE * cost[ways[0]], rival); ; budget *= ROUND_GROWTH) {
    yield { way: ways[0], budget };
    yield { way: ways[1], budget: ways[1] === 'census' ? ROUND_GROWTH * budget : budget };
  }
}
