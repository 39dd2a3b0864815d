// False certificates for whole sets and families. Each lacks one hypothesis, and is honest in all else.
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { verify } from '../../src/index.js';
import { prove, searchFor } from '../../src/search/prove.js';
import { proofWith } from '../../src/search/queries/place.js';
import { placeBox } from '../../src/search/queries/through-steps.js';
import { sketchOf } from '../../src/search/reduce/sketch.js';
import { proveEmpty } from '../../src/search/regions/empty.js';
import { MeetingSearch } from '../../src/search/regions/meetings.js';
import { NOTHING } from '../../src/search/regions/search.js';
import { proveSweep } from '../../src/search/regions/sweep.js';
import { Run } from '../../src/search/run.js';
import { localRunner } from '../../src/search/work/runner.js';
import { Rational } from '../../src/trusted/arithmetic/rational.js';
import {
  type Branch,
  type Claims,
  FORMAT,
  type Rule,
  type Step,
  type SweepPiece,
} from '../../src/trusted/certificate/certificate.js';
import { encodeFormula, encodeProblem } from '../../src/trusted/certificate/codec.js';
import type { Contact, Family, Meeting, Strata, Sweep } from '../../src/trusted/certificate/regions.js';
import type { Placement } from '../../src/trusted/certificate/types.js';
import type { Problem } from '../../src/trusted/problem/problem.js';
import { movingOf } from '../../src/trusted/regions/level.js';
import { arrangementOf, checkDeparture } from '../../src/trusted/regions/strata.js';
import { patternOf, stratify } from '../../src/trusted/regions/stratify.js';
import { claimsOf } from '../../src/trusted/steps/claims.js';
import { type CheckedBranch, type CheckedLeaf, applyRule, leavesIn } from '../../src/trusted/steps/tree.js';
import { jsonOf, polynomialOf, problemOf as parsed } from '../search/conditions-helpers.js';

const waiver = vi.hoisted(() => ({ reason: '' }));
vi.mock('../../src/trusted/rejection.js', async (load) => {
  const real = await load<typeof import('../../src/trusted/rejection.js')>();
  const demand = (holds: boolean, rule: string, reason: string) =>
    real.demand(holds || (waiver.reason !== '' && reason.includes(waiver.reason)), rule, reason);
  return { ...real, demand };
});
afterEach(() => void (waiver.reason = ''));

const KEEP = 'singular: keep;';
/** The parser leaves out `keep` where there is no equation. */
const problemOf = (text: string): Problem => ({
  ...parsed(text),
  ...(text.startsWith(KEEP) && { singular: 'keep' }),
});

const WISHES = { seed: 0, allLinks: false };
const newRun = () => new Run(localRunner(), {});
const judge = (problem: Problem, claims: Claims, proof: Step) =>
  verify(JSON.stringify({ format: FORMAT, problem: encodeProblem(problem), claims, proof }));
const certified = (components: number, euler: number): Claims => ({
  ...{ status: 'certified', indices: null },
  ...{ components, euler },
});
const judgeAsItClaims = (problem: Problem, proof: Step) =>
  judge(problem, claimsOf(sketchOf(problem, proof)), proof);

async function honest(source: Problem | string): Promise<Step> {
  const found = await prove(typeof source === 'string' ? problemOf(source) : source, WISHES, newRun());
  expect(found.gap).toBeUndefined();
  return found.proof;
}

type Forge = (problem: Problem) => Promise<Step>;

/** The step, with a true proof of each child that it derives. */
const by =
  (step: Rule): Forge =>
  async (problem) => {
    const children: Step[] = [];
    for (const child of applyRule(problem, step).children) children.push(await honest(child));
    return { ...step, children };
  };

/** A true proof of another problem. */
const proofOf =
  (text: string): Forge =>
  () =>
    honest(text);

/** The first step of a true proof of another problem, with some changes, and with true children. */
const stepOf =
  (text: string, changes: object = {}): Forge =>
  async (problem) =>
    by({ ...((await honest(text)) as Branch), ...changes })(problem);

const coverOf =
  (text: string): Forge =>
  async () =>
    (await proveEmpty(problemOf(text), true, newRun()))!;
const weights = (...list: string[]) => by({ rule: 'empty', weights: list });

/** Lines on which small squarefree polynomials have no repeated root. */
const lines = (arity: number, count = 4): [number[], number[]][] =>
  Array(count).fill([[3, -5, 7, 4].slice(0, arity), [2, 11, -1, 5].slice(0, arity)]);
const strata = (arity: number, changes: Partial<Strata> = {}): Strata => ({
  ...{ rule: 'strata', factorizations: [], lines: lines(arity), pruned: [], contacts: [] },
  ...changes,
});
const removal = (arity: number) =>
  by({ rule: 'expand', factorizations: [], singularLocus: { lines: lines(arity + 1), lemmas: [] } });

const motion = (speeds: string[], level: string, bounding?: number[]) => ({
  ...(bounding ? { rule: 'thicken' as const, bounding } : { rule: 'exhaust' as const }),
  ...{ speeds, level, factorizations: [], meetings: [] },
});

/** The motion with true meetings, which may be those of a lower level. */
const moved =
  (step: ReturnType<typeof motion>, level = step.level): Forge =>
  async (problem) => {
    const meetings = await new MeetingSearch(newRun()).find(movingOf(problem, { ...step, level }));
    return by({ ...step, meetings: meetings as Meeting[] })(problem);
  };

const family = (at: string, meetings: Meeting[] = []): Family => ({
  rule: 'family',
  factorizations: [],
  meetings,
  at: [at],
});

/** The claim that ∂/∂t carries the walls. Its speed is constant, so the cover needs no tree. */
const standingStill = (
  walls: number[],
  variables: string,
  sums: Meeting['carriers'][0]['fields'][0]['sums'],
): Meeting => {
  const vector = variables
    .split(',')
    .slice(1)
    .map(() => ({ terms: [] }));
  const carriers = [{ speed: jsonOf('1', variables), fields: [{ vector, sums }] }];
  return { walls, apart: false, carriers, cover: { lemmas: [], trees: [] } };
};

/** The true strata of a set on a line, with one more contact from the first of them to the last. */
const withContact =
  (origin: string, axis: number, scale: number, target: string, end: number): Forge =>
  async (problem) => {
    const proof = (await honest(problem)) as Branch & Strata;
    const contact: Contact = {
      stratum: 0,
      origin: [origin],
      axes: [[axis]],
      scales: [scale],
      target: [target],
      end: [end],
    };
    const arrangement = arrangementOf(problem, proof);
    const cells = stratify(arrangement, (signs) => proof.pruned.includes(patternOf(signs))).strata;
    const ends = checkDeparture(problem, arrangement, cells[0], contact);
    const { children } = sketchOf(problem, proof) as CheckedBranch;
    const { watch } = newRun();
    const placements = [
      ...children
        .flatMap(leavesIn)
        .flatMap((leaf) => leaf.proof.placements.map((old): [CheckedLeaf, Placement] => [leaf, old])),
      ...(children[0].answer.upper === 1 ? [] : placeBox(children[0], ends.start, watch)!),
      ...placeBox(children[cells.length - 1], ends.end, watch)!,
    ];
    const placed = children.map((child) => proofWith(child, placements));
    return { ...proof, contacts: [...proof.contacts, contact], children: placed };
  };

const ESCAPING = 'x*y = 1; y = 1 + t*x';
const TINY_OVAL = 'x^2 + y^2 + (t - 1/3)^2 = 1/10^12';
const [REPEATED, UNPROVED, UNLISTED] = [
  'an equation may have a repeated factor',
  'is not proved',
  'may meet badly',
];

describe('a step is accepted with a false count once one demand is waived', () => {
  // The problem, the waived reason, the proof, what the set is, and the forged count and Euler characteristic.
  test.each<[string, string, Forge, string, number[]]>([
    ['x > 0; x > -1', 'expected no negative weight', weights('1', '-1'), 'a ray', [0, 0]],
    ['x != 0; x < 0', 'no weight of a != line', weights('1', '1'), 'a ray', [0, 0]],
    ['x > 0', 'the weighted sum is no contradiction', weights('1'), 'a ray', [0, 0]],
    ['x > 0; x < 1', 'the weighted sum is no contradiction', weights('1', '1'), 'an interval', [0, 0]],
    ['x = 0; 2*x = 0', 'the weighted sum is no contradiction', weights('2', '-1'), 'a point', [0, 0]],
    ['x^2 + y^2 = 1', UNPROVED, coverOf('x^2 + y^2 = -1'), 'a circle', [0, 0]],
    [
      `let t in [0, 1]; ${TINY_OVAL}`,
      UNPROVED,
      coverOf(`let t in [1/2, 1]; ${TINY_OVAL}`),
      'a circle at t = 1/3',
      [0, 0],
    ],

    ['x^2 >= 1', 'expected one smooth open set', proofOf('variables: x; 1 > 0'), 'two rays', [1, 1]],
    ['x^2 >= 1', 'expected one smooth open set', by({ rule: 'blocks', blocks: [[0]] }), 'two rays', [1, 1]],
    ['x^2 = y^2', 'expected a whole set', proofOf(`${KEEP} x^2 = y^2`), 'four rays', [1, 1]],
    [`${KEEP} sqrt(x) < 0`, 'expected a whole set', by(strata(2)), 'empty', [1, 1]],
    ['x^2*y = 0; x <= 1', REPEATED, removal(2), 'four arcs', [2, 2]],
    ['x*y^2 = x; x^2 = x; x <= 2', 'low rank on a whole component', removal(2), 'a line', [2, 2]],

    [
      `${KEEP} space: projective; variables: x, y; x^2 + 2*x*y + y^2 >= 0`,
      REPEATED,
      by(strata(2)),
      'a circle',
      [1, 1],
    ],
    [`${KEEP} x^2 >= 1`, 'the map may not contract', withContact('1', -3, 1 / 8, '3', 1), 'two rays', [1, 2]],
    [
      `${KEEP} x^2 >= 1`,
      'expected an end in the cube',
      withContact('1', 1 / 4, 2, '33/256', -8.25),
      'two rays',
      [1, 2],
    ],
    [
      `${KEEP} x >= 0; x != 1`,
      'the path may leave its box',
      withContact('2', 1 / 2, 2, '2', 0),
      'two arcs',
      [1, 2],
    ],
    [
      `${KEEP} x >= 0; x != 1`,
      'may cross another wall',
      withContact('0', 4, 1 / 4, '2', 1 / 2),
      'two arcs',
      [1, 2],
    ],
    [
      `${KEEP} x >= 0; x^2 - 3*x + 2 >= 0`,
      'may cross another wall',
      withContact('0', 8, 1 / 8, '3', 3 / 8),
      'two arcs',
      [1, 2],
    ],

    [
      `${KEEP} x <= 0 or x > 0`,
      'expected only open lines to move',
      moved(motion(['0', '1'], '1/4')),
      'a line',
      [2, 2],
    ],
    [`${KEEP} x != 0`, 'expected no negative speed', moved(motion(['-1'], '1/4')), 'two rays', [1, 1]],
    [`${KEEP} x != 0`, 'a positive level', moved(motion(['1'], '-1/4')), 'two rays', [1, 1]],
    [`${KEEP} x^2 = 9`, UNLISTED, by(motion([], '1')), 'two points', [0, 0]],
    [`${KEEP} x^2 = 9`, UNPROVED, moved(motion([], '1'), '1/16'), 'two points', [0, 0]],

    [
      `${KEEP} y*(x*y - 1) = 0`,
      'the set may be unbounded',
      moved(motion(['1'], '1/4', [])),
      'three arcs',
      [1, 1],
    ],
    [
      `${KEEP} x > 0; x <= 0; x^2 <= 1`,
      'expected a closed set',
      moved(motion(['0', '1'], '1/4', [2])),
      'empty',
      [1, 1],
    ],
    [`${KEEP} x^2 = 1`, UNLISTED, by(motion(['1'], '2', [0])), 'two points', [1, 1]],
    [`${KEEP} x^2 = 1`, UNPROVED, moved(motion(['1'], '2', [0]), '1/4'), 'two points', [1, 1]],

    [`let t in [0, 1]; ${ESCAPING}`, UNLISTED, by(family('1')), 'one point at t = 0', [2, 2]],
    [
      `let t in [0, 1]; ${ESCAPING}`,
      UNPROVED,
      stepOf(`let t in [1/2, 1]; ${ESCAPING}`),
      'one point at t = 0',
      [2, 2],
    ],
    [
      `let t in [0, 1]; ${TINY_OVAL}`,
      UNPROVED,
      stepOf(`let t in [1/2, 1]; ${TINY_OVAL}`),
      'a circle at t = 1/3',
      [0, 0],
    ],
    [
      'let t in [1, 2]; x^2 = t',
      'expected a value in the range',
      stepOf('let t in [1, 2]; x^2 = t', { at: ['-1'] }),
      'two points',
      [0, 0],
    ],
    [
      'let t in [-1, 1]; x^2 = t',
      'a field is not tangent',
      by(family('1', [standingStill([], 'y, x, t', [[]]), standingStill([1], 'y, x, t', [[], []])])),
      'empty at t = -1',
      [2, 2],
    ],
  ])('%s needs: %s', async (text, reason, forge, _truth, [components, euler]) => {
    const problem = problemOf(text);
    // The search must not rely on a waived cover node.
    waiver.reason = reason === UNPROVED ? '' : reason;
    const proof = await forge(problem);
    const claims = claimsOf(sketchOf(problem, proof));
    waiver.reason = reason;
    expect(await judge(problem, claims, proof)).toMatchObject({ status: 'certified', components, euler });
    waiver.reason = '';
    expect((await judge(problem, claims, proof)).rejection?.reason).toContain(reason);
  });
});

describe('a step that lacks a part proves nothing', () => {
  const restating = (text: string) =>
    by({ rule: 'restate', formula: encodeFormula({ all: problemOf(`${KEEP} ${text}`).formulas! }) });
  const opened = (step: Step): Step =>
    JSON.parse(JSON.stringify(step, (key, value) => (key === 'trees' ? value.map(() => [['open']]) : value)));

  // The problem, what is lacking, the proof, and the false and the true count and Euler characteristic.
  test.each<[string, string, Forge, number[], number[]]>([
    ['x^2 = 1', 'anything about the set', async () => NOTHING, [0, 0], [2, 2]],
    [
      'x^2 = 1',
      'that a system has no solution',
      async (p) => opened(await coverOf('x^2 = -1')(p)),
      [0, 0],
      [2, 2],
    ],
    ['x*y = 0; x <= 1', 'that the set is smooth', by({ rule: 'expand', factorizations: [] }), [1, 1], [4, 4]],
    [`${KEEP} x^2 <= 1`, 'the count of each stratum', by(strata(1, { pruned: ['-'] })), [2, 2], [1, 1]],
    [`${KEEP} y^2 = x^2`, 'that the strata are smooth', by(strata(2)), [4, 4], [1, 1]],
    [
      `${KEEP} variables: x, y; x >= 0; x*y^2 + x <= 0`,
      'that the strata are smooth',
      by(strata(2)),
      [1, 0],
      [1, 1],
    ],
    [`${KEEP} x^2 >= 1`, 'which strata touch', by(strata(1)), [4, 2], [2, 2]],
    [
      `${KEEP} x^2 >= 1`,
      'which strata touch',
      async (problem) => {
        const proof = (await honest(problem)) as Branch & Strata;
        return { ...proof, contacts: proof.contacts.with(1, proof.contacts[0]) };
      },
      [3, 2],
      [2, 2],
    ],
    [`${KEEP} x^2 = 1`, 'that the formula says the same', restating('x = 1 or x = 1'), [1, 1], [2, 2]],
    [`${KEEP} x^2 = 1`, 'that the formula says the same', restating('x^2 = 1 or x = 0'), [3, 3], [2, 2]],
    [
      `${KEEP} x^2 = 1`,
      'that a system has no solution',
      async (problem) => {
        const step = (await moved(motion(['1'], '2', [0]), '1/4')(problem)) as Branch;
        return { ...(opened(step) as Branch), children: step.children };
      },
      [1, 1],
      [2, 2],
    ],
  ])('%s without %s', async (text, part, forge, [components, euler], truth) => {
    const problem = problemOf(text);
    const { rejection } = await judge(problem, certified(components, euler), await forge(problem));
    expect(rejection).toEqual({ rule: 'theorem', reason: `it does not prove ${part}` });
    const twin = await judgeAsItClaims(problem, await honest(problem));
    expect([twin.status, twin.components, twin.euler]).toEqual(['certified', ...truth]);
  });

  test('a thickened circle does not have the dimension 2', async () => {
    const circle = problemOf(`${KEEP} x^2 + y^2 = 1`);
    const proof = await moved(motion(['1'], '1/4', [0]))(circle);
    expect(await judge(circle, certified(1, 0), proof)).toMatchObject({ status: 'certified' });
    const { rejection } = await judge({ ...circle, dimension: 2 }, certified(1, 0), proof);
    expect(rejection?.reason).toContain('it does not prove the dimension');
  });

  test('a flow that keeps only the zeros of the equations may change which points are singular', async () => {
    // The origin is a smooth point for t = 0 alone.
    const text = 'variables: x, y; let t in [0, 1]; y = 0; x^2 + t*y = 0';
    const variables = 'w, x, y, t';
    const byBase: [number, ReturnType<typeof jsonOf>][] = [[1, jsonOf('w', variables)]];
    const meetings = [
      standingStill([], variables, [[], byBase]),
      standingStill([2], variables, [[], byBase, []]),
    ];
    const [whole, smooth] = [problemOf(`${KEEP} ${text}`), problemOf(text)];
    const proof = await by(family('0', meetings))(whole);
    expect(await judgeAsItClaims(whole, proof)).toMatchObject({ status: 'certified', components: 1 });
    const child = await honest('variables: x, y; y = 0; x^2 = 0');
    const { rejection } = await judge(smooth, certified(1, 1), {
      ...family('0', meetings),
      children: [child],
    });
    expect(rejection?.reason).toBe('expected a polynomial witness below 1, got 1');
  });
});

describe('a sweep', () => {
  const problem = problemOf('let t in [-1, 1]; x^2 = t');
  let proof: Branch & Sweep;
  let claims: Claims;
  let pieces: SweepPiece[];
  beforeAll(async () => {
    const found = await proveSweep(problem, new Rational(1n, 100n), searchFor(WISHES, newRun()));
    proof = found.proof as Branch & Sweep;
    claims = claimsOf(sketchOf(problem, proof));
    pieces = claims.pieces!;
  });

  test('is accepted as it is found', async () => {
    expect(await judge(problem, claims, proof)).toMatchObject({
      status: 'certified',
      pieces: [{ components: 0 }, { components: 2 }],
    });
  });

  test.each([0, 1])('is not complete without piece %i, or without its proof', async (lost) => {
    const fewer = { ...claims, pieces: pieces.toSpliced(lost, 1) };
    const gapped = {
      ...proof,
      ranges: proof.ranges.toSpliced(lost, 1),
      children: proof.children.toSpliced(lost, 1),
    };
    for (const forged of [gapped, { ...proof, children: proof.children.with(lost, NOTHING) }]) {
      expect((await judge(problem, fewer, forged)).rejection?.rule).toBe('theorem');
      expect((await judge(problem, { ...fewer, status: 'partial' }, forged)).status).toBe('partial');
      expect((await judge(problem, { ...claims, status: 'partial' }, forged)).rejection?.rule).toBe(
        'theorem',
      );
    }
  });

  test('has no gap above its resolution', async () => {
    expect((await judge(problem, claims, { ...proof, resolution: '1/1000' })).rejection?.rule).toBe(
      'theorem',
    );
  });

  test.each([{ components: 1 }, { euler: 1 }, { from: '0' }])(
    'cannot claim a piece with %j',
    async (change) => {
      for (const status of ['certified', 'partial'] as const) {
        const forged = { ...claims, status, pieces: pieces.with(1, { ...pieces[1], ...change }) };
        expect((await judge(problem, forged, proof)).rejection?.reason).toContain('the proof gives pieces');
      }
    },
  );

  test('cannot stretch a piece over the change, or give one count', async () => {
    const stretched = { ...proof, ranges: [['-1', '1']] as Sweep['ranges'], children: [proof.children[1]] };
    const forged = { ...claims, pieces: [{ ...pieces[1], from: '-1' }] };
    expect((await judge(problem, forged, stretched)).rejection?.reason).toContain(UNPROVED);
    expect((await judge(problem, { ...claims, components: 2 }, proof)).rejection?.rule).toBe('theorem');
  });
});

describe('what has no meaning is rejected', () => {
  const EXPAND: Rule = { rule: 'expand', factorizations: [] };
  const withHelper = (text: string, change: object): Problem => {
    const problem = problemOf(text);
    return { ...problem, helpers: [{ ...problem.helpers![0], ...change }] };
  };
  const sweep = (...ranges: [string, string][]): Rule => ({ rule: 'sweep', ranges, resolution: '9' });
  const [ONE, TWO] = [new Rational(1n), new Rational(2n)];
  const pair = problemOf('let t in [1, 2]; x^2 = t');

  test.each<[string, Problem, Rule]>([
    ['variables of its own', withHelper('cos(a) > 0', { sin: 0, cos: 0 }), EXPAND],
    ['variables of its own', withHelper('sqrt(x) > 1', { variable: 2 }), EXPAND],
    [
      'a root of earlier variables',
      withHelper('sqrt(x) > 1', { numerator: polynomialOf('w', 'x, w') }),
      EXPAND,
    ],
    [
      'the only zero',
      withHelper('let v = root(v^3 - v - 1, 1, 2); x = v', { from: TWO, to: new Rational(3n) }),
      EXPAND,
    ],
    ['the only zero', withHelper('let v = root(v^3 - 3*v + 1, 3/2, 2); x = v', { from: TWO.neg() }), EXPAND],
    ['no helper in projective space', { ...problemOf('sqrt(x) > 1'), space: 'projective' }, EXPAND],
    [
      'the lower end of a range first',
      { ...pair, parameters: [{ variable: 1, from: TWO, to: ONE }] },
      sweep(),
    ],
    [
      'expected a coordinate',
      { ...problemOf('t > 0'), parameters: [{ variable: 0, from: ONE, to: TWO }] },
      family('1'),
    ],
    ['for each value of the parameters', pair, EXPAND],
    ['expected a parameter', problemOf('x > 0'), family('1')],
    ['expected a value in the range', pair, { ...family('1'), at: [] }],
    [
      'expected homogeneous polynomials',
      { ...problemOf('let t in [1, 2]; x^2 + y^2 = t'), space: 'projective' },
      family('1'),
    ],
    ['all the roots of the family', problemOf('let t in [0, 1]; x*y = t*sqrt(x)'), family('0')],
    ['one parameter in a sweep', problemOf('let s in [1, 2]; let t in [1, 2]; x^2 = s*t'), sweep(['1', '2'])],
    ['pieces in order, within the range', pair, sweep(['1', '3'])],
    ['pieces in order, within the range', pair, sweep(['3/2', '2'], ['1', '3/2'])],
    ['one weight for each line', problemOf('x = 0'), { rule: 'empty', weights: ['0', '1'] }],
    ['trees, one for each face', problemOf('x = 0'), { rule: 'empty', cover: { lemmas: [], trees: [] } }],
    ['homogeneous', { ...problemOf(`${KEEP} x*y = 1`), space: 'projective' }, motion([], '1')],
    ['a bounding line that is a weak atom', problemOf(`${KEEP} x^2 <= 1 or x >= 5`), motion([], '1', [0])],
  ])('%s (%#)', async (reason, problem, step) => {
    const { rejection } = await judge(problem, certified(0, 0), { ...step, children: [] });
    expect(rejection?.reason).toContain(reason);
  });
});
