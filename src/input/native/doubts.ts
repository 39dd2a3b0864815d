// Text that has a reading, but is often left by a paper or a list and meant otherwise.
import { InputError, quote } from '../input-error.js';
import { type Draft, warn } from '../syntax/draft.js';
import { endsOperand, isFunctionName } from '../syntax/expression.js';
import { depthChange, isRelation } from '../text/symbols.js';
import type { Token } from '../text/tokenize.js';

const textOf = (tokens: readonly Token[]): string =>
  tokens.map((token) => token.written ?? token.text).join('');

/** A dash or a number at the start of a line. */
export function doubtListMark(item: readonly Token[], draft: Draft): void {
  const [first, second] = item;
  if (second?.text === ')' && first.kind !== 'symbol')
    throw new InputError(
      `${quote(`${first.text})`)} looks like the number of a list's item: remove it`,
      first,
    );
  if (first.text === '-' && second?.spaced)
    return warn(draft, "the dash is read as a minus sign; if it marks a list's item, remove it", first);
  const length = first.kind === 'number' ? 1 : 3;
  const mark = textOf(item.slice(0, length));
  if (/^(\d{1,3}\.|\(\d{1,3}(\.\d+)?\)|\[\d{1,3}\])$/.test(mark) && item[length]?.spaced)
    warn(draft, `${quote(mark)} is read as part of the formula; if it numbers the line, remove it`, first);
}

/** `= 1  (5)`. After `= 0` both readings agree. */
export function doubtEquationNumber(item: readonly Token[], draft: Draft): void {
  const start = item.findLastIndex((token) => depthChange(token.text) > 0);
  if (start < 2 || start < item.length - 4 || !item[start].spaced) return;
  const [mark, before] = [textOf(item.slice(start)), item[start - 1]];
  const [, letter] = /^[([]\d{1,3}(?:\.\d{1,3})?([a-z]?)[)\]]$/.exec(mark) ?? [];
  if (letter === undefined || (before.kind === 'name' && isFunctionName(before.text))) return;
  if (!(endsOperand(before) || before.text === ',')) return;
  if (letter)
    return warn(draft, `${quote(mark)} is read as a factor; if it numbers the line, remove it`, item[start]);
  if (before.text === '0' && isRelation(item[start - 2].text)) return;
  const advice = 'put # before it, or write * for a factor';
  throw new InputError(
    `${quote(mark)} may be the number of the equation or a factor: ${advice}`,
    item[start],
  );
}

/** The parts between the separators that are at this depth of brackets. */
function split(
  tokens: readonly Token[],
  isSeparator: (text: string) => boolean,
): { parts: Token[][]; marks: Token[] } {
  const [parts, marks]: [Token[][], Token[]] = [[[]], []];
  let depth = 0;
  for (const token of tokens) {
    if (depth === 0 && isSeparator(token.text)) {
      marks.push(token);
      parts.push([]);
    } else parts.at(-1)!.push(token);
    depth += depthChange(token.text);
  }
  return { parts, marks };
}

/** `-1 < x, y < 1` may be two conditions, or bounds on both x and y. */
export function doubtSharedBounds(
  item: readonly Token[],
  isConstant: (name: string) => boolean,
  draft: Draft,
): void {
  if (!item.some((token) => token.text === ',')) return;
  const isFixed = (side: readonly Token[]): boolean =>
    side.every(
      ({ kind, text }) => kind !== 'name' || isConstant(text) || isFunctionName(text) || text === 'pi',
    );
  const whole = split(item, (text) => text === ',');
  // In brackets, the comma is more likely that of a list.
  const isListed = whole.marks.length === 0;
  const { parts, marks } = isListed ? split(item.slice(1, -1), (text) => text === ',') : whole;
  const chains = parts.map((part) => split(part, isRelation));
  for (const [i, comma] of marks.entries()) {
    const [left, right] = [chains[i], chains[i + 1]];
    const [first = '', second = ''] = [left.marks.at(-1)?.text, right.marks[0]?.text];
    if (!/^[<>]/.test(first) || second[0] !== first[0]) continue;
    const [low, a, b, high] = [left.parts.at(-2)!, left.parts.at(-1)!, right.parts[0], right.parts[1]];
    if (isFixed(a) || isFixed(b) || textOf(a) === textOf(b)) continue;
    const [from, to] = [`${textOf(low)} ${first}`, `${second} ${textOf(high)}`];
    const [apart, both] = [
      `${quote(`${from} ${textOf(a)}`)} and ${quote(`${textOf(b)} ${to}`)}`,
      [a, b].map((middle) => quote(`${from} ${textOf(middle)} ${to}`)).join(' and '),
    ];
    if (!isListed && isFixed(left.parts[0]) && isFixed(right.parts.at(-1)!))
      throw new InputError(`this may mean ${apart}, or ${both}: write each on its own line`, comma);
    if (textOf(low) !== textOf(b) && textOf(high) !== textOf(a) && textOf(low) !== textOf(high))
      warn(draft, `this is read as ${apart}, not as ${both}`, comma);
  }
}

/** Copied from a PDF, x² arrives as x2. So an undeclared x2 without an x0 or x1 is suspect. */
export function doubtLostPowers(found: ReadonlyMap<string, Token>, draft: Draft): void {
  for (const [name, token] of found) {
    const [, base, power] = /^([A-Za-z])([2-9])$/.exec(name) ?? [];
    if (!base || token.written || found.has(`${base}0`) || found.has(`${base}1`)) continue;
    const advice = `write ${base}^${power} for a power, or list it in a 'variables:' line`;
    warn(draft, `${quote(name)} is read as a variable: ${advice}`, token);
  }
}
