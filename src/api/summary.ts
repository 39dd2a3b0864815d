import { coversOf } from '../search/proof-parts.js';
import { childCount } from '../trusted/check/cover.js';
import type { Step } from '../trusted/certificate/certificate.js';
import type { Cover, Proof } from '../trusted/certificate/types.js';
import type { Summary } from './result.js';

function coverSummary(covers: readonly Cover[]): Summary {
  let [cells, openCells] = [0, 0];
  for (const tree of covers.flatMap((cover) => cover.trees)) {
    for (const node of tree) {
      if (childCount(node) === 0) cells++;
      if (node[0] === 'open') openCells++;
    }
  }
  const lemmas = covers.reduce((sum, cover) => sum + cover.lemmas.length, 0);
  return { cells, openCells, lemmas, links: 0, flowSteps: 0, bridges: 0 };
}

function leafSummary(proof: Proof): Summary {
  const moves = [...proof.links, ...proof.placements].flatMap((path) => path.moves);
  const flowSteps = moves.filter((move) => move.kind === 'flow').length;
  const { cover, poles, smoothness, singularLocus, census } = proof;
  const lemmas = [
    ...[cover, ...poles, smoothness, singularLocus].map((part) => part?.lemmas),
    ...[census?.saturation, census?.minors, census?.fields],
  ];
  return {
    ...coverSummary(coversOf(proof)),
    lemmas: lemmas.reduce((sum, list) => sum + (list?.length ?? 0), 0),
    links: proof.links.length,
    flowSteps,
    bridges: moves.length - flowSteps,
  };
}

const added = (a: Summary, b: Summary): Summary =>
  Object.fromEntries(
    Object.entries(a).map(([key, x]) => [key, x + b[key as keyof Summary]]),
  ) as unknown as Summary;

export function summaryOf(proof: Step): Summary {
  if (!('rule' in proof)) return leafSummary(proof);
  const own =
    'meetings' in proof
      ? proof.meetings.map(({ cover }) => cover)
      : proof.rule === 'empty' && proof.cover
        ? [proof.cover]
        : [];
  return proof.children.map(summaryOf).reduce(added, coverSummary(own));
}
