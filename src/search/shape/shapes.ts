// The search for what decides whether each component is bounded, and whether it is compact. The cheapest comes first.
import type { Step } from '../../trusted/certificate/certificate.js';
import { shapesOf } from '../../trusted/shape/tree.js';
import { type CheckedLeaf, type Tree, occupiedPieces } from '../../trusted/steps/tree.js';
import { findDefiniteSum } from '../conditions/poles.js';
import type { Run } from '../run.js';
import { Stopped } from '../watch.js';
import { findDescents } from './descents.js';
import { Findings, NO_SHARE } from './findings.js';
import { findRay } from './rays.js';
import { findSpheres } from './spheres.js';

function boundAll(findings: Findings): void {
  const { setting } = findings.leaf.context;
  const y0 = setting.factors.find(({ role }) => role === 'infinity');
  const infinity = y0 && findings.open('bounded').size > 0 && findDefiniteSum(setting, y0);
  if (infinity) findings.add({ infinity });
}

function shootRays(findings: Findings, run: Run): void {
  const { leaf } = findings;
  const open = findings.open('bounded');
  const rays = leaf.proof.points.flatMap(({ origin }, i) => {
    const ray = open.has(leaf.classes[i]) && findRay(leaf, origin, run.watch);
    return ray && open.delete(leaf.classes[i]) ? [ray] : [];
  });
  findings.add({ rays });
}

async function leafWithShapes(leaf: CheckedLeaf, seed: number, run: Run): Promise<Step> {
  const findings = new Findings(leaf);
  try {
    boundAll(findings);
    shootRays(findings, run);
    for (const component of findings.open('compact')) findings.add(findDescents(leaf, component, run));
    await findSpheres(findings, seed, run);
  } catch (error) {
    if (!(error instanceof Stopped || error instanceof RangeError)) throw error;
  }
  return Object.keys(findings.proof).length > 0 ? { ...leaf.proof, shape: findings.proof } : leaf.proof;
}

/** The proof of a complete tree, with what was found before the run ended. It is the same object if nothing was. */
export async function withShapes(tree: Tree, seed: number, run: Run): Promise<Step> {
  const isDecided = shapesOf(tree, NO_SHARE).every(
    ({ bounded, compact }) => ![bounded, compact].includes(null),
  );
  if (isDecided) return tree.proof;
  if ('context' in tree) return leafWithShapes(tree, seed, run);
  const needed = occupiedPieces(tree).flatMap((piece) => piece.children);
  const children: Step[] = [];
  for (const [i, child] of tree.children.entries())
    children.push(needed.includes(i) ? await withShapes(child, seed, run) : child.proof);
  return children.some((child, i) => child !== tree.children[i].proof)
    ? { ...tree.proof, children }
    : tree.proof;
}
