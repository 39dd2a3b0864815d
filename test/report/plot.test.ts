import { expect, test } from 'vitest';
import { InputError, count, plot } from '../../src/index.js';
import { ARCS } from '../cli/harness.js';
import { MARKUP, partialSaying } from './helpers.js';

const svgOf = async (problem: string): Promise<string> =>
  (await plot(await count(problem), { format: 'svg' })).picture!;

const coloursIn = (svg: string): Set<string> =>
  new Set(
    [...svg.matchAll(/<path class="component-\d+" d="M[^"]*" (?:fill|stroke)="([^"]+)"/g)].map(
      ([, colour]) => colour,
    ),
  );

test.each([
  ['x^4 + y^4 = (x - y)^2*(x + y); x*y != 0', 4],
  ['x*y*(x + y - 1) != 0', 7],
  ['x*y > 0', 2],
  ['space: projective; x*y*z != 0', 4],
  ['x^2 + y^2 = -1', 0],
])('the SVG of %s has %i colours, each in the legend', async (problem, components) => {
  const svg = await svgOf(problem);
  expect(coloursIn(svg).size).toBe(components);
  expect(svg.match(/>component \d+</g) ?? []).toHaveLength(components);
  expect(svg).toContain('not part of the proof');
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});

const textsIn = (svg: string): string[] => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text);

test('only an SVG with a small component has a close-up, which has a scale', async () => {
  const texts = textsIn(await svgOf('(x^2 + y^2 - 1)*(x^2 + y^2 - 1/10000) = 0'));
  expect(texts).toEqual(expect.arrayContaining([expect.stringMatching(/^A: enlarged \d+ times/), '0.010']));
  expect(await svgOf(ARCS)).not.toContain('enlarged');
});

test('a figure has its problem, axes, ticks and numbers, and its legend only what the window shows', async () => {
  const counted = await count('variables: u, v; u*(u^2 + v^2 - 1) != 0');
  const draw = async (options: object) => (await plot(counted, { format: 'svg', ...options })).picture!;
  const whole = await draw({});
  expect(textsIn(whole)).toEqual(
    expect.arrayContaining(['u·(u² + v² − 1) ≠ 0', 'u', 'v', 'removed curve', 'routing point of index 0']),
  );
  expect(whole.match(/class="component-\d number"/g)).toHaveLength(4);
  expect(await draw({ plain: true })).not.toContain('routing point');

  const far = textsIn(await draw({ window: [100, 102, -50, -49] }));
  expect(far).toEqual(expect.arrayContaining(['101.0', '−49.4']));
  expect(far.filter((text) => /^(component|removed|routing)/.test(text))).toHaveLength(1);
  expect(far.join(' ')).toMatch(/Not visible: components \d, \d, \d\./);
});

test('a set in many variables has a projection, and a graph for each component', async () => {
  const svg = await svgOf('a^2 + b^2 = 1; c = a*b; d^2 = 1 + a^2');
  expect(textsIn(svg).filter((text) => /^component \d: \d+ points, \d+ links$/.test(text))).toHaveLength(2);
  expect(textsIn(svg)).toContain('d');
});

test.each([
  ['x*y > 0', '0,1,2', 'two numbers for each axis'],
  ['x*y > 0', '0,1,,2', 'two numbers for each axis'],
  ['x*y > 0', '0,1', '4 numbers, two for each of x, y'],
  ['x*y > 0', '0,1,3,2', 'got 3 to 2'],
  ['x*y > 0', '0,1,1,1.000000000000001', 'too narrow'],
  ['space: projective; x*y != 0', '0,1', 'takes no window'],
])('%s has no window %s', async (problem, window, message) => {
  await expect(plot(await count(problem), { window })).rejects.toThrow(message);
});

test.each([
  'x^2 > 1',
  'x^2 = 2',
  'space: projective; x*y != 0',
  'x^2 = 1; y^2 = 2; z = 0',
  'x^2 + y^2 + z^2 = -1',
])('%s has a page', async (problem) => {
  const { picture, components } = await plot(await count(problem));
  expect(picture!.match(/<\/svg>component \d+</g) ?? []).toHaveLength(components!);
});

test.each(['svg', 'html'] as const)('a title and a message stay text in %s', async (format) => {
  const { picture } = await plot(await partialSaying(MARKUP), { format, title: `${MARKUP}\u0000` });
  expect(picture).toContain('&#60;/script&#62;&#60;/title&#62;');
  for (const raw of ['<img', '</script></title>', '\u0000']) expect(picture).not.toContain(raw);
});

test('a name that is markup is rejected', async () => {
  const certificate = JSON.parse((await count(ARCS)).certificate);
  certificate.problem.variables[0] = MARKUP;
  expect(await plot(JSON.stringify(certificate))).toMatchObject({ status: 'rejected', picture: null });
});

test('a partial certificate whose dimension is not proved has a page', async () => {
  const certificate = JSON.parse(
    (await count('x = 0; y = 0; x + y^2 = 0; z != 0; dimension: 1')).certificate,
  );
  certificate.claims = { status: 'partial', components: null, euler: null, indices: null };
  const cover = { lemmas: [], trees: certificate.proof.cover.trees.map(() => [['open']]) };
  Object.assign(certificate.proof, { patches: undefined, points: [], links: [], cover });
  expect((await plot(JSON.stringify(certificate))).picture).toContain('open boxes');
});

test('a bad option is an InputError', async () => {
  await expect(plot('{}', { format: 'png' as 'svg' })).rejects.toThrow(InputError);
  await expect(plot('{}', { title: 1 as unknown as string })).rejects.toThrow(InputError);
});
