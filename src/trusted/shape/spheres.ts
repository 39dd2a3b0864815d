// proofs/infinity.md: a component that misses a sphere is bounded, and one that passes the last critical point is not.
import { Rational } from '../arithmetic/rational.js';
import type { Outside, ShapeProof, Slice } from '../certificate/types.js';
import { normalized } from '../check/frame.js';
import { checkPath } from '../check/link.js';
import type { RoutingPoint } from '../check/point.js';
import { type Checked, type Share, PARTS, checkProof, dealt } from '../check/proof.js';
import { signOf } from '../check/signs.js';
import { Polynomial } from '../polynomial/polynomial.js';
import { dehomogenized, sphereOf } from '../problem/forms.js';
import type { Condition, Problem } from '../problem/problem.js';
import { atom } from '../regions/formula.js';
import { demand, entry } from '../rejection.js';
import { componentAt, componentsWith, wallsOf } from './whereabouts.js';

const RULE = 'infinity';

/** A point of the set, and the components that may hold it. */
type Sighting = readonly [point: RoutingPoint, components: readonly number[]];

const sphereIn = ({ context }: Checked, radius: number): Polynomial =>
  sphereOf(context.setting.n, Rational.fromDouble(radius).pow(2));

/** A problem whose Y is the leaf's M. */
function smoothPart({ problem, context: { setting } }: Checked): Problem {
  const regular = setting.factors
    .filter(({ role }) => role === 'singular')
    .map((S) => atom(dehomogenized(S.polynomial), '!='));
  return {
    variables: problem.variables,
    space: 'affine',
    equations: setting.equations.map(dehomogenized),
    conditions: [...problem.conditions, ...regular],
    dimension: setting.dimension,
  };
}

/** The part of M on the sphere. */
export function sliceProblem(leaf: Checked, radius: number): Problem {
  const whole = smoothPart(leaf);
  const equations = [...whole.equations, sphereIn(leaf, radius)];
  return { ...whole, equations, dimension: whole.dimension! - 1 };
}

/** The part of M outside the sphere, or off it if the power is even. Its routing function has no denominator. */
export function outsideProblem(leaf: Checked, { radius, power }: Omit<Outside, 'proof'>): Problem {
  const whole = smoothPart(leaf);
  const line: Condition = { relation: '>', factors: [{ polynomial: sphereIn(leaf, radius), power }] };
  return { ...whole, conditions: [...whole.conditions, line], exponent: 0 };
}

/** 0 if it is not known. */
const signAt = ({ chart, enclosure }: RoutingPoint, p: Polynomial): number =>
  signOf(chart.frame.expand(normalized(p)).evaluate(enclosure.box));

/** The components that may hold a point of a slice, by its signs. */
export const componentsLike = (leaf: Checked, point: RoutingPoint): number[] =>
  componentsWith(
    leaf,
    wallsOf(leaf).map((f) => signAt(point, f)),
  );

function checkPart(
  problem: Problem,
  { proof }: Slice | Outside,
  mayLack: readonly string[],
  { context }: Checked,
  share: Share,
): readonly RoutingPoint[] {
  demand(!proof.removeSingular, RULE, 'expected a proof that removes no further point');
  const { points, missing } = checkProof(problem, proof, context.arithmetic, share);
  const lacks = missing.filter((part) => !mayLack.includes(part));
  demand(lacks.length === 0, RULE, `it does not prove ${lacks.join(', or ')}`);
  return points;
}

/** The maxima of the slice, which has one in each of its components. */
function checkSlice(leaf: Checked, slice: Slice, share: Share): Sighting[] {
  const points = checkPart(sliceProblem(leaf, slice.radius), slice, [PARTS.links], leaf, share);
  for (const path of dealt(slice.paths, share))
    checkPath(leaf.context, leaf.points, path, entry(points, path.from, RULE, 'point').enclosure);
  const ends = new Map(slice.paths.map((path) => [path.from, [componentAt(leaf, path)]]));
  return points.flatMap((point, i): Sighting[] =>
    point.unstable.length === 0 ? [[point, ends.get(i) ?? componentsLike(leaf, point)]] : [],
  );
}

/** The components that lie `inside` the sphere of the slice, and those `escaping` to infinity. */
export function checkSpheres(
  leaf: Checked,
  { slice, outside }: ShapeProof,
  share: Share,
): { inside: Set<number>; escaping: Set<number> } {
  demand(leaf.context.setting.dimension > 0 || !(slice ?? outside), RULE, 'expected a positive dimension');
  const own = leaf.points.map((point, i): Sighting => [point, [leaf.classes[i]]]);
  const onSphere = slice ? checkSlice(leaf, slice, share) : [];
  const seenOn = (sightings: readonly Sighting[], radius: number, side: number): number[] => {
    const sphere = sphereIn(leaf, radius).homogenized();
    return sightings.flatMap(([point, components]) =>
      components.length === 1 && signAt(point, sphere) === side ? components : [],
    );
  };
  if (outside) {
    const mayLack = [PARTS.poles, PARTS.smoothness];
    const points = checkPart(outsideProblem(leaf, outside), outside, mayLack, leaf, share);
    demand(points.length === 0, RULE, 'expected no routing point outside the sphere');
  }
  const touching = new Set(onSphere.flatMap(([, components]) => components));
  return {
    inside: new Set(slice && seenOn(own, slice.radius, -1).filter((component) => !touching.has(component))),
    escaping: new Set(outside && seenOn([...own, ...onSphere], outside.radius, 1)),
  };
}
