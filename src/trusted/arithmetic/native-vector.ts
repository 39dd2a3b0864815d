import type { Real, Vector } from './arithmetic.js';
import { type Interval, ball } from './interval.js';
import type { Monomials } from './monomials.js';
import { NativeModel, toBall } from './native-model.js';
import { GROWTH, ROUNDING, UNDERFLOW, inflate } from './rounding.js';
import { reserve, slab } from './slab.js';
/** A bundle turns constants into variables, which a loop would read again at each step. */
const CONSTANTS = { ROUNDING, GROWTH, UNDERFLOW };

/** Balls, stored as middle, radius, middle, radius, …. */
export class NativeVector implements Vector {
  private readonly at: number;
  private readonly data: Float64Array;

  constructor(
    private readonly length: number,
    entries: readonly Real[] = [],
  ) {
    this.at = reserve(2 * length);
    this.data = slab;
    for (let i = 0; i < entries.length; i++) {
      [this.data[this.at + 2 * i], this.data[this.at + 2 * i + 1]] = toBall(entries[i]);
    }
  }

  get(index: number): Interval {
    return ball(this.data[this.at + 2 * index], this.data[this.at + 2 * index + 1]);
  }

  copy(): NativeVector {
    const result = new NativeVector(this.length);
    const { data, at, length } = this;
    const { data: out, at: outAt } = result;
    for (let i = 0; i < 2 * length; i++) out[outAt + i] = data[at + i];
    return result;
  }

  accumulate(
    targets: Int32Array,
    factor: number,
    source: NativeVector,
    sources: Int32Array,
    count: number,
  ): void {
    const { data, at } = this;
    const { data: from, at: fromAt } = source;
    const { ROUNDING, GROWTH, UNDERFLOW } = CONSTANTS;
    const size = Math.abs(factor);
    for (let k = 0; k < count; k++) {
      const t = at + 2 * targets[k];
      const s = fromAt + 2 * sources[k];
      const product = factor * from[s];
      const sum = data[t] + product;
      const rounding = ROUNDING * (Math.abs(product) + Math.abs(sum));
      data[t + 1] = (data[t + 1] + size * from[s + 1] + rounding) * GROWTH + UNDERFLOW;
      data[t] = sum;
    }
  }

  rescale(targets: Int32Array, factor: number): void {
    const { data, at } = this;
    const { ROUNDING, GROWTH, UNDERFLOW } = CONSTANTS;
    const size = Math.abs(factor);
    for (let k = 0; k < targets.length; k++) {
      const t = at + 2 * targets[k];
      data[t] *= factor;
      data[t + 1] = (size * data[t + 1] + ROUNDING * Math.abs(data[t])) * GROWTH + UNDERFLOW;
    }
  }

  model(monomials: Monomials, order: number): NativeModel {
    const { data, at, length } = this;
    let radii = 0;
    for (let i = 0; i < length; i++) radii += data[at + 2 * i + 1];
    return NativeModel.from(
      monomials,
      order,
      { values: data, from: at, stride: 2, count: length },
      inflate(radii),
    );
  }
}
