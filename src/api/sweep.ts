import { Rational } from '../trusted/arithmetic/rational.js';
import { InputError, quote } from '../input/input-error.js';
import { searchFor } from '../search/prove.js';
import { simplestIn } from '../search/regions/family.js';
import { proveSweep } from '../search/regions/sweep.js';
import { Run } from '../search/run.js';
import { certify } from './certify.js';
import { asInputError } from './count.js';
import { type SearchOptions, checkOptions } from './options.js';
import { type Problem, unwrapProblem } from './problem.js';
import type { Result, SweepPiece } from './result.js';
import { withRunner } from './threads.js';

export interface SweepOptions extends SearchOptions {
  /** No gap between two pieces is wider. By default 1e-6. */
  readonly resolution?: number;
}

export interface SweepResult extends Result {
  /** In order. If partial, those that are proved. */
  readonly pieces: readonly SweepPiece[];
  /** JSON text, for `verify`. A partial run has one too. */
  readonly certificate: string;
}

/** The decimal that the double stands for. */
function exactResolution(resolution: unknown): Rational {
  if (!(typeof resolution === 'number' && resolution > 0 && resolution < Infinity))
    throw new InputError(`expected resolution to be a positive number, got ${quote(String(resolution))}`);
  const exact = Rational.fromDouble(resolution);
  return simplestIn(exact.scale(1 - 2 ** -50), exact.scale(1 + 2 ** -50));
}

/** The work of the public `sweep`, on this thread. */
export async function sweep(problem: Problem | string, options: SweepOptions = {}): Promise<SweepResult> {
  checkOptions(options);
  const resolution = exactResolution(options.resolution ?? 1e-6);
  const { problem: exact, expectations } = unwrapProblem(problem);
  const names = (exact.parameters ?? []).map(({ variable }) => exact.variables[variable]);
  if (names.length !== 1) {
    const found = names.length === 0 ? 'none' : names.join(', ');
    throw new InputError(
      `a sweep takes exactly one parameter, as in 'let t in [0, 1]'; the problem has ${found}`,
    );
  }
  const { seed = 0, proof } = options;
  return withRunner(options.threads, async (runner) => {
    const run = new Run(runner, options);
    const found = await proveSweep(exact, resolution, searchFor({ seed, allLinks: false, proof }, run)).catch(
      asInputError,
    );
    return { pieces: [], ...(await certify(exact, found, run, { expectations, matrices: false })) };
  });
}
