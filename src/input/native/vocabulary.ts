// Decides what each name in native text stands for: a variable, a definition, or a product such as xy.
import { type Draft, warn } from '../syntax/draft.js';
import { asConstant, asFunction, refuseFunction } from '../syntax/expression.js';
import { InputError, quote } from '../input-error.js';
import { checkLimit } from '../limits.js';
import { GREEK_NAMES } from '../text/names.js';
import { isProseWord } from '../text/prose.js';
import type { Token } from '../text/tokenize.js';

/** @throws InputError if the name is that of a well-known constant. */
export function refuseConstant(token: Token, otherwise = ''): void {
  const name = quote(token.text);
  if (/^(pi|Pi|PI|e|E)$/.test(token.text)) {
    throw new InputError(
      `the constant ${name} is irrational: write a decimal or a fraction${otherwise}`,
      token,
    );
  }
  if (/^(i|I|j|im|ii)$/.test(token.text)) {
    const advice = 'write the real and imaginary parts as two equations';
    throw new InputError(
      `the constant ${name} is complex, but coefficients must be real: ${advice}${otherwise}`,
      token,
    );
  }
}

/** Up to two ways to write `text` as known names side by side. */
function readings(text: string, known: ReadonlySet<string>): string[][] {
  const from: string[][][] = [];
  from[text.length] = [[]];
  for (let start = text.length - 1; start >= 0; start--) {
    from[start] = [];
    for (let end = start + 1; end <= text.length && from[start].length < 2; end++) {
      if (from[end].length === 0 || !known.has(text.slice(start, end))) continue;
      from[start].push(...from[end].map((rest) => [text.slice(start, end), ...rest]));
    }
  }
  return from[0].slice(0, 2);
}

/** LaTeX's `x_1x_2` is a product, since one name has one subscript. */
function subscriptedFactors(token: Token): Token[] {
  if (!/^([A-Za-z]_\d+)+[A-Za-z]_(\d+|\{\d+\})$/.test(token.written ?? '')) return [token];
  const names = token.text.match(/\D\d+/g)!;
  return names.map((text, k) => ({ ...token, text, spaced: k === 0 && token.spaced }));
}

/** @throws InputError if a word that is no product of known names stands right before a bracket. */
function refuseCall(token: Token, after: Token | undefined, known: ReadonlySet<string>): void {
  const isApplied = (after?.text === '(' || after?.text === '[') && !after.spaced;
  if (!isApplied || !isProseWord(token.text, known) || readings(token.text, known).length > 0) return;
  refuseFunction(token.text, token);
  const advice = 'write the polynomial itself, with * between factors';
  throw new InputError(
    `${quote(token.text + after.text)} looks like a function that is not known: ${advice}`,
    token,
  );
}

/** @throws InputError if the constant e at this position may be part of a number, as in `1.5 e-3`. */
function refuseSplitNumeral(tokens: readonly Token[], i: number): void {
  const [before, sign, power] = [tokens[i - 1], tokens[i + 1], tokens[i + 2]];
  if (before?.kind !== 'number' || power?.kind !== 'number' || !'+-'.includes(sign.text) || sign.spaced)
    return;
  const advice = 'remove the space for a power of ten, or write * before the constant e';
  throw new InputError(
    `${quote(`${before.text} e${sign.text}${power.text}`)} is ambiguous: ${advice}`,
    before,
  );
}

export class Vocabulary {
  /** The variables that were met but not declared, each with its first use. */
  readonly found = new Map<string, Token>();
  private readonly known: Set<string>;
  private readonly products = new Map<string, string[]>();
  /** For each name such as e1, a numeral such as 2e1 that holds it. */
  private readonly numerals = new Map<string, Token>();
  private splitNames = 0;
  private usesE = false;

  /** Without `declared`, a new name is a variable if it cannot be anything else. */
  constructor(
    private readonly declared: readonly string[] | undefined,
    private readonly defined: ReadonlyMap<string, 'constant' | 'polynomial'>,
    private readonly draft: Draft,
  ) {
    this.known = new Set([...(declared ?? []), ...defined.keys()]);
  }

  /** @throws InputError if an item such as `f = x^2` or `p := x^2` may be a definition that lacks its `let`. */
  refuseBareDefinition([name, symbol, ...value]: readonly Token[]): void {
    const doubtful =
      symbol?.text === '=' && this.mayBeFunction(name.text) && value.some((token) => token.kind === 'name');
    if (name.kind !== 'name' || !(doubtful || symbol?.text === ':=')) return;
    const advice = `write 'let ${name.text} = ...' to define it, or list it in a 'variables:' line`;
    throw new InputError(
      `${quote(name.text)} may be a variable or the name of a polynomial: ${advice}`,
      name,
    );
  }

  /** The tokens, with each product such as `xy` split into its names. */
  resolve(tokens: readonly Token[]): Token[] {
    const resolved: Token[] = [];
    for (const [i, token] of tokens.entries()) {
      if (token.kind === 'number') this.checkNumeral(token);
      if (token.text === 'e' && !this.known.has('e')) refuseSplitNumeral(tokens, i);
      if (token.kind === 'name' && tokens[i + 1]?.text === '(') this.checkCall(token, tokens[i + 1]);
      if (token.kind !== 'name' || this.known.has(token.text)) resolved.push(token);
      else if (this.addBuiltIn(token, resolved)) continue;
      else if (!this.declared)
        for (const name of subscriptedFactors(token))
          resolved.push(this.discover(name, tokens[i - 1], tokens[i + 1]));
      else {
        refuseCall(token, tokens[i + 1], this.known);
        const names = this.split(token);
        checkLimit('tokens', (this.splitNames += names.length), token);
        resolved.push(...names.map((text, k) => ({ ...token, text, spaced: k === 0 && token.spaced })));
      }
    }
    return resolved;
  }

  /** Adds the function, the constant or the `not` that a name stands for, unless it is a product of known names. */
  private addBuiltIn(token: Token, resolved: Token[]): boolean {
    // Mathematica's Sqrt[2] was read as an indexed name.
    const [, head = token.text, index] =
      /^(Sqrt|Abs|Sin|Cos|Tan)\[ *(\d+) *\]$/.exec(token.written ?? '') ?? [];
    const call = asFunction({ ...token, text: head });
    const negation = /^(not|Not|NOT)$/.test(token.text) && { ...token, kind: 'symbol' as const, text: '!' };
    const builtIn = call ?? asConstant(token) ?? negation;
    if (!builtIn) return false;
    if (!call && this.declared && readings(token.text, this.known).length > 0) {
      if (negation)
        warn(this.draft, `${quote(token.text)} is read as a product of variables: to negate, write !`, token);
      return false;
    }
    resolved.push(builtIn);
    if (index)
      for (const text of ['(', index, ')'])
        resolved.push({ ...token, kind: text === index ? 'number' : 'symbol', text });
    if (builtIn.text === 'e') {
      this.usesE = true;
      if (this.numerals.has('e')) this.checkNumeral(this.numerals.get('e')!);
    }
    return true;
  }

  /** With a variable e, `2e-3` may be 2*e - 3; with a variable e1, `2e1` may be 2*e1. */
  private checkNumeral(token: Token): void {
    const rival = /[eE]\d*/.exec(token.text)?.[0];
    if (rival === undefined) return;
    this.numerals.set(rival, token);
    if (!this.known.has(rival) && !this.found.has(rival) && !(rival === 'e' && this.usesE)) return;
    const advice = `write * before ${rival}, or write the power of ten as *10^`;
    throw new InputError(
      `${quote(token.text)} is ambiguous, since ${rival} is a name here: ${advice}`,
      token,
    );
  }

  private mayBeFunction(name: string): boolean {
    return /^[fghFGH]\d*$/.test(name) && !this.known.has(name) && !this.found.has(name);
  }

  /** Before a bracket, a defined polynomial or a new f, g or h may be meant as a function. */
  private checkCall(name: Token, bracket: Token): void {
    const doubtful = this.mayBeFunction(name.text) || this.defined.get(name.text) === 'polynomial';
    if (bracket.spaced || !doubtful) return;
    const advice = `write ${name.text}*(...) for a product; a name from 'let' takes no arguments`;
    throw new InputError(`${quote(`${name.text}(`)} looks like a function call: ${advice}`, name);
  }

  private discover(token: Token, before: Token | undefined, after: Token | undefined): Token {
    if (before?.kind === 'number' && /^[eE]\d+$/.test(token.text)) {
      const advice = 'remove the space for a power of ten, or write * for a product';
      throw new InputError(`${quote(`${before.text} ${token.text}`)} is ambiguous: ${advice}`, before);
    }
    if (this.found.has(token.text)) return token;
    refuseFunction(token.text, token);
    refuseConstant(token, "; if it is a variable, list it in a 'variables:' line");
    const stem = /^([A-Za-z]+)(\d[\d_]*|_[A-Za-z]+)?$/.exec(token.text)?.[1] ?? '';
    if (stem.length !== 1 && !GREEK_NAMES.has(stem)) {
      refuseCall(token, after, this.known);
      const advice = "list the variables in a 'variables:' line, or write * between factors";
      const doubt = /^\w+$/.test(token.text)
        ? 'may be one variable or a product'
        : 'is not a Latin or Greek name';
      throw new InputError(`${quote(token.text)} ${doubt}: ${advice}`, token);
    }
    checkLimit('variables', this.found.size + 1, token);
    this.found.set(token.text, token);
    const numeral = this.numerals.get(token.text);
    if (numeral) this.checkNumeral(numeral);
    return token;
  }

  private split(token: Token): string[] {
    const cached = this.products.get(token.text);
    if (cached) return cached;
    refuseFunction(token.text, token);
    if (/^(pi|Pi|PI)$/.test(token.text))
      throw new InputError(
        `${quote(token.text)} may be the constant or a product: rename a variable, or write *`,
        token,
      );
    const [first, second] = readings(token.text, this.known);
    if (second) {
      const choices = `${first.join('*')} or ${second.join('*')}`;
      throw new InputError(`${quote(token.text)} may be ${choices}: write * between the factors`, token);
    }
    if (!first) {
      refuseConstant(token);
      const [, base, digits] = /^(.*\D)(\d+)$/.exec(token.text) ?? [];
      const hint = this.known.has(base) ? `; for a power write ${base}^${digits}` : '';
      const variables = this.declared!.join(', ');
      throw new InputError(`unknown name ${quote(token.text)}: the variables are ${variables}${hint}`, token);
    }
    this.products.set(token.text, first);
    return first;
  }
}
