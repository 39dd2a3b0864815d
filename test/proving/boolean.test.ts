// Seeded Boolean combinations against exact answers. REALCONN_SAMPLES asks for more of them, and for z3's opinion.
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { count } from '../../dist/node.js';
import { componentsOnLine, formulas, textOf, times, unionOfBoxes } from './exact-answers.js';

const SAMPLES = Number(process.env.REALCONN_SAMPLES ?? 0);
const sample = (arbitrary, quick) => fc.sample(fc.noBias(arbitrary), { seed: 14, numRuns: SAMPLES || quick });
const run = (variables, lines) =>
  count(`variables: ${variables}\nsingular: keep\n${lines}`, { threads: 1, timeout: 60 });

/** No count may be wrong, and at least the given share must be certified. */
async function compare(name, cases, share, agrees) {
  const open = [];
  for (const { variables, text, truth } of cases) {
    const result = await run(variables, text);
    expect(result.status, text).not.toBe('rejected');
    if (result.status === 'certified') agrees(result, truth, text);
    else open.push(`${text}: ${result.gaps[0].reason}`);
  }
  if (SAMPLES)
    console.log([`${name}: ${cases.length - open.length} of ${cases.length} certified`, ...open].join('\n'));
  expect(open.length, open.join('\n')).toBeLessThanOrEqual((1 - share) * cases.length);
}

const matches = (result, truth, text) => expect(result, text).toMatchObject(truth);

test('Boolean combinations in one variable agree with root isolation', async () => {
  const factor = fc
    .tuple(fc.bigInt(1n, 2n), fc.array(fc.bigInt(-3n, 3n), { minLength: 1, maxLength: 2 }))
    .map(([lead, rest]) => [lead, ...rest]);
  // Products of few small factors often have multiple and shared roots.
  const polynomials = fc
    .array(factor, { minLength: 1, maxLength: 3 })
    .map((factors) => factors.reduce(times));
  const print = (p) => p.map((c, i) => `(${c})*x^${p.length - 1 - i}`).join(' + ');
  const cases = sample(formulas(polynomials), 10).map((formula) => {
    const components = componentsOnLine(formula);
    return { variables: 'x', text: textOf(formula, print), truth: { components, euler: components } };
  });
  await compare('one variable', cases, 1, matches);
}, 3_600_000);

test('unions of closed and open boxes agree with their cells', async () => {
  const size = 4;
  const side = fc
    .record({ from: fc.nat(size - 1), width: fc.integer({ min: 1, max: 2 }) })
    .map(({ from, width }) => ({ from, to: Math.min(from + width, size) }));
  const ends = fc.oneof(
    fc.boolean().map((all) => Array(4).fill(all)),
    fc.array(fc.boolean(), { minLength: 4, maxLength: 4 }),
  );
  const box = fc
    .tuple(side, side, ends)
    .map(([x, y, closed]) => [x, y].map((s, i) => ({ ...s, closed: closed.slice(2 * i) })));
  const print = ({ from, to, closed }, i) =>
    `${from} ${closed[0] ? '<=' : '<'} ${'xy'[i]} ${closed[1] ? '<=' : '<'} ${to}`;
  const cases = sample(fc.array(box, { minLength: 2, maxLength: SAMPLES ? 5 : 3 }), 4).map((boxes) => ({
    variables: 'x, y',
    text: boxes.map((sides) => `(${sides.map(print).join(' and ')})`).join(' or '),
    truth: unionOfBoxes(boxes, size),
  }));
  await compare('boxes', cases, 1, matches);
}, 3_600_000);

const hasZ3 = spawnSync('z3', ['--version']).status === 0;

test.skipIf(!SAMPLES || !hasZ3)(
  'a set is empty exactly if z3 says unsat (needs REALCONN_SAMPLES and z3)',
  async () => {
    const monomials = ['1', 'x', 'y', 'x*x', 'x*y', 'y*y'];
    const coefficient = fc.constantFrom(0, 0, 0, 1, -1, 2, -2);
    const polynomials = fc
      .array(coefficient, { minLength: 6, maxLength: 6 })
      .filter((p) => p.slice(1).some(Boolean));
    const infix = (p) => p.map((c, i) => `(${c})*${monomials[i]}`).join(' + ');
    const prefix = ({ parts, operator, isNegated, polynomial, relation }) => {
      if (parts) return `(${isNegated ? 'not' : 'and'} (${operator} ${parts.map(prefix).join(' ')}))`;
      const terms = polynomial.map(
        (c, i) => `(* ${c < 0 ? `(- ${-c})` : c} ${monomials[i].replace('*', ' ')})`,
      );
      return `(${relation === '!=' ? 'distinct' : relation} (+ ${terms.join(' ')}) 0)`;
    };
    const lines = fc.tuple(formulas(polynomials, 1), formulas(polynomials, 0), formulas(polynomials, 0));
    const cases = sample(lines, 0).map((parts) => {
      const input = `(declare-const x Real) (declare-const y Real) (assert (and ${parts.map(prefix).join(' ')})) (check-sat)`;
      const truth = spawnSync('z3', ['-in', '-T:20'], { input, encoding: 'utf8' }).stdout.trim();
      return { variables: 'x, y', text: parts.map((part) => textOf(part, infix)).join('; '), truth };
    });
    expect(new Set(cases.map(({ truth }) => truth))).toEqual(new Set(['sat', 'unsat']));
    await compare('z3', cases, 0.8, ({ components }, truth, text) =>
      expect(components === 0 ? 'unsat' : 'sat', text).toBe(truth),
    );
  },
  3_600_000,
);
