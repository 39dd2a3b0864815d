// Products: of blocks of variables, and of a ray with a projective set.
import { indices } from '../../trusted/arithmetic/ring.js';
import type { Blocks, Cone } from '../../trusted/certificate/certificate.js';
import { linkClasses } from '../../trusted/check/components.js';
import { type Problem, factorsOf, occursIn, polynomialsOf } from '../../trusted/problem/problem.js';

/** In four variables, a census of an arrangement took a quarter of the time of a cover of its projective set. */
const LEAST_CONE = 5;

/** The smallest blocks come first, since they are quick and one that is empty settles all. */
export function proposeBlocks(problem: Problem): Blocks | undefined {
  if (problem.space !== 'affine') return undefined;
  const all = indices(problem.variables.length);
  const signed = problem.conditions.filter(({ relation }) => relation !== '!=');
  const ties = [
    ...polynomialsOf(problem).map((p) => [p]),
    ...signed.map((line) => line.factors.map((f) => f.polynomial)),
  ];
  const links = ties.flatMap((tie) => {
    const used = all.filter((variable) => tie.some((p) => occursIn(p, variable)));
    return used.map((to) => ({ from: used[0], to }));
  });
  const classes = linkClasses(all.length, links);
  const blocks = [...new Set(classes)].map((block) => all.filter((variable) => classes[variable] === block));
  return blocks.length > 1
    ? { rule: 'blocks', blocks: blocks.sort((a, b) => a.length - b.length) }
    : undefined;
}

export function proposeCone(problem: Problem): Cone | undefined {
  const isCone = problem.space === 'affine' && polynomialsOf(problem).every((p) => p.isHomogeneous());
  const factor = factorsOf(problem).findIndex((p) => p.degree % 2 === 1);
  return isCone && factor >= 0 && problem.variables.length >= LEAST_CONE
    ? { rule: 'cone', factor }
    : undefined;
}
