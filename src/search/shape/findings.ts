import type { ShapeProof } from '../../trusted/certificate/types.js';
import type { Share } from '../../trusted/check/proof.js';
import { leafShapes } from '../../trusted/shape/leaf.js';
import type { CheckedLeaf } from '../../trusted/steps/tree.js';

/** With this share the checker derives what a proof would show, and skips its paths and cells. */
export const NO_SHARE: Share = { index: -1, count: 1 };

/** What has been found about the shapes of one leaf. At every moment, `proof` holds only what is proved. */
export class Findings {
  proof: ShapeProof = {};

  constructor(readonly leaf: CheckedLeaf) {}

  /** Lists grow, and the other parts are replaced. */
  add(more: ShapeProof): void {
    for (const [key, part] of Object.entries(more)) {
      const earlier = this.proof[key as keyof ShapeProof];
      if (Array.isArray(part) && part.length === 0) continue;
      this.proof = { ...this.proof, [key]: Array.isArray(earlier) ? [...earlier, ...part] : part };
    }
  }

  /** The components of which this is not yet decided, or would not be after these changes. */
  open(property: 'bounded' | 'compact', changes: ShapeProof = {}): Set<number> {
    const shapes = leafShapes(this.leaf, { ...this.proof, ...changes }, NO_SHARE);
    return new Set([...shapes.keys()].filter((component) => shapes[component][property] === null));
  }
}
