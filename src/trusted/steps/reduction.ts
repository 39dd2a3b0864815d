// proofs/steps.md: what the rule of a step derives from a problem, and what the rules share.
import type { Box } from '../arithmetic/span.js';
import { indices } from '../arithmetic/ring.js';
import type { Cover } from '../certificate/types.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import type { Problem } from '../problem/problem.js';
import type { System } from '../regions/system.js';
import { type Answer, RAY, product } from './answer.js';
import type { Tree } from './checked.js';

/** An open and closed part of the parent's set, which is homeomorphic to the product of some children's sets. */
export interface Piece {
  readonly children: readonly number[];
  /** If there are several pieces: this one is where the polynomial has this sign. */
  readonly side?: { readonly polynomial: Polynomial; readonly sign: number };
  /** Whether a ray is one more factor of the product. */
  readonly ray?: boolean;
  /** Whether the child's set is larger than the piece, so that `up` may give a point outside the parent's. */
  readonly isLoose?: boolean;
  /** Encloses the image of a box in each of the children. */
  down(box: Box): Box[];
  /** The inverse of `down` on X. `bits` is the precision of what is not exact. */
  up(boxes: readonly Box[], bits?: number): Box;
}

/** A system, and the cover that is to show that it has no solution. */
export interface Unsolvable {
  readonly system: System;
  readonly cover: Cover;
}

export interface Assembly {
  readonly answer: Answer;
  /** If pieces touch: the parent's component for each component of a piece, as they are numbered through. */
  readonly classes?: readonly number[];
  /** If so: how often each piece counts in the Euler characteristic. */
  readonly weights?: readonly number[];
}

/**
 * Unless the rule has its own way to `assemble` them, the parent's set is the disjoint union of the pieces, provided that each child that is in no piece is empty.
 * Each child keeps each factor of a line in its position.
 */
export interface Reduction {
  readonly children: readonly Problem[];
  readonly pieces: readonly Piece[];
  /** The step proves nothing without these. */
  readonly unsolvable?: readonly Unsolvable[];
  readonly assemble?: (children: readonly Tree[]) => Assembly;
  /** The piece that holds all of the set that lies in the box, if its `side` does not say. */
  readonly pieceAround?: (box: Box) => Piece | undefined;
  /** If pieces touch: one of them, and a box in which each point of the set in the given box is joined to a point of that piece. */
  readonly retract?: (box: Box) => { piece: Piece; box: Box } | undefined;
}

export const pieceAnswer = ({ children, ray }: Piece, answers: readonly Answer[]): Answer =>
  [...children.map((child) => answers[child]), ...(ray ? [RAY] : [])].reduce(product);

/** The piece of a child that has the parent's variables. */
export const inPlace = (child: number): Piece => ({ children: [child], down: (x) => [x], up: ([u]) => u });

/** The same lines in `arity` variables, with each polynomial replaced. `position` counts as `polynomialsOf` does. */
export function rewritten(
  problem: Problem,
  arity: number,
  replace: (p: Polynomial, position: number) => Polynomial,
): Problem {
  let position = 0;
  return {
    variables: indices(arity).map((i) => `u${i}`),
    space: problem.space,
    equations: problem.equations.map((g) => replace(g, position++)).filter((g) => !g.isZero()),
    conditions: problem.conditions.map(({ relation, factors }) => ({
      relation,
      factors: factors.map(({ polynomial, power }) => ({
        polynomial: replace(polynomial, position++),
        power,
      })),
    })),
  };
}

/** The same lines, and nothing else of the problem. */
export const plain = (problem: Problem): Problem => rewritten(problem, problem.variables.length, (p) => p);
