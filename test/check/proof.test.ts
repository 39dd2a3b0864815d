import { describe, expect, it } from 'vitest';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { encodeProblem } from '../../src/trusted/certificate/codec.js';
import { type Claims, FORMAT } from '../../src/trusted/certificate/certificate.js';
import type { Cover, CoverNode, Proof } from '../../src/trusted/certificate/types.js';
import { checkProof, needsSmoothness, polesOf } from '../../src/trusted/check/proof.js';
import { NO_CLAIMS } from '../../src/trusted/check/components.js';
import { checkCertificate, claimsOf as derivedClaims } from '../../src/trusted/steps/claims.js';
import { checkSteps } from '../../src/trusted/steps/tree.js';
import { jsonOf, problemOf, settingOf } from '../search/conditions-helpers.js';
import { ARITHMETICS, bisect, box, bridge, contextAt } from './path-helpers.js';

const OPEN: CoverNode[] = [['open']];
const open = (roots: number): Cover => ({ lemmas: [], trees: Array(roots).fill(OPEN) });
const BARE = { factorizations: [], removeSingular: false, poles: [], points: [], links: [], placements: [] };
const check = (text: string, proof: Proof) => checkProof(problemOf(text), proof, nativeArithmetic);

/** The two points x = ±1. */
const PAIR = 'x^2 = 1';
function pairProof(text = PAIR, center = ['1/2']): Proof {
  const points = [box([1], [0.2]), box([-1], [0.2])];
  return { ...BARE, center, points, cover: bisect(contextAt(text, center), 'critical', [], { points }) };
}
const CLAIMS: Claims = { status: 'certified', components: 2, euler: 2, indices: [2] };
const placement = (x: number, to: number) => {
  const chart = box([x], [0.3]);
  return { point: [`${x}`], distance: 0.01, chart, moves: [bridge(chart)], to };
};

describe('a proof', () => {
  it.each(ARITHMETICS)('of two points is complete with %s arithmetic', (_, arithmetic) => {
    const leaf = checkSteps(problemOf(PAIR), pairProof(), arithmetic);
    expect(leaf).toMatchObject({ missing: [], classes: [0, 1] });
    expect(derivedClaims(leaf)).toStrictEqual(CLAIMS);
  });

  it.each<[number[], object]>([
    [[1], { placed: [1] }],
    [[0, 0], { placed: [0, 0], connected: true }],
    [[0, 0, 1], { placed: [0, 0, 1], connected: false }],
  ])('derives the claims for placements that end at %j', (ends, placed) => {
    const proof = { ...pairProof(), placements: ends.map((to) => placement(to === 0 ? 1 : -1, to)) };
    const leaf = checkSteps(problemOf(PAIR), proof, nativeArithmetic);
    expect(derivedClaims(leaf)).toStrictEqual({ ...CLAIMS, ...placed });
  });

  it('claims nothing with one open leaf', () => {
    const proof = pairProof();
    proof.cover.trees[1] = OPEN;
    const claims = derivedClaims(checkSteps(problemOf(PAIR), proof, nativeArithmetic));
    expect(check(PAIR, proof).missing).toEqual(['that no routing point is missing']);
    expect(claims).toStrictEqual({ status: 'partial', components: null, euler: null, indices: null });
  });

  it('may not list a point twice', () => {
    const proof = pairProof();
    proof.points.push(box([1], [0.1]));
    expect(check(PAIR, proof).missing).toEqual(['that the values of r are distinct']);
  });

  it('has no witness after its lemmas, unless the cover is for a pole', () => {
    const proof = pairProof();
    proof.cover.trees[0] = [['nonzero', [1, [[1, 1]]]]];
    expect(() => check(PAIR, proof)).toThrow('expected a witness below 1');
  });

  it('needs exactly one tree for each root', () => {
    for (const roots of [0, 2, 4])
      expect(() => check(PAIR, { ...pairProof(), cover: open(roots) })).toThrow('expected 3 trees');
  });

  it('needs a closed cover for each pole, and has no further ones', () => {
    const text = `${PAIR}; denominator: x + 3; (x - 5)^2 != 0`;
    const context = contextAt(text, ['1/2']);
    const poles = polesOf(context.setting).map((pole) =>
      bisect(context, 'closure', [], { pole: pole.polynomial }),
    );
    const missing = (covers: Cover[]) => check(text, { ...pairProof(text), poles: covers }).missing;
    expect(missing(poles)).toEqual([]);
    for (const covers of [[], [poles[0]], [poles[0], open(3)], [open(3), poles[1]]])
      expect(missing(covers)).toEqual(['that r is defined on X and vanishes at infinity']);
    expect(() => missing([...poles, poles[0]])).toThrow('at most 2 covers');
    expect(() => missing([pairProof(text).cover, poles[1]])).toThrow('expected a point below 0');
  });

  it.each([
    ['x != 0', []],
    ['x != 0; exponent: 0', ['infinity']],
    ['x^2 = 1; exponent: 0', ['infinity']],
    ['x != 0; denominator: x^2 + 1', ['denominator']],
  ])('of %s has the poles %j', (text, roles) => {
    expect(polesOf(settingOf(text)).map((pole) => pole.role)).toEqual(roles);
  });

  it('needs patches for surplus equations', () => {
    const text = 'x = 1; x = 2';
    const proof = { ...BARE, center: ['0'], cover: bisect(contextAt(text, ['0']), 'critical', []) };
    expect(check(text, proof).missing).toEqual(['the dimension']);
    expect(() => check(text, { ...proof, points: [box([1], [0.1])] })).toThrow('expected a patch below 0');
  });

  it('needs the singular locus and a routing point if S is a factor', () => {
    const singularLocus: Proof['singularLocus'] = {
      lines: [
        [
          [1, 0],
          [0, 1],
        ],
      ],
      lemmas: [],
    };
    const proof = { ...pairProof(), removeSingular: true };
    expect(check(PAIR, { ...proof, singularLocus }).missing).toEqual([]);
    expect(check(PAIR, proof).missing).toEqual(['the rank of the Jacobian']);
    const unlisted = { ...proof, singularLocus, points: [], cover: open(3) };
    expect(check(PAIR, unlisted).missing).toContain('the rank of the Jacobian');
    expect(() => check(PAIR, { ...proof, singularLocus: { lines: [], lemmas: [] } })).toThrow('a line');
  });

  it('needs a closed smoothness cover beside a relation, unless S is a factor or X is the space', () => {
    // The equation itself, as a relation of order 0.
    const polynomial = jsonOf('x^2 - h^2', 'h, x, s, a, b');
    const proof = pairProof();
    const minor = { kind: 'minor' as const, rows: [0], columns: [0, 1] };
    proof.cover.lemmas = [minor, { kind: 'relation', factors: [], polynomial, sum: [], expand: true }];
    const smoothness = bisect(contextAt(PAIR, ['1/2']), 'singular', [{ ...minor, columns: [1] }]);
    expect(check(PAIR, { ...proof, smoothness }).missing).toEqual([]);
    expect(check(PAIR, proof).missing).toEqual(['that the set is smooth']);
    expect(check(PAIR, { ...proof, smoothness: open(3) }).missing).toEqual(['that the set is smooth']);
    expect(needsSmoothness(settingOf(PAIR), { ...proof, removeSingular: true })).toBe(false);
    expect(needsSmoothness(settingOf('x != 0'), proof)).toBe(false);
    expect(needsSmoothness(settingOf(PAIR), { ...proof, cover: { lemmas: [minor], trees: [] } })).toBe(false);
  });

  it('needs links from a saddle', () => {
    const proof = { ...BARE, center: ['0'], points: [box([0], [0.1])], cover: open(3) };
    expect(check('x^2 + 1 != 0; exponent: 0', proof).missing).toContain('a link from each saddle');
  });
});

describe('shares', () => {
  /** How many of three shares reject the proof. */
  const rejections = (proof: Proof): number =>
    [0, 1, 2].filter((index) => {
      try {
        return !checkProof(problemOf(PAIR), proof, nativeArithmetic, { index, count: 3 });
      } catch (error) {
        expect(error).toHaveProperty('name', 'Rejection');
        return true;
      }
    }).length;

  it('give each node to exactly one', () => {
    const proof = pairProof();
    expect(rejections(proof)).toBe(0);
    for (const root of [0, 1, 2])
      for (const position of [0, 130, 260, 390]) {
        const tree: CoverNode[] = [...Array(position).fill(['refresh']), ['nonzero', [1, []]]];
        const cover = { lemmas: [], trees: proof.cover.trees.with(root, tree) };
        expect(rejections({ ...proof, cover })).toBe(1);
      }
  });

  it.each([0, 1, 2, 3])('give placement %i to exactly one', (position) => {
    const placements = Array(4).fill(placement(1, 0)).with(position, placement(1, 1));
    expect(rejections({ ...pairProof(), placements })).toBe(1);
  });

  it('give a link to exactly one, but all refuse an end that is no point', () => {
    const link = { from: 0, axis: 0, sense: 1 as const, moves: [], to: 1 };
    expect(rejections({ ...pairProof(), links: [link] })).toBe(1);
    expect(rejections({ ...pairProof(), links: [{ ...link, to: 2 }] })).toBe(3);
    expect(rejections({ ...pairProof(), links: [{ ...link, from: 2 }] })).toBe(3);
    expect(rejections({ ...pairProof(), placements: [placement(1, 2)] })).toBe(3);
  });
});

describe('a certificate', () => {
  const PLACED = { ...CLAIMS, placed: [0, 1], connected: false };
  const claimsOf = (claims: Claims, change: Partial<Proof> = {}): Claims => {
    const proof = { ...pairProof(), placements: [placement(1, 0), placement(-1, 1)], ...change };
    const certificate = { format: FORMAT, problem: encodeProblem(problemOf(PAIR)), claims, proof };
    return checkCertificate(certificate, nativeArithmetic).claims;
  };

  it('gives the claims that are derived', () => {
    expect(claimsOf(PLACED)).toStrictEqual(PLACED);
  });

  it.each<Partial<Claims>>([
    { components: 1 },
    { components: null },
    { euler: -2 },
    { indices: [2, 0] },
    { placed: [1, 0] },
    { placed: undefined },
    { connected: true },
  ])('may not claim %o', (change) => {
    expect(() => claimsOf({ ...PLACED, ...change })).toThrow(`gives ${Object.keys(change)[0]} =`);
  });

  it('may not be called certified without a full proof, even if it claims nothing', () => {
    const claims: Claims = { ...NO_CLAIMS, status: 'certified' };
    expect(() => claimsOf(claims, { cover: open(3) })).toThrow('it does not prove that no routing point');
  });

  it('stays partial, with a full proof or without', () => {
    expect(claimsOf(NO_CLAIMS)).toEqual(NO_CLAIMS);
    expect(claimsOf(NO_CLAIMS, { cover: open(3) })).toEqual(NO_CLAIMS);
  });

  it.each(['components', 'euler', 'indices', 'placed', 'connected'] as const)(
    'may not claim even the true %s if it is partial',
    (key) => expect(() => claimsOf({ ...NO_CLAIMS, [key]: PLACED[key] })).toThrow(`gives ${key} =`),
  );

  it('is rejected for a false step even if it is partial', () => {
    expect(() => claimsOf(NO_CLAIMS, { placements: [placement(1, 1)] })).toThrow('does not hold');
  });
});
