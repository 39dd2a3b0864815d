// proofs/chambers.md: the routing points off some hyperplanes, one in each chamber.
import { type Normal, countCones, hyperplanesOf } from '../../trusted/census/chambers.js';
import type { ChartJson } from '../../trusted/certificate/types.js';
import type { Setting } from '../../trusted/check/setting.js';
import { inner } from '../approx/vectors.js';
import { NoCensus } from '../census/limits.js';
import type { Run } from '../run.js';
import { type Ground, contextOf } from '../work/jobs.js';
import { conePoints, peakFinder } from './interior.js';

const MOST_CHAMBERS = 100_000;
/** The points that are proved between two reports. */
const BATCH = 1000;

/** The hyperplanes, if the set is all of their chambers. */
export const arrangementIn = (setting: Setting): Normal[] | undefined =>
  setting.positives.length === (setting.affine ? 1 : 0) ? hyperplanesOf(setting) : undefined;

export class ChamberSearch {
  private readonly found: ChartJson[] = [];

  constructor(
    private readonly run: Run,
    private readonly ground: Ground,
  ) {}

  charts(): readonly ChartJson[] {
    return this.found;
  }

  /** @throws NoCensus */
  async complete(): Promise<void> {
    const { run, ground, found } = this;
    const { setting } = contextOf(ground);
    const normals = arrangementIn(setting)!;
    const total = countCones(normals, 2 * MOST_CHAMBERS) / 2;
    if (total > MOST_CHAMBERS) throw new NoCensus('there are too many chambers', 'algebra');
    const first = normals[0].map(Number);
    const starts = conePoints(normals, setting.n + 1, run.watch).filter((y) => inner(first, y) > 0);
    if (starts.length !== total) throw new NoCensus('some chambers are too thin for doubles', 'algebra');
    const peakFrom = peakFinder(setting);
    while (found.length < total) {
      run.report('census', total - found.length, { found: found.length, total });
      const tasks = starts
        .slice(found.length, found.length + BATCH)
        .map((start) => ({ y: peakFrom(start).flatMap((x) => [x, 0]), isReal: true }));
      const settled = await run.runner.map('settle', ground, tasks, run.watch);
      const charts = settled.flatMap((point) => (point && 'chart' in point ? point.chart : []));
      found.push(...charts);
      run.watch.poll();
      if (charts.length < tasks.length) throw new NoCensus('a chamber resists its proof', 'algebra');
    }
  }
}
