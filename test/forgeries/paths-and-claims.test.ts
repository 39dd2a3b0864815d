// Whole certificates with a false claim, each of which breaks one rule only.
import { describe, expect, it } from 'vitest';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { decodeProblem, encodeProblem } from '../../src/trusted/certificate/codec.js';
import type { Certificate } from '../../src/trusted/certificate/certificate.js';
import type { ChartJson, Lemma, Link, Move } from '../../src/trusted/certificate/types.js';
import { checkPath, departure } from '../../src/trusted/check/link.js';
import { checkProof } from '../../src/trusted/check/proof.js';
import { connect, count, verify } from '../../src/index.js';
import { arc, bisect, box, bridge, contextAt, slide } from '../check/path-helpers.js';
import { jsonOf, problemOf } from '../search/conditions-helpers.js';

const OPTIONS = { threads: 1 };
const texts = new Map<string, string>();

async function real(problem: string): Promise<Certificate> {
  if (!texts.has(problem))
    texts.set(problem, (await count(problem, { ...OPTIONS, proof: 'cover' })).certificate);
  return JSON.parse(texts.get(problem)!);
}

async function expectRejected(certificate: Certificate, rule: string, reason: string): Promise<void> {
  expect(await verify(JSON.stringify(certificate), OPTIONS)).toMatchObject({
    status: 'rejected',
    components: null,
    rejection: { rule, reason: expect.stringContaining(reason) },
  });
}

const checked = ({ problem, proof }: Certificate) =>
  checkProof(decodeProblem(problem), proof, nativeArithmetic);

describe('a conic, claimed to have two components', () => {
  // It has two maxima and two minima. Each forgery sends both links of each minimum to one maximum.
  const CONIC = 'space: projective; x^2 + y^2 = z^2';

  /** Replaces the link `lost` of each minimum. Its other link, `kept`, leads to the maximum that it keeps. */
  async function forged(
    replace: (lost: Link, kept: Link, real: Certificate) => Link[],
  ): Promise<Certificate> {
    const certificate = await real(CONIC);
    const { links } = certificate.proof;
    const minima = [...new Set(links.map((link) => link.from))];
    const maxima = [...new Set(links.map((link) => link.to))];
    expect([minima.length, maxima.length, certificate.claims.components]).toEqual([2, 2, 1]);
    const edited = minima.flatMap((from, i) => {
      const [kept, lost] = [maxima[i], maxima[1 - i]].map((to) =>
        links.find((link) => link.from === from && link.to === to)!,
      );
      return [kept, ...replace(lost, kept, certificate)];
    });
    const claims = { ...certificate.claims, components: 2 };
    return { ...certificate, claims, proof: { ...certificate.proof, links: edited } };
  }

  const angleOf = ({ origin: [x, y, z] }: ChartJson): number => Math.atan2(y / z, x / z);
  const turn = (from: number, to: number): number => Math.atan2(Math.sin(to - from), Math.cos(to - from));
  function conicArc(angle: number, radius: number): ChartJson {
    const { origin, axes, order } = arc(angle, radius);
    const reordered = ([z, x, y]: number[]): number[] => [x, y, z];
    return { origin: reordered(origin), axes: axes.map(reordered), order };
  }

  /** Charts from the departure of `lost`, back over the minimum, to the end of `kept`. */
  function wayBack(lost: Link, kept: Link, { proof }: Certificate): ChartJson[] {
    const { origin, axes } = proof.points[lost.from];
    const start = angleOf({ origin: origin.map((y, i) => y + lost.sense * axes[0][i]), axes, order: 1 });
    const minimum = angleOf(proof.points[lost.from]);
    const length = turn(start, minimum) + turn(minimum, angleOf(proof.points[kept.to]));
    return Array.from({ length: 31 }, (_, i) => conicArc(start + (length * i) / 30, length / 25));
  }

  it('with both departures on one side', async () => {
    await expectRejected(await forged((_, kept) => [kept]), 'theorem', 'prove a link from each saddle');
  });

  it('with both departures on one side, one of them in the name of the other', async () => {
    const certificate = await forged((lost, kept) => [{ ...kept, sense: lost.sense }]);
    await expectRejected(certificate, 'links', 'does not hold the point');
  });

  it('with a missing link', async () => {
    const certificate = await forged(() => []);
    expect(checked(certificate).missing).toEqual(['a link from each saddle']);
    await expectRejected(certificate, 'theorem', 'prove a link from each saddle');
  });

  it('with bridges below the saddle', async () => {
    const certificate = await forged((lost, kept, genuine) => {
      const link = { ...lost, to: kept.to, moves: wayBack(lost, kept, genuine).map(bridge) };
      const { context, points } = checked(genuine);
      const start = departure(points[link.from], link.axis, link.sense);
      expect(() => checkPath(context, points, link, start)).not.toThrow();
      return [link];
    });
    await expectRejected(certificate, 'links', 'may dip below');
  });

  it('with steps against the gradient', async () => {
    const certificate = await forged((lost, kept, genuine) => {
      const charts = wayBack(lost, kept, genuine);
      return [{ ...lost, to: kept.to, moves: [...charts.slice(0, -1).map(slide), bridge(charts.at(-1)!)] }];
    });
    await expectRejected(certificate, 'flow', 'ρ may fall');
  });

  it('with skipped steps', async () => {
    const certificate = await forged((lost, kept) => {
      const moves: Move[] = [lost.moves[0], kept.moves.at(-1)!];
      return [{ ...lost, to: kept.to, moves }];
    });
    await expectRejected(certificate, 'links', 'does not hold the point');
  });

  it('with landings at the wrong point', async () => {
    const certificate = await forged((lost, kept) => [{ ...lost, to: kept.to }]);
    await expectRejected(certificate, 'links', 'does not hold the point');
  });

  it('with nothing else changed', async () => {
    await expectRejected(await forged((lost) => [lost]), 'theorem', 'the proof gives components = 1');
  });
});

it('a bridge across two sheets does not join two circles', async () => {
  const certificate = await real('(x^2 + y^2 - 1)*(x^2 + y^2 - 4) = 0; center: 4, 0');
  const { points, links } = certificate.proof;
  const maximumAt = (x: number) =>
    points.findIndex(({ origin }) => Math.abs(origin[1] / origin[0] - x) < 0.1);
  const link = links.find(({ to }) => to === maximumAt(1))!;
  const across = box([1.6, 0], [0.7, 0.05]);
  across.axes.reverse();
  links.push({ ...link, moves: [...link.moves, bridge(arc(0, 0.3)), bridge(across)], to: maximumAt(2) });
  certificate.claims.components = 1;
  await expectRejected(certificate, 'charts', 'X may');
});

describe('a cover that loses the routing points', () => {
  const form = (text: string) => jsonOf(text, 'h, x, y');
  const ONE = { terms: [['1', 0, 0, 0]] as [string, ...number[]][] };

  const unit = { powers: [], cofactors: [ONE], sum: [] };

  it.each<Lemma>([
    { kind: 'quotient', polynomial: ONE, identities: [{ divisor: ONE, sum: [] }], unit },
    { kind: 'determinant', divisors: [ONE], rows: [{ entries: [ONE], sum: [] }], unit, expand: false },
  ])('by a false $kind', async (lemma) => {
    const certificate = await real('x^2 + y^2 = 1; x != 0');
    certificate.proof.points = [];
    certificate.proof.cover = {
      lemmas: [lemma],
      trees: certificate.proof.cover.trees.map(() => [['nonzero', [1, [[1, 1]]]]]),
    };
    certificate.claims = { status: 'certified', components: 0, euler: 0, indices: [0, 0] };
    await expectRejected(certificate, 'lemmas', 'the identity is false');
  });

  it('by a relation, which overlooks the crossing of the axes', async () => {
    // Without S, ρ = 1/D has one maximum on each axis. The relation W₁W₂ does not vanish at the origin.
    const text = 'x*y = 0; center: 1, 2';
    const certificate = await real(text);
    const points = [box([1, 0], [0.1, 0.1]), box([0, 2], [0.1, 0.1])];
    points[1].axes.reverse();
    const polynomial = jsonOf('b*c', 'h, x, y, s, a, b, c');
    const lemmas: Lemma[] = [
      { kind: 'relation', factors: [0], polynomial, sum: [], expand: true },
      {
        kind: 'quotient',
        polynomial: form('8*h - 8*x - 4*y'),
        identities: [
          {
            divisor: form('h'),
            sum: [
              [1, ONE],
              [0, { terms: [['-4', 0, 0, 0]] }],
            ],
          },
        ],
        unit: { powers: [1], cofactors: [ONE], sum: [] },
      },
    ];
    const cover = bisect(contextAt(text, ['1', '2']), 'critical', lemmas, { points });
    Object.assign(certificate.proof, { removeSingular: false, singularLocus: undefined, points, cover });
    expect(certificate.claims.components).toBe(4);
    certificate.claims = { status: 'certified', components: 2, euler: 2, indices: [2, 0] };
    expect(checked(certificate).missing).toEqual(['that the set is smooth']);
    await expectRejected(certificate, 'theorem', 'prove that the set is smooth');
  });

  it('to infinity, without a cover for the pole', async () => {
    // r = x has no critical point.
    const text = 'x != 0; exponent: 0';
    const certificate = await real('x != 0');
    const lemmas = [0, 1].map((column): Lemma => ({ kind: 'minor', rows: [], columns: [column] }));
    const cover = bisect(contextAt(text, certificate.proof.center), 'critical', lemmas);
    certificate.problem = encodeProblem(problemOf(text));
    Object.assign(certificate.proof, { points: [], cover });
    certificate.claims = { status: 'certified', components: 0, euler: 0, indices: [0, 0] };
    expect(checked(certificate).missing).toEqual(['that r is defined on X and vanishes at infinity']);
    await expectRejected(certificate, 'theorem', 'vanishes at infinity');
  });
});

describe("another problem's proof", () => {
  it('does not count a set with a further cut', async () => {
    const certificate = await real('x^2 + y^2 = 1; x != 0');
    certificate.problem = encodeProblem(problemOf('x^2 + y^2 = 1; x*(1000*x - 1) != 0'));
    expect(await verify(JSON.stringify(certificate), OPTIONS)).toMatchObject({
      status: 'rejected',
      rejection: { rule: expect.stringMatching(/^(points|cover)$/) },
    });
  });

  it('does not count a half of its set', async () => {
    const certificate = await real('x^2 + y^2 = 1; x != 0');
    certificate.problem.conditions[0].relation = '>';
    await expectRejected(certificate, 'charts', 'a > or < line fails');
  });

  it('is refused when the problem is given', async () => {
    const text = JSON.stringify(await real('x^2 + y^2 = 1; x != 0'));
    const result = await verify(text, { ...OPTIONS, problem: 'x^2 + y^2 = 1; x*y != 0' });
    expect(result).toMatchObject({ status: 'rejected', rejection: { rule: 'problem' } });
  });
});

describe('points of two arcs, claimed to be connected', () => {
  async function forged(change: (certificate: Certificate) => void): Promise<Certificate> {
    const counted = JSON.stringify(await real('x^2 + y^2 = 1; x != 0'));
    const answer = await connect(counted, [0.6, 0.8], [-0.6, 0.8], OPTIONS);
    const certificate: Certificate = JSON.parse(answer.certificate!);
    const [component] = certificate.claims.placed!;
    expect(certificate.claims.connected).toBe(false);
    Object.assign(certificate.claims, { placed: [component, component], connected: true });
    change(certificate);
    return certificate;
  }

  it('by the claim alone', async () => {
    await expectRejected(await forged(() => {}), 'theorem', 'the proof gives placed');
  });

  it('by a path that ends at the other arc', async () => {
    const certificate = await forged(({ proof: { placements } }) => (placements[1].to = placements[0].to));
    await expectRejected(certificate, 'links', 'does not hold the point');
  });

  it("by the other point's placement", async () => {
    const certificate = await forged(({ proof: { placements } }) => {
      placements[1] = { ...placements[0], point: placements[1].point };
    });
    await expectRejected(certificate, 'links', 'does not hold the point');
  });

  it('by a distance that reaches both arcs', async () => {
    const certificate = await forged(({ proof: { placements } }) => {
      placements[1] = { ...placements[0], distance: 1.3 };
    });
    await expectRejected(certificate, 'placements', 'another sheet');
  });
});
