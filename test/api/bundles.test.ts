import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../cli/harness.js';
import { installed, tamper, valueOf } from '../runs/programs.js';

/** Runs a module that imports the package by its name, and so must end by itself. */
const run = (program: string): string =>
  execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    cwd: ROOT,
    encoding: 'utf8',
  }).trim();

test('the browser bundle imports nothing, and counts', () => {
  expect(readFileSync(join(ROOT, 'dist/browser.js'), 'utf8')).not.toMatch(/["']node:|\bimport\s*\(/);
  const program = `import { count } from './dist/browser.js';
    console.log((await count('x^2 + y^2 = 1; x != 0', { threads: 4 })).components);`;
  expect(run(program)).toBe('2');
});

test('a runner starts one worker fewer than its threads, and only for work that is long', async () => {
  const folder = installed();
  // The thread that does the work notes each worker that it starts, and is held up once.
  tamper(
    folder,
    `const { appendFileSync } = await import('node:fs');
    process.on('worker', () => appendFileSync('started', 'w'));
    const post = port.postMessage.bind(port);
    let reports = 0;
    port.postMessage = (message) => {
      if (message.note?.progress && reports++ === 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3100);
      post(message);
    };`,
  );
  const program = `const counted = await count('x^2 + y^2 = 1', { threads: 3 });
    const inCount = fs.readFileSync('started', 'utf8');
    await verify(counted, { threads: 3 });
    return [inCount, fs.readFileSync('started', 'utf8')];`;
  expect(await valueOf(program, folder)).toEqual(['ww', 'ww']);
});
