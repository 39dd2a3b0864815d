// Dixon's p-adic lifting. The matrix is held as digits in base p, so every step runs in doubles.
import type { Batch } from './batch.js';
import type { BlockSolver } from './block-solver.js';

/** Divides by the prime, and says whether that was exact. */
function divideExactly(vector: Float64Array, prime: number): boolean {
  for (let row = 0; row < vector.length; row++) {
    vector[row] /= prime;
    if (vector[row] !== Math.floor(vector[row])) return false;
  }
  return true;
}

/** For each of some dependent columns, the p-adic digits of the x with Σ xⱼ · columnⱼ = 0 that is 1 there and 0 at the others. */
export class PadicDependencies {
  /** For each target, lowest first; each holds the entries of x from `first` on. */
  readonly digits: Float64Array[][];
  /** What the next digits have to cancel. */
  private readonly residuals: Batch;
  /** Whole digits, newest first, as far back as the entries of the matrix have digits. */
  private readonly recent: Batch[] = [];

  constructor(
    private readonly solver: BlockSolver,
    private readonly targets: readonly number[],
    private readonly first: number,
  ) {
    this.residuals = solver.lowestDigits(targets);
    this.digits = targets.map(() => []);
  }

  /** Finds the next digits. False means that the prime is unlucky. */
  advance(): boolean {
    const { solver, residuals, recent, digits } = this;
    const x = solver.cancel(residuals);
    if (digits[0].length === 0)
      this.targets.forEach((target, lane) => (x.entries[target * x.lanes + lane] = 1));
    digits.forEach((list, lane) => list.push(x.vector(lane, this.first)));
    recent.unshift(x);
    recent.length = Math.min(recent.length, solver.depth - 1);
    if (!divideExactly(residuals.entries, solver.prime)) return false;
    recent.forEach((earlier, age) => solver.accumulate(residuals, earlier, age + 1));
    return true;
  }

  /** Returns j ↦ Σ digits[i][j] · primeⁱ, which joins halves so that long numbers cost little. */
  entries(target: number): (j: number) => bigint {
    const digits = this.digits[target];
    const { prime } = this.solver;
    const powers = [BigInt(prime)];
    while (2 ** powers.length < digits.length) powers.push(powers.at(-1)! ** 2n);
    const join = (j: number, from: number, level: number): bigint => {
      if (from >= digits.length) return 0n;
      if (level === 0) return BigInt(digits[from][j] + prime * (digits[from + 1]?.[j] ?? 0));
      return join(j, from, level - 1) + powers[level] * join(j, from + 2 ** level, level - 1);
    };
    const known: bigint[] = [];
    return (j) => (known[j] ??= digits.every((digit) => digit[j] === 0) ? 0n : join(j, 0, powers.length - 1));
  }
}
