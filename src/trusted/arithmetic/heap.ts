// The memory of the Taylor kernel, which JavaScript's collector cannot manage. Blocks are made in one page of it. A full
// page is copied to an ordinary array, which lives as long as one of its blocks, and a block returns when it is needed.
import { loadKernel } from '../kernel/load.js';
import { BINARY } from './taylor-binary.js';
import * as routines from './taylor-kernel.js';

const PAGE_LENGTH = 1 << 13;

export const kernel = /* @__PURE__ */ loadKernel(routines, BINARY);

/** Addresses 0 and 1 are for results. */
let claimed = 2;

/** The address of doubles that nothing else will use. */
function claim(length: number): number {
  kernel.reserve(claimed + length);
  claimed += length;
  return claimed - length;
}

const tables = new WeakMap<Int32Array, number>();

/** The address, in integers, of a copy of a table that never changes. */
export function addressOf(table: Int32Array): number {
  let address = tables.get(table);
  if (address === undefined) {
    tables.set(table, (address = 2 * claim(Math.ceil(table.length / 2))));
    kernel.integers.set(table, address);
  }
  return address;
}

interface Page {
  readonly start: number;
  saved: Float64Array | undefined;
}

let page: Page = { start: 0, saved: undefined };
/** The page is zero from `used` to `end`, and could reach to `limit`. */
let used = 0;
let end = 0;
let limit = 0;

/** Afterwards, blocks of this total length can be made or fetched while all addresses stay valid. */
export function makeRoom(length: number): void {
  if (used + length > end) turnPage(Math.max(PAGE_LENGTH, 4 * length));
}

function turnPage(length: number): void {
  const saved = kernel.doubles.slice(page.start, used);
  const fits = page.start + length <= limit;
  const start = fits ? page.start : claim(2 * length);
  kernel.doubles.fill(0, page.start, used);
  page.saved = saved;
  page = { start, saved: undefined };
  used = start;
  end = start + length;
  if (!fits) limit = end + length;
}

/** Doubles that start as zeros, and that no other block shares. */
export class Block {
  private page: Page;
  private at: number;

  constructor(readonly size: number) {
    makeRoom(size);
    this.page = page;
    this.at = used;
    used += size;
  }

  /** In the kernel's memory, until the page is turned. */
  address(): number {
    if (this.page !== page) this.fetch();
    return this.at;
  }

  private fetch(): void {
    const home = new Block(this.size);
    kernel.doubles.set(this.view(), home.at);
    this.page = home.page;
    this.at = home.at;
  }

  read(index: number): number {
    const { saved, start } = this.page;
    return saved ? saved[this.at - start + index] : kernel.doubles[this.at + index];
  }

  /** Valid until the next block is made or fetched. */
  view(): Float64Array {
    const { saved, start } = this.page;
    const from = saved ? this.at - start : this.at;
    return (saved ?? kernel.doubles).subarray(from, from + this.size);
  }
}
