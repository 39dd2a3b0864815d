// proofs/steps.md: the claims of a certificate are derived from its tree, and its own are only compared.
import type { Arithmetic } from '../arithmetic/arithmetic.js';
import type { Bounds, Certificate, Claims, SweepPiece } from '../certificate/certificate.js';
import { decodeProblem } from '../certificate/codec.js';
import { NO_CLAIMS, eulerCharacteristic } from '../check/components.js';
import type { Share } from '../check/proof.js';
import { sweptPieces } from '../regions/sweep.js';
import { demand } from '../rejection.js';
import type { Shape } from '../shape/shape.js';
import { shapesOf } from '../shape/tree.js';
import { checkPlaced } from './placements.js';
import { type Tree, checkSteps, occupiedPieces } from './tree.js';

const RULE = 'theorem';

/** An accepted certificate. */
export interface Verdict {
  readonly tree: Tree;
  readonly claims: Claims;
  /** One for each component, if it is certified. */
  readonly shapes?: readonly Shape[];
}

/** Whether one function has all the routing points: the pieces that are not empty have the same children. */
export function hasOneFunction(tree: Tree): boolean {
  if ('context' in tree) return true;
  if (tree.classes && (occupiedPieces(tree).length > 1 || tree.weights!.some((weight) => weight !== 1)))
    return false;
  if (['exhaust', 'thicken'].includes(tree.proof.rule)) return false;
  const parts = occupiedPieces(tree).map((piece) => piece.children);
  return new Set(parts.map(String)).size <= 1 && parts.flat().every((i) => hasOneFunction(tree.children[i]));
}

/** What a sweep claims, whether it is complete or not. */
export const sweepClaims = (tree: Tree): Pick<Claims, 'pieces'> =>
  'context' in tree || tree.proof.rule !== 'sweep' ? {} : { pieces: sweptPieces(tree, tree.proof).pieces };

const isComplete = (tree: Tree): boolean =>
  'context' in tree || tree.proof.rule !== 'sweep'
    ? tree.answer.counts !== null
    : sweptPieces(tree, tree.proof).isComplete;

/** The component of each placement of the root. */
const placedIn = (tree: Tree): number[] =>
  'context' in tree
    ? tree.proof.placements.map(({ to }) => tree.classes[to])
    : checkPlaced(tree, tree.proof.placements ?? []);

/** The claims of a complete tree. */
export function claimsOf(tree: Tree): Claims {
  const { pieces } = sweepClaims(tree);
  if (pieces) return { ...NO_CLAIMS, status: 'certified', pieces };
  const { counts, upper } = tree.answer;
  if (!counts) return NO_CLAIMS;
  const placed = placedIn(tree);
  return {
    status: 'certified',
    components: upper,
    euler: eulerCharacteristic(counts),
    indices: hasOneFunction(tree) ? [...counts] : null,
    ...(placed.length >= 1 && { placed }),
    ...(placed.length >= 2 && { connected: new Set(placed).size === 1 }),
  };
}

function checkBounds({ answer }: Tree, { lower, upper }: Bounds): void {
  const holdsBelow = lower === null || lower <= (answer.lower ?? 0);
  demand(holdsBelow, 'partial', `it does not prove the lower bound ${lower}`);
  const holdsAbove = upper === null || upper >= (answer.upper ?? Infinity);
  demand(holdsAbove, 'partial', `it does not prove the upper bound ${upper}`);
}

/** Checks a certificate that has passed the schema. A partial one stays partial, and may claim only bounds. */
export function checkCertificate(certificate: Certificate, arithmetic: Arithmetic, share?: Share): Verdict {
  const tree = checkSteps(decodeProblem(certificate.problem), certificate.proof, arithmetic, share);
  const { status, bounds, pieces } = certificate.claims;
  const partial = status === 'partial';
  demand(partial || isComplete(tree), RULE, `it does not prove ${tree.answer.missing.join(', or ')}`);
  demand(partial || !bounds, RULE, 'expected bounds only in a partial certificate');
  if (bounds) checkBounds(tree, bounds);
  const provedOf = (stated: readonly SweepPiece[]): SweepPiece[] =>
    (sweepClaims(tree).pieces ?? []).filter(({ from, to }) =>
      stated.some((piece) => piece.from === from && piece.to === to),
    );
  const claims = partial
    ? { ...NO_CLAIMS, ...(bounds && { bounds }), ...(pieces && { pieces: provedOf(pieces) }) }
    : claimsOf(tree);
  for (const key of ['components', 'euler', 'indices', 'placed', 'connected', 'pieces'] as const) {
    const [derived, stated] = [claims, certificate.claims].map((source) =>
      JSON.stringify(source[key], ['from', 'to', 'components', 'euler']),
    );
    demand(
      derived === stated,
      RULE,
      `the proof gives ${key} = ${derived}, but the certificate claims ${stated}`,
    );
  }
  return { tree, claims, ...(!partial && { shapes: shapesOf(tree, share) }) };
}
