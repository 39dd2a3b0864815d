import { LIMITS } from '../trusted/certificate/limits.js';
import { InputError, quote } from '../input/input-error.js';

export const ARITHMETICS = ['native', 'interval-arithmetic', 'decimal'] as const;

export type ArithmeticName = (typeof ARITHMETICS)[number];

export const PROOFS = ['cover', 'census'] as const;

export interface Progress {
  readonly stage: 'conditions' | 'cover' | 'census' | 'lemmas' | 'points' | 'links' | 'check';
  /** Cells examined so far. */
  readonly cells: number;
  /** Units of work that are known to be left in this stage. */
  readonly pending: number;
  /** In a census: the complex critical points found so far, and how many there can be. */
  readonly points?: { readonly found: number; readonly total: number };
  /** Of the links or of the check: the share that is done, from 0 to 1. */
  readonly done?: number;
}

export interface CommonOptions {
  /** How many threads may work. By default one a core, up to 8; in a browser, one. */
  readonly threads?: number;
  /** Also give the routing points to this many proved decimal places, at most 100. */
  readonly digits?: number;
}

/** What ends a run early, as partial, and what watches it. */
export interface StopOptions {
  /** Seconds after which the run ends as partial. */
  readonly timeout?: number;
  /** An `AbortSignal`. Aborting ends the run as partial; it does not reject the promise. */
  readonly signal?: { readonly aborted: boolean };
  /** In Node: the run ends as partial once the process holds so many megabytes. By default most of the machine's. */
  readonly maxMemory?: number;
  readonly onProgress?: (progress: Progress) => void;
}

/** What steers a search. Only `seed` and `proof` affect the certificate of a run that ends certified. */
export interface SearchOptions extends CommonOptions, StopOptions {
  /** Chooses the centre, unless the problem gives one. By default 0. */
  readonly seed?: number;
  /** Forces one way of proving that no routing point is missing. By default the program chooses. */
  readonly proof?: (typeof PROOFS)[number];
  /** In Node: a file in which the search saves its work as it goes. It is removed unless the run is cut short. */
  readonly state?: string;
  /** Goes on from the work in `state`. */
  readonly resume?: boolean;
  /** In Node: the URL of a Redis server, on which `realconn worker` takes tasks of the search. */
  readonly queue?: string;
}

const WHOLE_RANGES = { seed: [0, Number.MAX_SAFE_INTEGER], threads: [1, 256], digits: [1, LIMITS.digits] };

function refuse(name: string, expected: string, value: unknown): never {
  throw new InputError(`expected ${name} to be ${expected}, got ${quote(String(value))}`);
}

/** @internal @throws InputError for an option that is out of range. */
export function checkOptions(options: SearchOptions & { readonly arithmetic?: ArithmeticName }): void {
  for (const [name, [least, most]] of Object.entries(WHOLE_RANGES)) {
    const value = options[name as keyof typeof WHOLE_RANGES];
    if (value !== undefined && !(Number.isInteger(value) && value >= least && value <= most))
      refuse(name, `a whole number from ${least} to ${most}`, value);
  }
  const { timeout, maxMemory, state, resume, arithmetic, proof, queue } = options;
  if (queue !== undefined && typeof queue !== 'string') refuse('queue', 'a string', typeof queue);
  if (maxMemory !== undefined && !(Number.isFinite(maxMemory) && maxMemory > 0))
    refuse('maxMemory', 'a positive number of megabytes', maxMemory);
  if ((state !== undefined || resume) && !(typeof state === 'string' && state !== ''))
    refuse('state', "a file's name", state);
  if (proof !== undefined && !PROOFS.includes(proof)) refuse('proof', `one of ${PROOFS.join(', ')}`, proof);
  if (timeout !== undefined && !(typeof timeout === 'number' && timeout >= 0))
    refuse('timeout', 'a number of seconds', timeout);
  if (arithmetic !== undefined && !ARITHMETICS.includes(arithmetic))
    refuse('arithmetic', `one of ${ARITHMETICS.join(', ')}`, arithmetic);
}
