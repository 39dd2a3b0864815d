// A tree of steps that the checker has accepted.
import type { Branch } from '../certificate/certificate.js';
import type { Proof } from '../certificate/types.js';
import type { Checked } from '../check/proof.js';
import type { Problem } from '../problem/problem.js';
import type { Answer } from './answer.js';
import type { Assembly, Reduction } from './reduction.js';

export interface CheckedLeaf extends Checked {
  readonly proof: Proof;
  readonly answer: Answer;
}

export interface CheckedBranch extends Assembly, Pick<Reduction, 'pieces' | 'pieceAround' | 'retract'> {
  readonly problem: Problem;
  readonly proof: Branch;
  readonly children: readonly Tree[];
}

export type Tree = CheckedLeaf | CheckedBranch;
