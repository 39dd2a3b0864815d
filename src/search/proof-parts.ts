import type { Step } from '../trusted/certificate/certificate.js';
import type { Cover, Proof } from '../trusted/certificate/types.js';

export const leavesOf = (step: Step): Proof[] => ('rule' in step ? step.children.flatMap(leavesOf) : [step]);

/** Every cover in a leaf, whatever its target. */
export const coversOf = ({ cover, poles, smoothness }: Proof): Cover[] =>
  [cover, ...poles, smoothness].filter((part) => part !== undefined && 'trees' in part);
