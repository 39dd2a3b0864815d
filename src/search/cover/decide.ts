import type { NativeModel } from '../../trusted/arithmetic/native-model.js';
import type { CoverNode } from '../../trusted/certificate/types.js';
import { type Ideal, LocalWitnesses } from '../../trusted/check/combination.js';
import type { Witness } from '../../trusted/check/lemmas.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { isAtHome } from '../lemmas/home.js';
import type { Home } from '../lemmas/source.js';
import { BestCombination, type Narrowing } from './best-combination.js';
import { type CellStack, type Model, isRich } from './cell-stack.js';
import { type Column, type Columns, addColumn, withLinearMultipliers, withMinors } from './columns.js';
import { type Place, centerOf, radiiOf } from './place.js';
import { splitAxis } from './split.js';
import { byWalls } from './walls.js';

/** Only the `critical` target has witnesses with a home. */
export interface SearchIdeal extends Ideal {
  readonly homes: readonly (Home | null)[];
}

export interface Decision {
  readonly node: CoverNode;
  /** The factors that may vanish on the cell, once they have been looked at. */
  readonly active?: readonly number[];
  /** The witnesses pin down every axis, so a routing point is probably near. */
  readonly converging?: boolean;
}

/** A cell is narrowed when it shrinks to this part; with less gain, reaching outside its walls costs more. */
const NARROW_BELOW = 0.35;
/** A factor that varies more than this is multiplied out, since its reciprocal would be wide. */
const CLEAR_ABOVE = 0.25;
/** Lemmas are dear, and serve near the zeros of a factor. Where none varies more than this, the minors do alone. */
const LEMMAS_ABOVE = 0.6;
/** Linear multipliers are tried when constant ones leave a residual below this. */
const LINEAR_BELOW = 10;
/** A fit of more columns costs more than the cells that it saves. */
const MOST_COLUMNS = 100;

/** Tries the rules on one cell, from the cheapest to the dearest. */
class Decider {
  private columns: Columns;
  private attempt: BestCombination | undefined = undefined;

  constructor(
    private readonly ideal: SearchIdeal,
    private readonly stack: CellStack,
    private readonly place: Place,
  ) {
    const { equations } = ideal.setting;
    const list: Column[] = [];
    stack.kernel.routines.setOrder(stack.order);
    for (let j = 0; j < equations.length; j++) addColumn(stack, list, stack.modelOf(equations[j]), j, false);
    this.columns = { order: stack.order, list, cleared: [], elimination: undefined };
  }

  /** Fits the columns, and returns a leaf if they exclude the cell. */
  private exclusionBy(columns: Columns): CoverNode | undefined {
    if (columns.list.length === 0) return undefined;
    this.attempt = new BestCombination(this.stack, columns);
    return this.attempt.exclusion;
  }

  /** Whether rounding errors, carried down from larger cells, are in the way of a fit with this independence. */
  private isNoisy(witness: Witness, independence: number): boolean {
    const { stack } = this;
    if ('rows' in witness) return witness.rows.some((row) => row.some((p) => this.isNoisy(p, independence)));
    if (this.place.isFresh || !(witness instanceof Polynomial) || witness.isZero()) return false;
    const noise = stack.kernel.routines.noiseOf(stack.formOf(witness), stack.order);
    return noise > Math.max(independence / 1000, 1e-11);
  }

  private hasNoisy(witnesses: readonly Witness[]): boolean {
    const independence = this.attempt?.independence() ?? 1;
    return witnesses.some((witness) => this.isNoisy(witness, independence));
  }

  private narrowBy(narrowings: readonly Narrowing[]): CoverNode | undefined {
    // Towards a flat zero set narrowing would go on for ever, and gain nothing.
    const { scales } = this.place;
    const thinnest = Math.max(...scales) ** 2 / 1000;
    const best = narrowings.find(({ axis }) => scales[axis] > thinnest);
    return best && best.thickness < NARROW_BELOW
      ? this.attempt?.narrow(best, radiiOf(this.place))
      : undefined;
  }

  /** How many more axes have to be narrowed before the cell lies along X. */
  private get unpinned(): number {
    return this.ideal.setting.codimension - this.place.pinned.filter(Boolean).length;
  }

  /** In higher codimension most of the work is finding X. Until then minors are dear, and of no help. */
  private byEquations(): CoverNode | undefined {
    const { setting, witnesses } = this.ideal;
    const leaf = this.exclusionBy(this.columns);
    const isPlain =
      setting.codimension > 1 && setting.dimension > 0 && witnesses.length === setting.equations.length;
    if (leaf || !this.attempt || !isPlain || this.unpinned <= 0 || Math.max(...this.place.scales) < 1e-9)
      return leaf;
    return this.hasNoisy(setting.equations) ? ['refresh'] : this.narrowBy(this.attempt.narrowings());
  }

  private byMinors(cleared: readonly number[], active: readonly number[]): CoverNode | undefined {
    const { setting } = this.ideal;
    // Far from a graph over its free axes, X gives no steady pivots.
    if (this.unpinned > 1 && Math.max(...this.place.scales) > 2 ** -6) return undefined;
    const equations = { order: this.stack.order, list: this.columns.list, cleared, elimination: undefined };
    const attempt = (freed: readonly number[]): CoverNode | undefined => {
      const columns = withMinors(this.stack, setting, equations, freed);
      return columns && this.exclusionBy((this.columns = columns));
    };
    if (!(active.length > 1 && active.length <= setting.dimension)) return attempt([]);
    // Where factors cross, the multipliers of all but one of them are free (the crossing rule).
    const degreeOf = (i: number): number => setting.factors[i].polynomial.degree;
    return attempt(active.toSorted((i, j) => degreeOf(i) - degreeOf(j)).slice(0, -1)) ?? attempt([]);
  }

  /** Every polynomial lemma, and each relation whose own factors meet near the cell. */
  private lemmasNear(cleared: readonly number[]): number[] {
    const { setting, witnesses, homes } = this.ideal;
    const near: number[] = [];
    for (let index = setting.equations.length; index < witnesses.length; index++) {
      const witness = witnesses[index];
      const home = homes[index];
      if (home && !isAtHome(home, centerOf(this.place), Math.max(...radiiOf(this.place)))) continue;
      if ('others' in witness) {
        const own = setting.factors.length - witness.others.length;
        const multiplied = cleared.filter((i) => witness.others.includes(i)).length;
        if (multiplied > setting.n + 4 || cleared.length - multiplied < Math.min(2, own)) continue;
      }
      near.push(index);
    }
    return near;
  }

  /** Relations and matrices are rare, so the checker's code makes their models. */
  private modelOf(witness: Witness, cleared: readonly number[]): Model {
    const { stack, ideal, place } = this;
    if (witness instanceof Polynomial) return stack.modelOf(witness);
    place.cell.arithmetic.freeModels?.();
    const local = new LocalWitnesses(ideal.setting, place.cell, stack.order, cleared);
    return stack.adopt(local.witness(witness) as NativeModel);
  }

  private byLemmas(lemmas: readonly number[], cleared: readonly number[]): CoverNode | undefined {
    if (lemmas.length === 0) return undefined;
    const { order, elimination } = this.columns;
    const list = this.columns.list.slice();
    for (const index of lemmas)
      addColumn(this.stack, list, this.modelOf(this.ideal.witnesses[index], cleared), index, false);
    return this.exclusionBy((this.columns = { order, list, cleared, elimination }));
  }

  private byLinearMultipliers(): CoverNode | undefined {
    const { setting, target } = this.ideal;
    const { length } = this.columns.list;
    const residual = this.attempt?.residual ?? NaN;
    // Many equations that nearly have a common zero cancel only with such multipliers, above all along a parameter.
    const isCrowdedSystem =
      target === 'closure' && setting.dimension === 0 && length * (setting.n + 1) <= MOST_COLUMNS;
    const isWorthMore = isCrowdedSystem
      ? residual < Infinity
      : isRich(setting) && length <= 8 && residual < LINEAR_BELOW;
    return isWorthMore ? this.exclusionBy(withLinearMultipliers(setting.n, this.columns)) : undefined;
  }

  decide(): Decision {
    const { setting, target, witnesses } = this.ideal;
    let node = this.byEquations();
    if (node) return { node };

    let isNearZeros = false;
    const cleared: number[] = [];
    const active: number[] = [];
    const vanishing: Model[] = [];
    for (let i = 0; i < setting.factors.length; i++) {
      const model = this.stack.modelOf(setting.factors[i].polynomial);
      const variation = this.stack.kernel.routines.variation(model);
      isNearZeros ||= !(variation < LEMMAS_ABOVE);
      if (variation < CLEAR_ABOVE) continue;
      cleared.push(i);
      vanishing.push(model);
      if (!(variation < 1) && setting.factors[i].role !== 'definite') active.push(i);
    }
    // A product of many factors that all vary much has no use.
    const isCrowded = cleared.length > setting.n + 4;
    if (target === 'critical' && setting.dimension > 0 && !isCrowded) node = this.byMinors(cleared, active);
    if (node) return { node };

    const lemmas = this.columns.elimination && !isNearZeros ? [] : this.lemmasNear(cleared);
    if ((node = this.byLemmas(lemmas, cleared))) return { node };
    const isNoisy =
      setting.factors.some(({ polynomial }) => this.isNoisy(polynomial, 0.1)) ||
      this.hasNoisy(setting.equations) ||
      this.hasNoisy(lemmas.map((index) => witnesses[index]));
    if (isNoisy) return { node: ['refresh'], active };
    if ((node = this.byLinearMultipliers())) return { node };

    const narrowings = this.attempt?.narrowings() ?? [];
    const converging =
      active.length === 0 &&
      narrowings.length === setting.n &&
      narrowings[0].thickness < 0.6 &&
      narrowings.at(-1)!.thickness < 1.5;
    node = this.narrowBy(narrowings);
    node ??= ['split', splitAxis(this.stack, this.place, this.attempt ? [this.attempt.flattest] : vanishing)];
    return { node, active, converging };
  }
}

/** The first product that has to be positive and is negative on the cell. */
function bySigns({ setting }: SearchIdeal, stack: CellStack, { walls }: Place): CoverNode | undefined {
  // y₀ is the last of the positives; only a cell that reaches past a wall can have y₀ < 0.
  const count = setting.positives.length - (setting.affine && walls.length === 0 ? 1 : 0);
  for (let line = 0; line < count; line++) {
    const { factors } = setting.positives[line];
    let { sign } = setting.positives[line];
    for (let i = 0; i < factors.length && sign !== 0; i++)
      sign *= stack.kernel.routines.signOf(stack.formOf(setting.factors[factors[i]].polynomial));
    if (sign < 0) return ['sign', line];
  }
  return undefined;
}

/** The cheapest rule that closes or shrinks the cell, else a split. */
export function decide(ideal: SearchIdeal, stack: CellStack, place: Place): Decision {
  stack.visit(place);
  const node = bySigns(ideal, stack, place) ?? byWalls(place);
  return node ? { node } : new Decider(ideal, stack, place).decide();
}
