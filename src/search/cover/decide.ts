import type { Model } from '../../trusted/arithmetic/arithmetic.js';
import type { CoverNode } from '../../trusted/certificate/types.js';
import { type Ideal, LocalWitnesses } from '../../trusted/check/combination.js';
import { isOutsideWall } from '../../trusted/check/cover.js';
import { normalized } from '../../trusted/check/frame.js';
import type { Setting } from '../../trusted/check/setting.js';
import { productSignOn } from '../../trusted/check/signs.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import { isAtHome } from '../lemmas/home.js';
import type { Home } from '../lemmas/source.js';
import { BestCombination, type Narrowing } from './best-combination.js';
import {
  type Column,
  type Columns,
  isUsable,
  localMinors,
  native,
  variation,
  withLinearMultipliers,
} from './columns.js';
import { type Place, centerOf, radiiOf } from './place.js';
import { axisToFind, splitAxis } from './split.js';
import { bestTrim } from './trim.js';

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
/** Linear multipliers are tried when constant ones leave a residual below this. */
const LINEAR_BELOW = 10;
/** A fit of more columns costs more than the cells that it saves. */
const MOST_COLUMNS = 100;

/** Higher orders and linear multipliers close larger cells; with many equations in many variables they cost more than they save. */
const isRich = ({ n, codimension }: Setting): boolean => n <= 4 || codimension <= 2;

const orderFor = (setting: Setting): number =>
  setting.n <= 3 ? 4 : isRich(setting) || setting.equations.some((g) => g.degree > 3) ? 3 : 2;

/** Tries the rules on one cell, from the cheapest to the dearest. */
class Decider {
  private readonly order: number;
  private columns: Columns;
  private attempt?: BestCombination;

  constructor(
    private readonly ideal: SearchIdeal,
    private readonly place: Place,
  ) {
    const { setting } = ideal;
    const order = (this.order = orderFor(setting));
    const local = new LocalWitnesses(setting, place.cell, order, []);
    this.columns = { order, list: this.columnsOf(local, indices(setting.equations.length)), cleared: [] };
  }

  private columnsOf(local: LocalWitnesses, chosen: readonly number[]): Column[] {
    const list: Column[] = [];
    for (const index of chosen) {
      const model = native(local.witness(this.ideal.witnesses[index]));
      if (isUsable(model)) list.push({ model, index, isMinor: false, monomial: 0 });
    }
    return list;
  }

  /** Fits the columns, and returns a leaf if they exclude the cell. */
  private exclusionBy(columns: Columns): CoverNode | undefined {
    if (columns.list.length === 0) return undefined;
    this.attempt = new BestCombination(this.place.cell.monomials, columns);
    return this.attempt.exclusion;
  }

  /** Whether rounding errors, carried down from larger cells, are in the way of a fit with this independence. */
  private isNoisy(
    polynomials: readonly Polynomial[],
    independence = this.attempt?.independence() ?? 1,
  ): boolean {
    const limit = Math.max(independence / 1000, 1e-11);
    if (this.place.isFresh) return false;
    for (const p of polynomials) {
      const expansion = this.place.cell.expand(normalized(p));
      const { lo, hi } = expansion.coefficient(0);
      if (!p.isZero() && hi - lo > limit * native(expansion.model(this.order)).spread(-1)) return true;
    }
    return false;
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

  /** In higher codimension most of the work is finding X, for which minors are dear and of no help. */
  private byEquations(): CoverNode | undefined {
    const { setting, witnesses } = this.ideal;
    const leaf = this.exclusionBy(this.columns);
    const isPlain =
      setting.codimension > 1 && setting.dimension > 0 && witnesses.length === setting.equations.length;
    if (leaf || !this.attempt || !isPlain || Math.max(...this.place.scales) < 1e-9) return leaf;
    return this.isNoisy(setting.equations) ? ['refresh'] : this.narrowBy(this.attempt.narrowings());
  }

  private byMinors(
    local: LocalWitnesses,
    cleared: readonly number[],
    active: readonly number[],
  ): CoverNode | undefined {
    const { setting } = this.ideal;
    // Far from a graph over its free axes, X gives no steady pivots.
    const unpinned = setting.codimension - this.place.pinned.filter(Boolean).length;
    if (unpinned > 1 && Math.max(...this.place.scales) > 2 ** -6) return undefined;
    const degreeOf = (i: number): number => setting.factors[i].polynomial.degree;
    // Where factors cross, the multipliers of all but one of them are free (the crossing rule).
    const mayCross = active.length > 1 && active.length <= setting.dimension;
    const crossing = mayCross ? [active.toSorted((i, j) => degreeOf(i) - degreeOf(j)).slice(0, -1)] : [];
    const coarse = setting.codimension > 1 ? new LocalWitnesses(setting, this.place.cell, 1, cleared) : local;
    const equations = this.columns.list;
    for (const freed of [...crossing, []]) {
      const minors = localMinors(setting, local, coarse, freed);
      if (!minors) continue;
      this.columns = {
        order: this.order,
        list: [...equations, ...minors.list],
        cleared,
        elimination: minors.elimination,
      };
      const leaf = this.exclusionBy(this.columns);
      if (leaf) return leaf;
    }
    return undefined;
  }

  /** Every polynomial lemma, and each relation whose own factors meet near the cell. */
  private lemmasNear(cleared: readonly number[]): number[] {
    const { setting, witnesses, homes } = this.ideal;
    const [center, radius] = [centerOf(this.place), Math.max(...radiiOf(this.place))];
    return indices(witnesses.length).filter((index) => {
      const witness = witnesses[index];
      if (!isAtHome(homes[index] ?? undefined, center, radius)) return false;
      if (witness instanceof Polynomial) return index >= setting.equations.length;
      if ('entries' in witness) return true;
      const own = setting.factors.length - witness.others.length;
      const multiplied = cleared.filter((i) => witness.others.includes(i)).length;
      return multiplied <= setting.n + 4 && cleared.length - multiplied >= Math.min(2, own);
    });
  }

  decide(): Decision {
    const { setting, target, witnesses } = this.ideal;
    const { place, order } = this;
    let node = this.byEquations();
    if (node) return { node };

    const factors = setting.factors.map((factor) => factor.polynomial);
    const models: Model[] = factors.map((f) => place.cell.expand(normalized(f)).model(order));
    const cleared = indices(factors.length).filter((i) => !(variation(models[i]) < CLEAR_ABOVE));
    const active = cleared.filter(
      (i) => !(variation(models[i]) < 1) && setting.factors[i].role !== 'definite',
    );
    const local = new LocalWitnesses(setting, place.cell, order, cleared);
    // A product of many factors that all vary much has no use.
    const isCrowded = cleared.length > setting.n + 4;
    if (target === 'critical' && setting.dimension > 0 && !isCrowded)
      node = this.byMinors(local, cleared, active);
    if (node) return { node };

    const lemmas = this.lemmasNear(cleared);
    if (lemmas.length > 0) {
      this.columns = {
        ...this.columns,
        cleared,
        list: [...this.columns.list, ...this.columnsOf(local, lemmas)],
      };
      if ((node = this.exclusionBy(this.columns))) return { node };
    }
    const used = [...setting.equations, ...lemmas.map((index) => witnesses[index])];
    if (this.isNoisy(factors, 0.1) || this.isNoisy(used.filter((witness) => witness instanceof Polynomial))) {
      return { node: ['refresh'], active };
    }
    const { length } = this.columns.list;
    const residual = this.attempt?.residual ?? NaN;
    // Many equations that nearly have a common zero cancel only with such multipliers, above all along a parameter.
    const isCrowdedSystem =
      target === 'closure' && setting.dimension === 0 && length * (setting.n + 1) <= MOST_COLUMNS;
    const isWorthMore = isCrowdedSystem
      ? residual < Infinity
      : isRich(setting) && length <= 8 && residual < LINEAR_BELOW;
    if (isWorthMore && (node = this.exclusionBy(withLinearMultipliers(place.cell, this.columns))))
      return { node };

    const narrowings = this.attempt?.narrowings() ?? [];
    const converging =
      active.length === 0 &&
      narrowings.length === setting.n &&
      narrowings[0].thickness < 0.6 &&
      narrowings.at(-1)!.thickness < 1.5;
    const bending = this.columns.list.map((column) => column.model);
    const vanishing = cleared.map((i) => models[i]);
    const isFinding = setting.codimension > 1 && length > 0 && length <= setting.equations.length;
    node = this.narrowBy(narrowings) ?? [
      'split',
      isFinding ? axisToFind(place, bending) : splitAxis(place, bending, vanishing),
    ];
    return { node, active, converging };
  }
}

/** The cheapest rule that closes or shrinks the cell, else a split. */
export function decide(ideal: SearchIdeal, place: Place): Decision {
  const { cell, walls } = place;
  cell.arithmetic.freeModels?.();
  const passed = walls.find(
    ({ index, affine, spread }) => Math.abs(affine[0]) - spread > 1 + 1e-9 && isOutsideWall(cell, index),
  );
  if (passed) return { node: ['outside', passed.index] };
  // y₀ is the last of the positives; only a cell that reaches past a wall can have y₀ < 0.
  const lines = ideal.setting.positives.slice(0, ideal.setting.affine && walls.length === 0 ? -1 : undefined);
  const line = lines.findIndex((product) => productSignOn(cell, ideal.setting, product) < 0);
  const node: CoverNode | undefined = line >= 0 ? ['sign', line] : bestTrim(place);
  return node ? { node } : new Decider(ideal, place).decide();
}
