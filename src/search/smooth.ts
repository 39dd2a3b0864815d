// The search for the proof of one smooth open set: reductions first, and then one leaf after another.
import type { Box } from '../trusted/arithmetic/span.js';
import type { Gap, Step } from '../trusted/certificate/certificate.js';
import type { Problem } from '../trusted/problem/problem.js';
import { inPlace } from '../trusted/steps/reduction.js';
import { blankLeaf, proveInSomeDimension } from './dimensions.js';
import { isStop, relocated } from './gaps.js';
import type { Wishes } from './leaf.js';
import { leavesOf } from './proof-parts.js';
import { type Plan, plansFor } from './reduce/plan.js';
import { boxAt } from './reduce/points.js';
import { sketchOf } from './reduce/sketch.js';
import type { Run } from './run.js';

export interface Found {
  readonly proof: Step;
  readonly gap?: Gap;
}

export interface Search {
  readonly wishes: Wishes;
  readonly run: Run;
  /** The whole proof so far, with this in the place of the part that is being searched. */
  enclose(part: Step): Step;
}

/** Where a part of a plan stands in the whole. */
interface Position {
  /** The whole proof so far, with this in the part's place. */
  enclose(part: Step): Step;
  /** A place in the user's variables. Those of other blocks are what `filler` gives. */
  up(place: Box, filler: number): Box;
}

const blank = ({ problem, step, children }: Plan): Step =>
  step ? { ...step, children: children.map(blank) } : blankLeaf(problem);

const isEmpty = ({ proof, gap }: Found): boolean =>
  !gap && leavesOf(proof).every((leaf) => leaf.points.length === 0);

async function follow(root: Plan, { wishes, run, enclose }: Search): Promise<Found> {
  async function provePart(plan: Plan, position: Position): Promise<Found> {
    const { problem, step, pieces } = plan;
    if (!step) {
      run.enclose = position.enclose;
      run.keep(() => blankLeaf(problem));
      const { proof, gap } = await proveInSomeDimension(problem, wishes, run);
      return { proof, gap: gap && plan !== root ? relocated(gap, problem, root.problem, position.up) : gap };
    }
    const children = plan.children.map(blank);
    let firstGap: Gap | undefined;
    for (const [i, child] of plan.children.entries()) {
      const piece = pieces.find((candidate) => candidate.children.includes(i)) ?? inPlace(i);
      const filled = (place: Box, filler: number): Box[] =>
        piece.children.map((j) =>
          j === i ? place : boxAt(plan.children[j].problem.variables.map(() => filler)),
        );
      const found = await provePart(child, {
        enclose: (part) => position.enclose({ ...step, children: children.with(i, part) }),
        up: (place, filler) => position.up(piece.up(filled(place, filler)), filler),
      });
      if (pieces.length === 1 && isEmpty(found))
        return { proof: { ...step, children: plan.children.map(blank).with(i, found.proof) } };
      children[i] = found.proof;
      if (found.gap && isStop(found.gap)) return { proof: { ...step, children }, gap: found.gap };
      firstGap ??= found.gap;
    }
    return { proof: { ...step, children }, gap: firstGap };
  }
  return provePart(root, { enclose, up: (place) => place });
}

/** With a gap the proof is partial, but every step in it is meant to pass the checker. */
export async function proveSmooth(problem: Problem, search: Search): Promise<Found> {
  const { run } = search;
  run.enclose = search.enclose;
  run.keep(() => blankLeaf(problem));
  let failure: Found | undefined;
  for (const plan of plansFor(problem, run.watch)) {
    const found = await follow(plan, search);
    if (found.gap && isStop(found.gap)) return failure ?? found;
    if (found.gap?.reason === 'open-strata') return found;
    if (found.gap) failure ??= found;
    // Complete leaves may still not fit together, as pieces of different dimensions do not.
    else if (!plan.step || sketchOf(problem, found.proof).answer.counts) return found;
  }
  return failure!;
}
