import { expect, test } from 'vitest';
import { connect, count, plot, sweep } from '../../src/index.js';
import { UNKNOWN } from '../../src/report/scene/scene.js';
import { IS_SLOW, certifiedScene, coordinatesOf, placesByComponent, sceneOfCertificate } from './helpers.js';

const near = (points: number[][]) => points.map((point) => point.map((x) => expect.closeTo(x, 2)));

test('a kept boundary is solid, and a removed one is not', async () => {
  const scene = await certifiedScene('1 <= x^2 + y^2 < 4');
  const radii = (lines: readonly (readonly (readonly number[])[])[]) =>
    new Set(lines.flat().map((at) => Math.hypot(...coordinatesOf(scene, at)).toFixed(3)));
  expect(radii(scene.curves.map(({ line }) => line))).toEqual(new Set(['1.000']));
  expect(radii(scene.removedCurves)).toEqual(new Set(['2.000']));
});

test.runIf(IS_SLOW)(
  'a union has no line inside it, and its components have the numbers of the count',
  async () => {
    const { certificate, componentList } = await count('0 < x < 2 or 1 < x < 3 or x < -1; 0 < y < 1');
    const scene = sceneOfCertificate(certificate);
    const isLeft = placesByComponent(scene).map((places) =>
      places.every((at) => coordinatesOf(scene, at)[0] < -0.9),
    );
    expect(isLeft).toEqual(componentList.map(({ sample }) => sample[0] < 0));
    const removed = scene.removedCurves.flat().map((at) => coordinatesOf(scene, at));
    expect(removed.filter(([x, y]) => x > 0.1 && x < 2.9 && y > 0.1 && y < 0.9)).toEqual([]);
  },
);

test.each([
  ['singular: keep; y^2 = x^2*(x - 1)', [[0, 0]], []],
  ['x*y >= 0', [[0, 0]], []],
  ['-1 < x <= 2', [[2]], [[-1]]],
  ['y = sqrt(x); x < 1', [[0, 0]], [[1, 1]]],
])('the kept and the removed points of %s', async (problem, kept, removed) => {
  const scene = await certifiedScene(problem);
  expect(scene.keptPoints.map(({ at }) => coordinatesOf(scene, at))).toEqual(near(kept));
  expect(scene.removedPoints.map((at) => coordinatesOf(scene, at))).toEqual(near(removed));
  expect([...scene.keptPoints, ...scene.curves].map(({ component }) => component)).not.toContain(UNKNOWN);
});

test('angles are drawn on their square, and a component goes on across its edge', async () => {
  const scene = await certifiedScene('cos(a)*(2 + sin(b)) != 0');
  expect(scene.axes).toEqual(['a', 'b'].map((name) => ({ name, isAngle: true, range: [-Math.PI, Math.PI] })));
  const signs = placesByComponent(scene).map((places) => {
    const cosines = places.map((at) => Math.cos(coordinatesOf(scene, at)[0]));
    return [...new Set(cosines.filter((c) => Math.abs(c) > 0.01).map(Math.sign))];
  });
  expect(signs.sort()).toEqual([[-1], [1]]);
});

test('a family is drawn by one member, and a sweep by one for each piece', async () => {
  const family = await plot(await count('let t in [1, 3]; x^2 + y^2 = t'), { format: 'svg' });
  expect(family.picture).toContain('The set is drawn for t = ');
  const { picture } = await plot(await sweep('let t in [-1, 1]; x^2 = t'), { format: 'svg' });
  expect(picture).toContain('t ≈ 0<');
  expect(picture).toMatch(/\(a\) t = −[^<]*: empty/);
  expect(picture).toContain('(b) 2, χ = 2');
});

test.runIf(IS_SLOW)('a curve that sticks out of a surface is drawn without a gap', async () => {
  const scene = await certifiedScene('singular: keep; variables: x, y, z; x^2 = y^2*z; x^2 + y^2 + z^2 <= 1');
  const spans = scene.curves.map(({ line }) => line.map((at) => coordinatesOf(scene, at)[2]));
  for (let z = -0.9; z < -0.05; z += 0.01)
    expect(spans.some((span) => Math.min(...span) <= z && z <= Math.max(...span))).toBe(true);
  expect([scene.sheets.length, scene.keptPoints.length]).toEqual([1, 0]);
});

test.runIf(IS_SLOW)('a query is drawn in angles, in the turn that the window shows', async () => {
  const { certificate } = await connect('cos(a) + cos(b) >= -1/2', [1, 1], [-2, 0.3]);
  const scene = sceneOfCertificate(certificate!, [
    [0, 6],
    [-3, 3],
  ]);
  expect(scene.queryPoints.map((at) => coordinatesOf(scene, at))).toEqual(
    near([
      [1, 1],
      [2 * Math.PI - 2, 0.3],
    ]),
  );
  expect(scene.lines.queries).not.toHaveLength(0);
});

test.runIf(IS_SLOW)('the window in space holds all of a bounded set', async () => {
  const scene = await certifiedScene('x^2 + y^2 + z^2 <= 1 or (x - 2)^2 + y^2 + z^2 <= 1/4');
  const xs = placesByComponent(scene).flatMap((places) => places.map((at) => coordinatesOf(scene, at)[0]));
  expect([xs.some((x) => x < -0.98), xs.some((x) => x > 2.48)]).toEqual([true, true]);
});
