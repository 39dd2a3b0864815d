// What the importers of infix formats share.
import { Cursor } from '../text/cursor.js';
import type { Draft, Expression } from '../syntax/draft.js';
import { asConstant, asFunction, readWholeExpression, refuseFunction } from '../syntax/expression.js';
import type { Place } from '../input-error.js';
import { canonicalName, isPlainName } from '../text/names.js';
import { type Token, tokenize } from '../text/tokenize.js';
import { assignNames, plainName } from './own-names.js';
import { refuseConstant } from '../native/vocabulary.js';

/** A name with letters, digits, _ and indices in brackets, and with what `more` matches. */
export const namePattern = (more = '(?!)'): string =>
  String.raw`[\p{Lu}\p{Ll}_](?:[\p{Lu}\p{Ll}\w₀-₉₋]|\[[\w, ]{1,40}\]|\{[\w, ]{1,40}\}|${more}){0,999}`;

/** The tokens of another program's text, with names that differ wherever its own do. */
export function foreignTokens(text: string, name: string, draft: Draft): Token[] {
  const tokens = tokenize(text, undefined, { name: new RegExp(name, 'uy') });
  const spellings = new Map<string, Token>();
  for (const token of tokens)
    if (token.kind === 'name' && !spellings.has(token.text)) spellings.set(token.text, token);
  const nameOf = (spelling: string): string =>
    isPlainName(canonicalName(spelling)) ? canonicalName(spelling) : plainName(spelling);
  const names = assignNames(spellings, nameOf, draft);
  return tokens.map((token) => {
    const text = token.kind === 'name' ? names.get(token.text)! : token.text;
    return text === token.text ? token : { ...token, text, written: token.text };
  });
}

/** The runs of tokens that a separator ends, and what is left after the last one. */
export function splitAt(
  tokens: readonly Token[],
  separator: string,
): { runs: { tokens: Token[]; end: Token }[]; rest: Token[] } {
  const runs = [];
  let rest: Token[] = [];
  for (const token of tokens) {
    if (token.text !== separator) rest.push(token);
    else {
      runs.push({ tokens: rest, end: token });
      rest = [];
    }
  }
  return { runs, rest };
}

/** Whether the token at `i` ends a term `0*i`, as solvers print in a real coefficient (1.5 + 0.0*i). */
function endsZeroTerm(tokens: readonly Token[], i: number): boolean {
  const [outer, sign, zero, times] = [4, 3, 2, 1].map((back) => tokens[i - back]?.text ?? '');
  const isZero = /^[0.]+([eE][-+]?\d+)?$/.test(zero);
  return isZero && times === '*' && (sign === '+' || sign === '-') && outer !== '^';
}

/** The tokens without the imaginary `units`, which may only be multiplied by zero. */
export function withoutImaginaryUnits(tokens: readonly Token[], units: readonly string[]): Token[] {
  return tokens.map((token, i) => {
    if (!units.includes(token.text)) return token;
    if (!endsZeroTerm(tokens, i)) refuseConstant(token);
    return { ...token, kind: 'number', text: '1' };
  });
}

/** Reads an expression with every * written. A name outside `known` may be a function, or Bertini's Pi. */
export function readPolynomial(tokens: readonly Token[], known: ReadonlySet<string>, at: Place): Expression {
  const read = tokens.map((token) => {
    if (token.kind !== 'name' || known.has(token.text)) return token;
    const builtIn = token.text === 'Pi' ? asConstant(token) : asFunction(token);
    if (builtIn) return builtIn;
    refuseFunction(token.text, token);
    refuseConstant(token);
    return token;
  });
  return readWholeExpression(new Cursor(read, at), 'explicit');
}

/** Reads the remaining tokens as names with commas between them. */
export function readNames(cursor: Cursor): Token[] {
  const names: Token[] = [];
  do names.push(cursor.expectKind('name', 'a name'));
  while (cursor.accept(','));
  cursor.expectEnd('a comma');
  return names;
}
