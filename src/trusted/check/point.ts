// proofs/points.md: a chart holds exactly one routing point, which is nondegenerate and has a known index.
import { type Arithmetic, type Real, magnitude } from '../arithmetic/arithmetic.js';
import { inUnitCube, solve } from '../arithmetic/linear.js';
import { indices } from '../arithmetic/ring.js';
import { onBox } from './calculus.js';
import type { Chart } from './chart.js';
import type { Enclosure } from './frame.js';
import { hessianOnChart } from './hessian.js';
import { type Level, levelOn } from './level.js';
import { demand } from '../rejection.js';

const RULE = 'points';

export interface RoutingPoint {
  readonly chart: Chart;
  readonly enclosure: Enclosure;
  readonly level: Level;
  /** The axes along which ρ rises. Their number is the index. */
  readonly unstable: readonly number[];
}

/**
 * Encloses the only zero of ∇ψ in the cube, from ∇ψ(0) and the Hessian H on the cube. This is Krawczyk's test,
 * preconditioned by the diagonal: |∇ψ(0)ᵢ| + Σⱼ≠ᵢ |Hᵢⱼ| < |Hᵢᵢ| in each row.
 */
export function onlyZero(
  { real }: Arithmetic,
  gradient: readonly Real[],
  hessian: readonly (readonly Real[])[],
): Real[] {
  hessian.forEach((row, i) => {
    const disc = row.with(i, gradient[i]).reduce((sum, x) => sum.add(real(magnitude(x))), real(0)).hi;
    demand(row[i].lo > disc || row[i].hi < -disc, RULE, "Krawczyk's test fails");
  });
  const step = solve(
    hessian,
    gradient.map((slope) => [slope.scale(-1)]),
  )?.flat();
  demand(step !== undefined && inUnitCube(step), RULE, 'the Newton step is not enclosed');
  return step;
}

/** By Gershgorin's discs, the diagonal of a Hessian that passes the test has the signs of its eigenvalues. */
export function checkPoint(chart: Chart): RoutingPoint {
  const gradient = chart.gradient(onBox(chart.frame, chart.center().box, RULE));
  const hessian = hessianOnChart(chart);
  const enclosure = chart.over(onlyZero(chart.frame.arithmetic, gradient, hessian));
  const unstable = indices(hessian.length).filter((i) => hessian[i][i].lo > 0);
  const level = levelOn(chart, enclosure.box);
  // Points are kept to the end, and each expansion would hold a page of the heap.
  for (const cache of [chart.frame, ...chart.normals]) cache.forget();
  return { chart, enclosure, unstable, level };
}
