import { type Model, approxMiddle } from '../../trusted/arithmetic/arithmetic.js';
import type { Monomials } from '../../trusted/arithmetic/monomials.js';
import type { FlowMove } from '../../trusted/certificate/types.js';
import { roundTo } from '../approx/digits.js';
import { type Vec, scaled } from '../approx/vectors.js';

/** Gauss collocation for a quadratic through `start` = (s, x), on the polynomial part of the field. */
export function fitCurve(monomials: Monomials, field: readonly Model[], start: Vec): FlowMove['curve'] {
  const nodes = [-0.6, 0.6];
  const coefficients = field.map((F) =>
    monomials.exponents.slice(0, monomials.size(F.order)).map((_, i) => approxMiddle(F.coefficient(i))),
  );
  const valueOf = (j: number, t: Vec): number => {
    const terms = scaled(coefficients[j], 1);
    for (let i = terms.length - 1; i > 0; i--) {
      const { parent, axis } = monomials.lineage[i];
      if (axis < t.length) terms[parent] += terms[i] * t[axis];
    }
    return terms[0];
  };
  const curve = field.map((): [number, number] => [0, 0]);
  const pointAt = (s: number): number[] => [
    s,
    ...curve.map(([b, c], j) => start[1 + j] + b * (s - start[0]) + c * (s * s - start[0] ** 2)),
  ];
  for (let sweep = 0; sweep < 2; sweep++) {
    curve.forEach(([b, c], j) => {
      // One Newton step for (b, c): each node gives the row [∂/∂b, ∂/∂c, defect].
      const [p, q] = nodes.map((s) => {
        const t = pointAt(s);
        const value = valueOf(j, t);
        const stiffness = (valueOf(j, t.with(1 + j, t[1 + j] + 0.01)) - value) / 0.01;
        return [
          1 - stiffness * (s - start[0]),
          2 * s - stiffness * (s * s - start[0] ** 2),
          value - b - 2 * c * s,
        ];
      });
      const determinant = p[0] * q[1] - p[1] * q[0];
      curve[j] = [
        b + (p[2] * q[1] - p[1] * q[2]) / determinant,
        c + (p[0] * q[2] - p[2] * q[0]) / determinant,
      ];
    });
  }
  const middle = pointAt(0);
  return curve.map(([b, c], j) => [roundTo(middle[1 + j], 0.002), roundTo(b, 0.002), roundTo(c, 0.002)]);
}
