// The coefficient matrix of a list of multiples, split into blocks that share no monomial.
import { keyCount, keyFor } from '../../trusted/polynomial/keys.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import type { Watch } from '../watch.js';
import type { Monomial, Multiple } from './monomials.js';

export interface Column {
  /** Its place in the list of multiples. */
  readonly index: number;
  readonly generator: Polynomial;
  /** The row of each term of the generator. Greater monomials have lower rows. */
  readonly rows: Int32Array;
}

export interface Block {
  height: number;
  /** In the order of the list. */
  readonly columns: Column[];
}

/** With so few possible keys, rows are looked up in a list. */
const MOST_LISTED = 1 << 20;

/** Bases in which the exponents of every product are digits. */
function basesOf(multiples: readonly Multiple[], generators: readonly Polynomial[]): number[] {
  const [shifts, degrees] = [0, 0].map(() => multiples[0].monomial.map(() => 0));
  const raise = (greatest: number[], monomial: Monomial): void => {
    for (let i = 0; i < greatest.length; i++) if (monomial[i] > greatest[i]) greatest[i] = monomial[i];
  };
  for (const { monomial } of multiples) raise(shifts, monomial);
  for (const { terms } of generators) for (const { exponents } of terms) raise(degrees, exponents);
  return shifts.map((shift, i) => shift + degrees[i] + 1);
}

/** By key, the row, if `keys` says so too: other entries are left from earlier matrices. */
let listed: Int32Array | undefined;

/** Numbers rows as they are met. */
class Rows {
  readonly keys: number[] = [];
  private readonly mapped: Map<number, number> | undefined;

  constructor(possible: number) {
    this.mapped = possible > MOST_LISTED ? new Map() : undefined;
  }

  write(rows: Int32Array, shift: number, termKeys: readonly number[]): void {
    const { keys, mapped } = this;
    const list = (listed ??= new Int32Array(MOST_LISTED));
    for (let t = 0; t < termKeys.length; t++) {
      const key = shift + termKeys[t];
      rows[t] = mapped ? (mapped.get(key) ?? keys.length) : list[key];
      if (rows[t] < keys.length && keys[rows[t]] === key) continue;
      rows[t] = keys.push(key) - 1;
      if (mapped) mapped.set(key, rows[t]);
      else list[key] = rows[t];
    }
  }
}

/** The columns, whose rows are parts of one list, and the key of each row. */
function numberRows(
  multiples: readonly Multiple[],
  watch: Watch,
): { columns: Column[]; entries: Int32Array; keys: number[] } {
  const generators = [...new Set(multiples.map((multiple) => multiple.generator))];
  const bases = basesOf(multiples, generators);
  const keyOf = keyFor(bases);
  const termKeys = new Map(generators.map((g) => [g, g.terms.map((term) => keyOf(term.exponents, bases))]));
  const entries = new Int32Array(multiples.reduce((sum, { generator }) => sum + generator.terms.length, 0));
  const numbering = new Rows(keyCount(bases));
  let end = 0;
  const columns = multiples.map(({ generator, monomial }, index) => {
    if (index % 64 === 0) watch.poll();
    const rows = entries.subarray(end, (end += generator.terms.length));
    numbering.write(rows, keyOf(monomial, bases), termKeys.get(generator)!);
    return { index, generator, rows };
  });
  return { columns, entries, keys: numbering.keys };
}

function rootOf(parent: Int32Array, row: number): number {
  while (parent[row] !== row) row = parent[row] = parent[parent[row]];
  return row;
}

function join(parent: Int32Array, rows: Int32Array): void {
  const first = rootOf(parent, rows[0]);
  for (let t = 1; t < rows.length; t++)
    if (parent[rows[t]] !== first) parent[rootOf(parent, rows[t])] = first;
}

function renumber(entries: Int32Array, place: Int32Array): void {
  for (let t = 0; t < entries.length; t++) entries[t] = place[entries[t]];
}

/** Each zero multiple is a block of height 0. Symmetric polynomials give many small blocks. */
export function macaulayBlocks(multiples: readonly Multiple[], watch: Watch): Block[] {
  if (multiples.length === 0) return [];
  const { columns, entries, keys } = numberRows(multiples, watch);
  const parent = new Int32Array(indices(keys.length));
  for (const { rows } of columns) if (rows.length > 0) join(parent, rows);
  const blocks = new Map<number, Block>();
  for (const column of columns) {
    const name = column.rows.length > 0 ? rootOf(parent, column.rows[0]) : -1 - column.index;
    if (!blocks.has(name)) blocks.set(name, { height: 0, columns: [] });
    blocks.get(name)!.columns.push(column);
  }
  const place = new Int32Array(keys.length);
  for (const row of indices(keys.length).sort((a, b) => (keys[a] < keys[b] ? -1 : 1)))
    place[row] = blocks.get(rootOf(parent, row))!.height++;
  renumber(entries, place);
  return [...blocks.values()];
}
