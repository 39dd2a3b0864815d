// proofs/frames.md: boxes y = Φ·(1, u), |uᵢ| ≤ 1, in homogeneous coordinates, and polynomials on them.
import type { Arithmetic, Real } from '../arithmetic/arithmetic.js';
import { type Affine, Expansion } from '../arithmetic/expansion.js';
import { solve } from '../arithmetic/linear.js';
import { Monomials } from '../arithmetic/monomials.js';
import { Rational } from '../arithmetic/rational.js';
import { horner } from '../polynomial/horner.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import { dot } from '../arithmetic/ring.js';
import { ExactFrame } from './exact-frame.js';

/** Remembers a function of an object for as long as the object lives. */
export function remembered<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => known.get(key) ?? known.set(key, compute(key)).get(key)!;
}

/** Polynomials enter the arithmetic with coefficients below 1, so that none overflows. */
export const normalized = remembered((p: Polynomial) => p.normalized());

export abstract class Frame {
  private expansions: Map<Polynomial, Expansion> | undefined = undefined;
  private known?: ExactFrame;
  private enclosed?: Real[][];

  constructor(
    readonly arithmetic: Arithmetic,
    readonly monomials: Monomials,
  ) {}

  protected abstract makeExact(): ExactFrame;
  protected abstract makeExpansion(p: Polynomial): Expansion;

  exact(): ExactFrame {
    return (this.known ??= this.makeExact());
  }

  /** Φ: one row for each homogeneous coordinate. */
  matrix(): Real[][] {
    return (this.enclosed ??= this.makeMatrix());
  }

  protected makeMatrix(): Real[][] {
    return this.exact().enclose(this.arithmetic);
  }

  /** u ↦ p(Φ·(1, u)), for a homogeneous p. */
  expand(p: Polynomial): Expansion {
    const known = this.expansions?.get(p);
    if (known) return known;
    const expansion = this.makeExpansion(p);
    (this.expansions ??= new Map()).set(p, expansion);
    return expansion;
  }

  /** Frees the expansions. They are made again when they are needed. */
  forget(): void {
    this.expansions = undefined;
  }

  /** The same, if no one holds one of them, so that their memory can serve again at once. */
  release(): void {
    this.expansions?.forEach((expansion) => expansion.free());
    this.forget();
  }
}

/** A frame on which each polynomial is expanded exactly and rounded once. */
export class PreciseFrame extends Frame {
  constructor(
    arithmetic: Arithmetic,
    private readonly frame: ExactFrame,
  ) {
    super(arithmetic, Monomials.of(frame.rows.length - 1));
  }

  protected makeExact(): ExactFrame {
    return this.frame;
  }

  protected makeExpansion(p: Polynomial): Expansion {
    return this.frame.expand(this.arithmetic, p);
  }
}

/** y₀ is constant on an affine chart, so it is the cheapest innermost variable for Horner's rule. */
const reversed = remembered((p: Polynomial) => p.mapExponents(p.arity, (e) => e.toReversed()));

const coefficientsOf = remembered((arithmetic: Arithmetic) =>
  remembered((p: Polynomial) =>
    reversed(p).terms.map(({ coefficient }) => arithmetic.rational(new Rational(coefficient, p.denominator))),
  ),
);

/** A frame of doubles, on which polynomials are expanded by Horner's rule in the arithmetic. */
export class RoundedFrame extends Frame {
  constructor(
    arithmetic: Arithmetic,
    private readonly rows: readonly Affine[],
  ) {
    super(arithmetic, Monomials.of(rows.length - 1));
  }

  protected makeExact(): ExactFrame {
    return ExactFrame.fromDoubles(this.rows);
  }

  protected override makeMatrix(): Real[][] {
    return this.rows.map((row) => row.map((x) => this.arithmetic.real(x)));
  }

  protected makeExpansion(p: Polynomial): Expansion {
    const { arithmetic, monomials, rows } = this;
    const known = coefficientsOf(arithmetic)(p);
    return horner<Expansion>(reversed(p), {
      constant: (_, term) => Expansion.from(arithmetic, monomials, 0, [known[term] ?? arithmetic.real(0)]),
      timesVariable(value, variable) {
        const product = value.times(rows[p.arity - 1 - variable]);
        if (product !== value) value.free();
        return product;
      },
      add: (a, b) => (a.degree < b.degree ? b.absorb(a) : a.absorb(b)),
    });
  }
}

/** The points matrix · (1, u) for u in the box. */
export interface Enclosure {
  readonly matrix: readonly (readonly Real[])[];
  readonly box: readonly Real[];
}

export const asEnclosure = (y: readonly Real[]): Enclosure => ({ matrix: y.map((x) => [x]), box: [] });

export const homogeneous = (arithmetic: Arithmetic, { matrix, box }: Enclosure): Real[] =>
  matrix.map((row) => dot(row, [arithmetic.real(1), ...box]));

/** The coordinates in `frame` of the same projective points; whole lines if they cannot be enclosed. */
export function coordinatesIn(frame: Frame, { matrix, box }: Enclosure): Real[] {
  const change = solve(frame.matrix(), matrix);
  if (!change) return Array<Real>(frame.monomials.n).fill(frame.arithmetic.real(NaN));
  const [scale, ...scaled] = homogeneous(frame.arithmetic, { matrix: change, box });
  const inverse = scale.reciprocal();
  return scaled.map((x) => x.mul(inverse));
}
