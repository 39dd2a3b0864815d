import fc from 'fast-check';

/** Seeded choices. */
export class Draw {
  private readonly stream: number[];

  constructor(seed: number) {
    this.stream = fc.sample(fc.noBias(fc.nat(1 << 30)), { seed, numRuns: 1000 });
  }

  integer(least: number, most: number): number {
    return least + (this.stream.pop()! % (most - least + 1));
  }

  of<T>(list: readonly T[]): T {
    return list[this.integer(0, list.length - 1)];
  }

  nonzero(): number {
    return this.of([-3, -2, -1, 1, 2, 3]);
  }

  /** Dense, in brackets; a form if `homogeneous`. */
  polynomial(names: readonly string[], degree: number, homogeneous = false): string {
    const monomials = ([first, ...rest]: readonly string[], left: number): string[] =>
      rest.length === 0
        ? [`${first}^${left}`]
        : Array.from({ length: left + 1 }, (_, e) =>
            monomials(rest, left - e).map((m) => `${first}^${e}*${m}`),
          ).flat();
    const terms = monomials(homogeneous ? names : [...names, '1'], degree);
    return `(${terms.map((m) => `(${this.nonzero()})*${m.replaceAll(/\*1\^\d+|\^1\b/g, '')}`).join(' + ')})`;
  }
}
