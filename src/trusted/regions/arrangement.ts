// proofs/strata.md: the distinct factors of some lines are walls, and the signs of the walls decide the lines.
import type { PowerJson } from '../certificate/types.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import { type Parts, factorizer, leadingSign, partsOf } from '../problem/factors.js';
import { type Atom, type Formula, atomsOf } from '../problem/problem.js';
import { SIGNS, isEquality } from './formula.js';

/** The sign of each wall, where it is known. */
export type Signs = readonly (number | undefined)[];

/** The product of an atom is a positive multiple of sign · Π wall^power. */
interface Product {
  readonly sign: number;
  readonly parts: Parts;
}

export class Arrangement {
  /** Primitive and nonconstant, in the order in which they first occur. */
  readonly walls: Polynomial[] = [];
  /** The walls that a line of its own sets to 0. */
  readonly base: readonly number[];
  private readonly products = new Map<Atom, Product>();

  constructor(
    readonly lines: readonly Formula[],
    factorizations: PowerJson[][],
  ) {
    const atoms = lines.flatMap(atomsOf);
    const written = atoms.flatMap(({ factors }) => factors.map(({ polynomial }) => polynomial));
    const factorize = factorizer(written, factorizations, written[0]?.arity ?? 0);
    for (const line of atoms) {
      const parts = partsOf(line, factorize, this.walls);
      const signs = line.factors.map((f) => signedPower(leadingSign(f.polynomial), f.power));
      this.products.set(line, { sign: signs.reduce((a, b) => a * b, 1), parts });
    }
    const equations = lines.filter(isEquality);
    const single = equations
      .filter((line) => this.products.get(line)!.sign !== 0)
      .map((line) => this.wallsOf(line));
    this.base = [...new Set(single.filter((walls) => walls.length === 1).flat())];
  }

  wallsOf(line: Atom): number[] {
    return [...new Set(this.products.get(line)!.parts.map(({ wall }) => wall))];
  }

  /** The truth of a formula, if the known signs decide it part by part; else the walls of its undecided atoms. */
  decide(signs: Signs, formula: Formula = { all: this.lines }): boolean | number[] {
    if ('relation' in formula) {
      const { sign, parts } = this.products.get(formula)!;
      const known = parts.reduce((s, { wall, power }) => s * signedPower(signs[wall] ?? 1, power), sign);
      const isOpen = known !== 0 && parts.some(({ wall }) => signs[wall] === undefined);
      return isOpen ? this.wallsOf(formula) : SIGNS[formula.relation].includes(known);
    }
    const isAll = 'all' in formula;
    const values = (isAll ? formula.all : formula.any).map((part) => this.decide(signs, part));
    if (values.includes(!isAll)) return !isAll;
    const open = values.filter((value) => typeof value !== 'boolean');
    return open.length === 0 ? isAll : open.flat();
  }

  /** The walls that can matter near a point with these signs, where a wall that is 0 takes any sign. */
  relevant(signs: Signs): number[] {
    const value = this.decide(signs.map((sign) => sign || undefined));
    return typeof value === 'boolean' ? [] : value;
  }
}

export const signedPower = (sign: number, power: number): number => (power % 2 === 1 ? sign : sign * sign);
