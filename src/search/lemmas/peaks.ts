import type { Combination } from '../algebra/dependencies.js';
import { cofactorsIn } from '../algebra/ideal.js';
import { type Multiple, monomialCount, monomials, multiplesOfDegree } from '../algebra/monomials.js';
import type { Watch } from '../watch.js';
import { type Fact, sumFact } from './facts.js';
import type { Probe } from './probe.js';
import { expandedSum, unexpandedFact } from './relation-facts.js';
import type { FoundRelation, RelationSearch } from './relation-search.js';
import { Span } from './span.js';

/** A span whose factorisation would take more products than this is made of its newest relations alone. */
const MAX_SPAN_WORK = 1e9;

/** For a stall, the combinations of a search's relations that are largest there for their norm. */
export class Peaks {
  private readonly spans = new Map<string, Span<Multiple>>();

  constructor(
    private readonly search: RelationSearch,
    private readonly watch: Watch,
  ) {}

  /** The multiples that can be added to a relation. */
  private multiplesLike(top: FoundRelation): Multiple[] {
    const { found, generators, expands, setting } = this.search;
    const size = setting.n + 1;
    const noCovector = Array<number>(size + 1).fill(0);
    const multiples = expands
      ? multiplesOfDegree(generators, top.form.degree)
      : found
          .filter(({ order }) => order === top.order)
          .flatMap(({ polynomial, degree }) =>
            monomials(size, top.degree - degree).map((m) => ({
              generator: polynomial,
              monomial: [...m, ...noCovector],
            })),
          );
    const rows = expands
      ? monomialCount(size, top.form.degree)
      : monomialCount(size, top.degree) * monomialCount(size, top.order);
    const isSmall = rows * multiples.length * Math.min(rows, multiples.length) <= MAX_SPAN_WORK;
    return isSmall ? multiples : multiples.filter(({ monomial }) => monomial.every((e) => e === 0));
  }

  private peak(top: FoundRelation, probe: Probe): Combination<bigint> {
    const { search, spans } = this;
    const multiples = this.multiplesLike(top);
    const key = `${search.found.indexOf(top)} ${multiples.length}`;
    if (!spans.has(key)) spans.set(key, new Span(multiples, this.watch));
    return spans.get(key)!.peak((multiple, shift) => probe.value(multiple, search.others, shift));
  }

  /** The peak of least degree that has at least the given reach. */
  best(probe: Probe, reach: number): Fact | undefined {
    const { search, watch } = this;
    const kinds = new Map(search.found.map((r) => [`${r.form.degree} ${search.expands ? 0 : r.order}`, r]));
    for (const top of [...kinds.values()].sort((a, b) => a.form.degree - b.form.degree)) {
      const peak = this.peak(top, probe);
      if (probe.reachOfSum(peak, search.others, reach) < reach) continue;
      return search.expands
        ? sumFact(expandedSum(search, cofactorsIn(peak, search.generators), watch))
        : unexpandedFact(search, peak, watch);
    }
    return undefined;
  }
}
