import { Rational } from '../../trusted/arithmetic/rational.js';
import { Cursor } from '../text/cursor.js';
import { decodeSource } from '../text/decode.js';
import { Slots } from '../meaning/slots.js';
import { signOfRange } from '../meaning/range.js';
import type { Expression } from '../syntax/draft.js';
import { Evaluator } from '../meaning/evaluator.js';
import { asConstant, asFunction, readWholeExpression, refuseFunction } from '../syntax/expression.js';
import { InputError, START, quote } from '../input-error.js';
import { splitList } from '../syntax/list.js';
import { type Token, tokenize, withoutLineEnds } from '../text/tokenize.js';
import { refuseConstant } from '../native/vocabulary.js';

/** Whether a number such as pi/2 or sqrt(2) is refused, or gives a fraction close to it. */
export type Irrationals = 'refuse' | 'approximate';

function numericTokens(text: string): Token[] {
  return withoutLineEnds(tokenize(decodeSource(text))).map((token) => {
    if (token.text === '±') throw new InputError('expected one number, got a range', token);
    const read = token.kind === 'name' ? (asFunction(token) ?? asConstant(token)) : token;
    if (read) return read;
    refuseFunction(token.text, token);
    refuseConstant(token);
    throw new InputError(`expected a number, got ${quote(token.text)}`, token);
  });
}

const CLOSE = 10n ** 20n;

/** An irrational value is cut off after 20 places. */
function approximate(expression: Expression, evaluator: Evaluator): Rational {
  const [{ algebra }, value] = [evaluator, evaluator.evaluate(expression)];
  const { at } = expression;
  const [p, q] = [algebra.expand(value, at), algebra.denominatorOf(value, at)];
  const [above, below] = [algebra.slots.rangeOf(p), algebra.slots.rangeOf(q)];
  if (!above || !below || signOfRange(below) === 0) throw new InputError('division by zero', at);
  const close = above.from.div(below.from);
  return p.degree + q.degree === 0 ? close : new Rational((close.num * CLOSE) / close.den, CLOSE);
}

function readNumbers(entries: readonly Cursor[], irrationals: Irrationals): Rational[] {
  const expressions = entries.map((entry) => readWholeExpression(entry, 'implicit'));
  return Slots.with(0, (slots) => {
    const evaluator = new Evaluator(slots, [], []);
    return expressions.map((expression) =>
      (irrationals === 'approximate'
        ? approximate(expression, evaluator)
        : evaluator.constant(expression, 'this number is irrational: write a decimal or a fraction')
      ).reduced(),
    );
  });
}

/**
 * An exact number, in lowest terms.
 * @throws InputError
 * @example parseNumber('-2.25e0') // -9/4
 */
export function parseNumber(text: string, irrationals: Irrationals = 'refuse'): Rational {
  return readNumbers([new Cursor(numericTokens(text))], irrationals)[0];
}

/**
 * Exact coordinates, separated by commas or by spaces, with or without brackets around them.
 * @throws InputError
 * @example parsePoint('1,1/2,-2.25e0') // [1, 1/2, -9/4]
 */
export function parsePoint(text: string, irrationals: Irrationals = 'refuse'): Rational[] {
  return readNumbers(splitList(numericTokens(text), START), irrationals);
}
