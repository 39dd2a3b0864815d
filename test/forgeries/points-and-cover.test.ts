// False certificates, made from true ones. Each claims a wrong count or wrong indices.
import { beforeAll, describe, expect, it } from 'vitest';
import type { Certificate } from '../../src/trusted/certificate/certificate.js';
import type { ChartJson, Combination, CoverNode } from '../../src/trusted/certificate/types.js';
import { count, verify } from '../../src/index.js';

const PROBLEMS = {
  hyperbola: 'x*y = 1; center: 1/2, 1/4',
  rays: 'x != 0; center: 1/4',
  pair: '4*x^2 = x; center: 1',
  parabola: 'variables: x, y; y = x^2; center: 1/8192, 51/100',
};
type Name = keyof typeof PROBLEMS;
const originals = new Map<Name, string>();

beforeAll(async () => {
  for (const [name, text] of Object.entries(PROBLEMS)) {
    const result = await count(text, { threads: 1, proof: 'cover' });
    expect(result).toMatchObject({ status: 'certified', components: name === 'parabola' ? 1 : 2 });
    originals.set(name as Name, result.certificate);
  }
});

const original = (name: Name): Certificate => JSON.parse(originals.get(name)!);

/** Claims that there are only this many routing points, all of them maxima. */
function claimMaxima({ claims }: Certificate, maxima: number): void {
  Object.assign(claims, { components: maxima, euler: maxima });
  claims.indices = claims.indices!.map((_, index) => (index === 0 ? maxima : 0));
}

function replaceLeaves({ proof }: Certificate, point: number, nodes: CoverNode[]): void {
  proof.cover.trees = proof.cover.trees.map((tree) =>
    tree.flatMap((node) => (node[0] === 'point' && node[1] === point ? nodes : [node])),
  );
}

/** Drops the second of two components, and puts `nodes` where the cover met its routing point. */
function hidden(name: Name, nodes: CoverNode[]): Certificate {
  const certificate = original(name);
  expect(certificate.proof.points).toHaveLength(2);
  certificate.proof.points.pop();
  replaceLeaves(certificate, 1, nodes);
  claimMaxima(certificate, 1);
  return certificate;
}

/** Ends each tree where it first meets the dropped point. */
function withHole(): Certificate {
  const certificate = hidden('hyperbola', [['open']]);
  for (const tree of certificate.proof.cover.trees) {
    const first = tree.findIndex((node) => node[0] === 'open');
    if (first >= 0) tree.length = first;
  }
  return certificate;
}

/** Lists one chart in place of all routing points. */
function merged(name: Name, chart: ChartJson): Certificate {
  const certificate = original(name);
  certificate.proof.points.forEach((_, point) => replaceLeaves(certificate, point, [['point', 0]]));
  Object.assign(certificate.proof, { points: [chart], links: [] });
  claimMaxima(certificate, 1);
  return certificate;
}

function doubled(digits?: number): Certificate {
  const certificate = original('hyperbola');
  certificate.proof.points.push(certificate.proof.points[0]);
  certificate.proof.digits = digits;
  claimMaxima(certificate, 3);
  return certificate;
}

/** Calls the minimum between two maxima a third maximum. */
function wrongIndex(): Certificate {
  const certificate = original('parabola');
  expect(certificate.claims.indices).toEqual([2, 1]);
  certificate.claims.indices = [3, 0];
  return certificate;
}

/** Claims that ∇log ρ has no zero, on cells where a factor vanishes. */
function acrossPole(): Certificate {
  const certificate = hidden('rays', [['point', 0]]);
  certificate.proof.points = [];
  certificate.proof.cover.trees = certificate.proof.cover.trees.map(() => [['nonzero', GRADIENT]]);
  claimMaxima(certificate, 0);
  return certificate;
}

const NOTHING: Combination = [1, []];
const GRADIENT: Combination = [2, [], [], [[], [], [[0, 1]]]];
const OVERFLOW: Combination = [1, Array(8).fill([0, 1.7e308, 1.7e308, 1.7e308])];
const hiddenBy =
  (...nodes: CoverNode[]) =>
  (): Certificate =>
    hidden('hyperbola', nodes);
/** A true narrowing that makes a wall, so that there is one whatever the tree above it. */
const WIDEN: CoverNode = ['narrow', 0, 0, [0, 2, 0], NOTHING];
/** A false narrowing, to a slab beyond the cell. */
const AWAY: CoverNode = ['narrow', 0, 0, [4, 1, 0], NOTHING];

const FORGERIES: [name: string, forge: () => Certificate, rule: string, reason: string][] = [
  ['a dropped point', hiddenBy(['point', 1]), 'cover', 'expected a point below 1'],
  ['a dropped point in an open leaf', hiddenBy(['open']), 'theorem', 'no routing point is missing'],
  ['a hole in the cover', withHole, 'cover', 'the tree has a hole'],
  ['a false nonzero leaf', hiddenBy(['nonzero', [2, [[0, 1]]]]), 'cover', '(nonzero) is not proved'],
  ['a false narrowing', hiddenBy(AWAY, ['outside', 0]), 'cover', '(narrow) is not proved'],
  [
    'a negative thickness',
    hiddenBy(['narrow', 0, 0, [4, -9, 0], NOTHING], ['outside', 0]),
    'cover',
    '(narrow)',
  ],
  ['a false sign leaf', hiddenBy(['sign', 0]), 'cover', '(sign) is not proved'],
  ['a false outside leaf', hiddenBy(WIDEN, ['outside', 0]), 'cover', '(outside) is not proved'],
  ['a trim of too much below', hiddenBy(WIDEN, ['trim', 0, 12, 16, 0], ['outside', 0]), 'cover', '(trim)'],
  ['a trim of too much above', hiddenBy(WIDEN, ['trim', 0, -16, -12, 0], ['outside', 0]), 'cover', '(trim)'],
  ["another point's leaf", hiddenBy(['point', 0]), 'cover', '(point) is not proved'],
  ['too few equations among the rows', hiddenBy(['nonzero', GRADIENT]), 'lemmas', 'as many equations'],
  ['a division by a factor that vanishes', acrossPole, 'cover', 'a divisor may vanish'],
  ['multipliers that overflow', hiddenBy(['nonzero', OVERFLOW]), 'cover', '(nonzero) is not proved'],
  ['a doubled point', doubled, 'theorem', 'the values of r are distinct'],
  ['a doubled point with more digits', () => doubled(20), 'theorem', 'the values of r are distinct'],
  ['a wrong index', wrongIndex, 'theorem', 'the proof gives indices = [2,1]'],
  [
    'a chart with several critical points',
    () =>
      merged('parabola', {
        origin: [1, 0, 0],
        axes: [
          [0, 0.2, 0],
          [0, 0, 0.1],
        ],
        order: 3,
      }),
    'points',
    "Krawczyk's test fails",
  ],
  [
    'a chart across two sheets',
    () => merged('pair', { origin: [1, 0.1], axes: [[0, 0.3]], order: 2 }),
    'charts',
    'X may leave the box',
  ],
  [
    'a chart that overflows',
    () => merged('pair', { origin: [1e300, 1e299], axes: [[0, 3e299]], order: 2 }),
    'charts',
    // The reason depends on whether the arithmetic has room for the squares.
    '',
  ],
];

describe.each(['native', 'interval-arithmetic', 'decimal'] as const)('in %s', (arithmetic) => {
  it.each(FORGERIES)('%s is rejected', async (_, forge, rule, reason) => {
    const result = await verify(JSON.stringify(forge()), { arithmetic, threads: 1 });
    expect(result).toMatchObject({ status: 'rejected', components: null, rejection: { rule } });
    expect(result.rejection?.reason).toContain(reason);
  });
});

it.each(['NaN', 'null', '1e999', '-1e999'])('the number %s is rejected', async (number) => {
  const certificate = hidden('hyperbola', [
    ['narrow', 0, 0, [4, 123456789, 0], NOTHING],
    ['outside', 0],
  ]);
  const result = await verify(JSON.stringify(certificate).replaceAll('123456789', number), { threads: 1 });
  expect(result).toMatchObject({ status: 'rejected', rejection: { rule: 'format' } });
});

it.each<[Name, CoverNode[]]>([
  ['hyperbola', [WIDEN, ['open']]],
  ['pair', [['open']]],
])('all else holds in the forgeries of the %s', async (name, nodes) => {
  const certificate = hidden(name, nodes);
  certificate.claims = { status: 'partial', components: null, euler: null, indices: null };
  expect(await verify(JSON.stringify(certificate), { threads: 1 })).toMatchObject({ status: 'partial' });
});
