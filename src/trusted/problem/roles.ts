// proofs/expand.md: which variables are helpers or parameters, and what each helper may depend on.
import { demand } from '../rejection.js';
import { type Helper, type Problem, occursIn } from './problem.js';

const RULE = 'problem';

const areDistinct = (list: readonly unknown[]): boolean => new Set(list).size === list.length;

export const variablesOf = (helper: Helper): number[] =>
  helper.kind === 'angle' ? [helper.cos, helper.sin] : [helper.variable];

/** @throws Rejection if the helpers and parameters have no meaning. */
export function checkRoles({ variables, helpers = [], parameters = [] }: Problem): void {
  const special = [...helpers.flatMap(variablesOf), ...parameters.map(({ variable }) => variable)];
  demand(
    areDistinct(special) && special.every((i) => i in variables),
    RULE,
    'expected each helper and parameter to have variables of its own',
  );
  const angles = helpers.flatMap((helper) => (helper.kind === 'angle' ? helper.name : []));
  demand(
    angles.length === 0 || areDistinct([...variables, ...angles]),
    RULE,
    'expected each angle to have a name of its own',
  );
  helpers.forEach((helper, at) => {
    if (helper.kind === 'angle') return;
    const [own, banned] =
      helper.kind === 'root'
        ? [[helper.numerator, helper.denominator], helpers.slice(at).flatMap(variablesOf)]
        : [[helper.polynomial], [...variables.keys()].filter((i) => i !== helper.variable)];
    demand(
      !own.some((p) => banned.some((i) => occursIn(p, i))),
      RULE,
      'expected a root of earlier variables, or a zero of a polynomial in one variable',
    );
  });
}
