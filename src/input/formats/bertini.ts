// Bertini's input file: an optional CONFIG section, then declarations and assignments that end in semicolons.
import { Cursor } from '../text/cursor.js';
import { type Draft, emptyDraft, equalsZero } from '../syntax/draft.js';
import { InputError, START, quote } from '../input-error.js';
import { type Token, withoutLineEnds } from '../text/tokenize.js';
import { blank } from '../text/comments.js';
import {
  foreignTokens,
  namePattern,
  readNames,
  readPolynomial,
  splitAt,
  withoutImaginaryUnits,
} from './infix.js';

const NAME = namePattern();
const HOMOTOPY = 'belongs to a homotopy, not to one real set: declare it as a constant and give it a value';
const RANDOM = 'has no fixed value: declare it as a constant and give it one';
const REFUSED: ReadonlyMap<string, string> = new Map([
  ['pathvariable', HOMOTOPY],
  ['parameter', HOMOTOPY],
  ['random', RANDOM],
  ['random_real', RANDOM],
  ['definedSubfunction', 'is computed outside the file: assign it a polynomial'],
]);
const GROUPS = ['variable_group', 'hom_variable_group', 'variable'];
const DECLARATIONS = [...GROUPS, 'function', 'constant', 'subfunction'];

/** The statements of the INPUT section, with everything before them blanked. */
function inputSection(text: string): string {
  const section = text
    .replace(/%[^\n]*/g, '')
    .replace(/^\s*CONFIG\b[^]*?\bEND\b;?/i, blank)
    .replace(/^\s*INPUT\b;?/i, blank);
  const config = /^(\s*)CONFIG\b/i.exec(section);
  if (config)
    throw new InputError("the CONFIG section has no 'END;'", {
      line: config[1].split('\n').length,
      column: 1,
    });
  const end = /\bEND\b(?![[\]])|\bend(?=\s*;\s*$)/.exec(section);
  return section.slice(0, end?.index);
}

class BertiniReader {
  readonly draft: Draft = { ...emptyDraft(), variables: [] };
  private readonly known = new Set<string>();
  private readonly unassigned = new Map<string, Token>();
  private groups = 0;

  statement(tokens: readonly Token[]): void {
    const cursor = new Cursor(tokens);
    const first = cursor.expectKind('name', 'a declaration or an assignment');
    if (cursor.text() === '=') return this.assign(first, tokens);
    const refusal = REFUSED.get(first.text);
    if (refusal) throw new InputError(`a name declared as ${quote(first.text)} ${refusal}`, first);
    if (!DECLARATIONS.includes(first.text)) {
      throw new InputError(
        `expected an assignment or one of ${DECLARATIONS.join(', ')}, got ${quote(first.text)}`,
        first,
      );
    }
    if (GROUPS.includes(first.text)) this.openGroup(first);
    for (const name of readNames(cursor)) this.declare(first.text, name);
  }

  finish(): Draft {
    const [name] = this.unassigned.values();
    if (name)
      throw new InputError(
        `${quote(name.text)} is declared but never assigned: write ${name.text} = ...;`,
        name,
      );
    if (this.groups === 0) throw new InputError("expected a line such as 'variable_group x, y;'", START);
    return this.draft;
  }

  private openGroup(keyword: Token): void {
    if (keyword.text === 'hom_variable_group') this.draft.space = { value: 'projective', at: keyword };
    if (++this.groups === 1 || !this.draft.space) return;
    const advice = 'use one hom_variable_group alone, or only variable_group lines';
    throw new InputError(`products with projective spaces are not supported: ${advice}`, keyword);
  }

  private introduce(name: Token): void {
    if (name.text === 'I' || name.text === 'Pi')
      throw new InputError(`${quote(name.text)} is a constant in Bertini: choose another name`, name);
    if (this.known.has(name.text))
      throw new InputError(`${quote(name.text)} is declared or assigned twice`, name);
    this.known.add(name.text);
  }

  private declare(keyword: string, name: Token): void {
    this.introduce(name);
    if (GROUPS.includes(keyword)) this.draft.variables!.push({ value: name.text, at: name });
    else this.unassigned.set(name.text, name);
    if (keyword === 'function')
      this.draft.statements.push(equalsZero({ kind: 'name', name: name.text, at: name }));
  }

  /** An undeclared name on the left is a subfunction. */
  private assign(name: Token, tokens: readonly Token[]): void {
    if (!this.unassigned.delete(name.text)) this.introduce(name);
    const expression = readPolynomial(withoutImaginaryUnits(tokens.slice(2), ['I']), this.known, tokens[1]);
    this.draft.definitions.push({ name: name.text, expression, at: name });
  }
}

export function readBertini(text: string): Draft {
  const reader = new BertiniReader();
  const tokens = foreignTokens(inputSection(text), NAME, reader.draft);
  const { runs, rest } = splitAt(withoutLineEnds(tokens), ';');
  for (const { tokens } of runs) if (tokens.length > 0) reader.statement(tokens);
  if (rest.length > 0) throw new InputError("this statement does not end with ';'", rest[0]);
  return reader.finish();
}
