// An SVG file as a PNG file, in Node. The fonts come from a package, so every machine gives the same image.
import { readFileSync } from 'node:fs';
import Module from 'node:module';

const ZOOM = 2;
const FACES = ['400-normal', '400-italic', '700-normal'];

export async function pngOf(svg: string): Promise<Uint8Array> {
  const load = Module.createRequire(import.meta.url);
  const { Resvg, initWasm } = load('@resvg/resvg-wasm') as typeof import('@resvg/resvg-wasm');
  await initWasm(readFileSync(load.resolve('@resvg/resvg-wasm/index_bg.wasm')));
  const fontBuffers = FACES.map((face) =>
    readFileSync(load.resolve(`@fontsource/dejavu-sans/files/dejavu-sans-latin-${face}.woff2`)),
  );
  return new Resvg(svg, { font: { fontBuffers }, fitTo: { mode: 'zoom', value: ZOOM } }).render().asPng();
}
