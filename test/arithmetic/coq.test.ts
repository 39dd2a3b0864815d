// Ties the code to proofs/coq/. Code.v holds its constants and some of its results; Coq proves the constants adequate,
// and computes the same bits from its own formulas. After a change: `npx vitest run -u coq`, then `npm run test:coq`.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Real } from '../../src/trusted/arithmetic/arithmetic.js';
import { Interval, ball } from '../../src/trusted/arithmetic/interval.js';
import { MAX_COEFFICIENTS, Monomials } from '../../src/trusted/arithmetic/monomials.js';
import { GROWTH, INFLATION, ROUNDING, UNDERFLOW, down, up } from '../../src/trusted/arithmetic/rounding.js';
import { exact, ordinary } from './helpers.js';
import { ballsOf, numbersOf, rawModel, rawVector, toBall } from './raw.js';

function double(x: number): string {
  if (x < 0 || Object.is(x, -0)) return `(neg ${double(-x)})`;
  if (!x || x === Infinity) return x ? 'infinity' : x === 0 ? 'zero' : 'nan';
  let { num } = exact(x);
  let exponent = 1 - exact(x).den.toString(2).length;
  for (; num % 2n === 0n; num /= 2n) exponent++;
  return `(dyadic ${num} (${exponent}))`;
}

const doubles = (xs: number[]) => `[${xs.map(double).join('; ')}]`;
const naturals = (xs: Iterable<number>) => `[${[...xs].join('; ')}]%nat`;
const ends = ({ lo, hi }: Real) => [lo, hi];
const sample = (formula: string, result: number[]) =>
  `Goal same (${formula})\n  ${doubles(result)}.\nProof. now vm_compute. Qed.`;

const constants = (name: string, share: number) =>
  `Definition ${name} : constants := {|
  ROUNDING := ${double(ROUNDING * share)};
  UNDERFLOW := ${double(UNDERFLOW * share)};
  INFLATION := ${double(1 + (INFLATION - 1) * share)};
  GROWTH := ${double(1 + (GROWTH - 1) * share)} |}.`;

const stream = fc.sample(ordinary, { seed: 1, numRuns: 200 });
const draw = (count: number, size: number) => stream.splice(0, count).map((x) => x * size);

function intervalSamples(size: number) {
  const [a, b, c, d] = [1, size].flatMap((scale) => draw(2, scale).sort((x, y) => x - y));
  const [x, y, all] = [new Interval(a, b), new Interval(c, d), [a, b, c, d].map(double).join(' ')];
  const [lo, hi] = [c, d].map(Math.abs).sort((x, y) => x - y);
  return [
    ...(['add', 'sub', 'mul'] as const).map((name) =>
      sample(`of_pair (interval_${name} ${all})`, ends(x[name](y))),
    ),
    sample(
      `of_pair (interval_reciprocal ${double(lo)} ${double(hi)})`,
      ends(new Interval(lo, hi).reciprocal()),
    ),
    sample(`of_pair (to_ball ${double(c)} ${double(d)})`, toBall(y)),
    sample(`of_pair (ends (${double(a)}, ${double(hi)}))`, ends(ball(a, hi))),
  ];
}

const monomials = Monomials.of(2);

function kernelSamples(name: string, size: number, error: number) {
  const [t, y] = draw(2, 1);
  const balls = draw(12, 1).map((x, i) => (i % 2 ? Math.abs(x) * error : x * size));
  const [f, g] = [0, 1].map((gap) =>
    rawModel(monomials, 2, draw(6, size).with(4, gap * size), Math.abs(draw(1, error)[0])),
  );
  const [v, F, G] = ['v', 'f', 'g'].map((letter) => `${letter}_${name}`);
  const [shifted, scaled] = [rawVector(balls), rawVector(balls)];
  const { targets, sources } = monomials.shift(0, 0, 2);
  shifted.accumulate(targets, t, shifted, sources, targets.length);
  scaled.rescale(Int32Array.of(0), t);
  const steps = `(entry ${naturals(targets)}) (entry ${naturals(sources)}) ${double(t)} ${targets.length}`;
  const [lo, hi] = [y * size, y * size + error];
  const square = `(fun i => (i =? ${monomials.square(0)}) || (i =? ${monomials.square(1)}))%nat`;
  return [
    `Definition ${v} := as_vector ${doubles(balls)}.`,
    `Definition ${F} := as_model ${doubles(numbersOf(f))}.`,
    `Definition ${G} := as_model ${doubles(numbersOf(g))}.`,
    sample(`of_vector 6 (shift code ${steps} ${v})`, ballsOf(shifted)),
    sample(`of_pair (rescale code (${v} 0) ${double(t)})`, ballsOf(scaled).slice(0, 2)),
    ...[1, 2].map((order) => {
      const n = monomials.size(order);
      const model = rawVector(balls).model(monomials, order);
      return sample(`of_model ${n} (vector_model code ${n} 6 ${v})`, numbersOf(model));
    }),
    sample(`of_model 6 (combine code 6 ${double(1)} ${F} ${double(t)} ${G})`, numbersOf(f.addScaled(t, g))),
    sample(`of_model 6 (combine code 6 ${double(t)} ${F} zero ${F})`, numbersOf(f.scale(t))),
    sample(
      `of_model 6 (plus code 6 ${F} ${double(lo)} ${double(hi)})`,
      numbersOf(f.plus(new Interval(lo, hi))),
    ),
    sample(`of_model 6 (product code quadratics 2 ${F} ${G})`, numbersOf(f.mul(g))),
    sample(`of_pair (ends (zero, tail code 6 3 ${F}))`, ends(f.tail(1))),
    sample(`of_pair (range code 6 ${square} ${F})`, ends(f.range())),
  ];
}

function table() {
  const degrees = monomials.exponents.slice(0, monomials.size(2)).map(([i, j]) => i + j);
  const kept = [2, 1, 0].map((degree) => monomials.size(degree));
  const rows = degrees.map((degree, i) =>
    naturals(monomials.times(i, kept[degree]).subarray(0, kept[degree])),
  );
  return `Definition quadratics := as_table ${naturals(degrees)} ${naturals(kept)} [${rows.join('; ')}].`;
}

test('proofs/coq/Code.v holds the constants and the results of this code', async () => {
  const edges = [0, Number.MIN_VALUE, 2 ** -1022, 1, 1.5, Number.MAX_VALUE, Infinity, NaN];
  const parts = [
    '(* Written by test/arithmetic/coq.test.ts from the code. Do not edit. *)\nRequire Import Meaning Samples.',
    constants('code', 1),
    constants('halved', 1 / 2),
    `Goal forall n, INR n <= ${MAX_COEFFICIENTS} -> few n.\nProof. unfold few. intros. lra. Qed.`,
    ...edges.map((x) => sample(`[down ${double(x)}; up ${double(x)}]`, [down(x), up(x)])),
    ...[1, 1e-320].flatMap(intervalSamples),
    table(),
    ...kernelSamples('ordinary', 1, 1e-15),
    ...kernelSamples('wide', 1, 1),
    ...kernelSamples('tiny', 1e-310, 1e-320),
    ...kernelSamples('huge', 1e200, 1),
  ];
  await expect(`${parts.join('\n\n')}\n`).toMatchFileSnapshot('../../proofs/coq/Code.v');
});
