// A parsed problem, and its printed text parsed again, against direct evaluation of the written line.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../src/input/input-error.js';
import { parseProblem } from '../../src/input/parse.js';
import type { Polynomial } from '../../src/trusted/polynomial/polynomial.js';
import { printProblem } from '../../src/trusted/problem/print.js';
import type { Formula, Problem } from '../../src/trusted/problem/problem.js';

type Point = Record<string, number>;
interface Written<T> {
  text: string;
  at: (point: Point) => T;
}

class Undefined extends Error {}
class TooClose extends Error {}

/** Doubles decide a sign only if it is clear. An exact 0 is trusted where all numbers are short binary fractions. */
function signOf(value: number, { isExact }: Point): number {
  if (Math.abs(value) < 1e-7 && !(isExact && value === 0)) throw new TooClose();
  return Math.sign(value);
}

const RELATIONS = { '=': [0], '!=': [-1, 1], '<': [-1], '>': [1], '<=': [-1, 0], '>=': [0, 1] };

function divide(a: number, b: number, point: Point): number {
  if (signOf(b, point) === 0) throw new Undefined();
  // Any other quotient may be rounded.
  if (!Number.isInteger(Math.log2(Math.abs(b)))) point.isExact = 0;
  return a / b;
}

function root(a: number, degree: number, point: Point): number {
  if (signOf(a, point) < 0 && degree % 2 === 0) throw new Undefined();
  if (a !== 0) point.isExact = 0;
  return Math.sign(a) * Math.abs(a) ** (1 / degree);
}

const leaf = (text: string, at: Written<number>['at']): Written<number> => ({ text, at });
const inexact = (text: string, at: Written<number>['at']) => leaf(text, (p) => ((p.isExact = 0), at(p)));
const plain = fc.constantFrom(
  ...['x', 'y', 'x', 'y', 't', 's'].map((name) => leaf(name, (p) => p[name])),
  ...[1, 2, -1, 0.5].map((value) => leaf(`(${value})`, () => value)),
);
const surd = fc.constantFrom(2, 3, 6, 8, 0.5).map((n) => inexact(`sqrt(${n})`, () => Math.sqrt(n)));
const circular = fc
  .tuple(
    fc.constantFrom('sin', 'cos', 'tan'),
    fc.integer({ min: -2, max: 2 }),
    fc.integer({ min: -9, max: 9 }),
    fc.constantFrom(1, 2, 3, 4, 5, 6, 7, 12),
  )
  .map(([f, k, p, q]) =>
    inexact(`${f}(${k}*a + (${p})*pi/${q})`, (point) => {
      const angle = k * point.a + (p * Math.PI) / q;
      return f === 'tan' ? divide(Math.sin(angle), Math.cos(angle), point) : Math[f](angle);
    }),
  );

const UNARY: [string, (a: number, point: Point) => number][] = [
  ['abs(#)', Math.abs],
  ['|#|', Math.abs],
  ['(-#)', (a) => -a],
  ['(#^2)', (a) => a * a],
  ['sqrt(#)', (a, p) => root(a, 2, p)],
  ['(#^(2/3))', (a, p) => root(a, 3, p) ** 2],
  ['(#^-1)', (a, p) => divide(1, a, p)],
];
const BINARY: [string, (a: number, b: number, point: Point) => number][] = [
  [' + ', (a, b) => a + b],
  [' - ', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', divide],
];

function term(depth: number): fc.Arbitrary<Written<number>> {
  const simple = fc.oneof({ weight: 10, arbitrary: plain }, surd, circular);
  if (depth === 0) return simple;
  const inner = term(depth - 1);
  return fc.oneof(
    simple,
    fc
      .tuple(fc.constantFrom(...UNARY), inner)
      .map(([[text, f], a]) => leaf(text.replace('#', a.text), (p) => f(a.at(p), p))),
    fc
      .tuple(inner, fc.constantFrom(...BINARY), inner)
      .map(([a, [text, f], b]) => leaf(`(${a.text}${text}${b.text})`, (p) => f(a.at(p), b.at(p), p))),
  );
}

function statement(depth: number): fc.Arbitrary<Written<boolean>> {
  const right = fc.oneof(term(1), fc.constant(leaf('0', () => 0)));
  const comparison = fc
    .tuple(term(3), fc.constantFrom(...Object.entries(RELATIONS)), right)
    .map(([a, [relation, signs], b]) => ({
      text: `${a.text} ${relation} ${b.text}`,
      at: (p: Point) => signs.includes(signOf(a.at(p) - b.at(p), p)),
    }));
  if (depth === 0) return comparison;
  const inner = statement(depth - 1);
  return fc.oneof(
    comparison,
    inner.map((a) => ({ text: `not (${a.text})`, at: (p: Point) => !a.at(p) })),
    fc.tuple(inner, fc.boolean(), inner).map(([a, isOr, b]) => ({
      text: `(${a.text} ${isOr ? 'or' : 'and'} ${b.text})`,
      at: (p: Point) => [a.at(p), b.at(p)][isOr ? 'some' : 'every'](Boolean),
    })),
  );
}

/** By the definition of a problem. */
function contains(problem: Problem, point: Point): boolean {
  const values = problem.variables.map((name) => point[name]);
  const value = (p: Polynomial) =>
    p.terms.reduce(
      (sum, t) => sum + t.exponents.reduce((c, e, i) => (e ? c * values[i] ** e : c), Number(t.coefficient)),
      0,
    ) / Number(p.denominator);
  for (const helper of problem.helpers ?? []) {
    if (helper.kind === 'angle')
      [values[helper.cos], values[helper.sin]] = [Math.cos(point.a), Math.sin(point.a)];
    else if (helper.kind === 'number')
      values[helper.variable] = Number(helper.from.num) / Number(helper.from.den);
    else
      values[helper.variable] = root(
        divide(value(helper.numerator), value(helper.denominator), point),
        helper.degree,
        point,
      );
    if (helper.kind !== 'root') point.isExact = 0;
  }
  const holds = (f: Formula): boolean =>
    'all' in f
      ? f.all.every(holds)
      : 'any' in f
        ? f.any.some(holds)
        : RELATIONS[f.relation].includes(
            f.factors.reduce((s, { polynomial, power }) => s * signOf(value(polynomial), point) ** power, 1),
          );
  return (
    problem.equations.every((g) => signOf(value(g), point) === 0) &&
    [...problem.conditions, ...(problem.formulas ?? [])].every(holds)
  );
}

function decide(test: (point: Point) => boolean, point: Point): boolean | undefined {
  try {
    return test({ ...point });
  } catch (error) {
    if (error instanceof TooClose) return undefined;
    if (error instanceof Undefined) return false;
    throw error;
  }
}

const grid = fc.constantFrom(-2, -1, -0.5, 0, 0.5, 1, 2);
const points = fc.array(
  fc.record({
    x: grid,
    y: grid,
    t: grid,
    s: fc.constantFrom(1, 2),
    a: fc.constantFrom(0.3, 1.9, 3.7, 5.2),
    isExact: fc.constant(1),
  }),
  { minLength: 12, maxLength: 12 },
);
const HEAD = 'variables: x, a, y; singular: keep; let t in [-2, 2]; let s in [1, 2]\n';

it('a point is in the problem just if the line is defined and true there', () => {
  const runs = 250;
  const seen = { true: 0, false: 0, undefined: 0 };
  fc.assert(
    fc.property(statement(2), points, (line, sample) => {
      let problem: Problem;
      try {
        problem = parseProblem(HEAD + line.text).problem;
      } catch (error) {
        if (!(error instanceof InputError && /division by zero|not real/.test(error.message))) throw error;
        return sample.every((point) => !decide(line.at, point));
      }
      const again = parseProblem(printProblem(problem)).problem;
      for (const point of sample) {
        const expected = decide(line.at, point);
        for (const read of [problem, again]) {
          const found = expected === undefined ? undefined : decide((p) => contains(read, p), point);
          seen[`${found}`]++;
          if (found !== undefined) expect(found, `${line.text} at ${JSON.stringify(point)}`).toBe(expected);
        }
      }
      return true;
    }),
    { seed: 14, numRuns: runs },
  );
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(4 * runs);
});
