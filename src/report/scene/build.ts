// From a checked certificate to a scene, or for a sweep to one for each piece.
import { Rational } from '../../trusted/arithmetic/rational.js';
import type { Certificate } from '../../trusted/certificate/certificate.js';
import { NO_CLAIMS } from '../../trusted/check/components.js';
import { printNumber } from '../../trusted/problem/print.js';
import { coordinateNames, isBasic } from '../../trusted/problem/problem.js';
import { memberOf } from '../../trusted/regions/family.js';
import { unknown } from '../../trusted/steps/answer.js';
import { type Verdict, claimsOf } from '../../trusted/steps/claims.js';
import type { Tree } from '../../trusted/steps/tree.js';
import type { Vec } from '../../search/approx/vectors.js';
import { closeUpsOf } from './close-ups.js';
import { projected } from './projection.js';
import type { Range, Scene } from './scene.js';
import { smoothStage } from './smooth.js';
import { type Stage, graphOf, placesOf, sceneIn } from './stage.js';
import { boxView, zoomed } from './view.js';
import { wholeStage } from './whole/stage.js';

export interface Framing {
  /** In the user's coordinates. */
  readonly window?: readonly Range[];
  /** Without the routing points and links of the proof. */
  readonly plain?: boolean;
}

/** One set: for a family, the member that its proof counts, or else the one in the middle. */
export interface Member {
  readonly tree: Tree;
  readonly stage: Stage;
  /** Such as `t = 1/2`. */
  readonly values: readonly string[];
}

function memberIn(verdict: Verdict): { verdict: Verdict; values: string[] } {
  const { tree, claims } = verdict;
  const { parameters, variables } = tree.problem;
  if (!parameters || 'context' in tree) return { verdict, values: [] };
  const half = new Rational(1n, 2n);
  const at =
    tree.proof.rule === 'family'
      ? tree.proof.at.map(Rational.parse)
      : parameters.map(({ from, to }) => from.add(to).mul(half));
  const values = parameters.map(({ variable }, i) => `${variables[variable]} = ${printNumber(at[i])}`);
  const blank: Tree = {
    problem: memberOf(tree.problem, at),
    proof: { rule: 'empty', children: [] },
    ...{ pieces: [], children: [], answer: unknown('anything') },
  };
  const member = tree.proof.rule === 'family' ? tree.children[0] : blank;
  const own = claims.status === 'certified' && member.answer.counts ? claimsOf(member) : NO_CLAIMS;
  return { verdict: { tree: member, claims: own }, values };
}

export function memberOfVerdict(whole: Verdict, stuck: readonly Vec[] = []): Member {
  const { verdict, values } = memberIn(whole);
  const { tree } = verdict;
  const isSmooth = isBasic(tree.problem) && ('context' in tree || tree.pieces.length > 0);
  return {
    tree,
    values,
    stage: (isSmooth ? smoothStage : wholeStage)(verdict, values.length > 0 ? [] : stuck),
  };
}

export function sceneOfMember(
  { tree, stage: full, values }: Member,
  { window, plain = false }: Framing,
  hasCloseUps = true,
): Scene {
  const names = coordinateNames(tree.problem);
  const view = window ? boxView(full.down(window)) : full.defaultView(plain);
  const stage = plain ? { ...full, points: [], links: [] } : full;
  const scene = { ...sceneIn(stage, view, names), member: values };
  if (view.size > 3)
    return { ...projected(scene, tree.problem, window !== undefined), graph: graphOf(stage) };
  if (view.size !== 2 || !hasCloseUps) return scene;
  const peaks =
    full.dimension > 0
      ? full.points.flatMap(({ y, component }) =>
          placesOf(y, full.angles, view).map((at) => ({ at, component })),
        )
      : [];
  const draw = (at: Vec, radius: number): Scene => sceneIn(stage, zoomed(view, at, radius, false), names);
  return { ...scene, closeUps: closeUpsOf(scene, peaks, draw) };
}

export function sceneOf({ claims }: Certificate, verdict: Verdict, framing: Framing = {}): Scene {
  const gaps = verdict.claims.status === 'certified' ? [] : (claims.gaps ?? []);
  return sceneOfMember(
    memberOfVerdict(
      verdict,
      gaps.flatMap(({ near }) => near),
    ),
    framing,
  );
}
