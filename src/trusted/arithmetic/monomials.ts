/** No dense polynomial has more coefficients; the error bounds of the kernel rely on it. */
export const MAX_COEFFICIENTS = 1 << 18;
/** Caps the index tables of one product of models, and of one shift. */
const MAX_TABLE = 1 << 24;

/** Pairs of monomials, by index. */
export interface Pairs {
  readonly sources: Int32Array;
  readonly targets: Int32Array;
}

/** Slice e − 1 pairs each monomial that has u_axis^e with its quotient by u_axis. */
interface Quotients {
  readonly slices: readonly Pairs[];
  /** For each slice in turn: the number of its pairs, its targets and its sources. */
  readonly table: Int32Array;
  /** How many coefficients a derivative has. */
  readonly length: number;
}

type Table = { readonly sizes: Int32Array; readonly targets: Int32Array };

function joined(parts: readonly Int32Array[]): Int32Array {
  const all = new Int32Array(parts.reduce((sum, part) => sum + part.length, 0));
  for (let i = 0, at = 0; i < parts.length; at += parts[i++].length) all.set(parts[i], at);
  return all;
}

/**
 * Numbers the monomials in n variables: by degree, and within a degree in descending lexicographic order
 * (1, u₀, u₁, u₀², u₀u₁, u₁², …). So the monomials up to a degree are a prefix. Tables are made on first use.
 */
export class Monomials {
  private static readonly instances: Monomials[] = [];
  readonly exponents: number[][];
  /** Each monomial but 1 is an earlier one, its parent, times its own last variable. */
  readonly lineage = [{ parent: -1, axis: 0 }];
  private readonly sizes = [1];
  private readonly products: Int32Array[] = [];
  private readonly tables: Table[] = [];
  private readonly lineages: Int32Array[] = [];
  private readonly shifts: Pairs[][] = [];
  private readonly slices: Quotients[][] = [];

  private constructor(readonly n: number) {
    this.exponents = [Array(n).fill(0)];
  }

  static of(n: number): Monomials {
    return (Monomials.instances[n] ??= new Monomials(n));
  }

  /** The number of monomials up to this degree. @throws RangeError above MAX_COEFFICIENTS. */
  size(degree: number): number {
    while (this.sizes.length <= degree) this.appendDegree(this.sizes.length);
    return degree < 0 ? 0 : this.sizes[degree];
  }

  private appendDegree(degree: number): void {
    if (this.sizes[degree - 1] * (this.n + degree) > MAX_COEFFICIENTS * degree) {
      throw new RangeError(
        `degree ${degree} in ${this.n} variables needs over ${MAX_COEFFICIENTS} coefficients`,
      );
    }
    for (let parent = this.size(degree - 2); parent < this.sizes[degree - 1]; parent++) {
      for (let { axis } = this.lineage[parent]; axis < this.n; axis++) {
        this.exponents.push(this.exponents[parent].with(axis, this.exponents[parent][axis] + 1));
        this.lineage.push({ parent, axis });
      }
    }
    this.sizes.push(this.exponents.length);
  }

  /** The parent and the axis of each monomial up to this degree. */
  lineageTable(degree: number): Int32Array {
    const size = this.size(degree);
    return (this.lineages[degree] ??= new Int32Array(
      this.lineage.slice(0, size).flatMap(({ parent, axis }) => [parent, axis]),
    ));
  }

  /** The index of u_axis². */
  square(axis: number): number {
    return 1 + this.n + (axis * (2 * this.n + 1 - axis)) / 2;
  }

  /** The index of a product. For each m, the monomials of a lower degree in the last m variables come before it. */
  private indexOf(a: readonly number[], b: readonly number[]): number {
    let [index, degree] = [0, 0];
    for (let m = 1; m <= this.n; m++) {
      degree += a[this.n - m] + b[this.n - m];
      let lower = 1;
      for (let k = 1; k <= m; k++) lower = (lower * (degree - 1 + k)) / k;
      index += lower;
    }
    this.size(degree);
    return index;
  }

  /** Entry j is the index of monomial `index` times monomial j, for at least each j below `count`. */
  times(index: number, count: number): Int32Array {
    if (!(this.products[index]?.length >= count)) {
      if (index * count > MAX_TABLE / 2)
        throw new RangeError(`the order is too high for ${this.n} variables`);
      this.size(1);
      const products = new Int32Array(count);
      for (let j = 0; j < count; j++) products[j] = this.indexOf(this.exponents[index], this.exponents[j]);
      this.products[index] = products;
    }
    return this.products[index];
  }

  /** `size` for each degree and, end to end, `times` for each monomial, as far as a product of this order needs them. */
  table(order: number): Table {
    return (this.tables[order] ??= this.makeTable(order));
  }

  private makeTable(order: number): Table {
    const sizes = Int32Array.from({ length: order + 1 }, (_, degree) => this.size(degree));
    const rows = this.exponents.slice(0, sizes[order]).map((exponents, i) => {
      const count = sizes[order - exponents.reduce((a, b) => a + b)];
      return this.times(i, count).subarray(0, count);
    });
    return { sizes, targets: joined(rows) };
  }

  /** Of the monomials up to `degree`. */
  quotients(axis: number, degree: number): Quotients {
    return ((this.slices[degree] ??= [])[axis] ??= this.makeQuotients(axis, degree));
  }

  private makeQuotients(axis: number, degree: number): Quotients {
    if (this.size(degree) * degree > MAX_TABLE) throw new RangeError(`degree ${degree} is too high`);
    const raised = this.times(1 + axis, this.size(degree - 1)).slice(0, this.size(degree - 1));
    const slices = Array.from({ length: degree }, (_, e) => {
      const targets = raised.map((_, i) => i).filter((i) => this.exponents[i][axis] === e);
      return { targets, sources: targets.map((i) => raised[i]) };
    });
    const parts = slices.flatMap(({ targets, sources }) => [Int32Array.of(targets.length), targets, sources]);
    return { slices, table: joined(parts), length: this.size(Math.max(degree - 1, 0)) };
  }

  /**
   * The steps target += t · source of Horner's shift u_axis → u_axis + t·m, where m is monomial `by`: 1 or another
   * variable. A monomial is a source as many times as its exponent of u_axis.
   */
  shift(axis: number, by: number, degree: number): Pairs {
    return ((this.shifts[degree] ??= [])[axis * (this.n + 1) + by] ??= this.makeShift(axis, by, degree));
  }

  private makeShift(axis: number, by: number, degree: number): Pairs {
    const { slices } = this.quotients(axis, degree);
    const steps = slices.flatMap((_, pass) => slices.slice(pass).reverse());
    const times = this.times(by, this.size(degree - 1));
    return {
      sources: joined(steps.map((step) => step.sources)),
      targets: joined(steps.map((step) => step.targets)).map((i) => times[i]),
    };
  }
}
