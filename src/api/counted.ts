// A count that the checker has accepted, and the placements that are added to it.
import { parseCertificate } from '../trusted/certificate/read.js';
import type { Certificate } from '../trusted/certificate/certificate.js';
import { checkPlacement } from '../trusted/check/placement.js';
import { type Verdict, claimsOf } from '../trusted/steps/claims.js';
import { leavesIn, walkSteps } from '../trusted/steps/tree.js';
import { InputError } from '../input/input-error.js';
import { findPlacements } from '../search/queries/place.js';
import type { Query } from '../search/queries/typed-point.js';
import type { Watch } from '../search/watch.js';
import { partialClaims } from './describe.js';
import { readCertificate } from './read-certificate.js';

/** The text of a certificate, the bytes of its file, or a result that holds one. */
export type CertificateSource = string | Uint8Array | { readonly certificate: string | null };

/** @internal */
export interface Counted {
  readonly certificate: Certificate;
  readonly checked: Verdict;
}

/** @internal @throws InputError for another type, or a Rejection for a malformed certificate. */
export async function readSource(source: CertificateSource): Promise<Certificate> {
  if (ArrayBuffer.isView(source)) return readCertificate(source);
  const text = typeof source === 'string' ? source : source?.certificate;
  if (typeof text === 'string') return parseCertificate(text);
  throw new InputError('expected a certificate as a string or a Uint8Array, or the result of count');
}

/**
 * @internal A certified count with these points in place of its earlier placements. Only they are checked anew.
 * @throws InputError if one of them names no point of the set.
 */
export function withPlacements(
  counted: Counted,
  queries: readonly Query[],
  watch: Watch,
  tolerance?: number,
): Counted {
  const { certificate, checked } = counted;
  const { proof, gap } = findPlacements(checked.tree, queries, watch, tolerance);
  const leaves = leavesIn(checked.tree);
  const tree = walkSteps(
    checked.tree.problem,
    proof,
    (_, { placements }) => {
      const leaf = leaves.shift()!;
      for (const placement of placements)
        if (!leaf.proof.placements.includes(placement)) checkPlacement(leaf.context, leaf.points, placement);
      return leaf;
    },
    () => true,
  );
  const claims = gap ? partialClaims(tree, gap) : claimsOf(tree);
  return { certificate: { ...certificate, claims, proof }, checked: { ...checked, tree, claims } };
}
