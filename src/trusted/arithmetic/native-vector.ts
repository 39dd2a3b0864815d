import { type Real, type Vector, approxMiddle } from './arithmetic.js';
import { Block, Heap, addressOf, kernel } from './heap.js';
import { Interval, ball } from './interval.js';
import type { Monomials } from './monomials.js';
import { NativeModel, models, radiusAbout } from './native-model.js';
import { UNDERFLOW } from './rounding.js';

export const vectors = /* @__PURE__ */ new Heap(1 << 14);

/** Balls, stored as middle, radius, middle, radius, …. */
export class NativeVector extends Block implements Vector {
  constructor(
    private readonly length: number,
    entries?: readonly Real[],
  ) {
    super(vectors, 2 * length);
    for (let i = 0, at = this.address(); entries && i < entries.length; i++, at += 2) {
      const middle = approxMiddle(entries[i]);
      kernel.doubles[at] = middle;
      // A subnormal radius would slow every product down.
      kernel.doubles[at + 1] = Math.max(radiusAbout(middle, entries[i]), UNDERFLOW);
    }
  }

  get(index: number): Interval {
    return ball(this.read(2 * index), this.read(2 * index + 1));
  }

  copy(): NativeVector {
    vectors.makeRoom(2 * this.size);
    const result = new NativeVector(this.length);
    kernel.routines.copy(result.address(), this.address(), this.length);
    return result;
  }

  accumulate(
    targets: Int32Array,
    factor: number,
    from: NativeVector,
    sources: Int32Array,
    count: number,
  ): void {
    vectors.makeRoom(this.size + from.size);
    const { accumulate } = kernel.routines;
    accumulate(this.address(), addressOf(targets), factor, from.address(), addressOf(sources), count);
  }

  rescale(targets: Int32Array, factor: number): void {
    kernel.routines.rescale(this.address(), addressOf(targets), factor, targets.length);
  }

  model(monomials: Monomials, order: number): NativeModel {
    const result = new NativeModel(monomials, order);
    kernel.routines.truncate(result.address(), result.length, this.address(), this.length);
    return result;
  }

  slope(monomials: Monomials, order: number, axis: number, degree: number): NativeModel {
    const { table, length } = monomials.quotients(axis, degree);
    models.makeRoom(2 * length + monomials.size(order) + 1);
    const result = new NativeModel(monomials, order);
    const derivative = models.take(2 * length);
    kernel.routines.differentiate(derivative, this.address(), addressOf(table), degree);
    kernel.routines.truncate(result.address(), result.length, derivative, length);
    return result;
  }

  evaluate(monomials: Monomials, degree: number, box: readonly Real[]): Interval {
    const ends = models.take(this.size + 2 * box.length);
    const boxAt = ends + this.size;
    for (let axis = 0; axis < box.length; axis++) {
      kernel.doubles[boxAt + 2 * axis] = box[axis].lo;
      kernel.doubles[boxAt + 2 * axis + 1] = box[axis].hi;
    }
    const lineage = addressOf(monomials.lineageTable(degree));
    kernel.routines.evaluate(ends, this.address(), this.length, lineage, boxAt);
    return new Interval(kernel.doubles[ends], kernel.doubles[ends + 1]);
  }
}
