// The step from a search's proof to a certificate: write it, read it back, and let the checker judge those bytes.
import { coversOf, leavesOf } from '../search/proof-parts.js';
import { nativeArithmetic } from '../trusted/arithmetic/native.js';
import { type Claims, FORMAT, type Step } from '../trusted/certificate/certificate.js';
import { encodeProblem } from '../trusted/certificate/codec.js';
import type { Proof } from '../trusted/certificate/types.js';
import { NO_CLAIMS } from '../trusted/check/components.js';
import { checkProof } from '../trusted/check/proof.js';
import type { Problem } from '../trusted/problem/problem.js';
import { claimsOf } from '../trusted/steps/claims.js';
import { type Tree, walkSteps } from '../trusted/steps/tree.js';
import { type CheckJob, certificateOf } from '../trusted/verdict.js';
import { stopped } from '../search/gaps.js';
import type { Found } from '../search/prove.js';
import { sketchOf } from '../search/reduce/sketch.js';
import type { Run } from '../search/run.js';
import { withShapes } from '../search/shape/shapes.js';
import { Stopped } from '../search/watch.js';
import type { Counted } from './counted.js';
import { type Wanted, acceptedResult, partialClaims, rejectedResult } from './describe.js';
import type { Result } from './result.js';
import { serializeCertificate } from './write-certificate.js';

/** An upper bound needs a check of all that a partial proof holds, which gets so long even after the run has to end. */
const GRACE_MS = 1000;
/** The search for shapes gets this share of the time that the count has left. The rest is for their check. */
const SHAPE_SHARE = 2 / 3;

const write = (problem: Problem, proof: Step, claims: Claims): string =>
  serializeCertificate({ format: FORMAT, problem: encodeProblem(problem), claims, proof });

/** The points of a partial result and its lower bound rest on this part of a leaf. */
function pointsOnly(proof: Proof): Proof {
  const unchecked = { cover: undefined, census: undefined, chambers: undefined, smoothness: undefined };
  return { ...proof, ...unchecked, poles: [], links: [], placements: [] };
}

const mayHaveAllPoints = (proof: Proof): boolean =>
  (proof.census ?? proof.chambers) !== undefined ||
  (proof.cover !== undefined &&
    coversOf(proof).every(({ trees }) => trees.every((tree) => tree.every(([rule]) => rule !== 'open'))));

async function checkPartial(problem: Problem, job: CheckJob, run: Run, isLate: boolean): Promise<Tree> {
  const { proof } = certificateOf(job);
  const graceEnds = performance.now() + GRACE_MS;
  const watch = { poll: () => void (performance.now() > graceEnds && run.watch.poll()) };
  try {
    if (!isLate && leavesOf(proof).some(mayHaveAllPoints)) return (await run.runner.check(job, watch)).tree;
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
  }
  return walkSteps(problem, proof, (child, leaf) => checkProof(child, pointsOnly(leaf), nativeArithmetic));
}

/** @internal A proof with a gap is partial. So is one whose check the run cuts short. @throws as the checker does. */
export async function judge(
  problem: Problem,
  { proof, gap }: Found,
  run: Run,
): Promise<Counted & { text: string }> {
  run.report('check', 1);
  const text = write(problem, proof, gap ? NO_CLAIMS : claimsOf(sketchOf(problem, proof)));
  const job = { certificate: text, arithmetic: 'native' } as const;
  let cause = gap;
  try {
    if (!gap)
      return { checked: await run.runner.check(job, run.watch), certificate: certificateOf(job), text };
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    cause = stopped(error.reason, 'check').gap;
  }
  const tree = await checkPartial(problem, job, run, !gap);
  const claims = partialClaims(tree, cause!);
  return {
    checked: { tree, claims },
    certificate: { ...certificateOf(job), claims },
    text: write(problem, proof, claims),
  };
}

/** @internal A certified count with proofs of its shapes. If the run ends before they are checked, it stays as it is. */
export async function judgeShapes<T extends Counted>(
  counted: T,
  { seed }: { seed: number },
  run: Run,
): Promise<T | (Counted & { text: string })> {
  const { tree, claims } = counted.checked;
  if (claims.status !== 'certified') return counted;
  const proof = await withShapes(tree, seed, run.aside(SHAPE_SHARE));
  if (proof === tree.proof) return counted;
  run.report('check', 1);
  const text = write(tree.problem, proof, claims);
  const job = { certificate: text, arithmetic: 'native' } as const;
  try {
    return { checked: await run.runner.check(job, run.watch), certificate: certificateOf(job), text };
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    return counted;
  }
}

/** With `shapes`, it goes on to search for their proofs. */
export async function certify(
  problem: Problem,
  found: Found,
  run: Run,
  wanted: Wanted,
  shapes?: { seed: number },
): Promise<Result & { certificate: string }> {
  try {
    const counted = await judge(problem, found, run);
    const { certificate, checked, text } = shapes ? await judgeShapes(counted, shapes, run) : counted;
    return { ...acceptedResult(certificate, checked, wanted), certificate: text };
  } catch (error) {
    return {
      ...rejectedResult(error, problem, wanted.expectations),
      certificate: write(problem, found.proof, NO_CLAIMS),
    };
  }
}
