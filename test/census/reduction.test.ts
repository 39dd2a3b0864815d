// Whatever a row reduction derives must vanish wherever its rows do.
import { expect, test } from 'vitest';
import { indices } from '../../src/trusted/arithmetic/ring.js';
import { LANES, newBlock } from '../../src/trusted/modular/block.js';
import { type Form, formOf } from '../../src/trusted/modular/form.js';
import { matrixOf } from '../../src/trusted/modular/matrix.js';
import { Reduction, mixtures } from '../../src/trusted/modular/reduction.js';
import { Polynomial } from '../../src/trusted/polynomial/polynomial.js';
import { polynomialOf } from '../search/conditions-helpers.js';

const PRIME = 65_521;

function reduced(members: Form[], multiples: [Form, number[]][]): Form[] {
  const [reduction, next] = [new Reduction(PRIME, members, multiples), mixtures(multiples.length, PRIME)];
  for (let left = multiples.length; left > 0; left -= LANES) reduction.offer(next(Math.min(left, LANES)));
  return reduction.forms();
}

/** The value at (1, 1, …, 1). */
const sumOf = ({ tail }: Form): number => tail.reduce((sum, x) => sum + x, 1) % PRIME;

test('20 linear forms through a point give as many, each with a lead of its own', () => {
  const [first, ...rest] = indices(24).map((i) => Polynomial.variable(24, i));
  const forms = indices(20).map((k) => {
    const terms = rest.map((y, i) => y.sub(first).scale(Number(BigInt(i + 2) ** BigInt(k) % BigInt(PRIME))));
    return formOf(Polynomial.sum(24, terms), PRIME)!;
  });
  const echelon = reduced(
    [],
    [...forms, forms[0]].map((form) => [form, Array(24).fill(0)]),
  );
  expect(echelon.map(({ lead }) => lead.indexOf(1))).toEqual(indices(20).map((i) => 23 - i));
  expect(echelon.map(sumOf)).toEqual(Array(20).fill(0));
});

test('multiples of quadrics through a point reduce to cubics through it', () => {
  const forms = ['z^2 - 3*x*y + 2*w*x', 'y*z + 5*x^2 - 2*w*z - 4*w*y', 'y^2 - 7*x*z + 6*w^2'].map((text) =>
    formOf(polynomialOf(text, 'w, x, y, z'), PRIME),
  );
  const multiples = forms.flatMap((form) => indices(4).map((i) => [form, [0, 0, 0, 0].with(i, 1)]));
  const cubics = reduced(forms, multiples);
  expect(cubics.flatMap(({ lead }) => lead).every((e) => e >= 0)).toBe(true);
  expect(cubics.map(sumOf)).toEqual([0, 0]);
});

test('a form is led by its last term that the prime does not divide', () => {
  expect(formOf(polynomialOf('w^2 + 2*w*x + 7*x^2', 'w, x'), 7)).toEqual({
    ...{ lead: [1, 1], support: [[2, 0]] },
    tail: Uint16Array.of(4),
  });
});

test('a block adds a row in each lane, with the multiplier of that lane', () => {
  const width = 600;
  const block = newBlock(width);
  block.multipliers.set(indices(LANES).map((lane) => lane + 1));
  const columns = Int32Array.from(indices(width).slice(1));
  block.add(columns, Uint16Array.from(columns));
  expect(block.entries.every((x, i) => x === Math.floor(i / LANES) * ((i % LANES) + 1))).toBe(true);
});

test('a block of any width has room for a full row', () => {
  for (let width = 1; width < 3000; width += 23) {
    const block = newBlock(width);
    block.multipliers.fill(1);
    block.add(Int32Array.from(indices(width)), new Uint16Array(width).fill(5));
    expect(block.entries[LANES * width - 1]).toBe(5);
  }
});

test('a matrix is refused if its ranks or its sums might be rounded', () => {
  const rowIn = (arity: number, degree: number) => [
    formOf(Polynomial.constant(arity, 1), PRIME),
    Array(arity).fill(0).with(0, degree),
  ];
  expect(() => matrixOf([], [rowIn(33, 200)])).toThrow('degree 200 is too high');
  expect(() => matrixOf([], Array(2 ** 20).fill(rowIn(2, 1)))).toThrow('too large');
});
