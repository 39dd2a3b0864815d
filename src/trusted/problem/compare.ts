// Whether a certificate's problem is a given one. Only changes that plainly keep the set are allowed for.
import type { Polynomial } from '../polynomial/polynomial.js';
import { displayOf, printCondition, printFormula, printName, printNumber, printPolynomial } from './print.js';
import { type Atom, type Formula, type Problem, coordinateNames } from './problem.js';

const LONGEST_QUOTE = 80;

const isLedByMinus = (p: Polynomial): boolean => p.terms[0].coefficient < 0n;

/**
 * Equal keys mean equal atoms: a product is a constant times the powers of its primitive factors, of which a `!=`
 * needs the first to be nonzero and `>` its sign. A `!=` has one key for each factor, as often as its power says.
 */
function keysOf(condition: Atom, names: readonly string[]): string[] {
  const { relation } = condition;
  if (condition.factors.some(({ polynomial }) => polynomial.isZero()))
    return [['!=', '>', '<'].includes(relation) ? 'never' : 'always'];
  let isPositive = relation.startsWith('>');
  const factors = condition.factors.flatMap(({ polynomial, power }) => {
    const primitive = polynomial.primitive();
    if (power % 2 === 1 && isLedByMinus(polynomial) !== isLedByMinus(primitive)) isPositive = !isPositive;
    return polynomial.degree === 0 ? [] : Array<string>(power).fill(printPolynomial(primitive, names));
  });
  if (relation === '!=') return factors.map((factor) => `${factor} != 0`);
  const sign = relation === '=' ? 'vanishes' : `${isPositive ? '>' : '<'}${relation.slice(1)} 0`;
  return [`${factors.sort().join(', ')} ${sign}`];
}

/** The parts of an `all` or an `any` may come in any order. */
function keyOf(formula: Formula, names: readonly string[]): string {
  if ('relation' in formula) return `{${keysOf(formula, names).sort().join('; ')}}`;
  const [word, parts] = 'all' in formula ? ['all', formula.all] : ['any', formula.any];
  return `${word}{${parts
    .map((part) => keyOf(part, names))
    .sort()
    .join('; ')}}`;
}

/** Each key of a line, with how often it occurs and a line that has it. Helpers count by what they stand for. */
function linesOf(problem: Problem): Map<string, { times: number; text: () => string }> {
  const { equations, conditions, formulas = [], singular } = problem;
  const { names, definitions, domains } = displayOf(problem);
  const lines = new Map<string, { times: number; text: () => string }>();
  for (const line of [...definitions, ...domains]) lines.set(line, { times: 1, text: () => line });
  for (const g of equations.filter((g) => !g.isZero())) {
    const text = (): string => `${printPolynomial(g, names, printNumber)} = 0`;
    lines.set(`${printPolynomial(g.primitive(), names)} = 0`, { times: 1, text });
  }
  for (const condition of conditions) {
    const text = (): string => printCondition(condition, names);
    for (const key of keysOf(condition, names))
      lines.set(key, { times: (lines.get(key)?.times ?? 0) + 1, text });
  }
  for (const formula of formulas)
    lines.set(keyOf(formula, names), { times: 1, text: () => printFormula(formula, names, singular) });
  // A key may hide a variable, as that of 0 * sqrt(x) >= 0 does, so angles and roots also count on their own.
  for (const helper of problem.helpers ?? []) {
    const name = names[helper.kind === 'angle' ? helper.cos : helper.variable];
    lines.set(`uses ${name}`, { times: 1, text: () => name });
  }
  return lines;
}

function settingsOf(problem: Problem): Record<string, string | undefined> {
  const { variables, space, center, exponent, denominator, dimension, singular } = problem;
  return {
    variables: coordinateNames(problem).map(printName).join(', '),
    space,
    singular: singular ?? 'remove',
    center: center?.map((c) => c.reduced()).join(', '),
    exponent: exponent?.toString(),
    denominator: denominator && printPolynomial(denominator, variables),
    dimension: dimension?.toString(),
  };
}

const quoted = (text: string): string =>
  `'${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text}'`;

/**
 * What sets the certificate's problem apart from the given one; undefined if nothing does. Lines may be reordered and
 * scaled, and the certificate may fix what the given problem leaves open about the routing function.
 */
export function differenceOf(certified: Problem, given: Problem): string | undefined {
  const settings = settingsOf(certified);
  for (const [key, wanted] of Object.entries(settingsOf(given))) {
    const found = settings[key];
    if (wanted !== undefined && found !== wanted)
      return `it has ${found === undefined ? `no '${key}:'` : quoted(`${key}: ${found}`)} in place of ${quoted(`${key}: ${wanted}`)}`;
  }
  const [its, ours] = [linesOf(certified), linesOf(given)];
  const [extra, missing] = [
    [its, ours],
    [ours, its],
  ].map(([a, b]) => [...a].find(([key, { times }]) => times > (b.get(key)?.times ?? 0))?.[1].text());
  if (extra && missing) return `it has ${quoted(extra)} in place of ${quoted(missing)}`;
  if (extra) return `it also has ${quoted(extra)}`;
  return missing && `it lacks ${quoted(missing)}`;
}
