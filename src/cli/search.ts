// What `count` and `connect` share: a search that saves its state, and the report of where things were written.
import { existsSync } from 'node:fs';
import { devNull } from 'node:os';
import { Option } from 'commander';
import type { SearchOptions } from '../api/options.js';
import type { Result } from '../api/result.js';
import { InputError } from '../input/input-error.js';
import { printable } from '../report/layout.js';
import { isStop } from '../search/gaps.js';
import { saveCertificate, stemOf } from './certificate-file.js';
import { EXIT, exitCodeOf } from './exit.js';
import type { SearchFlags } from './flags.js';
import { complain, print, printJson, printWarnings } from './output.js';

export interface SavingFlags extends SearchFlags {
  readonly out?: string;
  readonly resume?: boolean;
  readonly queue?: string;
  readonly json?: boolean;
}

export const resumeFlag = (): Option =>
  new Option('--resume', 'go on from the state that an earlier run has saved in NAME.state');

export const queueFlag = (): Option =>
  new Option('--queue <url>', 'hand tasks to the workers on a Redis server, such as redis://HOST:PORT');

const statePath = (target: string): string | undefined =>
  target === devNull ? undefined : `${stemOf(target)}.state`;

export function searchOptions(
  { threads, seed, proof, resume, queue }: SavingFlags,
  target: string,
): SearchOptions {
  if (resume && target === devNull)
    throw new InputError(`a run with --out ${devNull} has no state to resume`);
  return { threads, seed, proof, resume, queue, state: statePath(target) };
}

/** Saves the certificate, prints the result as `text` or as JSON, and sets the exit code. */
export function conclude(
  {
    certificate,
    ...result
  }: Omit<Result, 'connected'> & { certificate: string | null; warnings: readonly string[] },
  target: string,
  flags: SavingFlags,
  text: () => string,
): void {
  const saved = certificate ? saveCertificate(target, { status: result.status, certificate }) : undefined;
  const where = saved && `${saved.path}${saved.note ? ` (${saved.note})` : ''}`;
  const state = statePath(target);
  const canResume = certificate && state && result.gaps.some(isStop) && existsSync(state);
  if (flags.json) printJson({ ...result, certificateFile: saved?.path ?? null });
  else {
    print(text());
    if (where) print(`Certificate: ${printable(where)}\n`);
    if (canResume) print(`To go on, add --resume. The state is in ${printable(state)}\n`);
  }
  printWarnings(result.warnings);
  if (saved?.failed || (saved?.note && flags.json)) complain(`wrote ${where}`);
  process.exitCode = saved?.failed ? EXIT.badInput : exitCodeOf(result);
}
