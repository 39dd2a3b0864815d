// Whether singular points are kept. Only a conjunction of equations says which points are singular.
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { atomsOf } from '../../trusted/problem/problem.js';
import { InputError, type Place } from '../input-error.js';
import type { Draft } from '../syntax/draft.js';
import type { Line, Lines } from './lines.js';
import { type Slots, slotsIn } from './slots.js';

const equationsIn = ({ value }: Line): Polynomial[] =>
  atomsOf(value).flatMap(({ relation, factors }) => (relation === '=' ? factors[0].polynomial : []));

/** Whether g = 0 is empty, or is the graph of a function of the other variables. */
function isPlainlySmooth(g: Polynomial, slots: Slots): boolean {
  if (slots.plainSign(g)?.isNeverZero) return true;
  const inRoots = slots.all.flatMap((slot) =>
    slot.kind === 'root' && !slot.absoluteOf ? [slot.numerator, slot.denominator].flatMap(slotsIn) : [],
  );
  return slotsIn(g).some(
    (i) =>
      slots.all[i].kind === 'variable' &&
      !inRoots.includes(i) &&
      slots.plainSign(g.derivative(i))?.isNeverZero,
  );
}

/** @throws InputError if the problem does not say so, but has no meaning otherwise. */
export function keepsSingular(lines: Lines, slots: Slots, draft: Draft): boolean {
  if (draft.singular?.value === 'keep') return lines.all.some((line) => equationsIn(line).length > 0);
  const refuse = (cause: string, at: Place): InputError => {
    const advice = draft.ownNames
      ? 'pass --keep-singular'
      : "add the line 'singular: keep', or pass --keep-singular";
    return new InputError(`${cause} has no smooth part of its own: ${advice}, to count the whole set`, at);
  };
  const at = lines.equationInCase ?? draft.negatedEquation;
  if (at) throw refuse("an equation under 'or' or 'not'", at);
  const split = lines.equations.find(({ isSplit }) => isSplit);
  if (!split) return false;
  const others = lines.equations.filter((line) => line !== split).flatMap(equationsIn);
  if (others.every((g) => g.isZero()) && equationsIn(split).every((g) => isPlainlySmooth(g, slots)))
    return true;
  throw refuse('this equation with an absolute value', split.at);
}
