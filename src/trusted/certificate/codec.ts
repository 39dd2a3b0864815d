import { Rational } from '../arithmetic/rational.js';
import { Polynomial } from '../polynomial/polynomial.js';
import type { Formula, Helper, Power, Problem } from '../problem/problem.js';
import type { FormulaJson, HelperJson, PolynomialJson, PowerJson, ProblemJson } from './types.js';

export function encodePolynomial(p: Polynomial): PolynomialJson {
  const terms: PolynomialJson['terms'] = p.terms.map((term) => [`${term.coefficient}`, ...term.exponents]);
  return p.denominator === 1n ? { terms } : { terms, denominator: `${p.denominator}` };
}

/** @throws RangeError unless each term has `arity` exponents. */
export function decodePolynomial(json: PolynomialJson, arity: number): Polynomial {
  const terms = json.terms.map(([text, ...exponents]) => ({ coefficient: BigInt(text), exponents }));
  return Polynomial.fromTerms(arity, terms, BigInt(json.denominator ?? 1));
}

export const encodePowers = (powers: readonly Power[]): PowerJson[] =>
  powers.map(({ polynomial, power }) => ({ polynomial: encodePolynomial(polynomial), power }));

export const decodePowers = (powers: readonly PowerJson[], arity: number): Power[] =>
  powers.map(({ polynomial, power }) => ({ polynomial: decodePolynomial(polynomial, arity), power }));

export function encodeFormula(formula: Formula): FormulaJson {
  if ('all' in formula) return { all: formula.all.map(encodeFormula) };
  if ('any' in formula) return { any: formula.any.map(encodeFormula) };
  return { relation: formula.relation, factors: encodePowers(formula.factors) };
}

export function decodeFormula(json: FormulaJson, arity: number): Formula {
  if ('all' in json) return { all: json.all.map((part) => decodeFormula(part, arity)) };
  if ('any' in json) return { any: json.any.map((part) => decodeFormula(part, arity)) };
  return { relation: json.relation, factors: decodePowers(json.factors, arity) };
}

const encodeRange = ({ from, to }: { from: Rational; to: Rational }): { from: string; to: string } => ({
  from: `${from}`,
  to: `${to}`,
});

const decodeRange = ({ from, to }: { from: string; to: string }): { from: Rational; to: Rational } => ({
  from: Rational.parse(from),
  to: Rational.parse(to),
});

function encodeHelper(helper: Helper): HelperJson {
  if (helper.kind === 'angle') return { kind: 'angle', name: helper.name, cos: helper.cos, sin: helper.sin };
  const { variable } = helper;
  if (helper.kind === 'number')
    return {
      kind: 'number',
      variable,
      polynomial: encodePolynomial(helper.polynomial),
      ...encodeRange(helper),
    };
  const [numerator, denominator] = [helper.numerator, helper.denominator].map(encodePolynomial);
  return { kind: 'root', variable, degree: helper.degree, numerator, denominator };
}

function decodeHelper(json: HelperJson, arity: number): Helper {
  if (json.kind === 'angle') return json;
  if (json.kind === 'number')
    return { ...json, polynomial: decodePolynomial(json.polynomial, arity), ...decodeRange(json) };
  const [numerator, denominator] = [json.numerator, json.denominator].map((p) => decodePolynomial(p, arity));
  return { ...json, numerator, denominator };
}

/** Equal problems have equal encodings, key for key. */
export function encodeProblem(problem: Problem): ProblemJson {
  return {
    variables: [...problem.variables],
    space: problem.space,
    equations: problem.equations.map(encodePolynomial),
    conditions: problem.conditions.map(({ relation, factors }) => ({
      relation,
      factors: encodePowers(factors),
    })),
    center: problem.center?.map(String),
    exponent: problem.exponent,
    denominator: problem.denominator && encodePolynomial(problem.denominator),
    dimension: problem.dimension,
    formulas: problem.formulas?.map(encodeFormula),
    helpers: problem.helpers?.map(encodeHelper),
    parameters: problem.parameters?.map((range) => ({ variable: range.variable, ...encodeRange(range) })),
    singular: problem.singular,
  };
}

export function decodeProblem(json: ProblemJson): Problem {
  const arity = json.variables.length;
  return {
    variables: json.variables,
    space: json.space,
    equations: json.equations.map((equation) => decodePolynomial(equation, arity)),
    conditions: json.conditions.map((line) => ({ ...line, factors: decodePowers(line.factors, arity) })),
    center: json.center?.map(Rational.parse),
    exponent: json.exponent,
    denominator: json.denominator && decodePolynomial(json.denominator, arity),
    dimension: json.dimension,
    formulas: json.formulas?.map((formula) => decodeFormula(formula, arity)),
    helpers: json.helpers?.map((helper) => decodeHelper(helper, arity)),
    parameters: json.parameters?.map((range) => ({ ...range, ...decodeRange(range) })),
    singular: json.singular,
  };
}
