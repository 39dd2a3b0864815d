// The search for a cover that shows that a system has no solution.
import { encodeProblem } from '../../trusted/certificate/codec.js';
import type { Cover, CoverNode, Lemma } from '../../trusted/certificate/types.js';
import type { Problem } from '../../trusted/problem/problem.js';
import {
  type System,
  chartsOf,
  facesOver,
  hemisphereOver,
  plainChoices,
} from '../../trusted/regions/system.js';
import { toDouble } from '../approx/jet.js';
import { type Branch, flatten, grow } from '../cover/forest.js';
import type { Run } from '../run.js';
import { type Work, perform } from '../work/jobs.js';
import { enclose } from '../../trusted/polynomial/enclose.js';
import { boxAt } from '../reduce/points.js';

/** The cells of one unit, and the most units in a round. The first unit runs here, since most covers end within it. */
const [UNIT, ROUND] = [400, 32];

export interface Effort {
  /** In each chart. */
  readonly cells: number;
  /** A cell on the boundary of a line stalls when it is about 2^−bits wide. */
  readonly bits: number;
}

export interface Outcome {
  readonly cover?: Cover;
  /** Near a solution, in the variables of the compact space. Without it and a cover, the cells ran out. */
  readonly point?: readonly number[];
}

async function coverChart(
  chart: Problem,
  { cells, bits }: Effort,
  run: Run,
): Promise<{ tree?: CoverNode[]; point?: number[] }> {
  const ground = { ...plainChoices(chart), problem: encodeProblem(chart) };
  const job: Work['cover']['job'] = { ground, target: 'closure', witnesses: [], homes: [] };
  const root: Branch = { root: 0, path: [] };
  const pending = [root];
  for (let [left, width] = [cells, 1]; pending.length > 0; width = Math.min(width + 1, ROUND)) {
    if (left <= 0) return {};
    const round = pending.splice(-width).reverse();
    const units = round.map(({ path }) => ({ root: 0, path, bits, budget: Math.min(UNIT, left) }));
    if (width > 1) run.report('cover', pending.length + round.length);
    const results =
      width === 1
        ? [perform('cover', job, units[0], run.watch)]
        : await run.runner.map('cover', job, units, run.watch);
    run.watch.poll();
    for (const [i, result] of [...results.entries()].reverse()) {
      const { stall, nodes } = result!;
      if (stall) return { point: stall.point.slice(1).map((x) => x / stall.point[0]) };
      pending.push(...grow(round[i], result!));
      left -= nodes.length;
      run.cells += nodes.length;
    }
  }
  return { tree: flatten(root, () => 0) };
}

export async function coverSystem(
  system: System,
  lemmas: Lemma[],
  effort: Effort,
  run: Run,
): Promise<Outcome> {
  const trees: CoverNode[][] = [];
  for (const [i, chart] of chartsOf(system, lemmas).entries()) {
    const { tree, point } = await coverChart(chart, effort, run);
    if (!tree) {
      const face = facesOver(system.space === 'affine' ? hemisphereOver(system) : system)[i];
      return { point: point && face.map((p) => toDouble(enclose(p, boxAt(point)).lo)) };
    }
    trees.push(tree);
  }
  return { cover: { lemmas, trees } };
}
