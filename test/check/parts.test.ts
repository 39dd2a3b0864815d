import { describe, expect, it } from 'vitest';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { encodeProblem } from '../../src/trusted/certificate/codec.js';
import type { CoverNode, Lemma, Proof } from '../../src/trusted/certificate/types.js';
import { provedIn } from '../../src/trusted/check/parts.js';
import { WHOLE, checkProof } from '../../src/trusted/check/proof.js';
import { problemOf } from '../search/conditions-helpers.js';
import { box } from './path-helpers.js';

const OPEN: CoverNode = ['open'];
const SPLIT: CoverNode = ['split', 0];
const nonzero = (witness: number): CoverNode => ['nonzero', [2, [[witness, 1]]]];

/** In one variable there are three roots, and the first is |x| ≤ 9/8. */
const leaf = (tree: CoverNode[], lemmas: Lemma[] = [], more: Partial<Proof> = {}): Proof => ({
  ...{ center: ['0'], factorizations: [], removeSingular: false },
  ...{ poles: [], points: [], links: [], placements: [] },
  cover: { lemmas, trees: [tree, [OPEN], [OPEN]] },
  ...more,
});

const check = (text: string, proof: Proof, accepted?: string[]) =>
  checkProof(problemOf(text), proof, nativeArithmetic, { ...WHOLE, accepted });

const partOf = (text: string, proof: Proof) =>
  JSON.stringify({ problem: encodeProblem(problemOf(text)), proof });

describe('a false cover is rejected beside a true part', () => {
  const MINOR: Lemma = { kind: 'minor', rows: [], columns: [1] };
  const LINE = 'variables: x';
  const HALF = '2*x = 1';
  const RIGHT = [SPLIT, OPEN, nonzero(0)];
  const NEAR_HALF: CoverNode[] = [SPLIT, OPEN, SPLIT, SPLIT, OPEN, SPLIT, OPEN, ['point', 0], OPEN];

  it.each<[string, string, Proof, string, Proof]>([
    ['of another problem', HALF, leaf([nonzero(0)]), 'x = 5', leaf([nonzero(0)])],
    [
      'with the node on another cell',
      HALF,
      leaf([SPLIT, OPEN, nonzero(0)]),
      HALF,
      leaf([SPLIT, nonzero(0), OPEN]),
    ],
    [
      'with the node below another node',
      HALF,
      leaf([['refresh'], nonzero(0)]),
      HALF,
      leaf([SPLIT, nonzero(0), OPEN]),
    ],
    [
      'of another root',
      HALF,
      leaf([nonzero(0)]),
      HALF,
      leaf([], [], { cover: { lemmas: [], trees: [[OPEN], [OPEN], [nonzero(0)]] } }),
    ],
    [
      'with another routing function',
      LINE,
      leaf([['nonzero', [2, [], [1], [[], [], [[0, 1]]]]]]),
      LINE,
      leaf([['nonzero', [2, [], [1], [[], [], [[0, 1]]]]]], [], { center: ['50'] }),
    ],
    [
      'with a lemma',
      LINE,
      leaf(RIGHT, [], { center: ['-1'] }),
      LINE,
      leaf(RIGHT, [MINOR], { center: ['-1'] }),
    ],
    ['with a point', HALF, leaf(NEAR_HALF), HALF, leaf(NEAR_HALF, [], { points: [box([0.5], [0.15])] })],
  ])('%s', (_, text, proof, partText, partProof) => {
    expect(() => check(partText, partProof)).not.toThrow();
    expect(() => check(text, proof, [partOf(partText, partProof)])).toThrow(/^cover: /);
  });

  it('but a part that was never checked would be believed, for the main cover only', () => {
    const proof = leaf([nonzero(0)]);
    const accepted = [partOf(HALF, proof)];
    expect(() => check(HALF, proof, accepted)).not.toThrow();
    expect(() => check(HALF, { ...proof, smoothness: proof.cover }, accepted)).toThrow('is not proved');
  });
});

describe('the nodes that a part proves', () => {
  const TEXT = 'x = 5';
  const marks = (proof: Proof, ...parts: Proof[]): string =>
    provedIn(
      parts.map((part) => partOf(TEXT, part)),
      problemOf(TEXT),
      proof,
    )[0].join('');
  const narrow: CoverNode = ['narrow', 0, 1, [0, 1], [1, []]];
  const tree: CoverNode[] = [SPLIT, SPLIT, narrow, ['refresh'], nonzero(0), ['trim', 0, 0, 1, 0], nonzero(0)];
  const whole = leaf([...tree, SPLIT, nonzero(0), ['sign', 0]]);

  it('are found beyond the subtrees that it leaves open', () => {
    const right = leaf([SPLIT, OPEN, SPLIT, OPEN, ['sign', 0]]);
    expect(marks(whole, right)).toBe('1000000101');
    expect(marks(whole, right, leaf([...tree, OPEN]))).toBe('1111111101');
  });

  it('end at the first difference', () => {
    for (const node of [nonzero(1), ['nonzero', [2, [[0, 1, 0]]]], ['nonzero', [2, [[0]]]]] as CoverNode[])
      expect(marks(whole, leaf([SPLIT, OPEN, SPLIT, node, ['sign', 0]]))).toBe('1000000100');
  });

  it('tell a list from a number, and need no cover', () => {
    const [list, number] = [[], 1].map((x) => leaf([['nonzero', [2, [[0, x]]]] as CoverNode]));
    expect([marks(list, number), marks(number, list)]).toEqual(['0', '0']);
    expect(provedIn([partOf(TEXT, whole)], problemOf(TEXT), { ...whole, cover: undefined })).toEqual([]);
  });

  it('stay within a tree that is cut short', () => {
    expect(marks(leaf([SPLIT, SPLIT]), leaf([SPLIT, OPEN, nonzero(0)]))).toBe('10');
  });

  it('do not depend on the points, lemmas and links of the leaf', () => {
    const more = { points: [box([5], [1])], digits: 30, quadric: undefined };
    const lemmas: Lemma[] = [{ kind: 'minor', rows: [0], columns: [0, 1] }];
    expect(marks(leaf([nonzero(0)], lemmas, more), leaf([nonzero(0)]))).toBe('1');
  });

  it('are none if it only mentions the problem', () => {
    const [mention, problem] = [TEXT, 'x = 6'].map((text) => encodeProblem(problemOf(text)));
    const part = JSON.stringify({ mention, problem, proof: whole });
    expect(provedIn([part], problemOf(TEXT), whole)[0]).not.toContain(1);
  });

  it('are none if it has a lemma, no cover, or a choice that the leaf lacks', () => {
    const proof = leaf([nonzero(0)]);
    expect(marks(proof, leaf([nonzero(0)], [{ kind: 'minor', rows: [0], columns: [0, 1] }]))).toBe('0');
    expect(marks(proof, { ...proof, cover: undefined })).toBe('0');
    expect(marks(proof, { ...proof, dimension: 0 })).toBe('0');
    expect(marks({ ...proof, dimension: 0 }, proof)).toBe('0');
  });
});
