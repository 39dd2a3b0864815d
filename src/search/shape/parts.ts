// The two proofs about a part of a leaf's set: all routing points on a sphere, and none outside it.
import { encodePolynomial, encodeProblem } from '../../trusted/certificate/codec.js';
import type { Choices, CountProof } from '../../trusted/certificate/types.js';
import type { RoutingPoint } from '../../trusted/check/point.js';
import { deriveSetting } from '../../trusted/check/setting.js';
import type { Problem } from '../../trusted/problem/problem.js';
import type { Vec } from '../approx/vectors.js';
import { Budget, OverBudget } from '../budget.js';
import { NoCensus } from '../census/limits.js';
import { drawQuadric } from '../census/quadric.js';
import { drawCenter } from '../center.js';
import { findFactorizations } from '../conditions/factorizations.js';
import { findPatches } from '../conditions/patches.js';
import { CoverSearch } from '../cover/search.js';
import { blankLeaf } from '../dimensions.js';
import { Open } from '../gaps.js';
import { turnsOf } from '../plan.js';
import { pointOf } from '../points/certify.js';
import { RoutingProof } from '../routing-proof.js';
import type { Run } from '../run.js';
import { seek } from '../survey/seek.js';
import { contextOf } from '../work/jobs.js';

/** Of the search for a slice. Each has a routing function of its own. */
const TURNS = 3;
/** What the cover of an outside may cost, in the units of a `Budget`. */
const OUTSIDE_BUDGET = 2e10;
/** Each takes a climb some per cent farther out. */
const CLIMB_STEPS = 400;

const isSetback = (error: unknown): boolean =>
  error instanceof Open || error instanceof OverBudget || error instanceof NoCensus;

/** A proof that lacks nothing but links, and removes no point. */
export async function findAllPoints(
  problem: Problem,
  seed: number,
  run: Run,
): Promise<{ proof: CountProof; points: RoutingPoint[] } | undefined> {
  const n = problem.variables.length;
  const plain = { factorizations: findFactorizations(problem, run.watch), removeSingular: false };
  const turns = turnsOf(deriveSetting(problem, { ...blankLeaf(problem), ...plain }), true);
  for (let draw = 0; draw < TURNS; draw++) {
    const { way, budget } = turns.next().value;
    const choices: Choices = {
      ...plain,
      center: drawCenter(n, seed, draw >> 1),
      ...(way === 'census' && { quadric: encodePolynomial(drawQuadric(n + 1, seed, draw >> 1)) }),
    };
    try {
      const attempt = new RoutingProof(run, problem, choices);
      if (!(await attempt.findPoints({ way, budget: new Budget(budget), draw }))) continue;
      return {
        proof: attempt.proof,
        points: attempt.proof.points.map((json) => pointOf(attempt.context, json)),
      };
    } catch (error) {
      if (!isSetback(error)) throw error;
    }
  }
  return undefined;
}

/**
 * A cover without a routing point; or else the places in its way, in homogeneous coordinates.
 * Climbs from the `starts` find most of these at far less cost.
 */
export async function findNoPoints(
  problem: Problem,
  starts: readonly Vec[],
  run: Run,
): Promise<CountProof | Vec[]> {
  const proof = { ...blankLeaf(problem), factorizations: findFactorizations(problem, run.watch) };
  const setting = deriveSetting(problem, proof);
  const patches = findPatches(setting, run.watch);
  if (!patches && setting.equations.length > setting.codimension) return [];
  const ground = { ...proof, patches, problem: encodeProblem(problem) };
  const peaks = starts.flatMap((y) => {
    run.watch.poll();
    const peak = seek(contextOf(ground), y, 0, CLIMB_STEPS);
    return peak ? [peak] : [];
  });
  if (peaks.length > 0) return peaks;
  const search = new CoverSearch(run, ground, 'critical', new Budget(OUTSIDE_BUDGET));
  try {
    const stall = await search.run();
    if (stall?.factors.length === 0) return [stall.point];
    if (!stall && search.charts().length === 0) {
      const cover = search.finish();
      run.watch.poll();
      return { ...proof, patches, cover };
    }
  } catch (error) {
    if (!isSetback(error)) throw error;
  }
  return search.charts().map(({ origin }) => origin);
}
