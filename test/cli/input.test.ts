import { expect, test } from 'vitest';
import { ARCS, Folder } from './harness.js';

test('no value of an option is taken for a flag', async () => {
  const folder = new Folder({ 'a.problem': 'V^2 = 1' });
  const counted = await folder.run('count', '-e', '-V^2 + x^2 = 1');
  expect(counted).toMatchObject({ code: 0, stdout: expect.stringMatching(/^certified: 2 components/) });
  const where = ['--problem', 'a.problem', '--where', '-V > 0'];
  expect((await folder.run('verify', 'realconn.cert.json', ...where)).code).toBe(1);
  for (const words of [['-e', '--json'], ['-e', '--help'], ['-e', '--version'], ['-V^2 = 1']])
    expect(await folder.run('count', ...words)).toMatchObject({ code: 2, stdout: '' });
  for (const words of [['-V'], ['count', '--version']])
    expect((await folder.run(...words)).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test('warnings go to standard error, and into the JSON', async () => {
  const folder = new Folder({ 'a.problem': `Two arcs\n${ARCS}` });
  for (const words of ['count a.problem', 'verify a.cert.json --problem a.problem', 'check a.problem']) {
    const { code, stdout, stderr } = await folder.run(...words.split(' '), '--json');
    expect([code, stderr]).toEqual([0, `realconn: warning: ${JSON.parse(stdout).warnings[0]}\n`]);
    expect(stderr).toContain('skipped as a title');
  }
});

test('a problem file is not taken for a certificate, and one in UTF-16 is one', async () => {
  const folder = new Folder({ 'a.problem': ARCS });
  for (const words of ['verify a.problem', 'plot a.problem -o a.svg'])
    expect((await folder.run(...words.split(' '))).stdout).toContain('looks like a problem file');
  await folder.run('count', 'a.problem');
  folder.write('a.cert.json', Buffer.from(`\ufeff${folder.text('a.cert.json')}`, 'utf16le'));
  for (const words of ['verify a.cert.json', 'connect a.cert.json --from 1,0 --to 1,0', 'count a.problem'])
    expect((await folder.run(...words.split(' '))).code).toBe(0);
});

test('--keep-singular is part of the problem', async () => {
  const folder = new Folder({ 'a.problem': 'x^2 = 0' });
  expect((await folder.run('count', 'a.problem', '--keep-singular')).stdout).toMatch(
    /^certified: 1 component/,
  );
  const verify = ['verify', 'a.cert.json', '--problem', 'a.problem'];
  expect((await folder.run(...verify, '--keep-singular')).code).toBe(0);
  expect((await folder.run(...verify)).stdout).toContain("'singular: keep' in place of 'singular: remove'");
});
