// Random edits of real certificates. REALCONN_MUTATIONS sets their number, and prints a tally.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nativeArithmetic } from '../../src/trusted/arithmetic/native.js';
import { decodeProblem } from '../../src/trusted/certificate/codec.js';
import { parseCertificate } from '../../src/trusted/certificate/read.js';
import type { Certificate } from '../../src/trusted/certificate/certificate.js';
import { Rejection } from '../../src/trusted/rejection.js';
import { type Result, connect, count, verify } from '../../src/index.js';
import { claimsOf } from '../../src/trusted/steps/claims.js';
import { checkSteps } from '../../src/trusted/steps/tree.js';
import { apply, edit, pick, sitesOf } from './edits.js';

const RUNS = Number(process.env.REALCONN_MUTATIONS ?? 400);
const ARCS = 'x^2 + y^2 = 1; x != 0';

/** Each problem, with its number of components and its Euler characteristic. */
const KNOWN: [string, number, number][] = [
  [ARCS, 2, 2],
  ['x^2 = 1', 2, 2],
  ['x^2 = 1; y^2 = 1; x = y', 2, 2],
  ['space: projective; x^2 + y^2 = z^2', 1, 0],
  ['x^2 + y^2 = 1; x + 2 != 0; exponent: 0', 1, 0],
  ['x*y = 0', 4, 4],
  ['x*y = 0; x + y != 0', 4, 4],
  ['y = x^2', 1, 1],
  ['x^2 + y^2 > 1', 1, 0],
];

/** Gives the certificate the claims that its edited proof would support. */
function rederive(certificate: Certificate): void {
  try {
    const { problem, proof } = parseCertificate(JSON.stringify(certificate));
    certificate.claims = claimsOf(checkSteps(decodeProblem(problem), proof, nativeArithmetic));
  } catch (error) {
    if (!(error instanceof Rejection || error instanceof RangeError)) throw error;
  }
}

/** On the two arcs, the sign of x tells the component. */
function expectTruePlacements({ placements = [], routingPoints, connected }: Result): void {
  const signs = placements.map(({ point, distance, component }) => {
    const [x, y] = point.map((text) =>
      text
        .split('/')
        .map(Number)
        .reduce((p, q) => p / q),
    );
    expect(distance).toBeGreaterThanOrEqual(Math.abs(Math.hypot(x, y) - 1) - 1e-15);
    expect(distance).toBeLessThan(1 + Math.abs(x));
    const home = routingPoints.find((p) => p.component === component)!;
    expect(Math.sign(home.coordinates[0].lo)).toBe(Math.sign(x));
    return Math.sign(x);
  });
  expect(connected).toBe(signs.length > 1 ? new Set(signs).size === 1 : undefined);
}

test(
  `none of ${RUNS} edited certificates crashes the checker or proves a false claim`,
  { timeout: 3_600_000 },
  async () => {
    const originals: Certificate[] = [];
    for (const [problem, components, euler] of KNOWN) {
      const result = await (problem === ARCS ? connect(ARCS, [0.6, 0.801], [-0.8, 0.6]) : count(problem));
      expect(result).toMatchObject({ status: 'certified', components, euler });
      originals.push(JSON.parse(result.certificate!));
    }
    const donors = originals.flatMap(({ proof }) => sitesOf({ proof }));
    const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
    const tally: Record<string, number> = {};

    const forgery = fc.record({
      original: fc.noBias(fc.constantFrom(...originals.keys())),
      edits: fc.array(edit, { minLength: 1, maxLength: 2 }),
      part: fc.noBias(fc.constantFrom(...Array<string>(7).fill('proof'), 'problem', 'whole problem')),
      claims: fc.oneof(fc.constant('kept' as const), fc.constant('derived' as const), edit),
    });
    const property = fc.asyncProperty(forgery, async ({ original, edits, part, claims }) => {
      const forged = structuredClone(originals[original]);
      if (part === 'whole problem') forged.problem = pick(originals, edits[0].other).problem;
      else
        for (const e of edits) apply(part === 'proof' ? { proof: forged.proof } : forged.problem, e, donors);
      if (claims === 'derived') rederive(forged);
      else if (claims !== 'kept') apply(forged.claims, claims, []);

      const text = JSON.stringify(forged);
      const result = await verify(text, { threads: 1 });
      const known = originals.find(({ problem }) => same(problem, forged.problem));
      const outcome = result.rejection?.rule ?? `${result.status}${known ? '' : ', for an edited problem'}`;
      tally[outcome] = (tally[outcome] ?? 0) + 1;
      if (result.status !== 'certified') return void expect(result.components).toBeNull();
      expect(result).toMatchObject({ ...JSON.parse(text).claims, gaps: [] });
      if (!known) return;
      expect([result.components, result.euler]).toEqual([known.claims.components, known.claims.euler]);
      if (same(forged.proof.center, known.proof.center)) expect(result.indices).toEqual(known.claims.indices);
      if (known === originals[0]) expectTruePlacements(result);
    });
    await fc.assert(property, { seed: 5, numRuns: RUNS, endOnFailure: true });

    if (process.env.REALCONN_MUTATIONS) console.log(tally);
    // The edits must get past the schema, and reach the rules.
    const reached = ['certified', 'format', 'charts', 'cover', 'lemmas', 'links', 'theorem'];
    expect(Object.keys(tally)).toEqual(expect.arrayContaining(reached));
  },
);
