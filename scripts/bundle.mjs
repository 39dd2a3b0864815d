// Bundles src/ into dist/. It checks no types, and replaces each file in one step.
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { headOf, sourceOf, withBytecode } from './bytecode.mjs';
import { bundlePageScripts } from './page-scripts.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const outdir = join(root, 'dist');
const common = { absWorkingDir: root, outdir, bundle: true, format: 'esm', metafile: true, write: false };

/** One file with its packages inside starts fastest. Names are kept, for stack traces and profiles. */
const selfContained = {
  ...common,
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  // Unused parts can be dropped from its modules, but not from its main file.
  alias: { 'ml-matrix': './node_modules/ml-matrix/src/index.js' },
};
/** Only `plot` loads the code that draws, with its libraries. */
const picturesApart = {
  name: 'pictures apart',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/picture\/picture\.js$/ }, () => ({
      path: '#pictures',
      external: true,
    })),
};
const forNode = { ...selfContained, platform: 'node', external: ['#page-scripts'], plugins: [picturesApart] };

function write({ path, contents }) {
  const temporary = `${path}.${process.pid}`;
  writeFileSync(temporary, contents, { mode: path.endsWith('bin.js') ? 0o755 : 0o644 });
  renameSync(temporary, path);
}

// The browser bundle includes this file. In Node it is loaded on demand.
const page = await bundlePageScripts(root);
mkdirSync(outdir, { recursive: true });
write({ path: join(outdir, 'page-scripts.js'), contents: page.contents });

const builds = await Promise.all([
  build({ ...selfContained, platform: 'browser', entryPoints: { browser: 'src/index.ts' } }),
  build({ ...forNode, entryPoints: { node: 'src/node.ts' } }),
  build({ ...forNode, entryPoints: { pictures: 'src/report/picture/picture.ts' } }),
  build({ ...forNode, entryPoints: { 'realconn-worker': 'src/runs/node/worker.ts' } }),
  build({
    ...forNode,
    entryPoints: { bin: 'src/cli/bin.ts' },
    splitting: true,
    chunkNames: 'bin-[hash]',
    // commander calls require.
    banner: { js: "import{createRequire}from'node:module';const require=createRequire(import.meta.url);" },
  }),
]);

/** The worker once more, as bytecode for this version of V8. That takes seconds, so it is kept while its source is the same. */
async function compiledWorker() {
  const asScript = async (entry, more) =>
    (await build({ ...forNode, format: 'cjs', entryPoints: [entry], ...more })).outputFiles[0].text;
  const source = sourceOf(
    await asScript('src/runs/node/worker.ts', { define: { 'import.meta.url': 'moduleUrl' } }),
  );
  // A dynamic import makes esbuild wrap modules in `__esm`. Their names are then variables, which V8 cannot take as constants.
  if (source.includes('__esm'))
    throw new Error('the worker has to import each module that it bundles statically');
  const path = join(outdir, `compiled-${process.versions.v8}.cache`);
  const earlier = existsSync(path) && readFileSync(path);
  const isCurrent = earlier && earlier.indexOf(headOf(source)) === 0;
  return [
    { path, contents: isCurrent ? earlier : await withBytecode(source) },
    { path: path.replace(/cache$/, 'cjs'), contents: await asScript('src/runs/node/compiled-worker.ts') },
  ];
}

/** The licence of each package that has code in a bundle. */
function licences() {
  const inputs = [...builds, ...page.builds].flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const read = (file) => readFileSync(join(root, folder, file), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const file = readdirSync(join(root, folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? read(file) : ''}`;
  });
  return { path: join(outdir, 'THIRD-PARTY-LICENSES.txt'), contents: notices.join('\n-----\n\n') };
}

const files = [...builds.flatMap(({ outputFiles }) => outputFiles), licences(), ...(await compiledWorker())];
files.forEach(write);
for (const name of readdirSync(outdir).filter((entry) => /^(bin|compiled)-.*(js|cache)$/.test(entry)))
  if (!files.some(({ path }) => path === join(outdir, name))) rmSync(join(outdir, name));
