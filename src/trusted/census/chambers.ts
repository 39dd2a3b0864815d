// proofs/chambers.md: off some hyperplanes, each chamber has one routing point at most.
import { gcd } from '../arithmetic/rational.js';
import type { Setting } from '../check/setting.js';
import { demand } from '../rejection.js';

const RULE = 'chambers';

/** The coefficients of a linear form that is not 0. */
export type Normal = readonly bigint[];

/** One normal for each hyperplane. */
function distinct(normals: readonly Normal[]): Normal[] {
  const primitive = normals.map((normal) => {
    const content = normal.reduce(gcd, 0n) * (normal.find((x) => x !== 0n)! < 0n ? -1n : 1n);
    return normal.map((x) => x / content);
  });
  return [...new Map(primitive.map((normal) => [normal.join(), normal])).values()];
}

/** The hyperplanes, if ρ is a product of their powers over a power of a definite quadric, in the whole space. */
export function hyperplanesOf({ equations, factors }: Setting): Normal[] | undefined {
  const above = factors.slice(0, -1);
  const areLinear = above.every(({ polynomial, weight }) => polynomial.degree === 1 && weight > 0);
  if (equations.length > 0 || !areLinear || factors.at(-1)!.role !== 'definite') return undefined;
  return distinct(
    above.map(({ polynomial }) => polynomial.gradient().map(({ terms }) => terms[0]?.coefficient ?? 0n)),
  );
}

export const pivotOf = (normal: Normal): number => normal.findIndex((x) => x !== 0n);

/** What the earlier hyperplanes cut on hyperplane k, whose coordinates are all but its pivot. */
export function tracesOn(normals: readonly Normal[], k: number): Normal[] {
  const [wall, pivot] = [normals[k], pivotOf(normals[k])];
  const traceOf = (other: Normal): Normal =>
    other.map((x, j) => x * wall[pivot] - other[pivot] * wall[j]).toSpliced(pivot, 1);
  return distinct(normals.slice(0, k).map(traceOf));
}

/** The number of cones that the hyperplanes cut the vector space into. Past `most`, any larger number. */
export function countCones(normals: readonly Normal[], most: number): number {
  let count = 1;
  for (let k = 0; k < normals.length && count <= most; k++)
    count += countCones(tracesOn(normals, k), most - count);
  return count;
}

/** If the `listed` routing points are different, they are all. */
export function checkChambers(setting: Setting, listed: number): void {
  const normals = hyperplanesOf(setting);
  demand(normals !== undefined, RULE, 'expected hyperplanes, a definite quadric and no equation');
  demand(countCones(normals, 2 * listed) <= 2 * listed, RULE, `there are more than ${listed} chambers`);
}
