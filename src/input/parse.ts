import { assemble } from './meaning/assemble.js';
import { firstComment } from './text/comments.js';
import { decodeSource } from './text/decode.js';
import { type Draft, type Expectations, emptyDraft, warn } from './syntax/draft.js';
import { FORMATS, type Format, IMPORTERS, type Importer, chooseFormat, withFormatAdvice } from './format.js';
import { InputError, START, quote } from './input-error.js';
import { refuseMergedNames, usableNames } from './formats/own-names.js';
import { withoutCalls } from './native/calls.js';
import { withoutRemarks } from './native/remarks.js';
import { readPastTitle } from './native/title.js';
import { splitItems } from './native/items.js';
import { readItems } from './native/native.js';
import type { Problem } from '../trusted/problem/problem.js';
import { type Token, tokenize } from './text/tokenize.js';

export { type Expectations, FORMATS, type Format };

export interface ParseOptions {
  /** By default the format of the file name's extension, or else the native one. */
  readonly format?: Format;
  readonly fileName?: string;
  /** Native lines, added to a source in any format. A setting such as `center:` replaces the source's own. */
  readonly extraLines?: readonly string[];
  /** Count the set with its singular points, as the line `singular: keep` does. */
  readonly keepSingular?: boolean;
}

export interface ParsedProblem {
  readonly problem: Problem;
  readonly expectations: Expectations;
  /** The first comment line. */
  readonly title?: string;
  /** Input that was read, but may have been meant otherwise. Absent if there is none. */
  readonly warnings?: readonly string[];
}

/** In lines that are added to another program's file, that file's own spellings go first. */
function extraItemsOf(lines: readonly string[], { ownNames, variables }: Partial<Draft>): Token[][] {
  const declared = variables?.map(({ value }) => value);
  return lines.flatMap((line) => {
    const tokens = tokenize(decodeSource(line), quote(line), { ownNames: ownNames && usableNames(ownNames) });
    if (ownNames) refuseMergedNames(tokens, ownNames);
    return splitItems(withoutCalls(tokens, declared));
  });
}

function readNative(text: string, extraLines: readonly string[]): Draft {
  const extraItems = extraItemsOf(extraLines, {});
  try {
    return readPastTitle(withoutRemarks(text), (plain) => {
      const draft = emptyDraft();
      readItems([...splitItems(withoutCalls(tokenize(plain))), ...extraItems], draft);
      return draft;
    });
  } catch (error) {
    throw error instanceof InputError ? withFormatAdvice(error, text) : error;
  }
}

function readForeign(text: string, { read, commentMark }: Importer, extraLines: readonly string[]): Draft {
  const draft = read(text);
  if (commentMark) doubtCommentEnds(text, commentMark, draft);
  readItems(extraItemsOf(extraLines, draft), draft);
  return draft;
}

/** An editor may show a new line there. */
function doubtCommentEnds(text: string, mark: string, draft: Draft): void {
  for (const [i, line] of text.split('\n').entries()) {
    if (line.includes(mark) && /[\v\f\x85\u2028\u2029]/.test(line.slice(line.indexOf(mark)).trimEnd()))
      warn(draft, 'this comment goes on past a separator that looks like the end of a line', { line: i + 1 });
  }
}

/**
 * Reads a problem from text, or from the bytes of a file.
 * @throws InputError for any input that is malformed, ambiguous or beyond the limits.
 * @example parseProblem('x^2 + y^2 = 1; x != 0').problem.variables // ['x', 'y']
 */
export function parseProblem(source: string | Uint8Array, options: ParseOptions = {}): ParsedProblem {
  const format = chooseFormat(options.format, options.fileName);
  const importer = format === 'realconn' ? undefined : IMPORTERS[format];
  // Where a format has comments, its own rule says what ends them.
  const text = decodeSource(source, importer?.commentMark ? 'stay' : 'end lines');
  const { extraLines = [] } = options;
  const draft = importer ? readForeign(text, importer, extraLines) : readNative(text, extraLines);
  const mark = importer ? importer.commentMark : '#';
  const title = draft.title ?? (mark && firstComment(text, mark));
  if (options.keepSingular) draft.singular = { value: 'keep', at: START };
  const problem = assemble(draft, START);
  const { expectations, warnings } = draft;
  return {
    problem,
    expectations,
    ...(title && { title }),
    ...(warnings.length > 0 && { warnings }),
  };
}
