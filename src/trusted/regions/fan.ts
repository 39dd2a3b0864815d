// proofs/strata.md: near a point, the walls that vanish are linear forms in some coordinates, and cut out a fan of faces.
import { Rational } from '../arithmetic/rational.js';
import { dot, indices, minor, subsets } from '../arithmetic/ring.js';
import { linkClasses } from '../check/components.js';
import type { Polynomial } from '../polynomial/polynomial.js';

const [ZERO, ONE] = [new Rational(0n), new Rational(1n)];
const MOST_FACES = 5000;

/** A sign for each form. */
export type Face = readonly number[];

const coefficientIn = (p: Polynomial, exponents: readonly number[]): Rational =>
  new Rational(
    p.terms.find((term) => `${term.exponents}` === `${exponents}`)?.coefficient ?? 0n,
    p.denominator,
  );

/** The positions of the polynomials that are no combination of earlier ones, and each polynomial in terms of those. */
export function spanOf(polynomials: readonly Polynomial[]): { basis: number[]; forms: Rational[][] } {
  const basis: number[] = [];
  // Each `rest` is the combination `form` of the basis, and lacks the leading terms of those before it.
  const echelon: { rest: Polynomial; form: Rational[] }[] = [];
  const forms = polynomials.map((p, position) => {
    let [rest, form] = [p, polynomials.map(() => ZERO)];
    for (const row of echelon) {
      const { exponents } = row.rest.terms[0];
      const ratio = coefficientIn(rest, exponents).div(coefficientIn(row.rest, exponents));
      rest = rest.sub(row.rest.scale(ratio));
      form = form.map((x, i) => x.add(ratio.mul(row.form[i])).reduced());
    }
    if (rest.isZero()) return form;
    const own = basis.push(position) - 1;
    echelon.push({ rest, form: form.map((x) => x.neg()).with(own, ONE) });
    return polynomials.map((_, i) => (i === own ? ONE : ZERO));
  });
  return { basis, forms: forms.map((form) => form.slice(0, basis.length)) };
}

export const faceAt = (forms: readonly Rational[][], point: readonly Rational[]): Face =>
  forms.map((form) => dot(form, point).sign());

/** Vectors along all lines in which some of the forms' zero sets meet. The forms span the dual of a space of this size. */
export function raysOf(forms: readonly Rational[][], size: number): Rational[][] {
  if (size === 0) return [];
  return subsets(forms.length, size - 1).flatMap((chosen) => {
    const rows = chosen.map((i) => forms[i]);
    const ray = indices(size).map((j) =>
      minor(rows, indices(size).toSpliced(j, 1), ONE).scale(j % 2 ? -1 : 1),
    );
    return ray.some((x) => x.sign() !== 0) ? [ray, ray.map((x) => x.neg())] : [];
  });
}

/** All sign vectors of the forms but 0: each is that of a ray, moved a little along further rays. */
export function facesOf(forms: readonly Rational[][], size: number): Face[] {
  const faces = new Map(
    raysOf(forms, size)
      .map((ray) => faceAt(forms, ray))
      .map((face) => [`${face}`, face]),
  );
  const rays = [...faces.values()];
  // A map visits the entries that are added while it is iterated.
  for (const face of faces.values()) {
    if (faces.size > MOST_FACES) throw new RangeError(`over ${MOST_FACES} strata meet in one point`);
    for (const moved of rays.map((ray) => face.map((sign, i) => sign || ray[i])))
      faces.set(`${moved}`, moved);
  }
  return [...faces.values()];
}

/** Whether the first face lies in the closure of the second. */
export const bounds = (a: Face, b: Face): boolean => a.every((sign, i) => sign === 0 || sign === b[i]);

/** For a union of faces without the apex: 1 − its Euler characteristic, and the component of each face. */
export function linkOf(faces: readonly Face[]): { weight: number; classes: number[] } {
  const above = faces.map((a, i) => indices(faces.length).filter((j) => j !== i && bounds(a, faces[j])));
  const weights: number[] = [];
  const weightAbove = (list: readonly number[]): number =>
    list.reduce((weight, i) => weight - (weights[i] ??= weightAbove(above[i])), 1);
  const links = above.flatMap((list, from) => list.map((to) => ({ from, to })));
  return { weight: weightAbove(indices(faces.length)), classes: linkClasses(faces.length, links) };
}
