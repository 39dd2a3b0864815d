// Problems from objects. Each field becomes native items, so it is read and validated as a file is.
import { assemble } from '../meaning/assemble.js';
import { decodeSource } from '../text/decode.js';
import { emptyDraft } from '../syntax/draft.js';
import {
  type ExactNumber,
  type PolynomialInput,
  type TermInput,
  exactNumber,
  polynomialText,
} from './exact-input.js';
import { InputError, quote } from '../input-error.js';
import { isDefinition, isSetting, splitItems } from '../native/items.js';
import { readItems } from '../native/native.js';
import type { Problem } from '../../trusted/problem/problem.js';
import { isRelation } from '../text/symbols.js';
import { type Token, tokenize } from '../text/tokenize.js';

export type { ExactNumber, PolynomialInput, TermInput };

export interface ProblemInput {
  /** Needed with terms; otherwise by default the names that occur, in natural order. */
  readonly variables?: readonly string[];
  /** `let` lines, in order. */
  readonly definitions?: Readonly<Record<string, PolynomialInput | ExactNumber>>;
  /** Polynomials that vanish, or strings such as 'x^2 = y'. */
  readonly equations?: readonly PolynomialInput[];
  readonly nonzero?: readonly PolynomialInput[];
  readonly positive?: readonly PolynomialInput[];
  readonly negative?: readonly PolynomialInput[];
  /** Strings such as 'x*y != 0', '1 <= x < 2' or 'x < 0 or y > 1'. */
  readonly conditions?: readonly string[];
  readonly center?: readonly ExactNumber[];
  readonly exponent?: number;
  readonly denominator?: PolynomialInput;
  readonly dimension?: number;
  readonly space?: 'affine' | 'projective';
  /** With 'keep', the set is counted with its singular points. */
  readonly singular?: 'keep' | 'remove';
  /** For each name the ends of its range, as in `let t in [1, 2]`. Definitions may use them. */
  readonly parameters?: Readonly<Record<string, readonly [ExactNumber, ExactNumber]>>;
}

const RELATIONS = { equations: '=', nonzero: '!=', positive: '>', negative: '<' } as const;
const LISTS = ['variables', ...Object.keys(RELATIONS), 'conditions', 'center'];
const FIELDS = [
  ...LISTS,
  'definitions',
  'exponent',
  'denominator',
  'dimension',
  'space',
  'singular',
  'parameters',
];

const isRecord = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]';

/** A misspelt field would otherwise leave its lines out of the problem. */
function checkFields(input: ProblemInput): void {
  if (!isRecord(input)) throw new InputError("expected an object such as { equations: ['x^2 + y^2 = 1'] }");
  for (const [origin, value] of Object.entries(input)) {
    if (!FIELDS.includes(origin))
      throw new InputError(`unknown field ${quote(origin)}: expected one of ${FIELDS.join(', ')}`);
    if (value === undefined) continue;
    if (LISTS.includes(origin) && !Array.isArray(value))
      throw new InputError('expected an array', { origin });
    if ((origin === 'definitions' || origin === 'parameters') && !isRecord(value))
      throw new InputError('expected an object', { origin });
  }
}

/** The tokens of text that is one item, without a keyword. */
function fragment(text: string, origin: string): Token[] {
  if (typeof text !== 'string') throw new InputError(`expected a string, got ${typeof text}`, { origin });
  const [item, more] = splitItems(tokenize(decodeSource(text), origin));
  if (item && !more && !isDefinition(item) && !isSetting(item)) return item;
  throw new InputError(`expected one entry, got ${quote(text)}: read whole files with parseProblem`, {
    origin,
  });
}

function nameOf(text: string, origin: string): string {
  const [name, more] = fragment(text, origin);
  if (name.kind !== 'name' || more) throw new InputError(`expected a name, got ${quote(text)}`, { origin });
  return name.text;
}

function lineItem(text: string, relation: string, origin: string): Token[] {
  const tokens = fragment(text, origin);
  const written = tokens.filter((token) => isRelation(token.text));
  if (written.length === 0) return [...tokens, ...tokenize(`${relation} 0`, origin)];
  if (relation === '=' && written.every((token) => token.text === '=')) return tokens;
  throw new InputError(`expected a polynomial, got ${quote(text)}: put it under 'conditions'`, { origin });
}

const keyedItem = (key: string, text: string, origin: string): Token[] => [
  ...tokenize(key, origin),
  ...fragment(text, origin),
];

function parameterItems({ parameters }: ProblemInput): Token[][] {
  return Object.entries(parameters ?? {}).map(([name, ends]) => {
    const origin = `parameters.${name}`;
    if (!Array.isArray(ends) || ends.length !== 2)
      throw new InputError('expected the two ends of a range', { origin });
    const range = `[${Array.from(ends, (end) => exactNumber(end, { origin })).join(', ')}]`;
    return keyedItem(`let ${nameOf(name, origin)} in`, range, origin);
  });
}

function definitionItems({ definitions }: ProblemInput, variables?: readonly string[]): Token[][] {
  return Object.entries(definitions ?? {}).map(([name, value]) => {
    const origin = `definitions.${name}`;
    const isPolynomial = typeof value === 'string' || Array.isArray(value);
    const text = isPolynomial
      ? polynomialText(value, variables, origin)
      : `${exactNumber(value as ExactNumber, { origin })}`;
    return keyedItem(`let ${nameOf(name, origin)} =`, text, origin);
  });
}

function lineItems(input: ProblemInput, variables?: readonly string[]): Token[][] {
  const lines = Object.entries(RELATIONS).flatMap(([field, relation]) =>
    Array.from(input[field as keyof typeof RELATIONS] ?? [], (entry, i) => {
      const origin = `${field}[${i}]`;
      return lineItem(polynomialText(entry, variables, origin), relation, origin);
    }),
  );
  return [...lines, ...Array.from(input.conditions ?? [], (text, i) => fragment(text, `conditions[${i}]`))];
}

function settingItems(input: ProblemInput, variables?: readonly string[]): Token[][] {
  const { center, exponent, denominator, dimension, space, singular } = input;
  const whole = (value: number | undefined, origin: string): string | undefined =>
    value === undefined ? value : `${exactNumber(value, { origin })}`;
  const texts = {
    variables: variables?.join(', '),
    center:
      center && Array.from(center, (value, i) => exactNumber(value, { origin: `center[${i}]` })).join(', '),
    exponent: whole(exponent, 'exponent'),
    denominator:
      denominator === undefined ? undefined : polynomialText(denominator, variables, 'denominator'),
    dimension: whole(dimension, 'dimension'),
    space,
    singular,
  };
  return Object.entries(texts).flatMap(([field, text]) =>
    text === undefined ? [] : [keyedItem(`${field}:`, text, field)],
  );
}

/**
 * A problem from strings in the native notation, or from terms with exact coefficients.
 * @throws InputError, whose message names the field at fault.
 * @example buildProblem({ equations: ['x^2 + y^2 = 1'], nonzero: ['x*y'], center: ['1/2', '1/3'] })
 */
export const buildProblem = (input: ProblemInput): Problem => buildWithWarnings(input).problem;

export function buildWithWarnings(input: ProblemInput): { problem: Problem; warnings?: string[] } {
  checkFields(input);
  const variables =
    input.variables && Array.from(input.variables, (name, i) => nameOf(name, `variables[${i}]`));
  const draft = emptyDraft();
  readItems(
    [settingItems, parameterItems, definitionItems, lineItems].flatMap((items) => items(input, variables)),
    draft,
  );
  const problem = assemble(draft, {});
  return { problem, ...(draft.warnings.length > 0 && { warnings: draft.warnings }) };
}
