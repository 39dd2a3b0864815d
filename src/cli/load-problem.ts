import type { StopOptions } from '../api/options.js';
import { type Format, type Problem, fromPortable } from '../api/problem.js';
import type { Result } from '../api/result.js';
import { InputError } from '../input/input-error.js';
import { LIMITS } from '../input/limits.js';
import { Call } from '../runs/call.js';
import { displayName, readBytes } from './files.js';

export interface ProblemFlags {
  /** The problem's text, from `-e`. */
  readonly expression?: string;
  readonly format?: Format;
  readonly where?: readonly string[];
  readonly center?: string;
  readonly keepSingular?: boolean;
}

/** The run was stopped while its problem was being multiplied out, so there is nothing to write a certificate of. */
export class Unread extends Error {
  constructor(readonly result: Result) {
    super(result.gaps[0].message);
  }
}

/**
 * Takes `-e`, or reads a file or standard input unless it has been `read`. The function that it returns parses that.
 * @throws InputError, as FILE:LINE:COLUMN: CAUSE; the function also Unread.
 */
export function loadProblem(
  path: string | undefined,
  flags: ProblemFlags = {},
  read?: Uint8Array,
): (options: StopOptions) => Promise<Problem> {
  const { expression, format, where = [], center, keepSingular } = flags;
  if ((path === undefined) === (expression === undefined))
    throw new InputError(`expected a problem file, - or -e TEXT, got ${path ? 'two problems' : 'none'}`);
  const source = expression ?? read ?? readBytes(path!, LIMITS.size);
  const extraLines = center === undefined ? where : [...where, `center: ${center}`];
  return async (options) => {
    const call = new Call('count', options);
    const problem = await call
      .parse(source, { format, fileName: path, extraLines, keepSingular })
      .catch((error) => {
        if (!(error instanceof InputError)) throw error;
        const place = [path === undefined ? '-e' : displayName(path), error.line, error.column];
        throw new InputError(`${place.filter((part) => part !== undefined).join(':')}: ${error.message}`);
      });
    if (!problem) throw new Unread(call.finish(call.nothing()));
    return fromPortable(problem);
  };
}
