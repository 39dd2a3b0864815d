// proofs/expand.md: the lines that tie each helper variable to what it stands for.
import { Span } from '../arithmetic/span.js';
import { enclose } from '../polynomial/enclose.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { signAtPoint } from '../problem/forms.js';
import { type Atom, type Condition, type Helper, type Problem, factorsOf } from '../problem/problem.js';
import { demand } from '../rejection.js';
import { atom } from './formula.js';

const RULE = 'expand';

/** Each range is in order, and each helper has one value wherever it has any. */
export function checkRanges({ variables, space, helpers = [], parameters = [] }: Problem): void {
  demand(parameters.length < variables.length, 'family', 'expected a coordinate');
  demand(
    parameters.every(({ from, to }) => from.compare(to) <= 0),
    'family',
    'expected the lower end of a range first',
  );
  demand(space === 'affine' || helpers.length === 0, RULE, 'expected no helper in projective space');
  for (const helper of helpers) {
    if (helper.kind !== 'number') continue;
    const { polynomial, variable, from, to } = helper;
    const [first, last] = [from, to].map((end) =>
      signAtPoint(
        polynomial,
        variables.map(() => end),
      ),
    );
    const range = variables.map(() => new Span(from, to));
    const isMonotone = from.compare(to) < 0 && enclose(polynomial.derivative(variable), range).sign() !== 0;
    demand(first * last < 0 && isMonotone, RULE, 'a number may not be the only zero in its range');
  }
}

export function equationOf(helper: Helper, arity: number): Polynomial {
  if (helper.kind === 'number') return helper.polynomial;
  const raised = (variable: number, power: number): Polynomial =>
    Polynomial.variable(arity, variable).pow(power);
  if (helper.kind === 'root')
    return raised(helper.variable, helper.degree).mul(helper.denominator).sub(helper.numerator);
  return raised(helper.cos, 2).add(raised(helper.sin, 2)).sub(Polynomial.constant(arity, 1));
}

/** The variables of the roots that may be 0 on the set. Elsewhere a helper is a smooth function. */
export function vanishingRoots(problem: Problem): number[] {
  return (problem.helpers ?? []).flatMap((helper) => {
    if (helper.kind !== 'root') return [];
    const root = Polynomial.variable(problem.variables.length, helper.variable);
    const isConstant = helper.numerator.degree === 0 && !helper.numerator.isZero();
    return isConstant || factorsOf(problem).some((f) => f.primitive().equals(root)) ? [] : helper.variable;
  });
}

/** The same set Y, with lines in place of helpers. */
export function withoutHelpers(problem: Problem): Problem {
  const { helpers = [], variables } = problem;
  const arity = variables.length;
  const vanishing = vanishingRoots(problem);
  const [conditions, formulas]: [Condition[], Atom[]] = [[], []];
  for (const helper of helpers) {
    if (helper.kind === 'angle') continue;
    const value = Polynomial.variable(arity, helper.variable);
    if (helper.kind === 'number') {
      const [above, below] = [helper.from, helper.to].map((end) =>
        value.sub(Polynomial.constant(arity, end)),
      );
      conditions.push(atom(above.mul(below), '<'));
      continue;
    }
    if (helper.denominator.degree > 0 || helper.denominator.isZero())
      conditions.push(atom(helper.denominator, '!='));
    if (helper.degree % 2 === 1) continue;
    if (vanishing.includes(helper.variable)) formulas.push(atom(value, '>='));
    else conditions.push(atom(value, '>'));
  }
  const all = [...(problem.formulas ?? []), ...formulas];
  return {
    ...problem,
    equations: [...helpers.map((helper) => equationOf(helper, arity)), ...problem.equations],
    conditions: [...problem.conditions, ...conditions],
    formulas: all.length > 0 ? all : undefined,
    helpers: undefined,
  };
}
