// Problems as users hold them: plain facts outside, exact polynomials out of reach.
import { type ProblemInput, buildWithWarnings as buildExact } from '../input/values/build.js';
import { InputError } from '../input/input-error.js';
import {
  type Expectations,
  type Format,
  type ParseOptions,
  type ParsedProblem,
  parseProblem as parseExact,
} from '../input/parse.js';
import { decodeProblem, encodeProblem } from '../trusted/certificate/codec.js';
import type { ProblemJson } from '../trusted/certificate/types.js';
import { printProblem } from '../trusted/problem/print.js';
import { coordinateNames } from '../trusted/problem/problem.js';
import { checkedExpectations } from './expectations.js';

export type { Expectations, Format, ParseOptions, ProblemInput };

declare const opaque: unique symbol;

/** A problem that has been read and validated. Only `parseProblem` and `buildProblem` make one. */
export interface Problem {
  readonly [opaque]: true;
  /** The coordinates of a point, in order. Parameters are not among them. */
  readonly variables: readonly string[];
  /** The problem in the plain spelling, without comments and `expect` lines. */
  readonly text: string;
  /** The first comment line. */
  readonly title?: string;
  /** The `expect` lines. They are compared with a result, and reach neither the search nor the checker. */
  readonly expectations: Readonly<Expectations>;
  /** Input that was read, but may have been meant otherwise. Absent if there is none. */
  readonly warnings?: readonly string[];
}

/** @internal A problem as plain data, for another thread. */
export interface PortableProblem extends Omit<ParsedProblem, 'problem'> {
  readonly json: ProblemJson;
}

/** Each form is made from the other when it is first asked for. */
const contents = new WeakMap<Problem, { parsed?: ParsedProblem; portable?: PortableProblem }>();

function contentsOf(problem: Problem): NonNullable<ReturnType<typeof contents.get>> {
  const found = contents.get(problem);
  if (found) return found;
  throw new InputError('expected a problem as text, or from parseProblem or buildProblem');
}

function outsideOf(notes: Omit<ParsedProblem, 'problem'>, variables: readonly string[]): Problem {
  const outside: Problem = Object.freeze({
    ...notes,
    variables: Object.freeze([...variables]),
    get text(): string {
      return printProblem(parsedOf(outside).problem);
    },
  }) as Problem;
  return outside;
}

function wrap(parsed: ParsedProblem): Problem {
  const { problem, ...notes } = parsed;
  const outside = outsideOf(notes, coordinateNames(problem));
  contents.set(outside, { parsed });
  return outside;
}

/** @internal */
export function fromPortable(portable: PortableProblem): Problem {
  const { json, ...notes } = portable;
  const outside = outsideOf(notes, coordinateNames(json));
  contents.set(outside, { portable });
  return outside;
}

/** @internal @throws InputError for anything but a problem. */
export function toPortable(outside: Problem): PortableProblem {
  const forms = contentsOf(outside);
  if (forms.portable) return forms.portable;
  const { problem, ...notes } = forms.parsed!;
  return (forms.portable = { ...notes, json: encodeProblem(problem) });
}

/**
 * Reads a problem from text, or from the bytes of a file.
 * @throws InputError for input that is malformed, ambiguous or beyond the limits.
 * @example parseProblem('x^2 + y^2 = 1; x != 0').variables // ['x', 'y']
 */
export function parseProblem(source: string | Uint8Array, options?: ParseOptions): Problem {
  return wrap(parseExact(source, options));
}

/**
 * Builds a problem from strings, or from terms with exact coefficients.
 * @throws InputError, whose message names the field at fault.
 * @example buildProblem({ equations: ['x^2 + y^2 = 1'], nonzero: ['x*y'] }, { components: 4 })
 */
export function buildProblem(input: ProblemInput, expectations: Expectations = {}): Problem {
  return wrap({ ...buildExact(input), expectations: checkedExpectations(expectations) });
}

/** @internal What a caller's problem stands for. @throws InputError */
export function unwrapProblem(problem: Problem | string): ParsedProblem {
  return typeof problem === 'string' ? parseExact(problem) : parsedOf(problem);
}

function parsedOf(problem: Problem): ParsedProblem {
  const forms = contentsOf(problem);
  if (forms.parsed) return forms.parsed;
  const { json, ...notes } = forms.portable!;
  return (forms.parsed = { ...notes, problem: decodeProblem(json) });
}
