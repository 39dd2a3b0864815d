// proofs/steps.md: each step derives its children's problems from its own, and its answer from theirs.
import type { Arithmetic } from '../arithmetic/arithmetic.js';
import type { Branch, Rule, Step } from '../certificate/certificate.js';
import type { Proof } from '../certificate/types.js';
import { type Checked, type Share, checkProof } from '../check/proof.js';
import { checkHomogeneous } from '../check/setting.js';
import { type Problem, isBasic } from '../problem/problem.js';
import { demand } from '../rejection.js';
import { type Answer, RAY, lacking, product, union } from './answer.js';
import { splitBlocks } from './blocks.js';
import { projectCone } from './cone.js';
import { cutBySign } from './cut.js';
import { leafAnswer } from './leaf-answer.js';
import { lowerPowers } from './power.js';
import type { Piece, Reduction } from './reduction.js';
import { takeRemainders } from './remainder.js';
import { substitute } from './substitution.js';

const RULE = 'steps';

export interface CheckedLeaf extends Checked {
  readonly proof: Proof;
  readonly answer: Answer;
}

export interface CheckedBranch {
  readonly problem: Problem;
  readonly proof: Branch;
  readonly pieces: readonly Piece[];
  readonly children: readonly Tree[];
  readonly answer: Answer;
}

export type Tree = CheckedLeaf | CheckedBranch;

export const leavesIn = (tree: Tree): CheckedLeaf[] =>
  'context' in tree ? [tree] : tree.children.flatMap(leavesIn);

/** @throws Rejection unless the hypotheses of the rule hold. */
export function applyRule(problem: Problem, step: Rule): Reduction {
  const isFree = [problem.center, problem.exponent, problem.denominator].every((x) => x === undefined);
  demand(isFree, RULE, 'expected the routing function of the problem');
  demand(isBasic(problem), RULE, 'expected one smooth open set');
  demand(problem.variables.length > 0, RULE, 'expected a variable');
  checkHomogeneous(problem);
  switch (step.rule) {
    case 'substitution':
      return substitute(problem, step);
    case 'remainder':
      return takeRemainders(problem, step);
    case 'power':
      return lowerPowers(problem, step);
    case 'blocks':
      return splitBlocks(problem, step);
    case 'cone':
      return projectCone(problem, step);
    case 'cut':
      return cutBySign(problem, step);
  }
}

export const pieceAnswer = ({ children, ray }: Piece, answers: readonly Answer[]): Answer =>
  [...children.map((child) => answers[child]), ...(ray ? [RAY] : [])].reduce(product);

/** The pieces that are not proved empty. */
export function occupiedPieces({ pieces, children }: CheckedBranch): Piece[] {
  const answers = children.map((child) => child.answer);
  return pieces.filter((piece) => pieceAnswer(piece, answers).upper !== 0);
}

function branchAnswer({ dimension }: Problem, pieces: readonly Piece[], answers: readonly Answer[]): Answer {
  const answer = pieces.map((piece) => pieceAnswer(piece, answers)).reduce(union);
  const walls = answers.filter((_, child) => !pieces.some((piece) => piece.children.includes(child)));
  if (walls.some(({ upper }) => upper !== 0))
    return { ...lacking(answer, 'that a cut misses the set'), lower: null };
  const fits = dimension === undefined || dimension === answer.dimension || answer.upper === 0;
  return fits ? answer : lacking(answer, `the dimension ${dimension}`);
}

/** Checks a tree, with `checkLeaf` for its leaves. @throws Rejection if a step does not hold. */
export function walkSteps(
  problem: Problem,
  proof: Step,
  checkLeaf: (problem: Problem, proof: Proof) => Checked,
): Tree {
  if (!('rule' in proof)) {
    const checked = checkLeaf(problem, proof);
    return { ...checked, proof, answer: leafAnswer(proof, checked) };
  }
  const { children: problems, pieces } = applyRule(problem, proof);
  demand(proof.children.length === problems.length, RULE, `expected ${problems.length} children`);
  const children = problems.map((child, i) => walkSteps(child, proof.children[i], checkLeaf));
  const answers = children.map((child) => child.answer);
  return { problem, proof, pieces, children, answer: branchAnswer(problem, pieces, answers) };
}

export const checkSteps = (problem: Problem, proof: Step, arithmetic: Arithmetic, share?: Share): Tree =>
  walkSteps(problem, proof, (child, leaf) => checkProof(child, leaf, arithmetic, share));
