import { InputError } from '../input/input-error.js';
import type { Query } from '../search/queries/typed-point.js';
import { Run } from '../search/run.js';
import { NEVER } from '../search/watch.js';
import { localRunner } from '../search/work/runner.js';
import { type CertificateSource, type Counted, readSource, withPlacements } from './counted.js';
import { acceptedResult, rejectedResult } from './describe.js';
import { inUserVariables } from './gap-places.js';
import type { Narrowable } from './narrowable.js';
import { type CommonOptions, type SearchOptions, checkOptions } from './options.js';
import { pathBetween, placedPoints } from './placed-points.js';
import { type Point, checkNoParameters, checkTolerance, queryPoint } from './point.js';
import type { Gap, PlacedPoint, Result } from './result.js';
import { withRunner } from './threads.js';
import { serializeCertificate } from './write-certificate.js';

export interface PlaceOptions extends Pick<SearchOptions, 'timeout' | 'signal'> {
  /** How far from X a point may be. By default 0.01 · max(1, its largest |coordinate|). */
  readonly tolerance?: number;
}

export interface Answer {
  /** `certified` once the checker has accepted every placement. */
  readonly status: 'certified' | 'partial';
  /** One for each point; none if partial. */
  readonly placements: readonly PlacedPoint[];
  readonly gaps: readonly Gap[];
  /** Writes JSON text for `verify`: the whole count, and these placements. */
  certificate(): string;
}

export interface Connection extends Answer {
  /** Null if partial. */
  readonly connected: boolean | null;
  /** Computes a polyline on X from the first point to the second; null unless they are connected, or if none is found across strata. */
  path(): number[][] | null;
}

/** Places points in the components of one verified count. */
export interface Locator {
  /** The count, as `verify` reports it. */
  readonly count: Narrowable<Result>;
  /** @throws InputError if the point is far from X, between two sheets, or not in the set. */
  place(point: Point, options?: PlaceOptions): Answer;
  /** @throws InputError as `place` does. */
  connect(from: Point, to: Point, options?: PlaceOptions): Connection;
}

interface Answered extends Counted {
  readonly queries: readonly Query[];
}

function query(counted: Counted, points: readonly Point[], options: PlaceOptions): Answered {
  checkOptions(options);
  checkTolerance(options.tolerance);
  const queries = points.map((point) => queryPoint(counted.checked.tree.problem, point, options.tolerance));
  const { watch } = new Run(localRunner(), options);
  return { ...withPlacements(counted, queries, watch, options.tolerance), queries };
}

const answerOf = ({ certificate, checked, queries }: Answered): Answer => ({
  status: checked.claims.status,
  placements: placedPoints(checked, queries),
  gaps: (certificate.claims.gaps ?? []).map((gap) => inUserVariables(checked.tree, gap)),
  certificate: () => serializeCertificate(certificate),
});

async function verified(source: CertificateSource, threads: number | undefined): Promise<Counted> {
  try {
    const certificate = await readSource(source);
    const job = { certificate, arithmetic: 'native' } as const;
    return { certificate, checked: await withRunner(threads, (runner) => runner.check(job, NEVER)) };
  } catch (error) {
    const { rule, reason } = rejectedResult(error, undefined, {}).rejection!;
    throw new InputError(`expected a certified count, got a rejected certificate: ${reason} (rule: ${rule})`);
  }
}

/**
 * Verifies a certificate once, to place any number of points in its components.
 * @throws InputError if the certificate is partial, is rejected, or has parameters.
 * @example
 * const locator = await createLocator(await count('x^2 + y^2 = 1; x != 0'));
 * locator.connect([0.6, 0.8], [1, 0]).connected; // true
 */
export async function createLocator(
  certificate: CertificateSource,
  options: Pick<CommonOptions, 'threads'> = {},
): Promise<Locator> {
  checkOptions(options);
  const counted = await verified(certificate, options.threads);
  if (counted.checked.claims.status !== 'certified')
    throw new InputError('expected a certified count, got a partial certificate');
  checkNoParameters(counted.checked.tree.problem);
  return {
    count: acceptedResult(counted.certificate, counted.checked, {
      expectations: {},
      matrices: false,
    }) as Locator['count'],
    place: (point, placeOptions = {}) => answerOf(query(counted, [point], placeOptions)),
    connect(from, to, placeOptions = {}) {
      const answered = query(counted, [from, to], placeOptions);
      return {
        ...answerOf(answered),
        connected: answered.checked.claims.connected ?? null,
        path: () => pathBetween(answered.checked, answered.queries),
      };
    },
  };
}
