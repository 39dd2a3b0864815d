import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { connect } from '../../src/api/connect.js';
import { count } from '../../src/api/count.js';
import { verify } from '../../src/api/verify.js';
import { exitCodeOf } from '../../src/cli/exit.js';
import { shapeWords } from '../../src/report/shapes.js';
import { expectationLines } from '../../src/report/text.js';

const TORUS = '(x^2 + y^2 + z^2 + 3)^2 = 16*(x^2 + y^2)';

const isSlow = process.env.REALCONN_SHAPES !== undefined;
const curve = (loops: number) => `a curve with Betti numbers 1, ${loops} modulo 2`;
const region = (holes: number) => `a region with Betti numbers 1, ${holes}, 0 modulo 2`;

const SLOW: [string, object][] = [
  ['singular: keep; y^2 = x^2*(x - 1)', { compact: 1, [`${curve(0)}, unbounded`]: 1 }],
  ['x > 1; y > 0; x*y < 1', { 'an open disc, unbounded': 1 }],
  ['y^2 = x^3 - x; x != 100', { 'a circle': 1, 'an arc, bounded': 1, 'an arc, unbounded': 2 }],
  ['(13*x - 17*y)*(13*x - 17*y - 1) != 0', { 'an open disc, unbounded': 3 }],
  ['x^2 + y^2 >= 1; x^2 + y^2 <= 4', { [`${region(1)}, compact`]: 1 }],
  ['let t in [1, 2]; y^2 = x^3 - t*x', { 'a circle': 1, 'an arc, unbounded': 1 }],
  ['singular: keep; (x^2 + y^2)^2 = x^2 - y^2', { [`${curve(2)}, compact`]: 1 }],
  ['x^2 + y^2 <= sqrt(2)', { compact: 1 }],
  ['x > 1; y > 0; x^9*y < 1', { 'an open disc, unbounded': 1 }],
  ['x > 1; y > 0; x^2*y < 1; x < 1000', { 'an open disc, bounded': 1 }],
  ['space: projective; x^2 + y^2 = z^2 + w^2', { 'a torus': 1 }],
  [`${TORUS}; x > -5`, { 'a torus': 1 }],
  ['x^2 + y^2 = 1; y^2 + z^2 + w^2 = 4', { 'a torus': 1 }],
  [
    'x^2 + y^2 = z^2*(1 - z)',
    { 'an open disc, bounded': 1, 'an open surface with Betti numbers 1, 1, 0 modulo 2, unbounded': 1 },
  ],
];

/** How many components have each description. */
function tally({ componentList, counted }) {
  const words = componentList.map((component) => shapeWords(component, counted.space === 'affine'));
  return Object.fromEntries(words.map((text) => [text, words.filter((other) => other === text).length]));
}

describe('the count alone', () => {
  test.each([
    ['y^2 = x^3 - x', { 'a circle': 1, 'an arc, unbounded': 1 }],
    ['x^2 + y^2 + 2*z^2 = 1', { 'a sphere': 1 }],
    ['x^2 = 2', { compact: 2 }],
    ['x*y > 0', { 'an open disc, unbounded': 2 }],
    ['x^2 + y^2 < 1', { 'an open disc': 1 }],
    ['space: projective; variables: x, y, z', { 'a closed surface with Betti numbers 1, 1, 1 modulo 2': 1 }],
    ['a^2 + b^2 = 1; c^2 + d^2 = 1', { 'a torus': 1 }],
    [
      'a^2 + b^2 = 1; d^2 = c^3 - c',
      { 'a torus': 1, 'an open surface with Betti numbers 1, 1, 0 modulo 2, unbounded': 1 },
    ],
  ])('%s', async (problem, shapes) => expect(tally(await count(problem, { threads: 1 }))).toEqual(shapes));
});

describe('with the option shape', () => {
  test.each([
    ['x*y*(x + y - 1)*(x - 2*y + 3) != 0', { 'an open disc, bounded': 3, 'an open disc, unbounded': 8 }],
    ['x^2 < 1; variables: x, y', { 'an open disc, unbounded': 1 }],
    ['y != x^2', { 'an open disc, unbounded': 2 }],
    ['(y^2 - 2*x^2)^2 < 1', { 'an open disc, unbounded': 1 }],
    ['x > 0; y > 0; x + 1000000*y < 1000000', { 'an open disc, bounded': 1 }],
    [
      'space: projective; x^2 + y^2 + 2*z^2 != 0',
      { 'a closed surface with Betti numbers 1, 1, 1 modulo 2': 1 },
    ],
    ...(isSlow ? SLOW : []),
  ])('%s', async (problem, shapes) => {
    const result = await count(problem, { shape: true, threads: 1 });
    expect(tally(result)).toEqual(shapes);
    expect((await verify(result, { threads: 1 })).componentList).toEqual(result.componentList);
  });

  test('each component of a product gets its own shape', async () => {
    const problem = 'a*(a - 1)*(a - 3) != 0; b*(b - 2) != 0; c^2 < 1; d^2 + f^2 = 1';
    const { componentList, counted } = await count(problem, { shape: true, threads: 1 });
    expect(counted!.steps).toContain('independent blocks');
    expect(componentList).toHaveLength(12);
    for (const { sample, bounded } of componentList) {
      const [a, b] = sample;
      expect(bounded).toBe(a > 0 && a < 3 && b > 0 && b < 2);
    }
  });

  test('the count stands if the run is interrupted after its check', async () => {
    const signal = { aborted: false };
    let isChecked = false;
    const onProgress = ({ stage }) => {
      signal.aborted ||= isChecked && stage !== 'check';
      isChecked ||= stage === 'check';
    };
    const result = await count('x^2 + y^2 < 1', { shape: true, threads: 1, signal, onProgress });
    expect(signal.aborted).toBe(true);
    expect(result).toMatchObject({ status: 'certified', componentList: [{ bounded: null, compact: false }] });
  });
});

describe('through helpers, families and whole sets', () => {
  test.each([
    ['x^2 >= 1; x^2 <= 4 or x > 3', { [`${curve(0)}, compact`]: 2, 'an arc, unbounded': 1 }],
    ['x >= 0; x < 1', { [`${curve(0)}, bounded, not compact`]: 1 }],
    ['x^2 + y^2 <= 1; y > 0', { [`${region(0)}, bounded, not compact`]: 1 }],
    ['cos(a) + cos(b) = 1/2', { 'a circle': 1 }],
    // The set is the interval (0, 1), and the graph of the root over it is unbounded.
    ['sqrt(1/x) + x > 0; x < 1', { 'an arc': 1 }],
  ])('%s', async (problem, shapes) =>
    expect(tally(await count(problem, { shape: true, threads: 1 }))).toEqual(shapes),
  );
});

describe('expect bounded', () => {
  const INTERVALS = 'x*(x - 1)*(x - 2) != 0';
  const expecting = (amount: number) => `${INTERVALS}; expect bounded: ${amount}`;

  test.each([
    [2, true, 0, 'expect bounded: 2 holds'],
    [3, false, 1, 'expect bounded: 3 is refuted: the proof gives 2'],
  ])('%i makes count and connect search', async (amount, holds, code, line) => {
    const result = await count(expecting(amount), { threads: 1 });
    expect([result.expectations[0].holds, exitCodeOf(result), expectationLines(result)]).toEqual([
      holds,
      code,
      [line],
    ]);
    expect((await connect(expecting(amount), [5], [6], { threads: 1 })).expectations).toEqual(
      result.expectations,
    );
  });

  test.each([
    [2, null, 3, 'expect bounded: 2 is not decided: the proof gives 0 to 4'],
    [5, false, 1, 'expect bounded: 5 is refuted: the proof gives 0 to 4'],
  ])('%i against a certificate without shapes', async (amount, holds, code, line) => {
    const result = await verify(await count(INTERVALS, { threads: 1 }), {
      problem: expecting(amount),
      threads: 1,
    });
    expect([result.expectations[0].holds, exitCodeOf(result), expectationLines(result)]).toEqual([
      holds,
      code,
      [line],
    ]);
  });
});

const SHARED = '../shared';

describe.skipIf(!isSlow || !existsSync(SHARED))(
  'the outside data, in `npm run test:slow` if it is present',
  () => {
    const shapesIn = (path: string) => count(readFileSync(`${SHARED}/${path}`, 'utf8'), { shape: true });
    const peers = existsSync(SHARED) ? readdirSync(`${SHARED}/problems/peers`) : [];

    test.each(peers)('each component of %s is decided', { timeout: 300_000 }, async (name) => {
      const { componentList } = await shapesIn(`problems/peers/${name}`);
      expect(componentList).not.toEqual([]);
      expect(componentList.flatMap(({ bounded, compact }) => [bounded, compact])).not.toContain(null);
    });

    test.each([
      ['problems/paper/octic-projective.problem', { 'a circle': 6 }],
      ['targets/wide/pentagon.problem', { 'a closed surface of genus 4': 1 }],
    ])('%s', { timeout: 300_000 }, async (path, shapes) =>
      expect(tally(await shapesIn(path))).toEqual(shapes),
    );
  },
);
