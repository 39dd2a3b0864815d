// What became of the mutants, against the record of those that are harmless.
import { readFileSync } from 'node:fs';
import { type Mutant, TRUSTED } from './bundle.js';

export interface Fate {
  /** The key of a test that fails under the mutant, or does not end. */
  readonly killer?: string;
  readonly isTimeout?: boolean;
  /** Of a survivor: the keys of the tests that it has passed, and how many others might kill it. */
  readonly passed: readonly string[];
  readonly untried: number;
}

/** The class of each mutant in the record, by its name. A line `class: reason` heads the indented names. */
export function harmlessClasses(): Map<string, string> {
  const classes = new Map<string, string>();
  let current = '';
  for (const line of readFileSync('scripts/mutate/harmless.txt', 'utf8').split('\n')) {
    if (line.startsWith('  ')) classes.set(line.trim(), current);
    else current = line.split(':')[0];
  }
  return classes;
}

/** Prints the survivors that are not explained, and a table by folder. Returns whether there are none. */
export function report(
  mutants: readonly Mutant[],
  fates: ReadonlyMap<number, Fate>,
  harmless: ReadonlyMap<string, string>,
): boolean {
  const table: Record<string, Record<string, number>> = {};
  const all: Record<string, number> = {};
  for (const { id, file, line, name } of mutants) {
    const { killer, isTimeout, passed, untried } = fates.get(id)!;
    const column = killer ? (isTimeout ? 'timeout' : 'killed') : (harmless.get(name) ?? 'unexplained');
    if (column === 'unexplained')
      console.log(`${TRUSTED}${file}:${line} passes ${passed.length} tests, ${untried} untried\n  ${name}`);
    for (const row of [(table[file.includes('/') ? file.split('/')[0] : '.'] ??= {}), all])
      for (const key of ['mutants', column]) row[key] = (row[key] ?? 0) + 1;
  }
  console.table({ ...table, all });
  return !all.unexplained;
}
