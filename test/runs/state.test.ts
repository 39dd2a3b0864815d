import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { count } from '../../src/api/count.js';
import { parseProblem, toPortable } from '../../src/api/problem.js';
import { carryOut } from '../../src/runs/node/order.js';
import { StateFile } from '../../src/runs/node/state-file.js';
import { type Journal, Stopped } from '../../src/search/watch.js';
import { ARCS, ENDLESS, Folder, ROOT, outcomeOf } from '../cli/harness.js';

const SUBJECT = { problem: {}, seed: 0 };
const ignore = (): void => undefined;

test('a search that is given all its earlier results computes none again, and writes the same certificate', async () => {
  const path = join(new Folder().path, 'a.state');
  const run = async (resume: boolean): Promise<[string, Set<string>]> => {
    const [file, written] = [new StateFile(path, SUBJECT, resume, ignore), new Set<string>()];
    const journal: Journal = (kind, job) => {
      const page = file.journal(kind, job);
      return { read: page.read, write: (task, result) => (written.add(kind), page.write(task, result)) };
    };
    const { certificate } = await count('x^2 = y^2*z', { proof: 'cover', journal } as object);
    file.close(true);
    return [certificate, written];
  };
  const [certificate, written] = await run(false);
  expect(written).toEqual(new Set(['cover', 'relations', 'link']));
  expect(await run(true)).toEqual([certificate, new Set()]);
});

test('a short run writes its state only if that is to be kept', () => {
  const folder = new Folder();
  for (const keep of [false, true]) {
    const now = vi.spyOn(performance, 'now').mockReturnValue(0);
    const file = new StateFile(join(folder.path, 'a.state'), SUBJECT, false, ignore);
    file.journal('kind', {}).write(1, 'result');
    const before = folder.list();
    file.close(keep);
    now.mockRestore();
    expect([before, folder.list()]).toEqual([[], keep ? ['a.state'] : []]);
  }
  expect(folder.text('a.state')).toContain('"result"');
});

test('a file that appears before the first write is left alone', () => {
  const folder = new Folder();
  const file = new StateFile(join(folder.path, 'a.state'), SUBJECT, false, ignore);
  folder.write('a.state', 'notes');
  file.journal('kind', {}).write(1, 'result');
  file.close(true);
  expect(folder.text('a.state')).toBe('notes');
});

test('a damaged or cut-off line is not used, and spoils no other', () => {
  const folder = new Folder();
  const open = (resume: boolean): StateFile =>
    new StateFile(join(folder.path, 'a.state'), SUBJECT, resume, ignore);
  const write = (...tasks: number[]): void => {
    const file = open(false);
    for (const task of tasks) file.journal('kind', {}).write(task, [`result ${task}`]);
    file.close(true);
  };
  write(1, 2, 3);
  folder.write('a.state', folder.text('a.state').replace('result 2', 'result 7').slice(0, -3));
  write(4);
  const file = open(true);
  expect([1, 2, 3, 4].map(file.journal('kind', {}).read)).toEqual([
    ['result 1'],
    undefined,
    undefined,
    ['result 4'],
  ]);
  expect(file.journal('kind', { other: 'job' }).read(1)).toBeUndefined();
  file.close(false);
  expect(folder.list()).toEqual([]);
});

test('--resume goes on after SIGKILL, to the same certificate', async () => {
  const folder = new Folder({ 'a.problem': readFileSync(join(ROOT, 'examples/five-bar.problem')) });
  const state = join(folder.path, 'a.state');
  const child = folder.start('count', 'a.problem');
  const killed = outcomeOf(child);
  // A short run writes no state, so this one is held back.
  while (child.exitCode === null && (!existsSync(state) || statSync(state).size < 5000)) {
    child.kill('SIGSTOP');
    await setTimeout(100);
    child.kill('SIGCONT');
    await setTimeout(10);
  }
  child.kill('SIGKILL');
  await killed;
  expect(folder.list()).toEqual(['a.problem', 'a.state']);
  expect(await folder.run('count', 'a.problem', '--resume')).toMatchObject({ code: 0, stderr: '' });
  await folder.run('count', 'a.problem', '--out', 'fresh.json');
  expect(folder.text('a.cert.json')).toBe(folder.text('fresh.json'));
  expect(folder.list()).toEqual(['a.cert.json', 'a.problem', 'fresh.json']);
});

test('the state of another search is refused, and a short run leaves it alone', async () => {
  const folder = new Folder({ 'a.problem': ENDLESS });
  expect((await folder.run('count', 'a.problem', '--timeout', '2')).stdout).toContain('add --resume');
  const state = folder.bytes('a.state');
  const refused = (what: string): object => ({
    code: 2,
    stderr: expect.stringContaining(`of another ${what}`),
  });
  expect(await folder.run('count', 'a.problem', '--resume', '--seed', '1')).toMatchObject(refused('seed'));
  folder.write('a.problem', ARCS);
  expect(await folder.run('count', 'a.problem', '--resume')).toMatchObject(refused('problem'));
  expect((await folder.run('count', 'a.problem')).code).toBe(0);
  expect(folder.bytes('a.state')).toEqual(state);
});

test('a search that is stopped before its deadline keeps its state', async () => {
  const state = join(new Folder().path, 'a.state');
  const onProgress = ({ stage }): void => {
    if (stage === 'cover') throw new Stopped('timeout');
  };
  const request = { name: 'count', problem: toPortable(parseProblem(ARCS)), options: { state } } as const;
  const answer = await carryOut(request, { timeout: 1000, signal: { aborted: false }, onProgress }, ignore);
  expect(answer).toMatchObject({ output: { status: 'partial', gaps: [{ reason: 'timeout' }] } });
  expect(existsSync(state)).toBe(true);
});

test('a file that is no state is never replaced, and a missing state is a warning', async () => {
  const folder = new Folder({ 'a.problem': ARCS, 'a.state': 'notes' });
  const warned = (text: string): object => ({ code: 0, stderr: expect.stringContaining(text) });
  expect(await folder.run('count', 'a.problem')).toMatchObject(warned('is not a saved state'));
  expect((await folder.run('count', 'a.problem', '--resume')).code).toBe(2);
  expect(folder.text('a.state')).toBe('notes');
  expect(await folder.run('count', 'a.problem', '--resume', '-o', 'b')).toMatchObject(
    warned('no saved state'),
  );
});
