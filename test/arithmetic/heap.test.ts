import { expect, test } from 'vitest';
import { Block, addressOf, kernel } from '../../src/trusted/arithmetic/heap.js';
import { Monomials } from '../../src/trusted/arithmetic/monomials.js';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { indices } from '../../src/trusted/arithmetic/ring.js';

test('blocks of any size start as zeros, and overwrite no table', () => {
  const addresses: number[] = [];
  for (let size = 1000; size < 40_000; size = Math.floor(1.5 * size))
    for (let times = 0; times < 5; times++) {
      const view = new Block(size).view();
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
  ['an accumulation', vectorOf, (a, b) => (a.accumulate(ALL, 1, b, ALL, 3), a.get(0)), 2],
])('%s of old blocks is right wherever the page ends', (_, make, operate, factor) => {
  const wrong = indices(20_000)
    .map((x) => [make(x), make(x)])
    .filter(([a, b], x) => {
      new Block(1 + (((x * x) % 1009) % 3));
      return !(Math.abs(operate(a, b).lo - factor * x) < 1e-6);
    });
  expect(wrong.length).toBe(0);
});
