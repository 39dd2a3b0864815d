import { readFileSync } from 'node:fs';
import wabt from 'wabt';

/** Each kernel is NAME.wat, and is kept assembled in NAME-binary.ts. */
export const KERNELS = {
  PRODUCTS_BINARY: 'src/search/algebra/products',
  TRIANGLE_BINARY: 'src/search/cover/triangle',
  ELIMINATION_BINARY: 'src/search/homotopy/elimination',
  BLOCK_BINARY: 'src/trusted/modular/block',
};

/** A kernel as a binary, in base 64. */
export async function assemble(kernel: string): Promise<string> {
  const text = readFileSync(new URL(`../${kernel}.wat`, import.meta.url), 'utf8');
  const module = (await wabt()).parseWat(kernel, text);
  module.validate();
  return Buffer.from(module.toBinary({}).buffer).toString('base64');
}
