// proofs/partial.md: what a leaf proves, even if it is not complete.
import type { Proof } from '../certificate/types.js';
import type { RoutingPoint } from '../check/point.js';
import type { Checked } from '../check/proof.js';
import type { Setting } from '../check/setting.js';
import { signOn } from '../check/signs.js';
import { boundsDimension } from '../check/singular-locus.js';
import { undecidedValues } from '../check/values.js';
import type { Answer } from './answer.js';

/** The part of a proof that an upper bound can do without, as `Checked.missing` names it. */
const LINKS = 'a link from each saddle';
/** With more, there are too many sets of variables to bound a dimension by. */
const MOST_VARIABLES = 16;

/** The signs of the factors of the lines. In projective space, at the vector where the first odd one is positive. */
function signsAt({ chart: { frame, setting } }: RoutingPoint): string {
  const factors = setting.factors.filter(({ role }) => role === 'line').map(({ polynomial }) => polynomial);
  const odd = factors.find(({ degree }) => degree % 2 === 1);
  const flip = setting.affine || !odd ? 1 : signOn(frame, odd);
  return factors.map((f) => signOn(frame, f) * (f.degree % 2 === 1 ? flip : 1)).join();
}

/** Whether Y has at most the dimension of the setting, by what a leaf that lacks points may still hold. */
export function boundsItsDimension(
  { singularLocus }: Proof,
  { n, dimension, codimension, equations, ownEquations }: Setting,
): boolean {
  if (codimension <= 1 || singularLocus) return true;
  return n <= MOST_VARIABLES && boundsDimension(equations.slice(0, ownEquations), n, dimension + 1);
}

/** How many of the points are known to lie in different components. */
function separated({ digits }: Proof, { context, points }: Checked): number {
  const isFinite = context.setting.dimension === 0 && undecidedValues(points, digits).length === 0;
  return isFinite ? points.length : new Set(points.map(signsAt)).size;
}

export function leafAnswer(proof: Proof, checked: Checked): Answer {
  const { context, points, classes, missing, claims } = checked;
  const hasAllPoints = missing.every((part) => part === LINKS);
  const hasDimension = hasAllPoints || boundsItsDimension(proof, context.setting);
  const peaks = new Set(classes.filter((_, i) => points[i].unstable.length === 0));
  return {
    dimension: context.setting.dimension,
    lower: claims.components ?? (hasDimension ? separated(proof, checked) : null),
    upper: hasAllPoints ? peaks.size : null,
    counts: claims.indices,
    missing,
    rankDrops: proof.removeSingular,
    rankRises: proof.removeLower === true,
  };
}
