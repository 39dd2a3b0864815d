// PHCpack's format: a line of counts, polynomials that end in semicolons, then any text, such as solutions.
import { type Draft, emptyDraft, equalsZero, warn } from '../syntax/draft.js';
import { InputError, type Place, START, quote } from '../input-error.js';
import { type Token, withoutLineEnds } from '../text/tokenize.js';
import { asFunction } from '../syntax/expression.js';
import { blank } from '../text/comments.js';
import { foreignTokens, namePattern, readPolynomial, splitAt, withoutImaginaryUnits } from './infix.js';

const NAME = namePattern(String.raw`\.(?=\w)|[#$@']`);
const COUNTS = /^(\s*)(\d{1,9})(?:[^\S\n]+(\d{1,9}))?[^\S\n]*(?=\n|$)/;

/** The text up to the semicolon of the last polynomial that the count line announces. */
function announcedPart(text: string, count: number, at: Place, draft: Draft): string {
  let end = 0;
  for (let found = 0; found < count; found++) {
    end = text.indexOf(';', end) + 1;
    if (end === 0)
      throw new InputError(`expected ${count} polynomials, each ending with ';', got ${found}`, at);
  }
  const following = /^[\w\s.+\-*/^()[\]]+;/.exec(text.slice(end))?.[0];
  if (following && !/\w\s+\w/.test(following))
    warn(draft, `a polynomial after the ${count} that this line announces is skipped, as in PHCpack`, at);
  return text.slice(0, end);
}

/** In the order of their first use, as in PHCpack. */
function variablesOf(tokens: readonly Token[]): Map<string, Token> {
  const variables = new Map<string, Token>();
  for (const [i, token] of tokens.entries()) {
    if (asFunction(token) && tokens[i + 1]?.text === '(') continue;
    if (token.text === 'e' || token.text === 'E') {
      throw new InputError(
        `${quote(token.text)} marks a power of ten in PHCpack, as in 1.5e-3: rename the variable`,
        token,
      );
    }
    if (token.kind === 'name' && !variables.has(token.text)) variables.set(token.text, token);
  }
  return variables;
}

/** Where PHCpack itself reads something else than what is written. */
function doubtOddities(tokens: readonly Token[], variables: readonly Token[], draft: Draft): void {
  for (const { text, written = text, ...at } of variables)
    if (/^[eEiI]/.test(written))
      warn(draft, `${quote(written)} is read as a variable, but in PHCpack no name starts with e or i`, at);
  const base = tokens.find((token, i) => token.kind === 'number' && tokens[i + 1]?.text === '^');
  if (base)
    warn(
      draft,
      `the power of ${quote(base.text)} is read, but PHCpack ignores the exponent of a number`,
      base,
    );
}

export function readPhcpack(text: string): Draft {
  const draft = emptyDraft();
  const counts = COUNTS.exec(text);
  if (!counts) {
    throw new InputError(
      'expected a first line with the number of polynomials and, if it differs, of variables',
      START,
    );
  }
  const at = { line: counts[1].split('\n').length, column: 1 };
  const [count, arity] = [Number(counts[2]), Number(counts[3] ?? counts[2])];
  const part = announcedPart(text.replace(COUNTS, blank), count, at, draft);
  const tokens = withoutImaginaryUnits(withoutLineEnds(foreignTokens(part, NAME, draft)), ['i', 'I']);
  const variables = variablesOf(tokens);
  const known = new Set(variables.keys());
  const { runs } = splitAt(tokens, ';');
  doubtOddities(tokens, [...variables.values()], draft);
  const statements = runs.map((run) => equalsZero(readPolynomial(run.tokens, known, run.end)));
  if (variables.size !== arity) {
    const found = `${variables.size} (${quote([...known].join(', '))})`;
    throw new InputError(
      `expected ${arity} variables, got ${found}: if that is right, write '${count} ${variables.size}' on this line`,
      at,
    );
  }
  return { ...draft, statements, variables: [...variables].map(([value, at]) => ({ value, at })) };
}
