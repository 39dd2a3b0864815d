// One call of a public function: its stop, its warnings, and what is left of it if it is cut short.
import { compareExpectations } from '../api/expectations.js';
import { type Progress, type SearchOptions, checkOptions } from '../api/options.js';
import { type ParseOptions, type PortableProblem, type Problem, toPortable } from '../api/problem.js';
import type { Gap, Result } from '../api/result.js';
import { InputError } from '../input/input-error.js';
import { isBasic } from '../trusted/problem/problem.js';
import { NOTHING } from '../search/regions/search.js';
import { blankLeaf } from '../search/dimensions.js';
import { stopped } from '../search/gaps.js';
import { FORMAT } from '../trusted/certificate/certificate.js';
import { NO_CLAIMS } from '../trusted/check/components.js';
import { type Listener, execute } from './executor.js';
import { sortOptions } from './known-options.js';
import type { Name, Output, Request } from './operations.js';
import type { Snapshot } from './snapshot.js';
import { Stop } from './stop.js';

/** The proof is JSON text, and may be too long to be read and written again in time. */
function partialCertificate({ json }: PortableProblem, proof: string, { gaps, bounds }: Result): string {
  const claims = { ...NO_CLAIMS, ...(bounds && { bounds }), gaps };
  return `${JSON.stringify({ format: FORMAT, problem: json, claims }).slice(0, -1)},"proof":${proof}}\n`;
}

export class Call<Options extends SearchOptions> {
  /** Those that are plain data, and so go with the request. */
  readonly options: Options;
  private readonly warnings: string[];
  private readonly stop: Stop;
  private readonly listener: Listener;
  private stage?: Progress['stage'];
  private snapshot?: Snapshot;

  /** @throws InputError for a bad option. */
  constructor(name: Parameters<typeof sortOptions>[0], options: Options) {
    checkOptions(options);
    ({ data: this.options, warnings: this.warnings } = sortOptions(name, options));
    for (const [key, value] of Object.entries(this.options))
      if (value === Object(value) || typeof value === 'symbol')
        throw new InputError(`expected ${key} to be a plain value, got ${typeof value}`);
    this.stop = Stop.of(options);
    this.listener = {
      onProgress: (progress) => {
        if (!this.stage || !this.stop.reason) this.stage = progress.stage;
        options.onProgress?.(progress);
      },
      onSnapshot: (snapshot) => (this.snapshot = snapshot),
      onWarning: (warning) => this.warnings.push(warning),
    };
  }

  /** Undefined if it is cut short. */
  run<N extends Name>(request: Request<N>): Promise<Output<N> | undefined> {
    return execute(request, this.stop, this.listener);
  }

  /** Multiplying out can take seconds, so text is read by an operation too. Undefined if that is cut short. */
  async parse(source: string | Uint8Array, options: ParseOptions = {}): Promise<PortableProblem | undefined> {
    return this.run<'parse'>({ name: 'parse', source, options });
  }

  async problemOf(given: Problem | string): Promise<PortableProblem | undefined> {
    const problem = typeof given === 'string' ? await this.parse(given) : toPortable(given);
    this.warnings.push(...(problem?.warnings ?? []));
    return problem;
  }

  private get gap(): Gap {
    const reason = this.stop.reason ?? 'timeout';
    const stage = this.stage ?? 'reading';
    if (reason !== 'memory') return stopped(reason, stage).gap;
    const limit = this.stop.maxMemory === undefined ? '' : ` of ${this.stop.maxMemory} MB`;
    return { reason, message: `The memory limit${limit} was reached in the stage "${stage}".`, near: [] };
  }

  /** The result of a call that was cut short. It claims nothing. */
  nothing(problem?: PortableProblem): Result {
    return {
      ...NO_CLAIMS,
      bounds: null,
      estimate: null,
      rejection: null,
      problem: null,
      counted: null,
      componentList: [],
      routingPoints: [],
      summary: null,
      gaps: [this.gap],
      expectations: compareExpectations(problem?.expectations ?? {}, NO_CLAIMS),
    };
  }

  /** The result of a search that was cut short: its last snapshot, and its points if there is time to check them. */
  async salvage(problem: PortableProblem): Promise<Result & { certificate: string }> {
    const { gap, snapshot } = this;
    const empty = JSON.stringify(isBasic(problem.json) ? blankLeaf(problem.json) : NOTHING);
    const options = { digits: this.options.digits };
    const proof = snapshot?.outline ?? empty;
    const result = await this.run<'salvage'>({ name: 'salvage', problem, proof, gap, options });
    const kept = result?.status === 'rejected' ? undefined : snapshot;
    const partial = result?.status === 'partial' ? result : this.nothing(problem);
    // The snapshot holds all that its outline does, so it proves the outline's bounds.
    const certificate = partialCertificate(problem, kept?.proof ?? empty, partial);
    return { ...partial, ...(kept && { summary: kept.summary }), certificate };
  }

  /** A search from a problem to a certificate, or what is left of it. */
  async search(name: 'count' | 'sweep', source: Problem | string): Promise<Result & { certificate: string }> {
    const problem = await this.problemOf(source);
    if (!problem) return { ...this.nothing(), certificate: '' };
    return (await this.run<typeof name>({ name, problem, options: this.options })) ?? this.salvage(problem);
  }

  finish<R extends object>(result: R): R & { warnings: string[] } {
    return { ...result, warnings: [...new Set(this.warnings)] };
  }
}
