// One unit of cover work: a subtree, depth first, within a budget of cells. Its input and output are plain data.
import { LIMITS } from '../../trusted/certificate/limits.js';
import type { ChartJson, CoverNode } from '../../trusted/certificate/types.js';
import { type Step, rootCells } from '../../trusted/check/cell.js';
import type { Context } from '../../trusted/check/chart.js';
import { remembered } from '../../trusted/check/frame.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import type { Stall } from '../lemmas/source.js';
import type { Watch } from '../watch.js';
import { CellStack } from './cell-stack.js';
import { type SearchIdeal, decide } from './decide.js';
import { hasPlainSingularPoint, seemsDegenerate } from './degenerate.js';
import { type Place, centerOf, childPlaces, radiiOf, rootPlace } from './place.js';
import { PointLeaves } from './point-leaves.js';

/** A node, without its proof, and which of its children the path goes on to. */
export type Turn = [node: CoverNode, child: number];

export interface Unit {
  readonly root: number;
  readonly path: readonly Turn[];
  /** A cell on which a factor may vanish stalls when it is about 2^−bits wide. */
  readonly bits: number;
  /** How many cells it may examine. */
  readonly budget: number;
}

export interface UnitResult {
  /** In preorder. Point leaves refer to `points`, and the open leaves stand, in order, for `rest`. */
  readonly nodes: CoverNode[];
  readonly points: ChartJson[];
  /** The paths from the unit's cell to the cells that are left to do. */
  readonly rest: Turn[][];
  /** If present, the unit gave up here. Without factors, no lemma can help. */
  readonly stall?: Stall;
}

/** An exact expansion takes about as long as this many cells. */
const REFRESH_COST = 15;
/** Any cell stalls at about 2^−this. */
const FINEST_BITS = 42;
const MAX_DEPTH = 1000;
/** Below this radius a cell is compared with routing points even if the witnesses do not converge on one. */
const TINY = 1e-7;

const isSameStep = (a?: Step, b?: Step): boolean =>
  a && b
    ? a.axis === b.axis && a.walled === b.walled && a.affine.every((x, j) => x === b.affine[j])
    : a === b;

const withoutProof = (node: CoverNode): CoverNode =>
  node[0] === 'narrow' ? ['narrow', node[1], node[2], node[3], [1, []]] : node;

const rootsOf = remembered(({ setting, arithmetic }: Context) =>
  rootCells(setting, arithmetic).map(rootPlace),
);

/** Walks down to the unit's cell. The cells that it shares with the last unit keep their forms. */
function placeOf(context: Context, stack: CellStack, { root, path }: Unit): Place {
  let place = rootsOf(context)[root];
  for (const [node, child] of path) {
    stack.visit(place);
    const next = childPlaces(place, node)[child];
    const known = stack.places[next.depth];
    place = known && isSameStep(known.cell.step, next.cell.step) ? known : next;
  }
  return place;
}

export function runUnit(ideal: SearchIdeal, context: Context, unit: Unit, watch: Watch): UnitResult {
  const { setting, target } = ideal;
  const stack = CellStack.of(setting);
  const points = new PointLeaves(context);
  const rest: Turn[][] = [];
  const path: Turn[] = [];
  let { budget } = unit;
  let stall: Stall | undefined;

  const guides =
    target === 'critical' ? setting.equations : ideal.witnesses.filter((w) => w instanceof Polynomial);
  /** Larger where a stall is more likely, so that one is met early. */
  const difficulty = (place: Place, active: readonly number[]): number => {
    stack.visit(place);
    const ease = (p: Polynomial): number => 1 / stack.kernel.routines.variationOf(stack.formOf(p));
    let sum = 0;
    for (let i = 0; i < guides.length; i++) sum -= ease(guides[i]);
    for (let i = 0; i < active.length; i++) sum -= ease(setting.factors[active[i]].polynomial);
    return sum;
  };

  const nodes: CoverNode[] = [];
  const visit = (place: Place): void => {
    if (stall || budget-- <= 0) {
      rest.push(path.slice());
      return void nodes.push(['open']);
    }
    watch.poll();
    if (place.depth + 1 >= LIMITS.treeDepth) {
      stall = { point: centerOf(place), radius: Math.max(...radiiOf(place)), factors: [] };
      return visit(place);
    }
    const { node, active, converging } = decide(ideal, stack, place);
    if (active) {
      const radius = Math.max(...radiiOf(place));
      const isInner = target === 'critical' && active.length === 0;
      const mayHoldPoint = converging === true || radius < TINY;
      const leaf = isInner && points.leafFor(place, mayHoldPoint);
      if (leaf) return void nodes.push(leaf);
      const isTooSmall = radius < 2 ** -Math.min(active.length > 0 ? unit.bits : Infinity, FINEST_BITS);
      const isTooDeep = place.depth > MAX_DEPTH;
      const isHopeless =
        target === 'singular'
          ? active.length === 0 && hasPlainSingularPoint(ideal, centerOf(place), radius)
          : isInner && seemsDegenerate(context, centerOf(place), radius);
      if (isTooSmall || isTooDeep || isHopeless) {
        stall = { point: centerOf(place), radius, factors: active };
        return visit(place);
      }
    }
    if (node[0] === 'refresh') budget -= REFRESH_COST;
    const children = childPlaces(place, node);
    const explore = (child: number): void => {
      path.push([withoutProof(node), child]);
      visit(children[child]);
      path.pop();
    };
    const start = nodes.push(node);
    const mayStall = active && children.length === 2 && (active.length > 0 || target !== 'critical');
    if (!mayStall || !(difficulty(children[1], active) > difficulty(children[0], active))) {
      for (let child = 0; child < children.length; child++) explore(child);
      return;
    }
    const restStart = rest.length;
    explore(1);
    const [upper, upperRest] = [nodes.splice(start), rest.splice(restStart)];
    explore(0);
    nodes.push(...upper);
    rest.push(...upperRest);
  };

  visit(placeOf(context, stack, unit));
  return { nodes, points: points.found.map(({ json }) => json), rest, stall };
}
