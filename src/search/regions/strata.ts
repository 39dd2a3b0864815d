// The search for the strata of a whole set, and for the contacts between them.
import type { Step } from '../../trusted/certificate/certificate.js';
import type { Contact } from '../../trusted/certificate/regions.js';
import type { Placement } from '../../trusted/certificate/types.js';
import type { Problem } from '../../trusted/problem/problem.js';
import type { Arrangement, Signs } from '../../trusted/regions/arrangement.js';
import { arrangementOf, checkDeparture, isSmooth, isTransversal } from '../../trusted/regions/strata.js';
import {
  cellProblem,
  crossingOf,
  hasSides,
  nextWall,
  patternOf,
  stratify,
  surroundingsOf,
} from '../../trusted/regions/stratify.js';
import type { CheckedLeaf, Tree } from '../../trusted/steps/tree.js';
import { squarefreeLines } from '../conditions/singular-locus.js';
import { Open, notSmooth } from '../gaps.js';
import { proofWith } from '../queries/place.js';
import { placeBox } from '../queries/through-steps.js';
import { sketchOf } from '../reduce/sketch.js';
import type { Found } from '../smooth.js';
import { unlessRejected } from '../unless-rejected.js';
import type { Watch } from '../watch.js';
import { contactsFrom, samplesOf } from './contacts.js';
import { proveEmpty } from './empty.js';
import { NOTHING, type RegionSearch, uncovered, wallFactorizations } from './search.js';

/** Paths that the checker accepts, but whose ends cannot be placed, before a contact is given up. */
const PLACEMENT_ATTEMPTS = 3;

const isOverdetermined = ({ variables, equations, space }: Problem): boolean =>
  equations.length > variables.length - (space === 'affine' ? 0 : 1);

/** Proofs that some cells are empty, by their patterns. They are tried from the coarsest down. */
async function findEmptyCells(
  problem: Problem,
  arrangement: Arrangement,
  { run }: RegionSearch,
): Promise<Map<string, Step>> {
  const proofs = new Map<string, Step>();
  const visit = async (signs: Signs, from: number): Promise<void> => {
    if (arrangement.decide(signs) === false) return;
    const wall = nextWall(arrangement, signs, from);
    if (from > 0 && !arrangement.base.includes(wall)) {
      const cell = cellProblem(problem, arrangement, signs);
      const proof = await proveEmpty(cell, isOverdetermined(cell), run);
      if (proof) return void proofs.set(patternOf(signs), proof);
    }
    if (wall < Infinity) for (const sign of [-1, 0, 1]) await visit(signs.with(wall, sign), wall + 1);
  };
  await visit(
    arrangement.walls.map(() => undefined),
    0,
  );
  return proofs;
}

class Contacts {
  readonly found: Contact[] = [];
  readonly placements: [CheckedLeaf, Placement][] = [];

  constructor(
    private readonly problem: Problem,
    private readonly arrangement: Arrangement,
    private readonly strata: readonly Signs[],
    private readonly trees: readonly Tree[],
    private readonly watch: Watch,
  ) {}

  /** A neighbour with one component needs no path. */
  join(stratum: number): void {
    const { arrangement, strata, trees } = this;
    const { faces, patterns, classes } = surroundingsOf(arrangement, strata[stratum]);
    const neighbours = patterns.map(
      (pattern) => trees[strata.findIndex((signs) => patternOf(signs) === pattern)],
    );
    for (const across of new Set(classes)) {
      const own = [...faces.keys()].filter((face) => classes[face] === across);
      if (own.some((face) => neighbours[face].answer.upper === 1)) continue;
      for (const sample of samplesOf(trees[stratum])) {
        const candidates = (face: number): ReturnType<typeof contactsFrom> =>
          contactsFrom(arrangement.walls, crossingOf(arrangement, strata[stratum]), sample, faces[face]);
        if (!own.some((face) => this.addOneOf(candidates(face), stratum, neighbours[face])))
          throw new Open({
            reason: 'open-link',
            message: 'No path from a boundary into the set could be validated.',
            near: [],
          });
      }
    }
  }

  private addOneOf(
    candidates: Iterable<Omit<Contact, 'stratum'>>,
    stratum: number,
    neighbour: Tree,
  ): boolean {
    let attempts = 0;
    for (const candidate of candidates) {
      this.watch.poll();
      const contact = { ...candidate, stratum };
      const ends = unlessRejected(() =>
        checkDeparture(this.problem, this.arrangement, this.strata[stratum], contact),
      );
      if (!ends) continue;
      const own = this.trees[stratum];
      const first = own.answer.upper === 1 ? [] : placeBox(own, ends.start, this.watch);
      const last = first && placeBox(neighbour, ends.end, this.watch);
      if (first && last) {
        this.placements.push(...first, ...last);
        return this.found.push(contact) > 0;
      }
      if (++attempts === PLACEMENT_ATTEMPTS) break;
    }
    return false;
  }
}

/** @throws Open with the reason `open-strata` if the walls do not cross cleanly. */
export async function proveStrata(problem: Problem, search: RegionSearch): Promise<Found> {
  const { run, wishes } = search;
  const factorizations = wallFactorizations(arrangementOf(problem, { factorizations: [] }).lines, run.watch);
  const arrangement = arrangementOf(problem, { factorizations });
  const lines = squarefreeLines(arrangement.walls, run.watch);
  if (!lines) throw uncovered('A polynomial has a repeated factor that could not be split off.');
  const empty = await findEmptyCells(problem, arrangement, search);
  const { strata, pruned } = stratify(arrangement, (signs) => empty.has(patternOf(signs)));
  const cells = strata.map((signs) => cellProblem(problem, arrangement, signs));

  const trees: Tree[] = [];
  const inStratum = {
    ...search,
    wishes: { ...wishes, smooth: true },
    enclose: () => search.enclose(NOTHING),
  };
  // Trouble is most likely, and soonest found, where most walls meet.
  for (const i of [...cells.keys()].sort((a, b) => cells[b].equations.length - cells[a].equations.length)) {
    const needsRank = hasSides(crossingOf(arrangement, strata[i]));
    if (needsRank && isOverdetermined(cells[i])) throw notSmooth();
    const { proof, gap } = await search.prove(cells[i], inStratum);
    if (gap) throw ['low-rank', 'dimension'].includes(gap.reason) ? notSmooth() : new Open(gap);
    trees[i] = sketchOf(cells[i], proof);
    if (trees[i].answer.upper !== 0 && !(needsRank ? isTransversal : isSmooth)(trees[i])) throw notSmooth();
  }

  run.report('links', 1);
  const contacts = new Contacts(problem, arrangement, strata, trees, run.watch);
  for (const i of trees.keys()) if (trees[i].answer.upper !== 0) contacts.join(i);
  const patterns = pruned.map(patternOf);
  const children = [
    ...trees.map((tree) => proofWith(tree, contacts.placements)),
    ...patterns.map((pattern) => empty.get(pattern)!),
  ];
  return {
    proof: { rule: 'strata', factorizations, lines, pruned: patterns, contacts: contacts.found, children },
  };
}
