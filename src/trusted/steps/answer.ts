// proofs/steps.md: what is proved about one set, and how the answers of its parts give it.
import { indices } from '../arithmetic/ring.js';

export interface Answer {
  /** If `lower` is not null, Y has at most this dimension, and has exactly this unless `lower` is 0. */
  readonly dimension: number;
  /** Bounds on the number of components. An upper bound of 0 says that Y is empty. */
  readonly lower: number | null;
  readonly upper: number | null;
  /** The routing points by index, each as often as the weight of its stratum says, if the proof is complete. Then both bounds are the count. */
  readonly counts: readonly number[] | null;
  /** What the proof lacks, if it is not complete. */
  readonly missing: readonly string[];
  /** If `upper` is not null: whether Y may have points at which the rank is below, or above, the codimension. */
  readonly rankDrops: boolean;
  readonly rankRises: boolean;
}

const PLAIN = { missing: [], rankDrops: false, rankRises: false };
export const RAY: Answer = { dimension: 1, lower: 1, upper: 1, counts: [1, 0], ...PLAIN };

export const EMPTY: Answer = { dimension: 0, lower: 0, upper: 0, counts: [0], ...PLAIN };

/** Nothing is proved, since this part is missing. */
export const unknown = (part: string): Answer => ({
  ...EMPTY,
  lower: null,
  upper: null,
  counts: null,
  missing: [part],
});

const isEmpty = ({ upper }: Answer): boolean => upper === 0;

export const lacking = (answer: Answer, part: string): Answer => ({
  ...answer,
  upper: null,
  counts: null,
  missing: [...answer.missing, part],
});

/** A number that doubles may have rounded proves nothing. */
const exact = (count: number): number | null => (Number.isSafeInteger(count) ? count : null);

function combine(
  [a, b]: readonly Answer[],
  dimension: number,
  bound: (x: number, y: number) => number,
  count: (x: readonly number[], y: readonly number[], index: number) => number,
): Answer {
  const counts = a.counts && b.counts && indices(dimension + 1).map((i) => count(a.counts!, b.counts!, i));
  const answer = {
    dimension,
    lower: a.lower === null || b.lower === null ? null : exact(bound(a.lower, b.lower)),
    upper: a.upper === null || b.upper === null ? null : exact(bound(a.upper, b.upper)),
    counts,
    missing: [...new Set([...a.missing, ...b.missing])],
    rankDrops: a.rankDrops || b.rankDrops,
    rankRises: a.rankRises || b.rankRises,
  };
  const total = exact((counts ?? []).reduce((sum, x) => sum + x, 0));
  return total === null ? lacking(answer, 'a count of fewer than 2^53 routing points') : answer;
}

export function product(a: Answer, b: Answer): Answer {
  const dimension = a.dimension + b.dimension;
  if (isEmpty(a) || isEmpty(b))
    return { dimension, lower: 0, upper: 0, counts: indices(dimension + 1).fill(0), ...PLAIN };
  const answer = combine(
    [a, b],
    dimension,
    (x, y) => x * y,
    (x, y, index) => x.reduce((sum, count, i) => sum + count * (y[index - i] ?? 0), 0),
  );
  const mayCancel = (a.rankDrops && b.rankRises) || (a.rankRises && b.rankDrops);
  return mayCancel
    ? lacking(answer, 'that no low rank in one block makes up for a high one in another')
    : answer;
}

export function union(a: Answer, b: Answer): Answer {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) ? b : a;
  if (a.dimension !== b.dimension)
    return { ...lacking(a, 'that the pieces have one dimension'), lower: null };
  return combine(
    [a, b],
    a.dimension,
    (x, y) => x + y,
    (x, y, index) => x[index] + y[index],
  );
}
