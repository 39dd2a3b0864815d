// Runs the worker's code on a few problems, and saves it with the bytecode of all that ran: see compiled-worker.ts.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';

const EXAMPLE = (name) => readFileSync(new URL(`../examples/${name}.problem`, import.meta.url), 'utf8');
const PROBLEMS = [
  EXAMPLE('calypso'),
  'a*d - b*c != 0',
  'x^2 + y^2 <= 1 or x*y > 4',
  'let t in [1, 2]; cos(a) + t*cos(b) = 1/2',
];

/** `code` is worker.ts, bundled as CommonJS with `moduleUrl` for `import.meta.url`. */
export const sourceOf = (code) =>
  `(function(require,moduleUrl,importModule){'use strict';const module={};${code.replaceAll('import("#', 'importModule("#')}\nreturn module.exports})`;

/** What the file starts with. */
export function headOf(source) {
  const head = Buffer.from(`..${source}`, 'utf16le');
  head.writeUInt32LE(head.length - 4);
  return head;
}

export async function withBytecode(source) {
  const script = new Script(source, { filename: 'realconn-worker' });
  const { obey } = script.runInThisContext()(createRequire(import.meta.url), import.meta.url);
  const run = async (request) => {
    const order = { request, timeout: Infinity, interrupted: new Int32Array(1) };
    const { output, ...trouble } = await obey(order, () => undefined);
    if (!output) throw trouble.error ?? new Error(trouble.refusal);
    return output;
  };
  for (const text of PROBLEMS) {
    const problem = await run({ name: 'parse', source: Buffer.from(text), options: {} });
    const { certificate } = await run({ name: 'count', problem, options: { threads: 1 } });
    await run({ name: 'verify', certificate: Buffer.from(certificate), options: { threads: 1 } });
  }
  return Buffer.concat([headOf(source), script.createCachedData()]);
}
