// proofs/infinity.md: the component of a point of the set, by its signs or by a path.
import type { Path } from '../certificate/types.js';
import { remembered } from '../check/frame.js';
import type { Checked } from '../check/proof.js';
import { signOn } from '../check/signs.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import { entry } from '../rejection.js';

export const componentAt = ({ classes }: Checked, path: Path): number =>
  entry(classes, path.to, 'links', 'point');

/** The factors whose zeros are removed from X. */
export const wallsOf = ({ context }: Checked): Polynomial[] =>
  context.setting.factors
    .filter(({ role }) => role === 'line' || role === 'singular')
    .map((f) => f.polynomial);

const signVectors = remembered((leaf: Checked): number[][] => {
  const vectors: number[][] = [];
  leaf.points.forEach(({ chart }, i) => {
    vectors[leaf.classes[i]] ??= wallsOf(leaf).map((f) => signOn(chart.frame, f));
  });
  return vectors;
});

/** The components of an affine leaf that may hold a point at which the walls have these signs. 0 is an unknown sign. */
export const componentsWith = (leaf: Checked, signs: readonly number[]): number[] =>
  signVectors(leaf).flatMap((own, component) => (own.every((s, i) => s * signs[i] >= 0) ? [component] : []));
