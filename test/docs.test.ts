// Runs the examples of README.md and docs/*.md. Words after the language of a fenced block say what to do with it:
//
//   ```sh run              run with bash -e; `realconn` and `npx realconn` are the bundled command
//   ```js run              run as a module that may import 'realconn'; `ts run` too, without its types
//   ```sh run exit=1       the same, but the exit code must be 1
//   ```text output         each line must occur in what the last block that ran printed
//   ```realconn file=a/b   write the block to this file
//
// A page's blocks run in order in one new folder, which has examples/ and proofs/. Other blocks are not run.
import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { BIN, Folder, type Outcome, ROOT, outcomeOf } from './cli/harness.js';

interface Block {
  readonly language: string;
  readonly words: readonly string[];
  readonly body: string;
}

function blocksOf(page: string): Block[] {
  const fences = readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(.*)\n([^]*?)^```$/gm);
  return [...fences].map(([, info, body]) => {
    const [language, ...words] = info.split(' ');
    return { language, words, body };
  });
}

const valueOf = ({ words }: Block, key: string): string | undefined =>
  words.find((word) => word.startsWith(`${key}=`))?.slice(key.length + 1);

function installedFolder(): Folder {
  const folder = new Folder({ 'package.json': '{ "type": "module" }' });
  const filter = (path: string): boolean => !/examples.*\.(cert|partial)\.json$/.test(path);
  for (const name of ['examples', 'proofs'])
    cpSync(join(ROOT, name), join(folder.path, name), { recursive: true, filter });
  mkdirSync(join(folder.path, 'node_modules/.bin'), { recursive: true });
  symlinkSync(ROOT, join(folder.path, 'node_modules/realconn'));
  symlinkSync(BIN, join(folder.path, 'node_modules/.bin/realconn'));
  return folder;
}

function run(folder: Folder, { language, body }: Block): Promise<Outcome> {
  const PATH = [join(folder.path, 'node_modules/.bin'), process.env.PATH].join(delimiter);
  const options = { cwd: folder.path, env: { ...process.env, PATH } };
  // npx would find the same command, only more slowly.
  const script = body.replaceAll('npx realconn', 'realconn');
  if (language === 'sh') return outcomeOf(spawn('bash', ['-e', '-o', 'pipefail', '-c', script], options));
  folder.write('snippet.js', transformSync(body, { loader: 'ts' }).code);
  return outcomeOf(spawn(process.execPath, ['snippet.js'], options));
}

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md') && existsSync(join(ROOT, page)))
  .filter((page) => blocksOf(page).some(({ words }) => words.includes('run')));

test.each(pages)('the examples of %s run', async (page) => {
  const folder = installedFolder();
  let printed = '';
  for (const block of blocksOf(page)) {
    const file = valueOf(block, 'file');
    if (file) folder.write(file, block.body);
    if (block.words.includes('run')) {
      const { code, stdout, stderr } = await run(folder, block);
      printed = stdout + stderr;
      expect(code, `${block.body}\n${printed}`).toBe(Number(valueOf(block, 'exit') ?? 0));
    }
    if (block.words.includes('output'))
      for (const line of block.body.split('\n')) expect(printed).toContain(line);
  }
});
