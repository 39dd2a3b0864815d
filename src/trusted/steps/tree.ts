// proofs/steps.md: each step derives its children's problems from its own, and its answer from theirs.
import type { Arithmetic } from '../arithmetic/arithmetic.js';
import type { Rule, Step } from '../certificate/certificate.js';
import type { Proof } from '../certificate/types.js';
import { type Checked, WHOLE, checkProof } from '../check/proof.js';
import { checkHomogeneous } from '../check/setting.js';
import { type Problem, isBasic } from '../problem/problem.js';
import { applyRegionRule } from '../regions/rules.js';
import { hasNoSolution } from '../regions/system.js';
import { demand } from '../rejection.js';
import { type Answer, lacking, union, unknown } from './answer.js';
import { splitBlocks } from './blocks.js';
import type { CheckedBranch, CheckedLeaf, Tree } from './checked.js';
import { projectCone } from './cone.js';
import { cutBySign } from './cut.js';
import { leafAnswer } from './leaf-answer.js';
import { lowerPowers } from './power.js';
import { type Assembly, type Piece, type Reduction, type Unsolvable, pieceAnswer } from './reduction.js';
import { takeRemainders } from './remainder.js';
import { substitute } from './substitution.js';

const RULE = 'steps';

export type { CheckedBranch, CheckedLeaf, Tree };

export const leavesIn = (tree: Tree): CheckedLeaf[] =>
  'context' in tree ? [tree] : tree.children.flatMap(leavesIn);

function smooth(problem: Problem): Problem {
  demand(isBasic(problem), RULE, 'expected one smooth open set');
  checkHomogeneous(problem);
  return problem;
}

/** @throws Rejection unless the hypotheses of the rule hold. */
export function applyRule(problem: Problem, step: Rule): Reduction {
  const isFree = [problem.center, problem.exponent, problem.denominator].every((x) => x === undefined);
  demand(isFree, RULE, 'expected the routing function of the problem');
  demand(problem.variables.length > 0, RULE, 'expected a variable');
  switch (step.rule) {
    case 'substitution':
      return substitute(smooth(problem), step);
    case 'remainder':
      return takeRemainders(smooth(problem), step);
    case 'power':
      return lowerPowers(smooth(problem), step);
    case 'blocks':
      return splitBlocks(smooth(problem), step);
    case 'cone':
      return projectCone(smooth(problem), step);
    case 'cut':
      return cutBySign(smooth(problem), step);
    default:
      return applyRegionRule(problem, step);
  }
}

/** The pieces that are not proved empty. */
export function occupiedPieces({ pieces, children }: CheckedBranch): Piece[] {
  const answers = children.map((child) => child.answer);
  return pieces.filter((piece) => pieceAnswer(piece, answers).upper !== 0);
}

/** The disjoint union of the pieces. */
function assemblePieces(pieces: readonly Piece[], children: readonly Tree[]): Assembly {
  const answers = children.map((child) => child.answer);
  const answer = pieces.map((piece) => pieceAnswer(piece, answers)).reduce(union);
  const walls = answers.filter((_, child) => !pieces.some((piece) => piece.children.includes(child)));
  const isCut = walls.every(({ upper }) => upper === 0);
  return { answer: isCut ? answer : { ...lacking(answer, 'that a cut misses the set'), lower: null } };
}

function withDimension({ dimension }: Problem, answer: Answer): Answer {
  const fits = dimension === undefined || dimension === answer.dimension || answer.upper === 0;
  return fits ? answer : lacking(answer, `the dimension ${dimension}`);
}

/** Checks a tree, with `checkLeaf` for its leaves, and `isUnsolvable` for its systems. @throws Rejection if a step does not hold. */
export function walkSteps(
  problem: Problem,
  proof: Step,
  checkLeaf: (problem: Problem, proof: Proof) => Checked,
  isUnsolvable: (claim: Unsolvable) => boolean = () => false,
): Tree {
  if (!('rule' in proof)) {
    const checked = checkLeaf(problem, proof);
    return { ...checked, proof, answer: leafAnswer(proof, checked) };
  }
  const { children: problems, unsolvable = [], assemble, ...parts } = applyRule(problem, proof);
  demand(proof.children.length === problems.length, RULE, `expected ${problems.length} children`);
  const children = problems.map((child, i) => walkSteps(child, proof.children[i], checkLeaf, isUnsolvable));
  const assembly = assemble?.(children) ?? assemblePieces(parts.pieces, children);
  const holds = unsolvable.map(isUnsolvable).every(Boolean);
  const answer = holds ? withDimension(problem, assembly.answer) : unknown('that a system has no solution');
  return { problem, proof, children, ...parts, ...assembly, answer };
}

export const checkSteps = (problem: Problem, proof: Step, arithmetic: Arithmetic, share = WHOLE): Tree =>
  walkSteps(
    problem,
    proof,
    (child, leaf) => checkProof(child, leaf, arithmetic, share),
    ({ system, cover }) => hasNoSolution(system, cover, arithmetic, share),
  );
