import { beforeAll, expect, test } from 'vitest';
import { count } from '../../src/index.js';
import { ARCS, Folder } from './harness.js';

let full: string, partial: string;
beforeAll(async () => {
  full = (await count(ARCS)).certificate;
  partial = (await count(ARCS, { timeout: 0 })).certificate;
});

const mixed = (): Folder =>
  new Folder({
    'p/good.problem': `${ARCS}expect components: 2`,
    'p/good.cert.json': full,
    'p/deep/missing.problem': ARCS,
    'p/stale.problem': ARCS.replace('= 1', '= 2'),
    'p/stale.cert.json': full,
    'p/refuted.problem': `${ARCS}expect components: 1`,
    'p/refuted.cert.json': full,
    'p/rejected.problem': ARCS,
    'p/rejected.cert.json': full.replace('"euler":2', '"euler":0'),
    'p/partial.problem': ARCS,
    'p/partial.cert.json': partial,
    'p/node_modules/skipped.problem': ARCS,
  });

test('each kind of failure is told apart and names its file, and nothing is written', async () => {
  const folder = mixed();
  const { code, stdout } = await folder.run('check', 'p');
  expect(code).toBe(1);
  expect(stdout).toMatch(/^certified +p.good\.problem: 2 components$/m);
  for (const verdict of ['missing', 'stale', 'refuted', 'rejected', 'partial'])
    expect(stdout).toMatch(new RegExp(`^${verdict} +p.*${verdict}\\.problem: `, 'm'));
  expect(stdout).toContain('6 problems: 1 certified, 1 missing, 1 stale, 1 refuted, 1 rejected, 1 partial');
  expect(folder.list('p/deep')).toEqual(['missing.problem']);
  expect(folder.text('p/stale.cert.json')).toBe(full);
});

test('--update makes what is missing, stale or partial, and hides no rejection', async () => {
  const folder = mixed();
  const { stdout } = await folder.run('check', 'p', '--update', '--json');
  const verdicts = JSON.parse(stdout).problems.map(({ verdict }: { verdict: string }) => verdict);
  expect(verdicts.sort()).toEqual([...Array(4).fill('certified'), 'refuted', 'rejected']);
  expect((await folder.run('check', 'p/deep', 'p/stale.problem', 'p/partial.problem')).code).toBe(0);
});

test('--certificates mirrors the folder, and gzipped ones are found', async () => {
  const folder = new Folder({ 'p/deep/a.problem': ARCS });
  expect((await folder.run('check', 'p', '--certificates', 'c', '--update', '--gzip')).code).toBe(0);
  expect(folder.list('c/deep')).toEqual(['a.cert.json.gz']);
  expect((await folder.run('check', 'p', '--certificates', 'c')).code).toBe(0);
  expect((await folder.run('check', 'p')).code).toBe(1);
});

test('a partial certificate alone exits 3', async () => {
  expect((await mixed().run('check', 'p/partial.problem', 'p/good.problem')).code).toBe(3);
});

test.each([
  [{ 'p/notes.txt': '' }, [], /no problems in p/],
  [{ 'p/a.problem': ARCS, 'p/a.ms': 'x\n0\nx' }, [], /would share/],
  [{ 'p/a.problem': ARCS }, ['--junit', 'p/a.problem'], /not a JUnit report/],
  [{ 'p/a.problem': ARCS }, ['--threads', '1.5'], /threads/],
])('%j with %j is a usage error', async (files, flags, message) => {
  const outcome = await new Folder(files).run('check', 'p', ...flags);
  expect(outcome).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

test("in the JUnit report, a user's text stays text", async () => {
  const folder = new Folder({
    'p/<a> & "b"\u0007.problem': `# </testcase>]]> & \uFFFF\n${ARCS}`,
    'p/bad.problem': 'x => 1',
    'p/good.problem': ARCS,
    'p/good.cert.json': full,
  });
  const { code, stdout } = await folder.run('check', 'p', '--junit', 'reports/junit.xml');
  expect(code).toBe(2);
  expect(stdout).toMatch(/^invalid +p.bad\.problem:1:3: /m);
  const xml = folder.text('reports/junit.xml');
  expect(xml).toContain('tests="3" failures="1" errors="1"');
  expect(xml).toContain('&#60;a&#62; &#38; &#34;b&#34;\\u{7}.problem');
  expect(xml.match(/<\/testcase>/g)).toHaveLength(3);
  expect(xml.replace(/<\/?[a-z-]+( [a-z]+="[^"<>]*")*>|<\?xml.*\?>|&#\d+;/g, '')).not.toMatch(/[<>&]/);
  expect((xml + stdout).replaceAll('\n', '')).not.toMatch(/\p{C}/u);
});
