import fc from 'fast-check';
import { expect, test } from 'vitest';
import { connect, count, createLocator, plot, verify } from '../../dist/node.js';
import { Folder } from '../cli/harness.js';
import { censusOf } from './helpers.js';

const GROUP = 'variables: a, b, c, d; a*d - b*c != 0';
const leavesOf = (step) => (step.children ? step.children.flatMap(leavesOf) : [step]);
const hasCensus = ({ certificate }) =>
  leavesOf(JSON.parse(certificate).proof).some((leaf) => leaf.census && !leaf.cover);

test.each([
  ['complex points', 'x^2 + 2*y^2 = 1; x*y != 0', 4, ({ census }) => census.zeros.length > 0],
  [
    'real points that break a line',
    'x^2 + y^2 = 1; x > 0',
    1,
    ({ census }) => census.zeros.some(({ im }) => im[0] === 0),
  ],
  ['a saturation', 'x*y = 1; x*z = 2', 2, ({ census }) => census.saturation.length > 0],
  ['a surplus', 'x^4 + y^5 + x^2*y^3 != 0', 2, ({ census }) => census.surplus !== undefined],
  ['patches', 'y = x^2; z = x*y; x*z = y^2; dimension: 1', 1, ({ patches }) => patches !== undefined],
  [
    'projective space',
    'space: projective; x^2 + y^2 = z^2; x != 0',
    2,
    ({ quadric }) => quadric !== undefined,
  ],
  ['singular points', 'y^2 = x^2*(x + 1)', 3, ({ removeSingular }) => removeSingular],
  [
    'singular points over a number field',
    'w^2 = 2; w > 0; y^2 = (x - w)^2*(x + w)',
    3,
    ({ singularSum }) => singularSum !== undefined,
  ],
  ['a given centre', 'x*y = 1; center: 1/2, 1/4', 2, ({ quadric }) => quadric === undefined],
  ['a pole', 'x^2 + 2*y^2 + x*y = 1; x + 3 != 0; exponent: 0', 1, ({ poles }) => poles[0].sum.length > 0],
  ['no real point', 'x^2 + y^2 + 1 = 0', 0, ({ census }) => census.zeros.length > 0],
  ['no complex point', 'x*y = 1; x*y = 2', 0, ({ census }) => census.zeros.length === 0],
  ['a false equation', 'variables: x; 1 = 0', 0, ({ census }) => census.zeros.length === 0],
])('a census with %s holds in all three arithmetics', async (_, text, components, hasIt) => {
  const certificate = await censusOf(text);
  expect(hasIt(certificate.proof)).toBe(true);
  for (const arithmetic of ['native', 'interval-arithmetic', 'decimal'])
    expect(await verify(JSON.stringify(certificate), { arithmetic })).toMatchObject({
      rejection: null,
      components,
    });
});

const polynomial = (names, degree) => {
  const monomials = (left, from) =>
    left === 0
      ? ['1']
      : ['1', ...names.slice(from).flatMap((x, i) => monomials(left - 1, from + i).map((m) => `${x}*${m}`))];
  const all = monomials(degree, 0);
  const coefficients = fc.array(fc.noBias(fc.integer({ min: -5, max: 5 })), {
    minLength: all.length,
    maxLength: all.length,
  });
  return coefficients.map((list) => list.map((c, i) => `(${c})*${all[i]}`).join(' + '));
};
const problemIn = (names, ...lines) =>
  fc
    .tuple(...lines.map(([degree]) => polynomial(names, degree)))
    .map((sides) =>
      [`variables: ${names}`, ...sides.map((side, i) => `${side} ${lines[i][1]} 0`)].join('; '),
    );

test('cover and census agree on random problems', async () => {
  const [plane, space] = [
    ['x', 'y'],
    ['x', 'y', 'z'],
  ];
  const problems = fc.oneof(
    problemIn(plane, [4, '=']),
    problemIn(plane, [3, '='], [1, '>']),
    problemIn(plane, [2, '!='], [2, '<'], [1, '!=']),
    problemIn(plane, [3, '='], [2, '=']),
    problemIn(space, [2, '='], [2, '=']),
    problemIn(space, [2, '='], [1, '!='], [1, '>']),
    problemIn(space, [3, '!=']),
  );
  const property = fc.asyncProperty(problems, async (text) => {
    const [cover, census] = [
      await count(text, { proof: 'cover', threads: 1 }),
      await count(text, { proof: 'census', threads: 1 }),
    ];
    expect([cover.status, census.status, hasCensus(cover), hasCensus(census)]).toEqual([
      'certified',
      'certified',
      false,
      true,
    ]);
    const shapes = ({ componentList }) => componentList.map(({ signs, euler }) => `${signs} ${euler}`).sort();
    expect(shapes(census)).toEqual(shapes(cover));
  });
  await fc.assert(property, {
    seed: 1,
    numRuns: Number(process.env.REALCONN_AGREEMENTS ?? 25),
    endOnFailure: true,
  });
});

test('in many variables the census is chosen, reports its points, and is the same with any number of threads', async () => {
  const text = 'x1^2 + 2*x2^2 + 3*x3^2 + x4^2 + x5^2 + x6^2 + x1*x6 = 1; x1*x2 != 1/9';
  const seen = [];
  const one = await count(text, { threads: 1, onProgress: ({ points }) => points && seen.push(points) });
  expect([one.components, hasCensus(one), one.counted.center]).toEqual([3, true, null]);
  expect(seen.every(({ found, total }) => found <= total && total >= one.routingPoints.length)).toBe(true);
  expect(seen.length).toBeGreaterThan(0);
  expect((await count(text, { threads: 2 })).certificate).toBe(one.certificate);
});

test('queries, digits and pictures work on a census', async () => {
  const counted = await count(GROUP, { proof: 'census', digits: 30 });
  expect([counted.components, hasCensus(counted)]).toEqual([2, true]);
  for (const { decimals, coordinates } of counted.routingPoints)
    decimals.forEach((x, i) => expect(Number(x)).toBeCloseTo(coordinates[i].lo, 8));
  const answer = await connect(counted, [1, 0, 0, 1], [-1, 0, 0, -1]);
  expect((await verify(answer.certificate)).connected).toBe(true);
  expect(answer.path.every(([a, b, c, d]) => a * d > b * c)).toBe(true);
  expect((await createLocator(counted)).connect([1, 0, 0, 1], [0, 1, 1, 0]).connected).toBe(false);
  expect((await plot(counted)).picture).toContain('</html>');
  expect(
    (await plot(await count('x^2 + y^2 != 1', { proof: 'census' }), { format: 'svg' })).picture,
  ).toContain('</svg>');
});

test('check makes and verifies a census', async () => {
  const folder = new Folder({ 'group.problem': `${GROUP}\nexpect components: 2` });
  expect((await folder.run('check', '.', '--update', '--proof', 'census')).code).toBe(0);
  expect(folder.text('group.cert.json')).toContain('"census"');
  expect((await folder.run('check', '.')).stdout).toContain('1 certified');
  expect((await folder.run('count', 'group.problem', '--proof', 'guess')).code).toBe(2);
});
