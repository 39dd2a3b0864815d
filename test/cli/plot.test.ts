import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { count } from '../../src/index.js';
import { ARCS, Folder } from './harness.js';

const { certificate: arcs } = await count(ARCS);

test('the extension chooses the format, and the name of the certificate is the title', async () => {
  const folder = new Folder({ 'a&b.cert.json.gz': gzipSync(arcs) });
  for (const [out, start] of [
    ['p.svg', '<svg'],
    ['p.HTML', '<!doctype html>'],
  ]) {
    const { code, stdout } = await folder.run('plot', 'a&b.cert.json.gz', '--out', out);
    expect([code, stdout]).toEqual([0, expect.stringContaining(`Picture: ${out}`)]);
    expect(folder.text(out).startsWith(start)).toBe(true);
    expect(folder.text(out)).toContain('<title>a&#38;b</title>');
  }
  expect(folder.list()).toEqual(['a&b.cert.json.gz', 'p.HTML', 'p.svg']);
});

test('a rejected certificate is not drawn, and an earlier picture stays', async () => {
  const folder = new Folder({ 'p.svg': 'earlier' });
  const forged = arcs.replace('"components":2', '"components":3');
  const { code, stdout } = await folder.pipe(forged, 'plot', '-', '--out', 'p.svg');
  expect([code, stdout]).toEqual([1, expect.stringMatching(/^rejected: /)]);
  expect(folder.text('p.svg')).toBe('earlier');
});

test('a partial certificate is drawn, with exit 3', async () => {
  const folder = new Folder({ 'c.json': (await count('x^2 + y^2 = 1; center: 0, 0')).certificate });
  expect((await folder.run('plot', 'c.json', '--out', 'p.svg')).code).toBe(3);
  expect(folder.text('p.svg')).toContain('partial: no count is proved');
});

test('a PNG shows the set in its colours, and the text', async () => {
  const folder = new Folder({ 'c.json': (await count('x*y > 0')).certificate });
  expect((await folder.run('plot', 'c.json', '--out', 'p.png', '--window', '-1,1,-1,1')).code).toBe(0);
  const { width, height, data } = decode(readFileSync(join(folder.path, 'p.png')));
  const pixel = (x: number, y: number) => [...data.subarray(4 * (y * width + x)).subarray(0, 3)];
  const at = (x: number, y: number) => `${pixel(Math.round(x * width), Math.round(y * height))}`;
  expect([at(0.2, 0.2), at(0.9, 0.75)]).toEqual(['255,255,255', '255,255,255']);
  expect(new Set([at(0.2, 0.2), at(0.93, 0.17), at(0.17, 0.8)]).size).toBe(3);
  // The title starts in the corner.
  expect(Array.from({ length: 60 }, (_, x) => pixel(x, 55)[0]).some((red) => red < 100)).toBe(true);
});

test.each([
  ['p.pdf', 'end in .svg, .png or .html'],
  ['missing/p.html', 'cannot write'],
])('a sphere cannot go to %s', async (out, message) => {
  const folder = new Folder({ 'c.json': (await count('x^2 + y^2 + z^2 = 1')).certificate });
  const { code, stderr } = await folder.run('plot', 'c.json', '--out', out);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(folder.list()).toEqual(['c.json']);
});
