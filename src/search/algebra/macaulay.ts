// The coefficient matrix of a list of multiples, split into blocks that share no monomial.
import { keyCount, keyFor } from '../../trusted/polynomial/keys.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { lazyKernel } from '../../trusted/kernel/load.js';
import type { Watch } from '../watch.js';
import { BINARY } from './macaulay-binary.js';
import * as routines from './macaulay-kernel.js';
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

/** So many entries pass through the kernel at a time. */
const CHUNK = 1 << 13;
/** With so few possible keys, rows are looked up in a list. */
const MOST_LISTED = 1 << 20;

const macaulayKernel = lazyKernel(routines, BINARY);

/** Bases in which the exponents of every product are digits. */
function basesOf(multiples: readonly Multiple[], generators: readonly Polynomial[]): number[] {
  const [shifts, degrees] = [0, 0].map(() => multiples[0].monomial.map(() => 0));
  const raise = (greatest: number[], monomial: Monomial): void => {
    for (let i = 0; i < greatest.length; i++) if (monomial[i] > greatest[i]) greatest[i] = monomial[i];
  };
  for (const { monomial } of multiples) raise(shifts, monomial);
  for (const generator of generators) raise(degrees, generator.degrees());
  return shifts.map((shift, i) => shift + degrees[i] + 1);
}

/** Numbers the rows as they are met, and finds which of them share a column. Only the newest may be used. */
class Rows {
  private readonly kernel = macaulayKernel();
  /** By key, unless the kernel can list them. */
  private readonly mapped: Map<number, number> | undefined;
  private readonly termKeys = new Map<Polynomial, { keys: number[]; at: number }>();
  private readonly keyOf: (monomial: Monomial) => number;
  /** Addresses in the kernel. */
  private readonly rowKeys: number;
  private readonly scratch: number;
  private readonly forest: number;
  private height = 0;

  constructor(multiples: readonly Multiple[]) {
    const generators = [...new Set(multiples.map((multiple) => multiple.generator))];
    const bases = basesOf(multiples, generators);
    const keyOf = keyFor(bases);
    this.keyOf = (monomial) => keyOf(monomial, bases);
    this.mapped = keyCount(bases) > MOST_LISTED ? new Map() : undefined;
    this.rowKeys = this.mapped ? 0 : keyCount(bases);
    let at = 2 * this.rowKeys;
    for (const generator of generators) {
      const keys = generator.terms.map((term) => keyOf(term.exponents, bases));
      this.termKeys.set(generator, { keys, at });
      if (!this.mapped) this.integersUpTo(at + keys.length).set(keys, at);
      at += keys.length;
    }
    this.scratch = at;
    this.forest = at + generators.reduce((most, { terms }) => Math.max(most, terms.length), CHUNK);
  }

  private integersUpTo(end: number): Int32Array {
    this.kernel.reserve(Math.ceil(end / 2));
    return this.kernel.integers;
  }

  /** Writes the row of each term. */
  add({ generator, monomial }: Multiple, rows: Int32Array): void {
    const { mapped, rowKeys, scratch, forest, height } = this;
    const { keys, at } = this.termKeys.get(generator)!;
    const shift = this.keyOf(monomial);
    const integers = this.integersUpTo(forest + height + keys.length);
    for (let t = 0; mapped && t < keys.length; t++) {
      const row = mapped.get(shift + keys[t]) ?? mapped.set(shift + keys[t], mapped.size).size - 1;
      integers[scratch + t] = row;
    }
    this.height =
      mapped?.size ?? this.kernel.routines.writeRows(scratch, shift, at, keys.length, height, rowKeys);
    integers.fill(0, forest + height, forest + this.height);
    this.kernel.routines.join(forest, scratch, keys.length);
    rows.set(integers.subarray(scratch, scratch + keys.length));
  }

  /** The same for all rows of one block. */
  blockOf(row: number): number {
    return this.kernel.routines.rootOf(this.forest, row);
  }

  byKey(): ArrayLike<number> {
    const { mapped, kernel, rowKeys } = this;
    if (mapped) return [...mapped.keys()].sort((a, b) => (a < b ? -1 : 1)).map((key) => mapped.get(key)!);
    const rows = kernel.integers.slice(rowKeys, rowKeys + this.height).sort();
    for (let i = 0; i < rows.length; i++) rows[i] = kernel.integers[rows[i]];
    return rows;
  }

  /** Replaces each row by its place. That ends the use of `blockOf`. */
  renumber(entries: Int32Array, places: Int32Array): void {
    const { scratch, forest, kernel } = this;
    const integers = this.integersUpTo(forest + places.length);
    integers.set(places, forest);
    for (let from = 0; from < entries.length; from += CHUNK) {
      const part = entries.subarray(from, from + CHUNK);
      integers.set(part, scratch);
      kernel.routines.renumber(scratch, part.length, forest);
      part.set(integers.subarray(scratch, scratch + part.length));
    }
  }
}

/** Each zero multiple is a block of height 0. Symmetric polynomials give many small blocks. */
export function macaulayBlocks(multiples: readonly Multiple[], watch: Watch): Block[] {
  if (multiples.length === 0) return [];
  const numbering = new Rows(multiples);
  const entries = new Int32Array(multiples.reduce((sum, { generator }) => sum + generator.terms.length, 0));
  const columns: Column[] = [];
  for (let index = 0, end = 0; index < multiples.length; index++) {
    if (index % 64 === 0) watch.poll(true);
    const { generator } = multiples[index];
    const rows = entries.subarray(end, (end += generator.terms.length));
    numbering.add(multiples[index], rows);
    columns.push({ index, generator, rows });
  }
  const blocks = new Map<number, Block>();
  for (let index = 0; index < columns.length; index++) {
    const { rows } = columns[index];
    const name = rows.length > 0 ? numbering.blockOf(rows[0]) : -1 - index;
    if (!blocks.has(name)) blocks.set(name, { height: 0, columns: [] });
    blocks.get(name)!.columns.push(columns[index]);
  }
  const rows = numbering.byKey();
  const places = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) places[rows[i]] = blocks.get(numbering.blockOf(rows[i]))!.height++;
  numbering.renumber(entries, places);
  return [...blocks.values()];
}
