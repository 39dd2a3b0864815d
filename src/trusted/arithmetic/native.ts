import type { Arithmetic } from './arithmetic.js';
import { Interval, scaledBounds } from './interval.js';
import { NativeModel, models } from './native-model.js';
import { NativeVector } from './native-vector.js';

/** The default arithmetic: doubles in the memory of a kernel, with rounding errors bounded as they arise. */
export const nativeArithmetic: Arithmetic = {
  real: (lo, hi = lo) => new Interval(lo, hi),
  rational({ num, den }) {
    const [above, below] = scaledBounds(num, den);
    return above.mul(below.reciprocal());
  },
  vector: (length, entries) => new NativeVector(length, entries),
  model: NativeModel.from,
  freeModels: () => models.free(),
};
