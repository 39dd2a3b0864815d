// A way through the strata of a whole set: within one, then across a contact to the next.
import { Rational } from '../../trusted/arithmetic/rational.js';
import { indices } from '../../trusted/arithmetic/ring.js';
import type { Box } from '../../trusted/arithmetic/span.js';
import type { Contact, Strata } from '../../trusted/certificate/regions.js';
import { Polynomial } from '../../trusted/polynomial/polynomial.js';
import type { Arrangement, Signs } from '../../trusted/regions/arrangement.js';
import { faceAt } from '../../trusted/regions/fan.js';
import { arrangementOf, checkDeparture } from '../../trusted/regions/strata.js';
import { crossingOf, patternOf, stratify, surroundingsOf } from '../../trusted/regions/stratify.js';
import { demand } from '../../trusted/rejection.js';
import { approach, locate } from '../../trusted/steps/placements.js';
import type { CheckedBranch, Tree } from '../../trusted/steps/tree.js';
import { toDouble } from '../approx/jet.js';
import { length, plus } from '../approx/vectors.js';
import { approxPoint, boxAt } from '../reduce/points.js';
import { contactsFrom, samplesOf } from '../regions/contacts.js';
import { unlessRejected } from '../unless-rejected.js';
import { zeroNear } from './descent.js';
import { routeBetween } from './route.js';

const PIECES_PER_CONTACT = 8;

/** From a component of a stratum to one of a neighbour, as they are numbered through. */
interface Passage {
  readonly from: number;
  readonly to: number;
  readonly neighbour: number;
  /** The first of these that the checker accepts is taken. */
  readonly contacts: () => Iterable<Omit<Contact, 'stratum'>>;
  readonly stratum: number;
}

export class StrataMap {
  private readonly arrangement: Arrangement;
  private readonly strata: readonly Signs[];

  constructor(
    private readonly tree: CheckedBranch,
    private readonly step: Strata,
  ) {
    this.arrangement = arrangementOf(tree.problem, step);
    this.strata = stratify(this.arrangement, (signs) => step.pruned.includes(patternOf(signs))).strata;
  }

  private sizeOf(stratum: number): number {
    return this.tree.children[stratum].answer.upper!;
  }

  private firstOf(stratum: number): number {
    return indices(stratum).reduce((sum, i) => sum + this.sizeOf(i), 0);
  }

  private numberAt(stratum: number, box: Box): number {
    return (
      this.firstOf(stratum) +
      (this.sizeOf(stratum) === 1 ? 0 : locate(this.tree.children[stratum], box).component)
    );
  }

  /** The contacts of the certificate, and those that it leaves out because the neighbour has one component. */
  private passagesFrom(stratum: number): Passage[] {
    const { arrangement, strata, tree } = this;
    const signs = strata[stratum];
    const crossing = crossingOf(arrangement, signs);
    const { faces, patterns } = surroundingsOf(arrangement, signs);
    const neighbours = patterns.map((pattern) => strata.map(patternOf).indexOf(pattern));
    const listed = this.step.contacts
      .filter((contact) => contact.stratum === stratum)
      .map((contact): Passage => {
        const { start, end } = checkDeparture(tree.problem, arrangement, signs, contact);
        const face = faceAt(crossing.forms, contact.target.map(Rational.parse));
        const neighbour = neighbours[faces.map(String).indexOf(`${face}`)];
        const [from, to] = [this.numberAt(stratum, start), this.numberAt(neighbour, end)];
        return { from, to, stratum, neighbour, contacts: () => [contact] };
      });
    const implied = neighbours.flatMap((neighbour, face) =>
      indices(this.sizeOf(neighbour) === 1 ? this.sizeOf(stratum) : 0).map((own): Passage => ({
        ...{ from: this.firstOf(stratum) + own, to: this.firstOf(neighbour), stratum, neighbour },
        contacts: () =>
          contactsFrom(arrangement.walls, crossing, samplesOf(tree.children[stratum])[own], faces[face]),
      })),
    );
    return [...listed, ...implied];
  }

  /** From a box in the stratum to one in its neighbour, with points of the path between them. */
  private crossed({ stratum, contacts }: Passage): Box[] {
    const { arrangement } = this;
    const signs = this.strata[stratum];
    for (const contact of contacts()) {
      const ends = unlessRejected(() =>
        checkDeparture(this.tree.problem, arrangement, signs, { ...contact, stratum }),
      );
      if (!ends) continue;
      const walls = crossingOf(arrangement, signs).basis.map((wall) => arrangement.walls[wall]);
      const start = approxPoint(ends.start);
      const way = plus(approxPoint(ends.end), start, -1);
      const between = indices(PIECES_PER_CONTACT - 1).flatMap((i) => {
        const s = (i + 1) / PIECES_PER_CONTACT;
        const levels = walls.map((p, k) =>
          p.sub(Polynomial.constant(p.arity, Rational.parse(contact.target[k]).scale(s))),
        );
        const point = zeroNear(levels, plus(start, way, s).map(Rational.fromDouble), length(way));
        return point ? [boxAt(point.map(toDouble))] : [];
      });
      return [ends.start, ...between, ends.end];
    }
    demand(false, 'contacts', 'no contact was found');
  }

  /** `within` gives the vertices between two boxes in one component of a stratum. @throws Rejection if it finds no way. */
  between(ends: readonly Box[], within: (stratum: Tree, ends: readonly Box[]) => Box[]): Box[] {
    const { tree } = this;
    const [first, last] = ends.map((end) => {
      const { piece, box } = approach(tree, end)!;
      const [stratum] = piece.children;
      return { stratum, box, number: this.numberAt(stratum, box) };
    });
    const passages = indices(this.strata.length).flatMap((i) =>
      this.sizeOf(i) > 0 ? this.passagesFrom(i) : [],
    );
    const vertices: Box[] = [];
    let { stratum, box } = first;
    for (const { link, backwards } of routeBetween(passages, first.number, last.number)!) {
      const leg = backwards ? this.crossed(link).reverse() : this.crossed(link);
      vertices.push(...within(tree.children[stratum], [box, leg[0]]), ...leg.slice(1, -1));
      [stratum, box] = [backwards ? link.stratum : link.neighbour, leg.at(-1)!];
    }
    return [...vertices, ...within(tree.children[stratum], [box, last.box])];
  }
}
