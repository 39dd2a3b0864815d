// What a run that ends early still tells.
import { expect, test } from 'vitest';
import { count, verify } from '../../src/index.js';
import { textReport } from '../../src/report/text.js';

/** Ends the run when it has entered a stage so many times. */
function stoppedIn(problem: string, stage: string, times = 1) {
  const signal = { aborted: false };
  let [last, entered] = ['', 0];
  const onProgress = (progress: { stage: string }) => {
    if (progress.stage === stage && last !== stage && ++entered === times) signal.aborted = true;
    last = progress.stage;
  };
  return count(problem, { threads: 1, signal, onProgress, proof: 'cover' });
}

const ELLIPSE = 'x^2 + 4*y^2 = 1; center: 1/10, 1/100';

test('all points without links give both bounds, which verify confirms', async () => {
  const result = await stoppedIn(ELLIPSE, 'links');
  const known = { bounds: { lower: 1, upper: 2 }, estimate: { components: 2, euler: 0 } };
  expect(result).toMatchObject({ status: 'partial', components: null, euler: null, ...known });
  expect(await verify(result.certificate)).toMatchObject({ status: 'partial', components: null, ...known });
  expect(textReport(result)).toMatch(
    /Proved: at least 1 and at most 2 components\.\n.*Estimate, not proved: 2 components/,
  );
  expect(textReport(result)).toMatch(/How far it got: all 4 routing points; 0 links/);
});

test('bounds and estimates multiply over blocks', async () => {
  const result = await stoppedIn('a^3 = a; x^2 + y^2 + z^2 = 1; x^2 != 1/4', 'links', 2);
  expect(result).toMatchObject({
    status: 'partial',
    bounds: { lower: 6, upper: 9 },
    estimate: { components: 9 },
  });
  expect((await verify(result.certificate)).bounds).toEqual(result.bounds);
});

test('a lower bound in codimension 2 comes with a proof of the dimension', async () => {
  const curve = 'x^2 + y^2 + z^2 = 2; x^2 + 3*y^2 + 5*z^2 + x*y = 4; x*y != 0; center: 0, 0, 0';
  const { bounds, certificate } = await count(curve);
  expect(bounds).toEqual({ lower: 4, upper: null });
  expect(JSON.parse(certificate).proof.singularLocus).toBeDefined();
});

test('points with equal values still give a lower bound by their signs', async () => {
  const { gaps, bounds } = await count('x*y != 0; center: 0, 0');
  expect([gaps[0].reason, bounds]).toEqual(['equal-values', { lower: 4, upper: null }]);
});

test('a set of too low a rank has no bound and no estimate', async () => {
  const result = await count('x^2 + y^2 = 0');
  expect(result).toMatchObject({ status: 'partial', bounds: null, estimate: null });
  expect(textReport(result)).toMatch(/real radical/);
});

test('a run without time has a valid certificate, and advice', async () => {
  const result = await count('x^2 + y^2 = 1e12', { timeout: 0 });
  expect(textReport(result)).toMatch(/Try next: a longer --timeout/);
  expect(await verify(result.certificate)).toMatchObject({ status: 'partial', bounds: null, estimate: null });
});
