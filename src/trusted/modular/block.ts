// Sixteen dense rows of integers in doubles, stored column by column. Every sum is exact (proofs/bound.md).
import { lazyKernel } from '../kernel/load.js';
import { BINARY } from './block-binary.js';
import * as routines from './block-kernel.js';

export const LANES = 16;

export interface Block {
  /** Row `lane` has its entry in a column at LANES · column + lane. Zeros at first. */
  readonly entries: Float64Array;
  readonly multipliers: Float64Array;
  /** Adds to each row its multiplier times the sparse row that has these values in these columns. */
  add(columns: Int32Array, values: Uint16Array): void;
}

const blockKernel = lazyKernel(routines, BINARY);

/** Only the newest one may be used, since they share their memory. */
export function newBlock(width: number): Block {
  const kernel = blockKernel();
  const valuesAt = LANES * (width + 1);
  const columnsAt = 2 * (valuesAt + width);
  const memory = kernel.reserve(valuesAt + 2 * width);
  return {
    entries: memory.subarray(LANES, valuesAt).fill(0),
    multipliers: memory.subarray(0, LANES),
    add(columns, values) {
      kernel.integers.set(columns, columnsAt);
      memory.set(values, valuesAt);
      kernel.routines.addRow(columnsAt, valuesAt, values.length);
    },
  };
}
