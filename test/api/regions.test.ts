// Results and queries for closed sets, whole sets, angles, roots and families.
import { describe, expect, test } from 'vitest';
import { inUserVariables } from '../../src/api/gap-places.js';
import { judged } from '../../src/api/verify.js';
import { connect, count, createLocator, localGeometry, verify } from '../../src/index.js';
import { textReport } from '../../src/report/text.js';
import { parseCertificate } from '../../src/trusted/certificate/read.js';

const counts = new Map<string, ReturnType<typeof count>>();
const counted = (problem: string) => counts.get(problem) ?? counts.set(problem, count(problem)).get(problem)!;
const locatorOf = async (problem: string) => createLocator(await counted(problem));

const slowTest = test.runIf(process.env.REALCONN_SLOW_QUERIES);

const ACNODE = 'singular: keep; y^2 = x^2*(x - 1)';
const ARCS = 'sin(3*a) >= 0';
const FAMILY = 'let t in [1, 2]; x*(x - t) != 0';
const QUADRANTS = 'x*y >= 0';

const longestStep = (path: number[][]) =>
  Math.max(...path.slice(1).map((x, i) => Math.hypot(...x.map((value, j) => value - path[i][j]))));

describe('results', () => {
  test('angles are enclosed in radians, also at the half turn', async () => {
    const exact = await count('sin(a) = 0; cos(a) < 0', { digits: 30 });
    const [{ coordinates, decimals }] = exact.routingPoints;
    expect(decimals![0]).toMatch(/^3\.1415926535897932384626433832(79|80)$/);
    expect(coordinates[0].lo <= Math.PI && Math.PI < coordinates[0].hi).toBe(true);
    expect(exact.counted).toMatchObject({
      variables: ['a'],
      angles: ['a'],
      equations: ['sin(a)'],
      signFactors: ['cos(a)'],
    });
  });

  test('the samples of a thickened set lie in the set, and its dimension is a bound', async () => {
    const result = await counted(ACNODE);
    const [point, arc] = result.componentList.map(({ sample }) => sample).sort((a, b) => a[0] - b[0]);
    expect(point).toEqual([0, 0]);
    expect(arc[1] ** 2 - arc[0] ** 2 * (arc[0] - 1)).toBeCloseTo(0, 14);
    expect(result.counted).toMatchObject({ thickened: true, dimensionIsBound: true });
    expect(textReport(result)).toMatch(/dimension at most 2/);
    expect(textReport(result)).not.toMatch(/by index|Routing function/);
  });

  test('a sample is inside a closed set, and not on its boundary', async () => {
    const [x, y] = (await counted(QUADRANTS)).componentList[0].sample;
    expect(x * y).toBeGreaterThan(0.01);
  });

  test('a family says for which member its points are, and places none', async () => {
    const result = await counted(FAMILY);
    expect(result.counted!.parameters).toEqual([{ name: 't', from: '1', to: '2', value: '3/2' }]);
    expect(result.componentList.map(({ sample }) => sample.length)).toEqual([1, 1, 1]);
    expect(textReport(result)).toMatch(/all values of t\.\n {2}Points are given for t = 3\/2/);
    await expect(connect(FAMILY, [3], [4])).rejects.toThrow(/is a family: give 't' a value/);
    await expect(createLocator(result)).rejects.toThrow(/is a family/);
  });

  test('the places of a gap are angles', async () => {
    const { checked } = await judged(parseCertificate((await counted(ARCS)).certificate), {});
    const gap = { reason: 'open-cells' as const, message: 'near (0, -1), or (*, 1)', near: [[-2, 0, 2]] };
    const { message, near } = inUserVariables(checked.tree, gap);
    expect([message, near[0][1] / near[0][0]]).toEqual(['near (-1.570796), or (*)', -Math.PI / 2]);
  });

  test('removed singular points come with the way to keep them', async () => {
    expect(textReport(await count('x*y = 0'))).toContain('--keep-singular');
    expect(textReport(await counted(QUADRANTS))).not.toContain('--keep-singular');
  });

  test.each([ARCS, FAMILY, QUADRANTS])('localGeometry refuses %s', (problem) => {
    expect(() => localGeometry(problem, [1])).toThrow(/takes polynomial equations/);
  });
});

describe('queries', () => {
  test.each([
    [QUADRANTS, '0, 0', '3, 0', true],
    [ARCS, 'pi/3', '0', true],
    [ARCS, 'pi/3', '2*pi/3', false],
    [ACNODE, '0, 0', '1, 0', false],
    [ACNODE, '1.2, 0.5367', '1.2, -0.5367', true],
    ['y = abs(x)', '0, 0', '2, 2.001', true],
    ['x^2 <= sqrt(2)', '0', '2^(1/4)', true],
  ])('in %s from (%s) to (%s)', async (problem, from, to, connected) => {
    const answer = (await locatorOf(problem)).connect(from, to);
    expect([answer.connected, answer.path() !== null]).toEqual([connected, connected]);
    expect(await verify(answer.certificate())).toMatchObject({ status: 'certified', connected });
  });

  test('a path passes through the point that two quadrants share, and a second query keeps the contacts', async () => {
    const first = await connect(await counted(QUADRANTS), [1, 1], [-1, -2]);
    const { path, certificate } = await connect(first, [2, 1], [-1, -1]);
    expect([path![0], path!.at(-1)]).toEqual(
      [
        [2, 1],
        [-1, -1],
      ].map((x) => x.map((value) => expect.closeTo(value, 12))),
    );
    expect(path!.every(([x, y]) => x * y > -1e-12)).toBe(true);
    expect(Math.min(...path!.map((x) => Math.hypot(...x)))).toBeLessThan(1e-12);
    expect((await verify(certificate!)).connected).toBe(true);
  });

  slowTest('a path through a thickening lies on the set, and turns at its singular point', async () => {
    const { path } = await connect('singular: keep; y^2 = x^4; x^2 + y^2 <= 4', [1, 1], [1, -1]);
    expect(path!.every(([x, y]) => Math.abs(Math.abs(y) - x * x) < 1e-12)).toBe(true);
    expect(Math.min(...path!.map((x) => Math.hypot(...x)))).toBeLessThan(1e-12);
    expect(longestStep(path!)).toBeLessThan(0.5);
  });

  test('a path in angles starts as typed, and does not jump at the half turn', async () => {
    const answer = await connect('cos(a) < 0', [2 + 2 * Math.PI], [-2]);
    expect(answer.path![0][0]).toBeCloseTo(2 + 2 * Math.PI, 12);
    expect(answer.path!.at(-1)![0]).toBeCloseTo(4 * Math.PI - 2, 12);
    expect(longestStep(answer.path!)).toBeLessThan(1);
    expect((await verify(answer)).placements![1].point).toEqual(['-2']);
  });

  slowTest('a point near an open end makes the count cut off less', async () => {
    const problem = 'singular: keep; y^2 = x^2*(x + 1); x < 5/4';
    const near = [1.2499, 1.2499 * Math.sqrt(2.2499)];
    expect((await locatorOf(problem)).place(near).status).toBe('partial');
    expect((await connect(problem, near, [0, 0])).connected).toBe(true);
  });

  slowTest('a far point is partial from a certificate, and placed from the problem', async () => {
    const answer = (await locatorOf(ACNODE)).connect([5, 10], [1, 0]);
    expect([answer.status, answer.gaps[0].message]).toEqual([
      'partial',
      expect.stringContaining('the problem in place'),
    ]);
    expect((await connect(ACNODE, [5, 10], [1, 0])).connected).toBe(true);
  });

  test.each([
    [QUADRANTS, '1, -0.001', /outside the set: x\*y >= 0 fails/],
    ['sin(a) != 0', 'pi', /on the removed set/],
    ['y = sqrt(x)', '-1, 0', /sqrt\(x\) is not defined/],
    ['x^2 = y^2; x <= 1', '0, 0', /a singular point/],
    [ACNODE, '0.1, 0', /far from X/],
    [ARCS, '1, 0', /expected 1 \(a\)/],
  ])('in %s, (%s) is refused', async (problem, point, reason) => {
    const locator = await locatorOf(problem);
    expect(() => locator.place(point)).toThrow(reason);
  });

  test('a tolerance admits a point beside a kept boundary', async () => {
    const { placements } = (await locatorOf(QUADRANTS)).place('1, -0.001', { tolerance: 0.01 });
    expect(placements[0].distance).toBeCloseTo(0.001, 4);
  });
});
