// proofs/shapes.md: the shapes of the components of a complete leaf.
import type { ShapeProof } from '../certificate/types.js';
import { countByIndex, eulerCharacteristic } from '../check/components.js';
import type { RoutingPoint } from '../check/point.js';
import { checkDefiniteSum } from '../check/poles.js';
import { type Checked, WHOLE, polesOf } from '../check/proof.js';
import type { Setting } from '../check/setting.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { polynomialsOf } from '../problem/problem.js';
import { demand } from '../rejection.js';
import { compactByDescents, sunkenComponents } from './descents.js';
import { componentsWithRays } from './rays.js';
import { type Shape, related } from './shape.js';
import { checkSpheres } from './spheres.js';
import { wallsOf } from './whereabouts.js';

const RULE = 'shapes';

const verdict = (yes: boolean, no: boolean): boolean | null => (yes ? true : no ? false : null);

function isOrientable({ n, affine, codimension, equations }: Setting): boolean {
  const degrees = equations.reduce((sum, g) => sum + g.degree, 0);
  return equations.length === codimension && (affine || (n + 1 + degrees) % 2 === 0);
}

/** Whether the lowest of the routing points is proved to be no minimum. */
function lacksLowest(points: readonly RoutingPoint[], dimension: number): boolean {
  const minima = points.filter(({ unstable }) => unstable.length === dimension);
  return points.some(({ level }) => minima.every((minimum) => level.hi.compare(minimum.level.lo) < 0));
}

/** @throws Rejection if a part of the proof does not hold. */
export function leafShapes(leaf: Checked, proof: ShapeProof, share = WHOLE): Shape[] {
  const { problem, context, points, classes } = leaf;
  const { setting } = context;
  const { n, affine, dimension, codimension } = setting;
  const speaksOfInfinity = [proof.infinity, proof.rays, proof.slice, proof.outside].some(Boolean);
  demand(affine || !speaksOfInfinity, RULE, 'expected affine space');
  if (proof.infinity) checkDefiniteSum(setting, Polynomial.variable(n + 1, 0), proof.infinity);
  const isAllBounded = !affine || !!proof.infinity || polesOf(setting).some((f) => f.role === 'infinity');
  const isCone = affine && dimension > 0 && polynomialsOf(problem).every((p) => p.isHomogeneous());
  const isOpen = affine && codimension === 0;
  const isClosed = wallsOf(leaf).length === 0;

  const enclosed = compactByDescents(leaf, proof.descents ?? [], share);
  const sunken = sunkenComponents(leaf, proof.lows ?? [], share);
  const withRay = componentsWithRays(leaf, proof.rays ?? [], share);
  const { inside, escaping } = checkSpheres(leaf, proof, share);

  const members: RoutingPoint[][] = [];
  points.forEach((point, i) => (members[classes[i]] ??= []).push(point));
  return members.map((own, component) => {
    const pointIndices = own.map(({ unstable }) => unstable.length);
    const euler = eulerCharacteristic(countByIndex(pointIndices, dimension));
    // A point, a circle or a sphere.
    const isRound = dimension === 0 || (dimension <= 2 && euler === 2 * (dimension - 1));
    const shape: Shape = {
      bounded: verdict(
        isAllBounded || inside.has(component),
        isCone || withRay.has(component) || escaping.has(component),
      ),
      compact: verdict(
        isRound || enclosed.has(component),
        isOpen ||
          (dimension % 2 === 1 && euler !== 0) ||
          lacksLowest(own, dimension) ||
          sunken.has(component),
      ),
      ...{ dimension, euler, isManifold: true, isPlanar: false },
      isOrientable: dimension <= 1 || isOrientable(setting),
    };
    return related(shape, isClosed);
  });
}
