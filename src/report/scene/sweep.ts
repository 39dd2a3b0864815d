// What the picture of a sweep shows: the counts along the range, and a member of each piece.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { coordinateNames } from '../../trusted/problem/problem.js';
import { type Verdict, claimsOf, sweepClaims } from '../../trusted/steps/claims.js';
import { toDouble } from '../../search/approx/jet.js';
import { type Framing, memberOfVerdict, sceneOfMember } from './build.js';
import type { Axis, Range, Scene } from './scene.js';
import { extentOf } from './window.js';

export interface SweptPiece {
  readonly range: Range;
  readonly components: number;
  readonly euler: number;
  readonly scene?: Scene;
}

export interface SweepScene {
  readonly parameter: Axis & { readonly range: Range };
  readonly pieces: readonly SweptPiece[];
}

/** The widest pieces are drawn. */
const MOST_DRAWN = 12;
const MOST_AXES = 3;
/** Members share a window, unless that is so many times as wide as the one of some member. */
const MOST_WIDENING = 4;

/** Undefined unless the certificate is that of a sweep. */
export function sweepOf({ tree }: Verdict, { window }: Framing): SweepScene | undefined {
  if ('context' in tree || tree.proof.rule !== 'sweep') return undefined;
  const { problem } = tree;
  const [{ variable, from, to }] = problem.parameters!;
  const counted = tree.children.filter(({ answer }) => answer.counts);
  const pieces = sweepClaims(tree).pieces!.map(({ from, to, components, euler }) => ({
    range: [toDouble(Rational.parse(from)), toDouble(Rational.parse(to))] as const,
    ...{ components, euler },
  }));
  const width = ([low, high]: Range): number => Math.abs(high - low);
  const size = coordinateNames(problem).length - (problem.space === 'affine' ? 0 : 1);
  const drawn = [...pieces.keys()]
    .sort((i, j) => width(pieces[j].range) - width(pieces[i].range))
    .slice(0, size > MOST_AXES ? 0 : MOST_DRAWN);
  const members = new Map(
    drawn.map((i) => [i, memberOfVerdict({ tree: counted[i], claims: claimsOf(counted[i]) })]),
  );

  const own = [...members].flatMap(([i, { stage }]) => {
    const ranges = !window && pieces[i].components > 0 && stage.defaultView(true).ranges;
    return ranges ? [stage.up(ranges)] : [];
  });
  const corners = own.flatMap((ranges) => [0, 1].map((end) => ranges.map((range) => range[end])));
  const hull = own.length > 0 ? extentOf(corners) : undefined;
  const isShared = own.every((ranges) =>
    ranges.every((range, i) => width(hull![i]) < MOST_WIDENING * width(range)),
  );
  const framing = { window: window ?? (isShared ? hull : undefined), plain: true };
  return {
    parameter: { name: problem.variables[variable], range: [toDouble(from), toDouble(to)] },
    pieces: pieces.map((piece, i) => ({
      ...piece,
      scene: members.has(i) ? sceneOfMember(members.get(i)!, framing, false) : undefined,
    })),
  };
}
