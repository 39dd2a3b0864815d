import { expect, test } from 'vitest';
import { ARCS, Folder, outcomeOf } from './harness.js';

test('count reports the set, r and the components, and writes beside the problem', async () => {
  const folder = new Folder({ 'in/arcs.problem': `${ARCS}center: 1/2, -1/3\nexpect components: 2` });
  const { code, stdout, stderr } = await folder.run('count', 'in/arcs.problem');
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^certified: 2 components, Euler characteristic 2/);
  for (const line of ['x != 0', 'r = x / D', 'D = 1 + (x - 1/2)^2 + (y + 1/3)^2', 'components: 2 holds'])
    expect(stdout).toContain(line);
  expect(folder.list('in')).toEqual(['arcs.cert.json', 'arcs.problem']);
});

test('a refuted expect line exits 1, and the certificate is still written', async () => {
  const folder = new Folder();
  const { code, stdout } = await folder.run('count', '-e', `${ARCS}expect components: 3`);
  expect(code).toBe(1);
  expect(stdout).toContain('expect components: 3 is refuted: the proof gives 2');
  expect(folder.list()).toEqual(['realconn.cert.json']);
});

test('standard input in a foreign format takes added lines and a centre', async () => {
  const flags = ['--format', 'msolve', '--where', 'x != 0', '--where', 'y > 0', '--center', '1/2,1/3'];
  const { code, stdout } = await new Folder().pipe('x,y\n0\nx^2+y^2-1', 'count', '-', '--json', ...flags);
  expect(code).toBe(0);
  const result = JSON.parse(stdout);
  expect(result).toMatchObject({ status: 'certified', components: 2, euler: 2, indices: [2, 0] });
  expect(result).toMatchObject({
    counted: { center: ['1/2', '1/3'] },
    certificateFile: 'realconn.cert.json',
  });
  expect(result).not.toHaveProperty('certificate');
});

test('every encoding gives the same certificate', async () => {
  const text = `# Möbius\n${ARCS}`;
  const files = {
    plain: text,
    windows: `\uFEFF${text.replaceAll('\n', '\r\n')}`,
    utf16: Buffer.from(`\uFEFF${text}`, 'utf16le'),
    latin1: Buffer.from(text, 'latin1'),
  };
  const folder = new Folder(files);
  for (const name of Object.keys(files)) {
    expect((await folder.run('count', name)).code).toBe(0);
    expect(folder.text(`${name}.cert.json`)).toBe(folder.text('plain.cert.json'));
  }
});

test.each([
  [['count', 'bad.problem'], /^realconn: bad\.problem:2:3: .*>=/],
  [['count', '-e', 'x^2 +* y = 1'], /^realconn: -e:1:\d+: /],
  [['count', 'absent.problem'], /cannot read absent\.problem: no such file/],
  [['count', '.'], /cannot read \.: .*directory/],
  [['count'], /expected a problem file/],
  [['count', 'bad.problem', '-e', 'x = 0'], /two problems/],
  [['count', '-e', 'x = 0', '--threads', '0'], /threads/],
  [['count', '-e', 'x = 0', '--timeout', 'soon'], /--timeout/],
  [['count', '-e', 'x = 0', '--thread', '2'], /unknown option/],
  [['verify', 'x.json', '--arithmetic', 'exact'], /native/],
  [['cuont'], /unknown command/],
  [[], /Usage/],
])('%j exits 2 with the cause and writes nothing', async (args, message) => {
  const folder = new Folder({ 'bad.problem': 'x = y\nx => 1\n' });
  const { code, stdout, stderr } = await folder.run(...args);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(folder.list()).toEqual(['bad.problem']);
});

test('with --json, bad input is one object too', async () => {
  const { code, stdout } = await new Folder().run('count', '--json', '-e', 'x => 1');
  expect(code).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'error', components: null });
});

test('a reader that has left changes nothing', async () => {
  const folder = new Folder();
  const child = folder.start('count', '-e', ARCS);
  child.stdout!.destroy();
  expect(await outcomeOf(child)).toMatchObject({ code: 0, stderr: '' });
  expect(folder.list()).toEqual(['realconn.cert.json']);
});

test('--version prints the version, and each --help has an example', async () => {
  const folder = new Folder();
  expect(await folder.run('--version')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^\d+\.\d+/),
  });
  const { stdout } = await folder.run('--help');
  const commands = [...stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(['count', 'verify', 'check']));
  for (const name of commands)
    expect((await folder.run(name, '--help')).stdout).toMatch(new RegExp(`Examples?:\n +realconn ${name} `));
});
