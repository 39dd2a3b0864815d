// Altered certificates, with the best claims that the checker's own rules derive for them.
import fc from 'fast-check';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import type { Certificate } from '../../src/trusted/certificate/certificate.js';
import { decodeProblem } from '../../src/trusted/certificate/codec.js';
import { parseCertificate } from '../../src/trusted/certificate/read.js';
import { NO_CLAIMS } from '../../src/trusted/check/components.js';
import { Rejection } from '../../src/trusted/rejection.js';
import { claimsOf } from '../../src/trusted/steps/claims.js';
import { checkSteps } from '../../src/trusted/steps/tree.js';
import { apply, edit, sitesOf } from '../../test/forgeries/edits.js';

function withDerivedClaims(forged: Certificate): string {
  const text = JSON.stringify(forged);
  try {
    const { problem, proof } = parseCertificate(text);
    const tree = checkSteps(decodeProblem(problem), proof, nativeArithmetic);
    const { counts, lower, upper } = tree.answer;
    return JSON.stringify({
      ...forged,
      claims: counts ? claimsOf(tree) : { ...NO_CLAIMS, bounds: { lower, upper } },
    });
  } catch (error) {
    if (error instanceof Rejection || error instanceof RangeError) return text;
    throw error;
  }
}

/** Certificates for the problem of `own`: with the proof of each twin, and with edits of any of these proofs. */
export function* forgeries(
  own: Certificate,
  twins: Certificate[],
  count: number,
  seed: number,
): Generator<string> {
  const proofs = [...twins, own, own].map(({ proof }) => proof);
  const donors = proofs.flatMap((proof) => sitesOf({ proof }));
  const lists = fc.sample(fc.array(edit, { minLength: 1, maxLength: 2 }), { seed, numRuns: count });
  for (const [i, edits] of lists.entries()) {
    const holder = { proof: structuredClone(proofs[i % proofs.length]) };
    if (i >= twins.length) for (const one of edits) apply(holder, one, donors);
    yield withDerivedClaims({ ...own, ...holder });
  }
}
