// The `keyword: value` items of the native format.
import { Cursor } from '../text/cursor.js';
import type { Draft, Located } from '../syntax/draft.js';
import { readWholeExpression } from '../syntax/expression.js';
import { InputError, type Place, quote } from '../input-error.js';
import { checkLimit } from '../limits.js';
import { splitList } from '../syntax/list.js';
import type { Token } from '../text/tokenize.js';
import type { Vocabulary } from './vocabulary.js';

const KEYWORDS = [
  'variables',
  'center',
  'exponent',
  'denominator',
  'dimension',
  'space',
  'singular',
  'expect components',
  'expect euler',
  'expect indices',
  'expect bounded',
] as const;
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['centre', 'center'],
  ['variable', 'variables'],
  ['vars', 'variables'],
]);

export interface Setting {
  readonly keyword: (typeof KEYWORDS)[number];
  readonly value: readonly Token[];
  readonly at: Place;
}

function keywordOf(words: readonly Token[]): Setting['keyword'] | undefined {
  const written = words.map((token) => token.text.toLowerCase()).join(' ');
  return KEYWORDS.find((keyword) => keyword === (SYNONYMS.get(written) ?? written));
}

export function splitSetting(item: readonly Token[]): Setting {
  const colon = item.findIndex((token) => token.text === ':');
  const keyword = keywordOf(item.slice(0, colon));
  if (keyword) return { keyword, value: item.slice(colon + 1), at: item[0] };
  const written = quote(
    item
      .slice(0, colon)
      .map((token) => token.text)
      .join(' '),
  );
  throw new InputError(`unknown keyword ${written}: expected one of ${KEYWORDS.join(', ')}`, item[0]);
}

/** @throws InputError if the item starts with a keyword but lacks the colon. */
export function refuseBareKeyword(item: readonly Token[]): void {
  const keyword = keywordOf(item.slice(0, 1)) ?? keywordOf(item.slice(0, 2));
  if (keyword) throw new InputError(`expected a colon after the keyword: write '${keyword}: ...'`, item[0]);
}

export function readVariables({ value, at }: Setting): Located<string>[] {
  const entries = splitList(value, at);
  checkLimit('variables', entries.length, at);
  return entries.map((entry) => {
    const name = entry.expectKind('name', 'the name of a variable');
    entry.expectEnd('a comma');
    return { value: name.text, at: name };
  });
}

function readInteger(cursor: Cursor, signs: 'signed' | 'unsigned'): number {
  const negative = signs === 'signed' && cursor.accept('-');
  if (!negative) cursor.accept('+');
  if (!/^\d{1,15}$/.test(cursor.text())) {
    throw cursor.unexpected(signs === 'signed' ? 'a whole number' : 'a whole number, 0 or more');
  }
  const value = Number(cursor.next().text);
  cursor.expectEnd('one whole number');
  return negative ? 0 - value : value;
}

function readChoice<Word extends string>(cursor: Cursor, words: readonly Word[]): Word {
  const word = words.find((choice) => choice === cursor.text().toLowerCase());
  if (!word) throw cursor.unexpected(words.map(quote).join(' or '));
  cursor.next();
  cursor.expectEnd('the end of the line');
  return word;
}

/** Records any setting but `variables`, which must be known before the others are read. */
export function applySetting({ keyword, value, at }: Setting, draft: Draft, vocabulary: Vocabulary): void {
  const cursor = new Cursor(value, at);
  if (keyword === 'center') {
    const entries = splitList(vocabulary.resolve(value), at);
    draft.center = { value: entries.map((entry) => readWholeExpression(entry, 'implicit')), at };
  } else if (keyword === 'denominator') {
    draft.denominator = {
      value: readWholeExpression(new Cursor(vocabulary.resolve(value), at), 'implicit'),
      at,
    };
  } else if (keyword === 'exponent' || keyword === 'dimension') {
    draft[keyword] = { value: readInteger(cursor, 'unsigned'), at };
  } else if (keyword === 'space') draft.space = { value: readChoice(cursor, ['affine', 'projective']), at };
  else if (keyword === 'singular') draft.singular = { value: readChoice(cursor, ['keep', 'remove']), at };
  else if (keyword === 'expect components') draft.expectations.components = readInteger(cursor, 'unsigned');
  else if (keyword === 'expect bounded') draft.expectations.bounded = readInteger(cursor, 'unsigned');
  else if (keyword === 'expect euler') draft.expectations.euler = readInteger(cursor, 'signed');
  else if (keyword === 'expect indices') {
    draft.expectations.indices = splitList(value, at).map((entry) => readInteger(entry, 'unsigned'));
  }
}
