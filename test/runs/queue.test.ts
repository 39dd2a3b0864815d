// Each test starts its own Redis server on a loopback port, and real processes for the run and the workers.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addressOf } from '../../src/runs/queue/address.js';
import { readReply, readResult } from '../../src/runs/queue/replies.js';
import { type Folder, ROOT, outcomeOf } from '../cli/harness.js';
import { installed, tamper } from './programs.js';

const HAS_REDIS = !spawnSync('redis-server', ['--version']).error;
if (!HAS_REDIS) console.warn('The tests of the queue are skipped: redis-server is not installed.');

const PASSWORD = 'open-sesame';
/** Its two links are the tasks that go to workers. */
const ELLIPSE = 'x^2 + 2y^2 = 1';

const said = (child: ChildProcess, stream: 'stdout' | 'stderr', words: string) =>
  new Promise((resolve) => child[stream]!.on('data', (text) => `${text}`.includes(words) && resolve(words)));

async function startRedis() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const flags = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--requirepass', PASSWORD];
  const child = spawn('redis-server', flags);
  const ended = outcomeOf(child);
  await said(child, 'stdout', 'Ready to accept');
  return { url: `redis://:${PASSWORD}@127.0.0.1:${port}`, port, child, ended };
}

/** An installation whose threads run the code in the variable FAULT before they send the `note` of a result. */
function site(): Folder {
  const folder = installed();
  symlinkSync(join(ROOT, 'node_modules'), join(folder.path, 'node_modules'));
  tamper(
    folder,
    `const [post, fault] = [port.postMessage.bind(port), new Function('note', process.env.FAULT ?? '')];
    port.postMessage = (message) => { if (message.note?.result) fault(message.note); post(message); };`,
  );
  return folder;
}

const start = (folder: Folder, args: string[], FAULT = '') =>
  spawn(process.execPath, ['dist/bin.js', ...args], { cwd: folder.path, env: { ...process.env, FAULT } });

async function startWorker(folder: Folder, url: string, fault = '') {
  const child = start(folder, ['worker', '--queue', url, '--threads', '1'], fault);
  const ended = outcomeOf(child);
  await said(child, 'stderr', 'takes tasks');
  return { child, ended };
}

const count = (folder: Folder, problem: string, ...flags: string[]) =>
  outcomeOf(start(folder, ['count', '-e', problem, ...flags]));

test('a URL gives the parts of an address, and is not repeated if it is bad', () => {
  expect(addressOf('rediss://me:a%2Fb@[::1]:7000/3')).toEqual({
    ...{ shown: 'rediss://[::1]:7000/3', host: '::1', port: 7000, db: 3 },
    ...{ tls: {}, username: 'me', password: 'a/b' },
  });
  for (const url of [
    '',
    'secret',
    'http://:secret@a',
    'redis://:se/cret@a',
    'redis://a?password=secret',
    'redis://:secret%@a',
  ])
    expect(() => addressOf(url)).toThrow(/^expected the queue to be a URL(?!.*cret)/);
});

test('malformed replies are not read', () => {
  for (const text of ['', 'null', '{"number":-1,"milliseconds":0}']) expect(readReply(text)).toBeUndefined();
  const unit = { nodes: [['open']], points: [], rest: [[]] };
  expect(readResult('cover', JSON.stringify(unit))).toEqual(unit);
  for (const change of [{ rest: [] }, { nodes: [['open'], ['shut']] }, { stall: { point: ['x'] } }])
    expect(readResult('cover', JSON.stringify({ ...unit, ...change }))).toBeUndefined();
  for (const nodes of [
    [['split', 0], ['open']],
    [['open'], ['refresh'], ['sign', 0]],
    [['open'], ['split', 0], ['sign', 0]],
  ])
    expect(readResult('cover', JSON.stringify({ ...unit, nodes }))).toBeUndefined();
  expect(readResult('path', '[1,null]')).toBeUndefined();
});

describe.skipIf(!HAS_REDIS)('with a Redis server', () => {
  test('with two workers, one of them killed, the certificate is that of threads', async () => {
    const [{ url }, folder] = [await startRedis(), site()];
    const [good, doomed] = await Promise.all([
      startWorker(folder, url),
      startWorker(
        folder,
        url,
        "if ((globalThis.done ??= []).push(note) === 3) process.kill(process.pid, 'SIGKILL')",
      ),
    ]);
    const larger = process.env.REALCONN_QUEUE_PROBLEM;
    const problems = {
      cover: larger ? readFileSync(larger, 'utf8') : 'x^4 + 2y^4 - x^2 - 3y^2 + x*y/9 + 1 = 0',
      census: ELLIPSE,
    };
    for (const [proof, problem] of Object.entries(problems)) {
      const outcome = await count(folder, problem, '--proof', proof, '--queue', url, '--out', 'queue');
      expect(outcome).toMatchObject({ code: 0, stderr: '' });
      await count(folder, problem, '--proof', proof, '--threads', '2', '--out', 'threads');
      expect(folder.text('queue')).toBe(folder.text('threads'));
    }
    expect(doomed.child.signalCode).toBe('SIGKILL');
    good.child.kill('SIGTERM');
    const { code, stderr } = await good.ended;
    expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringMatching(/ [1-9]\d* tasks done/) });
    expect(stderr).not.toContain(PASSWORD);
  });

  test.each([
    ['hangs', 'for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);', 'did any task'],
    ['sends nonsense', 'note.result = "[1"', 'malformed result'],
    [
      'lies',
      'note.result = JSON.stringify({ ...JSON.parse(note.result), moves: [] })',
      'did not pass the checker',
    ],
  ])('a worker that %s changes no count', async (_, fault, warning) => {
    const [{ url }, folder] = [await startRedis(), site()];
    await startWorker(folder, url, fault);
    const { stdout } = await count(folder, ELLIPSE, '--queue', url, '--json');
    const warnings = expect.arrayContaining([expect.stringContaining(warning)]);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'certified', components: 1, warnings });
  });

  test('a run goes on when the server dies', async () => {
    const [{ url, child }, folder] = [await startRedis(), site()];
    await startWorker(
      folder,
      url,
      `process.kill(${child.pid}, 'SIGKILL'); process.kill(process.pid, 'SIGKILL')`,
    );
    const outcome = await count(folder, ELLIPSE, '--queue', url);
    expect(outcome).toMatchObject({ code: 0, stderr: expect.stringContaining('the connection was lost') });
  });

  test('a worker of another build is refused, and ends when it is idle', async () => {
    const [{ url }, folder, other] = [await startRedis(), site(), site()];
    other.write('dist/realconn-worker.js', `${other.text('dist/realconn-worker.js')}\n`);
    const worker = await startWorker(other, url);
    const outcome = await count(folder, ELLIPSE, '--queue', url);
    expect(outcome).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/worker of version .* was refused/),
    });
    worker.child.kill('SIGTERM');
    expect((await worker.ended).stderr).toContain(' 0 tasks done');
    expect(
      (await outcomeOf(start(folder, ['worker', '--queue', url, '--idle', '0', '--threads', '1']))).code,
    ).toBe(0);
  });

  test('a queue that cannot be used gives the cause, and never the password', async () => {
    const [{ url, port, child, ended }, folder] = [await startRedis(), site()];
    const refusal = async (where: Folder, args: string[], cause: string) => {
      const { code, stdout, stderr } = await outcomeOf(start(where, args));
      expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining(cause) });
      expect(stdout + stderr).not.toContain(PASSWORD);
    };
    const counting = ['count', '-e', ELLIPSE, '--json'];
    await refusal(folder, ['worker', '--queue', url.replace('@', '2@')], 'WRONGPASS');
    await refusal(folder, [...counting, `--qeueu=${url}`], 'unknown option');
    await refusal(installed(), ['worker', '--queue', url], 'npm install bullmq ioredis');
    child.kill('SIGKILL');
    await ended;
    await refusal(folder, [...counting, '--queue', url], `redis://127.0.0.1:${port}: connect ECONNREFUSED`);
  });
});
