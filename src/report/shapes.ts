// What is proved about the shape of a component, in words.
import type { Component } from '../api/result.js';

function nameOf({ betti, genus, compact, manifold }: Component): string | undefined {
  if (!betti) return undefined;
  const numbers = `with Betti numbers ${betti.join(', ')} modulo 2`;
  if (betti.length === 2) return manifold ? (compact ? 'a circle' : 'an arc') : `a curve ${numbers}`;
  if (!manifold) return `a region ${numbers}`;
  if (genus !== null) return ['a sphere', 'a torus'][genus] ?? `a closed surface of genus ${genus}`;
  if (compact) return `a closed surface ${numbers}`;
  return betti[1] === 0 ? 'an open disc' : `an open surface ${numbers}`;
}

/** Empty if nothing is proved. Boundedness goes unsaid where it is plain: of compact sets, and in projective space. */
export function shapeWords(component: Component, isAffine: boolean): string {
  const { bounded, compact, manifold } = component;
  const name = nameOf(component);
  const extent = isAffine && !compact && bounded !== null && (bounded ? 'bounded' : 'unbounded');
  const closure =
    !(name && manifold) && bounded !== false && compact !== null && (compact ? 'compact' : 'not compact');
  return [name, extent, closure].filter(Boolean).join(', ');
}

/** How many components are bounded, unless the table shows it at a glance. */
export function shapeLines(components: readonly Component[], isAffine: boolean): string[] {
  const amount = (value: boolean): number => components.filter(({ bounded }) => bounded === value).length;
  const open = components.filter(({ bounded, compact }) => bounded === null || compact === null).length;
  if (open > 0)
    return [
      `Boundedness or compactness is not decided for ${open} of ${components.length}; count --shape searches for proofs.`,
    ];
  return isAffine && components.length > 1 ? [`Bounded: ${amount(true)} of ${components.length}`] : [];
}
