// From the checker's verdict to a public result.
import type { Certificate, Claims, Gap } from '../trusted/certificate/certificate.js';
import { NO_CLAIMS } from '../trusted/check/components.js';
import { type Verdict, sweepClaims } from '../trusted/steps/claims.js';
import type { Tree } from '../trusted/steps/tree.js';
import { Rejection } from '../trusted/rejection.js';
import type { Expectations } from '../input/parse.js';
import { printProblem } from '../trusted/problem/print.js';
import type { Problem } from '../trusted/problem/problem.js';
import { spotsOf } from './atlas.js';
import { componentList } from './component-list.js';
import { decimalsOf, enclosuresOf } from './coordinates.js';
import { countedSet } from './counted-set.js';
import { estimateOf } from './estimate.js';
import { compareExpectations } from './expectations.js';
import { inUserVariables } from './gap-places.js';
import { hasAllLinks, linkMatrices } from './matrices.js';
import { placedPoints } from './placed-points.js';
import type { Result } from './result.js';
import { summaryOf } from './summary.js';

export interface Wanted {
  readonly expectations: Expectations;
  readonly digits?: number;
  /** A and M, provided that the proof is complete and has all links. */
  readonly matrices: boolean;
}

/** The claims of a partial certificate, with the bounds that its checked tree proves. */
export function partialClaims(tree: Tree, gap: Gap): Claims {
  const { lower, upper } = tree.answer;
  const bounds = { lower: lower || null, upper };
  return {
    ...NO_CLAIMS,
    ...((bounds.lower ?? upper) !== null && { bounds }),
    ...sweepClaims(tree),
    gaps: [gap],
  };
}

export function acceptedResult(certificate: Certificate, verdict: Verdict, wanted: Wanted): Result {
  const { tree, claims } = verdict;
  const { problem } = tree;
  const certified = claims.status === 'certified';
  const routingPoints = spotsOf(tree).map((spot) => ({
    index: spot.index,
    component: certified ? spot.component : null,
    coordinates: enclosuresOf(problem, spot),
    ...(wanted.digits !== undefined && { decimals: decimalsOf(problem, spot, wanted.digits) }),
  }));
  return {
    ...claims,
    ...(claims.placed && { placements: placedPoints(verdict) }),
    ...('resolution' in tree.proof && { resolution: tree.proof.resolution }),
    bounds: claims.bounds ?? null,
    estimate: certified ? null : estimateOf(tree),
    rejection: null,
    problem: printProblem(problem),
    counted: countedSet(tree),
    componentList: certified ? componentList(tree, routingPoints, verdict.shapes) : [],
    routingPoints,
    ...(wanted.matrices && certified && hasAllLinks(tree) && { matrices: linkMatrices(tree) }),
    summary: summaryOf(tree.proof),
    gaps: certified ? [] : (certificate.claims.gaps ?? []).map((gap) => inUserVariables(tree, gap)),
    expectations: compareExpectations(wanted.expectations, claims, verdict.shapes),
  };
}

/** A rejected problem may have no meaning. */
function textOf(problem: Problem): string | null {
  try {
    return printProblem(problem);
  } catch (error) {
    if (error instanceof Rejection) return null;
    throw error;
  }
}

/** The checker throws a Rejection, or a RangeError at one of its caps. Any other error is thrown again. */
export function rejectedResult(
  error: unknown,
  problem: Problem | undefined,
  expectations: Expectations,
): Result {
  const rejection = error instanceof RangeError ? new Rejection('limits', error.message) : error;
  if (!(rejection instanceof Rejection)) throw error;
  return {
    ...NO_CLAIMS,
    status: 'rejected',
    bounds: null,
    estimate: null,
    rejection: { rule: rejection.rule, reason: rejection.reason },
    problem: problem ? textOf(problem) : null,
    counted: null,
    componentList: [],
    routingPoints: [],
    summary: null,
    gaps: [],
    expectations: compareExpectations(expectations, NO_CLAIMS),
  };
}
