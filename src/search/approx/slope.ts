import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Setting } from '../../trusted/check/setting.js';
import { approxJet } from './jet.js';
import { type Surface, tangentsOf } from './surface.js';
import { type Vec, addTo, applied, combined, inner, restricted, scaled, zeros } from './vectors.js';

/** log ρ on X to second order, in an orthonormal basis of eigenvectors of its Hessian. */
export interface Slope {
  /** By falling eigenvalue. */
  readonly directions: readonly Vec[];
  readonly eigenvalues: Vec;
  readonly gradient: Vec;
  readonly logLevel: number;
  /** The largest relative noise in a factor. */
  readonly noise: number;
}

function eigenpairs(symmetric: number[][]): { values: Vec; vectors: Vec[] } {
  if (symmetric.length < 2) return { values: symmetric.flat(), vectors: symmetric.map(() => [1]) };
  if (symmetric.length === 2) {
    // On surfaces, ml-matrix would spend most of its time on setting up.
    const [a, b, d] = [symmetric[0][0], symmetric[1][0], symmetric[1][1]];
    const angle = Math.atan2(2 * b, a - d) / 2;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const valueAt = (x: number, y: number): number => a * x * x + 2 * b * x * y + d * y * y;
    return {
      values: [valueAt(cos, sin), valueAt(-sin, cos)],
      vectors: [
        [cos, sin],
        [-sin, cos],
      ],
    };
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(symmetric), {
    assumeSymmetric: true,
  });
  const vectors = realEigenvalues.map((_, i) => eigenvectorMatrix.getColumn(i));
  return { values: realEigenvalues.toReversed(), vectors: vectors.reverse() };
}

/** Undefined where something is not finite, on which ml-matrix would hang. */
export function slopeAt(setting: Setting, surface: Surface): Slope | undefined {
  const tangents = tangentsOf(setting, surface);
  const gradient = zeros(surface.y.length);
  const hessian = tangents.map(() => zeros(tangents.length));
  const addForm = (form: readonly Vec[], weight: number): void =>
    restricted(form, tangents).forEach((row, a) => addTo(hessian[a], row, weight));
  let logLevel = 0;
  let noise = 0;
  for (let i = 0; i < setting.factors.length; i++) {
    const { polynomial, weight } = setting.factors[i];
    const f = approxJet(polynomial, surface.y);
    const along = scaled(applied(tangents, f.gradient), 1 / f.value);
    addTo(gradient, f.gradient, weight / f.value);
    if (polynomial.degree > 1) addForm(f.hessian, weight / f.value);
    for (let a = 0; a < tangents.length; a++) addTo(hessian[a], along, -weight * along[a]);
    logLevel += weight * Math.log(Math.abs(f.value));
    noise = Math.max(noise, f.noise / Math.abs(f.value));
  }
  surface.equations.forEach((g, j) => addForm(g.hessian, -inner(surface.duals[j], gradient)));
  if (!(Number.isFinite(logLevel) && hessian.every((row) => row.every(Number.isFinite)))) return undefined;
  const { values, vectors } = eigenpairs(hessian);
  const directions = vectors.map((vector) => combined(zeros(gradient.length), tangents, vector));
  return {
    directions,
    eigenvalues: values,
    gradient: applied(directions, gradient),
    logLevel,
    noise,
  };
}

/** The step to the critical point of the quadratic model. */
export const newtonStep = (surface: Surface, slope: Slope): Vec =>
  combined(
    scaled(surface.y, 0),
    slope.directions,
    slope.gradient.map((g, i) => -g / slope.eigenvalues[i]),
  );
