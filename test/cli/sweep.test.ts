import { expect, test } from 'vitest';
import { Folder } from './harness.js';

const ROOTS = 'let t in [-1, 1]\nx^2 = t\n';

test('sweep leads with the counts along the range, and writes beside the problem', async () => {
  const folder = new Folder({ 'roots.problem': ROOTS });
  const { code, stdout, stderr } = await folder.run('sweep', 'roots.problem', '--resolution', '1e-2');
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^certified: 2 pieces .* at most 0\.01\n {2}As t rises, .* is 0, then 2\.\n/);
  expect(folder.list()).toEqual(['roots.cert.json', 'roots.problem']);
});

test('sweep --json has the pieces, and no single count', async () => {
  const { code, stdout } = await new Folder().pipe(ROOTS, 'sweep', '-', '--json', '--out', 'out.cert.json');
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    status: 'certified',
    components: null,
    pieces: [
      { from: '-1', components: 0, euler: 0 },
      { to: '1', components: 2, euler: 2 },
    ],
    certificateFile: 'out.cert.json',
  });
});

test('a sweep without a parameter is bad input', async () => {
  const { code, stderr } = await new Folder().run('sweep', '-e', 'x^2 = 1');
  expect(code).toBe(2);
  expect(stderr).toContain('exactly one parameter');
});
