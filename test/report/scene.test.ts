import { expect, test } from 'vitest';
import { connect, count } from '../../src/index.js';
import { coloursOf, contrast } from '../../src/report/picture/colours.js';
import { UNKNOWN } from '../../src/report/scene/scene.js';
import {
  IS_SLOW,
  certifiedScene,
  coordinatesOf,
  partialSaying,
  placesByComponent,
  sceneOfCertificate,
} from './helpers.js';

/** The signs of `separators` tell the components apart. */
const CASES: [name: string, problem: string, components: number, separators: (x: number[]) => number[]][] = [
  ['branches that meet at a node', 'x^2 = y^2', 4, ([x, y]) => [x, y]],
  ['branches that meet at a cusp', 'y^2 = x^3', 2, ([, y]) => [y]],
  ['regions of one sign that touch', 'x^2 - y^2 - x^4 > 0', 2, ([x]) => [x]],
  ['regions between a line and a circle', 'x*(x^2 + y^2 - 1) != 0', 4, ([x, y]) => [x, x * x + y * y - 1]],
  ['the halves of a cone', 'x^2 + y^2 = z^2', 2, ([, , z]) => [z]],
  ['sheets that cross', 'x^2 = y^2*z', 2, ([, y]) => [y]],
  ['solids', 'x^2 + y^2 + z^2 < 1; z != 0', 2, ([, , z]) => [z]],
  ['a space curve', 'y = x^2; z = x^3; x != 0', 2, ([x]) => [x]],
  ['a surface in 4-space', 'a^2 + b^2 = 1; c^2 + d^2 = 1; a != 0', 2, ([a]) => [a]],
  ['a solid in 4-space', 'a^2 + b^2 + c^2 + d^2 = 1; a != 0', 2, ([a]) => [a]],
];

test.each(CASES)('one colour for each component: %s', async (_, problem, components, separators) => {
  const scene = await certifiedScene(problem);
  // A drawing may reach a little over the boundary of its component.
  const slack = 0.06 * (scene.axes[0].range![1] - scene.axes[0].range![0]);
  const signs = placesByComponent(scene).map((places) => {
    const values = places.map((at) => separators(coordinatesOf(scene, at)));
    return values[0].map((_, i) => {
      const sides = new Set(
        values.filter((value) => Math.abs(value[i]) > slack).map((value) => Math.sign(value[i])),
      );
      expect(sides.size).toBe(1);
      return [...sides];
    });
  });
  expect(new Set(signs.map(String)).size).toBe(components);
  expect(signs).toHaveLength(components);
});

test('no part of a surface is left out', async () => {
  const scene = await certifiedScene('x^4 + y^4 + z^4 = 1');
  const [{ triangles }] = scene.sheets;
  const edges = new Set(triangles.flatMap((t) => t.map((from, i) => `${[from, t[(i + 1) % 3]].sort()}`)));
  expect(2 * edges.size).toBe(3 * triangles.length);
});

test.each([
  ['a tiny oval', '(x^2 + y^2 - 1)*((x - 2)^2 + y^2 - 1/1000000) = 0'],
  ['two close ovals', '(x^2 + y^2 - 1)*(x^2 + y^2 - 1.02) = 0'],
  ['a thin oval', '(x^2 + 10000*y^2 - 1)*(x^2 + y^2 - 4) = 0'],
])('each oval is traced once, all the way round: %s', async (_, problem) => {
  const { curves } = await certifiedScene(problem);
  expect(curves.map(({ component }) => component).sort()).toEqual([0, 1]);
  for (const { line } of curves) {
    expect(line.length).toBeGreaterThan(30);
    expect(line.at(-1)).toEqual(line[0]);
  }
});

test('the window holds a bounded component, even far from its only routing point', async () => {
  const { axes } = await certifiedScene('x^2 + y^2 < 4');
  for (const [low, high] of axes.map(({ range }) => range!)) expect(Math.min(-low, high)).toBeGreaterThan(2);
});

test.each([
  ['y^2*z = x^3 - x*z^2', 2],
  ['x*y*(x + y - z) != 0', 4],
])('the projective set %s lies in the disc', async (lines, components) => {
  const places = placesByComponent(await certifiedScene(`space: projective; ${lines}`));
  expect(places.filter((own) => own.length > 0)).toHaveLength(components);
  expect(places.flat().every((at) => Math.hypot(...at) < 1.001)).toBe(true);
});

test('a partial certificate shows the set without components, and what is open', async () => {
  const scene = sceneOfCertificate(await partialSaying('stuck'));
  expect(scene.curves.map(({ component }) => component)).toEqual([UNKNOWN]);
  expect(scene.gaps).toHaveLength(1);
  expect(scene.lines.openBoxes).not.toHaveLength(0);
});

test('query paths start at the query points', async () => {
  const { certificate } = await connect('x^2 + y^2 = 1', [1, 0], [-1, 0]);
  const scene = sceneOfCertificate(certificate!);
  expect(scene.queryPoints.map((at) => coordinatesOf(scene, at)[0])).toEqual([
    expect.closeTo(1),
    expect.closeTo(-1),
  ]);
  expect(scene.lines.queries.slice(0, 2).map(([start]) => start)).toEqual(scene.queryPoints);
});

test('a rescaled set is drawn on axes in the variables of the user', async () => {
  const scene = await certifiedScene('((x - 1e6)/1e3)^2 + (y*1e3)^2 = 1; y != 0');
  const arcs = placesByComponent(scene).map((places) => places.map((at) => coordinatesOf(scene, at)));
  expect(arcs.map((arc) => new Set(arc.map(([, y]) => Math.sign(y))).size)).toEqual([1, 1]);
  for (const [x, y] of arcs.flat()) expect(((x - 1e6) / 1e3) ** 2 + (y * 1e3) ** 2).toBeCloseTo(1, 6);
});

test('regions beside a thin ring have the colours of their components', async () => {
  const problem = '(x^2 + y^2 - 1)*(x^2 + y^2 - 1.005) != 0';
  const scene = await certifiedScene(problem);
  const radii = placesByComponent(scene).map((places) =>
    places.map((at) => Math.hypot(...coordinatesOf(scene, at))),
  );
  const samples = (await count(problem)).componentList.map(({ sample }) => Math.hypot(...sample));
  const [disc, outside] = [samples.findIndex((r) => r < 1), samples.findIndex((r) => r > 1.01)];
  expect([radii[disc].every((r) => r < 1.001), radii[outside].every((r) => r > 1.002)]).toEqual([true, true]);
});

test.each([
  ['a puncture', '(x - 1)^2 + y^2 != 0', [[1, 0]], false],
  ['a node', 'y^2 = x^2*(x + 1)', [[0, 0]], false],
  ['an isolated point', 'y^2 = x^2*(x - 1)', [[0, 0]], false],
  ['the end of a ray', 'y = x + 1; x > 0', [[0, 1]], true],
  ['no point where removed lines cross', 'x*y != 0', [], true],
])('what is removed is drawn: %s', async (_, problem, points, hasCurves) => {
  const scene = await certifiedScene(problem);
  expect(scene.removedPoints.map((at) => coordinatesOf(scene, at))).toEqual(
    points.map((point) => point.map((x) => expect.closeTo(x, 3))),
  );
  expect(scene.removedCurves.length > 0).toBe(hasCurves);
});

test('regions fill the window, each with its own signs, and neighbours differ in colour', async () => {
  const { certificate, componentList } = await count('x*y*(x+y-1)*(x^2+y^2-4)*(y-x^2+1) != 0');
  const scene = sceneOfCertificate(certificate, [
    [-4, 4],
    [-4, 4],
  ]);
  let area = 0;
  for (const { component, vertices, triangles } of scene.sheets) {
    let stray = 0;
    for (const triangle of triangles) {
      const [a, b, c] = triangle.map((vertex) => coordinatesOf(scene, vertices[vertex]));
      const own = ((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2;
      const [x, y] = [0, 1].map((i) => (a[i] + b[i] + c[i]) / 3);
      const signs = [x, y, x + y - 1, x * x + y * y - 4, y - x * x + 1].map(Math.sign);
      if (`${signs}` !== `${componentList[component].signs}`) stray += own;
      area += own;
    }
    expect(stray).toBeLessThan(1e-3);
  }
  expect(area).toBeCloseTo(64, 2);

  const colours = coloursOf(scene);
  componentList.forEach(({ signs }, i) =>
    componentList.slice(0, i).forEach((other, j) => {
      const [mine, theirs] = [i, j].map((k) => scene.sheets[k].vertices);
      if (signs.filter((sign, k) => sign !== other.signs[k]).length > 1) return;
      const shared = new Set(mine);
      if (theirs.some((at) => shared.has(at))) expect(contrast(colours[i], colours[j])).toBeGreaterThan(30);
    }),
  );
});

test.runIf(IS_SLOW)('a factor is an axis if no variable parts the components', async () => {
  const scene = await certifiedScene('a^2 + b^2 + c^2 + d^2 = 1; a*c + b*d != 0');
  expect(scene.axes[scene.projection!.shown.at(-1)!]).toMatchObject({ name: 'f', meaning: 'a*c + b*d' });
});
