// Splits native text into items. An item runs over several lines where that is the only reading.
import { InputError } from '../input-error.js';
import { withoutBars } from './bars.js';
import { depthChange, isRelation } from '../text/symbols.js';
import type { Token } from '../text/tokenize.js';

export const isDefinition = (item: readonly Token[]): boolean =>
  item[0].text.toLowerCase() === 'let' && item[1]?.kind === 'name';

/** Whether the item has the form `keyword: value` or `expect keyword: value`. */
export const isSetting = (item: readonly Token[]): boolean =>
  item[0].kind === 'name' && (item[1]?.text === ':' || (item[1]?.kind === 'name' && item[2]?.text === ':'));

const isKeyed = (item: readonly Token[]): boolean => isDefinition(item) || isSetting(item);
const isSign = (token: Token): boolean => token.text === '+' || token.text === '-';
const hasRelation = (tokens: readonly Token[]): boolean => tokens.some((token) => isRelation(token.text));
const needsLeft = (token: Token): boolean =>
  token.kind === 'symbol' &&
  !isSign(token) &&
  depthChange(token.text) <= 0 &&
  token.text !== '\\frac' &&
  token.text !== '!';
const needsRight = (token: Token): boolean => token.kind === 'symbol' && depthChange(token.text) >= 0;

interface Line {
  readonly tokens: Token[];
  /** What parts it from the line before. A gap is a blank line or a comment line. */
  readonly after: 'line end' | 'gap' | 'semicolon';
}

/** A single & is LaTeX's alignment mark at the start of a line or beside a relation, and otherwise "and". */
function withoutAlignment(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token, i) => {
    if (token.text !== '&') return token;
    const aligns = i === 0 || isRelation(tokens[i - 1].text) || isRelation(tokens[i + 1]?.text ?? '');
    return aligns ? [] : { ...token, text: '&&' };
  });
}

/** Maple ends a statement with a colon. After nothing but words, a colon is that of a setting. */
function withoutClosingColon(line: Token[]): Token[] | undefined {
  const closes = line.at(-1)?.text === ':' && line.slice(0, -1).some((token) => token.kind !== 'name');
  return closes ? line.slice(0, -1) : undefined;
}

function splitLines(tokens: readonly Token[]): Line[] {
  const lines: Line[] = [];
  let after: Line['after'] = 'semicolon';
  for (let start = 0, end = 0; end <= tokens.length; end++) {
    if (end < tokens.length && tokens[end].text !== '\n' && tokens[end].text !== ';') continue;
    const line = withoutAlignment(tokens.slice(start, end));
    if (line.length > 0) {
      const closed = withoutClosingColon(line);
      lines.push({ tokens: closed ?? line, after });
      after = closed ? 'semicolon' : 'line end';
    } else if (after === 'line end') after = 'gap';
    if (tokens[end]?.text === ';') after = 'semicolon';
    start = end + 1;
  }
  return lines;
}

function append(line: Line, more: Line): void {
  for (const token of more.tokens) line.tokens.push(token);
}

/** Joins lines across an open bracket, or an operator that lacks an operand. */
function joinIncomplete(lines: readonly Line[]): Line[] {
  const joined: Line[] = [];
  let depth = 0;
  for (const line of lines) {
    const last = joined.at(-1);
    const dangles = last && (depth > 0 || needsRight(last.tokens.at(-1)!) || needsLeft(line.tokens[0]));
    if (dangles && line.after !== 'semicolon' && !isKeyed(line.tokens)) append(last, line);
    else {
      joined.push(line);
      depth = 0;
    }
    for (const token of line.tokens) depth += depthChange(token.text);
  }
  return joined;
}

const startsWithSign = (line: Line | undefined): boolean =>
  line !== undefined && line.after !== 'semicolon' && isSign(line.tokens[0]);

const endsInZero = (tokens: readonly Token[]): boolean =>
  tokens.at(-1)?.text === '0' && isRelation(tokens.at(-2)?.text ?? '');

/** Where the item ends that starts at `start`, given that a line with a leading sign may continue it. */
function endOfItem(lines: readonly Line[], start: number): number {
  const { tokens } = lines[start];
  if (isSetting(tokens) && tokens[0].text.toLowerCase() !== 'denominator') return start + 1;
  let end = start + 1;
  for (let whole = isKeyed(tokens) || hasRelation(tokens); !whole && startsWithSign(lines[end]); end++) {
    whole = hasRelation(lines[end].tokens);
  }
  if (endsInZero(lines[end - 1].tokens)) return end;
  const isIndented = (line: Line): boolean => line.tokens[0].column! > tokens[0].column!;
  const follows = (i: number): boolean =>
    startsWithSign(lines[i]) && (lines[i].after === 'line end' || isIndented(lines[i]));
  let next = end;
  while (follows(next) && !hasRelation(lines[next].tokens)) next++;
  if (next === end || !follows(next)) return next;
  // The lines from `end` lead up to a relation. Only indentation can tell where its left side starts.
  const indented = lines.slice(end, next + 1).map(isIndented);
  const outer = indented.indexOf(false);
  if (outer >= 0 && outer === indented.lastIndexOf(false)) return end + outer;
  const advice = "end the item before it with ';', or end a continued line with its + or -";
  throw new InputError(
    `this line may continue the one above or start an item: ${advice}`,
    lines[end].tokens[0],
  );
}

export function splitItems(tokens: readonly Token[]): Token[][] {
  const lines = joinIncomplete(splitLines(withoutBars(tokens)));
  const items: Token[][] = [];
  for (let start = 0; start < lines.length;) {
    const end = endOfItem(lines, start);
    for (let i = start + 1; i < end; i++) append(lines[start], lines[i]);
    items.push(lines[start].tokens);
    start = end;
  }
  return items;
}
