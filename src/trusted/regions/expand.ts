// proofs/expand.md: a problem without its helpers is one smooth open set, or else a whole set.
import type { Expand } from '../certificate/regions.js';
import { type Setting, deriveSetting, minorsByRows } from '../check/setting.js';
import { checkSingularLocus } from '../check/singular-locus.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { dehomogenized } from '../problem/forms.js';
import { type Problem, occursIn } from '../problem/problem.js';
import { variablesOf } from '../problem/roles.js';
import { demand } from '../rejection.js';
import { lacking, unknown } from '../steps/answer.js';
import { type Reduction, inPlace } from '../steps/reduction.js';
import { atom, linesOf, wholeProblem } from './formula.js';
import { equationOf, vanishingRoots, withoutHelpers } from './helpers.js';
import { plainChoices } from './system.js';

/** The equations whose Jacobian says which points are singular, and of the roots in them: how many there are, and those that may be 0. */
export function regularityOf(problem: Problem): { variety: Problem; roots: Polynomial[]; rootCount: number } {
  const { variables, space, helpers = [] } = problem;
  const equations = problem.equations.filter((g) => !g.isZero());
  const used = helpers.toReversed().flatMap((helper) => {
    if (!variablesOf(helper).some((i) => equations.some((g) => occursIn(g, i)))) return [];
    equations.unshift(equationOf(helper, variables.length));
    return variablesOf(helper);
  });
  const roots = vanishingRoots(problem).filter((i) => used.includes(i));
  return {
    variety: { variables, space, equations, conditions: [] },
    rootCount: helpers.filter((helper) => helper.kind === 'root' && used.includes(helper.variable)).length,
    roots: roots.map((i) => Polynomial.variable(variables.length, i)),
  };
}

export function varietySetting(
  variety: Problem,
  step: Pick<Expand, 'factorizations'>,
  removeSingular: boolean,
): Setting {
  return deriveSetting(variety, {
    ...plainChoices(variety),
    factorizations: step.factorizations,
    removeSingular,
  });
}

const inProblem = ({ affine }: Setting, form: Polynomial): Polynomial =>
  affine ? dehomogenized(form) : form;

/** The singular points are cut out by S, and are few. */
function withoutSingular(problem: Problem, whole: Problem, step: Required<Expand>): Reduction {
  const { variety, roots } = regularityOf(problem);
  const setting = varietySetting(variety, step, true);
  demand(setting.codimension === setting.equations.length, 'expand', 'expected no surplus equation');
  checkSingularLocus(setting, step.singularLocus);
  const S = setting.factors.find(({ role }) => role === 'singular')!.polynomial;
  const regular = atom(inProblem(setting, S), '!=');
  const kept = roots.length === 0 ? regular : { any: [regular, ...roots.map((root) => atom(root, '='))] };
  return {
    children: [wholeProblem(whole, [...linesOf(whole), kept])],
    pieces: [inPlace(0)],
    assemble: ([{ answer }]) => ({
      answer: { ...(answer.upper === 0 ? lacking(answer, 'a smooth point') : answer), rankDrops: true },
    }),
  };
}

/** The set has no singular point: its own proof shows that, or else the second child is empty. */
function withNoSingular(problem: Problem, whole: Problem, step: Expand): Reduction {
  const { variety, roots } = regularityOf(problem);
  const setting = varietySetting(variety, step, false);
  const reduced = setting.equations.map((form) => inProblem(setting, form));
  const minors = minorsByRows(reduced, reduced.length, problem.variables.length).flat();
  const singular = wholeProblem({ ...whole, dimension: undefined }, [
    ...linesOf(whole),
    ...[...reduced, ...minors].map((g) => atom(g, '=')),
    ...roots.map((root) => atom(root, '!=')),
  ]);
  return {
    children: [whole, singular],
    pieces: [inPlace(0)],
    assemble: ([{ answer }, bad]) => {
      const isSmooth = (answer.counts !== null && !answer.rankDrops) || bad.answer.upper === 0;
      return { answer: isSmooth ? { ...answer, rankDrops: false } : unknown('that the set is smooth') };
    },
  };
}

export function expand(problem: Problem, step: Expand): Reduction {
  const lifted = withoutHelpers(problem);
  const isOpen = !lifted.formulas && vanishingRoots(problem).length === 0;
  if (problem.singular || isOpen) return { children: [lifted], pieces: [inPlace(0)] };
  const whole: Problem = { ...lifted, singular: 'keep' };
  if (problem.equations.every((g) => g.isZero()))
    return {
      children: [whole],
      pieces: [inPlace(0)],
      assemble: ([{ answer }]) => ({ answer: { ...answer, rankDrops: false } }),
    };
  const { singularLocus } = step;
  return singularLocus
    ? withoutSingular(problem, whole, { ...step, singularLocus })
    : withNoSingular(problem, whole, step);
}
