// Run as `npm run wasm` after a change to a kernel.
import { writeFile } from 'node:fs/promises';
import { KERNELS, assemble } from './assemble.js';

for (const { source, binary } of KERNELS) await writeFile(binary, await assemble(source));
