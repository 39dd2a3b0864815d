import { decodeProblem } from '../trusted/certificate/codec.js';
import { parseCertificate } from '../trusted/certificate/read.js';
import { serializeCertificate } from '../trusted/certificate/write.js';
import type { Problem as ExactProblem } from '../trusted/problem/problem.js';
import { prove } from '../search/prove.js';
import { journeyOf } from '../search/queries/journey.js';
import type { TypedPoint } from '../search/queries/typed-point.js';
import { Run } from '../search/run.js';
import { NEVER } from '../search/watch.js';
import { judge, judgeShapes } from './certify.js';
import { asInputError } from './count.js';
import { type CertificateSource, type Counted, readSource, withPlacements } from './counted.js';
import { type Wanted, acceptedResult, rejectedResult } from './describe.js';
import type { PlaceOptions } from './locator.js';
import { type SearchOptions, checkOptions } from './options.js';
import { type Point, checkTolerance, queryPoint } from './point.js';
import { type Problem, unwrapProblem } from './problem.js';
import type { Result } from './result.js';
import { withRunner } from './threads.js';

export interface ConnectOptions extends SearchOptions, PlaceOptions {}

export interface ConnectResult extends Omit<Result, 'connected'> {
  /** Null unless certified. */
  readonly connected: boolean | null;
  /** A polyline on X from the first point to the second; null unless they are connected. */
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
  typed: readonly TypedPoint[],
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
  return { ...result, connected, path: connected ? journeyOf(checked.tree) : null, certificate };
}

const NO_ANSWER = { connected: null, path: null, certificate: null };

async function fromProblem(
  source: Problem | string,
  points: readonly Point[],
  run: Run,
  options: ConnectOptions,
): Promise<ConnectResult> {
  const { problem, expectations } = unwrapProblem(source);
  const typed = points.map((point) => queryPoint(problem, point));
  const { seed = 0, proof } = options;
  const found = await prove(problem, { seed, allLinks: false, proof }, run).catch(asInputError);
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
    const typed = points.map((point) => queryPoint(exact, point));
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
