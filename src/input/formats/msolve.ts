// msolve's format: a line of variables, a line with the characteristic, then polynomials with commas between.
import { Cursor } from '../text/cursor.js';
import { type Draft, emptyDraft, equalsZero } from '../syntax/draft.js';
import { InputError, START, quote } from '../input-error.js';
import type { Token } from '../text/tokenize.js';
import { foreignTokens, namePattern, readNames, readPolynomial, splitAt } from './infix.js';

/** msolve takes whatever stands between the commas of the first line, such as Singular's x(1). */
const NAME = namePattern(String.raw`\(\d{1,9}\)|\.(?=\w)|[$@']`);

function checkCharacteristic(line: readonly Token[], before: Token): void {
  const cursor = new Cursor(line, before);
  const characteristic = cursor.expectKind('number', 'a line with the characteristic 0');
  cursor.expectEnd('only the characteristic 0 on this line');
  if (/^0+$/.test(characteristic.text)) return;
  const advice = 'real sets need characteristic 0; write 0 if the coefficients are meant as rational numbers';
  throw new InputError(`the characteristic is ${quote(characteristic.text)}: ${advice}`, characteristic);
}

/** `x - 0,5*y` would otherwise be two polynomials. */
function refuseDecimalCommas(tokens: readonly Token[]): void {
  const cursor = new Cursor(tokens);
  for (; !cursor.done; cursor.next()) {
    if (!cursor.atDecimalComma() || cursor.text(-2) === '^') continue;
    const advice = 'write a fraction, or start the next polynomial on a new line';
    throw new InputError(`this may be a decimal comma: ${advice}`, cursor.peek());
  }
}

export function readMsolve(text: string): Draft {
  const draft = emptyDraft();
  const lines = splitAt(foreignTokens(`${text}\n`, NAME, draft), '\n')
    .runs.map((run) => run.tokens)
    .filter((line) => line.length > 0);
  const names = readNames(new Cursor(lines[0] ?? [], START));
  checkCharacteristic(lines[1] ?? [], names[0]);
  const tokens = lines.slice(2).flat();
  refuseDecimalCommas(tokens);
  const known = new Set(names.map((name) => name.text));
  const { runs, rest } = splitAt(tokens, ',');
  if (rest.length > 0) runs.push({ tokens: rest, end: rest[0] });
  return {
    ...draft,
    variables: names.map((name) => ({ value: name.text, at: name })),
    statements: runs.map((run) => equalsZero(readPolynomial(run.tokens, known, run.end))),
  };
}
