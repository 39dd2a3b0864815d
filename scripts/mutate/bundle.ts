// One bundle of the tests and the sources, in which each mutant of src/trusted/ can be switched on.
import { readFileSync, readdirSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { Instrumenter } from '@stryker-mutator/instrumenter';
import { type Plugin, build } from 'esbuild';

export const TRUSTED = 'src/trusted/';

export interface Mutant {
  readonly id: number;
  /** Within src/trusted/. */
  readonly file: string;
  readonly line: number;
  /** The file, the old text and the new one. It stays the same when other lines change. */
  readonly name: string;
}

/** The functions of the search whose results are recorded once, and then replayed. */
const SEARCHES: Record<string, string> = {
  'src/search/prove.ts': 'prove',
  'src/search/leaf.ts': 'proveLeaf',
  'src/search/dimensions.ts': 'proveInSomeDimension',
  'src/search/regions/empty.ts': 'proveEmpty',
  'src/search/regions/sweep.ts': 'proveSweep',
  'src/search/shape/shapes.ts': 'withShapes',
};

export const filesIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => folder + file)
    .sort();

function shortened(code: string): string {
  const text = code.replace(/\s+/g, ' ');
  return text.length <= 70 ? text : `${text.slice(0, 40)}…${text.slice(-29)}`;
}

/** Stryker's switches are calls with a string. These are several times faster. */
const withFastSwitches = (code: string): string =>
  code
    .replace(/stryMutAct_9fa48\("(\d+)"\)/g, '(activeMutant === $1 && harness.hit())')
    .replace(
      /stryCov_9fa48\(("[\d", ]+)\)/g,
      (_, ids: string) => `(covered && harness.cover(${ids.replaceAll('"', '')}))`,
    );

export async function instrument(): Promise<{ mutants: Mutant[]; sources: Map<string, string> }> {
  const files = filesIn(TRUSTED)
    .filter((name) => !name.endsWith('-binary.ts'))
    .map((name) => ({ name, content: readFileSync(name, 'utf8'), mutate: true }));
  const silent = new Proxy({}, { get: () => () => false }) as ConstructorParameters<typeof Instrumenter>[0];
  const options = { plugins: null, excludedMutations: ['StringLiteral'], ignorers: [] };
  const result = await new Instrumenter(silent).instrument(files, options);
  const linesOf = new Map(files.map(({ name, content }) => [name, content.split('\n')]));
  const repeats = new Map<string, number>();
  const mutants = result.mutants
    .filter(({ status }) => status !== 'Ignored')
    .map(({ id, fileName, location: { start, end }, replacement }) => {
      const lines = linesOf.get(fileName)!.slice(start.line, end.line + 1);
      const old = lines.with(-1, lines.at(-1)!.slice(0, end.column)).join('\n').slice(start.column);
      const file = fileName.slice(TRUSTED.length);
      const name = `${file}: ${shortened(old)} → ${shortened(replacement)}`;
      const times = repeats.set(name, (repeats.get(name) ?? 0) + 1).get(name)!;
      return { id: Number(id), file, line: start.line + 1, name: times > 1 ? `${name} #${times}` : name };
    });
  return { mutants, sources: new Map(result.files.map((f) => [f.name, withFastSwitches(f.content)])) };
}

/** Passes an export through a function of the harness. */
const wrapped = (code: string, name: string, wrapper: string): string =>
  `${code.replace(new RegExp(`export ((async )?function|const) ${name}\\b`), `$1 ${name}`)}
  const wrapper = harness.${wrapper}(${name}, '${name}');
  export { wrapper as ${name} };`;

/** The text of a function body, which `Instance` runs. */
export async function bundle(sources: Map<string, string>, testFiles: readonly string[]): Promise<string> {
  const plugin: Plugin = {
    name: 'mutants',
    setup({ onLoad, onResolve }) {
      onResolve({ filter: /dist\/node\.js$/ }, () => ({ path: resolve('src/index.ts') }));
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const file = relative('.', path);
        let contents = sources.get(file) ?? readFileSync(path, 'utf8');
        if (file in SEARCHES) contents = wrapped(contents, SEARCHES[file], 'replayed');
        if (file === `${TRUSTED}rejection.ts`) contents = wrapped(contents, 'demand', 'mockable');
        contents = contents.replaceAll('import.meta.url', JSON.stringify(`file://${path}`));
        contents = contents.replaceAll('import.meta.dirname', JSON.stringify(resolve(path, '..')));
        return { contents, loader: 'ts' };
      });
    },
  };
  // The checker loads this module on demand. Its mutants would then seem to act within one test.
  const library = `import('./${TRUSTED}arithmetic/library.ts')`;
  const loaders = testFiles.map((file) => `'${file}': () => ${library}.then(() => import('./${file}'))`);
  const { outputFiles } = await build({
    stdin: { contents: `harness.loaders = { ${loaders.join()} };`, resolveDir: '.' },
    ...{ bundle: true, write: false, format: 'cjs', platform: 'node', packages: 'external' },
    supported: { 'dynamic-import': false },
    external: ['#*'],
    plugins: [plugin],
  });
  return `'use strict';
    var activeMutant = -1, covered = false;
    harness.setSwitches = (mutant, isCovering) => { activeMutant = mutant; covered = isCovering; };
    ${outputFiles[0].text}`;
}
