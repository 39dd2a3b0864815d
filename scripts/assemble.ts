import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const SOURCES = fileURLToPath(new URL('../src', import.meta.url));
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];
/** For a kernel with lists: they leave the first addresses to results, and their indices are not tested. */
const LIST_FLAGS = ['--memoryBase', '1024', '--uncheckedBehavior', 'always'];

/** Each NAME-kernel.ts, with the NAME-binary.ts in which it is kept compiled. */
export const KERNELS = readdirSync(SOURCES, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('-kernel.ts'))
  .map((file) => ({ source: file, binary: join(SOURCES, file.replace(/kernel\.ts$/, 'binary.ts')) }));

/** AssemblyScript adds `.ts` to each import, and knows no `type` among its names. */
function readFile(name: string): string | null {
  const file = name.replace(/(machine|host)\.js\.ts$/, '$1.as').replace(/\.js\.ts$/, '.ts');
  if (name.endsWith('.json')) return null;
  return readFileSync(join(SOURCES, file), 'utf8').replace(/^import \{[^}]*\}/gm, (names) =>
    names.replaceAll('type ', ''),
  );
}

/** The text of NAME-binary.ts. */
export async function assemble(source: string): Promise<string> {
  let binary = '';
  const writeFile = (_: string, bytes: Uint8Array | string): void =>
    void (binary = Buffer.from(bytes).toString('base64'));
  const { error, stderr } = await asc.main([source, '-o', 'kernel.wasm', ...FLAGS, ...LIST_FLAGS], {
    readFile,
    writeFile,
  });
  if (error || stderr.toString() !== '') throw new Error(`${source}: ${error?.message}\n${stderr}`);
  return `// Written by \`npm run wasm\`.\nexport const BINARY =\n  '${binary}';\n`;
}
