// `let` lines: a value, a parameter, or a zero of a polynomial.
import { InputError } from '../input-error.js';
import type { Definition, Expression } from '../syntax/draft.js';
import { readExpression, readWholeExpression } from '../syntax/expression.js';
import { Cursor } from '../text/cursor.js';
import type { Token } from '../text/tokenize.js';
import type { Vocabulary } from './vocabulary.js';

/** So many expressions with commas between them, up to the bracket that ends the line. */
function readOperands(cursor: Cursor, count: number, closer: string): Expression[] {
  const operands = Array.from({ length: count }, (_, i) => {
    const operand = readExpression(cursor, 'implicit');
    cursor.expect(i < count - 1 ? ',' : closer);
    return operand;
  });
  cursor.expectEnd('the end of the line');
  return operands;
}

function readValue(item: readonly Token[], vocabulary: Vocabulary): Expression {
  const [, at, symbol, first, second] = item;
  /** A cursor after so many tokens, which hold no names to resolve. */
  const after = (count: number): Cursor => {
    const cursor = new Cursor([...item.slice(0, count), ...vocabulary.resolve(item.slice(count))]);
    cursor.position = count;
    return cursor;
  };
  // `in[1,2]`, without a space, was read as an indexed name.
  const [, ...ends] = /^in\[ *(\d+) *, *(\d+) *\]$/.exec(symbol?.written ?? '') ?? [];
  if (ends.length > 0)
    throw new InputError(`expected a space after 'in', as in [${ends.join(', ')}]`, symbol);
  if (symbol?.text === 'in' || symbol?.text === '∈') {
    if (first?.text !== '[' || item.at(-1)!.text !== ']')
      throw new InputError("expected a range with both its ends, as in 'let t in [1/2, 2]'", first ?? symbol);
    const [from, to] = readOperands(after(4), 2, ']');
    return { kind: 'range', from, to, at };
  }
  if (symbol?.text !== '=' && symbol?.text !== ':=') {
    const cursor = new Cursor(item);
    cursor.position = 2;
    throw cursor.unexpected("'=', as in 'let a = 1/2'");
  }
  if (first?.text !== 'root' || second?.text !== '(' || !item.some(({ text }) => text === ','))
    return readWholeExpression(after(3), 'implicit');
  const [polynomial, from, to] = readOperands(after(5), 3, ')');
  return { kind: 'zero', name: at.text, polynomial, from, to, at };
}

export const readDefinition = (item: readonly Token[], vocabulary: Vocabulary): Definition => ({
  name: item[1].text,
  expression: readValue(item, vocabulary),
  at: item[1],
});
