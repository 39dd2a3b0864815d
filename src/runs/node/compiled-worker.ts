// Starts a worker thread from the bytecode that the build has saved, so that a short run does not wait for the parser.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

/** The code of worker.ts is one function of what a module would have. */
type Program = (load: typeof require, url: string, importModule: (name: string) => Promise<unknown>) => void;

// The file has the length of the source, the source in UTF-16, which needs no decoding, and the bytecode.
// V8 compiles the source afresh if it was started with other flags.
const saved = readFileSync(__filename.replace(/cjs$/, 'cache'));
const end = 4 + saved.readUInt32LE();
const script = new Script(saved.toString('utf16le', 4, end), {
  filename: 'realconn-worker',
  cachedData: saved.subarray(end),
});
(script.runInThisContext() as Program)(require, pathToFileURL(__filename).href, (name) => import(name));
