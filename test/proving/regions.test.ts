// One problem of each kind that needs the steps for regions, with its count and Euler characteristic.
import { describe, expect, test } from 'vitest';
import { count, sweep, verify } from '../../dist/node.js';

const OPTIONS = { threads: 1 };
const KEEP = 'singular: keep; ';

describe('a whole set', () => {
  test.each([
    ['1 <= x^2 + y^2 < 4', 1, 0],
    ['x*y >= 0', 1, 1],
    ['x < 0 or x >= 0', 1, 1],
    ['abs(x) + abs(y) = 1', 1, 0],
    ['(x - 1)^2 + y^2 < 1 or (x + 1)^2 + y^2 < 1', 2, 2],
    ['(x - 1)^2 + y^2 <= 1 or (x + 1)^2 + y^2 <= 1', 1, 1],
    ['y >= x^2; y <= 2*x^2; x != 0', 2, 2],
    // The strata have several components each, so their contacts are paths.
    ['(x^2 - 2)^2 + y^2 <= 1', 2, 2],
    [`${KEEP}y*(x*y - 1) = 0`, 3, 3],
    [`${KEEP}y^2 = x^2*(x - 1)`, 2, 2],
    [`${KEEP}x^2 + y^2 = 0`, 1, 1],
    [`${KEEP}y^2 = x^2*(x + sqrt(2))`, 1, 0],
    [`${KEEP}x^2 + z^2 = y^3*(1 - y)^3`, 1, 2],
    [`${KEEP}(x*y - 1)^2 + x^2 = 0`, 0, 0],
    [`${KEEP}x*y = 0; x*(x - y^2) = 0; x^2 + y^2 <= 1`, 1, 1],
    [`${KEEP}space: projective; x*y*z = 0`, 1, -3],
    // Singular points of equations are removed, but none by a root.
    ['x*y = 0; x^2 + y^2 <= 1', 4, 4],
    ['y = sqrt(x^2)', 1, 1],
    ['sin(a) >= 1/2 or cos(a) >= 1/2', 1, 1],
  ])('%s', async (problem, components, euler) => {
    const result = await count(problem, OPTIONS);
    expect(result).toMatchObject({ status: 'certified', components, euler });
    expect(result.componentList.reduce((sum, component) => sum + component.euler, 0)).toBe(euler);
  });

  test('ends partial, with advice, where an open and a closed disc touch', async () => {
    const result = await count('x^2 + y^2 < 1 or (x - 2)^2 + y^2 <= 1', OPTIONS);
    expect(result).toMatchObject({ status: 'partial', gaps: [{ reason: 'open-strata' }] });
    expect((await verify(result, OPTIONS)).status).toBe('partial');
  });
});

describe('a family', () => {
  test.each([
    ['let t in [1, 2]; x*y*(x + t*y) != 0', 6, 6],
    ['let t in [1, 2]; y^2 = x^3 + t*x + 1', 1, 1],
    ['let a in [1, 2]; let b in [3, 4]; (x - a)*(x - b)*y != 0', 6, 6],
    ['let t in [1, 2]; x^2 + y^2 <= t or (x - 4)^2 + y^2 < t', 2, 2],
    ['x^2 + y^2 = pi', 1, 0],
  ])('%s', async (problem, components, euler) => {
    expect(await count(problem, OPTIONS)).toMatchObject({ status: 'certified', components, euler });
  });

  test.each([
    ['let t in [-0.1, 1]; t*x^2 + x = 1', 'at infinity near t = 0.'],
    ['let t in [-1, 1]; x^2 + y^2 = 1e-16 - (t - 0.3)^2', /near t = 0.(3|29999)/],
  ])('that changes is not certified: %s', async (problem, place) => {
    const { status, gaps } = await count(problem, OPTIONS);
    expect([status, gaps[0].reason]).toEqual(['partial', 'changes']);
    expect(gaps[0].message).toMatch(place);
  });
});

describe('a sweep', () => {
  const valueOf = (fraction) =>
    fraction
      .split('/')
      .map(Number)
      .reduce((a, b) => a / b);

  test.each([
    ['let t in [-1, 1]; x*y = 1; y = 1 + t*x', [0, 2, 2], [-1 / 4, 0]],
    ['let t in [-1, 1]; x^2 + y^2 = 1e-10 - (t - 0.3)^2', [0, 1, 0], [0.29999, 0.30001]],
    ['let t in [0, 1]; x^2 = t', [2], []],
  ])('%s', async (problem, counts, changes) => {
    const result = await sweep(problem, OPTIONS);
    expect(result.status).toBe('certified');
    expect(result.pieces.map((piece) => piece.components)).toEqual(counts);
    changes.forEach((value, i) => {
      const [before, after] = [result.pieces[i].to, result.pieces[i + 1].from].map(valueOf);
      expect(before < value && value < after && after - before < 1e-6).toBe(true);
    });
    expect(await verify(result, { ...OPTIONS, problem })).toMatchObject({
      status: 'certified',
      pieces: result.pieces,
    });
  });

  test('compares an expect line with every piece', async () => {
    const { expectations } = await sweep('let t in [-1, 1]; x^2 = t; expect components: 2', OPTIONS);
    expect(expectations).toEqual([{ claim: 'components', expected: 2, holds: false }]);
  });

  test.each([
    ['x^2 = 1', {}, 'the problem has none'],
    ['let s in [0, 1]; let t in [0, 1]; x = s + t', {}, 'the problem has s, t'],
    ['let t in [0, 1]; x = t', { resolution: 0 }, 'expected resolution to be a positive number'],
  ])('refuses %s with %o', async (problem, options, message) => {
    await expect(sweep(problem, options)).rejects.toThrow(message);
  });
});
