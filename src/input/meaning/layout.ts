// From the slots that a problem has come to use to its variables, helpers and parameters.
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { printNumber, printPolynomial } from '../../trusted/problem/print.js';
import type { Helper, Parameter, Problem } from '../../trusted/problem/problem.js';
import { InputError, quote } from '../input-error.js';
import { LIMITS, checkLimit } from '../limits.js';
import { type Draft, warn } from '../syntax/draft.js';
import { naturalOrder } from '../text/names.js';
import { ONE } from './algebra.js';
import { type Lines, polynomialsIn } from './lines.js';
import { type Slots, isEvenRoot, slotsIn } from './slots.js';

export interface Layout extends Pick<Problem, 'variables' | 'helpers' | 'parameters'> {
  /** From the slots to the variables. */
  readonly place: (p: Polynomial) => Polynomial;
}

/** The roots, numbers and constants that the lines need. Of an even root that has cancelled, only its domain is added. */
function usedSlots(slots: Slots, lines: Lines): Set<number> {
  const used = new Set<number>();
  let read = 0;
  for (let i = slots.all.length - 1; i >= 0 && slots.all[i].kind !== 'variable'; i--) {
    for (const p of polynomialsIn(lines.all.slice(read))) for (const index of slotsIn(p)) used.add(index);
    read = lines.all.length;
    const slot = slots.all[i];
    if (slot.kind !== 'root') continue;
    const { numerator, denominator } = slot;
    const at = lines.mentions.slots.get(i);
    if (used.has(i)) for (const index of [numerator, denominator].flatMap(slotsIn)) used.add(index);
    else if (at && isEvenRoot(slot)) {
      const [above, below] = [numerator, denominator].map((polynomial) => [{ polynomial, power: 1 }]);
      if (slots.plainSign(numerator)?.sign === 1 && slots.plainSign(denominator)?.sign === 1) continue;
      lines.add(lines.compare({ coefficient: ONE, factors: above, divisors: below }, '>=', at), at);
    }
  }
  return used;
}

/** Inner roots first, and otherwise in an order that does not depend on that of the lines. */
function inOrder(indices: readonly number[], slots: Slots): number[] {
  const depths = slots.all.map(() => 0);
  const names = slots.all.map(
    (slot) => `${slot.kind}${'angle' in slot ? slot.angle : 'name' in slot ? slot.name : ''}`,
  );
  const keys = slots.all.map((slot, i) => {
    if (slot.kind !== 'root') return slot.kind === 'number' ? `${slot.range!.from}` : '';
    depths[i] = 1 + Math.max(0, ...[slot.numerator, slot.denominator].flatMap(slotsIn).map((j) => depths[j]));
    return [slot.degree, ...[slot.numerator, slot.denominator].map((p) => printPolynomial(p, names))].join();
  });
  return indices.toSorted(
    (a, b) => depths[a] - depths[b] || (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0),
  );
}

/** It adds to the lines where their roots and quotients are defined. */
export function layOut(slots: Slots, lines: Lines, draft: Draft): Layout {
  lines.excludePoles();
  const used = usedSlots(slots, lines);
  const taken = new Set(
    slots.all.flatMap((slot) => ('name' in slot && !('stated' in slot) ? slot.name : [])),
  );
  const fresh = (stem: string, isNumbered = false): string => {
    for (let k = isNumbered ? 1 : 0; ; k++) {
      const name = `${stem.slice(0, LIMITS.nameLength - 10)}${k || ''}`;
      if (!taken.has(name) && taken.add(name)) return name;
    }
  };
  const [order, variables]: [number[], string[]] = [[], []];
  const add = (index: number, name: string): number => {
    checkLimit('variables', order.push(index), slots.all[index].at);
    return variables.push(name) - 1;
  };
  const helpers: Helper[] = [];
  const parameters: Parameter[] = [];

  for (const [i, slot] of slots.all.entries()) {
    if (slot.kind !== 'variable') break;
    const { name } = slot;
    const cos = slots.all.findIndex((other) => other.kind === 'cos' && other.angle === i);
    if (cos >= 0 && draft.ownNames)
      warn(draft, `${quote(name)} is read as an angle, modulo 2 pi`, slots.all[cos].at);
    if (cos < 0) add(i, name);
    else if (lines.mentions.slots.has(i)) {
      const reason = 'an angle counts modulo 2 pi, and with both the set is not algebraic';
      const cause = `${quote(name)} occurs both inside and outside a sine, cosine or tangent`;
      throw new InputError(`${cause}: ${reason}`, lines.mentions.slots.get(i));
    } else
      helpers.push({
        kind: 'angle',
        name,
        cos: add(cos, fresh(`cos_${name}`)),
        sin: add(cos + 1, fresh(`sin_${name}`)),
      });
  }
  const algebraic = inOrder(
    [...used].filter((i) => ['root', 'number'].includes(slots.all[i].kind)),
    slots,
  );
  for (const i of algebraic) add(i, (slots.all[i] as { name?: string }).name ?? fresh('w', true));

  const ranges = slots.all.flatMap((slot, i) => {
    if (slot.kind !== 'parameter' || (slot.stated && !used.has(i))) return [];
    const { name, stated, at } = slot;
    const range = stated ?? slot.range!;
    const shown = name === undefined ? fresh('t', true) : stated ? fresh(name) : name;
    const text = `the parameter ${shown} in [${printNumber(range.from)}, ${printNumber(range.to)}]`;
    if (stated)
      warn(draft, `${quote(name!)} is read as ${text}: the answer is for every value in that range`, at);
    else if (name === undefined) warn(draft, `the tolerance is read as ${text}, not as a choice of sign`, at);
    return { i, shown, range };
  });
  for (const { i, shown, range } of ranges.sort((a, b) => naturalOrder(a.shown, b.shown)))
    parameters.push({ variable: add(i, shown), ...range });

  const isSame = order.length === slots.arity && order.every((slot, i) => slot === i);
  const place = (p: Polynomial): Polynomial =>
    isSame ? p : p.mapExponents(order.length, (exponents) => order.map((i) => exponents[i]));
  for (const i of algebraic) {
    const [slot, variable] = [slots.all[i], order.indexOf(i)];
    if (slot.kind === 'number')
      helpers.push({ kind: 'number', variable, polynomial: place(slot.polynomial), ...slot.range! });
    else if (slot.kind === 'root') {
      const [numerator, denominator] = [slot.numerator, slot.denominator].map(place);
      helpers.push({ kind: 'root', variable, degree: slot.degree, numerator, denominator });
    }
  }
  return {
    variables,
    place,
    ...(helpers.length > 0 && { helpers }),
    ...(parameters.length > 0 && { parameters }),
  };
}
