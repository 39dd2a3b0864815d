// Reading and writing files. What goes wrong is an InputError that names the file.
import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '../input/input-error.js';

export const STDIN = '-';
const CHUNK = 1 << 20;

export const displayName = (path: string): string => (path === STDIN ? 'standard input' : path);

/** Runs a file operation; `action` is a verb for the message. */
export function attempt<T>(action: string, path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { errno } = error as NodeJS.ErrnoException;
    if (errno === undefined) throw error;
    throw new InputError(`cannot ${action} ${displayName(path)}: ${getSystemErrorMap().get(errno)?.[1]}`);
  }
}

/** Standard input may be a pipe that does not block. */
function readChunk(descriptor: number): Buffer {
  const chunk = Buffer.allocUnsafe(CHUNK);
  for (;;) {
    try {
      return Buffer.from(chunk.subarray(0, fs.readSync(descriptor, chunk)));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return Buffer.alloc(0);
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

/** Stops soon after `limit` bytes, which is enough for the reader to refuse the file. */
export function readBytes(path: string, limit: number): Uint8Array {
  return attempt('read', path, () => {
    const descriptor = path === STDIN ? 0 : fs.openSync(path, 'r');
    try {
      const chunks: Buffer[] = [];
      for (let size = 0; size <= limit && chunks.at(-1)?.length !== 0; size += chunks.at(-1)!.length)
        chunks.push(readChunk(descriptor));
      return Buffer.concat(chunks);
    } finally {
      if (path !== STDIN) fs.closeSync(descriptor);
    }
  });
}

export function makeFolder(path: string): void {
  attempt('make the folder', path, () => fs.mkdirSync(path, { recursive: true }));
}

/** Links are written through, not replaced, also where their target does not exist yet. */
function resolved(path: string): string {
  // This throws at a loop of links.
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync.native(path);
  const folder = fs.realpathSync.native(dirname(path));
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return join(folder, basename(path));
  const target = fs.readlinkSync(path);
  return resolved(isAbsolute(target) ? target : folder + sep + target);
}

/** @throws InputError unless `writeAtomically` can be expected to succeed. */
export function checkWritable(path: string): void {
  attempt('write', path, () => {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if ((stats && !stats.isFile()) || path.endsWith(sep))
      throw new InputError(`cannot write ${path}: it is not a regular file`);
    if (stats) fs.accessSync(path, fs.constants.W_OK);
    const probe = temporaryBeside(resolved(path));
    fs.writeFileSync(probe, '', { flag: 'wx' });
    fs.unlinkSync(probe);
  });
}

const temporaryBeside = (path: string): string =>
  join(dirname(path), `.realconn-${Math.random().toString(36).slice(2)}.tmp`);

/** A reader sees the old file or the whole new one, which has the old one's mode. */
export function writeAtomically(path: string, data: string | Uint8Array): void {
  attempt('write', path, () => {
    const target = resolved(path);
    const temporary = temporaryBeside(target);
    try {
      const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode;
      fs.writeFileSync(temporary, data, { flag: 'wx', flush: true, mode });
      // The umask has cut it down.
      if (mode !== undefined) fs.chmodSync(temporary, mode);
      fs.renameSync(temporary, target);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
  });
}
