// Chains such as 1 < x < 2, joined by not, and, or and commas, which bind in that order, and by brackets.
import type { Cursor } from '../text/cursor.js';
import type { Comparison, Draft, Statement } from './draft.js';
import { endsOperand, readExpression, startsOperand } from './expression.js';
import { InputError } from '../input-error.js';
import { CLOSERS, depthChange, isRelation } from '../text/symbols.js';
import type { Token } from '../text/tokenize.js';

/** The positions of the brackets that hold a relation. They group statements, since no expression holds one. */
function groupingBrackets(tokens: readonly Token[]): Set<number> {
  const grouping = new Set<number>();
  const open: number[] = [];
  for (const [i, { text }] of tokens.entries()) {
    if (depthChange(text) > 0) open.push(i);
    else if (depthChange(text) < 0) open.pop();
    else if (isRelation(text)) for (const position of open.splice(0)) grouping.add(position);
  }
  return grouping;
}

/** `x = 1 y > 0` may be two items that lack a separator; `0 < 2 x < 1`, between numbers, is a chain. */
function checkChain(chain: readonly Comparison[], tokens: readonly Token[]): void {
  if (chain.filter((link) => link.relation === '!=').length > 1) {
    throw new InputError(
      'a chain of != is ambiguous: write one line for each pair that differs',
      chain[1].at,
    );
  }
  const first = tokens.findIndex((token) => isRelation(token.text));
  const last = tokens.findLastIndex((token) => isRelation(token.text));
  if (!tokens.some((token, i) => token.kind === 'name' && (i < first || i > last))) return;
  let depth = 0;
  for (let i = first + 1; i < last; i++) {
    const afterOperand = endsOperand(tokens[i - 1]);
    if (depth === 0 && afterOperand && tokens[i].spaced && startsOperand(tokens[i])) {
      throw new InputError("this may start a new item or continue a product: write ';' or '*'", tokens[i]);
    }
    depth += depthChange(tokens[i].text);
  }
}

function readChain(cursor: Cursor): Comparison[] {
  const start = cursor.position;
  const chain: Comparison[] = [];
  let left = readExpression(cursor, 'implicit');
  for (let relation = cursor.text(); isRelation(relation); relation = cursor.text()) {
    cursor.next();
    const right = readExpression(cursor, 'implicit');
    chain.push({ kind: 'comparison', left, relation, right, at: left.at });
    left = right;
  }
  if (chain.length === 0 && cursor.text() === ',' && !cursor.atDecimalComma())
    throw new InputError(
      "expected a relation before the comma: for 'x, y > 0' write 'x > 0, y > 0'",
      cursor.peek(),
    );
  if (chain.length === 0) throw cursor.unexpected("a relation such as '= 0', '!= 0' or '> 0'");
  if (chain.length > 1) checkChain(chain, cursor.tokens.slice(start, cursor.position));
  return chain;
}

const joined = (kind: 'and' | 'or', parts: readonly Statement[]): Statement =>
  parts.length === 1 ? parts[0] : { kind, parts, at: parts[0].at };

/** Reads all tokens. */
export function readStatement(cursor: Cursor, draft: Draft): Statement {
  const grouping = groupingBrackets(cursor.tokens);
  const series = (kind: 'and' | 'or', goesOn: () => boolean, read: () => Statement): Statement => {
    const parts = [read()];
    while (goesOn()) parts.push(read());
    return joined(kind, parts);
  };
  const atComma = (): boolean => !cursor.atDecimalComma() && cursor.accept(',') && !cursor.done;
  const conjunction = (): Statement => series('and', () => cursor.accept('&&'), negation);
  const list = (): Statement =>
    series('and', atComma, () => series('or', () => cursor.accept('||'), conjunction));

  function negation(): Statement {
    const [at, start] = [cursor.peek()!, cursor.position];
    let holds = true;
    while (cursor.accept('!')) holds = !holds;
    const operand = group();
    if (holds) return operand;
    if (cursor.tokens.slice(start, cursor.position).some(({ text }) => text === '=' || text === '!='))
      draft.negatedEquation ??= at;
    return { kind: 'not', operand, at };
  }

  function group(): Statement {
    if (!grouping.has(cursor.position)) return joined('and', readChain(cursor));
    const opener = cursor.next();
    const inner = list();
    if (cursor.done) throw new InputError(`this '${opener.text}' is never closed`, opener);
    if (!cursor.accept(CLOSERS.get(opener.text)!))
      throw cursor.unexpected('an operator or the end of the line');
    return inner;
  }

  const statement = list();
  cursor.expectEnd('an operator or the end of the line');
  return statement;
}
