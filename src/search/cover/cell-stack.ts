// The cells from a root down to the one that is being decided, with their forms in the kernel.
import { approxMiddle } from '../../trusted/arithmetic/arithmetic.js';
import { conversionOf } from '../../trusted/arithmetic/chebyshev.js';
import { Monomials } from '../../trusted/arithmetic/monomials.js';
import { type NativeModel, radiusAbout } from '../../trusted/arithmetic/native-model.js';
import { LIMITS } from '../../trusted/certificate/limits.js';
import { normalized } from '../../trusted/check/frame.js';
import type { Setting } from '../../trusted/check/setting.js';
import { lazyKernel } from '../../trusted/kernel/load.js';
import type { Polynomial } from '../../trusted/polynomial/polynomial.js';
import { BINARY } from './kernel/cover-binary.js';
import * as source from './kernel/cover-kernel.js';
import { type Host, serve } from './kernel/host.js';
import { FIRST_ADDRESS } from './kernel/memory.js';
import type { Place } from './place.js';

/** An address in the kernel. A model lasts until the next cell is visited. */
export type Model = number;

/** Higher orders and linear multipliers close larger cells; with many equations in many variables they cost more than they save. */
export const isRich = ({ n, codimension }: Setting): boolean => n <= 4 || codimension <= 2;

const orderFor = (setting: Setting): number =>
  setting.n <= 3 ? 4 : isRich(setting) || setting.equations.some((g) => g.degree > 3) ? 3 : 2;

let newest: CellStack | undefined;

const HOST: Host = {
  grow: (length) => coverKernel().reserve(length).length,
  shiftTable(axis, by, degree) {
    const { targets, sources } = newest!.monomials.shift(axis, by, degree);
    return newest!.table(`shift ${axis} ${by} ${degree}`, [targets.length], targets, sources);
  },
  quotientTable(axis, degree) {
    const { length, table } = newest!.monomials.quotients(axis, degree);
    return newest!.table(`quotients ${axis} ${degree}`, [length], table);
  },
  productTable(order) {
    const { sizes, targets } = newest!.monomials.table(order);
    return newest!.table(`products ${order}`, sizes, targets);
  },
  lineageTable: (order) => newest!.table('lineage', newest!.monomials.lineageTable(order)),
  chebyshevTable(order) {
    const { targets, sources, halved } = conversionOf(newest!.monomials, order);
    return newest!.table('chebyshev', [targets.length, halved.length], targets, sources, halved);
  },
  expandExactly: (form, depth, out) => newest!.expandExactly(form, depth, out),
};

const coverKernel = lazyKernel(source, BINARY, HOST);

/** The kernel holds one stack at a time, and keeps it from one unit of work to the next. */
export class CellStack {
  readonly kernel = coverKernel();
  readonly order: number;
  readonly monomials: Monomials;
  /** By depth. */
  readonly places: Place[] = [];
  private readonly forms = new Map<Polynomial, number>();
  private readonly tables = new Map<string, number>();

  private constructor(private readonly setting: Setting) {
    this.order = orderFor(setting);
    this.monomials = Monomials.of(setting.n);
  }

  /** Only the newest may be used. */
  static of(setting: Setting): CellStack {
    if (newest?.setting === setting) return newest;
    const stack = (newest = new CellStack(setting));
    try {
      stack.start();
    } catch (error) {
      newest = undefined;
      throw error;
    }
    return stack;
  }

  private start(): void {
    const { n, equations, factors, codimension } = this.setting;
    const { routines } = this.kernel;
    serve(HOST);
    this.kernel.reserve(FIRST_ADDRESS);
    routines.start(n, this.order, LIMITS.treeDepth, equations.length, factors.length, codimension);
    for (const equation of equations) routines.addRow(this.formOf(equation), 0);
    for (const { polynomial, weight } of factors) routines.addRow(this.formOf(polynomial), weight);
  }

  formOf(p: Polynomial): number {
    let form = this.forms.get(p);
    if (form === undefined)
      this.forms.set(p, (form = this.kernel.routines.newForm(p.degree, this.monomials.size(p.degree))));
    return form;
  }

  /** Turns to a cell whose parent is on the stack. */
  visit(place: Place): void {
    const { depth, cell } = place;
    if (this.places[depth] !== place) {
      this.places.length = depth;
      this.places.push(place);
      const at = this.kernel.routines.enter(depth, cell.step?.axis ?? -1);
      const affine = cell.step?.affine ?? [];
      for (let j = 0; j < affine.length; j++) this.kernel.doubles[at + j] = affine[j];
    }
    this.kernel.routines.visit(depth);
  }

  /** Of the normalized form, on the visited cell. */
  modelOf(p: Polynomial): Model {
    return this.kernel.routines.modelOf(this.formOf(p), this.order);
  }

  /** A copy of a model of the checker. */
  adopt(model: NativeModel): Model {
    const copy = this.kernel.routines.blank();
    this.kernel.doubles.set(model.view(), copy);
    return copy;
  }

  /** The address of the parts, end to end. They are copied once for each name. */
  table(name: string, ...parts: ArrayLike<number>[]): number {
    if (!this.tables.has(name)) {
      let at = this.kernel.routines.keepIntegers(parts.reduce((sum, part) => sum + part.length, 0));
      this.tables.set(name, at);
      for (const part of parts) {
        this.kernel.integers.set(part, at);
        at += part.length;
      }
    }
    return this.tables.get(name)!;
  }

  expandExactly(form: number, depth: number, out: number): void {
    const p = [...this.forms.keys()].find((known) => this.forms.get(known) === form)!;
    const expansion = this.places[depth].cell.expand(normalized(p));
    for (let i = 0; i < this.monomials.size(p.degree); i++) {
      const coefficient = expansion.coefficient(i);
      const middle = (this.kernel.doubles[out + 2 * i] = approxMiddle(coefficient));
      this.kernel.doubles[out + 2 * i + 1] = radiusAbout(middle, coefficient);
    }
  }
}
