import { expect, test } from 'vitest';
import { KERNELS, assemble } from '../../scripts/assemble.js';
import { TRIANGLE_BINARY } from '../../src/search/cover/triangle-binary.js';
import { ELIMINATION_BINARY } from '../../src/search/homotopy/elimination-binary.js';
import { noiseOf } from '../../src/search/algebra/modular.js';
import { plainTriangle, simdTriangle } from '../../src/search/cover/triangle.js';
import { plainElimination, simdElimination, solveTwo } from '../../src/search/homotopy/elimination.js';
import { addProduct } from '../../src/search/homotopy/linear.js';
import { either, instantiate } from '../../src/search/simd.js';

const draw = (length: number, seed: number) => Float64Array.from({ length }, noiseOf(seed));

test('the binaries are those of their sources', async () => {
  expect(TRIANGLE_BINARY).toBe(await assemble(KERNELS.TRIANGLE_BINARY));
  expect(ELIMINATION_BINARY).toBe(await assemble(KERNELS.ELIMINATION_BINARY));
});

test.each([
  [1, 1],
  [3, 4],
  [4, 3],
  [200, 50],
])('both kernels give the same R with RᵀR = AᵀA, for %i full rows and %i columns', (filled, count) => {
  const rows = 2 * Math.ceil((filled + count - 1) / 2);
  const a = draw(rows * count, filled).map((x, i) => (i % rows < filled + Math.floor(i / rows) ? x : 0));
  const [r, twin] = [simdTriangle(), plainTriangle()].map((kernel) => {
    const memory = kernel.reserve((rows + count) * count);
    memory.set(a);
    kernel.triangularize(rows, count, filled);
    return memory.slice(rows * count, (rows + count) * count);
  });
  expect(r).toEqual(twin);
  for (let j = 0; j < count; j++)
    for (let k = j; k < count; k++) {
      let difference = 0;
      for (let i = 0; i < rows; i++) difference += a[j * rows + i] * a[k * rows + i];
      for (let i = 0; i <= j; i++) difference -= r[i * count + j] * r[i * count + k];
      expect(difference).toBeCloseTo(0, 10);
    }
});

test.each([1, 2, 7, 70])('both kernels give the same solutions of %i complex equations', (size) => {
  // Zeros on the diagonal force exchanges of rows.
  const matrix = draw(2 * size * size, size).map((x, i) => (size > 1 && (i >> 1) % (size + 1) === 0 ? 0 : x));
  const sides = [draw(2 * size, 1), draw(2 * size, 2)];
  const [solutions, twins] = [simdElimination(), plainElimination()].map((kernel) => {
    const [first, second] = sides.map((side) => side.slice());
    solveTwo(size, matrix, first, second, kernel);
    return [first, second];
  });
  expect(solutions).toEqual(twins);
  solutions.forEach((x, s) => {
    const residual = sides[s].slice();
    for (let at = 0; at < matrix.length; at += 2) {
      const [i, j] = [2 * Math.floor(at / (2 * size)), at % (2 * size)];
      addProduct(residual, i, -matrix[at], -matrix[at + 1], x[j], x[j + 1]);
    }
    expect(Math.hypot(...residual)).toBeLessThan(1e-9);
  });
});

test('a kernel that cannot be made gives way to its twin', () => {
  expect(
    either<unknown>(
      () => instantiate(btoa('no module')),
      () => 'twin',
    )(),
  ).toBe('twin');
});
