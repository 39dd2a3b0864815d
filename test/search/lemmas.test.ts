import { describe, expect, it } from 'vitest';
import { minor } from '../../src/trusted/arithmetic/ring.js';
import { type Determinant, type Target, type Witness, checkLemmas } from '../../src/trusted/check/lemmas.js';
import type { Setting } from '../../src/trusted/check/setting.js';
import { Polynomial } from '../../src/trusted/polynomial/polynomial.js';
import { primeBelow } from '../../src/search/algebra/modular.js';
import { determinantFact } from '../../src/search/lemmas/determinant.js';
import { type Fact, writeLemmas } from '../../src/search/lemmas/facts.js';
import { lemmaSource } from '../../src/search/lemmas/finder.js';
import { homeAround, isAtHome } from '../../src/search/lemmas/home.js';
import { Probe } from '../../src/search/lemmas/probe.js';
import { RationalPoint } from '../../src/search/lemmas/rational-point.js';
import { RelationSearch } from '../../src/search/lemmas/relation-search.js';
import { Saturation } from '../../src/search/lemmas/saturation.js';
import { ScalingSearch } from '../../src/search/lemmas/scaling.js';
import type { LemmaSource, Stall } from '../../src/search/lemmas/source.js';
import { NEVER, Stopped } from '../../src/search/watch.js';
import { settingOf, withS } from './conditions-helpers.js';

const stallAt = (point: number[], factors: number[]): Stall => ({ point, radius: 2 ** -10, factors });

/** A source that has answered the stall. */
function answered(setting: Setting, target: Target, stall: Stall): LemmaSource {
  const source = lemmaSource(setting, target, NEVER);
  expect([0, 1, 2].some((effort) => source.propose(stall, effort))).toBe(true);
  return source;
}

/** The last witness of a source, as the checker derives it. */
function checked(setting: Setting, target: Target, source: LemmaSource): Witness {
  const index = source.witnesses.length - 1;
  const { lemmas, positions } = source.prove([index]);
  return checkLemmas(setting, target, lemmas)[positions.get(index)!];
}

const ROOT = Math.SQRT1_2;
const MANY_LINES = 'x*y*(x + y)*(x - 1)*(y - 2)*(x - y - 5)*(x + 2*y - 7)*(x - 3) != 0';

describe('the lemma source', () => {
  it.each<[string, Setting, Target, Stall]>([
    ['a cusp', withS('y^2 = x^3'), 'critical', stallAt([1, 0, 0], [0])],
    ['an irrational node', withS('y^2 = (2*x^2 - 1)^2*(x + 3)'), 'critical', stallAt([1, ROOT, 0], [0])],
    ['a pinch point', withS('x^2 = y^2*z'), 'critical', stallAt([1, 0, 0, 0], [0])],
    ['a cone that needs order 2', withS('x^2 + y^2*z = z^2'), 'critical', stallAt([1, 0, 0, 0], [0])],
    ['a singular space curve', withS('y^2 = x^3; z = x*y'), 'critical', stallAt([1, 0, 0, 0], [0])],
    ['a parabola at infinity', settingOf('y != x^2'), 'critical', stallAt([0, 0, 1], [0, 1])],
    ['a triple point among many lines', settingOf(MANY_LINES), 'critical', stallAt([1, 0, 0], [0, 1, 2])],
    ['parallels among many lines', settingOf(MANY_LINES), 'critical', stallAt([0, 0, 1], [0, 3, 7, 8])],
    [
      'factors with a common line',
      settingOf('x^2 != y^2; x^2 != x*y'),
      'critical',
      stallAt([1, 0.5, 0.5], [0, 1]),
    ],
    ['a factor that is part of X', settingOf('x*y = 0; x != 0'), 'critical', stallAt([1, 0, 0.5], [0])],
    [
      'a singular point that a line removes',
      settingOf('y^2 = x^3; x != 0'),
      'singular',
      stallAt([1, 0, 0], [0]),
    ],
    ['a false part of X at infinity', settingOf('y = x^2; z = x^3'), 'closure', stallAt([0, 0, 1, 0.5], [0])],
    [
      'a cusp that the first prime degenerates',
      withS(`y^2 = ${primeBelow()}*x^3`),
      'critical',
      { ...stallAt([1, 0, 0], [0]), radius: 2 ** -40 },
    ],
  ])('closes %s with a witness that the checker derives', (_, setting, target, stall) => {
    const source = answered(setting, target, stall);
    const witness = checked(setting, target, source);
    expect(witness).toEqual(source.witnesses.at(-1));
    expect(new Probe(setting, stall).reach(witness)).toBeGreaterThan(1);
  });

  it('leaves a relation among many factors unexpanded', () => {
    const source = answered(settingOf(MANY_LINES), 'critical', stallAt([1, 0, 0], [0, 1, 2]));
    expect(source.witnesses.at(-1)).toMatchObject({ others: [3, 4, 5, 6, 7, 8, 9] });
  });

  it('proposes nothing for a stall that it has closed, or where no factor vanishes', () => {
    const stall = stallAt([1, 0, 0], [0]);
    const source = answered(withS('y^2 = x^3'), 'critical', stall);
    expect(source.propose(stall, 5)).toBe(false);
    expect(source.propose(stallAt([1, 1, 1], []), 5)).toBe(false);
  });

  it('cannot remove a singular point of the set, at any effort', () => {
    const source = lemmaSource(settingOf('y^2 = x^3; x != 1/100000'), 'singular', NEVER);
    expect(source.propose(stallAt([1, 0, 0], [0]), 40)).toBe(false);
  });

  it('gives the same lemmas for the same calls, and only those that are asked for', () => {
    const [first, second] = [0, 1].map(() =>
      answered(withS('x^2 = y^2*z'), 'critical', stallAt([1, 0, 0, 0], [0])),
    );
    expect(first.prove([1])).toEqual(second.prove([1]));
    expect(first.prove([0]).lemmas).toEqual([]);
  });

  it('stops when the watch says so', () => {
    const watch = {
      poll: () => {
        throw new Stopped('interrupted');
      },
    };
    expect(() =>
      lemmaSource(withS('y^2 = x^3'), 'critical', watch).propose(stallAt([1, 0, 0], [0]), 0),
    ).toThrow(Stopped);
  });
});

describe('a matrix', () => {
  it.each<[string, number[]]>([
    ['z^2 + y^3 + (2*x^2 - 1)^5 = 0', [1, ROOT, 0, 0]],
    ['variables: x, y, z; y^2 = (2*x^2 - 1)^3; z = y + x*y', [1, ROOT, 0, 0]],
    ['variables: w, x, y; space: projective; w^4*y^2 = (2*x^2 - w^2)^3', [1, ROOT, 0]],
  ])('closes the irrational singular point of %s', (text, point) => {
    const setting = withS(text.startsWith('variables') ? text : `variables: x, y, z; ${text}`);
    const stall = stallAt(point, [0]);
    const search = new ScalingSearch(setting, NEVER);
    const reach = (fact?: Fact): number => (fact ? new Probe(setting, stall).reach(fact.witness) : 0);
    while (reach(search.factAt(stall)) < 16) search.next(stall)!.run();
    const fact = search.factAt(stall)!;
    const equations = setting.equations.map((witness) => ({ witness }));
    const { lemmas } = writeLemmas(equations, [fact]);
    expect(lemmas.map(({ kind }) => kind)).toEqual(['relation', 'matrix']);
    expect(checkLemmas(setting, 'critical', lemmas).at(-1)).toEqual(fact.witness);
  });
});

describe('a determinant', () => {
  it.each([
    ['x^2 + y^2*z = z^2', [1, 0, 0, 0]],
    ['(3*x - 1)^2 + (y + 2)^2*z = z^2', [-0.5, -1 / 6, 1, 0]],
  ])('closes the cone point of %s with relations of order 1', (text, place) => {
    const setting = withS(text);
    const equations = setting.equations.map((witness) => ({ witness }));
    const search = new RelationSearch(setting, [0, 1], new Saturation(setting, equations, NEVER), NEVER);
    while (search.found.length < 5) search.next([0])!.run();
    expect(search.found.every(({ order }) => order === 1)).toBe(true);
    const point = RationalPoint.near(
      place.map((x) => x + 1e-4),
      search.generators,
    )!;
    const fact = determinantFact(search, point, NEVER)!;
    const { lemmas } = writeLemmas(equations, [fact]);
    expect(lemmas.at(-1)!.kind).toBe('determinant');
    expect(checkLemmas(setting, 'critical', lemmas).at(-1)).toEqual(fact.witness);
    const { rows } = fact.witness as Determinant;
    expect(point.isZeroOf(minor(rows, [0, 1, 2], Polynomial.constant(4, 1)))).toBe(false);
  });

  it('is not tried at an irrational point', () => {
    expect(RationalPoint.near([1, ROOT, 0], withS('y^2 + (2*x^2 - 1)^2 = 0').equations)).toBeUndefined();
  });
});

it('keeps a witness at home on small cells near its stall, in either sign of the coordinates', () => {
  const [h, x] = [0, 1].map((i) => Polynomial.variable(3, i));
  const home = homeAround(withS('y^2 = x^3'), stallAt([1, 0, 0], [0]), h.sub(x.scale(100)));
  expect([isAtHome(home, [1, 0.005, 0], 0.001), isAtHome(home, [-1, 0, 0], 0.001)]).toEqual([true, true]);
  expect([isAtHome(home, [1, 0.5, 0], 0.001), isAtHome(home, [1, 0, 0], 0.5)]).toEqual([false, false]);
});
