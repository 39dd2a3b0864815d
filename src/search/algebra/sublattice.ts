// A reduced basis of the sublattice on which some linear forms vanish modulo a prime.
import { lazyKernel } from '../../trusted/kernel/load.js';
import { bitsOf, matrixProduct } from './integer-matrix.js';
import { BINARY } from './lattice-binary.js';
import * as routines from './lattice-kernel.js';
import { invert, reduce } from './modular.js';

/** The basis is cut to so many bits in doubles, whose squares do not overflow. */
const DOUBLE_BITS = 440;
/** A transform with greater entries is applied to the exact basis before it can grow past what doubles hold. */
const TRANSFORM_LIMIT = 2 ** 22;

const latticeKernel = lazyKernel(routines, BINARY);

/** The row operations that lead from a reduced basis to one of a sublattice. Only the newest may be used. */
class Transform {
  private readonly kernel = latticeKernel();
  private readonly memory: Float64Array;
  private readonly size: number;
  private readonly width: number;

  /** The memory has five matrices: this one, the basis, one step, and two for products. */
  constructor(
    basis: readonly bigint[][],
    private readonly prime: number,
  ) {
    const [size, width] = ([this.size, this.width] = [basis.length, basis[0].length]);
    const shift = BigInt(Math.max(bitsOf(basis) - DOUBLE_BITS, 0));
    this.kernel.routines.shape(size, width);
    this.memory = this.kernel.reserve(5 * size * width).fill(0, 0, size * width);
    basis.forEach((row, i) => {
      this.memory[i * width + i] = 1;
      row.forEach((x, j) => (this.memory[(size + i) * width + j] = Number(x >> shift)));
    });
  }

  row(i: number): Float64Array {
    return this.memory.subarray(i * this.width, i * this.width + this.size);
  }

  isBelow(bound: number): boolean {
    for (let at = 0; at < this.size * this.width; at++)
      if (!(Math.abs(this.memory[at]) < bound)) return false;
    return true;
  }

  /** The values of a form on the new basis, from those on the old one. */
  applyTo(defects: readonly number[]): number[] {
    const { memory, width, prime } = this;
    return defects.map((_, i) => {
      let sum = 0;
      for (let j = 0; j < defects.length; j++) sum += reduce(memory[i * width + j], prime) * defects[j];
      return reduce(sum, prime);
    });
  }

  restrict(form: readonly number[]): void {
    const { memory, size, width, prime } = this;
    const defects = this.applyTo(form);
    const pivot = defects.findIndex((defect) => defect !== 0);
    if (pivot < 0) return;
    const [basis, step, first, second] = [1, 2, 3, 4].map((k) => k * size * width);
    const inverse = invert(defects[pivot], prime);
    memory.fill(0, step, first);
    for (let i = 0; i < size; i++) {
      memory[step + i * width + i] = 1;
      memory[step + i * width + pivot] = i === pivot ? prime : reduce(-defects[i] * inverse, prime);
    }
    const { multiply, reduce: reduceRows } = this.kernel.routines;
    multiply(first, 0, basis);
    multiply(second, step, first);
    reduceRows(second, step);
    multiply(first, step, 0);
    memory.copyWithin(0, first, second);
  }
}

/**
 * Each form is given by its values on a reduced basis, whose rows have an even length. The exact basis changes seldom;
 * the steps in between run in doubles. The result is empty if rounding has defeated the reduction.
 */
export function sublattice(
  basis: readonly bigint[][],
  forms: readonly number[][],
  prime: number,
): bigint[][] {
  const transform = new Transform(basis, prime);
  let done = 0;
  while (done < forms.length && transform.isBelow(TRANSFORM_LIMIT)) transform.restrict(forms[done++]);
  if (!transform.isBelow(Number.MAX_SAFE_INTEGER)) return [];
  const next = matrixProduct(
    basis.map((_, i) => Array.from(transform.row(i), BigInt)),
    basis,
  );
  const rest = forms.slice(done).map((form) => transform.applyTo(form));
  return rest.length > 0 ? sublattice(next, rest, prime) : next;
}
