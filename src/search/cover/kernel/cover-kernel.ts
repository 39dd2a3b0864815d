// The search's own Taylor models on the cells of a cover. It takes the checker's steps with the checker's loops, and so
// foresees its bounds, but it makes no object for a model: a form and a model are addresses here.
import { type Int } from '../../../trusted/kernel/machine.js';
import { startBlame } from './blame.js';
import { startFits } from './fit.js';
import { startForms } from './forms.js';
import { forgetAll } from './memory.js';
import { startRows } from './minors.js';
import { startModels } from './models.js';

export { blame } from './blame.js';
export { combine, independence, layOut, prepare, refit, setColumn, solve, sumOfSizes } from './fit.js';
export { enter, modelOf, newForm, noiseOf, signOf, variationOf, visit } from './forms.js';
export { keepIntegers } from './memory.js';
export { addRow, markFactor, minorsOf } from './minors.js';
export { blank, scaled, setOrder, sizeOf, variation } from './models.js';

/** Forgets all, and makes ready for a setting. */
export function start(
  n: Int,
  order: Int,
  mostDepth: Int,
  equations: Int,
  factors: Int,
  codimension: Int,
): void {
  forgetAll();
  startModels(n);
  startForms(mostDepth);
  startRows(equations, factors, codimension);
  startBlame(order);
  startFits(order);
}
