import { decodeProblem } from '../trusted/certificate/codec.js';
import { parseCertificate } from '../trusted/certificate/read.js';
import { type Problem as ExactProblem, isBasic } from '../trusted/problem/problem.js';
import { type Found, prove } from '../search/prove.js';
import { radiusAround, radiusFor } from '../search/queries/in-region.js';
import type { Query } from '../search/queries/typed-point.js';
import { sketchOf } from '../search/reduce/sketch.js';
import { Run } from '../search/run.js';
import { NEVER } from '../search/watch.js';
import { judge, judgeShapes } from './certify.js';
import { asInputError } from './count.js';
import { type CertificateSource, type Counted, readSource, withPlacements } from './counted.js';
import { type Wanted, acceptedResult, rejectedResult } from './describe.js';
import type { PlaceOptions } from './locator.js';
import { type SearchOptions, checkOptions } from './options.js';
import { pathBetween, placedPoints } from './placed-points.js';
import { type Point, checkTolerance, queryPoint } from './point.js';
import { type Problem, unwrapProblem } from './problem.js';
import type { Result } from './result.js';
import { withRunner } from './threads.js';
import { serializeCertificate } from './write-certificate.js';

export interface ConnectOptions extends SearchOptions, PlaceOptions {}

export interface ConnectResult extends Omit<Result, 'connected'> {
  /** Null unless certified. */
  readonly connected: boolean | null;
  /** A polyline on X from the first point to the second; null unless they are connected, or if none is found across strata. */
  readonly path: number[][] | null;
  /** JSON text, for `verify`; null if the certificate was rejected. */
  readonly certificate: string | null;
}

function isProblem(source: Problem | CertificateSource): source is Problem | string {
  if (typeof source === 'string') return !/^\s*\{/.test(source);
  return !ArrayBuffer.isView(source) && !('certificate' in Object(source));
}

/** A partial count answers nothing. */
function answerIn(
  counted: Counted,
  typed: readonly Query[],
  run: Run,
  { tolerance, digits }: ConnectOptions,
  expectations: Wanted['expectations'],
): ConnectResult {
  const isCertified = counted.checked.claims.status === 'certified';
  const { certificate: answered, checked } = isCertified
    ? withPlacements(counted, typed, run.watch, tolerance)
    : counted;
  const certificate = serializeCertificate(answered);
  const wanted = { expectations, digits, matrices: false };
  const { connected = null, ...result } = acceptedResult(parseCertificate(certificate), checked, wanted);
  const placements = result.placements && { placements: placedPoints(checked, typed) };
  return { ...result, ...placements, connected, path: pathBetween(checked, typed, run.watch), certificate };
}

const NO_ANSWER = { connected: null, path: null, certificate: null };

async function fromProblem(
  source: Problem | string,
  points: readonly Point[],
  run: Run,
  options: ConnectOptions,
): Promise<ConnectResult> {
  const { problem, expectations } = unwrapProblem(source);
  const typed = points.map((point) => queryPoint(problem, point, options.tolerance));
  const { seed = 0, proof } = options;
  const proveWithin = (radius: number): Promise<Found> =>
    prove(problem, { seed, allLinks: false, proof, radius }, run).catch(asInputError);
  const first = await proveWithin(radiusAround(typed));
  // How near the points are to an edge that is moved inwards shows only once the count has chosen those edges.
  const radius = first.gap || isBasic(problem) ? undefined : radiusFor(sketchOf(problem, first.proof), typed);
  const second = radius === undefined ? first : await proveWithin(radius);
  const found = second.gap ? first : second;
  try {
    const counted = await judge(problem, found, run);
    const shaped = expectations.bounded === undefined ? counted : await judgeShapes(counted, { seed }, run);
    return answerIn(shaped, typed, run, options, expectations);
  } catch (error) {
    return { ...rejectedResult(error, problem, expectations), ...NO_ANSWER };
  }
}

async function fromCertificate(
  source: CertificateSource,
  points: readonly Point[],
  run: Run,
  options: ConnectOptions,
): Promise<ConnectResult> {
  let problem: ExactProblem | undefined;
  try {
    const certificate = await readSource(source);
    const exact = (problem = decodeProblem(certificate.problem));
    const typed = points.map((point) => queryPoint(exact, point, options.tolerance));
    const checked = await run.runner.check({ certificate, arithmetic: 'native' }, NEVER);
    return answerIn({ certificate, checked }, typed, run, options, {});
  } catch (error) {
    return { ...rejectedResult(error, problem, {}), ...NO_ANSWER };
  }
}

/** The work of the public `connect`, on this thread. */
export async function connect(
  source: Problem | CertificateSource,
  from: Point,
  to: Point,
  options: ConnectOptions = {},
): Promise<ConnectResult> {
  checkOptions(options);
  checkTolerance(options.tolerance);
  return withRunner(options.threads, (runner) => {
    const run = new Run(runner, options);
    return isProblem(source)
      ? fromProblem(source, [from, to], run, options)
      : fromCertificate(source, [from, to], run, options);
  });
}
