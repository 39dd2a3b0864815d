// The lines of a problem, set for the eye.
import { withShortNumbers } from '../numerals.js';

const SIGNS: Readonly<Record<string, string>> = { '!=': '≠', '<=': '≤', '>=': '≥', '-': '−', '*': '·' };
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
/** These choose the routing function, or repeat the axes. */
const UNSHOWN = /^(variables|center|exponent|denominator|dimension):/;

/** @example typeset('x^2 - 2*y != 0') // 'x² − 2·y ≠ 0' */
export const typeset = (line: string): string =>
  withShortNumbers(line, '…')
    .replace(/\^(\d+)/g, (_, power: string) =>
      [...power].map((digit) => SUPERSCRIPTS[Number(digit)]).join(''),
    )
    .replace(/[!<>]=|[-*]/g, (sign) => SIGNS[sign]);

/** A line of about so many letters, with its end. */
export function abridged(line: string, most: number): string {
  if (line.length <= most) return line;
  const end = / [=≠<>≤≥] 0$/.exec(line)?.[0] ?? '';
  const start = line.slice(0, most - end.length);
  return `${/^.* [+−]/.exec(start)?.[0] ?? start} …${end}`;
}

export const problemLines = (problem: string): string[] =>
  problem
    .split('\n')
    .filter((line) => line !== '' && !UNSHOWN.test(line))
    .map(typeset);
