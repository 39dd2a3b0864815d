// The lines of a problem, set for the eye.

const SIGNS: Readonly<Record<string, string>> = { '!=': '≠', '<=': '≤', '>=': '≥', '-': '−', '*': '·' };
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
/** These choose the routing function, or repeat the axes. */
const UNSHOWN = /^(variables|center|exponent|denominator|dimension):/;
const DIGITS = 5;

/** A number that is too long to read is cut short, and ends in an ellipsis. */
function shortNumber(text: string): string {
  const [top, bottom = 1] = text.split('/').map(Number);
  const [digits, exponent] = (top / bottom).toExponential(15).split('e');
  if (text.length <= 2 * DIGITS + 2 || exponent === undefined) return text;
  const lead = digits.slice(0, DIGITS + 1);
  return Math.abs(Number(exponent)) < DIGITS
    ? `${Number(`${lead}e${exponent}`).toPrecision(DIGITS)}…`
    : `${lead}…e${Number(exponent)}`;
}

/** @example typeset('x^2 - 2*y != 0') // 'x² − 2·y ≠ 0' */
export const typeset = (line: string): string =>
  line
    .replace(/(?<![\w.])\d+(\.\d+|\/\d+)?/g, shortNumber)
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
