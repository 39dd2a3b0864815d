import { indices } from '../../trusted/arithmetic/ring.js';
import type { Watch } from '../watch.js';
import { BlockSolver } from './block-solver.js';
import { liftDependencies } from './lift.js';
import { macaulayBlocks } from './macaulay.js';
import { primeBelow } from './modular.js';
import type { Multiple } from './monomials.js';

/** So many dependencies are lifted and shortened together. */
const GROUP = 24;

/** A linear combination of multiples. */
export type Combination<T> = (Multiple & { readonly coefficient: T })[];

/** Σ own + Σ modulus = 0. */
export interface Dependency {
  readonly own: Combination<bigint>;
  readonly modulus: Combination<bigint>;
}

/**
 * The linear dependencies among `candidates`, modulo the span of `modulus`, found modulo one prime.
 * An unlucky prime shows a dependency that does not lift, or hides one behind a drop in the rank of `modulus`.
 */
export class Dependencies {
  /** Ascending: the candidates that depend on those before them. */
  readonly dependent: number[];
  /** The share of the candidates that lies in the largest block. */
  readonly largestShare: number = 0;
  private readonly all: readonly Multiple[];
  private readonly places = new Map<number, { solver: BlockSolver; column: number }>();

  constructor(
    modulus: readonly Multiple[],
    candidates: readonly Multiple[],
    prime: number,
    private readonly watch: Watch,
  ) {
    this.all = [...modulus, ...candidates];
    for (const block of macaulayBlocks(this.all, watch)) {
      const sparseCount = block.columns.findIndex((column) => column.index >= modulus.length);
      if (sparseCount < 0) continue;
      this.largestShare = Math.max(
        this.largestShare,
        (block.columns.length - sparseCount) / candidates.length,
      );
      const solver = new BlockSolver(block, sparseCount, prime, watch);
      for (const column of solver.dependent)
        this.places.set(block.columns[column].index - modulus.length, { solver, column });
    }
    this.dependent = [...this.places.keys()].sort((a, b) => a - b);
  }

  /** The places among `candidates` of those in one block, in even groups of at most GROUP. */
  private groups(
    candidates: readonly number[],
  ): { solver: BlockSolver; members: number[]; columns: number[] }[] {
    const places = candidates.map((candidate) => this.places.get(candidate)!);
    return [...new Set(places.map((place) => place.solver))].flatMap((solver) => {
      const all = indices(places.length).filter((at) => places[at].solver === solver);
      const count = Math.ceil(all.length / GROUP);
      return indices(count).map((group) => {
        const members = all.filter((_, i) => Math.floor((i * count) / all.length) === group);
        return { solver, members, columns: members.map((at) => places[at].column) };
      });
    });
  }

  private combination<T>(solver: BlockSolver, first: number, coefficients: ArrayLike<T>): Combination<T> {
    const combination: Combination<T> = [];
    for (let j = 0; j < coefficients.length; j++) {
      const { generator, monomial } = this.all[solver.block.columns[first + j].index];
      if (coefficients[j]) combination.push({ generator, monomial, coefficient: coefficients[j] });
    }
    return combination;
  }

  /** For some dependent candidates, the combination of candidates that ends in each, modulo the prime. If `complete`, it has the `modulus` part too. */
  residues(candidates: readonly number[], complete = false): Combination<number>[] {
    const combinations: Combination<number>[] = [];
    for (const { solver, members, columns } of this.groups(candidates)) {
      const x = solver[complete ? 'cancel' : 'cancelDense'](solver.lowestDigits(columns));
      members.forEach(
        (at, v) => (combinations[at] = this.combination(solver, 0, x.vector(v).with(columns[v], 1))),
      );
    }
    return combinations;
  }

  /**
   * A short integer basis of the span of those combinations, or `undefined` if the prime is unlucky. The `modulus`
   * parts are left empty unless `complete` is set. Each is false with a chance of about 2⁻²⁴, so it is no proof.
   */
  lift(candidates: readonly number[], complete: boolean): Dependency[] | undefined {
    const dependencies: Dependency[] = [];
    for (const { solver, columns } of this.groups(candidates)) {
      const { sparseCount } = solver;
      const first = complete ? 0 : sparseCount;
      const basis = liftDependencies(solver, columns, first, this.watch);
      if (!basis) return undefined;
      for (const x of basis)
        dependencies.push({
          own: this.combination(solver, sparseCount, x.slice(sparseCount - first)),
          modulus: this.combination(solver, 0, x.slice(0, sparseCount - first)),
        });
    }
    return dependencies;
  }
}

/** The first answer that `attempt` gives, on at most `count` primes from the largest down. */
export function withLuckyPrime<T>(
  attempt: (prime: number) => T | undefined,
  count = Infinity,
): T | undefined {
  for (let prime = primeBelow(), tried = 0; tried < count; prime = primeBelow(prime), tried++) {
    const answer = attempt(prime);
    if (answer !== undefined) return answer;
  }
  return undefined;
}
