// proofs/partial.md: what a leaf proves, even if it is not complete.
import type { Proof } from '../certificate/types.js';
import { countByIndex } from '../check/components.js';
import type { RoutingPoint } from '../check/point.js';
import { type Checked, PARTS } from '../check/proof.js';
import type { Setting } from '../check/setting.js';
import { signOn } from '../check/signs.js';
import { boundsDimension } from '../check/singular-locus.js';
import { undecidedValues } from '../check/values.js';
import type { Answer } from './answer.js';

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
  const { context, points, classes, missing } = checked;
  const { dimension } = context.setting;
  const isComplete = missing.length === 0;
  const hasAllPoints = missing.every((part) => part === PARTS.links);
  const hasDimension = hasAllPoints || boundsItsDimension(proof, context.setting);
  const pointIndices = points.map(({ unstable }) => unstable.length);
  // In a complete leaf each class holds a maximum.
  const peaks = new Set(classes.filter((_, i) => pointIndices[i] === 0)).size;
  return {
    dimension,
    lower: isComplete ? peaks : hasDimension ? separated(proof, checked) : null,
    upper: hasAllPoints ? peaks : null,
    counts: isComplete ? countByIndex(pointIndices, dimension) : null,
    missing,
    rankDrops: proof.removeSingular,
    rankRises: proof.removeLower === true,
  };
}
