import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import type { Real } from '../../src/trusted/arithmetic/arithmetic.js';
import { KERNELS, assemble } from '../../scripts/assemble.js';
import { Batch } from '../../src/search/algebra/batch.js';
import { Block, Heap } from '../../src/trusted/arithmetic/heap.js';
import { indices } from '../../src/trusted/arithmetic/ring.js';
import { noiseOf, reduce, scrambler } from '../../src/search/algebra/modular.js';
import { NEVER } from '../../src/search/watch.js';
import { addProduct } from '../../src/search/homotopy/linear.js';

const draw = (length: number, seed: number) => Float64Array.from({ length }, noiseOf(seed));

/** The modules that use kernels, as a page with or without WebAssembly has them. */
async function load(hasWasm: boolean) {
  vi.resetModules();
  let compiled = 0;
  const { Instance, Module } = WebAssembly;
  const own = {
    Instance,
    Module: new Proxy(Module, { construct: (_, [bytes]) => (compiled++, new Module(bytes)) }),
  };
  const modules = {
    ...(await inPage(() => import('../../src/trusted/arithmetic/heap.js'))),
    ...(await import('./raw.js')),
    ...(await import('../../src/trusted/arithmetic/monomials.js')),
    ...(await import('../../src/trusted/modular/block.js')),
    ...(await import('../../src/api/count.js')),
    ...(await import('../../src/search/homotopy/elimination.js')),
    ...(await import('../../src/search/algebra/dense-basis.js')),
    ...(await import('../../src/search/algebra/sublattice.js')),
  };
  async function inPage<T>(work: () => T) {
    vi.stubGlobal('WebAssembly', hasWasm ? own : undefined);
    try {
      return await work();
    } finally {
      vi.unstubAllGlobals();
    }
  }
  expect(compiled).toBe(+hasWasm);
  return <T>(work: (loaded: typeof modules) => T) => inPage(() => work(modules));
}

const [simd, plain] = [await load(true), await load(false)];

/** The result, which has the same bits both ways. */
const bothWays: typeof simd = async (work) => {
  const result = await simd(work);
  expect(await plain(work)).toEqual(result);
  return result;
};

test.each(KERNELS)('the binary of $source is that of its source', async ({ source, binary }) => {
  expect(readFileSync(binary, 'utf8')).toBe(await assemble(source));
});

test('vectors and models have the same bits both ways, also with zeros, overflow and NaN', async () => {
  const odd = fc.oneof(fc.double(), fc.constant(0), fc.double({ min: -1e-300, max: 1e-300 }));
  const number = fc.oneof(
    { arbitrary: fc.double({ min: -4, max: 4 }), weight: 6 },
    { arbitrary: odd, weight: 1 },
  );
  const numbers = fc.oneof(
    ...[number, fc.integer().map((x) => x / 1e9)].map((x) => fc.array(x, { minLength: 72, maxLength: 72 })),
  );
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 4 }),
    fc.nat(3),
    numbers,
    async (n, order, xs) => {
      await bothWays(({ Monomials, rawModel, rawVector, numbersOf, ballsOf }) => {
        const monomials = Monomials.of(n);
        const size = monomials.size(order);
        const [f, g] = [0, 36].map((at) =>
          rawModel(monomials, order, xs.slice(at, at + size), Math.abs(xs[at + 35])),
        );
        const vector = rawVector(xs.slice(0, 2 * size).map((x, i) => (i % 2 ? Math.abs(x) : x))).copy();
        const { targets, sources } = monomials.shift(n - 1, 0, order);
        vector.accumulate(targets, xs[70], vector, sources, sources.length);
        vector.rescale(sources, xs[71]);
        const models = [
          f.mul(g),
          f.mul(f),
          f.addScaled(xs[70], g),
          f.plus(g.range()),
          vector.model(monomials, 1),
          vector.slope(monomials, 1, 0, order),
        ];
        const box = xs.slice(60, 60 + n).map((x) => ({ lo: x, hi: x + 0.5 }) as Real);
        const values = vector.evaluate(monomials, order, box);
        return [ballsOf(vector), models.map(numbersOf), f.range(), g.tail(0), values];
      });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('blocks start as zeros and keep their numbers, whatever is made or fetched later', () => {
  const next = scrambler(1);
  const heap = new Heap(1 << 13);
  const blocks: Block[] = [];
  for (let k = 0; k < 3000; k++) {
    blocks.push(new Block(heap, k % 500 === 499 ? 20 * k : 1 + (next() % 200)));
    expect(blocks[k].view().some((x) => x !== 0)).toBe(false);
    blocks[k].view().fill(k + 1);
    blocks[next() % (k + 1)].address();
  }
  const isKept = (block: Block, k: number) =>
    block.view().every((x) => x === k + 1) && block.read(0) === k + 1;
  expect(blocks.every(isKept)).toBe(true);
});

test('a block of rows modulo p adds as exact integers do', async () => {
  const residue = fc.oneof(fc.nat(65_520), fc.constant(65_520));
  const row = fc.record({
    multipliers: fc.array(residue, { minLength: 16, maxLength: 16 }),
    entries: fc.uniqueArray(fc.tuple(fc.nat(8), residue), { selector: ([column]) => column }),
  });
  const property = fc.asyncProperty(fc.array(row), async (rows) => {
    const exact = Array(16 * 9).fill(0n);
    for (const { multipliers, entries } of rows)
      for (const [column, value] of entries)
        multipliers.forEach((m, lane) => (exact[16 * column + lane] += BigInt(m) * BigInt(value)));
    const sums = await bothWays(({ newBlock }) => {
      const block = newBlock(9);
      for (const { multipliers, entries } of rows) {
        block.multipliers.set(multipliers);
        block.add(
          Int32Array.from(entries, ([column]) => column),
          Uint16Array.from(entries, ([, value]) => value),
        );
      }
      return Array.from(block.entries, BigInt);
    });
    expect(sums).toEqual(exact);
  });
  await fc.assert(property, { seed: 1 });
});

test.each([
  ['a curve with a node, which needs a lemma', 'y^2 = x^2*(x + 1)'],
  [
    'a curve in four variables, whose cells are trimmed',
    'x^2 + y^2 = 1; z^2 + w^2 = 1; x*z + 2*x*w + 3*w*y + z = 1/2',
  ],
])('the search writes the same certificate both ways for %s', async (_, problem) => {
  const result = await bothWays(({ count }) => count(problem, { threads: 1, proof: 'cover' }));
  expect(result.status).toBe('certified');
  expect(result.certificate).toContain(problem.includes('w') ? '"trim"' : '"relation"');
});

test.each([1, 2, 7, 70])('elimination solves %i complex equations', async (size) => {
  // Zeros on the diagonal force exchanges of rows.
  const matrix = draw(2 * size * size, size).map((x, i) => (size > 1 && (i >> 1) % (size + 1) === 0 ? 0 : x));
  const sides = [draw(2 * size, 1), draw(2 * size, 2)];
  const solutions = await bothWays(({ solveTwo }) => {
    const [first, second] = sides.map((side) => side.slice());
    solveTwo(size, matrix, first, second);
    return [first, second];
  });
  solutions.forEach((x, s) => {
    const residual = sides[s].slice();
    for (let at = 0; at < matrix.length; at += 2) {
      const [i, j] = [2 * Math.floor(at / (2 * size)), at % (2 * size)];
      addProduct(residual, i, -matrix[at], -matrix[at + 1], x[j], x[j + 1]);
    }
    expect(Math.hypot(...residual)).toBeLessThan(1e-9);
  });
});

const PRIME = 2_097_143;

test.each([1, 5, 38, 75])(
  'a dense basis of rank %i modulo a prime expresses the vectors that depend on it',
  async (rank) => {
    const next = scrambler(rank);
    const vectors = indices(rank).map((j) =>
      Float64Array.from({ length: rank + 6 }, (_, i) => (i === j ? 0 : reduce(next(), PRIME))),
    );
    const weights = vectors.map(() => reduce(next(), PRIME));
    const sum = vectors[0].map((_, i) =>
      reduce(
        vectors.reduce((s, v, j) => s + weights[j] * v[i], 0),
        PRIME,
      ),
    );
    const offered = [vectors[0], ...vectors, sum];
    const batchOf = (list) => {
      const batch = new Batch(rank + 6, list.length);
      list.forEach((vector, lane) => batch.scatter(lane, Int32Array.from(vector.keys()), vector));
      return batch;
    };
    const { joined, solution } = await bothWays(({ DenseBasis }) => {
      const basis = new DenseBasis(rank + 6, rank + 2, PRIME, NEVER);
      const parts = [offered.slice(0, 32), offered.slice(32)];
      return {
        joined: parts.flatMap((part, k) => basis.extend(batchOf(part)).map((lane) => 32 * k + lane)),
        solution: [...basis.cancel(batchOf([sum])).vector(0)].map((x) => -x),
      };
    });
    expect(joined).toEqual(indices(rank + 1).filter((i) => i !== 1));
    expect(solution).toEqual(weights);
  },
);

test('a sublattice has short rows on which its forms vanish', async () => {
  const next = scrambler(3);
  const basis = indices(6).map((i) => indices(6).map((j) => BigInt(i === j)));
  const forms = indices(3).map(() => Float64Array.from(indices(6), () => reduce(next(), PRIME)));
  const rows = await bothWays(({ sublattice }) => sublattice(basis, forms, PRIME));
  expect(rows).toHaveLength(6);
  for (const row of rows) {
    expect(Math.hypot(...row.map(Number))).toBeGreaterThan(0);
    expect(Math.hypot(...row.map(Number))).toBeLessThan(4 * Math.sqrt(PRIME));
    for (const form of forms)
      expect(row.reduce((sum, x, i) => sum + x * BigInt(form[i]), 0n) % BigInt(PRIME)).toBe(0n);
  }
});
