// The built-in symbols of SMT-LIB's theories Core and Reals.
import { decimalValue } from '../syntax/decimal.js';
import type { Comparison, Expression, Statement } from '../syntax/draft.js';
import { refuseFunction } from '../syntax/expression.js';
import { InputError, type Place, quote } from '../input-error.js';
import { checkLimit } from '../limits.js';
import type { Atom } from './s-expression.js';
import type { Cases, Term } from './smt-cases.js';

export type Value = Term | Statement;

type Relation = Comparison['relation'];

const RELATIONS: ReadonlyMap<string, Relation> = new Map([
  ['=', '='],
  ['distinct', '!='],
  ['<', '<'],
  ['>', '>'],
  ['<=', '<='],
  ['>=', '>='],
]);

export const isFormula = (value: Value): value is Statement =>
  ['and', 'or', 'not', 'choice', 'comparison'].includes(value.kind);

export function asFormula(value: Value, at: Place): Statement {
  if (!isFormula(value)) throw new InputError('expected a formula, got a real term', at);
  return value;
}

export function asReal(value: Value, at: Place): Term {
  if (isFormula(value)) throw new InputError('expected a real term, got a formula', at);
  return value;
}

/** `-1` is not standard, but solvers read it as a number. */
export function literal({ kind, text, at }: Atom): Value {
  if (text === 'true') return { kind: 'and', parts: [], at };
  if (text === 'false') return { kind: 'not', operand: { kind: 'and', parts: [], at }, at };
  const [, sign, numeral] = (kind === 'word' && /^(-?)(\d+(?:\.\d*)?)$/.exec(text)) || [];
  if (numeral === undefined)
    throw new InputError(`expected a declared name or a number, got ${quote(text)}`, at);
  const operand: Expression = { kind: 'number', value: decimalValue(numeral, at), at };
  return sign ? { kind: 'negation', operand, at } : operand;
}

/** @throws InputError for the operators that lead out of semialgebraic sets. */
export function refuseOperator(operator: string, at: Place): void {
  if (operator === 'forall' || operator === 'exists') {
    throw new InputError('quantifiers are not supported: declare every variable with declare-const', at);
  }
  if (operator !== 'abs') refuseFunction(operator, at);
}

/** `(< a b c)` relates neighbours, and `(distinct a b c)` all pairs. */
function relateAll<T>(
  relation: Relation,
  operands: readonly T[],
  relate: (a: T, b: T) => Statement,
  at: Place,
): Statement {
  const parts: Statement[] = [];
  operands.forEach((left, i) => {
    for (const right of operands.slice(i + 1, relation === '!=' ? undefined : i + 2))
      checkLimit('factors', parts.push(relate(left, right)), at);
  });
  return { kind: 'and', parts, at };
}

export function applyOperator(operator: string, values: readonly Value[], cases: Cases, at: Place): Value {
  const need = (least: number, most = Infinity): readonly Value[] => {
    if (least <= values.length && values.length <= most) return values;
    const count = least === most ? `${least}` : `at least ${least}`;
    throw new InputError(`expected ${count} operands for ${quote(operator)}, got ${values.length}`, at);
  };
  const reals = (least: number, most?: number): Term[] => need(least, most).map((value) => asReal(value, at));
  const formulas = (least: number, most?: number): Statement[] =>
    need(least, most).map((value) => asFormula(value, at));
  const apply = (operands: readonly Term[], build: (parts: readonly Expression[]) => Expression): Term =>
    cases.apply(operands, build, at);
  const invertRest = (parts: readonly Expression[], kind: 'negation' | 'reciprocal'): Expression[] =>
    parts.map((operand, i) => (i === 0 ? operand : { kind, operand, at }));
  const not = (operand: Statement): Statement => ({ kind: 'not', operand, at });
  const same = (test: Statement, then: Statement): Statement => ({
    kind: 'choice',
    test,
    then,
    otherwise: not(then),
    at,
  });
  const differ = (a: Statement, b: Statement): Statement => same(a, not(b));

  const relation = RELATIONS.get(operator);
  if ((relation === '=' || relation === '!=') && values.every(isFormula))
    return relateAll(relation, formulas(2), relation === '=' ? same : differ, at);
  if (relation) return relateAll(relation, reals(2), (a, b) => cases.compare(a, relation, b, at), at);
  switch (operator) {
    case 'and':
    case 'or':
      return { kind: operator, parts: formulas(0), at };
    case 'not':
      return not(formulas(1, 1)[0]);
    case '=>':
      return {
        kind: 'or',
        parts: formulas(2).map((part, i) => (i < values.length - 1 ? not(part) : part)),
        at,
      };
    case 'xor':
      return formulas(2).reduce(differ);
    case 'ite': {
      const [test, then, otherwise] = [asFormula(need(3, 3)[0], at), values[1], values[2]];
      if (isFormula(then)) return { kind: 'choice', test, then, otherwise: asFormula(otherwise, at), at };
      return cases.choose(test, then, asReal(otherwise, at), at);
    }
    case '+':
      return apply(reals(1), (parts) => ({ kind: 'sum', parts, at }));
    case '*':
      return apply(reals(1), (parts) => ({ kind: 'product', parts, at }));
    case '-':
      if (values.length === 1) return apply(reals(1), ([operand]) => ({ kind: 'negation', operand, at }));
      return apply(reals(2), (parts) => ({ kind: 'sum', parts: invertRest(parts, 'negation'), at }));
    case '/':
      return apply(reals(2), (parts) => ({ kind: 'product', parts: invertRest(parts, 'reciprocal'), at }));
    case '^':
      return apply(reals(2, 2), ([base, exponent]) => ({ kind: 'power', base, exponent, at }));
    case 'abs':
      return apply(reals(1, 1), ([operand]) => ({ kind: 'call', name: 'abs', operand, at }));
    case 'to_real':
      return reals(1, 1)[0];
    default:
      throw new InputError(
        `unknown function ${quote(operator)}: expected a term written with +, -, *, /, abs and ite`,
        at,
      );
  }
}
