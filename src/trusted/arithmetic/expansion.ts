import { indices } from './ring.js';
import type { Arithmetic, Model, Real, Vector } from './arithmetic.js';
import type { Monomials } from './monomials.js';

/** a₀ + a₁u₀ + … + aₙuₙ₋₁, with exact doubles. */
export type Affine = readonly number[];

/** A Taylor form: a dense polynomial in u with an interval around each coefficient. Nothing is truncated. */
export class Expansion {
  private derivatives?: Expansion[];
  private lastModel?: Model;

  private constructor(
    private readonly arithmetic: Arithmetic,
    readonly monomials: Monomials,
    readonly degree: number,
    private readonly vector: Vector,
  ) {}

  /** The given first coefficients, and zeros up to the degree. */
  static from(
    arithmetic: Arithmetic,
    monomials: Monomials,
    degree: number,
    coefficients: readonly Real[] = [],
  ): Expansion {
    const size = monomials.size(degree);
    if (coefficients.length > size) throw new RangeError(`expected at most ${size} coefficients`);
    return new Expansion(arithmetic, monomials, degree, arithmetic.vector(size, coefficients));
  }

  /** target += factor · monomial · this. */
  private addTo(target: Expansion, factor: number, monomial: number): void {
    if (factor === 0) return;
    const { monomials, vector } = this;
    const size = monomials.size(this.degree);
    target.vector.accumulate(monomials.times(monomial, size), factor, vector, monomials.times(0, size), size);
  }

  /** Σ factorsᵢ · partsᵢ, for at least one part. */
  static combination(parts: readonly Expansion[], factors: readonly number[]): Expansion {
    const degree = parts.reduce((most, part) => Math.max(most, part.degree), 0);
    const result = Expansion.from(parts[0].arithmetic, parts[0].monomials, degree);
    parts.forEach((part, i) => part.addTo(result, factors[i], 0));
    return result;
  }

  /** Adds one of no higher degree in place, and frees it. So nothing else may refer to either. */
  absorb(other: Expansion): Expansion {
    other.addTo(this, 1, 0);
    other.free();
    return this;
  }

  times(affine: Affine): Expansion {
    let rise = 0;
    for (let i = 1; i < affine.length; i++) if (affine[i] !== 0) rise = 1;
    if (rise === 0 && affine[0] === 1) return this;
    const result = Expansion.from(this.arithmetic, this.monomials, this.degree + rise);
    for (let i = 0; i < affine.length; i++) this.addTo(result, affine[i], i);
    return result;
  }

  /** Replaces u_axis by the affine function: one shift for each other term of it, then a scaling. */
  substitute(axis: number, affine: Affine): Expansion {
    const vector = this.vector.copy();
    for (let by = 0; by < affine.length; by++) {
      if (affine[by] === 0 || by === 1 + axis) continue;
      const { targets, sources } = this.monomials.shift(axis, by, this.degree);
      vector.accumulate(targets, affine[by], vector, sources, sources.length);
    }
    vector.rescale(this.monomials.shift(axis, 0, this.degree).sources, affine[1 + axis]);
    return new Expansion(this.arithmetic, this.monomials, this.degree, vector);
  }

  derivative(axis: number): Expansion {
    this.derivatives ??= Array<Expansion>(this.monomials.n);
    if (!this.derivatives[axis]) {
      const result = Expansion.from(this.arithmetic, this.monomials, Math.max(this.degree - 1, 0));
      let exponent = 0;
      for (const { targets, sources } of this.monomials.quotients(axis, this.degree).slices)
        result.vector.accumulate(targets, ++exponent, this.vector, sources, sources.length);
      this.derivatives[axis] = result;
    }
    return this.derivatives[axis];
  }

  /** Frees the derivatives and the model. They are made again when they are needed. */
  forget(): void {
    this.derivatives = this.lastModel = undefined;
  }

  /** Nothing may use it afterwards. */
  free(): void {
    this.vector.free?.();
  }

  coefficient(index: number): Real {
    return index < this.monomials.size(this.degree) ? this.vector.get(index) : this.arithmetic.real(0);
  }

  model(order: number): Model {
    if (this.lastModel?.order !== order || this.lastModel.isFreed)
      this.lastModel = this.vector.model(this.monomials, order);
    return this.lastModel;
  }

  /** The model of a derivative. */
  slope(axis: number, order: number): Model {
    return (
      this.vector.slope?.(this.monomials, order, axis, this.degree) ?? this.derivative(axis).model(order)
    );
  }

  /** Encloses the values on a box. */
  evaluate(box: readonly Real[]): Real {
    if (box.length !== this.monomials.n) throw new RangeError('expected an interval for each variable');
    if (this.vector.evaluate) return this.vector.evaluate(this.monomials, this.degree, box);
    const values = indices(this.monomials.size(this.degree)).map((i) => this.vector.get(i));
    // Horner's rule: each entry is folded into that of its parent, after all its children.
    for (let i = values.length - 1; i > 0; i--) {
      const { parent, axis } = this.monomials.lineage[i];
      values[parent] = values[parent].add(values[i].mul(box[axis]));
    }
    return values[0];
  }
}
