import { Rejection } from '../trusted/rejection.js';
import { InputError } from '../input/input-error.js';
import { prove } from '../search/prove.js';
import { Run } from '../search/run.js';
import { certify } from './certify.js';
import { type SearchOptions, checkOptions } from './options.js';
import { type Problem, unwrapProblem } from './problem.js';
import type { Result } from './result.js';
import { withRunner } from './threads.js';

export interface CountOptions extends SearchOptions {
  /** Prove links in both senses of every unstable direction, and give the paper's matrices A and M. */
  readonly allLinks?: boolean;
  /** Search for proofs of which components are bounded and compact, where the count does not show it. */
  readonly shape?: boolean;
}

export interface CountResult extends Result {
  /** JSON text, for `verify`. A partial run has one too. */
  readonly certificate: string;
}

/** @internal The setting's rule speaks of the problem alone, so what it refuses here is the user's input. */
export function asInputError(error: unknown): never {
  throw error instanceof Rejection && error.rule === 'setting' ? new InputError(error.reason) : error;
}

/** The work of the public `count`, on this thread. */
export async function count(problem: Problem | string, options: CountOptions = {}): Promise<CountResult> {
  checkOptions(options);
  const { problem: exact, expectations } = unwrapProblem(problem);
  const { seed = 0, allLinks = false, digits, proof } = options;
  return withRunner(options.threads, async (runner) => {
    const run = new Run(runner, options);
    const found = await prove(exact, { seed, allLinks, proof }, run).catch(asInputError);
    const shapes = options.shape || expectations.bounded !== undefined ? { seed } : undefined;
    return certify(exact, found, run, { expectations, digits, matrices: allLinks }, shapes);
  });
}
