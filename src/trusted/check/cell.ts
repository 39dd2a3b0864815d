// proofs/cover.md: the cells of a cover, and their walls.
import type { Arithmetic } from '../arithmetic/arithmetic.js';
import { type Affine, Expansion } from '../arithmetic/expansion.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import { indices } from '../arithmetic/ring.js';
import { ExactFrame } from './exact-frame.js';
import { Frame, PreciseFrame } from './frame.js';
import type { Setting } from './setting.js';

export interface Step {
  readonly axis: number;
  readonly affine: Affine;
  /** The new cell may reach outside the old one, so the old coordinate is kept as a wall. */
  readonly walled: boolean;
}

/**
 * A node of the cover. It answers for the target points of its frame at which each wall lies in [−1, 1].
 * Polynomials are carried down from the parent on first use; without a step, they are expanded afresh.
 */
export class Cell extends Frame {
  readonly wallCount: number;
  private readonly walls: Expansion[] = [];

  constructor(
    private readonly parent: Frame,
    readonly step?: Step,
  ) {
    super(parent.arithmetic, parent.monomials);
    this.wallCount = (parent instanceof Cell ? parent.wallCount : 0) + (step?.walled ? 1 : 0);
  }

  protected makeExact(): ExactFrame {
    return this.step ? this.parent.exact().substitute(this.step.axis, this.step.affine) : this.parent.exact();
  }

  protected makeExpansion(p: Polynomial): Expansion {
    return this.step ? this.carry(this.parent.expand(p)) : this.exact().expand(this.arithmetic, p);
  }

  private carry(expansion: Expansion): Expansion {
    return this.step ? expansion.substitute(this.step.axis, this.step.affine) : expansion;
  }

  /** Wall `index`, below wallCount, as a function on this cell. */
  wall(index: number): Expansion {
    const { arithmetic, monomials, step } = this;
    return (this.walls[index] ??=
      step?.walled && index === this.wallCount - 1
        ? Expansion.from(
            arithmetic,
            monomials,
            1,
            step.affine.map((a) => arithmetic.real(a)),
          )
        : this.carry((this.parent as Cell).wall(index)));
  }

  /** The part with u_axis between two short binary fractions, whose sum and difference are exact. */
  between(axis: number, from: number, to: number): Cell {
    const affine = [(from + to) / 2];
    for (let j = 0; j < this.monomials.n; j++) affine.push(j === axis ? (to - from) / 2 : 0);
    return new Cell(this, { axis, affine, walled: false });
  }

  narrowed(axis: number, affine: Affine): Cell {
    return new Cell(this, { axis, affine, walled: true });
  }
}

/** All coordinates but y₀ are scaled by this, so that the faces of the roots miss unit spheres and round numbers. */
export const ROOT_RADIUS = 9 / 8;

/** The cubes yᵢ = 1 cover projective space. An affine setting has y₀ ≥ 0, and so takes yᵢ = ±1 with y₀ in [0, 1]. */
export function rootCells({ n, affine }: Setting, arithmetic: Arithmetic): Cell[] {
  return indices(n + 1).flatMap((fixed) => {
    const halved = affine && fixed > 0;
    return (halved ? [1, -1] : [1]).map((sign) => {
      const rows = indices(n + 1).map((i) => {
        const column = i === fixed ? 0 : i < fixed ? i + 1 : i;
        const entry = (i === fixed ? sign : 1) * (i === 0 ? 1 : ROOT_RADIUS);
        return indices(n + 1).map((j) => (j === column ? entry : 0));
      });
      if (halved) rows[0].fill(1 / 2, 0, 2);
      return new Cell(new PreciseFrame(arithmetic, ExactFrame.fromDoubles(rows)));
    });
  });
}
