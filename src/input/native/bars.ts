// A bar is one side of an absolute value, or else `or`.
import { InputError } from '../input-error.js';
import { checkLimit } from '../limits.js';
import { endsOperand } from '../syntax/expression.js';
import { depthChange, isRelation } from '../text/symbols.js';
import type { Token } from '../text/tokenize.js';

const barsIn = ({ text, written = text }: Token): number => (text === '|' ? 1 : written === '||' ? 2 : 0);

/** No absolute value reaches past one of these. */
const isBoundary = (token: Token): boolean =>
  isRelation(token.text) || (['\n', ';', ',', '&&', '&', '||'].includes(token.text) && barsIn(token) === 0);

/** The tokens with abs(…) for |…|, and with || for every other bar. */
export function withoutBars(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some(barsIn)) return tokens;
  // The bars from each token up to the next boundary.
  const ahead = Array<number>(tokens.length + 1).fill(0);
  for (let i = tokens.length - 1; i >= 0; i--)
    ahead[i] = isBoundary(tokens[i]) ? 0 : ahead[i + 1] + barsIn(tokens[i]);
  const plain: Token[] = [];
  const open: { bar: Token; depth: number }[] = [];
  let depth = 0;
  for (const [i, token] of tokens.entries()) {
    const emit = (text: string, kind: Token['kind'] = 'symbol'): number =>
      plain.push({ ...token, kind, text, written: undefined, spaced: token.spaced && text !== '(' });
    if (open.length > 0 && isBoundary(token)) break;
    depth += depthChange(token.text);
    if (barsIn(token) === 0) plain.push(token);
    for (let left = barsIn(token); left > 0; left--) {
      const last = plain.at(-1);
      const isAfterOperand = last !== undefined && endsOperand(last) && !/^not$/i.test(last.text);
      // A bar that opens has a partner, so it leaves an odd number before the boundary.
      const pairs = (ahead[i + 1] + left) % 2 === 0 && ahead[i + 1] > 0;
      const mayJoin = open.length === 0 && (isAfterOperand || last?.text === '\n');
      if (isAfterOperand && open.at(-1)?.depth === depth) {
        open.pop();
        emit(')');
      } else if (mayJoin && (!pairs || (left === 2 && (isAfterOperand || tokens[i + 1].spaced)))) {
        emit('||');
        break;
      } else {
        checkLimit('nesting', depth + open.push({ bar: token, depth }), token);
        emit('abs', 'function');
        emit('(');
      }
    }
  }
  if (open.length > 0)
    throw new InputError("this '|' is never closed: write abs(...), or the word 'or'", open[0].bar);
  return plain;
}
