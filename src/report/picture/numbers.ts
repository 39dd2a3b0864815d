// The number of each component, where it has the most room. Everything here is in pixels.
import { type Quadtree, quadtree } from 'd3-quadtree';
import { type Vec, plus } from '../../search/approx/vectors.js';
import { type Polyline, UNKNOWN } from '../scene/scene.js';
import { distance } from '../scene/view.js';
import { boundsOf } from '../scene/window.js';
import { rounded } from './block.js';
import { type Size, textAt } from './frame.js';
import { placed } from './marks.js';
import { type Markup, markup } from './markup.js';
import { type Colours, INK, partOf } from './style.js';

export interface Claim {
  readonly component: number;
  /** Where its number may stand. */
  readonly places: readonly Vec[];
  /** What its number may cover, and no other should. */
  readonly own: readonly Vec[];
}

const MOST_NUMBERS = 200;
const MOST_PLACES = 500;
const RADIUS = 9;
/** More room than this is no better. */
const AMPLE = 90;
const OFFSETS = [22, 34, 48].flatMap((far) =>
  Array.from({ length: 12 }, (_, i) => [
    far * Math.cos((i + 0.5) * (Math.PI / 6)),
    -far * Math.sin((i + 0.5) * (Math.PI / 6)),
  ]),
);

/** Points along a line, a few pixels apart. */
export const dense = (line: Polyline): Vec[] =>
  line.flatMap((to, i) => {
    const from = line[Math.max(0, i - 1)];
    const steps = Math.ceil(distance(from, to) / 4) || 1;
    return Array.from({ length: steps }, (_, k) => plus(from, plus(to, from, -1), (k + 1) / steps));
  });

const treeOf = (places: readonly Vec[]): Quadtree<Vec> =>
  quadtree(
    [...places],
    (p) => p[0],
    (p) => p[1],
  );

export const badge = (text: string, colour: string): Markup => {
  const half = Math.max(RADIUS, 3.8 * text.length + 4);
  return markup`<rect x="${-half}" y="${-RADIUS}" width="${2 * half}" height="${2 * RADIUS}" rx="${RADIUS}" fill="#ffffff" stroke="${colour}" stroke-width="1.5"/><g font-size="12" fill="${INK}">${textAt([0, 0.3], text)}</g>`;
};

/** A number that would hide its component or an obstacle stands aside, at the end of a line. */
export function numbersOf(
  claims: readonly Claim[],
  obstacles: readonly Vec[],
  size: Size,
  colours: Colours,
  isDisc = false,
): Markup[] {
  const wanted = claims.filter(({ component, places }) => component !== UNKNOWN && places.length > 0);
  if (wanted.length > MOST_NUMBERS) return [];
  const all = treeOf([...obstacles, ...claims.flatMap(({ own }) => own)]);
  const taken: Vec[] = [];
  const room = (at: Vec): number => {
    const [x, y] = at;
    const nearest = all.find(x, y, AMPLE);
    const toEdge = isDisc
      ? size.width / 2 - distance(at, [size.width / 2, size.height / 2])
      : Math.min(x, y, size.width - x, size.height - y);
    return Math.min(
      toEdge,
      nearest ? distance(at, nearest) : AMPLE,
      ...taken.map((t) => distance(at, t) - RADIUS),
    );
  };
  const best = (places: readonly Vec[], worth: (at: Vec) => number): Vec =>
    places.map((at) => ({ at, score: worth(at) })).reduce((a, b) => (b.score > a.score ? b : a)).at;

  return wanted.map(({ component, places, own }) => {
    all.removeAll([...own]);
    const { center, radius } = boundsOf(places);
    const few = places.filter((_, i) => i % Math.ceil(places.length / MOST_PLACES) === 0);
    const anchor = best(few, (at) => room(at) - distance(at, center) / 100);
    const fits = room(anchor) > RADIUS + 1 && radius > 2.5 * RADIUS;
    all.addAll([...own]);
    const aside = OFFSETS.map((offset) => plus(anchor, offset));
    const at = fits ? anchor : best(aside, (p) => Math.min(room(p), 2 * RADIUS) - distance(p, anchor) / 8);
    taken.push(at);
    const leader =
      !fits &&
      markup`<path d="M${anchor.map(rounded).join(' ')}L${at.map(rounded).join(' ')}" stroke="${INK}" stroke-width=".7"/>`;
    return markup`<g class="${partOf(component)} number">${leader}${placed(at, badge(`${component}`, colours[component]))}</g>`;
  });
}
