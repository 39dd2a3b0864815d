// A draft in any format to a validated problem.
import { type Condition, type Formula, type Problem, atomsOf } from '../../trusted/problem/problem.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { InputError, type Place, quote } from '../input-error.js';
import { checkLimit } from '../limits.js';
import { type Draft, warn } from '../syntax/draft.js';
import { Evaluator } from './evaluator.js';
import { isStrict, mapAtoms } from './formulas.js';
import { type Layout, layOut } from './layout.js';
import { type Line, Lines } from './lines.js';
import { keepsSingular } from './singular.js';
import { Slots } from './slots.js';
import { checkProjective, withSettings, degreeOfProduct } from './validate.js';

function countVariables(draft: Draft, start: Place): number {
  const names = new Set<string>();
  for (const { value, at } of draft.variables ?? []) {
    if (names.has(value))
      throw new InputError(
        `the variable ${quote(value)} is listed twice (x1, x_1 and x[1] are one name)`,
        at,
      );
    checkLimit('variables', names.add(value).size, at);
  }
  if (names.size > 0) return names.size;
  const advice = "write an equation such as x^2 + y^2 = 1, or a 'variables:' line";
  throw new InputError(`the problem has no variables: ${advice}`, start);
}

function sortLines(
  lines: readonly Line[],
  { place }: Layout,
): Pick<Problem, 'equations' | 'conditions' | 'formulas'> {
  const equations: Polynomial[] = [];
  const conditions: Condition[] = [];
  const formulas: Formula[] = [];
  let [degree, count] = [0, 0];
  for (const { value, at } of lines) {
    const line = mapAtoms(value, ({ relation, factors }) => ({
      relation,
      factors: factors.map(({ polynomial, power }) => ({ polynomial: place(polynomial), power })),
    }));
    if ('relation' in line && line.relation === '=' && line.factors.length === 1) {
      checkLimit('factors', equations.push(line.factors[0].polynomial), at);
      continue;
    }
    for (const atom of atomsOf(line)) {
      checkLimit('productDegree', (degree += degreeOfProduct(atom)), at);
      checkLimit('factors', (count += atom.factors.length), at);
    }
    if ('relation' in line && isStrict(line.relation))
      conditions.push({ relation: line.relation, factors: line.factors });
    else formulas.push(line);
  }
  return { equations, conditions, ...(formulas.length > 0 && { formulas }) };
}

/** `start` locates an error that no line causes. */
export function assemble(draft: Draft, start: Place): Problem {
  return Slots.with(countVariables(draft, start), (slots) => {
    const evaluator = new Evaluator(slots, draft.variables!, draft.definitions);
    const lines = new Lines(evaluator, draft.statements, draft.singular?.value === 'keep');
    const cause = 'expected a number as a coordinate of the centre: write a decimal or a fraction';
    const center = draft.center?.value.map((entry) => evaluator.constant(entry, cause).reduced());
    const denominator =
      draft.denominator &&
      evaluator.polynomial(draft.denominator.value, 'expected a polynomial as the denominator');
    const { exponent, dimension, divisionWarning } = draft;
    if (divisionWarning && evaluator.firstDivision) warn(draft, divisionWarning, evaluator.firstDivision);
    const layout = layOut(slots, lines, draft);
    const { variables, helpers, parameters } = layout;
    if (draft.space?.value === 'projective') checkProjective(lines.all, slots);
    const problem: Problem = {
      variables,
      space: draft.space?.value ?? 'affine',
      ...sortLines(lines.all, layout),
      ...(center && { center }),
      ...(exponent && { exponent: exponent.value }),
      ...(denominator && { denominator: layout.place(denominator) }),
      ...(dimension && { dimension: dimension.value }),
      ...(helpers && { helpers }),
      ...(parameters && { parameters }),
      ...(keepsSingular(lines, slots, draft) && { singular: 'keep' }),
    };
    return withSettings(problem, draft);
  });
}
