// The size of a proof, whatever the shape of its tree of steps.
import type { Step } from '../../trusted/certificate/certificate.js';

export interface ProofSize {
  /** Of all covers. */
  nodes: number;
  paths: number;
  /** Of all paths. */
  moves: number;
  /** Of all censuses. */
  zeros: number;
}

export function sizeOf(proof: Step): ProofSize {
  const size = { nodes: 0, paths: 0, moves: 0, zeros: 0 };
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    for (const [key, part] of Object.entries(value)) {
      if (key === 'trees') for (const tree of part) size.nodes += tree.length;
      else if (key === 'moves' || key === 'zeros') size[key] += part.length;
      else if (key !== 'terms') visit(part);
      if (key === 'moves') size.paths++;
    }
  };
  visit(proof);
  return size;
}

/** Of a certificate, without reading it. It need not be exact. */
export function sizeOfText(text: string): Omit<ProofSize, 'paths'> {
  const count = (pattern: RegExp): number => {
    let found = 0;
    while (pattern.test(text)) found++;
    return found;
  };
  return { nodes: count(/\["[a-z]/g), moves: count(/"chart"/g), zeros: count(/"radii"/g) };
}
