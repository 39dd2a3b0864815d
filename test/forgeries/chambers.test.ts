// Counts of chambers: true ones beside the cover's, and false ones that break one hypothesis each.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { count, verify } from '../../src/index.js';
import { hyperplanesOf } from '../../src/trusted/census/chambers.js';
import { contextOf } from '../../src/search/work/jobs.js';

const certificateOf = async (text: string, options = {}) =>
  JSON.parse((await count(text, options)).certificate);

/** Claims that these points are the maxima of all chambers. */
async function forged(text: string, choose: (points) => unknown[]) {
  const certificate = await certificateOf(text, { proof: 'cover' });
  const points = choose(certificate.proof.points);
  Object.assign(certificate.proof, { points, links: [], cover: undefined, chambers: true });
  const indices = certificate.claims.indices.map((_, index) => (index === 0 ? points.length : 0));
  Object.assign(certificate.claims, { components: points.length, euler: points.length, indices });
  return verify(JSON.stringify(certificate));
}

const TRIANGLE = 'x*y*(x + y - 1) != 0';

test('all seven chambers of a triangle pass', async () => {
  expect(await forged(TRIANGLE, (points) => points)).toMatchObject({ status: 'certified', components: 7 });
});

test.each([
  ['a chamber is left out', TRIANGLE, 6, 'more than 6 chambers'],
  ['a tiny chamber is left out', 'x*y*(x + y - 1e-3) != 0; center: 1/3, 1/5', 6, 'more than 6 chambers'],
  ['a factor is not linear', 'x^2 + x - 1 != 0', 2, 'expected hyperplanes'],
  ['there is an equation', 'x^2 = 2', 1, 'expected hyperplanes'],
])('%s', async (_, text, kept, reason) => {
  const { rejection } = await forged(text, (points) => points.slice(0, kept));
  expect(rejection).toMatchObject({ rule: 'chambers', reason: expect.stringContaining(reason) });
});

test('a point that is listed twice does not stand for another chamber', async () => {
  const { status } = await forged(TRIANGLE, (points) => points.with(0, points[1]));
  expect(status).toBe('rejected');
});

test.each(['exponent: 0', 'denominator: x^4 + x + 3'])('with %s the rule does not apply', async (line) => {
  const { problem, proof } = await certificateOf(`x > 0; x < 1; 2*x != 1; ${line}`);
  expect(hyperplanesOf(contextOf({ ...proof, problem }).setting)).toBeUndefined();
});

test('chambers and the cover agree, also on parallel and concurrent lines', async () => {
  const coefficient = fc.integer({ min: -2, max: 2 });
  const line = fc.tuple(coefficient, coefficient, coefficient).filter(([a, b]) => a !== 0 || b !== 0);
  const arrangement = fc.tuple(fc.array(line, { minLength: 2, maxLength: 6 }), fc.boolean());
  await fc.assert(
    fc.asyncProperty(arrangement, async ([lines, isProjective]) => {
      const [head, z] = isProjective
        ? ['space: projective; variables: x, y, z', '*z']
        : ['variables: x, y', ''];
      const text = [head, ...lines.map(([a, b, c]) => `(${a})*x + (${b})*y + (${c})${z} != 0`)].join('; ');
      const [byChambers, byCover] = [await count(text), await count(text, { proof: 'cover' })];
      expect(byChambers.certificate).toContain('"chambers"');
      expect([byChambers.status, byChambers.components]).toEqual(['certified', byCover.components]);
    }),
    { seed: 1, numRuns: 20 },
  );
});
