import { describe, expect, it } from 'vitest';
import { expAbove } from '../../src/trusted/arithmetic/exponential.js';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { Rational } from '../../src/trusted/arithmetic/rational.js';
import type { ChartJson, Link, Move } from '../../src/trusted/certificate/types.js';
import { exitOf, isAbove } from '../../src/trusted/check/bridge.js';
import { checkChart } from '../../src/trusted/check/chart.js';
import { homogeneous } from '../../src/trusted/check/frame.js';
import { levelOn } from '../../src/trusted/check/level.js';
import { checkLink, checkPath, departure, unlinkedPoints } from '../../src/trusted/check/link.js';
import { type RoutingPoint, checkPoint } from '../../src/trusted/check/point.js';
import { ARITHMETICS, arc, box, bridge, contextAt, slide } from './path-helpers.js';

// On the unit circle ρ = 1/(1 + |x − (2, 0)|²) has its maximum at the angle 0, and its minimum at π.
const CIRCLE = 'x^2 + y^2 = 1';
const CHARTS = [arc(0, 0.05), arc(Math.PI, 0.1)];
const STEPS = Array.from({ length: 16 }, (_, i) => slide(arc(2.96 - 0.18 * i, -0.1)));
const LINK: Link = { from: 1, axis: 0, sense: -1, moves: [...STEPS, bridge(arc(0, 0.2))], to: 0 };

function circle(arithmetic = nativeArithmetic) {
  const context = contextAt(CIRCLE, ['2', '0'], arithmetic);
  return { context, points: CHARTS.map((json) => checkPoint(checkChart(context, json))) };
}

describe.each(ARITHMETICS)('with %s arithmetic, a link', (_, arithmetic) => {
  const check = (change: Partial<Link>): void => {
    const { context, points } = circle(arithmetic);
    checkLink(context, points, { ...LINK, ...change });
  };

  it('may climb from the minimum to the maximum', () => {
    expect(() => check({})).not.toThrow();
  });

  it.each<[string, Partial<Link>, string]>([
    ['starts at no point', { from: 2 }, 'expected a point below 2, got 2'],
    ['ends at no point', { to: 2 }, 'expected a point below 2, got 2'],
    ['leaves a maximum', { from: 0, moves: [bridge(arc(0, 0.2))] }, 'unstable axis'],
    ['leaves across X', { axis: 1 }, 'unstable axis'],
    ['states the other sense', { sense: 1 }, 'does not hold the point'],
    ['skips a step', { moves: LINK.moves.toSpliced(1, 1) }, 'does not hold the point'],
    ['lands at another point', { to: 1 }, 'does not hold the point'],
    ['has no moves', { moves: [] }, 'expected a bridge'],
    ['ends with a flow step', { moves: STEPS.slice(0, 1) }, 'expected a bridge'],
    ['bridges back to its own point', { moves: [bridge(arc(3.1, 0.2))], to: 1 }, 'may dip below'],
    ['flows back down', { moves: [slide(arc(3, 0.1))] }, 'ρ may fall'],
  ])('is rejected if it %s', (_, change, reason) => {
    expect(() => check(change)).toThrow(reason);
  });
});

describe('a path', () => {
  const check = (moves: Move[], start: ChartJson): void => {
    const { context, points } = circle();
    checkPath(context, points, { moves, to: 0 }, checkChart(context, start).center());
  };

  it('goes on from the centre of a bridge', () => {
    const start = arc(0.4, 0.1);
    expect(() => check([bridge(arc(0.25, 0.2)), bridge(arc(0.1, 0.2))], start)).not.toThrow();
    expect(() => check([bridge(arc(0.4, 0.2)), bridge(arc(0.1, 0.2))], start)).toThrow('does not hold');
  });

  it('goes on from the exit of a bridge, which lies in its cube', () => {
    const through = (exit: number[]) => () =>
      check([{ kind: 'bridge', chart: arc(0.4, 0.2), exit }, bridge(arc(0.1, 0.2))], arc(0.4, 0.1));
    for (const exit of [-1, -0.6]) expect(through([exit])).not.toThrow();
    expect(through([1])).toThrow('does not hold');
    for (const exit of [[-1.01], [], [-1, 0]]) expect(through(exit)).toThrow('expected an exit');
  });

  it('may not land in a bridge that is not its last move', () => {
    const moves = [bridge(arc(0.1, 0.2)), slide(arc(0.1, -0.02))];
    expect(() => check(moves, arc(0.1, 0.1))).toThrow('expected a bridge');
  });

  it('may not enter a chart that lies beside its point, across X', () => {
    const context = contextAt('variables: x, y; y^2 = 1', ['0', '0']);
    const points = [checkPoint(checkChart(context, box([0, 1], [0.1, 0.1])))];
    const start = checkChart(context, box([0, -1], [0.1, 0.1])).center();
    const path = { moves: [bridge(box([0, 1], [0.2, 0.2]))], to: 0 };
    expect(() => checkPath(context, points, path, start)).toThrow('does not hold');
  });
});

it('a departure moves along one axis only, from the routing point to a face', () => {
  // r = x² − y² + 1 has its saddle at 0, which is not the centre of the chart.
  const context = contextAt('variables: x, y; x^2 - y^2 + 1 != 0; exponent: 0', ['0', '0']);
  const saddle = checkPoint(checkChart(context, box([0.01, 0.02], [0.1, 0.1])));
  expect(saddle.unstable).toEqual([0]);
  for (const sense of [1, -1]) {
    const [, x, y] = homogeneous(context.arithmetic, departure(saddle, 0, sense));
    expect(x.lo).toBeCloseTo(0.01 + sense / 10, 10);
    expect([y.lo < 0, y.hi > 0, y.hi < 0.01]).toEqual([true, true, true]);
  }
});

describe('a bridge', () => {
  const plane = () => contextAt('variables: x, y', ['0', '0']);
  const levelAt = (x: number, y: number) => {
    const chart = checkChart(plane(), box([x, y], [0.01, 0.01]));
    return levelOn(chart, chart.center().box);
  };
  const above = (json: ChartJson, x: number, y: number) => isAbove(checkChart(plane(), json), levelAt(x, y));

  it('is above a level only if its lowest corner is', () => {
    for (const y of [1, -1]) {
      expect(above(box([1, y], [0.1, 0.1]), 1.15, 1.15)).toBe(true);
      expect(above(box([1, y], [0.1, 0.1]), 1.1, 1.1)).toBe(false);
    }
  });

  it('has an exit in its cube in every coordinate', () => {
    const chart = checkChart(plane(), box([1, 1], [0.1, 0.1]));
    expect(exitOf(chart, [-1, 0.5]).box.map(({ lo }) => lo)).toEqual([-1, 0.5]);
    expect(() => exitOf(chart, [0, 2])).toThrow('expected an exit');
  });

  it('is compared with the upper end of the level', () => {
    const level = { ...levelAt(2, 2), hi: levelAt(0, 0).hi };
    expect(isAbove(checkChart(plane(), box([1, 1], [0.1, 0.1])), level)).toBe(false);
  });

  it('is not above a level that its bound only equals', () => {
    const chart = checkChart(contextAt('x = 1', ['0']), box([1], [0.1]));
    const level = levelOn(chart, chart.center().box);
    const hi = level.lo.div(Rational.fromDouble(expAbove(nativeArithmetic, nativeArithmetic.real(0)).hi));
    expect(isAbove(chart, { ...level, hi })).toBe(false);
  });

  it('is not above anything if the fall of ρ has no finite bound', () => {
    const chart = checkChart(contextAt('variables: x; exponent: 100', ['0']), box([1], [0.1]));
    const tiny = new Rational(0n);
    expect(isAbove(chart, { sign: 1, lo: tiny, hi: tiny })).toBe(false);
  });
});

it.each<[number, number[], boolean]>([
  [0, [], false],
  [1, [], true],
  [1, [1], true],
  [1, [-1, -1], true],
  [1, [-1, 1], false],
  [2, [], true],
  [2, [1], false],
  [3, [-1], false],
])('whether a point of index %i with links in the senses %j lacks one is %s', (index, senses, lacks) => {
  const points = [0, index].map((length) => ({ unstable: Array(length).fill(0) }) as unknown as RoutingPoint);
  const links = senses.map((sense) => ({ ...LINK, sense }) as Link);
  expect(unlinkedPoints(points, links)).toEqual(lacks ? [1] : []);
});
