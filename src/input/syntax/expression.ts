// The grammar of infix expressions. Where conventions differ, it refuses.
import type { Cursor } from '../text/cursor.js';
import { decimalValue } from './decimal.js';
import { type Expression, FUNCTIONS, type FunctionName } from './draft.js';
import { InputError, type Place, quote } from '../input-error.js';
import { CLOSERS, depthChange } from '../text/symbols.js';
import type { Token } from '../text/tokenize.js';

/** Whether `2x` is a product, or an error as in the foreign formats. */
export type Products = 'implicit' | 'explicit';

const FUNCTION =
  /^((a|arc)?(sin|cos|tan|cot|sec|csc)h?|exp|log(2|10)?|ln|abs|sign|min|max|floor|ceil|sqrt|cbrt|root)$/i;

export const isFunctionName = (name: string): boolean => FUNCTION.test(name);

/** @throws InputError if the name is that of a well-known function. */
export function refuseFunction(name: string, at: Place): void {
  if (!isFunctionName(name)) return;
  const advice = /^root$/i.test(name)
    ? "write x^(1/3), or on a line of its own 'let w = root(w^3 - w - 1, 1, 2)'"
    : 'use +, -, *, /, powers, sqrt, abs, sin, cos and tan';
  throw new InputError(`the function ${quote(name)} is not supported here: ${advice}`, at);
}

/** A name that the problem does not define, as the function that it names, if there is one. */
export function asFunction(token: Token): Token | undefined {
  const text = token.text.toLowerCase();
  return FUNCTIONS.some((name) => name === text) ? { ...token, kind: 'function', text } : undefined;
}

/** The same for π and e. */
export function asConstant(token: Token): Token | undefined {
  if (!/^(pi|Pi|PI|e)$/.test(token.text)) return undefined;
  return { ...token, kind: 'constant', text: token.text.toLowerCase() };
}

export const startsOperand = (token: Token): boolean =>
  token.kind !== 'symbol' || CLOSERS.has(token.text) || token.text === '\\frac';

export const endsOperand = ({ kind, text }: Token): boolean =>
  kind === 'symbol' ? depthChange(text) < 0 : kind !== 'function';

const isNumeral = (e: Expression): boolean =>
  e.kind === 'number' || ((e.kind === 'negation' || e.kind === 'reciprocal') && isNumeral(e.operand));

class ExpressionReader {
  constructor(
    private readonly cursor: Cursor,
    private readonly products: Products,
  ) {}

  sum(): Expression {
    const parts = [this.product()];
    while (this.cursor.text() === '+' || this.cursor.text() === '-') parts.push(this.product());
    const sum: Expression = parts.length === 1 ? parts[0] : { kind: 'sum', parts, at: parts[0].at };
    return this.cursor.text() === '±' ? this.tolerance(sum) : sum;
  }

  private tolerance(middle: Expression): Expression {
    const at = this.cursor.next();
    const radius = this.product();
    if (['+', '-', '±'].includes(this.cursor.text()))
      throw new InputError('a sum after ± is ambiguous: write a tolerance in brackets, as (4 ± 0.01)', at);
    const end = (step: Expression): Expression => ({ kind: 'sum', parts: [middle, step], at });
    return { kind: 'range', from: end({ kind: 'negation', operand: radius, at }), to: end(radius), at };
  }

  private product(): Expression {
    const { cursor } = this;
    const parts = [this.signed(() => this.power())];
    for (let token = cursor.peek(); token; token = cursor.peek()) {
      if (cursor.accept('*')) parts.push(this.signed(() => this.power()));
      else if (cursor.accept('/') || cursor.accept('//')) {
        parts.push({
          kind: 'reciprocal',
          operand: this.signed(() => this.power()),
          ofNumber: token.text === '//',
          at: token,
        });
      } else if (startsOperand(token)) {
        this.checkJuxtaposition(parts, token);
        parts.push(this.power());
      } else break;
    }
    return parts.length === 1 ? parts[0] : { kind: 'product', parts, at: parts[0].at };
  }

  /** `token` follows the factors `parts` with no operator between. */
  private checkJuxtaposition(parts: readonly Expression[], token: Token): void {
    const { cursor } = this;
    const [before, last] = [cursor.peek(-1)!, parts[parts.length - 1]];
    const applied = before.kind === 'name' && CLOSERS.has(token.text);
    if (applied && this.products === 'explicit') refuseFunction(before.text, before);
    if (this.products === 'explicit' || token.kind === 'number') {
      throw new InputError(
        `expected an operator between ${quote(before.text)} and ${quote(token.text)}`,
        token,
      );
    }
    if (
      applied &&
      token.text !== '{' &&
      (cursor.text(2) === CLOSERS.get(token.text) || cursor.text(2) === ',')
    ) {
      const advice = `write ${before.text}*(...) for a product, or ${before.text}[1] for an indexed variable`;
      throw new InputError(
        `${quote(before.text + token.text)} looks like a function call: ${advice}`,
        before,
      );
    }
    const numericFraction = token.text === '\\frac' && /^\{\d+\}\{\d+\}$/.test(this.coming(1, 6));
    if (isNumeral(last) && numericFraction) {
      throw new InputError('a number before a fraction is ambiguous: write + or * between them', token);
    }
    if (last.kind !== 'reciprocal') return;
    const isCoefficient = isNumeral(last) && isNumeral(parts[parts.length - 2]);
    if (isCoefficient && (token.spaced || cursor.text(-2) === '//')) return;
    throw new InputError(
      'a product after / is ambiguous: for 1/2x write 1/2*x, or put the divisor in brackets',
      token,
    );
  }

  private coming(from: number, count: number): string {
    return Array.from({ length: count }, (_, i) => this.cursor.text(from + i)).join('');
  }

  private signed(read: () => Expression): Expression {
    const at = this.cursor.peek();
    let negative = false;
    while (this.cursor.text() === '+' || this.cursor.text() === '-') {
      if (this.cursor.next().text === '-') negative = !negative;
    }
    const operand = read();
    return negative ? { kind: 'negation', operand, at: at! } : operand;
  }

  private power(): Expression {
    const base = this.atom();
    if (!this.cursor.accept('^')) return base;
    const exponent = this.signed(() => this.atom());
    if (this.cursor.text() === '^') {
      throw new InputError('a power of a power is ambiguous: write (a^b)^c or a^(b^c)', this.cursor.peek());
    }
    return { kind: 'power', base, exponent, at: base.at };
  }

  private atom(): Expression {
    const at = this.cursor.peek();
    if (at?.text === '±')
      throw new InputError('a choice of sign is not supported: for f = ±g write f^2 = g^2', at);
    if (!at || !startsOperand(at)) throw this.cursor.unexpected('a number, a variable or a bracket');
    if (CLOSERS.has(at.text)) return this.bracketed();
    this.cursor.next();
    if (at.kind === 'number') return { kind: 'number', value: decimalValue(at.text, at), at };
    if (at.kind === 'name') return { kind: 'name', name: at.text, at };
    if (at.kind === 'constant') return { kind: 'constant', name: at.text as 'pi' | 'e', at };
    if (at.kind === 'function') return this.call(at);
    const parts: Expression[] = [this.braced(), { kind: 'reciprocal', operand: this.braced(), at }];
    return { kind: 'product', parts, at };
  }

  /** Also sin^2(x), \sqrt[3]{x}, and sin x or √2 where it is plain what the argument is. */
  private call(at: Token): Expression {
    const { cursor } = this;
    const name = at.text as FunctionName;
    const power = cursor.accept('^') ? this.powerOfFunction(at) : undefined;
    const degree = at.written === '\\sqrt' && cursor.text() === '[' ? this.bracketed() : undefined;
    const isBare = !CLOSERS.has(cursor.text());
    const advice = `put the argument of ${quote(name)} in brackets`;
    if (isBare && (cursor.done || ['symbol', 'function'].includes(cursor.peek()!.kind)))
      throw new InputError(advice, at);
    const operand = this.atom();
    const next = cursor.peek();
    if (isBare && next && next.kind !== 'function') {
      const isSurd = operand.kind === 'number' && name.endsWith('rt');
      const goesOn = /^[*/]/.test(next.text) && !isSurd && cursor.peek(1)?.kind !== 'function';
      if (startsOperand(next) || next.text === '^' || goesOn)
        throw new InputError(`this is ambiguous: ${advice}`, at);
    }
    const value: Expression = degree
      ? { kind: 'power', base: operand, exponent: { kind: 'reciprocal', operand: degree, at }, at }
      : { kind: 'call', name, operand, at };
    return power ? { kind: 'power', base: value, exponent: power, at } : value;
  }

  /** sin^-1 may be the arcsine. */
  private powerOfFunction(at: Token): Expression {
    const power =
      this.cursor.peek()?.kind === 'number' || this.cursor.text() === '{' ? this.atom() : undefined;
    if (power?.kind === 'number') return power;
    throw new InputError(`this power of ${quote(at.text)} is ambiguous: write it after the argument`, at);
  }

  private braced(): Expression {
    if (this.cursor.text() !== '{') throw this.cursor.unexpected("'{', as in \\frac{1}{2}");
    return this.bracketed();
  }

  private bracketed(): Expression {
    const opener = this.cursor.next();
    const inner = this.sum();
    if (this.cursor.done) throw new InputError(`this ${quote(opener.text)} is never closed`, opener);
    this.cursor.expect(CLOSERS.get(opener.text)!);
    return inner;
  }
}

/** Reads the longest expression at the cursor. */
export function readExpression(cursor: Cursor, products: Products): Expression {
  return new ExpressionReader(cursor, products).sum();
}

/** Reads an expression that takes up all remaining tokens. */
export function readWholeExpression(cursor: Cursor, products: Products): Expression {
  const expression = readExpression(cursor, products);
  cursor.expectEnd('an operator');
  return expression;
}
