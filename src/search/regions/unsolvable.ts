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
import type { Unit } from '../cover/unit.js';
import type { Run } from '../run.js';
import { type Work, perform } from '../work/jobs.js';
import { enclose } from '../../trusted/polynomial/enclose.js';
import { boxAt } from '../reduce/points.js';

/** The cells of one unit, and the most units that are planned ahead. The first unit runs here, since most covers end within it. */
const [UNIT, MOST_AHEAD] = [400, 256];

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
  const plan: { branch: Branch; unit: Unit }[] = [];
  try {
    for (let [left, done] = [cells, 0]; pending.length + plan.length > 0; done++) {
      if (left <= 0) return {};
      while (plan.length <= Math.min(Math.sqrt(2 * done), MOST_AHEAD) && pending.length > 0) {
        const branch = pending.pop()!;
        plan.push({ branch, unit: { root: 0, path: branch.path, bits, budget: Math.min(UNIT, left) } });
      }
      if (done > 0) {
        const units = plan.map(({ unit }) => unit);
        run.report('cover', pending.length + plan.length);
        run.runner.foresee('cover', job, units);
      }
      const { branch, unit } = plan.shift()!;
      const [result] =
        done === 0
          ? [perform('cover', job, unit, run.watch)]
          : await run.runner.map('cover', job, [unit], run.watch);
      run.watch.poll();
      const { stall, nodes } = result!;
      if (stall) return { point: stall.point.slice(1).map((x) => x / stall.point[0]) };
      pending.push(...grow(branch, result!));
      left -= nodes.length;
      run.cells += nodes.length;
    }
  } finally {
    run.runner.foresee('cover', job, []);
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
