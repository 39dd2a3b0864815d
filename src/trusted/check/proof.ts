// proofs/theorem.md: all rules for one leaf together.
import type { Arithmetic } from '../arithmetic/arithmetic.js';
import type { Cover, DefiniteSum, Proof } from '../certificate/types.js';
import type { Polynomial } from '../polynomial/polynomial.js';
import type { Problem } from '../problem/problem.js';
import { checkCensus } from '../census/census.js';
import { checkChambers } from '../census/chambers.js';
import { rootCells } from './cell.js';
import { type Context, checkChart } from './chart.js';
import { linkClasses } from './components.js';
import { checkTree } from './cover.js';
import type { Frame } from './frame.js';
import { type Target, checkLemmas } from './lemmas.js';
import { checkDefiniteSum } from './poles.js';
import { checkLink, unlinkedPoints } from './link.js';
import { provedIn } from './parts.js';
import { checkPatches } from './patches.js';
import { checkPlacement } from './placement.js';
import { type RoutingPoint, checkPoint } from './point.js';
import { demand, entry } from '../rejection.js';
import { type Factor, type Setting, deriveSetting } from './setting.js';
import { checkSingularLocus } from './singular-locus.js';
import { undecidedValues } from './values.js';

/** Cover nodes and paths are dealt out to `count` shares. A proof holds if each of its shares does. */
export interface Share {
  readonly index: number;
  readonly count: number;
  /** The checker has accepted each of these texts, whole. */
  readonly accepted?: readonly string[];
}

export const WHOLE: Share = { index: 0, count: 1 };
const NODES_PER_DEAL = 128;

/** Whether a node of a cover's tree belongs to the share. */
export const shareOf =
  (share: Share, tree: number) =>
  (position: number): boolean =>
    (tree + Math.floor(position / NODES_PER_DEAL)) % share.count === share.index;

export const dealt = <T>(list: readonly T[], { index, count }: Share): T[] =>
  list.filter((_, position) => position % count === index);

/** The parts of a proof that some conclusions can do without, as `missing` names them. */
export const PARTS = {
  poles: 'that r is defined on X and vanishes at infinity',
  smoothness: 'that the set is smooth',
  links: 'a link from each saddle',
};

export interface Checked {
  readonly problem: Problem;
  readonly context: Context;
  readonly points: readonly RoutingPoint[];
  /** The class of each point in the graph of links: its component, if nothing is missing. */
  readonly classes: readonly number[];
  /** What the proof lacks. Everything that it has is proved. */
  readonly missing: readonly string[];
}

/** The factors at whose zeros ρ would not tend to 0. */
export const polesOf = (setting: Setting): Factor[] =>
  setting.factors.filter((factor) => factor.weight <= 0 && factor.role !== 'definite');

/** Relations may fail at singular points, so a cover that uses one does not by itself exclude them. */
export const needsSmoothness = (setting: Setting, proof: Pick<Proof, 'removeSingular' | 'cover'>): boolean =>
  setting.codimension > 0 &&
  !proof.removeSingular &&
  (proof.cover?.lemmas ?? []).some((lemma) => lemma.kind === 'relation');

function isClosed(
  { setting, arithmetic }: Context,
  share: Share,
  cover: Cover | undefined,
  goal: { target: Target; pole?: Polynomial; pointFrames?: readonly Frame[]; proved?: readonly Uint8Array[] },
): boolean {
  if (!cover) return false;
  const { target, pole, pointFrames = [], proved } = goal;
  const witnesses = [...checkLemmas(setting, target, cover.lemmas), ...(pole ? [pole] : [])];
  const roots = rootCells(setting, arithmetic);
  demand(cover.trees.length === roots.length, 'cover', `expected ${roots.length} trees, one for each root`);
  const open = roots.map((root, r) => {
    const isMine = shareOf(share, r);
    const isOwed = (position: number): boolean => isMine(position) && !proved?.[r][position];
    return checkTree({ setting, target, witnesses, pointFrames }, root, cover.trees[r], isOwed);
  });
  return open.every((count) => count === 0);
}

function excludesPole(
  context: Context,
  share: Share,
  proof: Cover | DefiniteSum | undefined,
  pole: Polynomial,
): boolean {
  if (!proof || 'trees' in proof) return isClosed(context, share, proof, { target: 'closure', pole });
  checkDefiniteSum(context.setting, pole, proof);
  return true;
}

/** @throws Rejection if a part of the proof does not hold. */
export function checkProof(problem: Problem, proof: Proof, arithmetic: Arithmetic, share = WHOLE): Checked {
  const setting = deriveSetting(problem, proof);
  const patches = checkPatches(setting, proof.patches);
  const context: Context = { setting, arithmetic, patches: patches ?? [] };
  if (proof.singularLocus) checkSingularLocus(setting, proof.singularLocus);
  const points = proof.points.map((json) => checkPoint(checkChart(context, json)));
  for (const link of dealt(proof.links, share)) checkLink(context, points, link);
  for (const placement of dealt(proof.placements, share)) checkPlacement(context, points, placement);
  // Each share numbers the classes, so each needs the ends of all paths.
  for (const path of [...proof.links, ...proof.placements]) entry(points, path.to, 'links', 'point');

  const poles = polesOf(setting);
  demand(proof.poles.length <= poles.length, 'cover', `expected at most ${poles.length} covers for poles`);
  const pointFrames = points.map((point) => point.chart.frame);
  const isBounded = poles
    .map(({ polynomial }, i) => excludesPole(context, share, proof.poles[i], polynomial))
    .every(Boolean);
  const areDistinct = undecidedValues(points, proof.digits).length === 0;
  if (proof.census)
    checkCensus(context, proof.census, points.length, (part) => part % share.count === share.index);
  if (proof.chambers) checkChambers(setting, points.length);
  const isCounted =
    (proof.census ?? proof.chambers) !== undefined && patches !== undefined && isBounded && areDistinct;
  const proved = share.accepted?.length ? provedIn(share.accepted, problem, proof) : undefined;
  const parts: Record<string, boolean> = {
    'the dimension': patches !== undefined,
    'the rank of the Jacobian':
      !proof.removeSingular || (proof.singularLocus !== undefined && points.length > 0),
    [PARTS.poles]: isBounded,
    [PARTS.smoothness]:
      isClosed(context, share, proof.smoothness, { target: 'singular' }) || !needsSmoothness(setting, proof),
    'that no routing point is missing':
      isClosed(context, share, proof.cover, { target: 'critical', pointFrames, proved }) || isCounted,
    'that the values of r are distinct': areDistinct,
    [PARTS.links]: unlinkedPoints(points, proof.links).length === 0,
  };
  const missing = Object.keys(parts).filter((part) => !parts[part]);
  const classes = linkClasses(points.length, proof.links);
  return { problem, context, points, classes, missing };
}
