// The memory of the Taylor kernel, which JavaScript's collector cannot manage. A heap makes blocks in one page of it. A full
// page is copied to an ordinary array, which lives as long as one of its blocks, and a block returns when it is needed.
import { loadKernel } from '../kernel/load.js';
import { BINARY } from './taylor-binary.js';
import * as routines from './taylor-kernel.js';

export const kernel = /* @__PURE__ */ loadKernel(routines, BINARY);

/** Addresses 0 and 1 are for results. */
let claimed = 2;

/** The address of doubles that nothing else will use. */
function claim(length: number): number {
  kernel.reserve(claimed + length);
  claimed += length;
  return claimed - length;
}

/** The address, in integers, of a copy of a table that never changes. The table remembers it. */
export function addressOf(table: Int32Array & { address?: number }): number {
  if (table.address === undefined) {
    table.address = 2 * claim(Math.ceil(table.length / 2));
    kernel.integers.set(table, table.address);
  }
  return table.address;
}

interface Page {
  readonly start: number;
  /** Of a full page. One that is neither saved nor current has been freed. */
  saved: Float64Array | undefined;
}

const LONGEST_PAGE = 1 << 22;
const FREED: Page = { start: 0, saved: undefined };

export class Heap {
  page: Page = { start: 0, saved: undefined };
  /** The page is zero from `used` to `end`, and could reach to `limit`. */
  private used = 0;
  private end = 0;
  private limit = 0;
  /** By their length, places in the page that have been given back. They are zero too. */
  private spare: Map<number, number[]> | undefined = undefined;

  constructor(private readonly pageLength: number) {}

  /** Afterwards, blocks of this total length can be made or fetched while all addresses stay valid. */
  makeRoom(length: number): void {
    if (this.used + length <= this.end) return;
    this.page.saved = kernel.doubles.slice(this.page.start, this.used);
    // While places are given back, a page that is long enough is never full.
    const longer = this.spare ? Math.min(2 * (this.end - this.page.start), LONGEST_PAGE) : 0;
    this.turnPage(Math.max(this.pageLength, 4 * length, longer));
  }

  take(length: number): number {
    const again = this.spare?.get(length)?.pop();
    if (again !== undefined) return again;
    this.makeRoom(length);
    return (this.used += length) - length;
  }

  giveBack(at: number, length: number): void {
    kernel.doubles.fill(0, at, at + length);
    const places = (this.spare ??= new Map()).get(length) ?? [];
    places.push(at);
    this.spare.set(length, places);
  }

  /** Drops the page without a copy, so that its blocks can no longer be used. */
  free(): void {
    this.turnPage(this.pageLength);
  }

  private turnPage(length: number): void {
    const fits = this.page.start + length <= this.limit;
    const start = fits ? this.page.start : claim(2 * length);
    kernel.doubles.fill(0, this.page.start, this.used);
    this.page = { start, saved: undefined };
    this.spare = undefined;
    this.used = start;
    this.end = start + length;
    if (!fits) this.limit = this.end + length;
  }
}

/** Doubles that start as zeros, and that no other block shares. Every use of a freed one throws. */
export class Block {
  private at: number;
  private page: Page;

  constructor(
    private readonly heap: Heap,
    readonly size: number,
  ) {
    this.at = heap.take(size);
    this.page = heap.page;
  }

  get isFreed(): boolean {
    return this.page !== this.heap.page && !this.page.saved;
  }

  free(): void {
    if (this.page === this.heap.page) this.heap.giveBack(this.at, this.size);
    this.page = FREED;
  }

  /** In the kernel's memory, until the page is turned. */
  address(): number {
    if (this.page !== this.heap.page) this.fetch();
    return this.at;
  }

  private fetch(): void {
    const home = this.heap.take(this.size);
    kernel.doubles.set(this.view(), home);
    this.page = this.heap.page;
    this.at = home;
  }

  read(index: number): number {
    return this.page === this.heap.page ? kernel.doubles[this.at + index] : this.view()[index];
  }

  /** Valid until the next block is made or fetched. */
  view(): Float64Array {
    if (this.isFreed) throw new Error('a block is used after it was freed');
    const { saved, start } = this.page;
    const from = saved ? this.at - start : this.at;
    return (saved ?? kernel.doubles).subarray(from, from + this.size);
  }
}
