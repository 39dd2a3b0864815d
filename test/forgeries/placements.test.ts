// False placements in whole sets. Each is accepted once one hypothesis is waived, so that hypothesis alone rejects it.
import { afterEach, expect, test, vi } from 'vitest';
import { connect } from '../../src/api/connect.js';
import { verify } from '../../src/api/verify.js';
import { Rational } from '../../src/trusted/arithmetic/rational.js';
import { retraction } from '../../src/trusted/regions/retraction.js';
import { cubeAround } from '../../src/trusted/steps/placements.js';
import { problemOf } from '../search/conditions-helpers.js';
import { waiver } from './waiver.js';

vi.mock('../../src/trusted/rejection.js', async (load) => (await import('./waiver.js')).waivable(load));
afterEach(() => void (waiver.reason = ''));

const FARTHER = 'X may be farther from the point than stated';
/** The set is the origin. Its thickening holds the point (1/1000, 0), and so does the cube of the leaf's placement. */
const honest = connect('singular: keep; x^2 + y^2 = 0; x^2 + y^2 <= 1', '0.001, 0', '0.001, 0');
const footAt = (point: string[], walls: number[] = []) => ({ point, factorizations: [], walls });

test.each([
  ['no foot, but that of the thickening', undefined],
  ['a foot that is not in the set', footAt(['1/1000', '0'])],
  ['a foot that is too far', footAt(['0', '0'])],
  ['a foot on a wall that it does not reach', footAt(['1/1000', '0'], [0])],
])('a point near no point of the set, with %s', async (_, foot) => {
  const certificate = JSON.parse((await honest).certificate!);
  expect(certificate.claims.connected).toBe(true);
  Object.assign(certificate.proof.placements[0], { point: ['1/1000', '0'], distance: 0.0009, foot });
  // The leaf's own foot is then the typed point.
  let leaf = certificate.proof;
  while (leaf.children)
    leaf = leaf.children.find((child: object) => JSON.stringify(child).includes('"moves"'));
  leaf.placements.unshift({ ...leaf.placements[0], point: ['1/1000', '0'], distance: 0.0009 });
  const text = JSON.stringify(certificate);
  expect((await verify(text)).rejection).toEqual({ rule: 'placements', reason: FARTHER });
  waiver.reason = FARTHER;
  expect((await verify(text)).status).toBe('certified');
});

test('a bridge whose exit lies beyond its chart, in another component', async () => {
  const certificate = JSON.parse((await connect('x != 0', '1', '-1')).certificate!);
  const [first, second] = certificate.proof.placements;
  const reason = 'expected an exit with one coordinate in [-1, 1] for each axis along X';
  expect(certificate.claims.connected).toBe(false);
  const chart = { origin: [1, -1], axes: [[0, 0.125]], order: 3 };
  Object.assign(second, { moves: [{ kind: 'bridge', chart, exit: [16] }, ...first.moves], to: first.to });
  const [component] = certificate.claims.placed;
  Object.assign(certificate.claims, { placed: [component, component], connected: true });
  const text = JSON.stringify(certificate);
  expect((await verify(text)).rejection).toEqual({ rule: 'links', reason });
  waiver.reason = reason;
  expect((await verify(text)).status).toBe('certified');
});

test('a foot has a coordinate for each variable', async () => {
  const certificate = JSON.parse((await honest).certificate!);
  certificate.proof.placements[0].foot = footAt(['0', '0', '0']);
  expect((await verify(JSON.stringify(certificate))).rejection?.reason).toContain('one coordinate for each');
});

test('a cube that reaches a second component is not retracted', async () => {
  const certificate = JSON.parse((await connect('x^2 - x - 1 >= 0', '2', '2')).certificate!);
  certificate.proof.placements[0].distance = 3;
  expect((await verify(JSON.stringify(certificate))).rejection?.reason).toBe(
    'the removed set may be as near',
  );
});

test.each([
  ['x^2 + y^2 = 1', ['1', '0'], '1/100', true],
  ['x^2 + y^2 = 1', ['1', '0'], '1/2', false],
  ['x^2 + y^2 + 1/1000000 = 0', ['1/100', '0'], '0', false],
  ['x^2 + y^2 = 1; x = y', ['7/10', '7/10'], '0', true],
  ['y = x^2; y = -1/1000000', ['1/100', '0'], '0', false],
  ['x*y = 0', ['0', '0'], '0', false],
])('a retraction onto %s from (%s) ± %s: %s', (problem, point, radius, exists) => {
  const { equations } = problemOf(`variables: x, y; ${problem}`);
  const box = retraction(equations, cubeAround(point.map(Rational.parse), Rational.parse(radius)));
  expect(box !== undefined).toBe(exists);
});
