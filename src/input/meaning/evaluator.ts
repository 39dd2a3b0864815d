// Expressions to exact values. Sums are expanded; products stay lists of factors until a sum needs them.
import { Rational } from '../../trusted/arithmetic/rational.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import type { Power } from '../../trusted/problem/problem.js';
import { InputError, type Place, quote } from '../input-error.js';
import { checkLimit } from '../limits.js';
import { decimalValue } from '../syntax/decimal.js';
import type { Definition, Expression, FunctionName, Located } from '../syntax/draft.js';
import { Algebra, ONE, type Quotient, asFactor, asNumber, negated, ratioOf } from './algebra.js';
import { circular, cosineSlot } from './angles.js';
import type { Range } from './range.js';
import { absoluteOf, conjugateOf, isolatesZero, rootOf } from './roots.js';
import { type Slots, slotsIn } from './slots.js';

/** What an expression mentions, even if it cancels. */
export class Mentions {
  /** The user's variables outside sines, and roots. */
  readonly slots = new Map<number, Place>();
  /** It is defined only where none of these is 0. */
  readonly divisors = new Map<Polynomial, Place>();

  include(other: Mentions): void {
    for (const [slot, at] of other.slots) this.slots.set(slot, at);
    for (const [divisor, at] of other.divisors) this.divisors.set(divisor, at);
  }
}

/** The first digits, not rounded. */
const DIGITS = { pi: '3.141592653589793238462643383279', e: '2.718281828459045235360287471352' };
const STATED_PLACES = 12;

function rangeOfDigits(digits: string): Range {
  const from = decimalValue(digits, {});
  return { from, to: from.add(new Rational(1n, from.den)) };
}

/** Each as a quotient of a sine or a cosine by another. */
const RATIOS = { tan: ['sin', 'cos'], cot: ['cos', 'sin'], sec: [null, 'cos'], csc: [null, 'sin'] } as const;

type Of<Kind> = Extract<Expression, { kind: Kind }>;

export class Evaluator {
  readonly algebra: Algebra;
  /** Where something was first divided by a term that may be 0. */
  firstDivision?: Place;
  private mentions = new Mentions();
  private readonly values = new Map<string, { value: Quotient; mentions: Mentions | number }>();
  private readonly defined: ReadonlySet<string>;
  /** The middle of a chain is evaluated twice, and has the same parameters both times. */
  private readonly ranges = new Map<Expression, Quotient>();

  constructor(
    private readonly slots: Slots,
    variables: readonly Located<string>[],
    definitions: readonly Definition[],
  ) {
    this.algebra = new Algebra(slots);
    this.defined = new Set(definitions.map((definition) => definition.name));
    for (const { value: name, at } of variables) {
      const slot = slots.add({ kind: 'variable', name, at });
      this.values.set(name, { value: asFactor(slots.polynomial(slot)), mentions: slot });
    }
    for (const { name, expression, at } of definitions) {
      if (this.values.has(name)) {
        const isVariable = variables.some(({ value }) => value === name);
        const cause = isVariable ? 'is both a variable and a defined name' : 'is defined twice';
        throw new InputError(`${quote(name)} ${cause}: rename or remove one`, at);
      }
      if (expression.kind === 'range') this.range(expression, name);
      const mentions = new Mentions();
      this.values.set(name, { value: this.evaluate(expression, mentions), mentions });
    }
  }

  /** Adds to `mentions` what the expression mentions. */
  evaluate(expression: Expression, mentions = new Mentions()): Quotient {
    const outer = this.mentions;
    this.mentions = mentions;
    const value = this.value(expression);
    this.mentions = outer;
    return value;
  }

  /** @throws InputError with the given cause unless the value is a polynomial in the user's variables. */
  polynomial(expression: Expression, cause: string): Polynomial {
    const mentions = new Mentions();
    const p = this.algebra.expand(this.evaluate(expression, mentions), expression.at);
    const isPlain = [...mentions.slots.keys(), ...slotsIn(p)].every(
      (i) => this.slots.all[i].kind === 'variable',
    );
    if (!isPlain || mentions.divisors.size > 0) throw new InputError(cause, expression.at);
    return p;
  }

  /** @throws InputError with the given cause unless the value is a fraction. */
  constant(expression: Expression, cause: string): Rational {
    const value = this.rational(this.value(expression), expression.at);
    if (!value) throw new InputError(cause, expression.at);
    return value;
  }

  private rational(value: Quotient, at: Place): Rational | undefined {
    const { coefficient, factors, divisors = [] } = value;
    if (factors.length + divisors.length === 0) return coefficient;
    if (![...factors, ...divisors].every(({ polynomial }) => this.slots.isConstant(polynomial)))
      return undefined;
    const [above, below] = [this.algebra.expand(value, at), this.algebra.denominatorOf(value, at)];
    if (above.isZero()) return new Rational(0n);
    return above.primitive().equals(below.primitive()) ? ratioOf(above, below) : undefined;
  }

  private value(expression: Expression): Quotient {
    const { at } = expression;
    switch (expression.kind) {
      case 'number':
        return asNumber(expression.value);
      case 'name':
        return this.lookUp(expression.name, at);
      case 'constant':
        return this.transcendental(expression.name, at);
      case 'range':
        return this.range(expression);
      case 'zero':
        return this.zero(expression);
      case 'call':
        return this.call(expression.name, expression.operand, at);
      case 'negation':
        return negated(this.value(expression.operand));
      case 'reciprocal':
        if (expression.ofNumber)
          this.constant(
            expression.operand,
            "'//' divides only by a number: write / to divide, or # before a comment",
          );
        return this.inverse(this.value(expression.operand), at);
      case 'power':
        return this.power(this.value(expression.base), expression.exponent, at);
      case 'product':
      case 'sum': {
        const { kind, parts } = expression;
        if (kind === 'sum') checkLimit('terms', parts.length, at);
        const [values, places] = [parts.map((part) => this.value(part)), parts.map((part) => part.at)];
        return kind === 'sum' ? this.algebra.sum(values, at, places) : this.concatenate(values, at, places);
      }
    }
  }

  private lookUp(name: string, at: Place): Quotient {
    const found = this.values.get(name);
    if (!found) {
      const early = `${quote(name)} is used before it is defined: move its definition up`;
      throw new InputError(this.defined.has(name) ? early : `unknown name ${quote(name)}`, at);
    }
    const { value, mentions } = found;
    if (typeof mentions === 'number') this.mentions.slots.set(mentions, at);
    else this.mentions.include(mentions);
    const divisors = typeof mentions === 'number' ? 0 : mentions.divisors.size;
    this.algebra.expander.charge(value.factors.length + divisors, at);
    return value;
  }

  private transcendental(name: keyof typeof DIGITS, at: Place): Quotient {
    let slot = this.slots.all.findIndex((s) => s.kind === 'parameter' && s.stated && s.name === name);
    const [range, stated] = [DIGITS[name], DIGITS[name].slice(0, 2 + STATED_PLACES)].map(rangeOfDigits);
    if (slot < 0) slot = this.slots.add({ kind: 'parameter', name, range, stated, isConstant: true, at });
    return asFactor(this.slots.polynomial(slot));
  }

  private ends({ from, to, at }: Of<'range' | 'zero'>, cause: string): Range {
    const range = { from: this.constant(from, cause).reduced(), to: this.constant(to, cause).reduced() };
    if (range.from.compare(range.to) <= 0) return range;
    throw new InputError(`the range from ${range.from} to ${range.to} is empty: put the lower end first`, at);
  }

  private range(expression: Of<'range'>, name?: string): Quotient {
    const known = this.ranges.get(expression);
    if (known) return known;
    const cause = 'expected a decimal or a fraction: a range is written 4 ± 0.01 or let t in [1, 2]';
    const range = this.ends(expression, `${cause}; for f = ±g write f^2 = g^2`);
    const { at } = expression;
    const value =
      range.from.compare(range.to) === 0
        ? asNumber(range.from)
        : asFactor(
            this.slots.polynomial(this.slots.add({ kind: 'parameter', name, range, isConstant: true, at })),
          );
    this.ranges.set(expression, value);
    return value;
  }

  private zero(expression: Of<'zero'>): Quotient {
    const { name, at } = expression;
    const range = this.ends(expression, 'expected a decimal or a fraction as an end of the interval');
    // Until its polynomial is known, the unknown has no relation.
    const slot = this.slots.add({ kind: 'parameter', at });
    const value = asFactor(this.slots.polynomial(slot));
    this.values.set(name, { value, mentions: new Mentions() });
    const mentions = new Mentions();
    const polynomial = this.algebra.expand(this.evaluate(expression.polynomial, mentions), at);
    if (`${slotsIn(polynomial)}` !== `${slot}` || mentions.slots.size + mentions.divisors.size > 0)
      throw new InputError(`expected a polynomial in ${quote(name)} alone, with rational coefficients`, at);
    if (!isolatesZero(polynomial, slot, range)) {
      const advice = 'give a narrow interval around a simple zero';
      throw new InputError(`the polynomial must change its sign and be plainly monotone here: ${advice}`, at);
    }
    this.slots.all[slot] = { kind: 'number', name, polynomial, range, isConstant: true, at };
    return value;
  }

  private call(name: FunctionName, operand: Expression, at: Place): Quotient {
    const { algebra } = this;
    if (name === 'sqrt' || name === 'cbrt')
      return this.root(this.value(operand), name === 'sqrt' ? 2 : 3, at);
    if (name === 'abs') {
      const value = this.value(operand);
      const above = absoluteOf(algebra.expand(value, at), algebra, at);
      if (!value.divisors?.length) return above;
      const below = absoluteOf(algebra.denominatorOf(value, at), algebra, at);
      return this.concatenate([above, this.inverse(below, at)], at);
    }
    const inside = new Mentions();
    const argument = this.evaluate(operand, inside);
    const apply = (part: 'cos' | 'sin' | null): Quotient =>
      part ? algebra.factored(circular(part, argument, algebra, operand.at)) : asNumber(ONE);
    const value =
      name === 'cos' || name === 'sin'
        ? apply(name)
        : this.concatenate([apply(RATIOS[name][0]), this.inverse(apply(RATIOS[name][1]), at)], at);
    if (
      inside.divisors.size > 0 ||
      [...inside.slots.keys()].some((i) => this.slots.all[i].kind !== 'variable')
    )
      throw new InputError(
        'an angle cannot have a root or a quotient in it, even if that cancels',
        operand.at,
      );
    for (const slot of inside.slots.keys()) cosineSlot(slot, this.slots, at);
    return value;
  }

  private root(radicand: Quotient, degree: number, at: Place): Quotient {
    const value = rootOf(radicand, degree, this.algebra, at);
    for (const { polynomial } of value.factors) this.mentions.slots.set(slotsIn(polynomial)[0], at);
    return value;
  }

  private inverse(value: Quotient, at: Place): Quotient {
    const number = this.rational(value, at);
    const isZero = value.coefficient.sign() === 0 || value.factors.some((f) => f.polynomial.isZero());
    if (isZero || number?.sign() === 0) throw new InputError('division by zero', at);
    if (number) return asNumber(ONE.div(number));
    const { expander } = this.algebra;
    let { coefficient } = value;
    const factors = [...(value.divisors ?? [])];
    const divisors: Power[] = [];
    for (const { polynomial: written, power } of value.factors) {
      const conjugate = conjugateOf(written, this.slots);
      if (conjugate) factors.push({ polynomial: conjugate, power });
      const polynomial = conjugate ? this.algebra.times([written, conjugate], at) : written;
      const primitive = polynomial.primitive();
      coefficient = expander.times(
        coefficient,
        expander.power(ratioOf(polynomial, primitive), power, at),
        at,
      );
      if (primitive.degree === 0) continue;
      divisors.push({ polynomial: primitive, power });
      this.mentions.divisors.set(primitive, at);
      if (!this.slots.plainSign(primitive)?.isNeverZero) this.firstDivision ??= at;
    }
    return { coefficient: ONE.div(coefficient), factors, divisors };
  }

  private power(base: Quotient, exponent: Expression, at: Place): Quotient {
    const cause =
      'a variable in an exponent is not algebraic, nor is an irrational number: write a whole number or a fraction';
    const { num, den } = this.constant(exponent, cause).reduced();
    const root = den === 1n ? base : this.root(base, Number(den), exponent.at);
    const { coefficient, factors, divisors = [] } = num < 0n ? this.inverse(root, at) : root;
    const power = Math.abs(Number(num));
    if (power === 0) return asNumber(ONE);
    const raise = (factor: Power): Power => {
      checkLimit('degree', factor.power * power, at);
      return { polynomial: factor.polynomial, power: factor.power * power };
    };
    const raised = { factors: factors.map(raise), divisors: divisors.map(raise) };
    if (!Number.isSafeInteger(power)) throw new InputError('this exponent is too large', exponent.at);
    return { coefficient: this.algebra.expander.power(coefficient, power, at), ...raised };
  }

  private concatenate(parts: readonly Quotient[], at: Place, places: readonly Place[] = []): Quotient {
    let coefficient = ONE;
    const [factors, divisors]: Power[][] = [[], []];
    for (const [i, part] of parts.entries()) {
      checkLimit('factors', factors.push(...part.factors), at);
      if (part.divisors) checkLimit('factors', divisors.push(...part.divisors), at);
      coefficient = this.algebra.expander.times(coefficient, part.coefficient, places[i] ?? at);
    }
    return { coefficient, factors, divisors };
  }
}
