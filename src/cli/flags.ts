// Flags that several commands share. The library checks the ranges of their values.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { ARITHMETICS, PROOFS, type SearchOptions } from '../api/options.js';
import { FORMATS } from '../input/parse.js';

export function decimal(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text))
    throw new InvalidArgumentError('Expected a number that is not negative.');
  return Number(text);
}

const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export const examples = (...lines: string[]): string =>
  `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  realconn ${line}`).join('\n')}`;

export const digitsFlag = (): Option =>
  new Option('--digits <n>', 'list the routing points to n proved decimal places').argParser(decimal);

export const allComponentsFlag = (): Option =>
  new Option('--all-components', 'print the whole table of components, however long');

export const jsonFlag = (): Option => new Option('--json', 'print one JSON object');

export const arithmeticFlag = (): Option =>
  new Option('--arithmetic <name>', "the checker's intervals").choices(ARITHMETICS).default('native');

export const formatFlag = (): Option =>
  new Option('--format <name>', "the problem's format (default: by extension)").choices(FORMATS);

export const keepSingularFlag = (): Option =>
  new Option('--keep-singular', "count the set with its singular points, as 'singular: keep' does");

/** The flags of `ProblemFlags`, but for `-e`. */
export const addProblemFlags = (command: Command): Command =>
  command
    .addOption(formatFlag())
    .addOption(keepSingularFlag())
    .option('--where <line>', "add a line to the problem, such as 'x*y != 0'; may be repeated", collect)
    .option('--center <point>', "set the problem's centre, such as 1/2,1/3");

export interface StopFlags {
  readonly timeout?: number;
  readonly maxMemory?: number;
  readonly threads?: number;
}

export const addStopFlags = (command: Command): Command =>
  command
    .option('--timeout <seconds>', 'end as partial after this time', decimal)
    .option(
      '--max-memory <mb>',
      "end as partial at this much memory (default: most of the machine's)",
      decimal,
    )
    .option('--threads <n>', 'threads that may work (default: one a core, up to 8)', decimal);

export interface SearchFlags extends StopFlags {
  readonly seed?: number;
  readonly proof?: SearchOptions['proof'];
}

export const addSearchFlags = (command: Command): Command =>
  addStopFlags(command)
    .addOption(
      new Option('--proof <way>', 'force one proof that no routing point is missing').choices(PROOFS),
    )
    .option('--seed <n>', 'chooses the centre, unless the problem gives one (default: 0)', decimal);
