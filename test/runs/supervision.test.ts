// These tests would hang if a run were not ended from outside. How soon it ends is measured by scripts/stopping.ts.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ARCS, ROOT } from '../cli/harness.js';
import { installed, tamper, valueOf } from './programs.js';

const PROBLEM = JSON.stringify(ARCS);
const WHITNEY = { 'whitney.gz': readFileSync(join(ROOT, 'proofs/certificates/whitney.cert.json.gz')) };

/** The worker hangs, without any poll, in place of sending a message for which `condition` holds. */
const hangAt = (condition: string): string => `
  const post = port.postMessage.bind(port);
  port.postMessage = (message) => { while (${condition}); post(message); };`;

test('a search that hangs is ended, and what it had proved is kept', async () => {
  const folder = installed();
  // The pause makes the run long enough for a snapshot.
  const pause =
    "message.note?.progress?.stage === 'links' && Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100)";
  tamper(folder, hangAt(`(${pause}, message.answer?.output?.status === 'certified')`));
  const program = `const controller = new AbortController();
    const onProgress = ({ stage }) => stage === 'check' && setTimeout(() => controller.abort(), 1000);
    const result = await count('x^2 + 2y^2 = 1', { signal: controller.signal, onProgress });
    return [result, await verify(result.certificate)];`;
  const [result, verified] = (await valueOf(program, folder)) as object[];
  const partial = { status: 'partial', components: null, gaps: [{ reason: 'interrupted' }] };
  expect(result).toMatchObject({ ...partial, summary: { links: expect.any(Number), openCells: 0 } });
  expect(verified).toMatchObject({ ...partial, routingPoints: expect.arrayContaining([expect.anything()]) });
});

test('every function ends with a timeout, however stuck its thread is', async () => {
  const folder = installed(WHITNEY);
  tamper(folder, hangAt('message.answer && !message.answer.output?.json'));
  const program = `const [options, certificate] = [{ timeout: 0.1 }, fs.readFileSync('whitney.gz')];
    return Promise.all([
      count(${PROBLEM}, options),
      connect(certificate, [1, 1, 1], [2, 1, 4], options),
      verify(certificate, options),
      plot(certificate, options),
    ]);`;
  const partial = { status: 'partial', components: null, gaps: [{ reason: 'timeout' }], warnings: [] };
  expect(await valueOf(program, folder)).toMatchObject([
    partial,
    { ...partial, connected: null, path: null, certificate: null },
    partial,
    { ...partial, picture: null },
  ]);
});

test('a thread that takes ever more memory is ended at the limit', async () => {
  const folder = installed();
  const hog = "message.note?.progress?.stage === 'points' && hoard.push(Buffer.alloc(1e5, 1)) < 2e4";
  tamper(folder, `const hoard = [];${hangAt(hog)}`);
  const program = `const { certificate, gaps } = await count(${PROBLEM}, { maxMemory: 250 });
    return [gaps, (await verify(certificate)).gaps];`;
  const gaps = [{ reason: 'memory', message: expect.stringContaining('250 MB') }];
  expect(await valueOf(program, folder)).toMatchObject([gaps, gaps]);
});

test.each(['process.exit(0)', "throw new Error('late')"])(
  'the work of a helper that meets %s is done again',
  async (fault) => {
    const folder = installed(WHITNEY);
    const atResult = `const { writeFileSync } = await import('node:fs');
      const post = port.postMessage.bind(port);
      port.postMessage = (message) => { if (!message.note?.result) return post(message); writeFileSync('met', ''); ${fault}; };`;
    tamper(folder, atResult);
    const program = `const options = { threads: 3, arithmetic: 'interval-arithmetic' };
      return (await verify(fs.readFileSync('whitney.gz'), options)).components;`;
    expect(await valueOf(program, folder)).toBe(2);
    expect(folder.list()).toContain('met');
  },
);

test('a thread that exits in the middle of an operation gives a clear error', async () => {
  const folder = installed();
  tamper(folder, hangAt('message.note && process.exit(7)'));
  const program = `return count(${PROBLEM}).catch((error) => error.message);`;
  expect(await valueOf(program, folder)).toBe('a worker thread was lost: it exited with code 7');
});

test.each(['esm', 'cjs'] as const)(
  'bundled as %s without the worker, it counts and warns',
  async (format) => {
    const folder = installed({
      'app.js': `import { count } from './dist/node.js';
      count(${PROBLEM}, { threads: 3 }).then((result) => globalThis.done(result));`,
    });
    const outfile = join(folder.path, `bundle.${format === 'esm' ? 'mjs' : 'cjs'}`);
    const entryPoints = [join(folder.path, 'app.js')];
    buildSync({
      entryPoints,
      outfile,
      format,
      bundle: true,
      platform: 'node',
      external: ['#*'],
      logLevel: 'error',
    });
    rmSync(join(folder.path, 'dist/realconn-worker.js'));
    const program = `return new Promise((done) => { globalThis.done = done; import(${JSON.stringify(outfile)}); });`;
    expect(await valueOf(program, folder)).toMatchObject({
      components: 2,
      warnings: [expect.stringMatching(/could not start.*calling thread/s)],
    });
  },
);

test('errors keep their class and place, and calls in a row share one thread', async () => {
  const program = `let workers = 0;
    await count(${PROBLEM}, { threads: 1 });
    process.on('worker', () => workers++);
    const error = await count('x = 1\\ny +* 2').catch((error) => error);
    const odd = await plot('{}', { title: () => 1 }).catch((error) => error);
    return [error instanceof InputError, error.line, odd instanceof InputError, workers];`;
  expect(await valueOf(program)).toEqual([true, 2, true, 0]);
});

test('many calls at once all finish, and what a listener throws rejects its own call', async () => {
  const program = `const onProgress = () => { throw new Error('mine'); };
    const calls = Array.from({ length: 12 }, (_, i) => count('x^2 = ' + (i + 1), i === 3 ? { onProgress } : {}));
    return Promise.all(calls.map((call) => call.then((result) => result.components, (error) => error.message)));`;
  expect(await valueOf(program)).toEqual([2, 2, 2, 'mine', 2, 2, 2, 2, 2, 2, 2, 2]);
});
