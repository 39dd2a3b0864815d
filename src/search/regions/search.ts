// What the searches for the steps of regions share.
import type { Rule, Step } from '../../trusted/certificate/certificate.js';
import type { PowerJson } from '../../trusted/certificate/types.js';
import { type Formula, type Problem, atomsOf } from '../../trusted/problem/problem.js';
import { Rejection } from '../../trusted/rejection.js';
import { jointFactorizations } from '../conditions/factorizations.js';
import { Open, stopped, tooLarge } from '../gaps.js';
import type { Run } from '../run.js';
import type { Found, Search } from '../smooth.js';
import { Stopped, type Watch } from '../watch.js';

export type Prover = (problem: Problem, search: RegionSearch) => Promise<Found>;

export interface RegionSearch extends Search {
  /** For a problem of any kind. */
  readonly prove: Prover;
}

/** A valid proof of any problem, which proves nothing. */
export const NOTHING: Step = { rule: 'empty', children: [] };

export const uncovered = (message: string): Open => new Open({ reason: 'open-strata', message, near: [] });

/** Turns what ends a search into its gap. */
export async function orNothing(run: Run, find: () => Promise<Found>): Promise<Found> {
  try {
    return await find();
  } catch (error) {
    if (error instanceof Stopped) return { proof: NOTHING, gap: stopped(error.reason, run.stage).gap };
    if (error instanceof RangeError) return { proof: NOTHING, gap: tooLarge(error.message).gap };
    if (error instanceof Open) return { proof: NOTHING, gap: error.gap };
    if (error instanceof Rejection)
      return { proof: NOTHING, gap: uncovered(`No rule covers this set: ${error.reason}.`).gap };
    throw error;
  }
}

/** Proves the first child of a step, whose `others` are done. */
export async function proveBelow(
  step: Rule,
  child: Problem,
  search: RegionSearch,
  { prover = search.prove, others = [] }: { prover?: Prover; others?: readonly Step[] } = {},
): Promise<Found> {
  const withChild = (part: Step): Step => ({ ...step, children: [part, ...others] });
  const found = await prover(child, { ...search, enclose: (part) => search.enclose(withChild(part)) });
  return { ...found, proof: withChild(found.proof) };
}

/** They make the factors of the lines squarefree and pairwise coprime. */
export const wallFactorizations = (lines: readonly Formula[], watch: Watch): PowerJson[][] =>
  jointFactorizations(
    lines.flatMap(atomsOf).flatMap(({ factors }) => factors.map(({ polynomial }) => polynomial)),
    watch,
  );
