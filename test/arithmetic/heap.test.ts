import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Expansion } from '../../src/trusted/arithmetic/expansion.js';
import { Block, Heap, addressOf, kernel } from '../../src/trusted/arithmetic/heap.js';
import { Monomials } from '../../src/trusted/arithmetic/monomials.js';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { models } from '../../src/trusted/arithmetic/native-model.js';
import { vectors } from '../../src/trusted/arithmetic/native-vector.js';
import { indices } from '../../src/trusted/arithmetic/ring.js';
import { rawVector } from './raw.js';

test('blocks of any size start as zeros, and overwrite no table', () => {
  const heap = new Heap(1 << 13);
  const addresses: number[] = [];
  for (let size = 1000; size < 40_000; size = Math.floor(1.5 * size))
    for (let times = 0; times < 5; times++) {
      const view = new Block(heap, size).view();
      expect([view.length, view.some((x) => x !== 0)]).toEqual([size, false]);
      view.fill(Math.PI);
      addresses.push(addressOf(Int32Array.of(7)));
    }
  expect(new Set(addresses.map((address) => kernel.integers[address]))).toEqual(new Set([7]));
});

test('no address is past 2³¹ bytes', () => {
  expect(() => kernel.reserve(2 ** 28 + 1)).toThrow('would need over');
});

const { real, vector, model } = nativeArithmetic;
const [LINE, ALL] = [Monomials.of(1), Int32Array.of(0, 1, 2)];
const vectorOf = (x: number) => vector(3, [real(x), real(1), real(2)]);
const modelOf = (x: number) => model(LINE, 2, [x, 1, 2]);

test.each([
  ['a sum', modelOf, (a, b) => a.add(b).coefficient(0), 2],
  ['a copy', vectorOf, (a) => a.copy().get(0), 1],
  ['a model', vectorOf, (a) => a.model(LINE, 2).coefficient(0), 1],
  ['a slope', vectorOf, (a) => a.slope(LINE, 2, 0, 2).coefficient(1).scale(0.25).mul(a.get(0)), 1],
  ['an accumulation', vectorOf, (a, b) => (a.accumulate(ALL, 1, b, ALL, 3), a.get(0)), 2],
])('%s of old blocks is right wherever the page ends', (_, make, operate, factor) => {
  const wrong = indices(20_000)
    .map((x) => [make(x), make(x)])
    .filter(([a, b], x) => {
      for (const heap of [models, vectors]) heap.take(1 + (((x * x) % 1009) % 3));
      return !(Math.abs(operate(a, b).lo - factor * x) < 1e-6);
    });
  expect(wrong.length).toBe(0);
});

test('a freed model cannot be used, and an expansion makes another', () => {
  const expansion = Expansion.from(nativeArithmetic, LINE, 1, [real(3), real(1)]);
  const old = expansion.model(2);
  expect(expansion.model(2)).toBe(old);
  nativeArithmetic.freeModels();
  const fresh = modelOf(5);
  for (const use of [() => old.coefficient(0), () => old.range(), () => fresh.mul(old), () => old.add(fresh)])
    expect(use).toThrow('after it was freed');
  expect(expansion.model(2).coefficient(0).lo).toBe(3);
  expect(model(LINE, 2, []).range().hi).toBeLessThan(1e-200);
});

test('the slope of an expansion has the bits of the model of its derivative', () => {
  const monomials = Monomials.of(3);
  for (const degree of [0, 1, 5]) {
    const coefficients = indices(monomials.size(degree)).map((i) => real(Math.sin(i), Math.sin(i) + 1e-3));
    const f = Expansion.from(nativeArithmetic, monomials, degree, coefficients);
    for (const [axis, order] of [
      [0, 0],
      [1, 2],
      [2, 6],
    ])
      expect([...f.slope(axis, order).view()]).toEqual([...f.derivative(axis).model(order).view()]);
  }
});

test("a vector's values on a box have the bits of Horner's rule in intervals, also with overflow and NaN", () => {
  const plain = fc.integer().map((x) => x / 1e9);
  const numbers = fc.oneof(
    ...[plain, fc.oneof({ arbitrary: plain, weight: 20 }, { arbitrary: fc.double(), weight: 1 })].map((x) =>
      fc.array(x, { minLength: 46, maxLength: 46 }),
    ),
  );
  const property = fc.property(fc.integer({ min: 1, max: 3 }), fc.nat(3), numbers, (n, degree, xs) => {
    const monomials = Monomials.of(n);
    const vector = rawVector(
      xs.slice(0, 2 * monomials.size(degree)).map((x, i) => (i % 2 ? Math.abs(x) : x)),
    );
    const box = indices(n).map((i) => real(xs[40 + i], xs[40 + i] + Math.abs(xs[43 + i])));
    const values = indices(monomials.size(degree)).map((i) => vector.get(i));
    for (let i = values.length - 1; i > 0; i--) {
      const { parent, axis } = monomials.lineage[i];
      values[parent] = values[parent].add(values[i].mul(box[axis]));
    }
    expect(vector.evaluate(monomials, degree, box)).toEqual(values[0]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  for (const middle of [Infinity, -Infinity])
    expect(rawVector([middle, 0]).evaluate(LINE, 0, [real(1)])).toEqual(real(-Infinity, Infinity));
});

test('a slope that is longer than a page is right wherever the page ends', () => {
  const [order, f] = [70_000, vectorOf(0)];
  for (const spare of indices(6)) {
    models.makeRoom(2 * order);
    models.take(models.end - models.used - (order + 2) - spare);
    expect(f.slope(LINE, order, 0, 2).coefficient(1).lo).toBeCloseTo(4, 9);
  }
});

test('a freed block cannot be used, and its place is taken once, as zeros, while the page lasts', () => {
  const heap = new Heap(64);
  const filled = (size: number, x: number) => {
    const block = new Block(heap, size);
    expect([...block.view()]).toEqual(Array(size).fill(0));
    block.view().fill(x);
    return block;
  };
  const [a, b, c] = [1, 2, 3].map((x) => filled(2, x));
  const places = [a.address(), b.address()];
  for (const block of [a, a, b]) block.free();
  const later = [filled(3, 4), filled(2, 5), filled(2, 6), filled(2, 7)];
  expect(later.map((block) => places.includes(block.address()))).toEqual([false, true, true, false]);
  expect(() => a.read(0)).toThrow('after it was freed');
  expect(() => a.address()).toThrow('after it was freed');
  later[1].free();
  heap.makeRoom(60);
  const kept = indices(9).map((i) => filled(2, 10 + i));
  for (const block of later.slice(2)) block.free();
  const last = indices(30).map((i) => filled(2, 19 + i));
  expect([c, ...kept, ...last].map((block) => block.read(1))).toEqual([3, ...indices(39).map((i) => 10 + i)]);
});
