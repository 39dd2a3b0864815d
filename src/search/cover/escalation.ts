// What to do about a cell that subdivision does not close: go deeper, and ask for more lemmas, in turns.
import { length, plus } from '../approx/vectors.js';
import type { LemmaSource, Stall } from '../lemmas/source.js';

/** How hard one place has been tried. */
export interface Pressure {
  readonly effort: number;
  /** The stall that the last lemmas were proposed for. */
  readonly answered?: Stall;
}

export const NO_PRESSURE: Pressure = { effort: 0 };

/**
 * A cell on which a factor may vanish stalls when it is about 2^−bits wide. In higher codimension cells are small anyway,
 * and a needless stall costs a cover for smoothness.
 */
export const stallBits = ({ effort }: Pressure, codimension: number): number =>
  (codimension > 1 ? 7 : 5) + 1.5 * effort;

const isSamePlace = (a: Stall, b: Stall): boolean =>
  `${a.factors}` === `${b.factors}` && length(plus(a.point, b.point, -1)) <= 8 * (a.radius + b.radius);

/** With `fresh` lemmas the unit is worth doing again. Undefined when the effort is used up. */
export function escalate(
  source: LemmaSource,
  stall: Stall,
  pressure: Pressure,
  maxEffort: number,
): { pressure: Pressure; fresh: boolean } | undefined {
  const effort = pressure.answered && !isSamePlace(pressure.answered, stall) ? 0 : pressure.effort;
  if (effort > maxEffort) return undefined;
  const fresh = source.propose(stall, effort);
  return { pressure: { effort: effort + 1, answered: fresh ? stall : undefined }, fresh };
}
