// proofs/strata.md: the components and the Euler characteristic of a whole set, from those of its strata.
import { Rational } from '../arithmetic/rational.js';
import { indices } from '../arithmetic/ring.js';
import type { Box } from '../arithmetic/span.js';
import type { Contact, Strata } from '../certificate/regions.js';
import { linkClasses } from '../check/components.js';
import { checkSquarefree } from '../check/singular-locus.js';
import { enclose } from '../polynomial/enclose.js';
import type { Atom, Problem } from '../problem/problem.js';
import { demand, entry } from '../rejection.js';
import { type Answer, unknown } from '../steps/answer.js';
import type { Tree } from '../steps/checked.js';
import { locate } from '../steps/placements.js';
import { type Assembly, type Reduction, inPlace } from '../steps/reduction.js';
import { Arrangement, type Signs, signedPower } from './arrangement.js';
import { checkContact } from './contact.js';
import { faceAt, spanOf } from './fan.js';
import { SIGNS, atom, conjunctsOf } from './formula.js';
import { retraction } from './retraction.js';
import {
  type Surroundings,
  cellProblem,
  crossingOf,
  hasSides,
  patternOf,
  stratify,
  surroundingsOf,
} from './stratify.js';

const RULE = 'strata';
const MOST_COMPONENTS = 100_000;

/** The conditions of a problem are no walls: all of this happens in the open set on which they hold. */
export const arrangementOf = (
  { equations, formulas = [] }: Problem,
  step: Pick<Strata, 'factorizations'>,
): Arrangement =>
  new Arrangement(
    [...equations.map((g) => atom(g, '=')), ...formulas.flatMap(conjunctsOf)],
    step.factorizations,
  );

/** Whether the child has counted all of its set, which is then a manifold. */
export const isSmooth = ({ answer }: Tree): boolean =>
  answer.counts !== null && !answer.rankDrops && !answer.rankRises;

/** Whether the gradients of its equations are also independent on it. */
export function isTransversal(tree: Tree): boolean {
  const { variables, equations, space } = tree.problem;
  return (
    isSmooth(tree) &&
    tree.answer.dimension === variables.length - equations.length - (space === 'affine' ? 0 : 1)
  );
}

/** Whether each equation is a power of a wall of its own, and no wall is a combination of the others. */
function areIndependent({ equations }: Problem, arrangement: Arrangement): boolean {
  const walls = arrangement.lines.slice(0, equations.length).map((line) => arrangement.wallsOf(line as Atom));
  const polynomials = walls.flat().map((wall) => arrangement.walls[wall]);
  return walls.every(({ length }) => length === 1) && spanOf(polynomials).basis.length === equations.length;
}

/** Whether the nonzero signs of a stratum, and the conditions, hold on all of a box. */
function avoidsOtherWalls({ conditions }: Problem, { walls }: Arrangement, signs: Signs, all: Box): boolean {
  const keepsSigns = signs.every((sign, wall) => !sign || enclose(walls[wall], all).sign() === sign);
  const keepsConditions = conditions.every(({ relation, factors }) => {
    const sign = factors.reduce((s, f) => s * signedPower(enclose(f.polynomial, all).sign(), f.power), 1);
    return SIGNS[relation].includes(sign);
  });
  return keepsSigns && keepsConditions;
}

/** The ends of a path that leaves a stratum, and crosses no wall that is not 0 on it, nor that of a condition. */
export function checkDeparture(
  problem: Problem,
  arrangement: Arrangement,
  signs: Signs,
  contact: Contact,
): { start: Box; end: Box } {
  const { walls } = arrangement;
  const { all, ...ends } = checkContact(
    crossingOf(arrangement, signs).basis.map((wall) => walls[wall]),
    contact,
  );
  demand(avoidsOtherWalls(problem, arrangement, signs, all), 'contacts', 'the path may cross another wall');
  return ends;
}

/** One component of a stratum touches one of a neighbour, across a part of its surroundings. */
interface Touch {
  readonly from: number;
  readonly to: number;
  readonly across: number;
}

class Gluing {
  private readonly numbers: Map<string, number>;
  /** The components of all strata are numbered through. These are the first of each, and their count. */
  private readonly firsts = [0];

  constructor(
    private readonly problem: Problem,
    private readonly arrangement: Arrangement,
    private readonly strata: readonly Signs[],
    private readonly children: readonly Tree[],
  ) {
    this.numbers = new Map(strata.map((signs, i) => [patternOf(signs), i]));
    for (const i of indices(strata.length)) this.firsts.push(this.firsts[i] + this.sizeOf(i));
    if (this.firsts.at(-1)! > MOST_COMPONENTS)
      throw new RangeError(`the strata have over ${MOST_COMPONENTS} components`);
  }

  private sizeOf(stratum: number): number {
    return this.children[stratum].answer.upper!;
  }

  /** The component that holds all of a stratum in a box, where it is known to have a point. */
  private componentAt(stratum: number, box: Box): number {
    return (
      this.firsts[stratum] + (this.sizeOf(stratum) === 1 ? 0 : locate(this.children[stratum], box).component)
    );
  }

  private neighbourOf({ patterns }: Surroundings, face: number): number {
    const stratum = this.numbers.get(entry(patterns, face, 'contacts', 'face in the set'));
    demand(stratum !== undefined, RULE, 'a neighbour of a stratum is missing');
    return stratum;
  }

  private touchOf(contact: Contact, around: Surroundings): Touch {
    const signs = this.strata[contact.stratum];
    const { start, end } = checkDeparture(this.problem, this.arrangement, signs, contact);
    const { forms } = crossingOf(this.arrangement, signs);
    const face = around.faces.map(String).indexOf(`${faceAt(forms, contact.target.map(Rational.parse))}`);
    const to = this.componentAt(this.neighbourOf(around, face), end);
    return { from: this.componentAt(contact.stratum, start), to, across: around.classes[face] };
  }

  /** Undefined unless each component of the stratum is joined to each part of its surroundings. */
  private touchesOf(
    stratum: number,
    around: Surroundings,
    contacts: readonly Contact[],
  ): Touch[] | undefined {
    const own = indices(this.sizeOf(stratum)).map((i) => this.firsts[stratum] + i);
    const touches = contacts.filter((c) => c.stratum === stratum).map((c) => this.touchOf(c, around));
    around.classes.forEach((across, face) => {
      const other = this.neighbourOf(around, face);
      if (this.sizeOf(other) === 1)
        touches.push(...own.map((from) => ({ from, to: this.firsts[other], across })));
    });
    const joined = new Set(touches.map(({ from, across }) => `${from} ${across}`));
    return joined.size === own.length * new Set(around.classes).size ? touches : undefined;
  }

  assemble(contacts: readonly Contact[]): Assembly {
    const occupied = indices(this.strata.length).filter((i) => this.sizeOf(i) > 0);
    const crooked = occupied.filter((i) => !isTransversal(this.children[i]));
    // Where no wall but the base is 0, the set is the stratum, and surplus equations do no harm.
    const isOpen = (i: number): boolean =>
      isSmooth(this.children[i]) && !hasSides(crossingOf(this.arrangement, this.strata[i]));
    if (!crooked.every(isOpen)) return { answer: unknown('that the strata are smooth') };
    const rankDrops = crooked.length > 0 || !areIndependent(this.problem, this.arrangement);
    const arounds = occupied.map((i) => surroundingsOf(this.arrangement, this.strata[i]));
    const touches = occupied.map((i, at) => this.touchesOf(i, arounds[at], contacts));
    if (touches.includes(undefined)) return { answer: unknown('which strata touch') };

    const classes = linkClasses(
      this.firsts.at(-1)!,
      touches.flatMap((list) => list!),
    );
    const weights = this.strata.map((_, i) => arounds[occupied.indexOf(i)]?.weight ?? 0);
    const dimension = occupied.reduce((most, i) => Math.max(most, this.children[i].answer.dimension), 0);
    const counts = indices(dimension + 1).map((index) =>
      occupied.reduce((sum, i) => sum + weights[i] * (this.children[i].answer.counts![index] ?? 0), 0),
    );
    const size = occupied.flatMap((i) =>
      this.children[i].answer.counts!.map((count) => count * (1 + Math.abs(weights[i]))),
    );
    demand(
      Number.isSafeInteger(size.reduce((a, b) => a + b, 0)),
      'limits',
      'expected fewer than 2^53 routing points',
    );
    const count = new Set(classes).size;
    const answer: Answer = {
      dimension,
      lower: count,
      upper: count,
      counts,
      missing: [],
      rankDrops,
      rankRises: false,
    };
    return { answer, classes, weights };
  }
}

export function glueStrata(problem: Problem, step: Strata): Reduction {
  const arrangement = arrangementOf(problem, step);
  const { walls } = arrangement;
  checkSquarefree(walls, step.lines, RULE);
  const patterns = new Set(step.pruned);
  const { strata, pruned } = stratify(arrangement, (signs) => patterns.has(patternOf(signs)));
  const mayMeet = (signs: Signs, box: Box): boolean =>
    signs.every((sign, wall) => {
      const { lo, hi } = enclose(walls[wall], box);
      return sign === undefined || (lo.sign() <= sign && sign <= hi.sign());
    });
  const pieces = indices(strata.length).map(inPlace);
  return {
    children: [...strata, ...pruned].map((signs) => cellProblem(problem, arrangement, signs)),
    pieces,
    pieceAround: (box) => {
      const met = pieces.filter((_, i) => mayMeet(strata[i], box));
      return met.length === 1 ? met[0] : undefined;
    },
    retract: (box) => {
      const here = walls.map((wall) => enclose(wall, box).sign());
      const at = strata.findIndex((signs) =>
        signs.every((sign, wall) => sign === undefined || sign === here[wall]),
      );
      if (at < 0) return undefined;
      const all = retraction(
        crossingOf(arrangement, strata[at]).basis.map((wall) => walls[wall]),
        box,
      );
      return all && avoidsOtherWalls(problem, arrangement, strata[at], all)
        ? { piece: pieces[at], box: all }
        : undefined;
    },
    assemble: (children) => {
      const isCounted = children.every(({ answer }, i) =>
        i < strata.length ? answer.counts !== null : answer.upper === 0,
      );
      if (!isCounted) return { answer: unknown('the count of each stratum') };
      return new Gluing(problem, arrangement, strata, children).assemble(step.contacts);
    },
  };
}
