import { Rational, abs } from '../arithmetic/rational.js';
import type { Polynomial, Term } from '../polynomial/polynomial.js';
import {
  type Atom,
  type Formula,
  type Helper,
  type Power,
  type Problem,
  atomsOf,
  coordinateNames,
  occursIn,
} from './problem.js';
import { checkRoles, variablesOf } from './roles.js';

/** Letters of other scripts can look alike or run from right to left, `x_1` would be read as `x1`, and `and` is a word. */
const MISLEADING = /[^\w]|[a-z]_\d|^(and|or|not)$/i;

/** A name that could be taken for another, or for no name, is in quotes, with its characters beyond ASCII by number. */
export function printName(name: string): string {
  // A formula that stands in for a variable has been printed already.
  if (!MISLEADING.test(name) || /[("]/.test(name)) return name;
  return `"${name.replace(/[^ -~]/gu, (letter) => `\\u{${letter.codePointAt(0)!.toString(16)}}`)}"`;
}

const DECIMAL_PLACES = 60;

/** Exactly, as a decimal if that is no longer than a fraction with two or more digits above and below. */
export function printNumber(value: Rational): string {
  const { num, den } = value.reduced();
  const [fraction, scale] = [`${value}`, 10n ** BigInt(DECIMAL_PLACES)];
  if (abs(num) < 10n || den < 10n || scale % den !== 0n) return fraction;
  const digits = `${(abs(num) * scale) / den}`.padStart(DECIMAL_PLACES + 1, '0');
  const places = digits.slice(-DECIMAL_PLACES).replace(/0+$/, '');
  const decimal = `${num < 0n ? '-' : ''}${digits.slice(0, -DECIMAL_PLACES)}.${places}`;
  return decimal.length <= fraction.length ? decimal : fraction;
}

type NumberStyle = (value: Rational) => string;

const raised = (base: string, power: number): string =>
  power === 1 ? base : /\^\(1\/\d+\)$/.test(base) ? `(${base})^${power}` : `${base}^${power}`;

function printUnsignedTerm(term: Term, size: string, names: readonly string[]): string {
  const powers = term.exponents.flatMap((e, i) => (e === 0 ? [] : raised(printName(names[i]), e)));
  return (size === '1' && powers.length > 0 ? powers : [size, ...powers]).join('*');
}

/** @example printPolynomial(p, ['x', 'y']) // 'x^2 - 1/2*x*y + 3' */
export function printPolynomial(
  p: Polynomial,
  variableNames: readonly string[],
  style: NumberStyle = String,
): string {
  const terms = p.terms.map((term, i) => {
    const sign = term.coefficient < 0n ? (i === 0 ? '-' : ' - ') : i === 0 ? '' : ' + ';
    return (
      sign + printUnsignedTerm(term, style(new Rational(abs(term.coefficient), p.denominator)), variableNames)
    );
  });
  return terms.join('') || '0';
}

function printFactor(
  { polynomial, power }: Power,
  index: number,
  count: number,
  names: readonly string[],
): string {
  const text = printPolynomial(polynomial, names, printNumber);
  const alone = count === 1 && power === 1;
  if (polynomial.terms.length > 1) return alone ? text : raised(`(${text})`, power);
  if (names.map(printName).includes(text)) return raised(text, power);
  if (polynomial.degree === 0 && index === 0 && power === 1 && (alone || text !== '1')) return text;
  // Any other single term would be read back as several factors, or merged with the leading number.
  return raised(`(${text} + 0)`, power);
}

const printProduct = (factors: readonly Power[], names: readonly string[]): string =>
  factors.map((factor, i) => printFactor(factor, i, factors.length, names)).join('*') || '1';

/** @example printCondition(line, ['x', 'y']) // 'x*(x + y)^2 != 0' */
export const printCondition = ({ relation, factors }: Atom, variableNames: readonly string[]): string =>
  `${printProduct(factors, variableNames)} ${relation} 0`;

/** A formula's `=` removes no singular points. Where that of an equation does, the two are printed differently. */
export function printFormula(
  formula: Formula,
  names: readonly string[],
  singular: Problem['singular'],
): string {
  if ('relation' in formula) {
    const isPlain = formula.relation !== '=' || singular === 'keep';
    return isPlain ? printCondition(formula, names) : `0 <= ${printProduct(formula.factors, names)} <= 0`;
  }
  const [parts, word, empty] =
    'all' in formula ? [formula.all, ' and ', '1 > 0'] : [formula.any, ' or ', '1 < 0'];
  const printed = parts.map((part) => {
    const text = printFormula(part, names, singular);
    return 'relation' in part ? text : `(${text})`;
  });
  return printed.join(word) || empty;
}

/** A longer root gets a `let` line, so that roots of roots do not grow without bound. */
const LONGEST_ROOT = 120;

function printRoot(
  root: Extract<Helper, { kind: 'root' }>,
  names: readonly string[],
  maySaySqrt: boolean,
): string {
  const [above, below] = [root.numerator, root.denominator].map((p) =>
    printPolynomial(p, names, printNumber),
  );
  const bracketed = (text: string): string => (/^\w+$/.test(text) ? text : `(${text})`);
  const radicand = below === '1' ? above : `${bracketed(above)}/${bracketed(below)}`;
  return root.degree === 2 && maySaySqrt ? `sqrt(${radicand})` : `${bracketed(radicand)}^(1/${root.degree})`;
}

/**
 * `names` has what each variable stands for, such as x, cos(a) or sqrt(x + 1). `definitions` are the `let` lines that
 * those need, and `domains` a line for each angle and root that no other line shows.
 * @throws Rejection if the helpers and parameters have no meaning.
 */
export function displayOf(problem: Problem): { names: string[]; definitions: string[]; domains: string[] } {
  checkRoles(problem);
  const { variables, equations, conditions, formulas = [], helpers = [], parameters = [] } = problem;
  const names = [...variables];
  const ends = ({ from, to }: { from: Rational; to: Rational }): string =>
    [from, to].map(printNumber).join(', ');
  const definitions = parameters.map(
    (range) => `let ${printName(names[range.variable])} in [${ends(range)}]`,
  );
  const shown = [
    ...equations,
    ...[...conditions, ...formulas]
      .flatMap(atomsOf)
      .flatMap(({ factors }) => factors.map((f) => f.polynomial)),
  ];
  const maySaySqrt = ![...variables, ...coordinateNames(problem)].includes('sqrt');
  for (const helper of helpers) {
    if (helper.kind === 'angle') {
      names[helper.cos] = `cos(${printName(helper.name)})`;
      names[helper.sin] = `sin(${printName(helper.name)})`;
      continue;
    }
    if (helper.kind === 'root') shown.push(helper.numerator, helper.denominator);
    const text =
      helper.kind === 'root'
        ? printRoot(helper, names, maySaySqrt)
        : `root(${printPolynomial(helper.polynomial, names, printNumber)}, ${ends(helper)})`;
    if (helper.kind === 'root' && text.length <= LONGEST_ROOT) names[helper.variable] = text;
    else definitions.push(`let ${printName(names[helper.variable])} = ${text}`);
  }
  const domains = helpers
    .map(variablesOf)
    .filter((own) => !own.some((i) => shown.some((p) => occursIn(p, i))))
    .map(([i]) => `0*${printName(names[i])} = 0`);
  return { names, definitions, domains };
}

/**
 * What each variable stands for, to print polynomials with.
 * @example displayNames(problem) // ['x', 'cos(a)', 'sin(a)', 'sqrt(x + 1)', 't']
 */
export const displayNames = (problem: Problem): string[] => displayOf(problem).names;

/** The problem in the native format. Reading the text gives the same set. @throws as `displayOf` does. */
export function printProblem(problem: Problem): string {
  const { center, exponent, denominator, dimension, singular, formulas = [] } = problem;
  const { names, definitions, domains } = displayOf(problem);
  const lines = [
    `variables: ${coordinateNames(problem).map(printName).join(', ')}`,
    problem.space === 'projective' && 'space: projective',
    singular && `singular: ${singular}`,
    ...definitions,
    ...problem.equations.map((equation) => `${printPolynomial(equation, names, printNumber)} = 0`),
    ...problem.conditions.map((condition) => printCondition(condition, names)),
    ...formulas.map((formula) => printFormula(formula, names, singular)),
    ...domains,
    center && `center: ${center.map(printNumber).join(', ')}`,
    exponent !== undefined && `exponent: ${exponent}`,
    denominator && `denominator: ${printPolynomial(denominator, names, printNumber)}`,
    dimension !== undefined && `dimension: ${dimension}`,
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}
