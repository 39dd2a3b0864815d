import { describe, expect, it } from 'vitest';
import { approxMiddle } from '../../src/trusted/arithmetic/arithmetic.js';
import { libraryArithmetic } from '../../src/trusted/arithmetic/library.js';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { LIMITS } from '../../src/trusted/certificate/limits.js';
import type { ChartJson, Combination, CoverNode } from '../../src/trusted/certificate/types.js';
import { type Cell, rootCells } from '../../src/trusted/check/cell.js';
import { type CoverContext, checkTree, childrenOf, isOutsideWall } from '../../src/trusted/check/cover.js';
import { polynomialOf } from '../search/conditions-helpers.js';
import { ARITHMETICS, box, cellOf, contextOf, expectAllAround, expectAround } from './boxes.js';

const SQUARE = box([0, 0], [1, 1]);
/** Its witness is (4x − y − 1)/8. */
const LINE = 'variables: x, y; 4*x = y + 1';
const EQUATION: Combination = [1, [[0, 2]]];
const OPEN: CoverNode = ['open'];

function coverContext(text: string, pointFrames: Cell[] = []): CoverContext {
  const { setting } = contextOf(text);
  return { setting, target: 'critical', witnesses: setting.equations, pointFrames };
}

describe.each(ARITHMETICS)('the nodes of a cover in %s', (_, arithmetic) => {
  const run = (text: string, json: ChartJson, nodes: CoverNode[], points: ChartJson[] = []): number => {
    const frames = points.map((point) => cellOf(point, arithmetic));
    return checkTree(coverContext(text, frames), cellOf(json, arithmetic), nodes, () => true);
  };

  it('nonzero: a zero at a corner is a zero', () => {
    const at = (x: number) => run(LINE, box([x, 0], [1, 1]), [['nonzero', EQUATION]]);
    expect([at(1.501), at(-1.001)]).toEqual([0, 0]);
    for (const x of [1.5, 0, -1]) expect(() => at(x)).toThrow('node 0 (nonzero) is not proved');
  });

  it('nonzero: an empty, zero or overflowing combination proves nothing', () => {
    const huge: [number, ...number[]] = [0, 1e308, 1e308, 1e308];
    const sums: Combination[1][] = [[], [[0]], [[0, 0]], [[0, NaN]], [[0, Infinity]], Array(9).fill(huge)];
    for (const sum of sums) expect(() => run(LINE, SQUARE, [['nonzero', [1, sum]]])).toThrow('is not proved');
  });

  it('narrow: the slab must hold the zeros', () => {
    const narrow = (numerators: number[]) =>
      run(LINE, SQUARE, [['narrow', 0, 10, numerators, EQUATION], OPEN]);
    expect([narrow([256, 1, 256]), narrow([356, 101, 256]), narrow([256, 57, 200])]).toEqual([1, 1, 1]);
    const thin = [
      [356, 99, 256],
      [156, 99, 256],
      [256, 55, 200],
      [257, 0, 256],
      [256, -1024, 256],
    ];
    for (const numerators of thin) expect(() => narrow(numerators)).toThrow('node 0 (narrow) is not proved');
  });

  it('nonzero and narrow: terms that cancel each other count by their Chebyshev coefficients', () => {
    // 4x³ − 3x stays in [−1, 1], though the sizes of its coefficients add up to 7.
    const above = (c: number) =>
      run(`variables: x, y; 4*x^3 - 3*x = ${c}`, SQUARE, [['nonzero', [3, [[0, 1]]]]]);
    expect([above(1.01), above(-1.01)]).toEqual([0, 0]);
    for (const c of [1, -1]) expect(() => above(c)).toThrow('node 0 (nonzero) is not proved');
    const narrow = (half: number) =>
      run('variables: x, y; 4*y = 4*x^3 - 3*x', SQUARE, [
        ['narrow', 1, 10, [0, 0, half], [3, [[0, -2]]]],
        OPEN,
      ]);
    expect(narrow(257)).toBe(1);
    expect(() => narrow(255)).toThrow('node 0 (narrow) is not proved');
  });

  it('narrow: along any axis', () => {
    const narrow = (numerators: number[]) =>
      run(LINE, SQUARE, [['narrow', 1, 4, numerators, [1, [[0, -8]]]], OPEN]);
    expect(narrow([-14, 64, 3])).toBe(1);
    expect(() => narrow([-14, 64, 1])).toThrow('node 0 (narrow) is not proved');
  });

  it('narrow: the child is the slab', () => {
    const tree = (x: number): number =>
      run(
        LINE,
        SQUARE,
        [
          ['narrow', 0, 10, [256, 1, 256], EQUATION],
          ['point', 0],
        ],
        [box([0.25, 0], [x, 2])],
      );
    expect(tree(0.26)).toBe(0);
    expect(() => tree(0.25)).toThrow('node 1 (point) is not proved');
  });

  it('narrow: the numerators may have all the binary places that the limit allows', () => {
    const unit = 2 ** LIMITS.narrowingBits;
    const numerators = [unit / 4, unit / 512, unit / 4];
    expect(run(LINE, SQUARE, [['narrow', 0, LIMITS.narrowingBits, numerators, EQUATION], OPEN])).toBe(1);
  });

  it('sign: the line must fail strictly', () => {
    const at = (x: number, line = 0) => run('x > 0', box([x], [1]), [['sign', line]]);
    expect(at(-1.001)).toBe(0);
    for (const x of [-1, 0, 2]) expect(() => at(x)).toThrow('node 0 (sign) is not proved');
    expect(() => at(-2, 1)).toThrow('is not proved');
    expect(() => at(-2, 2)).toThrow('expected a line below 2, got 2');
  });

  it('outside: only an existing wall, and only beyond it', () => {
    // After the true but useless narrowing u = 4u′, the last two leaves have u in [0, 2] and in [2, 4].
    const tree = (lower: CoverNode, upper: CoverNode): number =>
      run('x > 0', box([0], [1]), [
        ['narrow', 0, 0, [0, 4], [1, []]],
        ['split', 0],
        OPEN,
        ['refresh'],
        ['split', 0],
        lower,
        upper,
      ]);
    expect(tree(OPEN, ['outside', 0])).toBe(2);
    expect(() => tree(['outside', 0], OPEN)).toThrow('node 5 (outside) is not proved');
    expect(() => tree(OPEN, ['outside', 1])).toThrow('node 6 (outside) is not proved');
    expect(() => run(LINE, SQUARE, [['split', 0], ['outside', 0], OPEN])).toThrow('(outside) is not proved');
  });

  it('trim: both ends must lie beyond an existing wall, and the child is the part between them', () => {
    // After the narrowing u = 4u′, the wall is within [−1, 1] from −4 to 4 sixteenths.
    const tree = (from: number, to: number, wall = 0, radius = 9): number =>
      run(
        'x > 0',
        box([0], [1]),
        [
          ['narrow', 0, 0, [0, 4], [1, []]],
          ['trim', 0, from, to, wall],
          ['point', 0],
        ],
        [box([0.5], [radius])],
      );
    expect([tree(-5, 5), tree(-16, 5), tree(-5, 16), tree(-5, 9, 0, 1.76)]).toEqual([0, 0, 0, 0]);
    for (const wrong of [() => tree(-4, 5), () => tree(-5, 4), () => tree(16, 5), () => tree(-5, 5, 1)])
      expect(wrong).toThrow('node 1 (trim) is not proved');
    expect(() => tree(-5, 9, 0, 1.74)).toThrow('node 2 (point) is not proved');
    const uncut: CoverNode[] = [['narrow', 0, 0, [0, 1.001], [1, []]], ['trim', 0, -16, 16, 0], OPEN];
    expect(run('x > 0', box([0], [1]), [['split', 0], ['trim', 0, -16, 16, 0], OPEN, ...uncut])).toBe(2);
  });

  it('point: the whole cell must lie in the chart', () => {
    const inside = (chart: ChartJson, point = 0) => run(LINE, SQUARE, [['point', point]], [chart]);
    expect(inside(box([0, 0], [1.001, 1.001]))).toBe(0);
    const misses = [box([0.002, 0], [1.001, 2]), box([0, -0.002], [2, 1.001]), box([0, 0], [2, 0])];
    for (const chart of misses) expect(() => inside(chart)).toThrow('node 0 (point) is not proved');
    expect(() => inside(SQUARE, 1)).toThrow('expected a point below 1, got 1');
  });
});

describe('the shape of a tree', () => {
  const run = (nodes: CoverNode[], isMine: (position: number) => boolean = () => true): number =>
    checkTree(coverContext(LINE), cellOf(SQUARE), nodes, isMine);

  it.each<[string, CoverNode[]]>([
    ['the tree has a hole', []],
    ['the tree has a hole', [['split', 0], OPEN]],
    ['the tree has a hole', [['refresh']]],
    ['nodes after its end', [OPEN, OPEN]],
    ['expected an axis below 2, got 2', [['split', 2], OPEN, OPEN]],
    ['expected an axis below 2, got 2', [['narrow', 2, 0, [0, 9, 9], EQUATION], OPEN]],
    ['expected an axis below 2, got 2', [['trim', 2, -16, 16, 0], OPEN]],
    ['expected an axis below 2, got NaN', [['split', NaN], OPEN, OPEN]],
    ['node 0 (outside) is not proved', [['outside', NaN]]],
    ['node 0 (trim) is not proved', [['trim', 0, -16, 0, NaN], OPEN]],
    ['a constant and each axis', [['narrow', 0, 0, [0, 9], EQUATION], OPEN]],
    ['a constant and each axis', [['narrow', 0, 0, [0, 9, 0, 0], EQUATION], OPEN]],
    ['node 0 (trust) is not proved', [['trust'] as unknown as CoverNode]],
  ])('is rejected: %s', (reason, nodes) => expect(() => run(nodes)).toThrow(reason));

  it('has a limited depth', () => {
    const chain = (depth: number): number => run([...Array<CoverNode>(depth).fill(['refresh']), OPEN]);
    expect(chain(LIMITS.treeDepth)).toBe(1);
    expect(() => chain(LIMITS.treeDepth + 1)).toThrow('expected a tree of depth at most');
  });

  it('lists the lower half first, and leaves the nodes of other shares unchecked', () => {
    const leaf: CoverNode = ['nonzero', EQUATION];
    expect(run([['split', 0], ['split', 0], leaf, OPEN, OPEN])).toBe(2);
    const wrong: CoverNode[] = [['split', 0], OPEN, ['split', 0], leaf, OPEN];
    expect(run(wrong, (position) => position !== 3)).toBe(2);
    expect(() => run(wrong, (position) => position === 3)).toThrow('node 3 (nonzero)');
  });
});

describe('cells', () => {
  const matrixOf = (cell: Cell) => cell.matrix().flat();

  it.each<[string, number[][]]>([
    [
      'x != 0',
      [
        [8, 0, 0, 9],
        [4, 4, 9, 0],
        [4, 4, -9, 0],
      ],
    ],
    [
      'x*y != 0; space: projective',
      [
        [8, 0, 0, 9],
        [0, 8, 9, 0],
      ],
    ],
    [
      'x*y*z != 0; space: projective',
      [
        [8, 0, 0, 0, 9, 0, 0, 0, 9],
        [0, 8, 0, 9, 0, 0, 0, 0, 9],
        [0, 8, 0, 0, 0, 9, 9, 0, 0],
      ],
    ],
  ])('the roots of %s are the faces of a box', (text, eighths) => {
    const roots = rootCells(contextOf(text).setting, nativeArithmetic);
    expectAllAround(
      roots.flatMap(matrixOf),
      eighths.flat().map((x) => x / 8),
    );
  });

  it('the root of a negative face changes the sign of its own coordinate only', () => {
    const roots = rootCells(contextOf('x*y != 0').setting, nativeArithmetic);
    expect(roots).toHaveLength(5);
    expectAllAround(matrixOf(roots[2]), [0.5, 0.5, 0, -1.125, 0, 0, 0, 0, 1.125]);
  });

  it('halves meet in the middle', () => {
    const [lower, upper] = childrenOf(cellOf(box([1, 2], [4, 8])), ['split', 1]);
    expectAllAround(matrixOf(lower), [1, 0, 0, 1, 4, 0, -2, 0, 4]);
    expectAllAround(matrixOf(upper), [1, 0, 0, 1, 4, 0, 6, 0, 4]);
  });

  it('carry forms and walls through each step', () => {
    const cell = cellOf(SQUARE).narrowed(0, [1, 2, 3]).narrowed(1, [5, 7, 11]).between(0, 0, 1);
    const linear = (f: ReturnType<Cell['wall']>) => [0, 1, 2].map((i) => f.coefficient(i));
    expect(cell.wallCount).toBe(2);
    expectAllAround(linear(cell.wall(1)), [8.5, 3.5, 11]);
    expectAllAround(linear(cell.wall(0)), [27.5, 11.5, 33]);
    expectAround(cell.expand(polynomialOf('x*y', 'w, x, y')).coefficient(0), 27.5 * 8.5);
    expect(cell.matrix()[1].map((x) => Math.round(2 * approxMiddle(x)))).toEqual([55, 23, 66]);
  });

  it('are not outside a wall that they touch', () => {
    const flat = (at: number) => cellOf(SQUARE, libraryArithmetic).narrowed(0, [at, 0, 0]);
    expect([1.001, 1, 0, -1, -1.001].map((at) => isOutsideWall(flat(at), 0))).toEqual([
      true,
      false,
      false,
      false,
      true,
    ]);
  });
});
