// What the kernel asks of the code that runs it. host.as declares the same for WebAssembly.
import type { Int } from '../../../trusted/kernel/machine.js';

/** Each table is copied to the kernel's memory, and given by its address in integers. */
export interface Host {
  /** Makes the memory at least so long, and returns its length. */
  grow(length: Int): Int;
  /** The number of the steps of `Monomials.shift`, their targets, and their sources. */
  shiftTable(axis: Int, by: Int, degree: Int): Int;
  /** The length of a derivative, and the table of `Monomials.quotients`. */
  quotientTable(axis: Int, degree: Int): Int;
  /** The sizes and then the targets of `Monomials.table`. */
  productTable(order: Int): Int;
  /** The parent and the last variable of each monomial. */
  lineageTable(order: Int): Int;
  /** The numbers of the steps and of the halvings of `conversionOf`, and its three lists. */
  chebyshevTable(order: Int): Int;
  /** Writes the vector of a form on a cell that is expanded exactly. */
  expandExactly(form: Int, depth: Int, out: Int): void;
}

let host: Host;
export const serve = (own: Host): void => void (host = own);

export const grow: Host['grow'] = (length) => host.grow(length);
export const shiftTable: Host['shiftTable'] = (axis, by, degree) => host.shiftTable(axis, by, degree);
export const quotientTable: Host['quotientTable'] = (axis, degree) => host.quotientTable(axis, degree);
export const productTable: Host['productTable'] = (order) => host.productTable(order);
export const lineageTable: Host['lineageTable'] = (order) => host.lineageTable(order);
export const chebyshevTable: Host['chebyshevTable'] = (order) => host.chebyshevTable(order);
export const expandExactly: Host['expandExactly'] = (form, depth, out) =>
  host.expandExactly(form, depth, out);

/** No list that was made so far is needed any more. WebAssembly has no collector to find that out. */
export const forgetLists = (): void => undefined;
