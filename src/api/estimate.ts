// What the points and links of a partial proof suggest. None of it is proved.
import { countByIndex, eulerCharacteristic, linkClasses } from '../trusted/check/components.js';
import { type Tree, occupiedPieces } from '../trusted/steps/tree.js';
import type { Estimate } from './result.js';

/** As if no point and no link were missing. Null if a leaf that matters has no maximum yet. */
export function estimateOf(tree: Tree): Estimate | null {
  if (tree.answer.upper === 0) return { components: 0, euler: 0 };
  if ('context' in tree) {
    const indices = tree.points.map((point) => point.unstable.length);
    const peaks = new Set(linkClasses(indices.length, tree.proof.links).filter((_, i) => indices[i] === 0));
    const euler = eulerCharacteristic(countByIndex(indices, tree.answer.dimension));
    return peaks.size > 0 ? { components: Math.max(peaks.size, tree.answer.lower ?? 0), euler } : null;
  }
  if (tree.answer.counts)
    return { components: tree.answer.upper!, euler: eulerCharacteristic(tree.answer.counts) };
  if (['empty', 'strata', 'sweep'].includes(tree.proof.rule)) return null;
  const parts = tree.children.map(estimateOf);
  const pieces = occupiedPieces(tree).map((piece) => piece.children.map((child) => parts[child]));
  if (pieces.flat().includes(null)) return null;
  const total = (key: keyof Estimate): number =>
    pieces.reduce((sum, piece) => sum + piece.reduce((product, part) => product * part![key], 1), 0);
  return { components: total('components'), euler: total('euler') };
}
