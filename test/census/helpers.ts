import { parseProblem } from '../../src/input/parse.js';
import { GroebnerBasis } from '../../src/search/algebra/groebner.js';
import { proveLeaf } from '../../src/search/leaf.js';
import { Run } from '../../src/search/run.js';
import { NEVER } from '../../src/search/watch.js';
import { localRunner } from '../../src/search/work/runner.js';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { FORMAT } from '../../src/trusted/certificate/certificate.js';
import { encodeProblem } from '../../src/trusted/certificate/codec.js';
import { claimsOf } from '../../src/trusted/steps/claims.js';
import { checkSteps } from '../../src/trusted/steps/tree.js';

/** A certificate of one leaf with a census. */
export async function censusOf(text: string) {
  const { problem } = parseProblem(text);
  const { proof, gap } = await proveLeaf(
    problem,
    { seed: 0, allLinks: false, proof: 'census' },
    new Run(localRunner(), {}),
  );
  if (gap) throw new Error(gap.message);
  const claims = claimsOf(checkSteps(problem, proof, nativeArithmetic));
  return JSON.parse(JSON.stringify({ format: FORMAT, problem: encodeProblem(problem), claims, proof }));
}

/** The rounds of a whole Gröbner basis. */
export function roundsFor(witnesses, prime: number) {
  if (witnesses.length === 0) return [];
  const basis = GroebnerBasis.of(witnesses, prime, NEVER);
  basis.complete();
  return basis.rounds;
}
