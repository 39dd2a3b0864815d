// The routing points and links of all leaves of a tree, carried to the variables of its root.
import { Rational } from '../trusted/arithmetic/rational.js';
import { type Box, Span } from '../trusted/arithmetic/span.js';
import type { Link } from '../trusted/certificate/types.js';
import { remembered } from '../trusted/check/frame.js';
import type { SignedProduct } from '../trusted/check/setting.js';
import { productSignOn, signOn } from '../trusted/check/signs.js';
import { Polynomial } from '../trusted/polynomial/polynomial.js';
import { factorizer, leadingSign, partsOf } from '../trusted/problem/factors.js';
import { type Problem, factorsOf, polynomialsOf } from '../trusted/problem/problem.js';
import { atom } from '../trusted/regions/formula.js';
import { componentIn } from '../trusted/steps/placements.js';
import type { Piece } from '../trusted/steps/reduction.js';
import { type CheckedBranch, type CheckedLeaf, type Tree, occupiedPieces } from '../trusted/steps/tree.js';
import { boxOf, unitOf } from './coordinates.js';

/** The points of a product multiply. Past this many, none is listed. */
const MOST_SPOTS = 100_000;
/** A digit takes fewer bits than this, and doubles have fewer digits than this. */
const [BITS_PER_DIGIT, DOUBLE_DIGITS] = [4, 20];

export interface Spot {
  readonly index: number;
  /** Of its stratum. */
  readonly dimension: number;
  /** Means nothing unless the tree is complete. */
  readonly component: number;
  /** How often it counts in the Euler characteristic: on a boundary that belongs to the set, perhaps not once. */
  readonly weight: number;
  /** Of each factor of the lines, as written, at the vector that `box` encloses. */
  signs(): readonly number[];
  /** An enclosure that is as tight as doubles allow, or has about so many digits in each leaf. */
  box(digits?: number): Box;
}

export interface Way {
  /** Positions in the list of spots. */
  readonly from: number;
  readonly to: number;
  readonly leaf: CheckedLeaf;
  readonly link: Link;
  /** Carries a point of the leaf that lies on the link. */
  up(place: Box): Box;
}

const bitsFor = (digits = DOUBLE_DIGITS): number => BITS_PER_DIGIT * (digits + DOUBLE_DIGITS);

/** The signs at −y, from those at y, if `sign` is −1. */
export const flipped = (problem: Problem, signs: readonly number[], sign: number): number[] =>
  factorsOf(problem).map(({ degree }, i) => (degree % 2 === 1 ? sign * signs[i] : signs[i]));

/** Each factor of the lines, as written, has the sign of this product of the setting's factors. */
const writtenFactors = remembered(({ problem, proof }: CheckedLeaf): SignedProduct[] => {
  const factorize = factorizer(polynomialsOf(problem), proof.factorizations, problem.variables.length);
  const walls: Polynomial[] = [];
  return factorsOf(problem).map((polynomial) => ({
    sign: leadingSign(polynomial),
    factors: partsOf(atom(polynomial, '!='), factorize, walls).flatMap(({ wall, power }) =>
      power % 2 === 1 ? wall : [],
    ),
  }));
});

function leafSpots(leaf: CheckedLeaf): Spot[] {
  const { problem, context, points, classes } = leaf;
  const { setting } = context;
  return points.map((point, i) => {
    const boxes = new Map<number | undefined, Box>();
    const { frame } = point.chart;
    return {
      index: point.unstable.length,
      dimension: setting.dimension,
      component: classes[i],
      weight: 1,
      signs: () =>
        flipped(
          problem,
          writtenFactors(leaf).map((factor) => productSignOn(frame, setting, factor)),
          signOn(frame, Polynomial.variable(setting.n + 1, unitOf(point))),
        ),
      box: (digits) => boxes.get(digits) ?? boxes.set(digits, boxOf(point, digits)).get(digits)!,
    };
  });
}

/** The point of length 1 on the ray through y, or on the opposite one. */
function onUnitSphere(y: Box, sign: number, bits: number): Box {
  const { lo, hi } = y
    .reduce((sum, x) => sum.add(x.mul(x)), new Span(new Rational(0n)))
    .signedPower(1, 2, bits);
  const scale = new Span(hi.pow(-1), lo.pow(-1));
  return y.map((x) => x.mul(sign > 0 ? scale : scale.neg()));
}

const signsOf = ({ problem }: Tree, parts: readonly Spot[]): number[] => {
  const lists = parts.map((part) => part.signs());
  return factorsOf(problem).map((_, i) => lists.reduce((sign, list) => sign * list[i], 1));
};

/** −1 if a projective child's vector points away from the piece. */
function senseOf(tree: Tree, { ray, side }: Piece, parts: readonly Spot[]): number {
  if (!ray || !side) return 1;
  return side.sign * signsOf(tree, parts)[factorsOf(tree.problem).indexOf(side.polynomial)];
}

function carried(
  tree: Tree,
  piece: Piece,
  parts: readonly Spot[],
  boxes: readonly Box[],
  digits?: number,
): Box {
  const box = piece.up(boxes, bitsFor(digits));
  return piece.ray ? onUnitSphere(box, senseOf(tree, piece, parts), bitsFor(digits)) : box;
}

const spotCount = remembered((tree: Tree): number =>
  'context' in tree
    ? tree.points.length
    : occupiedPieces(tree).reduce((sum, piece) => sum + sizeOf(tree, piece), 0),
);

const sizeOf = (tree: CheckedBranch, piece: Piece): number =>
  piece.children.reduce((size, child) => size * spotCount(tree.children[child]), 1);

/** One spot of each child, in lexicographic order. */
const tuplesOf = (tree: CheckedBranch, piece: Piece): Spot[][] =>
  piece.children.reduce<Spot[][]>(
    (tuples, child) =>
      tuples.flatMap((tuple) => spotsOf(tree.children[child]).map((spot) => [...tuple, spot])),
    [[]],
  );

const listedPieces = (tree: CheckedBranch): Piece[] =>
  spotCount(tree) > MOST_SPOTS ? [] : occupiedPieces(tree).filter((piece) => sizeOf(tree, piece) > 0);

export const spotsOf = remembered((tree: Tree): Spot[] => {
  if ('context' in tree) return leafSpots(tree);
  return listedPieces(tree).flatMap((piece) =>
    tuplesOf(tree, piece).map((parts) => ({
      index: parts.reduce((sum, part) => sum + part.index, 0),
      dimension: parts.reduce((sum, part) => sum + part.dimension, piece.ray ? 1 : 0),
      component: componentIn(
        tree,
        piece,
        parts.map((part) => part.component),
      ),
      weight: parts.reduce(
        (weight, part) => weight * part.weight,
        tree.weights?.[tree.pieces.indexOf(piece)] ?? 1,
      ),
      signs: () => flipped(tree.problem, signsOf(tree, parts), senseOf(tree, piece, parts)),
      box: (digits) =>
        carried(
          tree,
          piece,
          parts,
          parts.map((part) => part.box(digits)),
          digits,
        ),
    })),
  );
});

/** In a product, one child follows a link while the others stay at routing points. */
export function waysOf(tree: Tree): Way[] {
  if ('context' in tree)
    return tree.proof.links.map((link) => ({ from: link.from, to: link.to, leaf: tree, link, up: (x) => x }));
  let from = -1;
  return listedPieces(tree).flatMap((piece) => {
    const children = piece.children.map((child) => tree.children[child]);
    const leaving = children.map((child) => {
      const ways = new Map(spotsOf(child).map((spot): [Spot, Way[]] => [spot, []]));
      for (const way of waysOf(child)) ways.get(spotsOf(child)[way.from])!.push(way);
      return ways;
    });
    const strides = children.map((_, i) => sizeOf(tree, { ...piece, children: piece.children.slice(i + 1) }));
    return tuplesOf(tree, piece).flatMap((parts) => {
      from++;
      return parts.flatMap((part, i) =>
        leaving[i].get(part)!.map((way) => ({
          ...way,
          from,
          to: from + strides[i] * (way.to - way.from),
          up: (place: Box) =>
            carried(
              tree,
              piece,
              parts,
              parts.map((other, j) => (j === i ? way.up(place) : other.box())),
            ),
        })),
      );
    });
  });
}
