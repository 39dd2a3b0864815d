// `+-` is a tolerance, as in 4 +- 0.01, but programs also write it for "plus a negative number".
import { type Draft, warn } from '../syntax/draft.js';
import { depthChange, isRelation } from '../text/symbols.js';
import type { Token } from '../text/tokenize.js';
import { isDefinition } from './items.js';

const isBoundary = ({ text }: Token): boolean =>
  isRelation(text) || depthChange(text) !== 0 || [':=', '&&', '||', ','].includes(text);

/** The tokens on one side of a position up to the next boundary, with n for a number, if they are few. */
function shapeBeside(item: readonly Token[], position: number, step: 1 | -1): string {
  let shape = '';
  for (let i = position + step; item[i] && shape.length < 6; i += step) {
    // A bracket that faces away belongs to this side.
    if (isBoundary(item[i])) return depthChange(item[i].text) === step ? '' : shape;
    const text = item[i].kind === 'number' ? 'n' : item[i].kind === 'symbol' ? item[i].text : 'x';
    shape = step > 0 ? shape + text : text + shape;
  }
  return shape;
}

/**
 * The item with ± for each +- between two numbers that make up a whole side or bracket. Unless they are all of a
 * `let` line, it needs a space on both sides. +/- has no other reading.
 */
export function withTolerances(item: readonly Token[], draft: Draft): readonly Token[] {
  const read: Token[] = [];
  for (let i = 0; i < item.length; i++) {
    const token = item[i];
    const length =
      token.text !== '+'
        ? 0
        : ['-', '/-'].findIndex((rest) =>
            [...rest].every((text, k) => item[i + 1 + k]?.text === text && !item[i + 1 + k].spaced),
          ) + 1;
    if (length === 0) {
      read.push(token);
      continue;
    }
    const isApart = token.spaced && item[i + 2]?.spaced;
    const [left, right] = [shapeBeside(item, i, -1), shapeBeside(item, i + 1, 1)];
    const isBetweenNumbers = /^-?n(\/n)?$/.test(left) && /^n(\/n)?$/.test(right);
    const isWhole = isDefinition(item) && item.length === 5 + left.length + right.length;
    if (length === 2 || (isBetweenNumbers && (isApart || isWhole))) {
      read.push({ ...token, text: '±' });
      i += length;
      continue;
    }
    if (isApart || isBetweenNumbers)
      warn(draft, "'+-' is read as a minus sign: for a tolerance write (4 ± 0.01)", token);
    read.push(token);
  }
  return read;
}
