// The public functions that can take long. In Node they work in another thread, and end within 2 s of a stop.
import type { ConnectOptions } from '../api/connect.js';
import type { CountOptions } from '../api/count.js';
import type { CertificateSource } from '../api/counted.js';
import { type Point, exactPoint } from '../api/point.js';
import type { Problem } from '../api/problem.js';
import type { SweepOptions } from '../api/sweep.js';
import type { VerifyOptions } from '../api/verify.js';
import type { PlotOptions } from '../report/plot.js';
import { Call } from './call.js';
import { certificateIn, holdsCertificate } from './sources.js';
import type { ConnectResult, CountResult, PlotResult, SweepResult, VerifyResult } from './results.js';

/**
 * Proves the number of smoothly connected components. The status is `certified` only once the checker has
 * accepted the text of the certificate; a run that ends without a full proof is `partial`.
 * @throws InputError for a bad problem or a bad option.
 * @example (await count('x^2 + y^2 = 1; x != 0')).components // 2
 */
export async function count(source: Problem | string, options: CountOptions = {}): Promise<CountResult> {
  const call = new Call('count', options);
  return call.finish(await call.search('count', source)) as CountResult;
}

/**
 * Splits the range of a problem's one parameter into pieces, and proves the count on each. The status is `certified` if
 * no gap between them is wider than the resolution.
 * @throws InputError for a bad problem or option, or unless there is exactly one parameter.
 * @example (await sweep('let t in [-1, 1]; x^2 = t')).pieces.map((piece) => piece.components) // [0, 2]
 */
export async function sweep(source: Problem | string, options: SweepOptions = {}): Promise<SweepResult> {
  const call = new Call('sweep', options);
  return call.finish({ pieces: [], ...(await call.search('sweep', source)) });
}

/**
 * Proves whether two points lie in one component. A problem is counted first; a certificate is verified, and its
 * count is reused. For many points of one set, use `createLocator`.
 * @throws InputError for a bad problem or option, or a point far from X, between two sheets, or not in the set.
 * @example (await connect('x^2 + y^2 = 1; x != 0', [1, 0], [-0.6, 0.8])).connected // false
 */
export async function connect(
  source: Problem | CertificateSource,
  from: Point,
  to: Point,
  options: ConnectOptions = {},
): Promise<ConnectResult> {
  const call = new Call('connect', options);
  for (const point of [from, to]) exactPoint(point, 'approximate');
  const certificate = holdsCertificate(source) ? certificateIn(source) : undefined;
  const problem = certificate === undefined ? await call.problemOf(source as Problem | string) : undefined;
  const request = { name: 'connect', problem, certificate, from, to, options: call.options } as const;
  const answer = (problem ?? certificate) === undefined ? undefined : await call.run<'connect'>(request);
  const result = answer ?? {
    ...(problem ? await call.salvage(problem) : { ...call.nothing(), certificate: null }),
    connected: null,
    path: null,
  };
  return call.finish(result) as ConnectResult;
}

/**
 * Checks a certificate: JSON text, the bytes of a file, gzipped or not, or a result that holds one. It never searches.
 * A false or malformed certificate gives the status `rejected`, and a check that is cut short gives `partial`.
 * @throws InputError for a bad option or a bad `problem`.
 * @example (await verify(await readFile('whitney.cert.json'))).components // 2
 */
export async function verify(source: CertificateSource, options: VerifyOptions = {}): Promise<VerifyResult> {
  const call = new Call('verify', options);
  const certificate = certificateIn(source);
  const problem = options.problem === undefined ? undefined : await call.problemOf(options.problem);
  const isReady = problem || options.problem === undefined;
  const result = isReady
    ? await call.run<'verify'>({ name: 'verify', problem, certificate, options: call.options })
    : undefined;
  return call.finish(result ?? call.nothing(problem)) as VerifyResult;
}

/**
 * Verifies a certificate, full or partial, and draws it. The drawing is an illustration, not part of the proof.
 * @throws InputError for a bad option.
 * @example (await plot(await count('x^2 + y^2 = 1; x != 0'), { format: 'svg' })).picture // '<svg …'
 */
export async function plot(source: CertificateSource, options: PlotOptions = {}): Promise<PlotResult> {
  const call = new Call('plot', {
    ...options,
    window: Array.isArray(options.window) ? options.window.join() : options.window,
  });
  const certificate = certificateIn(source);
  const result = await call.run<'plot'>({ name: 'plot', certificate, options: call.options });
  return call.finish(result ?? { ...call.nothing(), picture: null }) as PlotResult;
}
