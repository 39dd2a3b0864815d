// proofs/zeros.md: critical points of ρ in complex space that are not points of the set.
import { approxInverse } from '../arithmetic/approx-inverse.js';
import {
  type Arithmetic,
  type Real,
  approxMiddle,
  excludesZero,
  magnitude,
} from '../arithmetic/arithmetic.js';
import { Complex } from '../arithmetic/complex.js';
import { Rational } from '../arithmetic/rational.js';
import { dot } from '../arithmetic/ring.js';
import type { Census, Zero } from '../certificate/types.js';
import type { Context } from '../check/chart.js';
import { normalized } from '../check/frame.js';
import { signOf } from '../check/signs.js';
import { demand, entry } from '../rejection.js';
import { atPoint, onRectangle } from './evaluate.js';
import { Lagrange } from './lagrange.js';

const RULE = 'zeros';

type Rectangle = Complex<Real>;

/** (y, λ) on the box of a zero. */
function boxOf({ setting, arithmetic: { real } }: Context, { re, im, radii, fixed }: Zero): Rectangle[] {
  const size = setting.n + setting.codimension;
  demand(
    [re, im, radii].every((list) => list.length === size),
    RULE,
    `expected ${size} unknowns`,
  );
  demand(
    fixed <= (setting.affine ? 0 : setting.n),
    RULE,
    'expected y₀ = 1, or in projective space some yᵢ = 1',
  );
  const box = radii.map((r, i) => new Complex(real(re[i]).add(real(-r, r)), real(im[i]).add(real(-r, r))));
  return box.toSpliced(fixed, 0, new Complex(real(1), real(0)));
}

/** At least the modulus of each number in a rectangle. */
export const sizeOf = ({ real }: Arithmetic, { re, im }: Rectangle): Real =>
  real(magnitude(re)).add(real(magnitude(im)));

/** Encloses F′ on the box, and proves that no factor nor the patch's divisor is 0 there. */
function jacobianOn(context: Context, zero: Zero): Rectangle[][] {
  const { setting, arithmetic, patches } = context;
  const { equations, divisor } = entry(patches, zero.patch ?? 0, RULE, 'patch');
  const box = boxOf(context, zero);
  const at = onRectangle(arithmetic, box);
  const values = [divisor, ...setting.factors.map((f) => f.polynomial)].map((p) => at(normalized(p)));
  demand(
    values.every(({ re, im }) => excludesZero(re) || excludesZero(im)),
    RULE,
    'a factor may vanish on the box',
  );
  return new Lagrange(at, setting.n + 1, box.slice(setting.n + 1), equations, setting.factors).jacobian();
}

/** F at the centre is computed exactly and rounded once, so that the box can be as small as doubles allow. */
function residualAt(
  { setting, arithmetic, patches }: Context,
  { re, im, fixed, patch = 0 }: Zero,
): Rectangle[] {
  const at = atPoint(re.toSpliced(fixed, 0, 1), im.toSpliced(fixed, 0, 0));
  const lambda = re
    .map((x, i) => new Complex(Rational.fromDouble(x), Rational.fromDouble(im[i])))
    .slice(setting.n);
  const values = new Lagrange(at, setting.n + 1, lambda, patches[patch].equations, setting.factors).values();
  return values.map((z) => new Complex(arithmetic.rational(z.re), arithmetic.rational(z.im)));
}

/** For some matrix C: C·F(centre), and bounds on the entries of I − C·F′ on the box. */
export function krawczykBounds(context: Context, zero: Zero): { step: Rectangle[]; spread: Real[][] } {
  const { arithmetic } = context;
  const { real } = arithmetic;
  const free = <T>(list: readonly T[]): T[] => list.toSpliced(zero.fixed, 1);
  // F′ is symmetric, so these are its columns too.
  const jacobian = free(jacobianOn(context, zero)).map(free);
  const values = free(residualAt(context, zero));
  const parts = (row: readonly Rectangle[], part: 're' | 'im', sign = 1): number[] =>
    row.map((z) => sign * approxMiddle(z[part]));
  const inverse = approxInverse([
    ...jacobian.map((row) => [...parts(row, 're'), ...parts(row, 'im')]),
    ...jacobian.map((row) => [...parts(row, 'im', -1), ...parts(row, 're')]),
  ]);
  const C = values.map((_, i) =>
    values.map((_, j) => new Complex(real(inverse[i][j]), real(inverse[i][values.length + j]))),
  );
  const one = new Complex(real(1), real(0));
  return {
    step: C.map((row) => dot(row, values)),
    spread: C.map((row, i) =>
      jacobian.map((column, j) => sizeOf(arithmetic, i === j ? dot(row, column).sub(one) : dot(row, column))),
    ),
  };
}

/** Krawczyk's test: the box holds a solution, at which F′ is invertible and no factor is 0. */
export function checkZero(context: Context, zero: Zero): void {
  const { real } = context.arithmetic;
  const radii = zero.radii.map((r) => real(r));
  const { step, spread } = krawczykBounds(context, zero);
  const contracts = zero.radii.every(
    (r, i) => r > 0 && sizeOf(context.arithmetic, step[i]).add(dot(spread[i], radii)).hi < r,
  );
  demand(contracts, RULE, "Krawczyk's test fails");
}

/** Whether a `>` or `<` line fails at each real point of the box. */
export function breaksLine(context: Context, zero: Zero): boolean {
  const { positives, factors: all } = context.setting;
  const at = onRectangle(context.arithmetic, boxOf(context, zero));
  const signOn = (i: number): number => signOf(at(normalized(all[i].polynomial)).re);
  return positives.some(({ sign, factors }) => factors.reduce((product, i) => product * signOn(i), sign) < 0);
}

/** Encloses a·y / b·y on the box. */
function keyOf(context: Context, separator: Census['separator'], zero: Zero): Rectangle {
  const y = boxOf(context, zero).slice(0, context.setting.n + 1);
  const [above, below] = separator.map((form) => {
    demand(form.length === y.length, RULE, `expected linear forms with ${y.length} coefficients`);
    return y.map((z, i) => z.scale(form[i])).reduce((sum, term) => sum.add(term));
  });
  return above.mul(below.reciprocal());
}

/** How many different points off the set the boxes and their conjugates hold, if each passes `checkZero`. */
export function countZeros(
  context: Context,
  { separator, zeros }: Pick<Census, 'separator' | 'zeros'>,
): number {
  const keys = zeros.map((zero) => {
    const { re, im } = keyOf(context, separator, zero);
    demand(magnitude(re) < Infinity, RULE, 'the separator may be undefined on a box');
    const count = excludesZero(im) ? 2 : 1;
    demand(count === 2 || breaksLine(context, zero), RULE, 'a box may hold a point of the set');
    return { re, least: Math.max(im.lo, -im.hi), most: magnitude(im), count };
  });
  keys.sort((a, b) => a.re.lo - b.re.lo);
  keys.forEach((key, i) => {
    for (let j = i + 1; j < keys.length && keys[j].re.lo <= key.re.hi; j++)
      demand(
        keys[j].least > key.most || key.least > keys[j].most,
        RULE,
        'two boxes may hold equal or conjugate points',
      );
  });
  return keys.reduce((sum, key) => sum + key.count, 0);
}
