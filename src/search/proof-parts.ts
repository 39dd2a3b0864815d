import type { Step } from '../trusted/certificate/certificate.js';
import type { Cover, CoverNode, Proof } from '../trusted/certificate/types.js';

export const leavesOf = (step: Step): Proof[] => ('rule' in step ? step.children.flatMap(leavesOf) : [step]);

export function childCount(node: CoverNode): number {
  const rule = node[0];
  return rule === 'split' ? 2 : rule === 'narrow' || rule === 'trim' || rule === 'refresh' ? 1 : 0;
}

/** Every cover in a leaf, whatever its target. */
export const coversOf = ({ cover, poles, smoothness }: Proof): Cover[] =>
  [cover, ...poles, smoothness].filter((part) => part !== undefined && 'trees' in part);
