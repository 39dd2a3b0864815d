// Least squares over exact forms, in the Bombieri norm, which no rotation of the coordinates changes.
import { lazyKernel } from '../../trusted/kernel/load.js';
import { type Block, macaulayBlocks } from '../algebra/macaulay.js';
import { dot, scale } from '../algebra/vectors.js';
import { type Monomial, type Multiple, times } from '../algebra/monomials.js';
import type { Watch } from '../watch.js';
import { scaledCoefficients } from './doubles.js';
import { BINARY } from './span-binary.js';
import * as routines from './span-kernel.js';

const spanKernel = lazyKernel(routines, BINARY);

/** A form whose distance from the span of those before it is below this part of its norm is left out. */
const DEPENDENT = 1e-9;
/** The weights are rounded so that the combination keeps about this many bits. */
const WEIGHT_BITS = 10;

/** √(Π exponent!), up to a factor that depends on the degree alone. */
function bombieriWeight(monomial: Monomial): number {
  let [weight, seen] = [1, 0];
  for (const exponent of monomial) for (let i = 1; i <= exponent; i++) weight *= i / ++seen;
  return Math.sqrt(weight);
}

/** The span of some multiples of one degree. */
export class Span<M extends Multiple> {
  /**
   * The multiples that are kept, each over 2^shift of about norm 1, and their columns of R in a QR factorisation.
   * Those of other blocks are orthogonal, so a column starts at the `first` of its own block.
   */
  private readonly kept: { multiple: M; shift: number; first: number; column: Float64Array }[] = [];

  constructor(multiples: readonly M[], watch: Watch) {
    for (const block of macaulayBlocks(multiples, watch)) this.factor(block, multiples, watch);
  }

  private factor(block: Block, multiples: readonly M[], watch: Watch): void {
    const kernel = spanKernel();
    const height = 4 * Math.ceil(block.height / 4);
    const first = this.kept.length;
    const weights = new Float64Array(height);
    for (const { index, generator, rows } of block.columns) {
      watch.poll();
      const count = this.kept.length - first;
      if (count === block.height) return;
      const vector = kernel
        .reserve((2 + count) * height)
        .subarray((1 + count) * height, (2 + count) * height)
        .fill(0);
      const values = scaledCoefficients(generator);
      for (let t = 0; t < rows.length; t++) {
        weights[rows[t]] ||= bombieriWeight(times(generator.terms[t].exponents, multiples[index].monomial));
        vector[rows[t]] = values[t] * weights[rows[t]];
      }
      const exponent = Math.round(Math.log2(dot(vector, vector)) / 2);
      const length = (kernel.doubles[count] = kernel.routines.orthonormalize(count, height));
      if (!(length > DEPENDENT * 2 ** exponent)) continue;
      const column = scale(kernel.doubles.slice(0, count + 1), 2 ** -exponent);
      this.kept.push({ multiple: multiples[index], shift: generator.bits() + exponent, first, column });
    }
  }

  /**
   * An integer combination near the one on which a linear functional is largest for its norm; empty if it is 0 on all.
   * `functional` gives its value on a multiple, over 2^shift.
   */
  peak(functional: (multiple: M, shift: number) => number): (M & { coefficient: bigint })[] {
    const { kept } = this;
    const weights: number[] = [];
    for (const { multiple, shift, first, column } of kept) {
      let rest = functional(multiple, shift);
      for (let i = 0; i < column.length - 1; i++) rest -= column[i] * weights[first + i];
      weights.push(rest / column.at(-1)!);
    }
    const largest = weights.reduce((most, w) => Math.max(most, Math.abs(w)), 0);
    if (!(largest > 0 && largest < Infinity)) return [];
    const norm = Math.sqrt(weights.reduce((sum, w) => sum + (w / largest) ** 2, 0));
    weights.forEach((w, j) => (weights[j] = (w / largest / norm) * 2 ** WEIGHT_BITS));
    // Each weight is rounded before the earlier ones are solved for, so that they make up for its error.
    for (let j = kept.length - 1; j >= 0; j--) {
      const { first, column } = kept[j];
      weights[j] = Math.round(weights[j] / column[j - first]);
      for (let i = first; i < j; i++) weights[i] -= column[i - first] * weights[j];
    }
    const used = kept
      .map(({ multiple, shift }, j) => ({ multiple, shift, weight: weights[j] }))
      .filter(({ weight }) => weight !== 0);
    const top = Math.max(...used.map(({ shift }) => shift));
    return used.map(({ multiple, shift, weight }) => ({
      ...multiple,
      coefficient: BigInt(weight) << BigInt(top - shift),
    }));
  }
}
