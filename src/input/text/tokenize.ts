// Text to numbers, names and plain symbols. Every format with infix expressions goes through here.
import { remembered } from '../../trusted/check/frame.js';
import { InputError, type Place, quote } from '../input-error.js';
import { checkLimit } from '../limits.js';
import { GREEK_NAMES, canonicalName, isPlainName, isWritableName } from './names.js';
import { FUNCTION_SIGNS, REFUSALS, SYMBOLS, depthChange } from './symbols.js';

export interface Token extends Place {
  readonly kind: 'number' | 'name' | 'symbol' | 'function' | 'constant';
  /** In its plain spelling. */
  readonly text: string;
  /** Of a name, a function, `and` or `or`, if it was spelt otherwise. */
  readonly written?: string;
  /** Whether white space comes before it. */
  readonly spaced: boolean;
}

export interface Dialect {
  /** In another program's file: what a name looks like. Names stay as they are, and # and LaTeX mean nothing. */
  readonly name?: RegExp;
  /** In a line that is added to such a file: its spellings, which go first, and the names that they stand for. */
  readonly ownNames?: ReadonlyMap<string, string>;
}

const [ASCII, UNICODE] = [{ letters: 'A-Za-z' }, { letters: String.raw`\p{Lu}\p{Ll}` }];
const INDEX = String.raw`(?:_\{[\w, ]{1,40}\}|[₀-₉]+(?:₋[₀-₉]+){0,8}|(?:\[ *\d+(?: *, *\d+){0,8} *\]){1,8})`;
const SPACE = /(?:[^\S\n]|[\u200b\u200e\u2060\u00ad]){1,999}/y;
/** A comment, a backslash that joins lines, or the bullet of a list. */
const NATIVE_SPACE = /#[^\n]*|\\[ \t]*\n|\\ |(?=[•◦▪])(?<=^\s{0,20})./my;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:(?:[eE]|\*\^)[-+−]?\d+)?/y;
/** The classes of Unicode take milliseconds to compile, so a text in ASCII does without them. */
const wordsWith = remembered(({ letters }: { letters: string }) => ({
  name: new RegExp(String.raw`[${letters}](?:[${letters}\d]|_(?!\{)){0,999}${INDEX}?`, 'uy'),
  subscriptCall: new RegExp(String.raw`Subscript\[ *([${letters}]{1,99})((?: *, *\w{1,40}){1,8}) *\]`, 'uy'),
}));
/** As `printName` writes it. */
const QUOTED_NAME = /"((?:[\p{L}\w]|\\u\{[\da-f]{1,5}\}){1,999})"/uy;
/** Its operands would pass for an index. */
const NUMBER_CALL = /Rational(?=\[)/y;
/** The ^2_1 of x^2_1. */
const POWER_BEFORE_SUBSCRIPT =
  /\^(?:(\d{1,9})|\{(\d{1,9})\})(_(?:\d{1,40}|[A-Za-z](?![A-Za-z])|\{[\w, ]{1,40}\}))/y;
const COMMAND = new RegExp(String.raw`\\(?:not=|([A-Za-z]+)(?:${INDEX}|_\d+)?)`, 'uy');
const SUPERSCRIPT = /⁻?[⁰¹²³⁴-⁹]+/y;
const SHORT_FRACTION = / *(\d) *(\d)/y;
const FORTRAN_EXPONENT = /[dD][-+]?\d+/y;

function describeCharacter(code: number): string {
  const point = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  const character = String.fromCodePoint(code);
  if (code === 0xfffd || /\p{C}/u.test(character)) return `${point}; save the file as UTF-8 text`;
  return code < 128 ? quote(character) : `${quote(character)} (${point})`;
}

class Scanner {
  readonly tokens: Token[] = [];
  private offset = 0;
  private line = 1;
  private column = 1;
  private spaced = false;
  private depth = 0;
  private readonly words: ReturnType<typeof wordsWith>;

  constructor(
    private readonly text: string,
    private readonly origin: string | undefined,
    private readonly dialect: Dialect,
  ) {
    this.words = wordsWith(/[^\0-~]/.test(text) ? UNICODE : ASCII);
    while (this.offset < text.length) this.advance(this.scan());
  }

  private get here(): Place {
    return { line: this.line, column: this.column, origin: this.origin };
  }

  private match(pattern: RegExp, ahead = 0): RegExpExecArray | null {
    pattern.lastIndex = this.offset + ahead;
    return pattern.exec(this.text);
  }

  /** Columns count characters, so the second half of a surrogate pair has none. */
  private advance(length: number): void {
    for (const end = this.offset + length; this.offset < end; this.offset++) {
      const code = this.text.charCodeAt(this.offset);
      if (code === 10) [this.line, this.column] = [this.line + 1, 1];
      else if (code < 0xdc00 || code > 0xdfff) this.column++;
    }
  }

  private emit(kind: Token['kind'], text: string, written = text): void {
    const { spaced, line, column, origin } = this;
    const token = { kind, text, spaced, line, column, origin };
    checkLimit('tokens', this.tokens.push(written === text ? token : { ...token, written }), token);
    this.spaced = text === '\n';
  }

  /** Reads what stands at the offset and returns its length. */
  private scan(): number {
    const space = this.match(SPACE);
    if (space) return this.skip(space[0].length);
    const number = this.match(NUMBER);
    if (number) return this.number(number[0]);
    const word = this.dialect.name ? this.foreignWord(this.dialect.name) : this.nativeWord();
    if (word) return word;
    const superscript = this.match(SUPERSCRIPT);
    if (superscript) return this.superscript(superscript[0]);
    for (let length = 3; length > 0; length--) {
      const read = this.symbol(this.text.slice(this.offset, this.offset + length));
      if (read) return read;
    }
    const character = describeCharacter(this.text.codePointAt(this.offset)!);
    throw new InputError(`unexpected character ${character}`, this.here);
  }

  /** This and the next two return 0 if there is none. */
  private foreignWord(pattern: RegExp): number {
    const name = this.match(pattern)?.[0];
    if (name) {
      checkLimit('nameLength', canonicalName(name).length, this.here);
      this.emit('name', name.replaceAll(' ', ''));
      return name.length;
    }
    const [mark] = this.match(/[#%$\\]|[(/]\*/y) ?? [];
    if (!mark) return 0;
    const cause = '$\\'.includes(mark) ? 'has no meaning' : 'starts no comment';
    throw new InputError(`${quote(mark)} ${cause} in this format`, this.here);
  }

  private ownName(ownNames: ReadonlyMap<string, string>): number {
    const standsHere = (spelling: string): boolean =>
      this.text.startsWith(spelling, this.offset) && !this.match(/[\p{L}\w₀-₉]|\[ *\d/uy, spelling.length);
    const [longest] = [...ownNames.keys()].filter(standsHere).sort((a, b) => b.length - a.length);
    if (longest) this.emit('name', ownNames.get(longest)!, longest);
    return longest?.length ?? 0;
  }

  private nativeWord(): number {
    const own = this.dialect.ownNames && this.ownName(this.dialect.ownNames);
    if (own) return own;
    const space = this.match(NATIVE_SPACE);
    if (space) return this.skip(space[0].length);
    const subscripted = this.match(this.words.subscriptCall);
    if (subscripted)
      return this.name(`${subscripted[1]}[${subscripted[2].replace(/ *,/, '')}]`, subscripted[0].length);
    const name = this.match(NUMBER_CALL) ?? this.match(this.words.name);
    if (name) return this.symbol(name[0]) || this.name(name[0]);
    const quoted = this.text[this.offset] === '"' && this.match(QUOTED_NAME);
    if (quoted) return this.quotedName(quoted[1]);
    const command = this.match(COMMAND);
    return command ? this.command(command[0], command[1]) : 0;
  }

  private quotedName(inside: string): number {
    const name = inside.replace(/\\u\{(\w+)\}/g, (_, code) => String.fromCodePoint(parseInt(code, 16)));
    checkLimit('nameLength', name.length, this.here);
    if (!isWritableName(name)) throw new InputError(`${quote(inside)} cannot be a name`, this.here);
    this.emit('name', name, `"${inside}"`);
    return inside.length + 2;
  }

  private skip(length: number): number {
    this.spaced = true;
    return length;
  }

  private number(spelling: string): number {
    const fortran = spelling.includes('.') && this.match(FORTRAN_EXPONENT, spelling.length);
    if (fortran) {
      const advice = 'write e for a power of ten, or * before a variable';
      throw new InputError(`${quote(spelling + fortran[0])} is ambiguous: ${advice}`, this.here);
    }
    this.emit('number', spelling.replace('−', '-'));
    return spelling.length;
  }

  private name(start: string, length = start.length): number {
    const power = this.match(POWER_BEFORE_SUBSCRIPT, length);
    const spelling = start + (power?.[3] ?? '');
    const name = canonicalName(spelling);
    checkLimit('nameLength', name.length, this.here);
    if (!isPlainName(name)) throw new InputError(`${quote(spelling)} cannot be a name`, this.here);
    this.emit('name', name, spelling);
    if (!power) return length;
    this.emit('symbol', '^');
    this.emit('number', power[1] ?? power[2]);
    return length + power[0].length;
  }

  /** Returns 0 if the spelling is no symbol. */
  private symbol(spelling: string): number {
    const refusal = REFUSALS.get(spelling);
    if (refusal) throw new InputError(refusal, this.here);
    if (FUNCTION_SIGNS.has(spelling)) {
      this.emit('function', FUNCTION_SIGNS.get(spelling)!, spelling);
      return spelling.length;
    }
    const plain = SYMBOLS.get(spelling);
    if (plain === undefined) return 0;
    if (plain === ' ') return this.skip(spelling.length);
    this.depth = Math.max(this.depth + depthChange(plain), 0);
    checkLimit('nesting', this.depth, this.here);
    this.emit('symbol', plain, plain === '&&' || plain === '||' ? spelling : plain);
    return spelling.length;
  }

  private command(spelling: string, word?: string): number {
    if (word && GREEK_NAMES.has(word.replace(/^var/, ''))) return this.name(spelling);
    const command = word ? `\\${word}` : spelling;
    if (!this.symbol(command)) {
      const advice = 'write a polynomial with +, -, \\cdot, \\frac and ^';
      throw new InputError(`the LaTeX command ${quote(command)} is not supported: ${advice}`, this.here);
    }
    const digits = SYMBOLS.get(command) === '\\frac' && this.match(SHORT_FRACTION, command.length);
    if (!digits) return command.length;
    for (const digit of digits.slice(1)) {
      this.emit('symbol', '{');
      this.emit('number', digit);
      this.emit('symbol', '}');
    }
    return command.length + digits[0].length;
  }

  private superscript(spelling: string): number {
    this.emit('symbol', '^');
    if (spelling.startsWith('⁻')) this.emit('symbol', '-');
    this.emit('number', spelling.replace('⁻', '').normalize('NFKC'));
    return spelling.length;
  }
}

/** Line ends are tokens; `#` comments are not. Errors name `origin`, if given, in place of a line. */
export function tokenize(text: string, origin?: string, dialect: Dialect = {}): Token[] {
  return new Scanner(text, origin, dialect).tokens;
}

export const withoutLineEnds = (tokens: readonly Token[]): Token[] => tokens.filter((t) => t.text !== '\n');
