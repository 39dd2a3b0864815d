// Programs that use the bundled library in a process of their own.
import { spawn } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { Folder, ROOT, outcomeOf } from '../cli/harness.js';

/** A folder with a copy of the library, in which a test may damage the worker's file. */
export function installed(files: Record<string, string | Uint8Array> = {}): Folder {
  const folder = new Folder({ 'package.json': '{ "type": "module" }', ...files });
  const filter = (path: string) => !/(browser\.js|types|compiled-[^/]*)$/.test(path);
  cpSync(join(ROOT, 'dist'), join(folder.path, 'dist'), { recursive: true, filter });
  return folder;
}

/** What the body of an async function returns, as JSON. The process must end by itself, and cleanly. */
export async function valueOf(body: string, folder = installed()): Promise<unknown> {
  const program = `import { count, connect, verify, plot, InputError } from './dist/node.js';
    import * as fs from 'node:fs';
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  folder.write('program.js', program);
  const { code, stdout, stderr } = await outcomeOf(
    spawn(process.execPath, ['program.js'], { cwd: folder.path }),
  );
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

/** Puts code before that of every worker thread. */
export function tamper(folder: Folder, code: string): void {
  const imports = "import { parentPort as port, threadId } from 'node:worker_threads';";
  folder.write('dist/real-worker.js', folder.bytes('dist/realconn-worker.js'));
  folder.write('dist/realconn-worker.js', `${imports}\n${code}\nawait import('./real-worker.js');`);
}
