import { serializeCertificate } from '../api/write-certificate.js';
import { printName } from '../trusted/problem/print.js';
import { InputError, quote } from '../input/input-error.js';
import { sceneOf } from './scene/build.js';
import type { Range } from './scene/scene.js';
import { sweepOf } from './scene/sweep.js';
import { coordinateNames } from '../trusted/problem/problem.js';
import type { Certificate } from '../trusted/certificate/certificate.js';
import { type CertificateSource, type Counted, readSource } from '../api/counted.js';
import { acceptedResult, rejectedResult } from '../api/describe.js';
import { type CommonOptions, type StopOptions, checkOptions } from '../api/options.js';
import type { Result } from '../api/result.js';
import { judged } from '../api/verify.js';

export interface PlotOptions extends Pick<CommonOptions, 'threads'>, StopOptions {
  /** By default `html`, a page that can be turned and that checks its certificate. */
  readonly format?: 'html' | 'svg';
  /** A heading, as plain text. */
  readonly title?: string;
  /** The least and the greatest value on each axis, as in `'-2,2,0,1'` or `[-2, 2, 0, 1]`. */
  readonly window?: string | readonly number[];
  /** Leaves out the routing points and links of the proof. */
  readonly plain?: boolean;
}

export interface PlotResult extends Result {
  /** The text of the file; null if the certificate is rejected, or if the run is cut short. */
  readonly picture: string | null;
}

/** A window that doubles cannot divide into pixels is refused. */
const [LEAST_SPAN, MOST_SIZE] = [1e-11, 1e100];

/** @throws InputError unless it is a list of pairs of numbers, each in rising order. */
function rangesOf(window: PlotOptions['window']): Range[] | undefined {
  if (window === undefined) return undefined;
  const ends = `${window}`.split(',').map((text) => (text.trim() === '' ? NaN : Number(text)));
  if (ends.length % 2 === 1 || !ends.every((x) => Math.abs(x) < MOST_SIZE))
    throw new InputError(
      `expected window to have two numbers for each axis, as in -2,2,0,1, got ${quote(`${window}`)}`,
    );
  const ranges = ends.flatMap((low, i): Range[] => (i % 2 === 0 ? [[low, ends[i + 1]]] : []));
  for (const [low, high] of ranges) {
    if (!(low < high)) throw new InputError(`expected each range of window to rise, got ${low} to ${high}`);
    if (high - low < Math.max(LEAST_SPAN * Math.abs(high), 1 / MOST_SIZE))
      throw new InputError(`the range of window from ${low} to ${high} is too narrow to draw`);
  }
  return ranges;
}

function checkWindow({ problem }: Certificate, ranges: readonly Range[]): void {
  if (problem.space === 'projective')
    throw new InputError('a set in projective space is drawn whole, and takes no window');
  const names = coordinateNames(problem);
  if (ranges.length !== names.length)
    throw new InputError(
      `expected window to have ${2 * names.length} numbers, two for each of ${names.map(printName).join(', ')}, got ${2 * ranges.length}`,
    );
}

/** The work of the public `plot`, on this thread. @throws Stopped if it is cut short. */
export async function plot(source: CertificateSource, options: PlotOptions = {}): Promise<PlotResult> {
  checkOptions(options);
  const { format = 'html', title = 'Smoothly connected components' } = options;
  if (format !== 'html' && format !== 'svg')
    throw new InputError(`expected format to be html or svg, got ${quote(String(format))}`);
  if (typeof title !== 'string') throw new InputError(`expected title to be a string, got ${typeof title}`);
  const window = rangesOf(options.window);
  let counted: Counted;
  try {
    const certificate = await readSource(source);
    if (window) checkWindow(certificate, window);
    counted = await judged(certificate, options);
  } catch (error) {
    return { ...rejectedResult(error, undefined, {}), picture: null };
  }
  const { certificate, checked } = counted;
  const result = acceptedResult(certificate, checked, { expectations: {}, matrices: false });
  const { htmlOf, svgOf } = await import('./picture/picture.js');
  const framing = { window, plain: options.plain };
  const scene = sweepOf(checked, framing) ?? sceneOf(certificate, checked, framing);
  const picture =
    format === 'svg'
      ? svgOf(scene, result, title)
      : await htmlOf(scene, result, title, serializeCertificate(certificate));
  return { ...result, picture };
}
