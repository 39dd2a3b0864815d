// Hand-made charts, and a plain bisection, for tests of paths and of whole proofs.
import type { Arithmetic } from '../../src/trusted/arithmetic/arithmetic.js';
import { decimalArithmetic } from '../../src/trusted/arithmetic/decimal.js';
import { libraryArithmetic } from '../../src/trusted/arithmetic/library.js';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import type { ChartJson, Cover, CoverNode, Lemma, Move } from '../../src/trusted/certificate/types.js';
import { type Cell, rootCells } from '../../src/trusted/check/cell.js';
import { type Context, frameOf } from '../../src/trusted/check/chart.js';
import { checkTree } from '../../src/trusted/check/cover.js';
import { type Target, checkLemmas } from '../../src/trusted/check/lemmas.js';
import { checkPatches } from '../../src/trusted/check/patches.js';
import { Rejection } from '../../src/trusted/rejection.js';
import type { Polynomial } from '../../src/trusted/polynomial/polynomial.js';
import { settingOf } from '../search/conditions-helpers.js';

export const ARITHMETICS: [string, Arithmetic][] = [
  ['native', nativeArithmetic],
  ['interval-arithmetic', libraryArithmetic],
  ['decimal', decimalArithmetic(24)],
];

export function contextAt(text: string, center: string[], arithmetic = nativeArithmetic): Context {
  const setting = settingOf(text, { center });
  return { setting, arithmetic, patches: checkPatches(setting, undefined) ?? [] };
}

/** The affine box with this centre and these signed radii along the coordinate axes. */
export const box = (center: number[], radii: number[], order = 3): ChartJson => ({
  origin: [1, ...center],
  axes: radii.map((radius, i) => [0, ...radii.map((_, j) => (i === j ? radius : 0))]),
  order,
});

/** A chart of the affine unit circle. Its first axis points anticlockwise if the radius is positive. */
export function arc(angle: number, radius: number): ChartJson {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const axes = [
    [0, -sin * radius, cos * radius],
    [0, cos * radius, sin * radius],
  ];
  return { origin: [1, cos, sin], axes, order: 3 };
}

export const bridge = (chart: ChartJson): Move => ({ kind: 'bridge', chart });

/** A flow step on a curve. */
export const slide = (chart: ChartJson): Move => ({ kind: 'flow', chart, metric: [], curve: [] });

/** Halves each cell until one witness is nonzero on it, or it lies in one of the charts. */
export function bisect(
  context: Context,
  target: Target,
  lemmas: Lemma[],
  { points = [], pole }: { points?: ChartJson[]; pole?: Polynomial } = {},
): Cover {
  const { setting, arithmetic } = context;
  const witnesses = [...checkLemmas(setting, target, lemmas), ...(pole ? [pole] : [])];
  const goal = { setting, target, witnesses, pointFrames: points.map((json) => frameOf(context, json)) };
  const leaves = [
    ...witnesses.map((_, i): CoverNode => ['nonzero', [2, [[i, 1]]]]),
    ...points.map((_, i): CoverNode => ['point', i]),
  ];
  const closes = (cell: Cell, leaf: CoverNode): boolean => {
    try {
      return checkTree(goal, cell, [leaf], () => true) === 0;
    } catch (error) {
      if (error instanceof Rejection) return false;
      throw error;
    }
  };
  const tree = (cell: Cell, depth: number): CoverNode[] => {
    const leaf = leaves.find((node) => closes(cell, node));
    if (leaf) return [leaf];
    if (depth > 24) throw new Error('the witnesses have a common zero outside the charts');
    const axis = depth % setting.n;
    return [
      ['split', axis],
      ...[cell.between(axis, -1, 0), cell.between(axis, 0, 1)].flatMap((half) => tree(half, depth + 1)),
    ];
  };
  return { lemmas, trees: rootCells(setting, arithmetic).map((root) => tree(root, 0)) };
}
