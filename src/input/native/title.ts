// Lines of words without a comment mark. The first line may be a title; any other is refused as what it is.
import { InputError, quote } from '../input-error.js';
import { type Draft, warn } from '../syntax/draft.js';
import { isFunctionName } from '../syntax/expression.js';
import { blank } from '../text/comments.js';
import { isProseWord, wordsIn } from '../text/prose.js';

const OPERATOR = /[=<>≠≤≥^*+²³\\]|\s[-−–]\s*(\d|\p{L}{1,2}\b)/u;
/** A misspelt setting must not be skipped. A colon may end a title, or follow its number. */
const SETTING =
  /^\s*(variables?|vars|cent(er|re)|exponent|denominator|dimension|space|expect|let)\b|^\s*singular\W+keep\b|\D\s*:\s*\S/i;

const code = (line: string): string => line.replace(/#.*/, '');

function isProse(lines: readonly string[], index: number): boolean {
  const line = code(lines[index] ?? '');
  if (line.length > 500 || !/^\s*\p{L}/u.test(line) || OPERATOR.test(line) || SETTING.test(line))
    return false;
  if (line.includes(';') || /\p{L}[([]/u.test(line)) return false;
  const mathematics = lines.map(code).filter((other, i) => i !== index && /[=<>≠:\\]/.test(other));
  const names = new Set(wordsIn(mathematics.join('\n')));
  return wordsIn(line).some((word) => isProseWord(word, names) && !isFunctionName(word) && word !== 'not');
}

/** Reads the text. If that fails and its first line is a title, reads it without that line. */
export function readPastTitle(text: string, read: (text: string) => Draft, mayHaveTitle = true): Draft {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const lines = text.split('\n');
    const filled = (from: number): number => lines.findIndex((line, i) => i >= from && /\S/.test(code(line)));
    const first = filled(0);
    const next = lines[filled(first + 1)];
    // A line that starts with an operator may continue the first. Then that is a title only if it is a phrase.
    const isApart =
      next !== undefined && (!/^\s*[-−–+*/^=<>!]/.test(next) || /\p{L}{3} +\p{L}{3}/u.test(lines[first]));
    if (mayHaveTitle && isApart && isProse(lines, first)) {
      const draft = readPastTitle(lines.with(first, blank(lines[first])).join('\n'), read, false);
      draft.title = code(lines[first])
        .replace(/\p{Cc}/gu, ' ')
        .trim();
      warn(draft, `${quote(draft.title)} is skipped as a title; put # before it to say so`, {
        line: first + 1,
      });
      return draft;
    }
    if (error.line === undefined || !isProse(lines, error.line - 1)) throw error;
    const line = quote(code(lines[error.line - 1]).trim());
    throw new InputError(`${line} has no relation, and looks like text: put # before a comment`, error);
  }
}
