// The steps at the top of a tree that hand one whole set on to the next.
import type { Rule } from '../../trusted/certificate/certificate.js';
import type { CheckedBranch, Tree } from '../../trusted/steps/tree.js';

const HANDING_ON: readonly string[] = ['family', 'expand', 'restate', 'exhaust', 'thicken'];

/** The first step of this kind on the way from the root to the strata. */
export function trunkStep(tree: Tree, rule: Rule['rule']): CheckedBranch | undefined {
  if ('context' in tree) return undefined;
  if (tree.proof.rule === rule) return tree;
  return HANDING_ON.includes(tree.proof.rule) ? trunkStep(tree.children[0], rule) : undefined;
}

/** Of a family, the member that is counted. */
export const memberIn = (tree: Tree): Tree => trunkStep(tree, 'family')?.children[0] ?? tree;
