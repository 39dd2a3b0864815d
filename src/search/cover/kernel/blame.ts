// Which variables a model bends in.
import { type Int, get, getInt, set } from '../../../trusted/kernel/machine.js';
import { lineageTable } from './host.js';
import { blank, length, n } from './models.js';

let lineage: Int = 0;

export function startBlame(order: Int): void {
  lineage = lineageTable(order);
}

/** The address of a number for each axis: the sizes of the terms that have it, once for each power, linear ones weighted. */
export function blame(model: Int, slopeWeight: number): Int {
  const terms = blank();
  const scores = blank();
  for (let i = length - 1; i > 0; i--) {
    const own = get(terms + i) + Math.abs(get(model + i)) * (i <= n ? slopeWeight : 1);
    const parent = terms + getInt(lineage + 2 * i);
    const score = scores + getInt(lineage + 2 * i + 1);
    set(parent, get(parent) + own);
    set(score, get(score) + own);
  }
  return scores;
}
