// Statements to the lines of a problem: formulas in polynomials, without negations, quotients or absolute values.
import { Rational } from '../../trusted/arithmetic/rational.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { type Atom, type Formula, type Power, atomsOf } from '../../trusted/problem/problem.js';
import type { Place } from '../input-error.js';
import { checkLimit } from '../limits.js';
import type { Comparison, Located, Statement } from '../syntax/draft.js';
import { atomOf, withoutAbsolutes } from './absolute.js';
import { type Algebra, type Quotient, asFactor, negated } from './algebra.js';
import { type Evaluator, Mentions } from './evaluator.js';
import {
  MIRRORED,
  OPPOSITE,
  type Relation,
  allOf,
  anyOf,
  conjunctsOf,
  depthOf,
  isAboutSign,
  isStrict,
} from './formulas.js';
import { isEvenRoot, slotsIn } from './slots.js';

export type Line = Located<Formula>;

const isZero = (side: Quotient): boolean => side.factors.length === 0 && side.coefficient.sign() === 0;

export class Lines {
  readonly all: Line[] = [];
  readonly mentions = new Mentions();
  /** Where an equation stands under an `or`. */
  equationInCase?: Place;
  /** The written equations, and whether they were split at an absolute value. */
  readonly equations: (Line & { isSplit: boolean })[] = [];
  private readonly algebra: Algebra;
  private visits = 0;

  constructor(
    private readonly evaluator: Evaluator,
    statements: readonly Statement[],
    /** In a whole set each factor of an equation is a wall of its own, so they are not multiplied out. */
    private readonly keepsProducts: boolean,
  ) {
    this.algebra = evaluator.algebra;
    // A statement that `let` shares is visited once for each polarity.
    const [asserted, denied] = [new Set<Statement>(), new Set<Statement>()];
    const pending = statements.map((statement) => ({ statement, holds: true })).reverse();
    while (pending.length > 0) {
      const { statement, holds } = pending.pop()!;
      const seen = holds ? asserted : denied;
      if (seen.has(statement)) continue;
      seen.add(statement);
      if (statement.kind === 'not') pending.push({ statement: statement.operand, holds: !holds });
      else if ('parts' in statement && (statement.parts.length === 1 || (statement.kind === 'and') === holds))
        for (const part of statement.parts.toReversed()) pending.push({ statement: part, holds });
      else this.add(this.formula(statement, holds, 0), statement.at);
    }
  }

  add(formula: Formula, at: Place): void {
    checkLimit('logic', depthOf(formula), at);
    const isFalse = 'any' in formula && formula.any.length === 0;
    for (const value of conjunctsOf(isFalse ? atomOf(this.algebra.slots.constant(1), '=') : formula))
      this.all.push({ value, at });
  }

  /** Adds that no divisor is 0, unless a line says so. */
  excludePoles(): void {
    const key = ({ terms }: Polynomial, relation: Relation): string =>
      `${terms.map((term) => `${term.coefficient} ${term.exponents}`)} ${relation}`;
    const known = new Set<string>();
    const record = (line: Formula): void => {
      if (!('relation' in line) || !isStrict(line.relation)) return;
      for (const { polynomial } of line.factors) known.add(key(polynomial.primitive(), '!='));
      const [only, more] = line.factors;
      if (!more && only.power === 1) known.add(key(only.polynomial, line.relation));
    };
    if (this.mentions.divisors.size > 0) for (const { value } of this.all) record(value);
    for (const [divisor, at] of this.mentions.divisors) {
      for (const line of conjunctsOf(this.nonzero(divisor, at))) {
        const isSimple = 'relation' in line && line.factors.length === 1;
        if (isSimple && known.has(key(line.factors[0].polynomial, line.relation))) continue;
        record(line);
        this.add(line, at);
      }
    }
  }

  /** `value` `relation` 0, wherever the value is defined. */
  compare(value: Quotient, relation: Relation, at: Place): Formula {
    const atom = this.atom(value, relation, at);
    const formula = withoutAbsolutes(atom, this.algebra, at);
    if (relation === '=') this.equations.push({ value: formula, at, isSplit: formula !== atom });
    return formula;
  }

  private nonzero(divisor: Polynomial, at: Place): Formula {
    const { slots } = this.algebra;
    if (slots.plainSign(divisor)?.isNeverZero) return allOf([]);
    const slot = slots.all[slotsIn(divisor)[0]];
    const isRoot = divisor.degree === 1 && divisor.terms.length === 1 && isEvenRoot(slot);
    return this.compare(asFactor(divisor), isRoot && !('absoluteOf' in slot) ? '>' : '!=', at);
  }

  private formula(statement: Statement, holds: boolean, depth: number): Formula {
    const { at } = statement;
    checkLimit('nesting', depth, at);
    if (depth > 0) checkLimit('cases', ++this.visits, at);
    const inner = (part: Statement, wanted = holds): Formula => this.formula(part, wanted, depth + 1);
    switch (statement.kind) {
      case 'comparison': {
        const relation = holds ? statement.relation : OPPOSITE[statement.relation];
        if (relation === '=' && depth > 0) this.equationInCase ??= at;
        return this.comparison(statement, relation);
      }
      case 'not':
        return inner(statement.operand, !holds);
      case 'choice': {
        const { test, then, otherwise } = statement;
        return anyOf([
          allOf([inner(test, true), inner(then)]),
          allOf([inner(test, false), inner(otherwise)]),
        ]);
      }
      default:
        return ((statement.kind === 'and') === holds ? allOf : anyOf)(
          statement.parts.map((part) => inner(part)),
        );
    }
  }

  private comparison(comparison: Comparison, relation: Relation): Formula {
    const { at } = comparison;
    const mentions = new Mentions();
    const [left, right] = [comparison.left, comparison.right].map((side) =>
      this.evaluator.evaluate(side, mentions),
    );
    const formula = isZero(right)
      ? this.compare(left, relation, at)
      : isZero(left) && relation !== '='
        ? this.compare(right, MIRRORED[relation], at)
        : this.compare(this.algebra.sum([left, negated(right)], at), relation, at);
    const own = comparison.isBranch ? [...mentions.divisors.keys()] : [];
    if (comparison.isBranch) mentions.divisors.clear();
    this.mentions.include(mentions);
    return allOf([formula, ...own.map((divisor) => this.nonzero(divisor, at))]);
  }

  /** a/b has the sign of a·b. The numbers of a product are one leading factor, which is left out if it is 1. */
  private atom(value: Quotient, relation: Relation, at: Place): Atom {
    const { slots } = this.algebra;
    if (relation === '=' && this.keepsProducts && value.coefficient.sign() !== 0) {
      const factors = value.factors.filter(({ polynomial }) => !slots.plainSign(polynomial)?.isNeverZero);
      if (factors.length > 1) return { relation, factors };
    }
    if (relation === '=') return atomOf(this.algebra.expand(value, at), relation);
    let { coefficient } = value;
    const factors: Power[] = [];
    const keep = (factor: Power, sign: number | undefined): void => {
      if (sign === undefined) factors.push(factor);
      else coefficient = coefficient.mul(new Rational(BigInt(sign ** factor.power)));
    };
    for (const factor of value.factors) {
      const { polynomial } = factor;
      const plain =
        polynomial.degree > 0 && slots.isConstant(polynomial) ? slots.plainSign(polynomial) : undefined;
      keep(factor, plain?.isNeverZero ? plain.sign : undefined);
    }
    for (const { polynomial, power } of isAboutSign(relation) ? (value.divisors ?? []) : [])
      if (power % 2 === 1) keep({ polynomial, power: 1 }, slots.plainSign(polynomial)?.sign);
    if (factors.length > 0 && coefficient.num === coefficient.den) return { relation, factors };
    return { relation, factors: [{ polynomial: slots.constant(coefficient), power: 1 }, ...factors] };
  }
}

export const polynomialsIn = (lines: readonly Line[]): Polynomial[] =>
  lines.flatMap(({ value }) => atomsOf(value).flatMap(({ factors }) => factors.map((f) => f.polynomial)));
