// Which variables a model varies with.
import { type Int, get, getInt, set } from '../../../trusted/kernel/machine.js';
import { lineageTable } from './host.js';
import { blank, length } from './models.js';

let lineage: Int = 0;

export function startBlame(order: Int): void {
  lineage = lineageTable(order);
}

/** The address of a number for each axis: the sizes of the terms that have it, once for each power, over that of all terms. */
export function blame(model: Int): Int {
  const terms = blank();
  const scores = blank();
  let size: number = 0;
  for (let i = 0; i < length; i++) size += Math.abs(get(model + i));
  const scale = 1 / size;
  for (let i = length - 1; i > 0; i--) {
    const own = get(terms + i) + Math.abs(get(model + i)) * scale;
    const parent = terms + getInt(lineage + 2 * i);
    const score = scores + getInt(lineage + 2 * i + 1);
    set(parent, get(parent) + own);
    set(score, get(score) + own);
  }
  return scores;
}
